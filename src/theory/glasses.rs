//! An edge's members as glasses: the knapsack-cover rows as a water line, and what they say about the coins of τ.

use super::lone_edge::LoneEdge;
use crate::lp::Fractional;
use crate::lp::coverage::covered;
use crate::rounding::{Kernel, Spread};

/// Σ min(y, c): the water under the line c.
pub fn under_line(levels: &[f64], line: f64) -> f64 {
    levels.iter().map(|level| level.min(line)).sum()
}

/// The highest line c ≤ 1 with k · c under it. It is how far the LP counts the edge as covered.
pub fn highest_line(levels: &[f64], k: usize) -> f64 {
    covered(&mut levels.to_vec(), k, true).0
}

/// An edge after spreading.
pub struct Filling {
    k: usize,
    members: usize,
    z: Spread,
    /// The kernel applied to the edge's own coverage.
    own: Spread,
}

/// The glasses after some slot.
pub struct Coins {
    /// The members' running totals, capped at 1.
    pub levels: Vec<f64>,
    /// k − |S|, where S is the full glasses.
    pub needed: usize,
    /// The sum of the other glasses.
    pub mean: f64,
    /// The edge's own running total.
    pub gamma: f64,
}

impl Filling {
    pub fn new(lone: &LoneEdge, kernel: Kernel) -> Self {
        let own = Spread::new(&Fractional::from_dense(&[lone.coverage()]), kernel);
        Self { k: lone.edge.k, members: lone.x.n(), z: Spread::new(&lone.x, kernel), own }
    }

    pub fn t_e(&self) -> usize {
        self.own.landing(0, 1.0)
    }

    pub fn after(&self, t: usize) -> Coins {
        let levels: Vec<f64> = (0..self.members).map(|v| self.z.total(v, t).min(1.0)).collect();
        let full = levels.iter().filter(|&&level| level >= 1.0).count();
        let mean = levels.iter().sum::<f64>() - full as f64;
        Coins { levels, needed: self.k.saturating_sub(full), mean, gamma: self.own.total(0, t) }
    }
}

impl Coins {
    /// What the row of S promises for the mean.
    pub fn promised(&self) -> f64 {
        self.gamma * self.needed as f64
    }
}
