//! One step of PDHG with reflection and Halpern averaging, with diagonal step sizes.

use super::blocks::{pack, unpack};
use super::isotonic::{Pool, make_rising};
use super::state::{Form, LIGHTEST, State, Term, Variable};
use wide::f32x4;

const ZERO: f32x4 = f32x4::ZERO;
const ONE: f32x4 = f32x4::ONE;
/// These two were tuned on the benchmarks. Any positive values converge.
const BUDGET_SCALE: f64 = 0.7;
const BALANCE_BIAS: f64 = 0.75;

/// How a variable follows its PDHG update: a mix of the update, its old value and its anchor.
#[derive(Clone, Copy)]
pub struct Blend {
    update: f32x4,
    old: f32x4,
    anchor: f32x4,
}

impl Blend {
    /// Takes the update as it is, which leaves every variable within its bounds.
    pub const PLAIN: Self = Self { update: ONE, old: ZERO, anchor: ZERO };

    /// The reflected update, pulled towards the anchor, `steps` steps after a restart.
    pub fn halpern(steps: usize) -> Self {
        let pull = 1.0 / (steps as f32 + 2.0);
        let [update, old, anchor] = [2.0 * (1.0 - pull), pull - 1.0, pull].map(f32x4::splat);
        Self { update, old, anchor }
    }

    /// Returns the extrapolated value, which the other side's update reads.
    #[inline(always)]
    fn apply(self, variable: &mut Variable, update: f32x4) -> f32x4 {
        let old = variable.now;
        variable.now = self.update * update + self.old * old + self.anchor * variable.anchor;
        update + update - old
    }
}

/// Step sizes and scratch space for one set of blocks.
pub struct Stepper {
    /// Above 1, the prices take longer steps and the schedule shorter ones.
    pub balance: f32,
    /// Each vertex's column sum over the edges' rows.
    degrees: Vec<f32>,
    /// What the budget rows add to every column, by block.
    scales: Vec<f32x4>,
    mu_steps: Vec<f32x4>,
    block_weights: Vec<f32x4>,
    budgets: Vec<f32x4>,
    /// What the edges' prices pay each vertex.
    income: Vec<f32x4>,
    extrapolated: Vec<f32x4>,
    scratch: [Vec<f32x4>; 3],
    pools: Vec<Pool>,
}

impl Stepper {
    pub fn new(state: &State, balance: f32) -> Self {
        let (blocks, vectors) = (&state.blocks, state.blocks.vectors());
        let mut degrees = vec![0.0; state.y.len() / vectors];
        let mut income = vec![ZERO; state.y.len()];
        for term in &state.terms {
            let rows = state.rows_of(term);
            for (place, &v) in state.members[term.members.clone()].iter().enumerate() {
                degrees[v as usize] += term.weight * row_scale(term);
                let (first, weight) = match term.form {
                    Form::Sum => (0, term.weight / term.k),
                    Form::All | Form::Some => ((1 + place) * vectors, term.weight),
                };
                for (income, a) in row_mut(&mut income, v, vectors).iter_mut().zip(&rows[first..]) {
                    *income += a.now * weight;
                }
            }
        }
        let scales = pack(state.price_scales().into_iter().map(|scale| scale * BUDGET_SCALE));
        let mu_step = |&scale: &f32x4| scale / degrees.len() as f32;
        let heaviest = blocks.weights.iter().copied().fold(0.0, f64::max);
        Self {
            balance,
            mu_steps: scales.iter().map(mu_step).collect(),
            block_weights: pack(blocks.weights.iter().map(|weight| (weight / heaviest).max(LIGHTEST))),
            budgets: pack(blocks.budgets.iter().copied()),
            extrapolated: vec![ZERO; income.len()],
            scratch: std::array::from_fn(|_| vec![ZERO; vectors]),
            pools: vec![Pool::default(); blocks.count()],
            degrees,
            scales,
            income,
        }
    }

    pub fn income(&self) -> &[f32x4] {
        &self.income
    }

    pub fn step(&mut self, state: &mut State, blend: Blend) {
        self.step_vertices(state, blend);
        let vectors = state.blocks.vectors();
        for term in &state.terms {
            let members = &state.members[term.members.clone()];
            let rows = &mut state.edge_rows[term.rows.start * vectors..term.rows.end * vectors];
            match (term.form, members) {
                (Form::Sum, &[u, v]) if term.k == 1.0 => self.step_pair(term, [u, v], rows, blend),
                (Form::Sum, _) => self.step_sum(term, members, rows, blend),
                (Form::All, _) => self.step_cover::<false>(term, members, rows, blend),
                (Form::Some, _) => self.step_cover::<true>(term, members, rows, blend),
            }
        }
    }

