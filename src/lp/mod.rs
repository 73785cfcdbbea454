//! The LP relaxation: a feasible x, and bounds on the optimum that are checked apart from the solvers.

pub mod coverage;
mod fractional;

pub use fractional::{Fractional, Piece};

use crate::model::{Edge, Hypergraph};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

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

/// Why the solver stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// x is optimal.
    Exact,
    /// The bounds are within the gap that was asked for.
    WithinGap,
    /// The caller or the iteration limit ended it sooner. The bounds still hold.
    Stopped,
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

    /// The engine that is tried first on `graph`.
    pub fn engine_for(&self, _graph: &Hypergraph) -> Engine {
        todo!()
    }
}

/// A violated knapsack-cover row: with `ignored` as S, `edge` is less covered after `slot` than the LP claimed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    pub edge: usize,
    pub slot: usize,
    pub ignored: Vec<usize>,
    pub claimed: f64,
    pub allowed: f64,
}

/// One solve of the simplex engine: its value and x (not completed), and the rows that x violates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    pub value: f64,
    pub x: Fractional,
    pub cuts: Vec<Cut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relaxation {
    /// Completed: every vertex has mass 1, and every slot 1..=n is full.
    pub x: Fractional,
    pub lower: f64,
    /// The LP cost of `x`.
    pub upper: f64,
    pub engine: Engine,
    pub status: Status,
    pub iterations: usize,
    /// From the LP without knapsack cover to the last round, which has no cuts. Only the simplex engine has rounds.
    pub rounds: Vec<Round>,
}

impl Relaxation {
    /// How far `upper` may be above the optimum, as a share of it.
    pub fn gap(&self) -> f64 {
        if self.upper > self.lower { self.upper / self.lower - 1.0 } else { 0.0 }
    }
}

/// Sees the best answer so far, whole and with `Status::Stopped`, and may end the solve.
pub type Watcher<'a> = &'a mut dyn FnMut(&Relaxation) -> ControlFlow<()>;

/// Solves the LP. `start` is any order of the vertices; it gives the first upper bound and horizon.
pub fn relax(_graph: &Hypergraph, _start: &[usize], _options: &Options, _watch: Watcher) -> Relaxation {
    todo!()
}

/// c_x(e), before weighting, for a completed x.
pub fn edge_cost(_edge: &Edge, _x: &Fractional, _p: f64, _knapsack_cover: bool) -> f64 {
    todo!()
}
