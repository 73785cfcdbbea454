//! Random instances, written in each notation and table style, come back or are offered.

use super::inputs::{Edges, described, edges_of, is_offered};
use crate::formats::{ReadOptions, parse_text, read};
use crate::model::Hypergraph;
use crate::model::random::Random;

const ROUNDS: usize = 150;
const PLAIN: [&str; 12] =
    ["ida", "omar", "pia", "raj", "Zoë", "José", "t1", "t22", "b", "7", "42", "New York"];
const AWKWARD: [&str; 14] = [
    "io.py::read",
    "met: 2019",
    "#rust",
    "case # 1",
    "C#",
    "f(x)",
    "t[1]",
    "(old)",
    "O'Neil",
    "a=b",
    "Lee, Ann",
    "{x}",
    "a -- b",
    "50%",
];

/// Every vertex is in some edge, and no two edges are the same.
struct Instance {
    names: Vec<&'static str>,
    edges: Vec<Vec<usize>>,
}

impl Instance {
    fn random(random: &mut Random, pool: &[&'static str], is_graph: bool) -> Self {
        let mut names = pool.to_vec();
        random.shuffle(&mut names);
        names.truncate(random.between(4, 7));
        let n = names.len();
        let mut edges: Vec<Vec<usize>> = Vec::new();
        while edges.len() < 3 || (0..n).any(|v| !edges.concat().contains(&v)) {
            let mut members: Vec<usize> = (0..n).collect();
            random.shuffle(&mut members);
            members.truncate(if is_graph { 2 } else { random.between(1, 4) });
            if !edges
                .iter()
                .any(|edge| edge.len() == members.len() && edge.iter().all(|v| members.contains(v)))
            {
                edges.push(members);
            }
        }
        Self { names, edges }
    }

    fn is(&self, graph: &Hypergraph) -> bool {
        let sorted = |edge: &Vec<usize>| {
            let mut names: Vec<String> = edge.iter().map(|&v| self.names[v].to_owned()).collect();
            names.sort();
            (names, 1, 1.0)
        };
        let expected: Edges = self.edges.iter().map(sorted).collect();
        let found = edges_of(graph);
        graph.n() == self.names.len()
            && found.len() == expected.len()
            && expected.iter().all(|edge| found.contains(edge))
    }

    /// `line` gets each edge's name and its members, each through `word`.
    fn lines(&self, word: fn(&str) -> String, line: impl Fn(String, Vec<String>) -> String) -> Vec<String> {
        let members = |edge: &Vec<usize>| edge.iter().map(|&v| word(self.names[v])).collect();
        self.edges
            .iter()
            .enumerate()
            .map(|(index, edge)| line(format!("S{}", index + 1), members(edge)))
            .collect()
    }

    fn matrix(&self, [yes, no]: [&str; 2]) -> Vec<Vec<String>> {
        let header =
            ["test".to_owned()].into_iter().chain((1..=self.edges.len()).map(|index| format!("f{index}")));
        let row = |(v, name): (usize, &&str)| {
            let cells = self.edges.iter().map(|edge| if edge.contains(&v) { yes } else { no });
            [*name].into_iter().chain(cells).map(str::to_owned).collect()
        };
        [header.collect()].into_iter().chain(self.names.iter().enumerate().map(row)).collect()
    }

    fn rows(
        &self,
        header: &[&str],
        rows: impl Fn(String, Vec<String>) -> Vec<Vec<String>>,
    ) -> Vec<Vec<String>> {
        let names = |edge: &Vec<usize>| edge.iter().map(|&v| self.names[v].to_owned()).collect();
        let body = self
            .edges
            .iter()
            .enumerate()
            .flat_map(|(index, edge)| rows(format!("S{}", index + 1), names(edge)));
        let header = (!header.is_empty()).then(|| header.iter().map(|&heading| heading.to_owned()).collect());
        header.into_iter().chain(body).collect()
    }
}

fn json(name: &str) -> String {
    serde_json::to_string(name).unwrap()
}

fn python(name: &str) -> String {
    if name.contains('\'') { json(name) } else { format!("'{name}'") }
}

/// Bare wherever a person would leave it so.
fn by_hand(name: &str) -> String {
    let needs_quotes = name.contains([',', '=', '{'])
        || name.starts_with('(')
        || [": ", "# ", "--"].iter().any(|sign| name.contains(sign));
    if needs_quotes { json(name) } else { name.to_owned() }
}

/// The rows in one of the ways that tools save a table.
fn saved(rows: &[Vec<String>], has_header: bool, random: &mut Random) -> String {
    let style = random.below(if has_header { 6 } else { 3 });
    let separator = [",", ";", "\t", ",", " ", " | "][style];
    let is_from_r = style == 3 || style == 4;
    let line = |(index, row): (usize, &Vec<String>)| {
        let in_quotes = |cell: &String| {
            if is_from_r || (style < 3 && cell.contains(separator)) { json(cell) } else { cell.clone() }
        };
        let number = (is_from_r && (index > 0 || style == 3))
            .then(|| if index == 0 { String::new() } else { index.to_string() });
        let line = number.iter().chain(row).map(in_quotes).collect::<Vec<_>>().join(separator);
        match (style, index) {
            (5, 0) => format!("| {line} |\n|{}\n", "---|".repeat(row.len())),
            (5, _) => format!("| {line} |\n"),
            _ => line + "\n",
        }
    };
    rows.iter().enumerate().map(line).collect()
}

fn check(seed: u64, is_graph: bool, write: impl Fn(&Instance, &mut Random) -> String) {
    let mut random = Random::new(seed);
    let mut failures = Vec::new();
    for round in 0..ROUNDS {
        let pool = if round % 2 == 0 { PLAIN.to_vec() } else { [&PLAIN[..], &AWKWARD].concat() };
        let instance = Instance::random(&mut random, &pool, is_graph);
        let text = write(&instance, &mut random);
        let outcome = read(text.as_bytes(), &ReadOptions::default());
        if !outcome
            .as_ref()
            .is_ok_and(|reading| is_offered(text.as_bytes(), reading, |graph| instance.is(graph)))
        {
            failures.push(format!("{text}\n--> {}", described(&outcome)));
        }
    }
    assert!(
        failures.is_empty(),
        "{} failed:\n{}",
        failures.len(),
        failures[..failures.len().min(6)].join("\n\n")
    );
}

#[test]
fn sets_come_back_in_every_notation_also_in_the_text_box() {
    check(1, false, |instance, random| {
        let text = match random.below(8) {
            0 => instance
                .lines(by_hand, |name, members| format!("{name} = {{{},}}", members.join(", ")))
                .join("\n"),
            1 => instance
                .lines(by_hand, |name, members| format!("{name}: [{},]", members.join(",")))
                .join("\n"),
            2 => instance.lines(json, |_, members| format!("{{{}}}", members.join(" "))).join(", "),
            3 => format!(
                "E = {{{}}}",
                instance.lines(python, |_, members| format!("{{{}}}", members.join(", "))).join(",\n ")
            ),
            4 => format!(
                "[{}]",
                instance.lines(python, |_, members| format!("({},)", members.join(", "))).join(", ")
            ),
            5 => format!(
                "{{{}}}",
                instance
                    .lines(python, |name, members| format!(
                        "'{name}': frozenset({{{}}})",
                        members.join(",\n  ")
                    ))
                    .join(",\n ")
            ),
            6 => format!(
                "{{\n{}\n}}",
                instance
                    .lines(json, |name, members| format!("\"{name}\": [\n{}\n]", members.join(",\n")))
                    .join(",\n")
            ),
            _ => instance.lines(json, |name, members| format!("{name}: {}", members.join(" "))).join("\n"),
        };
        assert!(parse_text(&text).is_ok_and(|typed| instance.is(&typed.hypergraph)), "{text}");
        text
    });
}

#[test]
fn graphs_come_back_as_arrows_and_as_json() {
    check(2, true, |instance, random| match random.below(4) {
        0 => instance.lines(json, |_, ends| ends.join(" -- ")).join("\n"),
        1 => instance.lines(python, |_, ends| format!("({})", ends.join(", "))).join("\n"),
        2 => instance.lines(json, |_, ends| ends.join(" -> ")).join(";\n"),
        _ => {
            let links = instance
                .lines(json, |_, ends| format!(r#"{{"source": {}, "target": {}}}"#, ends[0], ends[1]));
            format!(r#"{{"nodes": [], "links": [{}]}}"#, links.join(", "))
        }
    });
}

#[test]
fn matrices_come_back_whatever_stands_for_one_and_zero() {
    let marks = [
        ["1", "0"],
        ["yes", "no"],
        ["Y", "N"],
        ["✓", ""],
        ["x", ""],
        ["TRUE", "FALSE"],
        ["1", "NA"],
        ["KILLED", "SURVIVED"],
    ];
    check(3, false, |instance, random| {
        saved(&instance.matrix(marks[random.below(marks.len())]), true, random)
    });
}

#[test]
fn edge_tables_come_back_under_any_header_or_none() {
    let headers: [&[&str]; 4] = [&["Source", "Target"], &["person_a", "person_b"], &["who", "whom"], &[]];
    check(4, true, |instance, random| {
        let header = headers[random.below(headers.len())];
        saved(&instance.rows(header, |_, ends| vec![ends]), !header.is_empty(), random)
    });
}

#[test]
fn pair_tables_come_back_with_or_without_a_verdict() {
    check(5, false, |instance, random| {
        let rows = match random.below(2) {
            0 => instance.rows(&["mutant", "test"], |name, members| {
                members.into_iter().map(|v| vec![name.clone(), v]).collect()
            }),
            _ => instance.rows(&["test", "fault", "detected"], |name, members| {
                let row = |&v: &&str| {
                    [v, &name, if members.iter().any(|own| own == v) { "yes" } else { "no" }]
                        .map(str::to_owned)
                        .to_vec()
                };
                instance.names.iter().map(row).collect()
            }),
        };
        saved(&rows, true, random)
    });
}

#[test]
fn lists_come_back_in_one_cell_or_along_a_row() {
    check(6, false, |instance, random| match random.below(3) {
        0 => saved(
            &instance.rows(&["club", "members"], |name, members| vec![vec![name, members.join("; ")]]),
            true,
            random,
        ),
        1 => saved(&instance.rows(&[], |name, members| vec![[vec![name], members].concat()]), false, random),
        _ => saved(&instance.rows(&[], |_, members| vec![members]), false, random),
    });
}
