//! The optimum when every k is 1, by a search over sets of vertices, one size after another.
//!
//! A vertex's gain is the weight that it newly covers. In an optimal order gains never rise, or else swapping two
//! neighbours would save. That rules most next vertices out, and bounds how fast the rest can be covered.

use crate::model::cost::power;
use crate::model::{Hypergraph, Order};

/// A set is one word.
pub const MAX_VERTICES: usize = 64;
/// The search gives up after looking at about this many members and gains. More proves more optima, and makes every
/// instance that it cannot prove wait longer.
const BUDGET: usize = 15_000_000;
/// Sorting and storing a set takes as long as this many looks.
const WORK_PER_SET: usize = 60;
/// Costs and gains this close, as a share of the cost to beat, differ only by rounding.
const NOISE: f64 = 1e-12;

/// The cheapest known start of an order that places `set`.
#[derive(Clone, Copy)]
struct Prefix {
    set: u64,
    cost: f64,
    last_gain: f64,
    last: usize,
    /// Where the start without `last` is in the layer before.
    parent: usize,
}

struct Search<'a> {
    graph: &'a Hypergraph,
    masks: Vec<u64>,
    /// What a unit of weight pays for the slot after 0, 1, 2, … vertices.
    waits: Vec<f64>,
    noise: f64,
    /// Only cheaper orders are of interest.
    to_beat: f64,
    work: usize,
    /// For the set at hand: each gain that is not 0, with its vertex, the greatest first.
    gains: Vec<(f64, usize)>,
}

pub fn suits(graph: &Hypergraph) -> bool {
    graph.n() <= MAX_VERTICES && graph.every_k_is_one()
}

/// An optimal order, or `None` if the budget runs out. The better `known` is, the further that goes. `graph` must suit.
pub fn optimum(graph: &Hypergraph, known: &Order, p: f64) -> Option<Order> {
    let mut search = Search {
        graph,
        masks: graph.edges().iter().map(|edge| edge.members.iter().map(|v| 1_u64 << v).sum()).collect(),
        waits: (0..=graph.n()).map(|t| power(t as f64 + 1.0, p) - power(t as f64, p)).collect(),
        noise: known.cost * NOISE,
        to_beat: known.cost * (1.0 - NOISE),
        work: 0,
        gains: Vec::new(),
    };
    let mut best = known.clone();
    let mut layers = vec![vec![Prefix { set: 0, cost: 0.0, last_gain: f64::INFINITY, last: 0, parent: 0 }]];
    while let Some(layer) = layers.last().filter(|layer| !layer.is_empty()) {
        let mut next = Vec::new();
        for (index, prefix) in layer.iter().enumerate() {
            let uncovered = search.look_at(prefix.set);
            if uncovered > 0.0 {
                search.extend(prefix, index, uncovered, &mut next);
            } else if prefix.cost < search.to_beat {
                search.to_beat = prefix.cost;
                best = Order::new(graph, completed(&layers, index, graph.n()), p);
            }
            if search.work > BUDGET {
                return None;
            }
        }
        next.sort_unstable_by_key(|prefix| (prefix.set, prefix.cost.to_bits(), prefix.parent));
        next.dedup_by_key(|prefix| prefix.set);
        layers.push(next);
    }
    Some(best)
}

impl Search<'_> {
    /// Works out the gains after `set`, and returns the weight that it leaves uncovered.
    fn look_at(&mut self, set: u64) -> f64 {
        let mut gains = [0.0; MAX_VERTICES];
        let mut uncovered = 0.0;
        for (edge, _) in self.graph.edges().iter().zip(&self.masks).filter(|&(_, mask)| mask & set == 0) {
            uncovered += edge.weight;
            self.work += edge.members.len();
            for &v in &edge.members {
                gains[v] += edge.weight;
            }
        }
        self.gains.clear();
        self.gains.extend(gains.into_iter().zip(0..self.graph.n()).filter(|&(gain, _)| gain > 0.0));
        self.gains.sort_unstable_by_key(|&(gain, v)| (!gain.to_bits(), v));
        self.work += self.masks.len() + WORK_PER_SET;
        uncovered
    }

    /// Adds to `next` each way to go on from `prefix` that might beat the best order.
    fn extend(&mut self, prefix: &Prefix, index: usize, uncovered: f64, next: &mut Vec<Prefix>) {
        let placed = prefix.set.count_ones() as usize;
        let cost = prefix.cost + uncovered * self.waits[placed];
        for (rank, &(gain, v)) in self.gains.iter().enumerate() {
            if gain > prefix.last_gain + self.noise {
                continue;
            }
            // No later vertex gains more than v does, or than it would now.
            let mut left = uncovered - gain;
            let mut bound = cost;
            let others = self.gains[..rank].iter().chain(&self.gains[rank + 1..]);
            for (&(other, _), wait) in others.zip(&self.waits[placed + 1..]) {
                if left <= self.noise {
                    break;
                }
                bound += (left - self.noise) * wait;
                left -= other.min(gain + self.noise);
                self.work += 1;
            }
            if bound + self.noise >= self.to_beat {
                // A smaller gain would only raise the bound.
                break;
            }
            next.push(Prefix { set: prefix.set | 1 << v, cost, last_gain: gain, last: v, parent: index });
            self.work += WORK_PER_SET;
        }
    }
}

/// The start at `index` of the last layer, and then the vertices that it leaves out.
fn completed(layers: &[Vec<Prefix>], mut index: usize, n: usize) -> Vec<usize> {
    let set = layers[layers.len() - 1][index].set;
    let mut order = Vec::with_capacity(n);
    for layer in layers[1..].iter().rev() {
        order.push(layer[index].last);
        index = layer[index].parent;
    }
    order.reverse();
    order.extend((0..n).filter(|v| set >> v & 1 == 0));
    order
}
