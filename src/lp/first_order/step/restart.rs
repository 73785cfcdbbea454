//! A restart: new anchors, and a new balance between the prices' steps and the schedule's.

use super::{BALANCE_BIAS, CoverSteps, ONE, Stepper, ZERO, row_scale};
use crate::lp::first_order::state::{Form, State, Variable};
use wide::f32x4;

/// Outside this range one side would stand still in `f32`.
const LEAST_BALANCE: f64 = 1e-2;
const MOST_BALANCE: f64 = 1e3;

impl Stepper {
    /// Anchors every variable where it is, and moves `balance` towards the ratio of the distances travelled.
    pub fn restart(&mut self, state: &mut State) {
        let vectors = state.blocks.vectors();
        let mut primal = 0.0;
        for (y, columns) in state.y.chunks_exact_mut(vectors).zip(self.columns.chunks_exact(vectors)) {
            primal += self.settle(y, |j| columns[j]);
        }
        let mut dual = self.settle(&mut state.mu, |j| ONE / self.mu_steps[j]);
        let mut paces = self.paces.chunks_exact(vectors);
        for term in &state.terms {
            let size = term.members.len();
            let rows = &mut state.edge_rows[term.rows.start * vectors..term.rows.end * vectors];
            let weight = f64::from(term.weight);
            if term.form == Form::Sum {
                let paces = paces.next().unwrap_or_default();
                dual += self.settle(rows, |j| ONE / paces[j]) * weight * size as f64 / f64::from(term.k);
                continue;
            }
            if term.form == Form::Small {
                for row in rows.chunks_exact_mut(vectors) {
                    dual += self.settle(row, |_| ONE) * weight / f64::from(row_scale(term));
                }
                continue;
            }
            let steps = CoverSteps::new(term, 1.0);
            for (index, row) in rows.chunks_exact_mut(vectors).enumerate() {
                let moved = self.settle(row, |_| ONE) * weight;
                match index {
                    0 => primal += moved / f64::from(steps.fraction),
                    _ if index <= size => dual += moved / f64::from(steps.price),
                    _ if index == size + 1 => dual += moved / f64::from(steps.lambda),
                    _ => primal += moved / f64::from(steps.deficit),
                }
            }
        }
        if primal > 0.0 && dual > 0.0 {
            let wanted = (dual / primal).sqrt() * BALANCE_BIAS;
            self.balance =
                (f64::from(self.balance) * wanted).sqrt().clamp(LEAST_BALANCE, MOST_BALANCE) as f32;
        }
        self.set_paces(state);
    }

    /// Anchors a row, and returns the square of the distance that it has come, weighted by `factor`.
    #[inline(always)]
    fn settle(&self, row: &mut [Variable], factor: impl Fn(usize) -> f32x4) -> f64 {
        let mut moved = ZERO;
        for (j, (variable, &weight)) in row.iter_mut().zip(&self.block_weights).enumerate() {
            let change = variable.now - variable.anchor;
            variable.anchor = variable.now;
            moved += change * change * weight * factor(j);
        }
        // `reduce_add` may add in another order on another platform.
        let [a, b, c, d] = moved.to_array();
        f64::from((a + b) + (c + d))
    }
}
