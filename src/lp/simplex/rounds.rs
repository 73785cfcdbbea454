//! The whole LP, with violated knapsack-cover rows added in rounds.

use super::guard::IsWanted;
use super::program::{Primal, Program};
use super::solution::{Dual, VIOLATED, offer, watched};
use crate::lp::best::Best;
use crate::lp::{Engine, Fractional, Options, Round, Watcher};
use crate::model::Hypergraph;
use std::ops::ControlFlow;

/// Far more than any instance has needed. Beyond it, rounding errors are taken to bring the same rows back.
const MAX_ROUNDS: usize = 40;
/// minilp factorises anew for each added row. With more than these in the first round, starting over is quicker.
pub const FEW_ROWS: usize = 24;
/// A horizon that is too short grows by one part in this many. More overshoots, and less is solved more often.
const HORIZON_PARTS: usize = 4;

struct Outcome {
    rounds: Vec<Round>,
    primal: Primal,
    dual: Option<Dual>,
}

/// `horizon` is the first to try.
pub fn solve(best: &mut Best, horizon: usize, watch: Watcher) -> ControlFlow<()> {
    let graph = best.graph.clone();
    let options = *best.options;
    let outcome = watched(best, watch, move |is_wanted| run_rounds(&graph, &options, horizon, is_wanted))?;
    if let Some(Outcome { rounds, primal, dual }) = outcome {
        offer(best, &primal.totals);
        if let Some(prices) = dual {
            best.offer_prices(&prices);
        }
        best.record_work(Engine::Simplex, rounds.len());
        best.record_rounds(rounds);
    }
    ControlFlow::Continue(())
}

fn run_rounds(graph: &Hypergraph, options: &Options, horizon: usize, is_wanted: IsWanted) -> Option<Outcome> {
    let mut program = Program::new(graph, options, horizon)?;
    let mut rounds = Vec::new();
    while rounds.len() < MAX_ROUNDS && is_wanted() {
        let primal = program.primal();
        let horizon = primal.totals.len();
        if horizon + 1 < graph.n() && primal.claimed[horizon - 1].iter().any(|&c| c < 1.0 - VIOLATED) {
            program = program.extended_to(horizon + 1 + horizon / HORIZON_PARTS)?;
            continue;
        }
        let cuts = if options.knapsack_cover { program.violated_rows() } else { Vec::new() };
        let round = Round { value: primal.value, x: increments(&primal.totals), cuts };
        if round.cuts.is_empty() {
            rounds.push(round);
            return Some(Outcome { rounds, dual: program.solve_dual(&primal), primal });
        }
        let is_crowded = rounds.is_empty() && round.cuts.len() > FEW_ROWS;
        program =
            if is_crowded { program.restarted_with(&round.cuts) } else { program.tightened(is_wanted) }?;
        rounds.push(round);
    }
    None
}

fn increments(totals: &[Vec<f64>]) -> Fractional {
    let row = |v: usize| {
        let mass = |t: usize| totals[t][v] - if t == 0 { 0.0 } else { totals[t - 1][v] };
        (0..totals.len()).map(mass).map(|mass| if mass > VIOLATED { mass } else { 0.0 }).collect()
    };
    Fractional::from_dense(&(0..totals[0].len()).map(row).collect::<Vec<_>>())
}
