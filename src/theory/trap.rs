//! A trap for greedy, which is not in the paper: every hub is joined to every leaf, and the leaves' weights fall so
//! that the next leaf always looks a little better than a hub. The hubs alone cover everything.

use crate::model::{Edge, Hypergraph, ModelError, default_edge_name};

/// How much less than `hubs` times its first term the series of weights adds up to. It keeps greedy off the hubs.
const MARGIN: f64 = 0.3;
/// How many digits a weight has after its first.
const DECIMALS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trap {
    /// At least 2.
    pub hubs: usize,
    pub leaves: usize,
}

impl Trap {
    /// With enough leaves that more would add little.
    pub fn with_hubs(hubs: usize) -> Self {
        Self { hubs, leaves: 4 * hubs }
    }

    /// The weight of each edge at a leaf, which is counted from 0. It is rounded, so that it reads well as text.
    pub fn weight(self, leaf: usize) -> f64 {
        let exact = libm::pow(1.0 - 1.0 / (self.hubs as f64 - MARGIN), leaf as f64);
        format!("{exact:.DECIMALS$e}").parse().unwrap_or(exact)
    }

    /// The leaves L1, L2, … come first, as in greedy's order, and then the hubs H1, H2, ….
    pub fn graph(self) -> Result<Hypergraph, ModelError> {
        let leaves = (1..=self.leaves).map(|leaf| format!("L{leaf}"));
        let hubs = (1..=self.hubs).map(|hub| format!("H{hub}"));
        let edge = |index: usize| {
            let leaf = index / self.hubs;
            let hub = self.leaves + index % self.hubs;
            Edge::new(default_edge_name(index), vec![leaf, hub], 1, self.weight(leaf))
        };
        Hypergraph::new(leaves.chain(hubs).collect(), (0..self.hubs * self.leaves).map(edge).collect())
    }
}
