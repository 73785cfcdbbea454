//! The exact solve, guided by a rough one. The first-order engine shows which running totals are equal and which rows
//! are nearly tight. That leaves minilp a program of a few dozen variables, and its answer is then proved by prices.

mod banded;
mod classes;
mod faces;
mod prices;
mod schedule;

pub use schedule::Budget;

use super::solution::{offer, watched};
use crate::lp::best::Best;
use crate::lp::clock::Clock;
use crate::lp::first_order::Solver;
use crate::lp::{Engine, Watcher};
use std::ops::ControlFlow;

/// How well the guide is solved, and how close its totals must be to count as equal. A rougher guide is quicker and a
/// wider tolerance leaves fewer variables, but both more often rule the optimum out.
struct Attempt {
    gap: f64,
    iterations: usize,
    tolerance: f64,
}

const ATTEMPTS: [Attempt; 3] = [
    Attempt { gap: 1e-4, iterations: 600, tolerance: 3e-3 },
    Attempt { gap: 1e-5, iterations: 2_000, tolerance: 5e-4 },
    Attempt { gap: 1e-6, iterations: 6_000, tolerance: 2e-5 },
];
/// The LP may finish later than greedy. Spare slots cost little, and missing ones an attempt.
const SPARE_SLOTS: usize = 2;

/// Leaves `best` exact, or at least better.
pub fn solve(best: &mut Best, horizon: usize, mut budget: Budget, watch: Watcher) -> ControlFlow<()> {
    let mut guide = Solver::in_single_slots(best, horizon + SPARE_SLOTS);
    for (index, Attempt { gap, iterations, tolerance }) in ATTEMPTS.into_iter().enumerate() {
        guide.run(best, gap, iterations, watch)?;
        best.record_work(Engine::Simplex, index + 1);
        let horizon = guide.horizon().min(best.graph.n() - 1);
        let clock = Clock::new(best.options.p, best.graph.n(), horizon);
        let waits: Vec<f64> = (0..horizon).map(|t| clock.weight(t, t + 1)).collect();

        let rough: Vec<Vec<f64>> = (0..horizon).map(|slot| guide.totals(slot).collect()).collect();
        let graph = best.graph.clone();
        let costs = waits.clone();
        let outcome = watched(best, watch, move |is_wanted| {
            let found = schedule::solve(&graph, &costs, &rough, tolerance, &mut budget, is_wanted);
            Some((found, budget))
        })?;
        let Some((found, left)) = outcome else { break };
        budget = left;
        let is_best = found.is_some_and(|totals| offer(best, &totals) <= best.answer().upper);
        if is_best && let Some(prices) = prices::prove(best.graph, &waits, &best.answer().x) {
            best.offer_prices(&prices);
        }
        if best.is_exact() || budget.is_spent() {
            break;
        }
    }
    ControlFlow::Continue(())
}
