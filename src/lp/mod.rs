//! The LP relaxation: a feasible x, and bounds on the optimum that are checked apart from the solvers.

mod best;
mod clock;
mod complete;
pub mod coverage;
mod first_order;
mod fractional;
mod lower;
mod options;
mod relaxation;
mod simplex;
#[cfg(test)]
mod tests;
pub mod upper;

pub use best::EXACT;
pub use fractional::{Fractional, Piece};
pub use options::{Engine, Options};
pub use relaxation::{Cut, Relaxation, Round, Status, Watcher};

use crate::model::{Hypergraph, Order};
use best::Best;
use std::ops::ControlFlow;

/// Solves the LP. `start` is any order; it gives the first upper bound, the horizon and the order of filling.
pub fn relax(graph: &Hypergraph, start: &Order, options: &Options, watch: Watcher) -> Relaxation {
    let mut best = Best::new(graph, start, options, first_engine(graph, start, options));
    // Stopped or not, the best answer so far stands.
    let _ = run_engines(&mut best, watch);
    best.finish()
}

fn first_engine(graph: &Hypergraph, start: &Order, options: &Options) -> Engine {
    let by_size =
        || if simplex::suits(graph, start.finish(graph)) { Engine::Simplex } else { Engine::FirstOrder };
    options.engine.unwrap_or_else(by_size)
}

fn run_engines(best: &mut Best, watch: Watcher) -> ControlFlow<()> {
    if best.is_exact() {
        return ControlFlow::Continue(());
    }
    watch(best.answer())?;
    if best.answer().engine == Engine::Simplex {
        simplex::solve(best, watch)?;
        if best.is_exact() {
            return ControlFlow::Continue(());
        }
    }
    // The watcher may be timing the simplex engine, and has to learn that it is done.
    best.record_work(Engine::FirstOrder, 0);
    let gap = best.options.gap_for(best.graph);
    first_order::Solver::new(best).run(best, gap, first_order::MAX_ITERATIONS, watch)
}

/// The simplex engine's rounds for `lp`. A solve that was guided had none, and they are worked out now if
/// the LP is small enough.
pub fn rounds(graph: &Hypergraph, start: &Order, options: &Options, lp: &Relaxation) -> Vec<Round> {
    let was_guided = lp.engine == Engine::Simplex && lp.status == Status::Exact && lp.rounds.is_empty();
    if !was_guided || !simplex::has_rounds(graph, start.finish(graph)) {
        return lp.rounds.clone();
    }
    let by_name = Options { engine: Some(Engine::Simplex), ..*options };
    relax(graph, start, &by_name, &mut |_| ControlFlow::Continue(())).rounds
}
