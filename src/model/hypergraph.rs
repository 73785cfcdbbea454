//! The instance: named vertices, and edges with a requirement and a weight.

use super::limits::{MAX_INCIDENCES, MAX_VERTICES, WEIGHTS};
use super::number::counted;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::fmt;

/// A set of vertices that counts as covered once `k` of them have been placed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edge {
    /// A label. It need not be unique.
    pub name: String,
    /// Distinct indices into [`Hypergraph::vertices`].
    pub members: Vec<usize>,
    /// The requirement, from 1 to the number of members.
    pub k: usize,
    /// What each slot of waiting costs.
    pub weight: f64,
}

impl Edge {
    /// An edge. [`Hypergraph::new`] checks it.
    pub fn new(name: impl Into<String>, members: Vec<usize>, k: usize, weight: f64) -> Self {
        Self { name: name.into(), members, k, weight }
    }
}

/// What an edge without a name of its own is called.
pub fn default_edge_name(index: usize) -> String {
    format!("e{}", index + 1)
}

/// The family an instance belongs to, which decides the kernel and the guarantee.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// Min sum vertex cover: at most two members per edge, and every k is 1.
    Msvc,
    /// Min latency set cover: every edge needs all its members.
    Latency,
    /// Min sum set cover: every k is 1.
    Mssc,
    /// Generalized min sum set cover: any requirements.
    Gmssc,
}

impl Kind {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Msvc => "min sum vertex cover",
            Self::Latency => "min latency set cover",
            Self::Mssc => "min sum set cover",
            Self::Gmssc => "generalized min sum set cover",
        }
    }
}

/// Why vertices and edges do not form a hypergraph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModelError(String);

impl fmt::Display for ModelError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for ModelError {}

/// A checked instance of generalized min sum set cover.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Hypergraph {
    vertices: Vec<String>,
    edges: Vec<Edge>,
}

#[derive(Deserialize)]
struct Unchecked {
    vertices: Vec<String>,
    edges: Vec<Edge>,
}

impl TryFrom<Unchecked> for Hypergraph {
    type Error = ModelError;
    fn try_from(parts: Unchecked) -> Result<Self, ModelError> {
        Self::new(parts.vertices, parts.edges)
    }
}

impl Hypergraph {
    /// Checks the parts and joins them.
    ///
    /// # Errors
    /// If two vertices share a name, a member is repeated or out of range, a `k` is outside
    /// 1..=|e|, a weight is outside 1e-30..=1e30, or the instance is over the size limits.
    pub fn new(vertices: Vec<String>, edges: Vec<Edge>) -> Result<Self, ModelError> {
        let graph = Self { vertices, edges };
        graph.check().map_err(ModelError)?;
        Ok(graph)
    }

    fn check(&self) -> Result<(), String> {
        let n = self.vertices.len();
        let incidences = self.incidences();
        if n > MAX_VERTICES {
            return Err(format!("{n} vertices are more than the limit of {MAX_VERTICES}"));
        }
        if incidences > MAX_INCIDENCES {
            return Err(format!("{incidences} incidences are more than the limit of {MAX_INCIDENCES}"));
        }
        let mut names = HashSet::with_capacity(n);
        if let Some(name) = self.vertices.iter().find(|name| !names.insert(name.as_str())) {
            return Err(format!("two vertices are called “{name}”"));
        }
        let mut last_seen_in = vec![usize::MAX; n];
        for (index, Edge { name, members, k, weight }) in self.edges.iter().enumerate() {
            for &v in members {
                let seen = last_seen_in
                    .get_mut(v)
                    .ok_or_else(|| format!("edge “{name}” has member {v}, but there are {n} vertices"))?;
                if std::mem::replace(seen, index) == index {
                    return Err(format!("edge “{name}” lists “{}” twice", self.vertices[v]));
                }
            }
            if !(1..=members.len()).contains(k) {
                return Err(format!("edge “{name}” has k = {k}, but {} members", members.len()));
            }
            if !WEIGHTS.contains(weight) {
                let least = WEIGHTS.start();
                let most = WEIGHTS.end();
                return Err(format!("edge “{name}” has weight {weight:e}; use {least:e} to {most:e}"));
            }
        }
        Ok(())
    }

    /// The vertices' names. A vertex is referred to by its index here.
    pub fn vertices(&self) -> &[String] {
        &self.vertices
    }

    /// The edges, in the order given.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The number of members, summed over the edges.
    pub fn incidences(&self) -> usize {
        self.edges.iter().map(|edge| edge.members.len()).sum()
    }

    /// The narrowest family that holds this instance.
    pub fn kind(&self) -> Kind {
        let needs_one = self.every_k_is_one();
        if needs_one && self.edges.iter().all(|edge| edge.members.len() <= 2) {
            Kind::Msvc
        } else if self.every_k_is_all() {
            Kind::Latency
        } else if needs_one {
            Kind::Mssc
        } else {
            Kind::Gmssc
        }
    }

    pub(crate) fn n(&self) -> usize {
        self.vertices.len()
    }

    /// "7 vertices, 6 edges".
    pub(crate) fn size(&self) -> String {
        format!("{}, {}", counted(self.n(), "vertex", "vertices"), counted(self.edges.len(), "edge", "edges"))
    }

    pub(crate) fn every_k_is_one(&self) -> bool {
        self.edges.iter().all(|edge| edge.k == 1)
    }

    pub(crate) fn every_k_is_all(&self) -> bool {
        self.edges.iter().all(|edge| edge.k == edge.members.len())
    }

    pub(crate) fn total_weight(&self) -> f64 {
        self.edges.iter().fold(0.0, |sum, edge| sum + edge.weight)
    }

    /// For each vertex, the indices of the edges that hold it.
    pub(crate) fn edges_by_vertex(&self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.n()];
        for (index, edge) in self.edges.iter().enumerate() {
            for &v in &edge.members {
                lists[v].push(index);
            }
        }
        lists
    }

    pub(crate) fn into_parts(self) -> (Vec<String>, Vec<Edge>) {
        (self.vertices, self.edges)
    }
}
