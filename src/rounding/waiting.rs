//! The chance that an edge is still waiting, integrated over cells. Within a cell it is a polynomial, which
//! Gauss–Legendre integrates exactly.

use super::landings::{LANES, Landings};
use crate::model::Edge;
use crate::model::quadrature::gauss_legendre;
use std::array::from_fn;

type Lanes = [f64; LANES];

/// Means over each of `LANES` cells, with N the number of members that have landed.
#[derive(Default)]
pub struct Waiting {
    /// Pr[N < k].
    pub uncovered: Lanes,
    /// Pr[N = k − 1].
    pub one_short: Lanes,
    /// Pr[N = k − 1] times the share of the cell that has passed.
    pub one_short_late: Lanes,
    /// How many of the members are expected in the cell.
    pub arrivals: Lanes,
}

/// A member's F at the start of each cell, and its rise within it.
struct Ramp {
    start: Lanes,
    rise: Lanes,
}

/// Scratch space, and the quadrature rules met so far.
#[derive(Default)]
pub struct Integrator {
    rules: Vec<Vec<(f64, f64)>>,
    ramps: Vec<Ramp>,
    counts: Vec<Lanes>,
}

/// At most how many multiplications one cell of `edge` takes.
pub fn work_per_cell(edge: &Edge) -> f64 {
    let size = edge.members.len();
    let counts = edge.k.min(size - edge.k + 2);
    nodes_for(size) as f64 * size as f64 * (counts + 1) as f64
}

/// Enough for a polynomial of degree `members` + 1.
fn nodes_for(members: usize) -> usize {
    members.div_ceil(2) + 1
}

impl Integrator {
    /// For the cells from `cell` on, and the members but `without`. `None` if k of them have landed by then for sure.
    pub fn integrate(
        &mut self,
        landings: &Landings,
        edge: &Edge,
        without: Option<usize>,
        cell: usize,
    ) -> Option<Waiting> {
        let mut waiting = Waiting::default();
        let mut need = edge.k;
        self.ramps.clear();
        for row in edge.members.iter().filter(|&&v| Some(v) != without).map(|&v| &landings.rows[v]) {
            if row.span.end <= cell {
                need -= 1;
                if need == 0 {
                    return None;
                }
            } else if row.span.start < cell + LANES {
                let window = row.window(cell);
                let rise: Lanes = from_fn(|i| window[i + 1] - window[i]);
                add(&mut waiting.arrivals, &rise, 1.0);
                self.ramps.push(Ramp { start: from_fn(|i| window[i]), rise });
            }
        }
        if need > self.ramps.len() + 1 {
            waiting.uncovered = [1.0; LANES];
            return Some(waiting);
        }
        let nodes = nodes_for(self.ramps.len());
        if self.rules.len() <= nodes {
            self.rules.resize(nodes + 1, Vec::new());
        }
        if self.rules[nodes].is_empty() {
            self.rules[nodes] = gauss_legendre(nodes);
        }
        for &(within, weight) in &self.rules[nodes] {
            let (uncovered, one_short) = chances(&self.ramps, need, within, &mut self.counts);
            add(&mut waiting.uncovered, &uncovered, weight);
            add(&mut waiting.one_short, &one_short, weight);
            add(&mut waiting.one_short_late, &one_short, weight * within);
        }
        Some(waiting)
    }
}

/// Pr[N < `need`] and Pr[N = `need` − 1], a share `within` through each cell.
#[inline]
fn chances(ramps: &[Ramp], need: usize, within: f64, counts: &mut Vec<Lanes>) -> (Lanes, Lanes) {
    let landed = |ramp: &Ramp| -> Lanes { from_fn(|i| ramp.start[i] + ramp.rise[i] * within) };
    if need == 1 {
        let none =
            ramps.iter().map(landed).fold([1.0; LANES], |none, one| from_fn(|i| none[i] * (1.0 - one[i])));
        return (none, none);
    }
    // Count whichever is fewer when the edge is one short: the members that have landed, or those that have not.
    let missing = ramps.len() + 1 - need;
    if need <= missing + 1 {
        distribution(ramps.iter().map(landed), need, counts);
        (total(counts), counts[need - 1])
    } else {
        distribution(ramps.iter().map(|ramp| landed(ramp).map(|chance| 1.0 - chance)), missing + 1, counts);
        (total(&counts[..missing]).map(|covered| 1.0 - covered), counts[missing])
    }
}

/// The chances that exactly 0, 1, …, `size` − 1 of these independent events happen.
#[inline]
fn distribution(events: impl Iterator<Item = Lanes>, size: usize, counts: &mut Vec<Lanes>) {
    counts.clear();
    counts.resize(size, [0.0; LANES]);
    counts[0] = [1.0; LANES];
    for chance in events {
        let mut below = [0.0; LANES];
        for count in counts.iter_mut() {
            let before = *count;
            *count = from_fn(|i| before[i] + (below[i] - before[i]) * chance[i]);
            below = before;
        }
    }
}

#[inline]
fn total(counts: &[Lanes]) -> Lanes {
    counts.iter().fold([0.0; LANES], |sum, count| from_fn(|i| sum[i] + count[i]))
}

#[inline]
fn add(sum: &mut Lanes, terms: &Lanes, factor: f64) {
    *sum = from_fn(|i| sum[i] + terms[i] * factor);
}
