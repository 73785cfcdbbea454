//! The upper bound: checks that x is a schedule, and adds up its LP cost. No solver has a say here.

use super::clock::Clock;
use super::coverage::covered;
use super::{Fractional, Options};
use crate::model::{Edge, Hypergraph};
use std::ops::Range;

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
        let mut after = 0;
        let mut from = 1.0;
        while from > 0.0 {
            let Some(last) = self.read_rates(edge, after) else { return };
            let to = self.uncovered(edge.k, last - after);
            self.split(edge.k, after, Stretch { after, last, from, to }, report);
            for reader in &mut self.readers {
                reader.total += reader.rate * (last - after) as f64;
            }
            after = last;
            from = to;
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
                Some(piece) => {
                    last = last.min(piece.last);
                    reader.rate = piece.mass;
                }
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
        let Stretch { after, last, from, to } = stretch;
        let middle = usize::midpoint(after, last);
        if middle == after
            || from == to
            || stretch.at(middle as f64) - self.uncovered(k, middle - origin) <= COVERED
        {
            return report(stretch);
        }
        // If it bends once, that is where the lines through its first and its last slot meet.
        let first_fall = from - self.uncovered(k, after + 1 - origin);
        let last_fall = self.uncovered(k, last - 1 - origin) - to;
        let steep_slots = (from - to - last_fall * (last - after) as f64) / (first_fall - last_fall);
        let bend = after + (steep_slots as usize).clamp(1, last - after - 1);
        let before_bend = self.uncovered(k, bend - origin);
        let after_bend = self.uncovered(k, bend + 1 - origin);
        self.split(k, origin, Stretch { last: bend, to: before_bend, ..stretch }, report);
        report(Stretch { after: bend, last: bend + 1, from: before_bend, to: after_bend });
        if bend + 1 < last {
            self.split(k, origin, Stretch { after: bend + 1, from: after_bend, ..stretch }, report);
        }
    }
}

/// Sums by slot, to which a run of slots is added in logarithmic time. Unlike a table of differences it never
/// subtracts, so light edges survive beside heavy ones. Node i of the tree holds what nodes 2i and 2i + 1 share.
struct RunSums(Vec<f64>);

impl RunSums {
    fn new(slots: usize) -> Self {
        Self(vec![0.0; 2 * slots])
    }

    fn add(&mut self, run: Range<usize>, value: f64) {
        let mut start = run.start + self.0.len() / 2;
        let mut end = run.end + self.0.len() / 2;
        while start < end {
            self.0[start] += value * (start % 2) as f64;
            self.0[end - 1] += value * (end % 2) as f64;
            start = start.div_ceil(2);
            end /= 2;
        }
    }

    fn into_sums(mut self) -> Vec<f64> {
        for node in 2..self.0.len() {
            self.0[node] += self.0[node / 2];
        }
        self.0.split_off(self.0.len() / 2)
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
    let mut drops = RunSums::new(x.slots());
    let mut cost = 0.0;
    let mut end = 0;
    for edge in graph.edges() {
        let mut waiting = 1.0;
        walker.walk(edge, &mut |stretch @ Stretch { after, last, from, to }| {
            waiting += clock.weight(after, last) * stretch.at(clock.mean_time(after, last));
            if from > to {
                let drop = edge.weight * (from - to) / (last - after) as f64;
                drops.add(after..last, drop);
                end = end.max(last);
            }
        });
        cost += edge.weight * waiting;
    }
    let mut drops = drops.into_sums();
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
