//! The exact engine: minilp, on the whole LP where that is tiny, and otherwise on the part that a first-order answer
//! points to.

mod guard;
mod guided;
mod program;
mod rounds;
mod solution;

#[cfg(test)]
pub use rounds::FEW_ROWS;

use super::best::Best;
use super::options::Engine;
use super::relaxation::Watcher;
use crate::model::Hypergraph;
use guided::Budget;
use std::ops::ControlFlow;

/// Up to this size the whole LP is solved in rounds, which can be shown. That takes some 10 ms here, and grows
/// faster than the square of the size.
const IN_ROUNDS: usize = 320;
/// Up to this size the engine is chosen by default. It bounds the wait in the rare case that the guide fails.
const SUITABLE: usize = 1_700;
/// minilp never gets a larger LP whole. One solve of this size takes seconds, and cannot be interrupted.
const MOST_WHOLE: usize = 4_000;
/// The prices of a guided solve take time in n³. With more vertices a suitable instance has few slots, and rounds are
/// quicker.
const GUIDED_VERTICES: usize = 64;
/// Where there can be no rounds, a guided solve is tried up to this size and this many vertices. They bound its memory.
const MOST_GUIDED: usize = 50_000;
const MOST_GUIDED_VERTICES: usize = 200;

/// A guided solve gives way to rounds after some 100 ms of minilp. With less, it would give way where it was about to win.
const BUDGET_BEFORE_ROUNDS: Budget = Budget(250_000);
/// Where only the first-order engine is left, it may take a few seconds.
const BUDGET_WITHOUT_ROUNDS: Budget = Budget(1_500_000);

/// About how many rows the whole LP has.
fn size(graph: &Hypergraph, horizon: usize) -> usize {
    let rows_per_slot = graph.edges().iter().map(|edge| if edge.k == 1 { 1 } else { edge.members.len() });
    (rows_per_slot.sum::<usize>() + graph.n()).saturating_mul(horizon)
}

/// Whether minilp is likely to finish at once: on what fits a blackboard, and on small instances with k = 1.
pub fn suits(graph: &Hypergraph, horizon: usize) -> bool {
    size(graph, horizon) <= SUITABLE
}

/// Leaves `best` exact, unless the LP is too large, minilp fails or the watcher breaks. Asking for this engine by name
/// asks for its rounds.
pub fn solve(best: &mut Best, watch: Watcher) -> ControlFlow<()> {
    let horizon = best.start.finish(best.graph);
    let size = size(best.graph, horizon);
    let n = best.graph.n();
    let is_guided = if size > MOST_WHOLE {
        size <= MOST_GUIDED && n <= MOST_GUIDED_VERTICES
    } else {
        best.options.engine.is_none() && size > IN_ROUNDS && n <= GUIDED_VERTICES
    };
    if is_guided && best.options.knapsack_cover {
        let budget = if size > MOST_WHOLE { BUDGET_WITHOUT_ROUNDS } else { BUDGET_BEFORE_ROUNDS };
        guided::solve(best, horizon, budget, watch)?;
    }
    if best.is_exact() || size > MOST_WHOLE {
        return ControlFlow::Continue(());
    }
    best.record_work(Engine::Simplex, 0);
    rounds::solve(best, horizon, watch)
}

/// Whether the LP is small enough to be solved in rounds, if they are asked for.
pub fn has_rounds(graph: &Hypergraph, horizon: usize) -> bool {
    size(graph, horizon) <= MOST_WHOLE
}
