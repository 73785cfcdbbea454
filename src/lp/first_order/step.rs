//! One step of PDHG with reflection and Halpern averaging, with diagonal step sizes.

use super::blocks::{LANES, pack};
use super::isotonic::{Place, fit};
use super::prox::{MOST_MEMBERS, raises};
use super::state::{Form, LIGHTEST, State, Term, Variable};
use wide::f32x4;

const ZERO: f32x4 = f32x4::ZERO;
const ONE: f32x4 = f32x4::ONE;

// The steps converge for any positive values of these. Each gives one kind of variable longer steps, and those
// that it meets in a row shorter ones.
/// The slots' prices μ, against y.
const BUDGET_SCALE: f64 = 0.8;
/// All prices, against the schedule: at the start, and as a factor on what the distances travelled suggest.
pub const FIRST_BALANCE: f32 = 1.5;
const BALANCE_BIAS: f64 = 0.75;
/// The prices of knapsack-cover edges, against y.
const COVER_SCALE: f32 = 1.75;

/// The projection of y is mended until no fault is larger than this, or for this many passes. What is left is mended in
/// the next iterations.
const TOLERATED_FAULT: f32 = 0.0002;
const MOST_PASSES: usize = 30;
/// A price that its edge's slack holds at a bound takes shorter steps, which lets y take longer ones. They shrink to
/// this share, at this slack. A smaller share or slack makes the price slower to come back into play.
const LEAST_PACE: f32 = 0.05;
const RESTING_SLACK: f32 = 0.05;
/// Outside this range one side would stand still in `f32`.
const LEAST_BALANCE: f64 = 1e-2;
const MOST_BALANCE: f64 = 1e3;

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
        Self {
            update: f32x4::splat(2.0 * (1.0 - pull)),
            old: f32x4::splat(pull - 1.0),
            anchor: f32x4::splat(pull),
        }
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
    /// The scaled column sum of each y. Its step is 1 over that.
    columns: Vec<f32x4>,
    /// For each edge that a plain sum covers, the share of a full step that its price takes.
    paces: Vec<f32x4>,
    /// What the budget rows add to every column, by block.
    scales: Vec<f32x4>,
    mu_steps: Vec<f32x4>,
    block_weights: Vec<f32x4>,
    budgets: Vec<f32x4>,
    /// What the edges' prices pay each vertex.
    income: Vec<f32x4>,
    extrapolated: Vec<f32x4>,
    scratch: [Vec<f32x4>; 2],
    /// For every four vertices, the pools of their last projection.
    joined: Vec<f32x4>,
    places: Vec<Place>,
}

impl Stepper {
    pub fn new(state: &State, balance: f32) -> Self {
        let blocks = &state.blocks;
        let vectors = blocks.vectors();
        let n = state.y.len() / vectors;
        let mut income = vec![ZERO; state.y.len()];
        for term in &state.terms {
            let rows = state.rows_of(term);
            for (place, &v) in state.members[term.members.clone()].iter().enumerate() {
                let (first, weight) = match term.form {
                    Form::Sum => (0, term.weight / term.k),
                    _ => ((term.first_price() + place) * vectors, term.weight),
                };
                for (income, a) in row_mut(&mut income, v, vectors).iter_mut().zip(&rows[first..]) {
                    *income += a.now * weight;
                }
            }
        }
        let scales = pack(state.price_scales().into_iter().map(|scale| scale * BUDGET_SCALE));
        let mu_step = |&scale: &f32x4| scale / n as f32;
        let heaviest = blocks.weights.iter().copied().fold(0.0, f64::max);
        let mut stepper = Self {
            balance,
            mu_steps: scales.iter().map(mu_step).collect(),
            block_weights: pack(blocks.weights.iter().map(|weight| (weight / heaviest).max(LIGHTEST))),
            budgets: pack(blocks.budgets.iter().copied()),
            extrapolated: vec![ZERO; income.len()],
            scratch: std::array::from_fn(|_| vec![ZERO; vectors]),
            joined: vec![ZERO; n.div_ceil(LANES) * blocks.count()],
            places: vec![Place::default(); blocks.count()],
            columns: vec![ZERO; income.len()],
            paces: Vec::new(),
            scales,
            income,
        };
        stepper.set_paces(state);
        stepper
    }

    fn set_paces(&mut self, state: &State) {
        let vectors = state.blocks.vectors();
        for columns in self.columns.chunks_exact_mut(vectors) {
            columns.copy_from_slice(&self.scales);
        }
        self.paces.clear();
        let shares = &mut self.scratch[0];
        for term in &state.terms {
            let members = &state.members[term.members.clone()];
            shares.fill(f32x4::splat(term.weight * row_scale(term)));
            if term.form == Form::Sum {
                for (j, (share, a)) in shares.iter_mut().zip(state.rows_of(term)).enumerate() {
                    let supply = members.iter().fold(ZERO, |sum, &v| sum + row(&state.y, v, vectors)[j].now);
                    let shortfall = ONE - supply / term.k;
                    let held = (shortfall & a.now.simd_ge(ONE)).fast_max(-shortfall & a.now.simd_le(ZERO));
                    let pace = (ONE - held.fast_max(ZERO) / RESTING_SLACK).fast_max(f32x4::splat(LEAST_PACE));
                    self.paces.push(pace);
                    *share *= pace;
                }
            }
            for &v in members {
                for (column, &share) in row_mut(&mut self.columns, v, vectors).iter_mut().zip(&*shares) {
                    *column += share;
                }
            }
        }
    }

