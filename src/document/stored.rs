//! A document as JSON, for links and for the browser's storage. A released version is frozen: a change
//! to what is stored needs a new version, and a sample of it in `tests/data/frozen/`.

use super::examples::Example;
use super::{Document, Typed};
use crate::model::{Edge, Hypergraph, Point};
use crate::rounding::KernelName;
use crate::solve::Settings;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const VERSION: u64 = 2;
/// Beyond this, distances between vertices lose their precision.
const FARTHEST: f64 = 1e10;

#[derive(Debug, PartialEq, Eq)]
pub enum Unreadable {
    Newer,
    Damaged,
}

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u64,
    title: String,
    vertices: Vec<String>,
    /// Name, members, k and weight.
    edges: Vec<(String, Vec<usize>, usize, f64)>,
    positions: Option<Vec<(f64, f64)>>,
    p: f64,
    kernel: Option<KernelName>,
    beta: Option<f64>,
    seed: u64,
    gap: Option<f64>,
    knapsack_cover: bool,
    alphas: BTreeMap<String, f64>,
    trial: Vec<String>,
    // Version 1 lacks the rest.
    decay: Option<f64>,
    #[serde(default)]
    derandomize: bool,
    #[serde(default)]
    former_names: BTreeMap<String, String>,
    text: Option<String>,
    example: Option<String>,
    #[serde(default)]
    is_test_table: bool,
}

pub fn write(document: &Document) -> String {
    let settings = &document.settings;
    let edge = |edge: &Edge| (edge.name.clone(), edge.members.clone(), edge.k, edge.weight);
    let stored = Stored {
        version: VERSION,
        title: document.title.clone(),
        vertices: document.graph.vertices().to_vec(),
        edges: document.graph.edges().iter().map(edge).collect(),
        positions: document.points().map(|points| points.iter().map(|point| (point.x, point.y)).collect()),
        p: settings.p,
        kernel: settings.kernel,
        beta: settings.beta,
        decay: settings.decay,
        derandomize: settings.derandomize,
        seed: settings.seed,
        gap: settings.gap,
        knapsack_cover: settings.knapsack_cover,
        alphas: document.alphas.clone(),
        trial: document.trial.clone(),
        former_names: document.former_names.clone(),
        text: document.typed.as_ref().map(|typed| typed.text.clone()),
        example: document.example.map(|example| example.key().to_owned()),
        is_test_table: document.is_test_table,
    };
    serde_json::to_string(&stored).unwrap_or_default()
}

pub fn read(json: &str) -> Result<Document, Unreadable> {
    match serde_json::from_str::<Stored>(json) {
        Ok(stored) if (1..=VERSION).contains(&stored.version) => stored.checked().ok_or(Unreadable::Damaged),
        _ if serde_json::from_str::<Versioned>(json).is_ok_and(|found| found.version > VERSION) => {
            Err(Unreadable::Newer)
        }
        _ => Err(Unreadable::Damaged),
    }
}

impl Stored {
    fn checked(self) -> Option<Document> {
        let edges =
            self.edges.into_iter().map(|(name, members, k, weight)| Edge::new(name, members, k, weight));
        let graph = Hypergraph::new(self.vertices, edges.collect()).ok()?;
        let fits = |points: &Vec<(f64, f64)>| {
            points.len() == graph.n() && points.iter().all(|(x, y)| x.abs() + y.abs() < FARTHEST)
        };
        let is_alpha = |&alpha: &f64| alpha > 0.0 && alpha <= 1.0;
        if !self.positions.as_ref().is_none_or(fits) || !self.alphas.values().all(is_alpha) {
            return None;
        }
        // Version 1 knew examples by their titles.
        let is_named = |example: &Example| match self.version {
            1 => example.title() == self.title,
            _ => Some(example.key()) == self.example.as_deref(),
        };
        // An example of another release keeps its hypergraph, but today's words would not be true of it.
        let example = Example::all().find(is_named).filter(|example| *example.document().graph == graph);
        let points = |pairs: Vec<(f64, f64)>| pairs.into_iter().map(|(x, y)| Point::new(x, y)).collect();
        Some(Document {
            id: 0,
            title: self.title,
            typed: self.text.map(|text| Rc::new(Typed::stored_with(text, &graph))),
            graph: Rc::new(graph),
            positions: self.positions.map(points).map(Rc::new),
            settings: Settings {
                p: self.p,
                kernel: self.kernel,
                beta: self.beta,
                decay: self.decay,
                derandomize: self.derandomize,
                seed: self.seed,
                gap: self.gap,
                knapsack_cover: self.knapsack_cover,
                ..Settings::default()
            },
            alphas: self.alphas,
            trial: self.trial,
            former_names: self.former_names,
            example,
            is_test_table: self.is_test_table,
        })
    }
}
