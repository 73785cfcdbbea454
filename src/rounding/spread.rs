//! z = Kx in closed form. Each kernel's running total depends on x only through its mass so far
//! and one weighted sum, the moment, so any slot, also past n, is a look-up.

use super::Kernel;
use crate::lp::{Fractional, Piece};
use crate::model::cost::NEVER;

/// Lets a total that is 1 but for rounding reach α = 1.
const REACH: f64 = 1.0 - 1e-12;
/// Past this slot the series for harmonic numbers is exact to the last bit.
const LEAST_TABLE: usize = 256;
const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;

/// Σ x[t] and Σ x[t] · m(t) over some slots, where m is H(t − 1) or t(t + 1), by kernel.
#[derive(Clone, Copy, Debug, Default)]
struct Sums {
    mass: f64,
    moment: f64,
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
    harmonic_numbers: Vec<f64>,
}

impl Spread {
    pub fn new(x: &Fractional, kernel: Kernel) -> Self {
        let mut harmonic_numbers = vec![0.0];
        for t in 1..=LEAST_TABLE.max(3 * x.n()) {
            harmonic_numbers.push(harmonic_numbers[t - 1] + 1.0 / t as f64);
        }
        let mut spread = Self { kernel, rows: Vec::new(), harmonic_numbers };
        spread.rows = x.rows.iter().map(|row| spread.segments(row)).collect();
        spread
    }

    fn segments(&self, row: &[Piece]) -> Vec<Segment> {
        let mut before = Sums::default();
        let segment = |&piece: &Piece| {
            let segment = Segment { piece, before, total_before: self.total_of(before, piece.first - 1) };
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
        let sums = self.sums(v, sources.min(t));
        let time = t as f64;
        match self.kernel {
            Kernel::Harmonic { beta } => beta * sums.mass / time,
            Kernel::Cubic => 4.0 * sums.moment / (time * (time + 1.0) * (time + 2.0)),
            Kernel::Identity { beta } => beta * (sums.mass - self.sums(v, sources.min(t - 1)).mass).max(0.0),
        }
    }

    /// z[v,1] + … + z[v,t], not capped at 1.
    pub fn total(&self, v: usize, t: usize) -> f64 {
        self.total_of(self.sums(v, t), t)
    }

    /// τ(v): the first slot in which the running total reaches `alpha`, or [`NEVER`].
    pub fn landing(&self, v: usize, alpha: f64) -> usize {
        let (row, target) = (&self.rows[v], alpha * REACH);
        let next = row.partition_point(|segment| segment.total_before < target).max(1);
        let Some(segment) = row.get(next - 1) else { return NEVER };
        let reached = |t: usize| self.total_of(self.sums_within(segment, t), t) >= target;
        let mut early = segment.piece.first - 1;
        let mut late = row.get(next).map_or(segment.piece.last, |next| next.piece.first - 1);
        while next == row.len() && !reached(late) {
            if late > NEVER / 2 {
                return NEVER;
            }
            (early, late) = (late, 2 * late);
        }
        while late - early > 1 {
            let middle = early + (late - early) / 2;
            if reached(middle) { late = middle } else { early = middle }
        }
        late
    }

    fn sums(&self, v: usize, t: usize) -> Sums {
        let row = &self.rows[v];
        let begun = row.partition_point(|segment| segment.piece.first <= t);
        row[..begun].last().map_or_else(Sums::default, |segment| self.sums_within(segment, t))
    }

    fn sums_within(&self, Segment { piece, before, .. }: &Segment, t: usize) -> Sums {
        let last = piece.last.min(t);
        let moments = self.moment_sum(last) - self.moment_sum(piece.first - 1);
        Sums {
            mass: before.mass + piece.mass * piece.slots_by(last) as f64,
            moment: before.moment + piece.mass * moments,
        }
    }

    /// m(1) + … + m(t).
    fn moment_sum(&self, t: usize) -> f64 {
        let time = t as f64;
        match self.kernel {
            Kernel::Harmonic { .. } => time * (self.harmonic(t) - 1.0),
            Kernel::Cubic => time * (time + 1.0) * (time + 2.0) / 3.0,
            Kernel::Identity { .. } => 0.0,
        }
    }

    fn total_of(&self, sums: Sums, t: usize) -> f64 {
        let time = t as f64;
        match self.kernel {
            Kernel::Harmonic { beta } => beta * (self.harmonic(t) * sums.mass - sums.moment),
            Kernel::Cubic => 2.0 * (sums.mass - sums.moment / ((time + 1.0) * (time + 2.0))),
            Kernel::Identity { beta } => beta * sums.mass,
        }
    }

    fn harmonic(&self, t: usize) -> f64 {
        self.harmonic_numbers.get(t).copied().unwrap_or_else(|| {
            let (time, square) = (t as f64, t as f64 * t as f64);
            libm::log(time) + EULER_GAMMA + 0.5 / time - (1.0 - 0.1 / square) / (12.0 * square)
        })
    }
}
