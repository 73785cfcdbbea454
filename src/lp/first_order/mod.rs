//! The matrix-free engine: restarted Halpern PDHG on running totals, over blocks of slots that are
//! split as the gap closes. docs/algorithm.md derives it.
//!
//! The tuning values here and in `step` were fitted to random instances of every kind. They change how soon a gap
//! is proved, and never whether the bounds hold.

mod blocks;
mod estimate;
mod isotonic;
mod prox;
mod refine;
mod state;
mod step;

use super::Watcher;
use super::best::Best;
use super::coverage::covered_fractions;
use crate::model::cost::{cover_times, uncovered_curve};
use blocks::Blocks;
use estimate::estimate;
use refine::{finer_blocks, first_blocks};
use state::{State, row_count};
use std::ops::ControlFlow;
use step::{Blend, Stepper};

/// Where it gives up, with the bounds that it has. Only extreme weights with a large p have come this far.
pub const MAX_ITERATIONS: usize = 100_000;
/// The most values that the variables may hold, at 8 bytes each.
const MAX_CELLS: usize = 48_000_000;
/// An epoch, from one restart to the next, lasts this share of the iterations since the blocks changed. Long epochs
/// converge more steadily; short ones adapt the steps, and notice the end, sooner.
const EPOCH_SHARE: f64 = 0.45;
const SHORTEST_EPOCH: f64 = 21.0;
const LONGEST_EPOCH: f64 = 2_000.0;
/// The watcher is called after this many iterations. Fewer make Stop quicker, and cost a call each.
const WATCHED_EVERY: usize = 8;
/// Real bounds are worked out for the watcher after about this many updates of a value. They cost some ten iterations.
const REPORT_WORK: usize = 250_000_000;
/// What is left of a surprise after an epoch. Forgetting sooner risks checks that fail; later, iterations to no end.
const SURPRISE_KEPT: f64 = 0.5;
/// The factors by which the members of a nearly covered edge are raised, one after another. More of them waste less
/// mass, and each takes a pass over the edges.
const SLIVER_FACTORS: [f64; 4] = [1.002, 1.02, 1.2, 2.0];

/// A solve that can be taken up again for a smaller gap.
pub struct Solver<'a> {
    state: State<'a>,
    stepper: Stepper,
    keeps_single_slots: bool,
    iterations: usize,
    refined_at: usize,
    checked_at: usize,
    /// How much worse the last real upper bound was than its estimate.
    surprise: f64,
}

impl<'a> Solver<'a> {
    pub fn new(best: &Best<'a>) -> Self {
        let curve =
            uncovered_curve(best.graph, &cover_times(best.graph, &best.start.slots()), best.graph.n());
        Self::on(best, first_blocks(&curve, best.options.p, best.graph.n()), false)
    }

    /// Merges no slots, so that every mass and price can be read off.
    pub fn in_single_slots(best: &Best<'a>, horizon: usize) -> Self {
        Self::on(best, Blocks::single_slots(horizon, best.options.p, best.graph.n()), true)
    }

    fn on(best: &Best<'a>, blocks: Blocks, keeps_single_slots: bool) -> Self {
        let state = State::new(best.graph, best.options, best.start, blocks);
        let stepper = Stepper::new(&state, step::FIRST_BALANCE);
        Self {
            state,
            stepper,
            keeps_single_slots,
            iterations: 0,
            refined_at: 0,
            checked_at: 0,
            surprise: 0.0,
        }
    }

    /// y of every vertex in a block.
    pub fn totals(&self, block: usize) -> impl Iterator<Item = f64> {
        self.state.totals(block)
    }

    pub fn horizon(&self) -> usize {
        self.state.blocks.horizon()
    }

    /// Iterates until `best` is within `gap`, or `most` iterations are done in all. Breaks if the watcher does.
    pub fn run(&mut self, best: &mut Best, gap: f64, most: usize, watch: Watcher) -> ControlFlow<()> {
        let rows = row_count(&self.state.terms) + best.graph.n();
        loop {
            let flow = self.run_epoch(best, most, watch);
            let is_last = flow.is_break() || self.iterations >= most;
            // As a guide, it is part of the simplex engine.
            best.record_work(best.answer().engine, self.iterations);

            let mut guess = estimate(&self.state, self.stepper.income(), best.options.p);
            let lower = guess.lower.max(best.answer().lower);
            let upper = (guess.upper + self.surprise).min(best.answer().upper);
            if upper <= lower * (1.0 + gap) || self.is_report_due(rows) || is_last {
                self.surprise = check(best, &self.state) - guess.upper;
                self.checked_at = self.iterations;
                if is_last || best.is_within(gap) {
                    return flow;
                }
            } else {
                self.surprise *= SURPRISE_KEPT;
            }
            guess.upper += self.surprise.max(0.0);
            guess.tail += self.surprise.max(0.0);
            if let Some(mut blocks) = finer_blocks(&self.state.blocks, &guess, gap, MAX_CELLS / rows, best) {
                if self.keeps_single_slots {
                    blocks = Blocks::single_slots(blocks.horizon(), best.options.p, best.graph.n());
                }
                self.state.move_to(blocks);
                self.stepper = Stepper::new(&self.state, self.stepper.balance);
                self.refined_at = self.iterations;
            }
        }
    }

    fn run_epoch(&mut self, best: &Best, most: usize, watch: Watcher) -> ControlFlow<()> {
        let length =
            ((self.iterations - self.refined_at) as f64 * EPOCH_SHARE).clamp(SHORTEST_EPOCH, LONGEST_EPOCH);
        let length = (length as usize).min(most.saturating_sub(self.iterations));
        let flow = (0..length).try_for_each(|steps| {
            self.stepper.step(&mut self.state, Blend::halpern(steps));
            self.iterations += 1;
            if (steps + 1) % WATCHED_EVERY == 0 { watch(best.answer()) } else { ControlFlow::Continue(()) }
        });
        self.stepper.step(&mut self.state, Blend::PLAIN);
        self.iterations += 1;
        self.stepper.restart(&mut self.state);
        flow
    }

    /// Reports thin out as the solve goes on, so that they take a small share of it.
    fn is_report_due(&self, rows: usize) -> bool {
        let unreported = self.iterations - self.checked_at;
        unreported > self.checked_at / 2 && unreported > REPORT_WORK / (rows * self.state.blocks.count())
    }
}

/// Has both bounds worked out for real, and returns the cost of this x.
fn check(best: &mut Best, state: &State) -> f64 {
    best.offer_prices(state);
    let mut server = best.server();
    for block in 0..state.blocks.count() {
        server.raise(state.totals(block));
    }
    // A rough y leaves slivers of edges uncovered. Scaling it up covers them long before the filler would.
    for factor in SLIVER_FACTORS {
        let covered = covered_fractions(best.graph, server.served(), best.options.knapsack_cover);
        let mut totals = server.served().to_vec();
        for (edge, fraction) in best.graph.edges().iter().zip(covered) {
            if fraction < 1.0 && fraction * factor >= 1.0 {
                for &v in &edge.members {
                    totals[v] = server.served()[v] * factor;
                }
            }
        }
        server.raise(totals.into_iter());
    }
    best.offer_x(server)
}
