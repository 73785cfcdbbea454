//! Which LP to solve, and how well.

use crate::model::Hypergraph;
use serde::{Deserialize, Serialize};

/// Instances with more incidences than this stop at the wider gap by default, which takes a fraction of the time.
const LARGE: usize = 8_000;
const LARGE_GAP: f64 = 0.01;
const USUAL_GAP: f64 = 0.001;

/// The method that solves the LP.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Engine {
    /// minilp, with knapsack-cover rows added in rounds. Exact, and for small instances.
    Simplex,
    /// A matrix-free primal-dual method that stops at a proved gap.
    FirstOrder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub p: f64,
    pub knapsack_cover: bool,
    /// `None` chooses by size.
    pub gap: Option<f64>,
    /// `None` chooses by size.
    pub engine: Option<Engine>,
}

impl Options {
    pub fn new(p: f64) -> Self {
        Self { p, knapsack_cover: true, gap: None, engine: None }
    }

    pub fn gap_for(&self, graph: &Hypergraph) -> f64 {
        self.gap.unwrap_or(if graph.incidences() > LARGE { LARGE_GAP } else { USUAL_GAP })
    }

    /// The most mass a vertex can use. Without knapsack cover, one vertex may count k times.
    pub(super) fn vertex_cap(&self, graph: &Hypergraph) -> f64 {
        let largest_k = graph.edges().iter().map(|edge| edge.k).max().unwrap_or(1);
        if self.knapsack_cover { 1.0 } else { largest_k as f64 }
    }
}
