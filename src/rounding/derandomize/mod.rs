//! Rounding without dice, by the method of conditional expectations. It is not from the paper.
//!
//! The expected cost is a mean over the slots that a vertex can land in, so the cheapest of them costs no more.
//! First every vertex gets its slot that way, and then every crowd its order.

mod cheapest;
mod slots;
#[cfg(test)]
mod tests;
mod ties;
mod trace;

pub use trace::{Declined, Derandomized, Progress, SlotChoice, SlotOption, TieOption, Watcher};

use super::landings::Cells;
use super::waiting::work_per_cell;
use super::{Spread, expectation};
use crate::model::cost::cost_of_slots;
use crate::model::{Hypergraph, Order};
use slots::SlotChooser;
use ties::TieBreaker;
use trace::{MAX_TABLE, MAX_WORK};

/// Up to this many vertices, the trace also has what each alternative would have cost.
pub const SHOWN_VERTICES: usize = 64;

/// An order that costs at most the expected cost of σ, with every step that led to it.
pub fn derandomize(graph: &Hypergraph, z: &Spread, p: f64, watch: Watcher) -> Result<Derandomized, Declined> {
    if p != 1.0 {
        return Err(Declined::Exponent);
    }
    let is_shown = graph.n() <= SHOWN_VERTICES;
    let cells = if is_shown { Cells::until_landed(graph, z) } else { Cells::until_covered(graph, z) };
    if cells.table_size() > MAX_TABLE {
        return Err(Declined::Memory(cells.table_size()));
    }
    let work = work(graph, &cells);
    if work > MAX_WORK {
        return Err(Declined::Work(work));
    }
    let mut report = |fixed: usize, expected: f64| {
        let progress = Progress { fixed, vertices: graph.n(), expected };
        if watch(progress).is_break() { Err(Declined::Stopped) } else { Ok(()) }
    };

    let edges_by_vertex = graph.edges_by_vertex();
    let mut chooser = SlotChooser::new(graph, z, &cells, is_shown);
    let expected = chooser.expected();
    let mut tau = vec![0; graph.n()];
    let mut slot_choices = Vec::with_capacity(graph.n());
    for v in chooser.by_mean_landing() {
        report(slot_choices.len(), chooser.expected())?;
        let choice = chooser.fix(v, &edges_by_vertex[v]);
        tau[v] = choice.slot;
        slot_choices.push(choice);
    }

    let mut breaker = TieBreaker::new(graph, &edges_by_vertex, &tau, chooser.expected(), is_shown);
    let mut tie_choices = Vec::new();
    while let Some(choice) = breaker.next_choice() {
        report(graph.n(), choice.expected)?;
        tie_choices.push(choice);
    }
    let order = Order::new(graph, breaker.into_order(), p);
    Ok(Derandomized {
        expected,
        slot_choices,
        tie_choices,
        tau_cost: cost_of_slots(graph, &tau, p),
        tau,
        order,
    })
}

/// At most how many multiplications it takes: for the first expectation, the slots, and the ties.
fn work(graph: &Hypergraph, cells: &Cells) -> f64 {
    let mut work = expectation::work(graph, cells);
    for (edge, &covered) in graph.edges().iter().zip(&cells.covered) {
        let open_cells =
            |&v: &usize| cells.spans[v].end.min(covered).saturating_sub(cells.spans[v].start) as f64;
        work += edge.members.iter().map(open_cells).sum::<f64>() * work_per_cell(edge);
    }
    work + graph.n() as f64 * graph.incidences() as f64
}
