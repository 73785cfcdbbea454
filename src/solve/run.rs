//! Everything that one solve found.

use super::{Groundwork, Settings};
use crate::model::Order;
use crate::rounding::{Draw, Kernel, Sample, Spread};
use crate::theory::chain::Setting;
use crate::theory::guarantee::Proof;
use serde::{Deserialize, Serialize};

/// The result of [`solve`](crate::solve()). Vertices are indices, and costs are Σ weight · (cover time)^p.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub(crate) settings: Settings,
    pub(crate) groundwork: Groundwork,
    pub(crate) kernel: Kernel,
    pub(crate) proof: Option<Proof>,
    pub(crate) draw: Draw,
    pub(crate) sample: Sample,
    pub(crate) exact_expectation: Option<f64>,
    pub(crate) best: Order,
}

impl Run {
    /// A proved lower bound on the LP, and so on the cost of every order.
    pub fn lower_bound(&self) -> f64 {
        self.groundwork.lp.lower
    }

    /// The LP cost of the fractional schedule that was rounded.
    pub fn fractional_cost(&self) -> f64 {
        self.groundwork.lp.upper
    }

    /// The order σ that the seed draws.
    pub fn sigma(&self) -> &[usize] {
        &self.draw.sigma.vertices
    }

    /// The cost of [`sigma`](Self::sigma).
    pub fn sigma_cost(&self) -> f64 {
        self.draw.sigma.cost
    }

    /// The expected cost of σ: exact where that is affordable, otherwise the mean of the draws.
    pub fn expected_cost(&self) -> f64 {
        self.exact_expectation.unwrap_or_else(|| self.sample.mean())
    }

    /// The proved ratio of the expected cost to [`fractional_cost`](Self::fractional_cost), if there is one.
    pub fn guarantee(&self) -> Option<f64> {
        self.proof.map(Proof::ratio)
    }

    /// The cheapest order found by any means.
    pub fn best(&self) -> &[usize] {
        &self.best.vertices
    }

    /// The cost of [`best`](Self::best).
    pub fn best_cost(&self) -> f64 {
        self.best.cost
    }

    /// The least cost of any order, if the subset program or the lower bound proves it.
    pub fn optimum(&self) -> Option<f64> {
        let meets_bound = self.best.cost <= self.lower_bound() * (1.0 + 1e-12);
        (self.groundwork.optimum.is_some() || meets_bound).then_some(self.best.cost)
    }

    /// How far the best order may be above the optimum, as a share of it.
    pub(crate) fn best_excess(&self) -> f64 {
        if self.optimum().is_some() { 0.0 } else { self.best.cost / self.lower_bound() - 1.0 }
    }

    /// What the chain of bounds is worked out from. `z` must be this run's.
    pub(crate) fn setting<'a>(&'a self, z: &'a Spread) -> Setting<'a> {
        let Settings { p, knapsack_cover, .. } = self.settings;
        Setting { x: &self.groundwork.lp.x, z, p, knapsack_cover, kind: self.proof.map(|proof| proof.kind) }
    }

    /// The orders that a run reports, by the names they have in files.
    pub(crate) fn orders(&self) -> [(&'static str, &Order); 3] {
        [("sigma", &self.draw.sigma), ("best", &self.best), ("greedy", &self.groundwork.greedy)]
    }
}
