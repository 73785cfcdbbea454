//! The LP, greedy and the optimum.

use super::Settings;
use crate::lp::{self, Relaxation, Watcher};
use crate::model::{Hypergraph, Order};
use crate::search;
use serde::{Deserialize, Serialize};

/// An order this close to the LP's bound, as a share of it, differs from it only by rounding.
const SAME_COST: f64 = 1e-12;

/// The slow half of a run, which no kernel, β or seed changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Groundwork {
    pub lp: Relaxation,
    pub greedy: Order,
    pub optimum: Option<Order>,
}

impl Groundwork {
    /// `settings` must have passed `Settings::check`.
    pub fn new(graph: &Hypergraph, settings: &Settings, greedy: Order, watch: Watcher) -> Self {
        Self { lp: lp::relax(graph, &greedy, &settings.lp_options(), watch), greedy, optimum: None }
    }

    /// Searches for an order that is proved optimal, if the instance is small enough.
    pub fn with_optimum(self, graph: &Hypergraph, p: f64) -> Self {
        Self { optimum: search::proved_optimum(graph, &self.greedy, p, self.floor(graph, p)), ..self }
    }

    /// No order costs less: the LP's bound, rounded up if every cost is a whole number.
    pub(super) fn floor(&self, graph: &Hypergraph, p: f64) -> f64 {
        let lower = self.lp.lower;
        let is_whole = p.fract() == 0.0 && graph.edges().iter().all(|edge| edge.weight.fract() == 0.0);
        let rounded_up = if is_whole { (lower * (1.0 - lp::EXACT)).ceil() } else { 0.0 };
        rounded_up.max(lower * (1.0 + SAME_COST))
    }
}
