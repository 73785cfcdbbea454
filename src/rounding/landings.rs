//! When each vertex lands, as a table. F_v, the running total of z capped at 1 and linear within each slot, is the
//! distribution of τ(v) plus the tie key.
//!
//! Time is cut into cells, counted from 0. A cell is one slot, with two exceptions that lose nothing:
//! - Long after x has ended, all running totals are linear in one function of t. So the slots between two vertices'
//!   sure landings form one cell, and a kernel that lands vertices very late, or never, needs few.
//! - The last cell holds everything after the horizon. Vertices that never land go there in random order.

use super::spread::{LAST_SLOT, Spread};
use crate::model::Hypergraph;
use crate::model::cost::{NEVER, cover_times};
use crate::model::sorting::Sorting;
use std::ops::Range;

/// Cells are worked on this many at a time, which lets the compiler use vector instructions.
pub const LANES: usize = 8;
/// A cell is one slot up to this multiple of x's length, by when the proved kernels have landed every vertex.
const SINGLE_SLOTS: usize = 3;
/// A little more than the rounding in a running total.
const JUST_ABOVE: f64 = 1e-11;

/// How time is cut, and where each vertex can land. This is cheap, and tells how dear the table would be.
pub struct Cells {
    /// Cell c holds the slots `ends[c]` < t ≤ `ends[c + 1]`.
    ends: Vec<usize>,
    /// For each vertex, the cells from its first chance to its sure landing.
    pub spans: Vec<Range<usize>>,
    /// For each edge, the cell after the one in which it is covered for sure.
    pub covered: Vec<usize>,
}

impl Cells {
    /// Up to the slot in which the last edge is covered for sure. Later slots make no difference to the cost.
    pub fn until_covered(graph: &Hypergraph, z: &Spread) -> Self {
        let sure = z.sure_landings();
        let horizon = cover_times(graph, &sure).into_iter().max().unwrap_or(0);
        Self::new(graph, z, &sure, horizon)
    }

    /// Up to the slot in which the last vertex has landed for sure.
    pub fn until_landed(graph: &Hypergraph, z: &Spread) -> Self {
        let sure = z.sure_landings();
        Self::new(graph, z, &sure, sure.iter().copied().max().unwrap_or(0))
    }

    fn new(graph: &Hypergraph, z: &Spread, sure: &[usize], horizon: usize) -> Self {
        let horizon = horizon.min(if z.kernel().has_tail() { LAST_SLOT } else { z.slots() });
        let singles = horizon.min(SINGLE_SLOTS * z.slots());
        let mut ends: Vec<usize> = (0..=singles).collect();
        for &slot in sure.iter().filter(|&&slot| singles < slot && slot <= horizon) {
            ends.extend([slot - 1, slot]);
        }
        ends.extend([horizon, NEVER]);
        ends.order();
        ends.dedup();
        let cell_of = |slot: usize| ends.partition_point(|&end| end < slot) - 1;
        let spans: Vec<_> = (0..sure.len()).map(|v| cell_of(z.first_slot(v))..cell_of(sure[v]) + 1).collect();
        let landed: Vec<usize> = spans.iter().map(|span| span.end).collect();
        Self { covered: cover_times(graph, &landed), ends, spans }
    }

    pub fn count(&self) -> usize {
        self.ends.len() - 1
    }

    /// How many values the table of landings holds.
    pub fn table_size(&self) -> f64 {
        self.spans.iter().map(|span| span.len() as f64).sum()
    }

    /// The first slot of `cell` in which `v` can land, or [`NEVER`].
    pub fn slot(&self, z: &Spread, v: usize, cell: usize) -> usize {
        let first = self.ends[cell] + 1;
        if cell + 1 < self.count() {
            return first;
        }
        z.landing(v, (z.total(v, first - 1) + JUST_ABOVE).min(1.0)).max(first)
    }
}

/// F_v at the borders of the cells.
pub struct Row {
    /// F_v is 0 up to the start of these cells, and 1 from their end.
    pub span: Range<usize>,
    /// Padded on both sides, so that any window that meets the span can be read at once.
    values: Vec<f64>,
}

impl Row {
    /// `inner` gives F_v at the borders strictly inside `span`.
    fn new(span: Range<usize>, inner: impl Iterator<Item = f64>) -> Self {
        let mut values = Vec::with_capacity(span.len() + 2 * LANES);
        values.extend([0.0; LANES]);
        let mut highest = 0.0;
        values.extend(inner.map(|total| {
            highest = total.clamp(highest, 1.0);
            highest
        }));
        values.extend([1.0; LANES]);
        Self { span, values }
    }

    /// F_v at the start of `cell` and of the next `LANES` cells. One of the first `LANES` must be in the span.
    pub fn window(&self, cell: usize) -> &[f64] {
        &self.values[cell + LANES - 1 - self.span.start..][..=LANES]
    }

    /// F_v at the start of `cell`, and the chance of landing in it, for a cell in the span.
    pub fn at(&self, cell: usize) -> (f64, f64) {
        let window = self.window(cell);
        (window[0], window[1] - window[0])
    }
}

pub struct Landings {
    pub rows: Vec<Row>,
    /// How many vertices are expected in each cell. Padded like a row.
    pub loads: Vec<f64>,
}

impl Landings {
    pub fn new(z: &Spread, cells: &Cells) -> Self {
        let mut loads = vec![0.0; cells.count() + LANES];
        let mut rows = Vec::with_capacity(cells.spans.len());
        for (v, span) in cells.spans.iter().enumerate() {
            let row = Row::new(span.clone(), z.totals_after(v, &cells.ends[span.start + 1..span.end]));
            for cell in span.clone() {
                loads[cell] += row.at(cell).1;
            }
            rows.push(row);
        }
        Self { rows, loads }
    }

    /// Makes `v` land in `cell` for sure. Its tie key stays random.
    pub fn fix(&mut self, v: usize, cell: usize) {
        let before = std::mem::replace(&mut self.rows[v], Row::new(cell..cell + 1, std::iter::empty()));
        for left in before.span.clone() {
            self.loads[left] -= before.at(left).1;
        }
        self.loads[cell] += 1.0;
    }
}
