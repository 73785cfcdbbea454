//! The LP's rows and objective for a small x that is written out in full.

use crate::lp::coverage::covered_fractions;
use crate::model::Hypergraph;

/// u[t − 1][e], the least that the rows allow, for the slots 1..=n. `cells` is x, with n slots for each vertex.
pub fn waiting(graph: &Hypergraph, cells: &[f64]) -> Vec<Vec<f64>> {
    let when_begun = |before: usize| {
        let totals: Vec<f64> = cells.chunks(graph.n()).map(|row| row[..before].iter().sum()).collect();
        covered_fractions(graph, &totals, true).into_iter().map(|covered| 1.0 - covered).collect()
    };
    (0..graph.n()).map(when_begun).collect()
}

/// The LP cost of edge `e`, before weighting.
pub fn edge_cost(waiting: &[Vec<f64>], e: usize) -> f64 {
    waiting.iter().map(|slot| slot[e]).sum()
}

pub fn cost(graph: &Hypergraph, waiting: &[Vec<f64>]) -> f64 {
    graph.edges().iter().enumerate().map(|(e, edge)| edge.weight * edge_cost(waiting, e)).sum()
}
