//! Inputs as people type and save them, with the readings that they should get.

use super::{data, path};
use crate::formats::{ReadOptions, Reading, parse_text, read};
use crate::model::Hypergraph;
use serde_json::Value;

/// Each edge's members in order of their names, its k and its weight.
pub type Edges = Vec<(Vec<String>, usize, f64)>;

pub fn edges_of(graph: &Hypergraph) -> Edges {
    let sorted = |members: &[usize]| {
        let mut names: Vec<String> = members.iter().map(|&v| graph.vertices()[v].clone()).collect();
        names.sort();
        names
    };
    graph.edges().iter().map(|edge| (sorted(&edge.members), edge.k, edge.weight)).collect()
}

/// Whether the default reading is right, or it is unsure and one that it offers is.
pub fn is_offered(bytes: &[u8], reading: &Reading, is_right: impl Fn(&Hypergraph) -> bool) -> bool {
    let mut is_found = is_right(&reading.hypergraph);
    for candidate in &reading.account.candidates {
        let graph = read(bytes, &candidate.options)
            .unwrap_or_else(|error| panic!("{candidate:?}: {error}"))
            .hypergraph;
        assert_eq!((graph.n(), graph.edges().len()), (candidate.vertices, candidate.edges), "{candidate:?}");
        is_found |= !reading.is_sure() && is_right(&graph);
    }
    is_found
}

pub fn described(outcome: &Result<Reading, crate::ReadError>) -> String {
    match outcome {
        Err(error) => error.to_string(),
        Ok(Reading { account, .. }) => {
            let candidates = account
                .candidates
                .iter()
                .map(|own| format!("\n  {:?} {:?}", own.options.flags().join(" "), own.first_edges));
            format!("{:?}{}", account.doubts, candidates.collect::<String>())
        }
    }
}

