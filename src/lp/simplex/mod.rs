//! The exact engine: minilp, with violated knapsack-cover rows added in rounds.

mod guard;
mod program;

use super::best::Best;
use super::coverage::{covered, covered_fractions};
use super::{Cut, Engine, Fractional, Round, Watcher, finishing_time};
use crate::model::Hypergraph;
use guard::guarded;
use program::{Primal, Program, Row};
use std::ops::ControlFlow;

/// A row counts as violated, and an edge as uncovered, beyond this.
const VIOLATED: f64 = 1e-7;
const MAX_SOLVES: usize = 40;

/// Whether minilp is likely to finish at once: on what fits a blackboard, and on small instances with k = 1.
pub fn suits(graph: &Hypergraph, horizon: usize) -> bool {
    let rows_per_slot = graph.edges().iter().map(|edge| if edge.k == 1 { 1 } else { edge.members.len() });
    (rows_per_slot.sum::<usize>() + graph.n()) * horizon <= 1_700
}

/// Leaves `best` exact, unless minilp fails or the watcher stops it.
pub fn solve(best: &mut Best, watch: Watcher) -> ControlFlow<()> {
    let (graph, knapsack_cover) = (best.graph, best.options.knapsack_cover);
    let mut program = Program::new(graph, best.options, finishing_time(graph, best.start));
    let mut rounds = Vec::new();
    for solves in 1..=MAX_SOLVES {
        let Some(primal) = guarded(&program, Program::solve_primal) else { break };
        best.record_work(Engine::Simplex, solves);
        let leaves_edges = primal.claimed.last().is_some_and(|last| last.iter().any(|&c| c < 1.0 - VIOLATED));
        if leaves_edges && primal.totals.len() + 1 < graph.n() {
            program.extend_to(primal.totals.len() + 1 + primal.totals.len() / 4);
            continue;
        }
        let cuts = if knapsack_cover { violated_rows(graph, &primal) } else { Vec::new() };
        let is_last = cuts.is_empty();
        program.add(cuts.iter().map(|cut| Row {
            edge: cut.edge,
            slot: cut.slot,
            ignored: cut.ignored.clone(),
        }));
        rounds.push(Round { value: primal.value, x: increments(&primal.totals), cuts });
        if is_last {
            offer(best, &primal);
            if let Some(prices) = guarded(&program, Program::solve_dual) {
                best.offer_prices(&prices);
            }
            best.record_rounds(rounds);
            break;
        }
        watch(best.answer())?;
    }
    ControlFlow::Continue(())
}

/// For each edge and slot, the row that the solution violates most.
fn violated_rows(graph: &Hypergraph, primal: &Primal) -> Vec<Cut> {
    let mut cuts = Vec::new();
    for (slot, (totals, claims)) in (1..).zip(primal.totals.iter().zip(&primal.claimed)) {
        for (index, (edge, &claimed)) in graph.edges().iter().zip(claims).enumerate() {
            let mut own: Vec<f64> = edge.members.iter().map(|&v| totals[v]).collect();
            let (allowed, size) = covered(&mut own, edge.k, true);
            if claimed > allowed + VIOLATED {
                let mut ignored = edge.members.clone();
                ignored.sort_by(|&u, &v| totals[v].total_cmp(&totals[u]));
                ignored.truncate(size);
                cuts.push(Cut { edge: index, slot, ignored, claimed, allowed });
            }
        }
    }
    cuts
}

/// Serves the solution up to the slot that covers everything; what minilp puts later is arbitrary.
fn offer(best: &mut Best, primal: &Primal) {
    let mut server = best.server();
    for totals in &primal.totals {
        server.raise(totals.iter().copied());
        let covered = covered_fractions(best.graph, totals, best.options.knapsack_cover);
        if covered.iter().all(|&c| c >= 1.0 - VIOLATED) {
            break;
        }
    }
    best.offer_x(server);
}

fn increments(totals: &[Vec<f64>]) -> Fractional {
    let row = |v: usize| {
        let mass = |t: usize| totals[t][v] - if t == 0 { 0.0 } else { totals[t - 1][v] };
        (0..totals.len()).map(mass).map(|mass| if mass > VIOLATED { mass } else { 0.0 }).collect()
    };
    Fractional::from_dense(&(0..totals[0].len()).map(row).collect::<Vec<_>>())
}
