//! The one rule by which slots and ties are chosen.

/// Expected costs this close, as a share, differ only by rounding. The earliest of them is taken.
const SAME_COST: f64 = 1e-13;

/// The place of the first of the least `costs`, which are parts of an expected cost of `scale`.
pub fn cheapest(costs: &[f64], scale: f64) -> usize {
    let least = costs.iter().copied().fold(f64::INFINITY, f64::min);
    costs.iter().position(|&cost| cost <= least + SAME_COST * scale).unwrap_or(0)
}
