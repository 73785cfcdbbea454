//! One edge with its members' rows of x, which is all that the spreading half of a proof looks at.

use super::chain::Setting;
use crate::lp::Fractional;
use crate::lp::upper::edge_curve;
use crate::model::{Edge, Kind};
use crate::rounding::{Kernel, Spread};

pub struct LoneEdge {
    /// Its members are the rows of `x`, in order.
    pub edge: Edge,
    pub x: Fractional,
}

/// The two costs of an edge that spreading compares.
#[derive(Clone, Copy)]
pub struct Costs {
    pub c_x: f64,
    pub c_z: f64,
}

impl Costs {
    pub fn ratio(self) -> f64 {
        self.c_z / self.c_x
    }
}

impl LoneEdge {
    pub fn new(x: Fractional, k: usize) -> Self {
        Self { edge: Edge::new("", (0..x.n()).collect(), k, 1.0), x }
    }

    pub fn of(edge: &Edge, x: &Fractional) -> Self {
        Self::new(Fractional { rows: edge.members.iter().map(|&v| x.rows[v].clone()).collect() }, edge.k)
    }

    /// The edge that is worst for `kind` among those that the LP covers in proportion to `masses[t − 1]` in slot t.
    pub fn shaped(kind: Kind, masses: &[f64]) -> Self {
        let members = if kind == Kind::Msvc { 2 } else { 1 };
        let total = masses.iter().sum::<f64>() * members as f64;
        Self::new(Fractional::from_dense(&vec![masses.iter().map(|mass| mass / total).collect(); members]), 1)
    }

    /// How far it waits in the LP when each slot begins.
    pub fn waiting(&self) -> Vec<f64> {
        edge_curve(&self.edge, &self.x, true)
    }

    pub fn c_x(&self) -> f64 {
        self.waiting().iter().sum()
    }

    /// How much of it the LP covers in each slot.
    pub fn coverage(&self) -> Vec<f64> {
        let waiting = self.waiting();
        (0..waiting.len()).map(|t| waiting[t] - waiting.get(t + 1).unwrap_or(&0.0)).collect()
    }

    /// The first slot after which the LP counts it as half covered.
    pub fn halfway(&self) -> usize {
        self.waiting().iter().take_while(|&&waiting| waiting > 0.5 + 1e-9).count()
    }

    /// The members' running totals of x after slot `t`.
    pub fn levels(&self, t: usize) -> Vec<f64> {
        (0..self.x.n()).map(|v| self.x.total(v, t).min(1.0)).collect()
    }

    pub fn setting<'a>(&'a self, z: &'a Spread, kind: Kind) -> Setting<'a> {
        Setting { x: &self.x, z, p: 1.0, knapsack_cover: true, kind: Some(kind) }
    }

    pub fn costs(&self, kind: Kind, kernel: Kernel) -> Costs {
        let z = Spread::new(&self.x, kernel);
        let c_z = self.setting(&z, kind).bound(&self.edge).map_or(f64::NAN, |bound| bound.c_z());
        Costs { c_x: self.c_x(), c_z }
    }
}

/// One unit of mass, all in `slot`.
pub fn one_slot(slot: usize) -> Vec<f64> {
    two_slots([slot, slot], 0.0)
}

/// One unit of mass, of which `share` is in the second slot and the rest in the first.
pub fn two_slots([first, second]: [usize; 2], share: f64) -> Vec<f64> {
    let mut masses = vec![0.0; first.max(second)];
    masses[first - 1] += 1.0 - share;
    masses[second - 1] += share;
    masses
}
