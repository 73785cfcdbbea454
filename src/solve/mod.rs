//! The whole pipeline: a hypergraph and settings in, a run out.

pub mod report;
mod run;
mod settings;
#[cfg(test)]
mod tests;

pub use run::Run;
pub use settings::{Settings, SettingsError};

use crate::lp::{self, Relaxation, Watcher};
use crate::model::{Hypergraph, Order};
use crate::rounding::{Dice, Draw, Sample, Spread, expectation};
use crate::search;
use crate::theory::guarantee::Proof;
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// How many of the cheapest draws local search starts from.
const POLISHED_DRAWS: usize = 8;

/// Solves the LP, rounds it, and compares the result with greedy and the best order found.
///
/// The same input gives the same run on every platform.
///
/// # Errors
/// If a setting is out of range.
pub fn solve(graph: &Hypergraph, settings: &Settings) -> Result<Run, SettingsError> {
    settings.check(graph)?;
    let greedy = search::greedy(graph, settings.p);
    let groundwork = Groundwork::new(graph, settings, greedy, &mut |_| ControlFlow::Continue(()));
    Ok(round(graph, settings, groundwork.with_optimum(graph, settings.p)))
}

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

    /// Runs the subset program, if the instance is small enough.
    pub fn with_optimum(self, graph: &Hypergraph, p: f64) -> Self {
        Self { optimum: search::optimum(graph, p), ..self }
    }
}

/// The quick half of a run.
pub fn round(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork) -> Run {
    let mut run = round_with_dice(graph, settings, groundwork);
    if settings.derandomize {
        run.derandomize(graph, &mut |_| ControlFlow::Continue(()));
    }
    run
}

/// As [`round`], but leaves [`Run::derandomize`] to a caller that wants to watch it.
pub fn round_with_dice(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork) -> Run {
    let p = settings.p;
    let kernel = settings.kernel_for(graph);
    let z = Spread::new(&groundwork.lp.x, kernel);
    let draw = Draw::new(graph, &z, Dice::roll(graph, settings.seed), p);
    let (sample, mut starts) =
        Sample::draw(graph, &z, p, settings.seed, settings.draws_for(graph), POLISHED_DRAWS);
    starts.extend([groundwork.greedy.clone(), draw.sigma.clone()]);
    Run {
        best: groundwork.optimum.clone().unwrap_or_else(|| search::polish(graph, &starts, p)),
        exact_expectation: (p == 1.0).then(|| expectation::expected_cost(graph, &z)).flatten(),
        proof: Proof::best(graph, kernel, p, settings.knapsack_cover),
        settings: settings.clone(),
        groundwork,
        kernel,
        draw,
        sample,
        without_dice: None,
    }
}
