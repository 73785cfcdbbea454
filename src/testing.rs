//! Instances that the unit tests share.

use crate::document::Document;
use crate::film::{Film, Solved};
use crate::lp::Fractional;
use crate::model::random::Random;
use crate::model::{Edge, Hypergraph, Kind, Point};
use crate::solve::Settings;

pub fn graph(text: &str) -> Hypergraph {
    crate::formats::parse_text(text).unwrap().hypergraph
}

pub fn worked_example() -> Hypergraph {
    let edges = vec![
        Edge::new("A", vec![0, 3], 1, 2.0),
        Edge::new("B", vec![0, 1, 2, 6], 2, 2.0),
        Edge::new("C", vec![0, 5, 6], 3, 1.0),
        Edge::new("D", vec![4, 5], 1, 3.0),
        Edge::new("E", vec![2, 3], 2, 3.0),
        Edge::new("F", vec![5, 6], 1, 3.0),
    ];
    Hypergraph::new("abcdefg".chars().map(String::from).collect(), edges).unwrap()
}

/// One optimal x of the worked example, completed.
pub fn worked_x() -> Fractional {
    let sixths = [
        [0, 2, 0, 1, 3, 0, 0],
        [0, 0, 0, 0, 0, 6, 0],
        [0, 2, 2, 2, 0, 0, 0],
        [0, 2, 2, 2, 0, 0, 0],
        [0, 0, 0, 0, 0, 0, 6],
        [6, 0, 0, 0, 0, 0, 0],
        [0, 0, 2, 1, 3, 0, 0],
    ];
    Fractional::from_dense(&sixths.map(|row| row.map(|sixths| f64::from(sixths) / 6.0).to_vec()))
}

/// A random instance on `n` vertices whose edges follow the rule of `kind`.
pub fn random_graph(random: &mut Random, kind: Kind, n: usize, edge_count: usize) -> Hypergraph {
    let edge = |index: usize| {
        let mut members: Vec<usize> = (0..n).collect();
        random.shuffle(&mut members);
        members.truncate(random.between(1, n.min(if kind == Kind::Msvc { 2 } else { 5 })));
        let k = match kind {
            Kind::Msvc | Kind::Mssc => 1,
            Kind::Latency => members.len(),
            Kind::Gmssc => random.between(1, members.len()),
        };
        Edge::new(format!("e{}", index + 1), members, k, random.between(1, 4) as f64)
    };
    Hypergraph::new((0..n).map(|v| format!("v{v}")).collect(), (0..edge_count).map(edge).collect()).unwrap()
}

/// Every order of `n` vertices.
pub fn orders(n: usize) -> Vec<Vec<usize>> {
    let insert_last =
        |order: Vec<usize>| (0..n).map(move |at| [&order[..at], &[n - 1], &order[at..]].concat());
    if n == 0 { vec![vec![]] } else { orders(n - 1).into_iter().flat_map(insert_last).collect() }
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

pub const KINDS: [Kind; 4] = [Kind::Msvc, Kind::Latency, Kind::Mssc, Kind::Gmssc];

/// The same edges, with weights from 1e-3 to 1e6.
pub fn with_wild_weights(random: &mut Random, graph: Hypergraph) -> Hypergraph {
    let (vertices, mut edges) = graph.into_parts();
    edges.iter_mut().for_each(|edge| edge.weight = 10f64.powf(random.unit() * 9.0 - 3.0));
    Hypergraph::new(vertices, edges).unwrap()
}

/// A small instance with its LP value, from HiGHS, and its true optimum.
#[derive(serde::Deserialize)]
pub struct Case {
    #[serde(skip)]
    pub graph: Hypergraph,
    text: String,
    pub p: f64,
    pub lp: f64,
    pub optimum: f64,
    pub lp_without_knapsack_cover: Option<f64>,
}

pub fn reference_cases() -> Vec<Case> {
    let lines = include_str!("../tests/data/reference.jsonl").lines();
    let cases = lines.map(|line| serde_json::from_str::<Case>(line).unwrap());
    let cases: Vec<Case> = cases.map(|case| Case { graph: graph(&case.text), ..case }).collect();
    assert_eq!(cases.len(), 200);
    cases
}

/// A name made of what parsers, pages and spreadsheets trip over.
pub fn hostile_name(random: &mut Random) -> String {
    const PARTS: [&str; 30] = [
        "a", "1", " ", "\"", "\\", "#", "%", ":", "=", ",", ";", "\n", "\r", "\t", "\0", "{", "}", "<b>",
        "&amp;", "k=2", "vertices", "“", "é", "𝛼", "\u{feff}", "\u{2028}", "$", "*", "\\u0041", "e1",
    ];
    (0..random.below(4)).map(|_| PARTS[random.below(PARTS.len())]).collect()
}

/// A small instance with hostile names and odd weights, and positions for it.
pub fn hostile_graph(random: &mut Random) -> (Hypergraph, Vec<Point>) {
    let mut names: Vec<String> = (0..random.between(1, 7)).map(|_| hostile_name(random)).collect();
    names.sort();
    names.dedup();
    let edge_count = random.below(6);
    let (_, mut edges) = random_graph(random, Kind::Gmssc, names.len(), edge_count).into_parts();
    for edge in &mut edges {
        edge.name = hostile_name(random);
        edge.weight = [1.0, 0.1, 1e-30, 1e30, random.unit()][random.below(5)];
    }
    let positions =
        names.iter().map(|_| Point::new(random.below(900) as f64, -(random.below(900) as f64))).collect();
    (Hypergraph::new(names, edges).unwrap(), positions)
}

pub fn film(document: &Document) -> Film {
    let settings = Settings { draws: Some(50), ..document.settings.clone() };
    let run = crate::solve(&document.graph, &settings).unwrap();
    Film::new(Solved::new(document.graph.clone(), run).into(), document)
}

pub fn hostile_document(random: &mut Random) -> Document {
    let (graph, positions) = hostile_graph(random);
    let document = Document {
        positions: Some(std::rc::Rc::new(positions)),
        ..Document::new(hostile_name(random), graph)
    };
    document.with_seed(random.bits()).with_alpha(0, random.unit()).with_trial_move(0, 3)
}
