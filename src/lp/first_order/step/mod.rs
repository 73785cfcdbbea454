//! One step of PDHG with reflection and Halpern averaging, with diagonal step sizes.

mod edges;
mod restart;

use super::blocks::{LANES, pack};
use super::isotonic::{Place, fit};
use super::prox::MOST_MEMBERS;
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