#[test]
fn every_typed_file_is_read_offered_or_doubted_as_listed() {
    let expected: serde_json::Map<String, Value> =
        serde_json::from_str(&data("typed/expected.json")).unwrap();
    assert_eq!(expected.len(), 49);
    let mut failures = Vec::new();
    for (file, expected) in &expected {
        let listed = |(index, edge): (usize, &Value)| {
            let mut names: Vec<String> = serde_json::from_value(edge.clone()).unwrap();
            names.sort();
            (names, 1, expected["weights"][index].as_f64().unwrap_or(1.0))
        };
        let edges: Option<Edges> =
            expected["edges"].as_array().map(|edges| edges.iter().enumerate().map(listed).collect());
        let is_right =
            |graph: &Hypergraph| expected["vertices"] == graph.n() && edges == Some(edges_of(graph));
        let bytes = std::fs::read(path(&format!("typed/{file}"))).unwrap();
        // A pasted text has no name.
        for file_name in [Some(file.clone()), None] {
            let outcome = read(&bytes, &ReadOptions { file_name, ..ReadOptions::default() });
            let is_met = match (expected["expect"].as_str().unwrap(), &outcome) {
                ("read", Ok(reading)) => is_right(&reading.hypergraph) && reading.is_sure(),
                ("offer", Ok(reading)) => is_offered(&bytes, reading, is_right),
                ("doubt", Ok(reading)) => is_right(&reading.hypergraph) || !reading.is_sure(),
                (expectation, _) => expectation == "doubt",
            };
            failures.extend((!is_met).then(|| format!("{file}: {}", described(&outcome))));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn every_case_is_read_offered_or_refused_as_listed() {
    let cases = data("cases.txt");
    let mut failures = Vec::new();
    for case in cases.split("\n=== ").skip(1) {
        let (heading, text) = case.split_once('\n').unwrap();
        let (expectation, expected) = heading.split_once(" |").unwrap();
        let edges = || {
            let saved = format!("# minsum text, version 1\nvertices:\n{}", expected.replace(" | ", "\n"));
            edges_of(&parse_text(&saved).unwrap().hypergraph)
        };
        let is_right = |graph: &Hypergraph| edges_of(graph) == edges();
        let is_typable = || parse_text(text).is_ok_and(|typed| is_right(&typed.hypergraph));
        let outcome = read(text.as_bytes(), &ReadOptions::default());
        let is_met = match (expectation, &outcome) {
            ("box", Ok(reading)) => is_right(&reading.hypergraph) && reading.is_sure() && is_typable(),
            ("sure", Ok(reading)) => is_right(&reading.hypergraph) && reading.is_sure(),
            ("read", Ok(reading)) => is_right(&reading.hypergraph),
            ("offer", Ok(reading)) => is_offered(text.as_bytes(), reading, is_right),
            ("unsure", outcome) => !outcome.as_ref().is_ok_and(Reading::is_sure),
            ("refused", Err(error)) => error.message.contains(expected.trim()),
            _ => false,
        };
        failures.extend((!is_met).then(|| format!("=== {case}\n--> {}", described(&outcome))));
    }
    assert!(cases.len() > 5_000 && failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn a_half_typed_line_is_an_error_that_shows_a_right_one() {
    let lines = [
        "A: a b k=",
        "a b w=",
        "k=",
        "A: {a, b} k=",
        "{a, b} w =",
        "A: {a, b",
        "[(1, 2), (2",
        "A: a b}",
        "a (b",
        "S =",
        "a --",
        "{a, b} c",
        "{'a",
        "= {a}",
    ];
    for line in lines {
        let error = parse_text(&format!("a b\n{line}")).map(|reading| reading.hypergraph).unwrap_err();
        assert_eq!(error.line, Some(2), "{line}: {error}");
        let example = error.message.rsplit('“').next().unwrap().trim_end_matches('”');
        assert_eq!(parse_text(example).unwrap().hypergraph.edges()[0].k, 2, "{line}: {error}");
    }
}

#[test]
fn text_of_the_first_release_keeps_its_odd_names() {
    let names = ["(a)", "[b", "'c'", "--", "d}", "e->f", "∅", "-", "c(1)"];
    let text = format!("vertices: {}\n(a) [b\n(x): 'c' -- d}} k=2\n- e->f\n∅\nc(1) - (a)\n", names.join(" "));
    let saved = format!("# minsum text, version 1\n{text}");
    for reading in [parse_text(&text), read(text.as_bytes(), &ReadOptions::default()), parse_text(&saved)] {
        let graph = reading.unwrap().hypergraph;
        let members: Vec<&[usize]> = graph.edges().iter().map(|edge| &edge.members[..]).collect();
        assert_eq!(graph.vertices(), names);
        assert_eq!(members, [&[0, 1][..], &[2, 3, 4], &[7, 5], &[6], &[8, 7, 0]]);
    }
    let accents = "# minsum text, version 1\n\u{e9} e\u{301}\n";
    assert_eq!(super::reading(accents).hypergraph.n(), 2);
    assert_eq!(parse_text("\u{e9} a\ne\u{301} b").unwrap().hypergraph.n(), 3);
}

#[test]
fn only_tables_of_tests_say_so() {
    let cases = [
        ("test,f1,f2\nlogin,1,0\nsearch,1,1", false, true, "rows are tests, columns are faults"),
        ("mutant,t1,t2\nm1,1,0\nm2,1,1", true, true, "columns are tests, rows are faults"),
        ("mutant,t1,t2\nm1,1,0\nm2,1,1", false, false, "rows are vertices, columns are edges"),
        (
            "t0,1,0,0\nt1,0,1,1\nt2,0,0,1",
            false,
            true,
            "rows are tests, columns are what they detect or cover",
        ),
        (",E1,E2\nEvelyn,1,0\nLaura,1,1", false, false, "rows are vertices, columns are edges"),
        ("test,bug\na,1\nb,1", false, true, "each row pairs a test (“test”) with what it detects (“bug”)"),
        ("a b c\nb d", false, false, "each line is an edge"),
        ("1 2 3\n2 4", true, true, "each line is a vertex and lists the edges that it covers"),
    ];
    for (text, transpose, is_test_table, meaning) in cases {
        let account =
            read(text.as_bytes(), &ReadOptions { transpose, ..ReadOptions::default() }).unwrap().account;
        assert_eq!((account.is_test_table, account.meaning.as_str()), (is_test_table, meaning), "{text}");
    }
}

#[test]
fn judgments_offer_each_topic_alone() {
    let text = "1 1 d1 1\n1 2 d2 1\n1 2 d3 0\n2 1 d4 2\n2 1 d1 -2\n";
    let all = super::reading(text);
    assert!(all.is_sure());
    assert_eq!(super::one_line(&all.hypergraph), "vertices: d1 d2 d3 d4|1.1: d1|1.2: d2|2.1: d4");
    let second = all.other_options().find(|options| options.part.as_deref() == Some("2")).unwrap();
    assert_eq!(
        super::one_line(&read(text.as_bytes(), second).unwrap().hypergraph),
        "vertices: d4 d1|2.1: d4"
    );
}
