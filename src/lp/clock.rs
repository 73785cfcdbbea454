//! What waiting costs: weight that is uncovered after t slots pays g(t) = (t+1)^p − t^p. The LP has
//! n slots, so g(t) is 0 from t = n on. That only matters without knapsack cover, which can leave weight there.

use crate::model::cost::power;

/// Running sums of g(t) and t · g(t), from t = 1.
pub struct Clock {
    sums: Vec<(f64, f64)>,
}

impl Clock {
    pub fn new(p: f64, n: usize, slots: usize) -> Self {
        let mut sums = vec![(0.0, 0.0)];
        for t in 1..=slots {
            let (plain, timed) = sums[t - 1];
            let through = power(n.min(t + 1) as f64, p) - 1.0;
            sums.push((through, timed + t as f64 * (through - plain)));
        }
        Self { sums }
    }

    /// Σ g(t) over `after` < t ≤ `last`.
    pub fn weight(&self, after: usize, last: usize) -> f64 {
        self.sums[last].0 - self.sums[after].0
    }

    /// The mean of t over the same slots, weighted by g.
    pub fn mean_time(&self, after: usize, last: usize) -> f64 {
        if last == after + 1 || self.weight(after, last) == 0.0 {
            return last as f64;
        }
        (self.sums[last].1 - self.sums[after].1) / self.weight(after, last)
    }
}
