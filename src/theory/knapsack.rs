//! The family on which the LP without knapsack cover is arbitrarily bad: every edge needs all of `shared`
//! common vertices and one of its own.

use crate::model::{Edge, Hypergraph, ModelError, default_edge_name};

#[derive(Clone, Copy)]
pub struct Sunflower {
    pub shared: usize,
}

impl Sunflower {
    pub fn edges(self) -> usize {
        self.shared * (self.shared - 1)
    }

    /// The plain LP serves a shared vertex k times over.
    pub fn plain_lp(self) -> f64 {
        self.edges() as f64 * (self.shared as f64 + 2.0) / 2.0
    }

    /// The full LP serves all vertices evenly.
    pub fn lp(self) -> f64 {
        self.edges() as f64 * (self.shared + self.edges() + 1) as f64 / 2.0
    }

    pub fn optimum(self) -> f64 {
        self.edges() as f64 * (2 * self.shared + self.edges() + 1) as f64 / 2.0
    }

    pub fn graph(self) -> Result<Hypergraph, ModelError> {
        let names =
            (1..=self.shared).map(|i| format!("s{i}")).chain((1..=self.edges()).map(|i| i.to_string()));
        let edge = |index: usize| {
            let members = (0..self.shared).chain([self.shared + index]).collect();
            Edge::new(default_edge_name(index), members, self.shared + 1, 1.0)
        };
        Hypergraph::new(names.collect(), (0..self.edges()).map(edge).collect())
    }
}
