//! The command line, run as a user would run it.
#![cfg(feature = "cli")]

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

const WORKED: &str = "vertices: a b c d e f g\nA: a d w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\nE: c d k=2 w=3\nF: f g w=3\n";

/// The exit code, standard output and standard error.
fn minsum(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_minsum"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A bad call exits without reading.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn report(arguments: &str, input: &str) -> Value {
    let (code, output, errors) = minsum(arguments, input);
    assert_eq!(code, 0, "{errors}");
    serde_json::from_str(&output).unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn solve_reports_every_promised_key() {
    let run = report("solve - --json --trace --seed 7", WORKED);
    for key in
        ["version", "seed", "p", "vertices", "alpha", "tau", "sigma", "best", "greedy", "draws", "apfd"]
    {
        assert!(run.get(key).is_some(), "{key}");
    }
    assert_eq!(run["edges"][1], json!({"name": "B", "members": [0, 1, 2, 6], "k": 2, "weight": 2.0}));
    assert_eq!(
        (&run["kind"], &run["kernel"]),
        (&json!("gmssc"), &json!({"name": "harmonic", "beta": 2.0715}))
    );
    assert_eq!((&run["lp"]["engine"], &run["expected_is_exact"]), (&json!("simplex"), &json!(true)));
    assert!(
        (number(&run["lp"]["lower"]) - 29.8333).abs() < 1e-4
            && (number(&run["guarantee"]) - 4.642).abs() < 1e-3
    );
    assert_eq!(["greedy", "best", "optimum"].map(|key| number(&run["cost"][key])), [33.0, 32.0, 32.0]);
    let weighted = |key: &str| {
        (0..6).map(|e| number(&run["per_edge"][e][key]) * number(&run["edges"][e]["weight"])).sum::<f64>()
    };
    assert!((weighted("c_x") - number(&run["lp"]["upper"])).abs() < 1e-9);
    assert!((weighted("sigma") - number(&run["cost"]["expected"])).abs() < 1e-9);
    assert!(weighted("tau") <= weighted("c_z"));
    assert!((0..7).all(|v| ((0..7).map(|t| number(&run["lp"]["x"][v][t])).sum::<f64>() - 1.0).abs() < 1e-9));
}

#[test]
fn flags_change_the_run() {
    let run = report(
        "solve - --json --p 2 --kernel identity --beta 1.5 --draws 10 --engine first-order --gap 0.05",
        WORKED,
    );
    assert_eq!(
        (&run["guarantee"], &run["expected_is_exact"], &run["draws"]["count"]),
        (&Value::Null, &json!(false), &json!(10))
    );
    assert!(number(&run["lp"]["upper"]) <= 1.05 * number(&run["lp"]["lower"]));
    assert_eq!(report("solve - --json", "a b\nb c")["kernel"], json!({"name": "cubic", "beta": null}));
    let power = report("solve - --json --kernel power --beta 2 --decay 1", "a b k=2\nb c k=2");
    assert_eq!(power["kernel"], json!({"name": "power", "beta": 2.0, "decay": 1.0}));
    assert_eq!(power["guarantee"], json!(2.0));
    assert!(
        (number(&report("solve - --json --no-knapsack-cover", WORKED)["lp"]["lower"]) - 27.8333).abs() < 1e-4
    );
    assert_ne!(report("solve - --json", WORKED)["alpha"], report("solve - --json --seed 1", WORKED)["alpha"]);
}

#[test]
fn rounding_without_dice_ignores_the_seed_or_says_why_it_is_declined() {
    let run = report("solve - --json --derandomize", WORKED);
    assert_eq!(run["derandomized"].as_array().unwrap().len(), 7);
    assert!(number(&run["cost"]["derandomized"]) <= number(&run["cost"]["expected"]));
    assert_eq!(report("solve - --json --derandomize --seed 5", WORKED)["derandomized"], run["derandomized"]);
    assert!(minsum("solve - --derandomize", WORKED).1.contains("Without dice"));
    assert_eq!(report("solve - --json", WORKED).get("derandomized"), None);

    let (code, output, notices) = minsum("solve - --json --derandomize --p 2", WORKED);
    assert!(code == 0 && notices.contains("needs p = 1"), "{notices}");
    let run: Value = serde_json::from_str(&output).unwrap();
    assert_eq!([run.get("derandomized"), run["cost"].get("derandomized")], [Some(&Value::Null); 2]);
}

#[test]
fn a_time_limit_still_gives_bounds_and_an_order() {
    let run = report("solve benches/instances/gmssc-40.txt --json --time-limit 0", "");
    assert_eq!((&run["lp"]["status"], run["sigma"].as_array().unwrap().len()), (&json!("stopped"), 40));
    assert!(number(&run["lp"]["lower"]) < 1237.98 && number(&run["lp"]["upper"]) > 1237.99);
}

#[test]
fn simplex_hands_a_large_lp_on_and_says_so() {
    let (code, output, notices) = minsum("solve benches/instances/mssc-100.txt --json --engine simplex", "");
    assert!(code == 0 && notices.contains("too large or too hard for the simplex engine"), "{notices}");
    let lp = &serde_json::from_str::<Value>(&output).unwrap()["lp"];
    assert!(number(&lp["lower"]) < 4830.6865 && number(&lp["upper"]) > 4830.6864);
}

#[test]
fn the_table_is_the_one_in_the_docs() {
    let (_, table, _) = minsum("solve - --seed 7", WORKED);
    assert!(include_str!("../docs/command-line.md").contains(&table), "{table}");
}

#[test]
fn a_test_matrix_gets_its_apfd() {
    // t2 finds two faults and t3 the last: 1 − 4/12 + 1/8.
    let run = report("solve tests/data/formats/matrix.csv --json", "");
    assert!((number(&run["apfd"]["best"]) - 19.0 / 24.0).abs() < 1e-12);
}

#[test]
fn info_and_convert_keep_notices_off_standard_output() {
    let info = report("info - --json", "a b\nb a\n");
    assert_eq!(["vertices", "edges", "incidences"].map(|key| number(&info[key])), [2.0, 1.0, 2.0]);
    assert_eq!((&info["format"], info["notices"].as_array().unwrap().len()), (&json!("edges"), 1));
    let (code, file, notices) = minsum("convert - --to hmetis", WORKED);
    assert!(code == 0 && file.starts_with("6 7 1\n") && notices.contains("k above 1"));
}

#[test]
fn an_unsure_reading_prints_flags_that_select_the_others() {
    let triples = "1 2 5\n2 3 7\n3 4 2\n";
    let info = report("info - --json", triples);
    let other = &info["readings"][0];
    assert_eq!((&info["sure"], &other["options"]), (&json!(false), &json!(["--format", "edges"])));
    let chosen = report("info - --json --format edges", triples);
    assert_eq!((&chosen["sure"], &chosen["vertices"]), (&json!(true), &json!(4)));
    assert_eq!((&other["vertices"], &other["edges"]), (&json!(4), &json!(3)));
    for command in ["solve -", "convert - --to text"] {
        let (code, _, errors) = minsum(command, triples);
        assert!(code == 0 && errors.contains("not sure") && errors.contains("--format edges"), "{errors}");
        assert_eq!(minsum(command, WORKED).2, "");
    }
}

#[test]
fn exit_codes_tell_bad_input_from_a_bad_call() {
    assert_eq!(report("solve - --json", "")["cost"]["best"], json!(0.0));
    let (code, output, errors) = minsum("solve -", "a b\nA: a k=2\n");
    assert!(code == 1 && output.is_empty() && errors.contains("Line 2"));
    assert_eq!(minsum("info no-such-file", "").0, 1);
    for call in [
        "--p 0.5",
        "--p NaN",
        "--p 1e9",
        "--beta 0",
        "--kernel power --decay -1",
        "--kernel cubic --decay 2",
        "--gap -1",
        "--draws 0",
        "--format xls",
        "--time-limit -1",
    ] {
        assert_eq!(minsum(&format!("solve - {call}"), WORKED).0, 2, "{call}");
    }
}
