//! Turns running totals into a completed x, by serving their increments in order at unit rate.

use super::{Fractional, Piece};

/// Increments below this are rounding noise, and times this close to a whole slot are whole.
const NOISE: f64 = 1e-9;
/// A vertex that lacks no more than this is whole but for rounding, and gets no filler.
const WHOLE: f64 = 1e-13;

pub struct Server {
    rows: Vec<Vec<Piece>>,
    served: Vec<f64>,
    time: f64,
    cap: f64,
}

impl Server {
    pub fn new(n: usize, cap: f64) -> Self {
        Self { rows: vec![Vec::new(); n], served: vec![0.0; n], time: 0.0, cap }
    }

    pub fn served(&self) -> &[f64] {
        &self.served
    }

    /// Raises all vertices to their `totals` side by side, so that they arrive together.
    pub fn raise(&mut self, totals: impl Iterator<Item = f64>) {
        let increments = totals.zip(&self.served).map(|(total, served)| total.min(self.cap) - served);
        let batch: Vec<_> = increments.enumerate().filter(|&(_, mass)| mass > NOISE).collect();
        self.serve(&batch, false);
    }

    /// Tops every vertex up to mass 1, one after another in `order`.
    pub fn fill(mut self, order: &[usize]) -> Fractional {
        for &v in order {
            let missing = 1.0 - self.served[v];
            if missing > WHOLE {
                self.serve(&[(v, missing)], true);
            }
        }
        Fractional { rows: self.rows }
    }

    fn serve(&mut self, batch: &[(usize, f64)], is_filler: bool) {
        let total: f64 = batch.iter().map(|&(_, mass)| mass).sum();
        let start = self.time;
        let mut end = start + total;
        if (end - end.round()).abs() < NOISE && end.round() > start {
            end = end.round();
        }
        // A batch too short to move the clock still has to deliver its mass.
        let parts = if end > start { slot_runs(start, end) } else { vec![(start.ceil().max(1.0), 1.0, 1.0)] };
        for &(v, mass) in batch {
            for &(first, slots, share) in &parts {
                let first = first as usize;
                let mass = mass * share / slots;
                let filler = if is_filler { mass } else { 0.0 };
                append(&mut self.rows[v], Piece { first, last: first + slots as usize - 1, mass, filler });
            }
            self.served[v] += mass;
        }
        self.time = end;
    }
}

/// Cuts a span of time into a part of a slot, whole slots and another part: (first slot, slots, share of the span).
fn slot_runs(start: f64, end: f64) -> Vec<(f64, f64, f64)> {
    let whole_from = start.ceil().min(end);
    let cuts = [start, whole_from, end.floor().max(whole_from), end];
    let spans = cuts.windows(2).filter(|span| span[1] > span[0]);
    let run = |span: &[f64]| {
        (span[0].floor() + 1.0, span[1].ceil() - span[0].floor(), (span[1] - span[0]) / (end - start))
    };
    spans.map(run).collect()
}

/// A piece that shares a slot with the one before it is a single slot, and that slot ends the earlier one.
fn append(row: &mut Vec<Piece>, mut piece: Piece) {
    if let Some(previous) = row.last_mut().filter(|previous| previous.last == piece.first) {
        piece.mass += previous.mass;
        piece.filler += previous.filler;
        previous.last -= 1;
        if previous.last < previous.first {
            row.pop();
        }
    }
    row.push(piece);
}
