//! Everything that one solve found.

use super::{Groundwork, Settings};
use crate::model::{Hypergraph, Order};
use crate::rounding::derandomize::{Declined, Derandomized, Watcher, derandomize};
use crate::rounding::{Dice, Draw, Kernel, Sample, Spread, expectation};
use crate::search;
use crate::theory::chain::Setting;
use crate::theory::guarantee::Proof;
use serde::{Deserialize, Serialize};

/// How many of the cheapest draws local search starts from. More reach other dips, and share the same effort.
const POLISHED_DRAWS: usize = 8;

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
    /// An order that costs no more than this is optimal.
    pub(crate) floor: f64,
    /// `None` unless it was asked for.
    pub(crate) without_dice: Option<Result<Derandomized, Declined>>,
}

impl Run {
    /// Enough to show x, z and the seed's draw. That draw is the whole sample until [`draw_on`](Self::draw_on).
    pub(crate) fn first_draw(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork) -> Self {
        let kernel = settings.kernel_for(graph);
        let z = Spread::new(&groundwork.lp.x, kernel);
        let draw = Draw::new(graph, &z, Dice::roll(graph, settings.seed), settings.p);
        Self {
            best: groundwork.optimum.as_ref().unwrap_or(&groundwork.greedy).clone(),
            floor: groundwork.floor(graph, settings.p),
            sample: Sample { costs: vec![draw.sigma.cost] },
            exact_expectation: None,
            proof: Proof::best(graph, kernel, settings.p, settings.knapsack_cover),
            settings: settings.clone(),
            without_dice: None,
            groundwork,
            kernel,
            draw,
        }
    }

    /// Adds the sample, the expectation and local search.
    pub(crate) fn draw_on(&mut self, graph: &Hypergraph) {
        let Settings { p, seed, .. } = self.settings;
        let z = Spread::new(&self.groundwork.lp.x, self.kernel);
        let (sample, mut starts) =
            Sample::draw(graph, &z, p, seed, self.settings.draws_for(graph), POLISHED_DRAWS);
        self.sample = sample;
        if p == 1.0 {
            self.exact_expectation = expectation::expected_cost(graph, &z);
        }
        if self.groundwork.optimum.is_none() {
            starts.extend([self.groundwork.greedy.clone(), self.draw.sigma.clone()]);
            self.best = search::polish(graph, &starts, p, self.floor);
        }
    }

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

    /// The order from rounding without dice, which costs at most [`expected_cost`](Self::expected_cost) and does not
    /// depend on the seed. `None` unless [`Settings::derandomize`] is set, p = 1, and the instance is small enough.
    pub fn derandomized(&self) -> Option<&[usize]> {
        self.derandomized_order().map(|order| order.vertices.as_slice())
    }

    /// The cost of [`derandomized`](Self::derandomized).
    pub fn derandomized_cost(&self) -> Option<f64> {
        self.derandomized_order().map(|order| order.cost)
    }

    pub(crate) fn derandomized_order(&self) -> Option<&Order> {
        Some(&self.without_dice.as_ref()?.as_ref().ok()?.order)
    }

    /// Rounds without dice. That also makes the expectation exact, and gives local search one more start.
    pub(crate) fn derandomize(&mut self, graph: &Hypergraph, watch: Watcher) {
        let z = Spread::new(&self.groundwork.lp.x, self.kernel);
        let outcome = derandomize(graph, &z, self.settings.p, watch);
        if let Ok(found) = &outcome {
            self.exact_expectation.get_or_insert(found.expected);
            if self.optimum().is_none() {
                let polished =
                    search::polish(graph, std::slice::from_ref(&found.order), self.settings.p, self.floor);
                if polished.cost < self.best.cost {
                    self.best = polished;
                }
            }
        }
        self.without_dice = Some(outcome);
    }

    /// The cheapest order found by any means.
    pub fn best(&self) -> &[usize] {
        &self.best.vertices
    }

    /// The cost of [`best`](Self::best).
    pub fn best_cost(&self) -> f64 {
        self.best.cost
    }

    /// The least cost of any order, if an exhaustive search or the lower bound proves it.
    pub fn optimum(&self) -> Option<f64> {
        let meets_bound = self.best.cost <= self.floor;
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
