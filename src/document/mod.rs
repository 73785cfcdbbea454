//! Everything the user chose. This is what is saved, shared and undone; the rest is derived.

mod cursor;
pub mod edit;
pub mod examples;
pub mod generate;
mod history;
pub mod link;
pub mod stored;
#[cfg(test)]
mod tests;

pub use cursor::{Cursor, Stage};
pub use history::History;

use crate::model::{Hypergraph, Point};
use crate::solve::Settings;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    /// Which entry of the browser's storage this is. An edit keeps it, and opening something else changes it.
    pub id: u64,
    pub title: String,
    pub graph: Rc<Hypergraph>,
    /// One per vertex. Only an instance that is too large to draw has none for long.
    pub positions: Option<Rc<Vec<Point>>>,
    pub settings: Settings,
    /// The α values that were dragged, by vertex name.
    pub alphas: BTreeMap<String, f64>,
    /// The order being tried in the first stage, by vertex name. Vertices it lacks follow in index order.
    pub trial: Vec<String>,
}

impl Document {
    pub fn new(title: impl Into<String>, graph: Hypergraph) -> Self {
        Self { title: title.into(), graph: Rc::new(graph), ..Self::default() }
    }

    pub fn points(&self) -> Option<&[Point]> {
        self.positions.as_deref().map(Vec::as_slice)
    }

    /// The order being tried, as indices.
    pub fn trial_order(&self, graph: &Hypergraph) -> Vec<usize> {
        let ranks: BTreeMap<&String, usize> = self.trial.iter().zip(0..).collect();
        let mut order: Vec<usize> = (0..graph.n()).collect();
        order.sort_by_cached_key(|&v| ranks.get(&graph.vertices()[v]).copied().unwrap_or(usize::MAX));
        order
    }

    /// With vertex `v` moved to `slot` of the order being tried.
    pub fn with_trial_move(&self, v: usize, slot: usize) -> Self {
        let mut order = self.trial_order(&self.graph);
        order.retain(|&other| other != v);
        if v < self.graph.n() {
            order.insert(slot.saturating_sub(1).min(order.len()), v);
        }
        Self { trial: order.into_iter().map(|v| self.graph.vertices()[v].clone()).collect(), ..self.clone() }
    }

    /// With the α of `v` set, to two decimals.
    pub fn with_alpha(&self, v: usize, alpha: f64) -> Self {
        let mut document = self.clone();
        let alpha = ((alpha * 100.0).round() / 100.0).clamp(0.01, 1.0);
        document.alphas.extend(self.graph.vertices().get(v).map(|name| (name.clone(), alpha)));
        document
    }

    /// With a new draw, which forgets the dragged α values.
    pub fn with_seed(&self, seed: u64) -> Self {
        Self { alphas: BTreeMap::new(), ..self.with_settings(|settings| settings.seed = seed) }
    }

    pub fn with_settings(&self, change: impl FnOnce(&mut Settings)) -> Self {
        let mut document = self.clone();
        change(&mut document.settings);
        document
    }
}
