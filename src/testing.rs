//! Instances that the unit tests share.

use crate::lp::Fractional;
use crate::model::random::Random;
use crate::model::{Edge, Hypergraph, Kind};

pub fn graph(text: &str) -> Hypergraph {
    crate::formats::text::parse(text).unwrap().hypergraph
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

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
