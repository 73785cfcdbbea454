//! A document as JSON, for links and for the browser's storage. Version 1 is frozen: a change to
//! what is stored needs a new version and a migration.

use super::Document;
use crate::model::{Edge, Hypergraph, Point};
use crate::rounding::KernelName;
use crate::solve::Settings;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const VERSION: u64 = 1;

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
}

pub fn write(document: &Document) -> String {
    let Settings { p, kernel, beta, seed, gap, knapsack_cover, .. } = document.settings;
    let stored = Stored {
        version: VERSION,
        title: document.title.clone(),
        vertices: document.graph.vertices().to_vec(),
        edges: document
            .graph
            .edges()
            .iter()
            .map(|e| (e.name.clone(), e.members.clone(), e.k, e.weight))
            .collect(),
        positions: document
            .positions
            .as_ref()
            .map(|points| points.iter().map(|point| (point.x, point.y)).collect()),
        p,
        kernel,
        beta,
        seed,
        gap,
        knapsack_cover,
        alphas: document.alphas.clone(),
        trial: document.trial.clone(),
    };
    serde_json::to_string(&stored).unwrap_or_default()
}

pub fn read(json: &str) -> Result<Document, Unreadable> {
    let stored = serde_json::from_str::<Stored>(json).ok().filter(|stored| stored.version == VERSION);
    let Some(Stored {
        title,
        vertices,
        edges,
        positions,
        p,
        kernel,
        beta,
        seed,
        gap,
        knapsack_cover,
        alphas,
        trial,
        ..
    }) = stored
    else {
        let is_newer = serde_json::from_str::<Versioned>(json).is_ok_and(|found| found.version > VERSION);
        return Err(if is_newer { Unreadable::Newer } else { Unreadable::Damaged });
    };
    let edges = edges.into_iter().map(|(name, members, k, weight)| Edge::new(name, members, k, weight));
    let graph = Hypergraph::new(vertices, edges.collect()).map_err(|_| Unreadable::Damaged)?;
    let settings = Settings { p, kernel, beta, seed, gap, knapsack_cover, ..Settings::default() };
    let fits = |points: &Vec<(f64, f64)>| {
        points.len() == graph.n() && points.iter().all(|(x, y)| x.abs() + y.abs() < 1e10)
    };
    if !positions.as_ref().is_none_or(fits) || alphas.values().any(|&alpha| !(alpha > 0.0 && alpha <= 1.0)) {
        return Err(Unreadable::Damaged);
    }
    let positions =
        positions.map(|points| Rc::new(points.into_iter().map(|(x, y)| Point::new(x, y)).collect()));
    Ok(Document { id: 0, title, graph: Rc::new(graph), positions, settings, alphas, trial })
}
