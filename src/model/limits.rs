//! The largest input that is accepted. Readers check these before they allocate.

use std::ops::RangeInclusive;

pub const MAX_VERTICES: usize = 25_000;
pub const MAX_INCIDENCES: usize = 600_000;
pub const MAX_FILE_BYTES: usize = 25_000_000;
/// Wide enough for any data, narrow enough that sums and ratios of weights stay finite.
pub const WEIGHTS: RangeInclusive<f64> = 1e-30..=1e30;
