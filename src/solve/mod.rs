//! The whole pipeline: a hypergraph and settings in, a run out.

mod groundwork;
pub mod report;
mod run;
mod settings;
#[cfg(test)]
mod tests;

pub use groundwork::Groundwork;
pub use run::Run;
pub use settings::{Settings, SettingsError};

use crate::model::Hypergraph;
use crate::search;
use std::ops::ControlFlow;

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
    let mut run = Run::first_draw(graph, settings, groundwork);
    run.draw_on(graph);
    run
}
