//! Bounds P(γ) on Pr[S < k], for a sum S of independent coins with mean γk, and the ratio that each gives.

use crate::model::quadrature::gauss_legendre;
use crate::rounding::expectation::fewer_than;
use libm::{exp, log};
use std::f64::consts::{E, LN_2};

pub const CONJECTURED_SPEED: f64 = 13.3;
/// r(β) is integrated between these, closest where the integrand bends most, with so many nodes in each piece.
const CUTS: [f64; 11] = [1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 8.0, 13.0, 21.0, 34.0];
const NODES: usize = 8;
/// An excess over the floor below this is rounding.
const NOISE: f64 = 1e-12;
/// The search for a minimum ends at this width.
const NARROWEST: f64 = 1e-6;
/// It looks this share of the width to either side of the middle. Closer cuts more off, and is more open to rounding.
const PROBE: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tail {
    /// e^(1−γ) / 2. Proved.
    Weak,
    /// e^(−γ) · (e/2)^exp(1−γ). Proved.
    Theorem,
    /// The same with exp(13.3(1−γ)). The paper conjectures it, but it is false.
    Conjecture,
    /// e^(−γ). No true bound, but no true bound is lower.
    Floor,
}

impl Tail {
    pub fn at(self, gamma: f64) -> f64 {
        exp(-gamma) * self.factor(gamma)
    }

    /// P(γ) · e^γ.
    fn factor(self, gamma: f64) -> f64 {
        match self {
            Self::Weak => E / 2.0,
            Self::Theorem => fading(gamma, 1.0),
            Self::Conjecture => fading(gamma, CONJECTURED_SPEED),
            Self::Floor => 1.0,
        }
    }

    /// r(β) = e^(1/β) · (1 + (1/β) ∫ P(x) e^((x−1)/β) dx), from 1 to ∞. It is infinite unless β > 1.
    pub fn r(self, beta: f64) -> f64 {
        if beta <= 1.0 {
            return f64::INFINITY;
        }
        // The limit of the factor is integrated exactly, and what is left fades fast whatever β is.
        let limit = self.factor(f64::MAX);
        let rule = gauss_legendre(NODES);
        let excess = |x: f64| (self.factor(x) - limit) * exp((x - 1.0) / beta - x);
        let piece = |span: &[f64]| {
            let width = span[1] - span[0];
            rule.iter().map(|(at, weight)| weight * width * excess(span[0] + at * width)).sum::<f64>()
        };
        let integral = limit / E * beta / (beta - 1.0) + CUTS.windows(2).map(piece).sum::<f64>();
        exp(1.0 / beta) * (1.0 + integral / beta)
    }

    /// The best β, and β · r(β) there.
    pub fn best(self) -> (f64, f64) {
        minimum(|beta| beta * self.r(beta), 1.0, 4.0)
    }
}

/// (e/2)^exp(speed · (1 − γ)), which falls from e/2 to 1.
fn fading(gamma: f64, speed: f64) -> f64 {
    exp((1.0 - LN_2) * exp(speed * (1.0 - gamma)))
}

/// The theorem's bound at speed 1, and the conjecture's at [`CONJECTURED_SPEED`].
pub fn fading_bound(gamma: f64, speed: f64) -> f64 {
    exp(-gamma) * fading(gamma, speed)
}

/// The largest speed at which [`fading_bound`] stays above the Poisson limit for this k, on a fine grid of γ.
pub fn largest_speed(k: usize) -> f64 {
    const STEPS: u32 = 1_000;
    let allowed = |step: u32| {
        let gamma = 1.0 + f64::from(step) / f64::from(STEPS);
        let excess = (log(poisson(k, gamma)) + gamma) / (1.0 - LN_2);
        if excess > NOISE { log(excess) / (1.0 - gamma) } else { f64::INFINITY }
    };
    (1..=STEPS).map(allowed).fold(f64::INFINITY, f64::min)
}

/// Where a function with one valley between `low` and `high` is least, and its value there.
pub fn minimum(function: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> (f64, f64) {
    while high - low > NARROWEST {
        let left = low + (0.5 - PROBE) * (high - low);
        let right = low + (0.5 + PROBE) * (high - low);
        if function(left) < function(right) { high = right } else { low = left }
    }
    (low, function(low))
}

/// Pr[S < k] in the limit of many coins, where S is Poisson.
pub fn poisson(k: usize, gamma: f64) -> f64 {
    let mean = gamma * k as f64;
    (0..k).map(|j| j as f64).map(|j| exp(j * log(mean) - mean - libm::lgamma(j + 1.0))).sum()
}

/// Pr[S < k] for coins with these chances.
pub fn too_few(k: usize, coins: &[f64]) -> f64 {
    fewer_than(k, coins.iter().copied(), &mut Vec::new())
}

/// Each coin as `parts` coins that share its chance.
pub fn split(coins: &[f64], parts: usize) -> Vec<f64> {
    coins.iter().flat_map(|chance| std::iter::repeat_n(chance / parts as f64, parts)).collect()
}

/// `count` chances with the sum `mean` ≤ `count`: equal at `spread` 0, and as unequal as a ramp can be at 1.
pub fn coins(count: usize, mean: f64, spread: f64) -> Vec<f64> {
    let even = mean / count as f64;
    let reach = spread * even.min(1.0 - even);
    let place = |index: usize| if count == 1 { 0.0 } else { 2.0 * index as f64 / (count - 1) as f64 - 1.0 };
    (0..count).map(|index| even + reach * place(index)).collect()
}
