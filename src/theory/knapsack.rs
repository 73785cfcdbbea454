//! The family on which the LP without knapsack cover is arbitrarily bad: every edge needs all of `shared`
//! common vertices and one of its own.

use crate::lp::coverage::covered;
use crate::model::{Edge, Hypergraph, ModelError, default_edge_name};

#[derive(Clone, Copy)]
pub struct Sunflower {
    pub shared: usize,
}

/// What an LP counts towards an edge's requirement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rows {
    /// All the mass of its members.
    Plain,
    /// At most one unit of each member.
    Capped,
    KnapsackCover,
}

impl Rows {
    pub const ALL: [Self; 3] = [Self::Plain, Self::Capped, Self::KnapsackCover];
}

impl Sunflower {
    pub fn edges(self) -> usize {
        self.shared * (self.shared - 1)
    }

    /// What the best x for these rows has of each member of an edge after `t` slots. The edge's own vertex is last.
    pub fn levels(self, rows: Rows, t: usize) -> Vec<f64> {
        let time = t as f64;
        let shared = self.shared as f64;
        let edges = self.edges() as f64;
        let level = |member: usize| match rows {
            Rows::Plain if member == 0 => time.min(shared + 1.0),
            Rows::Plain => 0.0,
            Rows::Capped if member < self.shared => (time - member as f64).clamp(0.0, 1.0),
            Rows::Capped => ((time - shared) / edges).clamp(0.0, 1.0),
            Rows::KnapsackCover => (time / (shared + edges)).min(1.0),
        };
        (0..=self.shared).map(level).collect()
    }

    /// How far these rows count an edge as covered after `t` slots of that x.
    pub fn covered(self, rows: Rows, t: usize) -> f64 {
        covered(&mut self.levels(rows, t), self.shared + 1, rows == Rows::KnapsackCover).0
    }

    pub fn vertices(self) -> usize {
        self.shared + self.edges()
    }

    pub fn lp(self, rows: Rows) -> f64 {
        self.edges() as f64 * (0..self.vertices()).map(|t| 1.0 - self.covered(rows, t)).sum::<f64>()
    }

    /// How many edges the best order leaves waiting after `t` slots.
    pub fn waiting_in_order(self, t: usize) -> usize {
        self.edges().min(self.vertices().saturating_sub(t))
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
