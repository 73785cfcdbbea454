//! Places costs on one axis, with labels that do not collide.

use crate::drawing::sizes::GAP;
use crate::model::sorting::Sorting;

/// Room for half a label at each end of the axis.
const MARGIN: f64 = 22.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// Of the dot on the axis, and of the middle of its label.
    pub dot: f64,
    pub label: f64,
    pub is_above: bool,
}

/// `rungs` has each cost with the width of its label. A label goes below only if there is no room above.
pub fn places(rungs: &[(f64, f64)], width: f64) -> Vec<Place> {
    let costs = || rungs.iter().map(|&(cost, _)| cost).filter(|cost| cost.is_finite());
    let least = costs().fold(f64::INFINITY, f64::min);
    let span = costs().fold(least, f64::max) - least;
    let dot = |cost: f64| {
        let share = if span > 1e-9 * least { ((cost - least) / span).min(1.0) } else { 0.5 };
        MARGIN + share * (width - 2.0 * MARGIN)
    };
    let mut places: Vec<Place> =
        rungs.iter().map(|&(cost, _)| Place { dot: dot(cost), label: dot(cost), is_above: true }).collect();
    let mut order: Vec<usize> = (0..rungs.len()).collect();
    order.order_by(|&a, &b| places[a].dot.total_cmp(&places[b].dot));
    // Where the next label may begin, below the axis and above it.
    let mut free = [0.0f64; 2];
    for &index in &order {
        let half = rungs[index].1 / 2.0;
        let place = &mut places[index];
        place.is_above = free[1] <= (place.dot - half).max(free[0]);
        let side = &mut free[usize::from(place.is_above)];
        place.label = place.dot.max(*side + half);
        *side = place.label + half + GAP;
    }
    let mut end = [width; 2];
    for &index in order.iter().rev() {
        let half = rungs[index].1 / 2.0;
        let place = &mut places[index];
        let side = &mut end[usize::from(place.is_above)];
        place.label = place.label.min(*side - half);
        *side = place.label - half - GAP;
    }
    places
}
