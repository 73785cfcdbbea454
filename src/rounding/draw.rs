//! One draw of the rounding.

use super::Spread;
use crate::model::cost::cost_of_slots;
use crate::model::random::{Random, key_of};
use crate::model::{Hypergraph, Order};
use serde::{Deserialize, Serialize};

/// Slots up to this multiple of n are sorted by counting. Few vertices land later.
const COUNTED_SLOTS: usize = 2;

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

    pub(super) fn roll_keyed(keys: impl Iterator<Item = u64>, seed: u64) -> Self {
        let roll_one = |key: u64| {
            let mut random = Random::keyed(seed, key);
            (random.unit(), random.unit())
        };
        let (alpha, tie) = keys.map(roll_one).unzip();
        Self { alpha, tie }
    }

    pub(super) fn tau(&self, z: &Spread) -> Vec<usize> {
        self.alpha.iter().enumerate().map(|(v, &alpha)| z.landing(v, alpha)).collect()
    }

    /// The vertices sorted by `tau` and then by tie key.
    pub(super) fn sigma(&self, tau: &[usize]) -> Vec<usize> {
        // Counting sorts the early slots, and leaves crowds of a few.
        let last_counted = COUNTED_SLOTS * tau.len();
        let mut starts = vec![0; last_counted + 2];
        for &slot in tau {
            starts[slot.min(last_counted) + 1] += 1;
        }
        for slot in 1..starts.len() {
            starts[slot] += starts[slot - 1];
        }
        let mut order = vec![0; tau.len()];
        for (v, &slot) in tau.iter().enumerate() {
            let start = &mut starts[slot.min(last_counted)];
            order[*start] = v;
            *start += 1;
        }
        for crowd in order.chunk_by_mut(|&u, &v| tau[u].min(last_counted) == tau[v].min(last_counted)) {
            crowd.sort_unstable_by_key(|&v| (tau[v], self.tie[v].to_bits(), v));
        }
        order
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
        let tau = dice.tau(z);
        let sigma = dice.sigma(&tau);
        Self { dice, tau_cost: cost_of_slots(graph, &tau, p), tau, sigma: Order::new(graph, sigma, p) }
    }
}
