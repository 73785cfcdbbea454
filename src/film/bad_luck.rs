//! The made-up edge that opens stage 3. Most instances are too kind to show why x is spread.

use crate::model::Kind;
use crate::rounding::Kernel;

/// The members have the rest of their mass from this slot on.
pub const LATE_SLOT: usize = 100;
/// The members of the edge, unless the instance is a graph. With four, a trail takes several slots to add up to 1.
const MEMBERS: usize = 4;

/// An edge that needs one member. Its members share slot 1 equally, so the LP counts it as covered at once.
#[derive(Clone, Copy)]
pub struct BadLuck {
    pub members: usize,
}

impl BadLuck {
    pub fn new(kind: Kind) -> Self {
        Self { members: if kind == Kind::Msvc { 2 } else { MEMBERS } }
    }

    /// What each member has in `slot`, which is before [`LATE_SLOT`].
    pub fn mass(self, kernel: Kernel, slot: usize) -> f64 {
        kernel.entry(slot, 1) / self.members as f64
    }

    /// The chance that no member has landed by the end of `slot`.
    pub fn still_waits(self, kernel: Kernel, slot: usize) -> f64 {
        let total: f64 = (1..=slot).map(|t| self.mass(kernel, t)).sum();
        libm::pow((1.0 - total).max(0.0), self.members as f64)
    }
}
