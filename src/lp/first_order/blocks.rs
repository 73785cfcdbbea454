//! Neighbouring slots merged into blocks, four to a vector.

use crate::lp::clock::Clock;
use wide::f32x4;

pub const LANES: usize = 4;

pub struct Blocks {
    /// Block b holds the slots `ends[b]` < t ≤ `ends[b + 1]`.
    pub ends: Vec<usize>,
    /// Σ g(t) over each block.
    pub weights: Vec<f64>,
    /// The mass that may be served by each block: its mean t, weighted by g.
    pub budgets: Vec<f64>,
}

impl Blocks {
    pub fn single_slots(horizon: usize, p: f64, n: usize) -> Self {
        Self::ending_at((0..=horizon.min(n - 1)).collect(), p, n)
    }

    /// Single slots are added to make whole vectors.
    pub fn ending_at(mut ends: Vec<usize>, p: f64, n: usize) -> Self {
        while !(ends.len() - 1).is_multiple_of(LANES) {
            ends.push(ends[ends.len() - 1] + 1);
        }
        let clock = Clock::new(p, n, ends[ends.len() - 1]);
        let weights = ends.windows(2).map(|block| clock.weight(block[0], block[1])).collect();
        let budgets = ends.windows(2).map(|block| clock.mean_time(block[0], block[1])).collect();
        Self { ends, weights, budgets }
    }

    pub fn count(&self) -> usize {
        self.weights.len()
    }

    pub fn vectors(&self) -> usize {
        self.count() / LANES
    }

    pub fn horizon(&self) -> usize {
        self.ends[self.count()]
    }

    /// For each block of `finer`, the block here that its budget falls in or after, and how far towards the next.
    pub fn locate(&self, finer: &Self) -> Vec<(usize, f32)> {
        let place = |&budget: &f64| {
            let b = self.budgets.partition_point(|&own| own <= budget).clamp(1, self.count() - 1) - 1;
            let share = (budget - self.budgets[b]) / (self.budgets[b + 1] - self.budgets[b]);
            (b, share.clamp(0.0, 1.0) as f32)
        };
        finer.budgets.iter().map(place).collect()
    }
}

pub fn pack(values: impl IntoIterator<Item = f64>) -> Vec<f32x4> {
    let values: Vec<f32> = values.into_iter().map(|value| value as f32).collect();
    values.as_chunks::<LANES>().0.iter().map(|&lanes| f32x4::from_array(lanes)).collect()
}

pub fn unpack(vectors: impl IntoIterator<Item = f32x4>) -> impl Iterator<Item = f64> {
    vectors.into_iter().flat_map(f32x4::to_array).map(f64::from)
}
