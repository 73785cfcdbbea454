//! The exact engine: minilp, with violated knapsack-cover rows added in rounds.

mod guard;
mod program;

use super::best::Best;
use super::coverage::covered_fractions;
use super::{Engine, Fractional, Options, Round, finishing_time};
use crate::model::Hypergraph;
use guard::guarded;
use program::{Dual, Primal, Program};

/// A row counts as violated, and an edge as uncovered, beyond this.
const VIOLATED: f64 = 1e-7;
const MAX_ROUNDS: usize = 40;
/// minilp factorises anew for each added row. With more than these in the first round, starting over is quicker.
pub const FEW_ROWS: usize = 24;

struct Outcome {
    rounds: Vec<Round>,
    primal: Primal,
    dual: Option<Dual>,
}

/// Whether minilp is likely to finish at once: on what fits a blackboard, and on small instances with k = 1.
pub fn suits(graph: &Hypergraph, horizon: usize) -> bool {
    let rows_per_slot = graph.edges().iter().map(|edge| if edge.k == 1 { 1 } else { edge.members.len() });
    (rows_per_slot.sum::<usize>() + graph.n()) * horizon <= 1_700
}

/// Leaves `best` exact, unless minilp fails.
pub fn solve(best: &mut Best) {
    let (graph, options) = (best.graph.clone(), *best.options);
    let horizon = finishing_time(&graph, best.start);
    if let Some(Outcome { rounds, primal, dual }) = guarded(move || run_rounds(&graph, &options, horizon)) {
        offer(best, &primal);
        dual.inspect(|prices| best.offer_prices(prices));
        best.record_work(Engine::Simplex, rounds.len());
        best.record_rounds(rounds);
    }
}

fn run_rounds(graph: &Hypergraph, options: &Options, horizon: usize) -> Option<Outcome> {
    let mut program = Program::new(graph, options, horizon)?;
    let mut rounds = Vec::new();
    while rounds.len() < MAX_ROUNDS {
        let primal = program.primal();
        let horizon = primal.totals.len();
        if horizon + 1 < graph.n() && primal.claimed[horizon - 1].iter().any(|&c| c < 1.0 - VIOLATED) {
            program = program.extended_to(horizon + 1 + horizon / 4)?;
            continue;
        }
        let cuts = if options.knapsack_cover { program.violated_rows() } else { Vec::new() };
        let round = Round { value: primal.value, x: increments(&primal.totals), cuts };
        if round.cuts.is_empty() {
            rounds.push(round);
            return Some(Outcome { rounds, dual: program.solve_dual(&primal), primal });
        }
        let is_crowded = rounds.is_empty() && round.cuts.len() > FEW_ROWS;
        program = if is_crowded { program.restarted_with(&round.cuts) } else { program.tightened() }?;
        rounds.push(round);
    }
    None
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
