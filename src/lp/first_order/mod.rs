//! The matrix-free engine: restarted Halpern PDHG on running totals, over blocks of slots that are
//! refined as the gap closes. docs/algorithm.md derives it.

mod blocks;
mod estimate;
mod isotonic;
mod state;
mod step;

use super::best::Best;
use super::coverage::covered_fractions;
use super::{Engine, Watcher, finishing_time};
use blocks::Blocks;
use estimate::{Estimate, estimate};
use state::{State, row_count};
use step::{Blend, Stepper};

const FIRST_BLOCKS: usize = 8;
const MAX_ITERATIONS: usize = 100_000;
/// The most values that the variables may hold, at 8 bytes each.
const MAX_CELLS: usize = 48_000_000;
/// Real bounds are worked out for the watcher after about this many updates of a value.
const REPORT_WORK: usize = 250_000_000;

pub fn solve(best: &mut Best, watch: Watcher) {
    let (graph, options) = (best.graph, best.options);
    let gap = options.gap_for(graph);
    let horizon = finishing_time(graph, best.start);
    let mut state =
        State::new(graph, options, best.start, Blocks::new(horizon, FIRST_BLOCKS, options.p, graph.n()));
    let mut stepper = Stepper::new(&state, 1.0);
    let rows = row_count(&state.terms) + graph.n();
    let (mut iterations, mut refined_at, mut checked_at) = (0, 0, 0);
    // How much worse the last real upper bound was than its estimate.
    let mut surprise = 0.0;
    let mut is_stopped = false;
    while !is_stopped {
        let epoch = ((iterations - refined_at) * 3 / 10).clamp(20, 2_000);
        for steps in 0..epoch {
            stepper.step(&mut state, Blend::halpern(steps));
            iterations += 1;
            is_stopped = iterations >= MAX_ITERATIONS || (steps % 8 == 7 && watch(best.answer()).is_break());
            if is_stopped {
                break;
            }
        }
        stepper.step(&mut state, Blend::PLAIN);
        iterations += 1;
        stepper.restart(&mut state);
        best.record_work(Engine::FirstOrder, iterations);

        let mut guess = estimate(&state, stepper.income(), options.p);
        let lower = guess.lower.max(best.answer().lower);
        let looks_done = (guess.upper + surprise).min(best.answer().upper) <= lower * (1.0 + gap);
        let unreported = iterations - checked_at;
        let is_due = unreported > checked_at / 2 && unreported > REPORT_WORK / (rows * state.blocks.count());
        if looks_done || is_due || is_stopped {
            surprise = check(best, &state) - guess.upper;
            checked_at = iterations;
            if best.is_within_gap() {
                return;
            }
        } else {
            surprise *= 0.8;
        }
        guess.upper += surprise.max(0.0);
        guess.tail += surprise.max(0.0);
        if let Some(blocks) = finer_blocks(&state.blocks, &guess, gap, MAX_CELLS / rows, best) {
            state.move_to(blocks);
            stepper = Stepper::new(&state, stepper.balance);
            refined_at = iterations;
        }
    }
}

/// Has both bounds worked out for real, and returns the cost of this x.
fn check(best: &mut Best, state: &State) -> f64 {
    best.offer_prices(state);
    let mut server = best.server();
    (0..state.blocks.count()).for_each(|b| server.raise(state.totals(b)));
    // A rough y leaves slivers of edges uncovered. Scaling it up covers them long before the filler would.
    for factor in [1.002, 1.02, 1.2, 2.0] {
        let covered = covered_fractions(best.graph, server.served(), best.options.knapsack_cover);
        let mut totals = server.served().to_vec();
        for (edge, _) in best.graph.edges().iter().zip(covered).filter(|&(_, c)| c < 1.0 && c * factor >= 1.0)
        {
            edge.members.iter().for_each(|&v| totals[v] = server.served()[v] * factor);
        }
        server.raise(totals.into_iter());
    }
    best.offer_x(server)
}

/// More blocks or a later horizon, if those limit the gap more than the iterations do.
fn finer_blocks(
    blocks: &Blocks,
    guess: &Estimate,
    gap: f64,
    most_blocks: usize,
    best: &Best,
) -> Option<Blocks> {
    let allowed = gap * guess.upper;
    let (coarseness, from_blocks) = (guess.coarseness, guess.coarseness + guess.tail);
    if from_blocks <= (guess.upper - guess.lower - from_blocks).max(allowed) / 2.0 {
        return None;
    }
    let (mut count, mut horizon) = (blocks.count(), blocks.horizon());
    if guess.tail > coarseness && horizon + 1 < best.graph.n() {
        let added = 1 + horizon / 8;
        count += if count == horizon { added } else { 0 };
        horizon += added;
    } else {
        // The error falls with the square of the width; it should take about a third of the gap.
        let factor = (coarseness.max(0.0) / (allowed * 0.35)).sqrt().clamp(1.2, 2.0);
        count = (count as f64 * factor).ceil() as usize;
    }
    let finer = Blocks::new(horizon, count.min(most_blocks), best.options.p, best.graph.n());
    (finer.ends != blocks.ends).then_some(finer)
}