    pub fn income(&self) -> &[f32x4] {
        &self.income
    }

    pub fn step(&mut self, state: &mut State, blend: Blend) {
        self.step_vertices(state, blend);
        let vectors = state.blocks.vectors();
        let all_paces = std::mem::take(&mut self.paces);
        let mut paces = all_paces.chunks_exact(vectors);
        let mut next_paces = || paces.next().unwrap_or_default();
        for term in &state.terms {
            let members = &state.members[term.members.clone()];
            let rows = &mut state.edge_rows[term.rows.start * vectors..term.rows.end * vectors];
            match (term.form, members) {
                (Form::Sum, &[u, v]) if term.k == 1.0 => {
                    self.step_pair(term, [u, v], rows, next_paces(), blend)
                }
                (Form::Sum, _) => self.step_sum(term, members, rows, next_paces(), blend),
                (Form::Small, _) => match members.len() {
                    2 => self.step_small::<2>(term, members, rows, blend),
                    3 => self.step_small::<3>(term, members, rows, blend),
                    4 => self.step_small::<4>(term, members, rows, blend),
                    5 => self.step_small::<5>(term, members, rows, blend),
                    _ => self.step_small::<MOST_MEMBERS>(term, members, rows, blend),
                },
                (Form::All, _) => self.step_cover::<false>(term, members, rows, blend),
                (Form::Some, _) => self.step_cover::<true>(term, members, rows, blend),
            }
        }
        self.paces = all_paces;
    }

