//! What spreading costs an edge whose LP mass lies in one slot. Time is continuous, except for graphs.

use crate::rounding::Member;
use libm::{exp, log, pow};

/// The chance that none of the members has landed, given their running totals.
pub fn all_miss(totals: &[f64]) -> f64 {
    totals.iter().map(|total| (1.0 - total).max(0.0)).product()
}

/// The bound on [`all_miss`] that only needs the sum of the running totals.
pub fn miss_bound(sum: f64) -> f64 {
    exp(-sum)
}

/// One unit of mass in `slot`, under the harmonic kernel.
#[derive(Clone, Copy)]
pub struct Unit {
    pub slot: f64,
    pub beta: f64,
}

impl Unit {
    /// At most the true running total before `time`.
    pub fn total(self, time: f64) -> f64 {
        self.beta * log(time / self.slot).max(0.0)
    }

    /// The bound on the chance that an edge with k = 1 still waits.
    pub fn waiting(self, time: f64) -> f64 {
        miss_bound(self.total(time))
    }

    /// The area under [`waiting`](Self::waiting) after the slot.
    pub fn tail(self) -> f64 {
        self.slot / (self.beta - 1.0)
    }

    /// When the running total reaches 1.
    pub fn sure_time(self) -> f64 {
        self.slot * exp(1.0 / self.beta)
    }
}

/// The running total that [`Member::LATENCY`] gives a unit in `slot`, before `time`. It is exact at whole times.
pub fn total_within_two(slot: f64, time: f64) -> f64 {
    Member::LATENCY.beta * (1.0 - slot / time).max(0.0)
}

/// An edge of a graph, under the cubic kernel. One end has `share` of the unit in `slot`, and the other the rest.
#[derive(Clone, Copy)]
pub struct TwoEnds {
    pub slot: usize,
    pub share: f64,
}

impl TwoEnds {
    /// The sum of the ends' running totals when slot `t` begins. It grows to 2.
    pub fn total(self, t: usize) -> f64 {
        let product = |slot: usize| slot as f64 * (slot as f64 + 1.0);
        2.0 * (1.0 - product(self.slot) / product(t)).max(0.0)
    }

    /// Each end's chance of not having landed when slot `t` begins.
    pub fn misses(self, t: usize) -> [f64; 2] {
        [self.share, 1.0 - self.share].map(|share| (1.0 - share * self.total(t)).max(0.0))
    }

    pub fn waiting(self, t: usize) -> f64 {
        self.misses(t).iter().product()
    }

    /// The chances of waiting after the slot, added up.
    pub fn tail(self) -> f64 {
        // The terms fall like t⁻⁴, so what lies beyond is under a millionth of the slot.
        const REACH: usize = 100;
        (self.slot + 1..REACH * self.slot).map(|t| self.waiting(t)).sum()
    }

    pub fn tail_bound(self) -> f64 {
        self.slot as f64 / 3.0
    }
}

/// The kernel of the power family with this decay that doubles each mass in the end. It is not from the paper.
#[derive(Clone, Copy)]
pub struct Doubling {
    pub decay: f64,
}

impl Doubling {
    /// The running total of half a unit, at `time` times its slot.
    pub fn half_total(self, time: f64) -> f64 {
        (1.0 - pow(time, -self.decay)).max(0.0)
    }

    pub fn load(self) -> f64 {
        2.0 * self.decay / (self.decay + 1.0)
    }

    /// Box and tail over the box, for an edge of two halves. The decay must be above ½.
    pub fn spreading(self) -> f64 {
        2.0 * self.decay / (2.0 * self.decay - 1.0)
    }

    pub fn ratio(self) -> f64 {
        self.load() * self.spreading()
    }
}