    /// y, then μ.
    #[inline(never)]
    fn step_vertices(&mut self, state: &mut State, blend: Blend) {
        let vectors = state.mu.len();
        let [values, weights, served] = self.scratch.each_mut().map(|row| &mut row[..vectors]);
        let (scales, block_weights) = (&self.scales[..vectors], &self.block_weights[..vectors]);
        let (cap, speed) = (f32x4::splat(state.cap), f32x4::splat(1.0 / self.balance));
        served.fill(ZERO);
        let outputs = self.income.chunks_exact_mut(vectors).zip(self.extrapolated.chunks_exact_mut(vectors));
        for ((y, &degree), (income, extrapolated)) in
            state.y.chunks_exact_mut(vectors).zip(&self.degrees).zip(outputs)
        {
            for j in 0..vectors {
                let column = scales[j] + degree;
                values[j] = y[j].now + (income[j] - state.mu[j].now) * speed / column;
                weights[j] = column * block_weights[j];
                income[j] = ZERO;
            }
            make_rising(
                bytemuck::cast_slice_mut(values),
                bytemuck::cast_slice(weights),
                state.cap,
                &mut self.pools,
            );
            for j in 0..vectors {
                extrapolated[j] = blend.apply(&mut y[j], values[j].fast_max(ZERO).fast_min(cap));
                served[j] += extrapolated[j];
            }
        }
        for (j, mu) in state.mu.iter_mut().enumerate() {
            let update = mu.now + (served[j] - self.budgets[j]) * self.mu_steps[j] * self.balance;
            blend.apply(mu, update.fast_max(ZERO));
        }
    }

    /// An edge of a plain graph, in one pass.
    #[inline(always)]
    fn step_pair(&mut self, term: &Term, ends: [u32; 2], a: &mut [Variable], blend: Blend) {
        let (vectors, size) = (a.len(), f32x4::splat(self.balance / 2.0));
        let ranges = ends.map(|v| v as usize * vectors..(v as usize + 1) * vectors);
        let [first, second] = ranges.clone().map(|range| &self.extrapolated[range]);
        let Ok([first_income, second_income]) = self.income.get_disjoint_mut(ranges) else { return };
        let incomes = first_income.iter_mut().zip(second_income);
        for ((a, (&first, &second)), (one, other)) in a.iter_mut().zip(first.iter().zip(second)).zip(incomes)
        {
            blend.apply(a, (a.now + (ONE - first - second) * size).fast_max(ZERO).fast_min(ONE));
            let paid = a.now * term.weight;
            *one += paid;
            *other += paid;
        }
    }

    #[inline(always)]
    fn step_sum(&mut self, term: &Term, members: &[u32], a: &mut [Variable], blend: Blend) {
        let vectors = a.len();
        let sums = &mut self.scratch[0][..vectors];
        sums.fill(f32x4::splat(term.k));
        for &v in members {
            sums.iter_mut().zip(row(&self.extrapolated, v, vectors)).for_each(|(sum, &y)| *sum -= y);
        }
        let (size, weight) = (self.balance / members.len() as f32, term.weight / term.k);
        for (a, sum) in a.iter_mut().zip(sums.iter_mut()) {
            blend.apply(a, (a.now + *sum * size).fast_max(ZERO).fast_min(ONE));
            *sum = a.now * weight;
        }
        for &v in members {
            row_mut(&mut self.income, v, vectors)
                .iter_mut()
                .zip(&*sums)
                .for_each(|(sum, &paid)| *sum += paid);
        }
    }

