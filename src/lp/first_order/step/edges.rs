//! The step of an edge's own variables, for each form of edge.

use super::{Blend, CoverSteps, ONE, Stepper, ZERO, row, row_mut, row_scale};
use crate::lp::first_order::prox::raises;
use crate::lp::first_order::state::{Term, Variable};
use wide::f32x4;

impl Stepper {
    /// An edge of a plain graph, in one pass.
    #[inline(always)]
    pub(super) fn step_pair(
        &mut self,
        term: &Term,
        ends: [u32; 2],
        a: &mut [Variable],
        paces: &[f32x4],
        blend: Blend,
    ) {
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
    pub(super) fn step_sum(
        &mut self,
        term: &Term,
        members: &[u32],
        a: &mut [Variable],
        paces: &[f32x4],
        blend: Blend,
    ) {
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
    pub(super) fn step_small<const SIZE: usize>(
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
    pub(super) fn step_cover<const DEFICITS: bool>(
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
}
