//! The upper bound: checks that x is a schedule, and adds up its LP cost. No solver has a say here.

use super::clock::Clock;
use super::coverage::covered;
use super::{Fractional, Options};
use crate::model::{Edge, Hypergraph};

/// An uncovered fraction below this is rounding noise.
const COVERED: f64 = 1e-11;
/// How far a sum of masses may miss 1.
const FULL: f64 = 1e-7;

/// Slots `after` < t ≤ `last`, over which an edge's uncovered fraction falls evenly from `from` to `to`.
#[derive(Clone, Copy)]
struct Stretch {
    after: usize,
    last: usize,
    from: f64,
    to: f64,
}

impl Stretch {
    fn at(&self, t: f64) -> f64 {
        self.from + (self.to - self.from) * (t - self.after as f64) / (self.last - self.after) as f64
    }
}

/// A member's place in its row of x.
#[derive(Clone, Copy, Default)]
struct Reader {
    piece: usize,
    total: f64,
    rate: f64,
}

/// Follows one edge after another through x.
struct Walker<'a> {
    x: &'a Fractional,
    knapsack_cover: bool,
    readers: Vec<Reader>,
    totals: Vec<f64>,
}

impl<'a> Walker<'a> {
    fn new(x: &'a Fractional, knapsack_cover: bool) -> Self {
        Self { x, knapsack_cover, readers: Vec::new(), totals: Vec::new() }
    }

    /// Reports stretches in slot order until the edge is covered.
    fn walk(&mut self, edge: &Edge, report: &mut impl FnMut(Stretch)) {
        self.readers.clear();
        self.readers.resize(edge.members.len(), Reader::default());
        let (mut after, mut from) = (0, 1.0);
        while from > 0.0 {
            let Some(last) = self.read_rates(edge, after) else { return };
            let to = self.uncovered(edge.k, last - after);
            self.split(edge.k, after, Stretch { after, last, from, to }, report);
            for reader in &mut self.readers {
                reader.total += reader.rate * (last - after) as f64;
            }
            (after, from) = (last, to);
        }
    }

    /// Sets each member's rate in the slot after `after`, and returns the last slot with those rates.
    fn read_rates(&mut self, edge: &Edge, after: usize) -> Option<usize> {
        let mut last = usize::MAX;
        for (reader, &v) in self.readers.iter_mut().zip(&edge.members) {
            let row = &self.x.rows[v];
            reader.piece += usize::from(row.get(reader.piece).is_some_and(|piece| piece.last <= after));
            reader.rate = 0.0;
            match row.get(reader.piece) {
                Some(piece) if piece.first > after + 1 => last = last.min(piece.first - 1),
                Some(piece) => (last, reader.rate) = (last.min(piece.last), piece.mass),
                None => {}
            }
        }
        (last < usize::MAX).then_some(last)
    }

    fn uncovered(&mut self, k: usize, elapsed: usize) -> f64 {
        self.totals.clear();
        self.totals.extend(self.readers.iter().map(|reader| reader.total + reader.rate * elapsed as f64));
        let uncovered = 1.0 - covered(&mut self.totals, k, self.knapsack_cover).0;
        if uncovered < COVERED { 0.0 } else { uncovered }
    }

    /// At constant rates the uncovered fraction is convex, so a midpoint on the chord proves it straight.
    fn split(&mut self, k: usize, origin: usize, stretch: Stretch, report: &mut impl FnMut(Stretch)) {
        let middle = usize::midpoint(stretch.after, stretch.last);
        if middle > stretch.after && stretch.from != stretch.to {
            let value = self.uncovered(k, middle - origin);
            if stretch.at(middle as f64) - value > COVERED {
                self.split(k, origin, Stretch { last: middle, to: value, ..stretch }, report);
                return self.split(k, origin, Stretch { after: middle, from: value, ..stretch }, report);
            }
        }
        report(stretch);
    }
}

/// Whether every slot up to the last is exactly full, and every vertex has mass from 1 to `cap`.
pub fn is_complete(x: &Fractional, cap: f64) -> bool {
    let slots = x.slots();
    let mut changes = vec![0.0; slots + 2];
    for (v, row) in x.rows.iter().enumerate() {
        let mut previous = 0;
        for piece in row {
            if !(piece.first > previous && piece.last >= piece.first && piece.mass > 0.0) {
                return false;
            }
            changes[piece.first] += piece.mass;
            changes[piece.last + 1] -= piece.mass;
            previous = piece.last;
        }
        if !(1.0 - FULL..=cap + FULL).contains(&x.total(v, slots)) {
            return false;
        }
    }
    let mut load = 0.0;
    (1..=slots).all(|t| {
        load += changes[t];
        // Only without knapsack cover can the total mass be fractional.
        load <= 1.0 + FULL && (load >= 1.0 - FULL || (t == slots && cap > 1.0))
    })
}

/// The LP cost of a completed x, and the weight it leaves uncovered after 0, 1, 2, … slots.
pub fn evaluate(graph: &Hypergraph, x: &Fractional, options: &Options) -> (f64, Vec<f64>) {
    let clock = Clock::new(options.p, graph.n(), x.slots());
    let mut walker = Walker::new(x, options.knapsack_cover);
    let mut drops = vec![0.0; x.slots() + 1];
    let (mut cost, mut end) = (0.0, 0);
    for edge in graph.edges() {
        let mut waiting = 1.0;
        walker.walk(edge, &mut |stretch @ Stretch { after, last, from, to }| {
            waiting += clock.weight(after, last) * stretch.at(clock.mean_time(after, last));
            if from > to {
                let drop = edge.weight * (from - to) / (last - after) as f64;
                drops[after..last].iter_mut().for_each(|sum| *sum += drop);
                end = end.max(last);
            }
        });
        cost += edge.weight * waiting;
    }
    drops.truncate(end);
    for t in (1..end).rev() {
        drops[t - 1] += drops[t];
    }
    drops.truncate(graph.n());
    (cost, drops)
}

/// The fraction of `edge` that a completed x leaves uncovered after 0, 1, 2, … slots, as long as there is any.
pub fn edge_curve(edge: &Edge, x: &Fractional, knapsack_cover: bool) -> Vec<f64> {
    let mut curve = vec![1.0];
    Walker::new(x, knapsack_cover).walk(edge, &mut |stretch| {
        let values = (stretch.after + 1..=stretch.last).map(|t| stretch.at(t as f64));
        curve.extend(values.filter(|&uncovered| uncovered >= COVERED / 2.0));
    });
    if !knapsack_cover {
        curve.truncate(x.n());
    }
    curve
}
