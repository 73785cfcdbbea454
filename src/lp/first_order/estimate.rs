//! Quick guesses at both bounds, in `f32`. They only steer: when to check for real, and when to refine.

use super::blocks::unpack;
use super::prox::{MOST_MEMBERS, sort};
use super::state::{Form, State, Term, Variable};
use super::step::row;
use crate::lp::clock::Clock;
use wide::f32x4;

/// What is uncovered in the last block is guessed to be gone by this multiple of its time. A longer tail makes the
/// horizon grow sooner.
const TAIL_REACH: f64 = 1.05;
/// Each step of Newton's method takes a pass over the members; with too few, the upper estimate is too low.
const NEWTON_STEPS: usize = 5;

pub struct Estimate {
    pub lower: f64,
    /// The cost of y when it is served slot by slot.
    pub upper: f64,
    /// The part of the gap that comes from merging slots, and the part that falls after the horizon.
    pub coarseness: f64,
    pub tail: f64,
    /// How fast the uncovered weight falls before each block, and after the last.
    pub slopes: Vec<f64>,
}

/// Sums over the edges and vertices, for four blocks.
#[derive(Clone, Copy, Default)]
struct Sums {
    uncovered: f32x4,
    gains: f32x4,
    served: f32x4,
}

/// `income` is what the edges' prices pay each vertex.
pub fn estimate(state: &State, income: &[f32x4], p: f64) -> Estimate {
    let blocks = &state.blocks;
    let vectors = blocks.vectors();
    let mut sums = vec![Sums::default(); vectors];
    let mut total_weight = 0.0;
    for term in &state.terms {
        total_weight += f64::from(term.weight);
        let rows = state.rows_of(term);
        for (j, sum) in sums.iter_mut().enumerate() {
            sum.uncovered += (1.0 - covered(state, term, j)) * term.weight;
            sum.gains += cheapest_cover(rows, term, j, vectors).fast_min(f32x4::ONE) * term.weight;
        }
    }
    for y in state.y.chunks_exact(vectors) {
        for (sum, y) in sums.iter_mut().zip(y) {
            sum.served += y.now;
        }
    }
    let by_block = |pick: fn(&Sums) -> f32x4| unpack(sums.iter().map(pick)).collect::<Vec<f64>>();
    let uncovered = by_block(|sum| sum.uncovered);
    let lower = total_weight + dual_value(state, income, &by_block(|sum| sum.gains));

    let merged = total_weight + blocks.weights.iter().zip(&uncovered).map(|(g, left)| g * left).sum::<f64>();
    let area_by = |times: &[f64]| area(total_weight, times, &uncovered, p, state.y.len() / vectors);
    let (within, tail) = area_by(&by_block(|sum| sum.served));
    let (unmerged, unmerged_tail) = area_by(&blocks.budgets);
    Estimate {
        lower: lower * state.unit,
        upper: (within + tail) * state.unit,
        coarseness: (unmerged + unmerged_tail - merged - tail) * state.unit,
        tail: tail * state.unit,
        slopes: slopes(total_weight, &blocks.budgets, &uncovered),
    }
}

/// The lower bound, but for the first slot's cost.
fn dual_value(state: &State, income: &[f32x4], gains: &[f64]) -> f64 {
    let blocks = &state.blocks;
    let mu: Vec<f64> = unpack(state.mu.iter().map(|mu| mu.now)).collect();
    let mut value: f64 =
        (0..blocks.count()).map(|b| blocks.weights[b] * (gains[b] - mu[b] * blocks.budgets[b])).sum();
    for income in bytemuck::cast_slice::<_, f32>(income).chunks_exact(blocks.count()) {
        let mut profit = 0.0;
        let mut most = 0.0;
        for ((&income, mu), weight) in income.iter().zip(&mu).zip(&blocks.weights).rev() {
            profit += weight * (f64::from(income) - mu);
            most = if profit > most { profit } else { most };
        }
        value -= f64::from(state.cap) * most;
    }
    value
}

fn slopes(total_weight: f64, times: &[f64], uncovered: &[f64]) -> Vec<f64> {
    let mut slopes = vec![(total_weight - uncovered[0]).max(0.0) / times[0]];
    slopes.extend((1..times.len()).map(|b| (uncovered[b - 1] - uncovered[b]) / (times[b] - times[b - 1])));
    slopes.push(0.0);
    slopes
}

/// The cost under straight lines through (served, uncovered), and that of a guessed tail after them.
fn area(total_weight: f64, served: &[f64], uncovered: &[f64], p: f64, n: usize) -> (f64, f64) {
    let end = served.last().map_or(0.0, |last| last * TAIL_REACH + 1.0);
    let clock = Clock::new(p, n, end as usize + 1);
    let mut from = (0.0, total_weight);
    let mut under_line_to = |(time, height): (f64, f64)| {
        let (start, start_height) = from;
        from = (time.max(start).min(end), height);
        let after = start as usize;
        let last = from.0 as usize;
        if last == after {
            return 0.0;
        }
        let share = (clock.mean_time(after, last) - start) / (time - start);
        clock.weight(after, last) * (start_height + (height - start_height) * share)
    };
    let within: f64 = served.iter().copied().zip(uncovered.iter().copied()).map(&mut under_line_to).sum();
    (total_weight + within, under_line_to((end, 0.0)))
}

/// Newton's method on Σ min(y, c) = k·c, from above.
fn covered(state: &State, term: &Term, j: usize) -> f32x4 {
    let members = &state.members[term.members.clone()];
    let totals = || members.iter().map(|&v| row(&state.y, v, state.mu.len())[j].now);
    if term.k as usize == members.len() && term.form != Form::Sum {
        return totals().fold(f32x4::ONE, f32x4::fast_min);
    }
    let mut c = (totals().fold(f32x4::ZERO, |sum, y| sum + y) / term.k).fast_min(f32x4::ONE);
    let steps = if term.form == Form::Sum { 0 } else { (term.k as usize - 1).min(NEWTON_STEPS) };
    for _ in 0..steps {
        let mut rest = f32x4::ZERO;
        let mut need = f32x4::splat(term.k);
        for y in totals() {
            let is_ignored = y.simd_gt(c);
            rest += is_ignored.select(f32x4::ZERO, y);
            need -= is_ignored & f32x4::ONE;
        }
        c = need.simd_gt(f32x4::ZERO).select(c.fast_min(rest / need.fast_max(f32x4::ONE)), c);
    }
    c
}

/// At most the sum of the k smallest prices, and equal to it if λ is the k-th.
fn cheapest_cover(rows: &[Variable], term: &Term, j: usize, vectors: usize) -> f32x4 {
    let size = term.members.len();
    let prices = (0..size).map(|place| rows[(term.first_price() + place) * vectors + j].now);
    match term.form {
        Form::Sum => rows[j].now,
        Form::Small => {
            let mut sorted = [f32x4::ZERO; MOST_MEMBERS];
            for (place, price) in sorted.iter_mut().zip(prices) {
                *place = price;
            }
            sort(&mut sorted[..size]);
            sorted[..term.k as usize].iter().fold(f32x4::ZERO, |sum, &a| sum + a)
        }
        Form::All => prices.fold(f32x4::ZERO, |sum, a| sum + a),
        Form::Some => {
            let lambda = rows[(size + 1) * vectors + j].now;
            prices.fold(lambda * (term.k - size as f32), |sum, a| sum + a.fast_min(lambda))
        }
    }
}
