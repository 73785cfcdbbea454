//! Many draws of the rounding.

use super::{Dice, Spread};
use crate::model::cost::power;
use crate::model::random::{Random, key_of};
use crate::model::{Hypergraph, Order};
use serde::{Deserialize, Serialize};

/// The costs of σ over many draws.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    pub costs: Vec<f64>,
}

impl Sample {
    /// Draws `count` times, and also returns the `keep` cheapest orders, cheapest first.
    pub fn draw(
        graph: &Hypergraph,
        z: &Spread,
        p: f64,
        seed: u64,
        count: usize,
        keep: usize,
    ) -> (Self, Vec<Order>) {
        let mut seeds = Random::new(seed);
        let mut costs = Vec::with_capacity(count);
        let mut cheapest: Vec<Order> = Vec::new();
        let keys: Vec<u64> = graph.vertices().iter().map(|name| key_of(name)).collect();
        let mut pricer = Pricer::new(graph, p);
        for _ in 0..count {
            let dice = Dice::roll_keyed(keys.iter().copied(), seeds.bits());
            let order = pricer.order(dice.sigma(&dice.tau(z)));
            costs.push(order.cost);
            let rank = cheapest.partition_point(|kept| kept.cost <= order.cost);
            if rank < keep && !cheapest.contains(&order) {
                cheapest.insert(rank, order);
                cheapest.truncate(keep);
            }
        }
        (Self { costs }, cheapest)
    }

    pub fn mean(&self) -> f64 {
        self.costs.iter().sum::<f64>() / self.costs.len() as f64
    }

    /// The standard error of the mean; infinite for a single draw.
    pub fn standard_error(&self) -> f64 {
        let count = self.costs.len() as f64;
        let mean = self.mean();
        if count < 2.0 {
            return f64::INFINITY;
        }
        // Relative deviations, because the squares of costs can overflow for a large p.
        let scale = mean.max(f64::MIN_POSITIVE);
        let squares: f64 = self.costs.iter().map(|cost| (cost - mean) / scale).map(|d| d * d).sum();
        scale * (squares / (count * (count - 1.0))).sqrt()
    }
}

/// Prices one order after another, as `Order::new` does, but by counting members off, which needs no selection.
struct Pricer<'a> {
    graph: &'a Hypergraph,
    /// The edges of vertex v are `edges[starts[v]..starts[v + 1]]`.
    edges: Vec<u32>,
    starts: Vec<usize>,
    charges: Vec<f64>,
    /// For each edge, how many members it still needs, and the place of the last that it did need.
    needs: Vec<i32>,
    places: Vec<u32>,
}

impl<'a> Pricer<'a> {
    fn new(graph: &'a Hypergraph, p: f64) -> Self {
        let mut edges = Vec::with_capacity(graph.incidences());
        let mut starts = vec![0];
        for own in graph.edges_by_vertex() {
            edges.extend(own.into_iter().map(|edge| edge as u32));
            starts.push(edges.len());
        }
        let charges = (1..=graph.n()).map(|t| power(t as f64, p)).collect();
        Self { graph, edges, starts, charges, needs: Vec::new(), places: vec![0; graph.edges().len()] }
    }

    fn order(&mut self, vertices: Vec<usize>) -> Order {
        self.needs.clear();
        self.needs.extend(self.graph.edges().iter().map(|edge| edge.k as i32));
        for (place, &v) in vertices.iter().enumerate() {
            for &edge in &self.edges[self.starts[v]..self.starts[v + 1]] {
                let need = &mut self.needs[edge as usize];
                let last = &mut self.places[edge as usize];
                *last = std::hint::select_unpredictable(*need > 0, place as u32, *last);
                *need -= 1;
            }
        }
        let charged = self.graph.edges().iter().zip(&self.places);
        let cost = charged.fold(0.0, |sum, (edge, &place)| sum + edge.weight * self.charges[place as usize]);
        Order { vertices, cost }
    }
}
