//! The LP relaxation: a feasible x, and bounds on the optimum that are checked apart from the solvers.

mod best;
mod clock;
mod complete;
pub mod coverage;
mod first_order;
mod fractional;
mod lower;
mod simplex;
#[cfg(test)]
mod tests;
pub mod upper;

pub use fractional::{Fractional, Piece};

use crate::model::cost::cover_times;
use crate::model::number::percent_at_most;
use crate::model::{Hypergraph, Order};
use best::Best;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// Instances with more incidences than this stop at 1% by default, others at 0.1%.
const LARGE: usize = 8_000;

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

    /// The engine that is tried first. `start` is greedy's order.
    pub fn engine_for(&self, graph: &Hypergraph, start: &Order) -> Engine {
        let small = || simplex::suits(graph, finishing_time(graph, start));
        self.engine.unwrap_or_else(|| if small() { Engine::Simplex } else { Engine::FirstOrder })
    }

    pub fn gap_for(&self, graph: &Hypergraph) -> f64 {
        self.gap.unwrap_or(if graph.incidences() > LARGE { 0.01 } else { 0.001 })
    }

    /// The most mass a vertex can use. Without knapsack cover, one vertex may count k times.
    fn vertex_cap(&self, graph: &Hypergraph) -> f64 {
        let largest_k = graph.edges().iter().map(|edge| edge.k).max().unwrap_or(1);
        if self.knapsack_cover { 1.0 } else { largest_k as f64 }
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
    /// From the LP without knapsack cover to the last round, which has no cuts. Only the simplex engine has rounds.
    pub rounds: Vec<Round>,
}

impl Relaxation {
    /// Any completed x, with its cost for p = 1 and no lower bound.
    pub fn unproved(graph: &Hypergraph, x: Fractional) -> Self {
        let (upper, uncovered) = upper::evaluate(graph, &x, &Options::new(1.0));
        let (engine, status) = (Engine::Simplex, Status::Stopped);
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

/// Solves the LP. `start` is any order; it gives the first upper bound, the horizon and the order of filling.
pub fn relax(graph: &Hypergraph, start: &Order, options: &Options, watch: Watcher) -> Relaxation {
    let mut best = Best::new(graph, start, options);
    if !best.is_exact() && watch(best.answer()).is_continue() {
        if best.answer().engine == Engine::Simplex {
            simplex::solve(&mut best);
        }
        if !best.is_exact() {
            // The watcher may be timing the simplex engine, and has to learn that it is done.
            best.record_work(Engine::FirstOrder, 0);
            first_order::solve(&mut best, watch);
        }
    }
    best.finish()
}

/// The slot in which `order` covers its last edge.
fn finishing_time(graph: &Hypergraph, order: &Order) -> usize {
    cover_times(graph, &order.slots()).into_iter().max().unwrap_or(0)
}
