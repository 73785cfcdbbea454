//! The dual solution that greedy builds when every k is 1, and the lower bound that it proves.

use crate::model::cost::{cover_times, power};
use crate::model::{Hypergraph, Order};

/// Both prices carry the factor p·t^(p−1), which is left out here.
pub struct GreedyDual {
    /// The price of each slot: the weight that the order covers in it.
    pub slot_prices: Vec<f64>,
    /// In each slot, the most that uncovered edges pay to any one vertex.
    pub top_offers: Vec<f64>,
    /// The objective of the dual whose slots come p + 1 times as slowly.
    pub value: f64,
    p: f64,
}

impl GreedyDual {
    pub fn new(graph: &Hypergraph, order: &Order, p: f64) -> Self {
        let times = cover_times(graph, &order.slots());
        let mut covered_in = vec![Vec::new(); times.iter().copied().max().unwrap_or(0)];
        graph.edges().iter().zip(times).for_each(|(edge, time)| covered_in[time - 1].push(edge));
        let slot_prices: Vec<f64> =
            covered_in.iter().map(|edges| edges.iter().map(|edge| edge.weight).sum()).collect();

        let (mut offers, mut top, mut top_offers) = (vec![0.0; graph.n()], 0.0, vec![0.0; covered_in.len()]);
        for (edges, top_offer) in covered_in.iter().zip(&mut top_offers).rev() {
            for (edge, &v) in edges.iter().flat_map(|edge| edge.members.iter().map(move |v| (edge, v))) {
                offers[v] += edge.weight;
                top = f64::max(top, offers[v]);
            }
            *top_offer = top;
        }
        let term = |(before, price): (usize, &f64)| {
            let (start, end) = (before as f64, before as f64 + 1.0);
            price
                * (power(end, p)
                    - p * (power(end, p + 1.0) - power(start, p + 1.0)) / ((p + 1.0) * (p + 1.0)))
        };
        Self { value: slot_prices.iter().enumerate().map(term).sum(), slot_prices, top_offers, p }
    }

    /// No vertex is ever offered more than the slot costs.
    pub fn is_feasible(&self) -> bool {
        self.top_offers.iter().zip(&self.slot_prices).all(|(offer, price)| *offer <= price * (1.0 + 1e-8))
    }

    /// No order costs less, if the solution is feasible.
    pub fn lower_bound(&self) -> f64 {
        self.value / power(self.p + 1.0, self.p)
    }
}
