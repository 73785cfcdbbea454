//! Cover times and the cost Σ w · (cover time)^p. Slots count from 1.

use super::Hypergraph;
use serde::{Deserialize, Serialize};

/// The slot of a vertex that is never placed, and the cover time of an edge that is never covered.
pub const NEVER: usize = u32::MAX as usize;

/// t^p, the same to the last bit on every platform.
pub fn power(t: f64, p: f64) -> f64 {
    if p == 1.0 { t } else { libm::pow(t, p) }
}

/// The slot of each of `n` vertices. Those that `order` leaves out get [`NEVER`].
pub fn slots_of(order: &[usize], n: usize) -> Vec<usize> {
    let mut slots = vec![NEVER; n];
    for (index, &v) in order.iter().enumerate() {
        slots[v] = index + 1;
    }
    slots
}

/// The slot of each edge's k-th member. Vertices may share a slot.
pub fn cover_times(graph: &Hypergraph, slots: &[usize]) -> Vec<usize> {
    let mut scratch = Vec::new();
    let times = graph.edges().iter().map(|edge| {
        let member_slots = edge.members.iter().map(|&v| slots[v]);
        if edge.k == 1 {
            return member_slots.min().unwrap_or(NEVER);
        }
        scratch.clear();
        scratch.extend(member_slots);
        *scratch.select_nth_unstable(edge.k - 1).1
    });
    times.collect()
}

/// The cost of a schedule; infinite if an edge is never covered.
pub fn cost_of_slots(graph: &Hypergraph, slots: &[usize], p: f64) -> f64 {
    let charge = |time: usize| if time == NEVER { f64::INFINITY } else { power(time as f64, p) };
    let times = cover_times(graph, slots);
    graph.edges().iter().zip(times).fold(0.0, |sum, (edge, time)| sum + edge.weight * charge(time))
}

/// The weight still uncovered after 0, 1, 2, … slots, as long as there is any, for `most` slots at most.
pub fn uncovered_curve(graph: &Hypergraph, times: &[usize], most: usize) -> Vec<f64> {
    let mut curve = vec![0.0; times.iter().copied().max().unwrap_or(0).min(most)];
    for (edge, &time) in graph.edges().iter().zip(times) {
        if let Some(last) = curve.get_mut(time.min(most).wrapping_sub(1)) {
            *last += edge.weight;
        }
    }
    for t in (1..curve.len()).rev() {
        curve[t - 1] += curve[t];
    }
    curve
}

/// The average percentage of faults detected, where that is defined: every k and weight is 1, and p = 1.
pub fn apfd(graph: &Hypergraph, cost: f64, p: f64) -> Option<f64> {
    let tests = graph.n() as f64;
    let faults = graph.edges().len() as f64;
    let plain = graph.edges().iter().all(|edge| edge.k == 1 && edge.weight == 1.0);
    (plain && p == 1.0 && faults > 0.0).then(|| 1.0 - cost / (tests * faults) + 0.5 / tests)
}

/// Every vertex once, with what that costs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub vertices: Vec<usize>,
    pub cost: f64,
}

impl Order {
    pub fn new(graph: &Hypergraph, vertices: Vec<usize>, p: f64) -> Self {
        let cost = cost_of_slots(graph, &slots_of(&vertices, graph.n()), p);
        Self { vertices, cost }
    }

    /// The slot in which it covers its last edge.
    pub fn finish(&self, graph: &Hypergraph) -> usize {
        cover_times(graph, &self.slots()).into_iter().max().unwrap_or(0)
    }

    pub fn slots(&self) -> Vec<usize> {
        slots_of(&self.vertices, self.vertices.len())
    }
}
