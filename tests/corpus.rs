//! Public files with known readings. They are not in the repository: MINSUM_CORPUS names their folder.

use minsum::{Engine, Format, ReadOptions, Settings};
use std::path::Path;

#[test]
#[ignore = "needs MINSUM_CORPUS; run it with --ignored"]
fn every_corpus_file_gives_its_listed_reading_and_bounds() {
    let folder = std::env::var_os("MINSUM_CORPUS").expect("MINSUM_CORPUS should name the corpus's folder");
    let folder = Path::new(&folder);
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let failures: Vec<String> = table.lines().skip(1).filter_map(|row| check(folder, row).err()).collect();
    assert!(table.lines().count() > 100 && failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs MINSUM_CORPUS; run it with --ignored"]
fn the_karate_club_has_the_optimum_320_above_an_lp_of_319() {
    let folder = std::env::var_os("MINSUM_CORPUS").expect("MINSUM_CORPUS should name the corpus's folder");
    let bytes = std::fs::read(Path::new(&folder).join("pace-gr/karate_club_graph.gr")).unwrap();
    let graph = minsum::read(&bytes, &ReadOptions::default()).unwrap().hypergraph;
    let run = minsum::solve(&graph, &Settings::default()).unwrap();
    assert_eq!((run.lower_bound().round(), run.optimum()), (319.0, Some(320.0)));
}

fn check(folder: &Path, row: &str) -> Result<(), String> {
    let cells: Vec<&str> = row.split('\t').collect();
    let (file, flags, expectation) = (cells[0], cells[1], cells[2]);
    let mut options = ReadOptions::default();
    options.unweighted = true;
    options.transpose = flags.contains("--transpose");
    options.file_name = Some(file.to_owned());
    let formats = [Format::Edges, Format::Pairs, Format::Hyperedges];
    options.format = formats.into_iter().find(|format| flags.contains(&format!("--format {format}")));

    let graph = match (expectation, minsum::read(&std::fs::read(folder.join(file)).unwrap(), &options)) {
        ("refused" | "either", Err(_)) => return Ok(()),
        ("either", Ok(reading)) if !reading.notices.is_empty() => return Ok(()),
        ("read" | "nothing-to-cover", Ok(reading)) => reading.hypergraph,
        (_, outcome) => {
            return Err(format!("{file}: expected {expectation}, got {:?}", outcome.map(|r| r.format)));
        }
    };
    let counts =
        [graph.vertices().len(), graph.edges().len(), graph.incidences()].map(|count| count.to_string());
    if counts != cells[3..6] {
        return Err(format!("{file}: read {counts:?}, expected {:?}", &cells[3..6]));
    }
    let Ok(lp) = cells[6].parse::<f64>() else { return Ok(()) };
    let first_order = Some(Engine::FirstOrder);
    for (engine, gap) in [(None, None), (first_order, None), (first_order, Some(0.2))] {
        let mut settings = Settings::default();
        (settings.engine, settings.gap, settings.draws) = (engine, gap, Some(1));
        let run = minsum::solve(&graph, &settings).unwrap();
        let (lower, upper) = (run.lower_bound(), run.fractional_cost());
        if lower > lp + 1e-5 || upper < lp - 1e-5 || upper > lower * (1.0 + gap.unwrap_or(0.01)) {
            return Err(format!("{file}: {lower} to {upper} is no tight range around {lp}"));
        }
    }
    Ok(())
}
