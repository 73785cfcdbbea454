//! z = Kx in closed form. A kernel's running total depends on x only through its mass so far
//! and one weighted sum, the moment, so any slot, also past n, is a look-up.

use super::kernel::{FIRST_LEAP, Kernel, Totals};
use crate::lp::{Fractional, Piece};
use crate::model::cost::NEVER;

/// Lets a total that is 1 but for rounding reach α = 1.
const REACH: f64 = 1.0 - 1e-12;
/// The totals of this many slots per vertex are tabulated. The paper's kernels land every vertex by slot e · n.
const TABLE_PER_VERTEX: usize = 3;
/// A vertex that has not landed by this slot counts as never landing.
pub const LAST_SLOT: usize = NEVER - 1;

/// Σ x[t] and Σ x[t] · m(t) over some slots, with the kernel's m.
#[derive(Clone, Copy, Debug, Default)]
struct Sums {
    mass: f64,
    moment: f64,
}

impl Sums {
    fn total(self, totals: &Totals) -> f64 {
        totals.scale * (totals.lead * self.mass - self.moment)
    }
}

#[derive(Clone, Debug)]
struct Segment {
    piece: Piece,
    before: Sums,
    /// The running total of z in the slot before the piece.
    total_before: f64,
}

#[derive(Clone, Debug)]
pub struct Spread {
    kernel: Kernel,
    rows: Vec<Vec<Segment>>,
    /// From slot 0, and at least as far as x goes.
    table: Vec<Totals>,
}

impl Spread {
    pub fn new(x: &Fractional, kernel: Kernel) -> Self {
        let mut table = vec![Totals::default()];
        for t in 1..=FIRST_LEAP.max(TABLE_PER_VERTEX * x.n()).max(x.slots()) {
            table.push(kernel.totals(t, &table[t - 1]));
        }
        let mut spread = Self { kernel, rows: Vec::new(), table };
        spread.rows = x.rows.iter().map(|row| spread.segments(row)).collect();
        spread
    }

    fn segments(&self, row: &[Piece]) -> Vec<Segment> {
        let mut before = Sums::default();
        let segment = |&piece: &Piece| {
            let segment = Segment { piece, before, total_before: before.total(&self.table[piece.first - 1]) };
            before = self.sums_within(&segment, piece.last);
            segment
        };
        row.iter().map(segment).collect()
    }

    pub fn kernel(&self) -> Kernel {
        self.kernel
    }

    /// The last slot in which x has mass.
    pub fn slots(&self) -> usize {
        self.rows.iter().filter_map(|row| row.last()).map(|segment| segment.piece.last).max().unwrap_or(0)
    }

    /// z[v,t].
    pub fn mass(&self, v: usize, t: usize) -> f64 {
        self.mass_from(v, t, t)
    }

    /// The part of z[v,t] that comes from x in slots 1..=`sources`.
    pub fn mass_from(&self, v: usize, t: usize, sources: usize) -> f64 {
        let total = |t: usize| self.sums(v, sources.min(t)).total(&self.totals(t));
        (total(t) - total(t.saturating_sub(1))).max(0.0)
    }

    /// z[v,1] + … + z[v,t], not capped at 1.
    pub fn total(&self, v: usize, t: usize) -> f64 {
        self.sums(v, t).total(&self.totals(t))
    }

    /// The running totals of `v` after each of `slots`, which must rise.
    pub(super) fn totals_after<'a>(&'a self, v: usize, slots: &'a [usize]) -> impl Iterator<Item = f64> + 'a {
        let mut row = self.rows[v].as_slice();
        slots.iter().map(move |&t| {
            while row.get(1).is_some_and(|next| next.piece.first <= t) {
                row = &row[1..];
            }
            let begun = row.first().filter(|segment| segment.piece.first <= t);
            begun.map_or(0.0, |segment| self.sums_within(segment, t).total(&self.totals(t)))
        })
    }

    /// The first slot in which `v` has mass, or [`NEVER`].
    pub(super) fn first_slot(&self, v: usize) -> usize {
        self.rows[v].first().map_or(NEVER, |segment| segment.piece.first)
    }

    /// For each vertex, the slot by which it has landed whatever its α, or [`NEVER`].
    pub(super) fn sure_landings(&self) -> Vec<usize> {
        (0..self.rows.len()).map(|v| self.landing(v, 1.0)).collect()
    }

    /// τ(v): the first slot in which the running total reaches `alpha`, or [`NEVER`].
    pub fn landing(&self, v: usize, alpha: f64) -> usize {
        let row = &self.rows[v];
        let target = alpha * REACH;
        let next = row.partition_point(|segment| segment.total_before < target).max(1);
        let Some(segment) = row.get(next - 1) else { return NEVER };
        let reached = |t: usize| self.sums_within(segment, t).total(&self.totals(t)) >= target;
        let mut early = segment.piece.first - 1;
        let mut late = row.get(next).map_or(segment.piece.last, |next| next.piece.first - 1);
        while next == row.len() && !reached(late) {
            if late == LAST_SLOT {
                return NEVER;
            }
            early = late;
            late = late.saturating_mul(2).min(LAST_SLOT);
        }
        // Halving without a branch, which could not be predicted.
        let mut slots = late - early;
        while slots > 1 {
            let half = slots / 2;
            early = std::hint::select_unpredictable(reached(early + half), early, early + half);
            slots -= half;
        }
        early + 1
    }

    fn sums(&self, v: usize, t: usize) -> Sums {
        let row = &self.rows[v];
        let begun = row.partition_point(|segment| segment.piece.first <= t);
        row[..begun].last().map_or_else(Sums::default, |segment| self.sums_within(segment, t))
    }

    #[inline]
    fn sums_within(&self, Segment { piece, before, .. }: &Segment, t: usize) -> Sums {
        let last = piece.last.min(t);
        let moments = self.table[last].moment_sum - self.table[piece.first - 1].moment_sum;
        Sums {
            mass: before.mass + piece.mass * piece.slots_by(last) as f64,
            moment: before.moment + piece.mass * moments,
        }
    }

    #[inline]
    fn totals(&self, t: usize) -> Totals {
        self.table.get(t).copied().unwrap_or_else(|| self.late_totals(t))
    }

    #[cold]
    fn late_totals(&self, t: usize) -> Totals {
        self.kernel.totals(t, &self.table[self.table.len() - 1])
    }
}
