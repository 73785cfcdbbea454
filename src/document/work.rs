//! One piece of the user's work: an instance, and all that they chose for it.

use super::examples::Example;
use super::typed::Typed;
use crate::model::sorting::Sorting;
use crate::model::{Hypergraph, Point};
use crate::rounding::KernelName;
use crate::solve::Settings;
use std::collections::{BTreeMap, HashMap, HashSet};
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
    /// For each renamed vertex, the name that its α and tie key are still rolled from.
    pub former_names: BTreeMap<String, String>,
    /// `None` if the text box just writes the hypergraph out.
    pub typed: Option<Rc<Typed>>,
    /// The example that this is, for as long as it is unchanged.
    pub example: Option<Example>,
    /// Whether the vertices are tests and the edges faults, so that APFD means something.
    pub is_test_table: bool,
}

impl Document {
    pub fn new(title: impl Into<String>, graph: Hypergraph) -> Self {
        Self { title: title.into(), graph: Rc::new(graph), ..Self::default() }
    }

    pub fn points(&self) -> Option<&[Point]> {
        self.positions.as_deref().map(Vec::as_slice)
    }

    pub fn draft(&self) -> Option<&Rc<Typed>> {
        self.typed.as_ref().filter(|typed| typed.is_draft())
    }

    /// Whether there is nothing in it to keep.
    pub fn is_blank(&self) -> bool {
        self.graph.n() == 0 && self.typed.as_ref().is_none_or(|typed| typed.text.trim().is_empty())
    }

    /// The name that each vertex's dice are rolled from. No two are alike, so that draws stay independent.
    pub fn dice_names(&self) -> Vec<String> {
        let names = self.graph.vertices();
        let mut taken: HashSet<String> =
            names.iter().filter_map(|name| self.former_names.get(name)).cloned().collect();
        if taken.is_empty() {
            return names.to_vec();
        }
        let dice_name = |name: &String| {
            if let Some(former) = self.former_names.get(name) {
                return former.clone();
            }
            let mut unused = name.clone();
            while !taken.insert(unused.clone()) {
                unused.push('′');
            }
            unused
        };
        names.iter().map(dice_name).collect()
    }

    /// Moves all that is kept under the name of `v` to the name `new`. The hypergraph is left as it is.
    pub fn follow_rename(&mut self, v: usize, new: &str) {
        let old = self.graph.vertices()[v].clone();
        let dice_name = self.dice_names().swap_remove(v);
        self.former_names.remove(&old);
        if dice_name != new {
            self.former_names.insert(new.to_owned(), dice_name);
        }
        if let Some(alpha) = self.alphas.remove(&old) {
            self.alphas.insert(new.to_owned(), alpha);
        }
        for name in self.trial.iter_mut().filter(|name| **name == old) {
            new.clone_into(name);
        }
    }

    /// With `order` as the order being tried.
    pub fn with_trial(&self, order: &[usize]) -> Self {
        Self { trial: order.iter().map(|&v| self.graph.vertices()[v].clone()).collect(), ..self.clone() }
    }

    /// The order being tried, as indices.
    pub fn trial_order(&self, graph: &Hypergraph) -> Vec<usize> {
        let ranks: HashMap<&String, usize> = self.trial.iter().zip(0..).collect();
        let mut order: Vec<usize> = (0..graph.n()).collect();
        order.order_by_key(|&v| ranks.get(&graph.vertices()[v]).copied().unwrap_or(usize::MAX));
        order
    }

    /// With vertex `v` moved to `slot` of the order being tried.
    pub fn with_trial_move(&self, v: usize, slot: usize) -> Self {
        let mut order = self.trial_order(&self.graph);
        order.retain(|&other| other != v);
        if v < self.graph.n() {
            order.insert(slot.saturating_sub(1).min(order.len()), v);
        }
        self.with_trial(&order)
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

impl Example {
    pub fn document(self) -> Document {
        let (graph, positions) = self.instance();
        let mut document = Document::new(self.title(), graph);
        document.positions = positions.map(Rc::new);
        document.example = Some(self);
        document.settings.kernel = (self == Self::PlainRounding).then_some(KernelName::Identity);
        document
    }
}
