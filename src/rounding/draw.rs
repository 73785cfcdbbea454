//! One draw of the rounding, and many.

use super::Spread;
use crate::model::cost::cost_of_slots;
use crate::model::random::{Random, key_of};
use crate::model::{Hypergraph, Order};
use serde::{Deserialize, Serialize};

/// Each vertex's α and tie key. They follow from the seed and the vertex's name, so an edit
/// elsewhere in the instance leaves them alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dice {
    pub alpha: Vec<f64>,
    pub tie: Vec<f64>,
}

impl Dice {
    pub fn roll(graph: &Hypergraph, seed: u64) -> Self {
        Self::roll_named(graph.vertices(), seed)
    }

    /// Rolls for vertices that go by these names, one for each. A renamed vertex keeps its dice under its old name.
    pub fn roll_named(names: impl IntoIterator<Item = impl AsRef<str>>, seed: u64) -> Self {
        Self::roll_keyed(names.into_iter().map(|name| key_of(name.as_ref())), seed)
    }

    fn roll_keyed(keys: impl Iterator<Item = u64>, seed: u64) -> Self {
        let roll_one = |key: u64| {
            let mut random = Random::keyed(seed, key);
            (random.unit(), random.unit())
        };
        let (alpha, tie) = keys.map(roll_one).unzip();
        Self { alpha, tie }
    }

    /// τ, and the vertices sorted by τ and then by tie key.
    fn schedule(&self, z: &Spread) -> (Vec<usize>, Vec<usize>) {
        let tau: Vec<usize> = self.alpha.iter().enumerate().map(|(v, &alpha)| z.landing(v, alpha)).collect();
        let mut keyed: Vec<_> = (0..tau.len()).map(|v| (tau[v], self.tie[v].to_bits(), v)).collect();
        keyed.sort_unstable();
        (tau, keyed.into_iter().map(|(_, _, v)| v).collect())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub dice: Dice,
    /// Each vertex's tentative slot, or `NEVER`.
    pub tau: Vec<usize>,
    /// Infinite if τ leaves an edge uncovered.
    pub tau_cost: f64,
    pub sigma: Order,
}

impl Draw {
    pub fn new(graph: &Hypergraph, z: &Spread, dice: Dice, p: f64) -> Self {
        let (tau, sigma) = dice.schedule(z);
        Self { dice, tau_cost: cost_of_slots(graph, &tau, p), tau, sigma: Order::new(graph, sigma, p) }
    }
}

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
        for _ in 0..count {
            let order = Order::new(graph, Dice::roll(graph, seeds.bits()).schedule(z).1, p);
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
        let (count, mean) = (self.costs.len() as f64, self.mean());
        if count < 2.0 {
            return f64::INFINITY;
        }
        // Relative deviations, because the squares of costs can overflow for a large p.
        let scale = mean.max(f64::MIN_POSITIVE);
        let squares: f64 = self.costs.iter().map(|cost| (cost - mean) / scale).map(|d| d * d).sum();
        scale * (squares / (count * (count - 1.0))).sqrt()
    }
}
