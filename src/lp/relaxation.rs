//! What a solve of the LP finds.

use super::fractional::Fractional;
use super::options::{Engine, Options};
use super::upper;
use crate::model::Hypergraph;
use crate::model::number::percent_at_most;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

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
    /// Completed: every slot is full, and every vertex has mass 1 (without knapsack cover, at least 1).
    pub x: Fractional,
    /// The weight that `x` leaves uncovered after 0, 1, 2, … slots, as long as there is any.
    pub uncovered: Vec<f64>,
    pub lower: f64,
    /// The LP cost of `x`.
    pub upper: f64,
    pub engine: Engine,
    pub status: Status,
    pub iterations: usize,
    /// From the LP without knapsack cover to the last round, which has no cuts. Only the simplex engine has rounds, and
    /// only on tiny instances or when it is asked for by name; see `lp::rounds`.
    pub rounds: Vec<Round>,
}

impl Relaxation {
    /// Any completed x, with its cost for p = 1 and no lower bound.
    pub fn unproved(graph: &Hypergraph, x: Fractional) -> Self {
        let (upper, uncovered) = upper::evaluate(graph, &x, &Options::new(1.0));
        let engine = Engine::Simplex;
        let status = Status::Stopped;
        Self { x, uncovered, lower: 0.0, upper, engine, status, iterations: 0, rounds: Vec::new() }
    }

    /// How far `upper` may be above the optimum, as a share of it.
    pub fn gap(&self) -> f64 {
        if self.upper > self.lower { self.upper / self.lower - 1.0 } else { 0.0 }
    }

    /// What is proved about `x`: "exact", or "within 0.1%".
    pub fn accuracy(&self) -> String {
        match self.status {
            Status::Exact => "exact".to_owned(),
            Status::WithinGap | Status::Stopped => format!("within {}", percent_at_most(self.gap())),
        }
    }
}

/// Sees the best answer so far, whole and with `Status::Stopped`, and may end the solve.
pub type Watcher<'a> = &'a mut dyn FnMut(&Relaxation) -> ControlFlow<()>;
