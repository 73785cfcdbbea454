//! Weighted copies of a hard hypergraph, behind the hardness of δ_p and the gap to preemptive schedules.
//!
//! Copy i has weight i^−(p+1). Time is in units of r, the size of a perfect cover, and r is large. In the
//! easy case r vertices cover a copy evenly; in the hard case t·r vertices leave e^(−t) of it.

use crate::model::quadrature::gauss_legendre;
use crate::model::{Edge, Hypergraph, ModelError, default_edge_name};
use libm::{exp, expm1, log, log1p, pow};

/// From this copy on, Stirling's series is more accurate than a difference of large numbers.
const STIRLING_FROM: f64 = 1e4;
/// A sum takes one more term at once for every so many before it.
const TERMS_PER_STRIDE: f64 = 50.0;
/// Once all copies are level, they are followed down by the factor e⁻² so many times.
const LAST_PHASES: u32 = 30;
/// Quadrature nodes for each phase. More are slower, and change no digit that is shown.
const NODES: usize = 8;

#[derive(Clone, Copy)]
pub struct Copies {
    pub count: f64,
    pub p: f64,
}

impl Copies {
    pub fn weight(self, i: f64) -> f64 {
        pow(i, -self.p - 1.0)
    }

    /// When the best order of the hard case has worn copies 1..i down to the weight of copy i.
    fn start(self, i: f64) -> f64 {
        // (i − 1)·ln i − ln (i − 1)!, by Stirling's series where the two would cancel.
        let sum = if i < STIRLING_FROM {
            (i - 1.0) * log(i) - libm::lgamma(i)
        } else {
            i - 0.5 * log(std::f64::consts::TAU * i)
        };
        (self.p + 1.0) * sum
    }

    /// Σ term(i) for i = 1..=`last`. Late terms change slowly, so the middle one stands for its neighbours.
    fn sum(last: f64, term: impl Fn(f64) -> f64) -> f64 {
        let mut i = 1.0;
        let mut sum = 0.0;
        while i <= last {
            let stride = (i / TERMS_PER_STRIDE).ceil().min(last - i + 1.0);
            sum += stride * term(i + (stride - 1.0) / 2.0);
            i += stride;
        }
        sum
    }

    fn weight_after(self, i: f64) -> f64 {
        Self::sum(self.count - i, |later| self.weight(i + later))
    }

    /// The weight uncovered at `time` in the easy case.
    pub fn easy_curve(self, time: f64) -> f64 {
        let i = time.floor() + 1.0;
        if i > self.count { 0.0 } else { self.weight(i) * (i - time) + self.weight_after(i) }
    }

    /// The last copy that the best order of the hard case has reached by `time`, and the weight that it and each
    /// earlier copy have left.
    fn front(self, time: f64) -> (f64, f64) {
        let mut i = 1.0;
        let mut beyond = self.count + 1.0;
        while beyond - i > 1.0 {
            let middle = f64::midpoint(i, beyond).floor();
            if self.start(middle) <= time { i = middle } else { beyond = middle }
        }
        (i, self.weight(i) * exp((self.start(i) - time) / i))
    }

    /// The weight uncovered at `time` by the best order in the hard case.
    pub fn hard_curve(self, time: f64) -> f64 {
        let (reached, level) = self.front(time);
        reached * level + self.weight_after(reached)
    }

    /// The share of copy `i` that is uncovered at `time` in the hard case.
    pub fn hard_share(self, i: f64, time: f64) -> f64 {
        (self.front(time).1 / self.weight(i)).min(1.0)
    }

    pub fn easy_share(self, i: f64, time: f64) -> f64 {
        (i - time).clamp(0.0, 1.0)
    }

    pub fn preemptive_share(self, i: f64, time: f64) -> f64 {
        f64::from(time < i)
    }

    /// The weight uncovered at `time` by the preemptive schedule, which finishes all of copy i at time i.
    pub fn preemptive_curve(self, time: f64) -> f64 {
        self.weight_after(time.floor().min(self.count))
    }

    pub fn easy_cost(self) -> f64 {
        let q = self.p + 1.0;
        Self::sum(self.count, |i| -expm1(q * log1p(-1.0 / i)) / q)
    }

    pub fn hard_cost(self) -> f64 {
        let rule = gauss_legendre(NODES);
        // The cost of what copies 1..=i lose while each falls by the factors e^(−from) to e^(−to).
        let phase = |i: f64, from: f64, to: f64| {
            let start = self.start(i) / i;
            let at = |share: f64| from + share * (to - from);
            (to - from)
                * rule
                    .iter()
                    .map(|&(share, weight)| weight * exp(-at(share)) * pow(start + at(share), self.p))
                    .sum::<f64>()
        };
        let last: f64 =
            (0..LAST_PHASES).map(f64::from).map(|step| phase(self.count, 2.0 * step, 2.0 * step + 2.0)).sum();
        last + Self::sum(self.count - 1.0, |i| phase(i, 0.0, (self.p + 1.0) * log1p(1.0 / i)))
    }

    pub fn preemptive_cost(self) -> f64 {
        Self::sum(self.count, |i| 1.0 / i)
    }

    /// A small stand-in: copies of the complete graph on four vertices, in which half of the vertices cover an edge.
    pub fn graph(self) -> Result<Hypergraph, ModelError> {
        let count = self.count as usize;
        let names = (1..=count).flat_map(|i| ["a", "b", "c", "d"].map(|letter| format!("{letter}{i}")));
        let pairs = (0..count).flat_map(|i| (0..4).flat_map(move |v| (0..v).map(move |u| (i, u, v))));
        let edge = |(index, (i, u, v)): (usize, (usize, usize, usize))| {
            Edge::new(default_edge_name(index), vec![4 * i + u, 4 * i + v], 1, self.weight(i as f64 + 1.0))
        };
        Hypergraph::new(names.collect(), pairs.enumerate().map(edge).collect())
    }
}