    /// An edge with knapsack-cover rows: c, then each member's d and a, then λ.
    #[inline(always)]
    fn step_cover<const DEFICITS: bool>(
        &mut self,
        term: &Term,
        members: &[u32],
        rows: &mut [Variable],
        blend: Blend,
    ) {
        let vectors = self.budgets.len();
        let (c, rows) = rows.split_at_mut(vectors);
        let (prices, rows) = rows.split_at_mut(members.len() * vectors);
        let (lambda, deficits) = rows.split_at_mut(if DEFICITS { vectors } else { 0 });
        let [covered, excess, _] = self.scratch.each_mut().map(|row| &mut row[..vectors]);
        let (size, scale) = (members.len() as f32, self.balance * row_scale(term));
        let spare = size - term.k;

        covered.fill(ONE);
        for a in prices.chunks_exact(vectors) {
            covered.iter_mut().zip(a).for_each(|(slope, a)| *slope -= a.now);
        }
        let c_step = 1.0 / (scale * (size + spare));
        for j in 0..vectors {
            let slope = if DEFICITS { covered[j] + lambda[j].now * spare } else { covered[j] };
            let update = (c[j].now + slope * c_step).fast_max(ZERO).fast_min(ONE);
            covered[j] = blend.apply(&mut c[j], update);
            excess[j] = covered[j] * -spare;
        }
        let d_step = f32x4::splat(0.5 / scale);
        let a_step = f32x4::splat(scale / if DEFICITS { 3.0 } else { 2.0 });
        for (place, (&v, a)) in members.iter().zip(prices.chunks_exact_mut(vectors)).enumerate() {
            let (y, income) = (row(&self.extrapolated, v, vectors), row_mut(&mut self.income, v, vectors));
            let d = if DEFICITS { &mut deficits[place * vectors..][..vectors] } else { &mut [] };
            for j in 0..vectors {
                let mut shortfall = covered[j] - y[j];
                if DEFICITS {
                    let update = (d[j].now + (a[j].now - lambda[j].now) * d_step).fast_max(ZERO);
                    let deficit = blend.apply(&mut d[j], update);
                    shortfall -= deficit;
                    excess[j] += deficit;
                }
                let update = (a[j].now + shortfall * a_step).fast_max(ZERO);
                blend.apply(&mut a[j], update);
                income[j] += a[j].now * term.weight;
            }
        }
        let lambda_step = scale / (size + spare);
        for (lambda, &excess) in lambda.iter_mut().zip(&*excess) {
            blend.apply(lambda, (lambda.now + excess * lambda_step).fast_max(ZERO));
        }
    }

    /// Anchors every variable where it is, and moves `balance` towards the ratio of the distances travelled.
    pub fn restart(&mut self, state: &mut State) {
        let vectors = state.blocks.vectors();
        let settle = |row: &mut [Variable], factor: &dyn Fn(usize) -> f32x4| {
            let mut moved = ZERO;
            for (j, variable) in row.iter_mut().enumerate() {
                let change = variable.now - std::mem::replace(&mut variable.anchor, variable.now);
                moved += change * change * self.block_weights[j] * factor(j);
            }
            unpack([moved]).sum::<f64>()
        };
        let vertices = state.y.chunks_exact_mut(vectors).zip(&self.degrees);
        let mut primal: f64 = vertices.map(|(y, &degree)| settle(y, &|j| self.scales[j] + degree)).sum();
        let mut dual = settle(&mut state.mu, &|j| ONE / self.mu_steps[j]);
        for term in &state.terms {
            let (size, scale) = (term.members.len(), row_scale(term));
            let rows =
                state.edge_rows[term.rows.start * vectors..term.rows.end * vectors].chunks_exact_mut(vectors);
            for (index, row) in rows.enumerate() {
                let (side, factor) = match index {
                    0 if term.form == Form::Sum => (&mut dual, size as f32 / term.k),
                    0 => (&mut primal, scale * size as f32),
                    _ if index <= size + 1 => (&mut dual, 3.0 / scale),
                    _ => (&mut primal, 2.0 * scale),
                };
                *side += settle(row, &|_| ONE) * f64::from(factor * term.weight);
            }
        }
        if primal > 0.0 && dual > 0.0 {
            let wanted = (dual / primal).sqrt() * BALANCE_BIAS;
            self.balance = (f64::from(self.balance) * wanted).sqrt().clamp(1e-2, 1e3) as f32;
        }
    }
}

/// The size of an edge's prices, as a share of its weight.
fn row_scale(term: &Term) -> f32 {
    1.0 / term.k
}

#[inline(always)]
pub fn row<T>(table: &[T], v: u32, vectors: usize) -> &[T] {
    &table[v as usize * vectors..][..vectors]
}

#[inline(always)]
fn row_mut<T>(table: &mut [T], v: u32, vectors: usize) -> &mut [T] {
    &mut table[v as usize * vectors..][..vectors]
}
