//! What a solve by minilp hands to the bounds.

use super::guard::{IsWanted, guarded};
use crate::lp::Watcher;
use crate::lp::best::Best;
use crate::lp::coverage::covered_fractions;
use crate::lp::lower::Prices;
use std::ops::ControlFlow;

/// A row counts as violated, and an edge as uncovered, beyond this. It is a little above minilp's own tolerance.
pub const VIOLATED: f64 = 1e-7;

/// Prices slot by slot, per unit of g(t).
pub struct Dual {
    /// 0, 1, …, the horizon.
    pub ends: Vec<usize>,
    pub slot_prices: Vec<f64>,
    /// For each edge, member by member.
    pub edge_prices: Vec<Vec<f64>>,
}

impl Prices for Dual {
    fn ends(&self) -> &[usize] {
        &self.ends
    }

    fn slot_prices(&self) -> Vec<f64> {
        self.slot_prices.clone()
    }

    fn edge_prices(&self, edge: usize, prices: &mut Vec<f64>) {
        prices.extend(&self.edge_prices[edge]);
    }
}

/// Offers y, given slot by slot, and returns its cost. What minilp puts after the slot that covers everything is
/// arbitrary, and is left out.
pub fn offer(best: &mut Best, totals: &[Vec<f64>]) -> f64 {
    let mut server = best.server();
    for totals in totals {
        server.raise(totals.iter().copied());
        let covered = covered_fractions(best.graph, totals, best.options.knapsack_cover);
        if covered.iter().all(|&c| c >= 1.0 - VIOLATED) {
            break;
        }
    }
    best.offer_x(server)
}

/// Runs `work` under guard for as long as the watcher wants it.
pub fn watched<T: Send + 'static>(
    best: &Best,
    watch: Watcher,
    work: impl FnOnce(IsWanted) -> Option<T> + Send + 'static,
) -> ControlFlow<(), Option<T>> {
    let mut is_wanted = true;
    let mut ask = || {
        is_wanted = is_wanted && watch(best.answer()).is_continue();
        is_wanted
    };
    let outcome = guarded(&mut ask, work);
    if is_wanted { ControlFlow::Continue(outcome) } else { ControlFlow::Break(()) }
}