    /// y, then μ.
    #[inline(never)]
    fn step_vertices(&mut self, state: &mut State, blend: Blend) {
        let vectors = state.mu.len();
        let served = &mut self.scratch[0][..vectors];
        let cap = f32x4::splat(state.cap);
        let speed = f32x4::splat(1.0 / self.balance);
        served.fill(ZERO);
        let group = LANES * vectors;
        for (index, joined) in self.joined.chunks_exact_mut(group).enumerate() {
            let range = index * group..state.y.len().min((index + 1) * group);
            let y = &mut state.y[range.clone()];
            let income = &mut self.income[range.clone()];
            let columns = &self.columns[range.clone()];
            let extrapolated = &mut self.extrapolated[range];
            for (j, places) in self.places.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
                let mut values = [ZERO; LANES];
                let mut weights = [ONE; LANES];
                for lane in 0..LANES {
                    let at = lane * vectors + j;
                    if at < y.len() {
                        values[lane] = y[at].now + (income[at] - state.mu[j].now) * speed / columns[at];
                        weights[lane] = columns[at] * self.block_weights[j];
                        income[at] = ZERO;
                    }
                }
                let values = f32x4::transpose(values);
                let weights = f32x4::transpose(weights);
                for (lane, place) in places.iter_mut().enumerate() {
                    place.value = values[lane];
                    place.weight = weights[lane];
                }
            }
            for _ in 0..MOST_PASSES {
                if !fit(&mut self.places, joined).simd_gt(f32x4::splat(TOLERATED_FAULT)).any() {
                    break;
                }
            }
            for (j, places) in self.places.as_chunks::<LANES>().0.iter().enumerate() {
                let fitted = f32x4::transpose(std::array::from_fn(|lane| places[lane].fitted));
                for (lane, update) in fitted.into_iter().enumerate() {
                    let at = lane * vectors + j;
                    if at < y.len() {
                        extrapolated[at] = blend.apply(&mut y[at], update.fast_max(ZERO).fast_min(cap));
                        served[j] += extrapolated[at];
                    }
                }
            }
        }
        for (j, mu) in state.mu.iter_mut().enumerate() {
            let update = mu.now + (served[j] - self.budgets[j]) * self.mu_steps[j] * self.balance;
            blend.apply(mu, update.fast_max(ZERO));
        }
    }

    /// An edge of a plain graph, in one pass.
    #[inline(always)]
    fn step_pair(&mut self, term: &Term, ends: [u32; 2], a: &mut [Variable], paces: &[f32x4], blend: Blend) {
        let vectors = a.len();
        let size = f32x4::splat(self.balance / 2.0);
        let first = row(&self.extrapolated, ends[0], vectors);
        let second = row(&self.extrapolated, ends[1], vectors);
        let range = |v: u32| v as usize * vectors..(v as usize + 1) * vectors;
        let ranges = [range(ends[0]), range(ends[1])];
        let Ok([first_income, second_income]) = self.income.get_disjoint_mut(ranges) else { return };
        let paces = &paces[..vectors];
        for j in 0..vectors {
            let update = a[j].now + (ONE - first[j] - second[j]) * size * paces[j];
            blend.apply(&mut a[j], update.fast_max(ZERO).fast_min(ONE));
            let paid = a[j].now * term.weight;
            first_income[j] += paid;
            second_income[j] += paid;
        }
    }

    #[inline(always)]
    fn step_sum(&mut self, term: &Term, members: &[u32], a: &mut [Variable], paces: &[f32x4], blend: Blend) {
        let vectors = a.len();
        let sums = &mut self.scratch[0][..vectors];
        sums.fill(f32x4::splat(term.k));
        for &v in members {
            for (sum, &y) in sums.iter_mut().zip(row(&self.extrapolated, v, vectors)) {
                *sum -= y;
            }
        }
        let size = self.balance / members.len() as f32;
        let weight = term.weight / term.k;
        for ((a, sum), &pace) in a.iter_mut().zip(sums.iter_mut()).zip(paces) {
            blend.apply(a, (a.now + *sum * size * pace).fast_max(ZERO).fast_min(ONE));
            *sum = a.now * weight;
        }
        for &v in members {
            for (income, &paid) in row_mut(&mut self.income, v, vectors).iter_mut().zip(&*sums) {
                *income += paid;
            }
        }
    }

    #[inline(always)]
    fn step_small<const SIZE: usize>(
        &mut self,
        term: &Term,
        members: &[u32],
        a: &mut [Variable],
        blend: Blend,
    ) {
        let vectors = self.budgets.len();
        let step = f32x4::splat(self.balance * row_scale(term));
        let reach = ONE / step;
        let spare = SIZE - term.k as usize;
        let starts: [usize; SIZE] = std::array::from_fn(|place| members[place] as usize * vectors);
        for j in 0..vectors {
            let mut totals = [ZERO; SIZE];
            for place in 0..SIZE {
                totals[place] = self.extrapolated[starts[place] + j] - a[place * vectors + j].now * reach;
            }
            let raises = raises(totals, spare, reach);
            for place in 0..SIZE {
                let price = &mut a[place * vectors + j];
                blend.apply(price, raises[place] * step);
                self.income[starts[place] + j] += price.now * term.weight;
            }
        }
    }

    /// A large edge with knapsack-cover rows: c, then each member's d and a, then λ.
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
        let [covered, excess] = &mut self.scratch;
        let covered = &mut covered[..vectors];
        let excess = &mut excess[..vectors];
        let spare = members.len() as f32 - term.k;
        let steps = CoverSteps::new(term, self.balance);

        covered.fill(ONE);
        for a in prices.chunks_exact(vectors) {
            for (slope, a) in covered.iter_mut().zip(a) {
                *slope -= a.now;
            }
        }
        for j in 0..vectors {
            let slope = if DEFICITS { covered[j] + lambda[j].now * spare } else { covered[j] };
            let update = (c[j].now + slope * steps.fraction).fast_max(ZERO).fast_min(ONE);
            covered[j] = blend.apply(&mut c[j], update);
            excess[j] = covered[j] * -spare;
        }
        let d_step = f32x4::splat(steps.deficit);
        let a_step = f32x4::splat(steps.price);
        for (place, (&v, a)) in members.iter().zip(prices.chunks_exact_mut(vectors)).enumerate() {
            let y = row(&self.extrapolated, v, vectors);
            let income = row_mut(&mut self.income, v, vectors);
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
        for (lambda, &excess) in lambda.iter_mut().zip(&*excess) {
            blend.apply(lambda, (lambda.now + excess * steps.lambda).fast_max(ZERO));
        }
    }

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

/// The step sizes of an edge with knapsack-cover rows: each is 1 over the scaled sum of its row or column.
struct CoverSteps {
    fraction: f32,
    deficit: f32,
    price: f32,
    lambda: f32,
}

impl CoverSteps {
    #[inline(always)]
    fn new(term: &Term, balance: f32) -> Self {
        let size = term.members.len() as f32;
        let spare = size - term.k;
        let scale = balance * row_scale(term);
        let deficits = f32::from(term.form == Form::Some);
        Self {
            fraction: 1.0 / (scale * (size + spare)),
            deficit: deficits / (scale * 2.0),
            price: scale / (2.0 + deficits),
            lambda: scale / (size * deficits + spare),
        }
    }
}

/// The size of an edge's prices, as a share of its weight.
fn row_scale(term: &Term) -> f32 {
    if term.form == Form::Sum { 1.0 / term.k } else { COVER_SCALE / term.k }
}

#[inline(always)]
pub fn row<T>(table: &[T], v: u32, vectors: usize) -> &[T] {
    &table[v as usize * vectors..][..vectors]
}

#[inline(always)]
fn row_mut<T>(table: &mut [T], v: u32, vectors: usize) -> &mut [T] {
    &mut table[v as usize * vectors..][..vectors]
}
