//! The dual solution that greedy builds when every k is 1, and the lower bound that it proves.
//!
//! Each waiting edge offers its weight to its members, and a slot's price is the weight that greedy covers in it.
//! The dual earns the offers, which add up to greedy's cost, and pays the prices as rent for the room in the slots.
//! Its LP has a slow clock: room for `speed` · t vertices by time t.

use crate::model::cost::{cover_times, power};
use crate::model::{Hypergraph, Order};

/// An offer above a price by this share of it differs only by rounding.
const NOISE: f64 = 1e-8;

/// Offers and prices both carry the factor p·t^(p−1), which is left out here.
pub struct GreedyDual {
    pub slot_prices: Vec<f64>,
    /// In each slot, the most that waiting edges offer to any one vertex.
    top_offers: Vec<f64>,
    p: f64,
}

impl GreedyDual {
    pub fn new(graph: &Hypergraph, order: &Order, p: f64) -> Self {
        let times = cover_times(graph, &order.slots());
        let mut covered_in = vec![Vec::new(); times.iter().copied().max().unwrap_or(0)];
        for (edge, time) in graph.edges().iter().zip(times) {
            covered_in[time - 1].push(edge);
        }
        let slot_prices = covered_in.iter().map(|edges| edges.iter().map(|edge| edge.weight).sum()).collect();

        let mut offers = vec![0.0; graph.n()];
        let mut top = 0.0;
        let mut top_offers = vec![0.0; covered_in.len()];
        for (edges, top_offer) in covered_in.iter().zip(&mut top_offers).rev() {
            for (edge, &v) in edges.iter().flat_map(|edge| edge.members.iter().map(move |v| (edge, v))) {
                offers[v] += edge.weight;
                top = f64::max(top, offers[v]);
            }
            *top_offer = top;
        }
        Self { slot_prices, top_offers, p }
    }

    /// No vertex is ever offered more than the slot costs.
    pub fn is_feasible(&self) -> bool {
        self.top_offers.iter().zip(&self.slot_prices).all(|(offer, price)| *offer <= price * (1.0 + NOISE))
    }

    /// What the dual keeps of each unit of weight that is covered in slot `t`.
    pub fn kept(&self, t: usize, speed: f64) -> f64 {
        let end = t as f64;
        let rent = self.p * (power(end, self.p + 1.0) - power(end - 1.0, self.p + 1.0)) / (self.p + 1.0);
        power(end, self.p) - speed * rent
    }

    pub fn value(&self, speed: f64) -> f64 {
        (1..).zip(&self.slot_prices).map(|(t, price)| price * self.kept(t, speed)).sum()
    }

    /// No order costs less, if the solution is feasible. The theorem takes the speed 1/(p + 1).
    pub fn lower_bound(&self, speed: f64) -> f64 {
        self.value(speed) * power(speed, self.p)
    }
}
