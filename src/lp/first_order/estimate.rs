//! Quick guesses at both bounds, in `f32`. They only steer: when to check for real, and when to refine.

use super::blocks::unpack;
use super::state::{Form, State, Term, Variable};
use super::step::row;
use crate::lp::clock::Clock;
use wide::f32x4;

pub struct Estimate {
    pub lower: f64,
    /// The cost of y when it is served slot by slot.
    pub upper: f64,
    /// The part of the gap that comes from merging slots, and the part that falls after the horizon.
    pub coarseness: f64,
    pub tail: f64,
}

/// `income` is what the edges' prices pay each vertex.
pub fn estimate(state: &State, income: &[f32x4], p: f64) -> Estimate {
    let (blocks, vectors) = (&state.blocks, state.blocks.vectors());
    let mut sums = vec![[f32x4::ZERO; 3]; vectors];
    let mut total_weight = 0.0;
    for term in &state.terms {
        total_weight += f64::from(term.weight);
        for (j, [uncovered, gains, _]) in sums.iter_mut().enumerate() {
            *uncovered += (1.0 - covered(state, term, j)) * term.weight;
            *gains +=
                cheapest_cover(state.rows_of(term), term, j, vectors).fast_min(f32x4::ONE) * term.weight;
        }
    }
    for y in state.y.chunks_exact(vectors) {
        sums.iter_mut().zip(y).for_each(|([_, _, served], y)| *served += y.now);
    }
    let [uncovered, gains, served] =
        [0, 1, 2].map(|i| unpack(sums.iter().map(|sum| sum[i])).collect::<Vec<_>>());
    let mu: Vec<f64> = unpack(state.mu.iter().map(|mu| mu.now)).collect();

    let (mut lower, mut merged) = (total_weight, total_weight);
    for (b, (weight, budget)) in blocks.weights.iter().zip(&blocks.budgets).enumerate() {
        lower += weight * (gains[b] - mu[b] * budget);
        merged += weight * uncovered[b];
    }
    for income in bytemuck::cast_slice::<_, f32>(income).chunks_exact(blocks.count()) {
        let (mut profit, mut most) = (0.0, 0.0);
        for ((&income, mu), weight) in income.iter().zip(&mu).zip(&blocks.weights).rev() {
            profit += weight * (f64::from(income) - mu);
            most = if profit > most { profit } else { most };
        }
        lower -= f64::from(state.cap) * most;
    }
    let area_by = |times: &[f64]| area(total_weight, times, &uncovered, p, state.y.len() / vectors);
    let ((within, tail), (unmerged, rest)) = (area_by(&served), area_by(&blocks.budgets));
    let costs = [lower, within + tail, unmerged + rest - merged, tail];
    let [lower, upper, coarseness, tail] = costs.map(|cost| cost * state.unit);
    Estimate { lower, upper, coarseness: coarseness - tail, tail }
}

/// The cost under straight lines through (served, uncovered), and that of a guessed tail after them.
fn area(total_weight: f64, served: &[f64], uncovered: &[f64], p: f64, n: usize) -> (f64, f64) {
    let end = served.last().map_or(0.0, |last| last * 1.1 + 1.0);
    let clock = Clock::new(p, n, end as usize + 1);
    let mut from = (0.0, total_weight);
    let mut under_line_to = |(time, height): (f64, f64)| {
        let (start, start_height) = from;
        from = (time.max(start).min(end), height);
        let (after, last) = (start as usize, from.0 as usize);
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
    if term.form == Form::All {
        return totals().fold(f32x4::ONE, f32x4::fast_min);
    }
    let mut c = (totals().fold(f32x4::ZERO, |sum, y| sum + y) / term.k).fast_min(f32x4::ONE);
    for _ in 1..if term.form == Form::Some { (term.k as usize).min(6) } else { 0 } {
        let (mut rest, mut need) = (f32x4::ZERO, f32x4::splat(term.k));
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
    let prices = (1..=size).map(|place| rows[place * vectors + j].now);
    match term.form {
        Form::Sum => rows[j].now,
        Form::All => prices.fold(f32x4::ZERO, |sum, a| sum + a),
        Form::Some => {
            let lambda = rows[(size + 1) * vectors + j].now;
            prices.fold(lambda * (term.k - size as f32), |sum, a| sum + a.fast_min(lambda))
        }
    }
}
