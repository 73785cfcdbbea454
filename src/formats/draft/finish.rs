//! The rules that turn a draft into a hypergraph, in the same way for every format.

use super::{Draft, DraftEdge, Need};
use crate::formats::ReadError;
use crate::model::number::counted;
use crate::model::{Edge, Hypergraph, Point, default_edge_name};
use std::collections::{HashMap, HashSet};

pub struct Finished {
    pub hypergraph: Hypergraph,
    pub positions: Option<Vec<Point>>,
    pub notices: Vec<String>,
    pub doubts: Vec<String>,
    pub has_weights: bool,
    pub meaning: String,
    pub vertices_are_tests: bool,
}

/// The listings of one pair in a graph.
struct Listings {
    kept_at: usize,
    total_weight: f64,
    weights_differ: bool,
}

impl Draft {
    pub fn finish(mut self, transpose: bool, unweighted: bool) -> Result<Finished, ReadError> {
        let has_weights = self.count_weights(|weight| weight != 1.0) > 0;
        self.apply_labels();
        self.settle_weights(unweighted || transpose);
        if self.is_graph {
            self.merge_pairs();
        }
        if transpose {
            self.transpose();
        }
        let edges = self.take_edges();
        let positions = (0..self.n()).map(|v| self.positions.get(&v).copied()).collect::<Option<Vec<_>>>();
        for &((one, many, done), amount) in &self.tallies {
            self.notices.push(format!("{}: {done}.", counted(amount, one, many)));
        }
        let hypergraph = Hypergraph::new(self.names, edges)
            .map_err(|error| ReadError::new(format!("{error}. Use a part of the data")))?;
        Ok(Finished {
            hypergraph,
            positions: positions.filter(|points| !points.is_empty()),
            notices: self.notices,
            doubts: self.doubts,
            has_weights,
            meaning: self.meaning.words(transpose),
            vertices_are_tests: self.meaning.vertices_are_tests(transpose),
        })
    }

    fn take_edges(&mut self) -> Vec<Edge> {
        let listed = self.edges.len();
        let mut edges = Vec::with_capacity(listed);
        for DraftEdge { name, members, k, weight } in std::mem::take(&mut self.edges) {
            let k = match k {
                Need::One => 1,
                Need::Exactly(k) => k as usize,
                Need::All => members.len(),
            };
            if !members.is_empty() {
                let name = name.unwrap_or_else(|| default_edge_name(edges.len()));
                edges.push(Edge::new(name, members, k, weight.unwrap_or(1.0)));
            }
        }
        self.tally(("empty edge", "empty edges", "set aside"), listed - edges.len());
        edges
    }

    fn apply_labels(&mut self) {
        if self.labels.is_empty() {
            return;
        }
        let labelled: Vec<&String> =
            (0..self.n()).map(|v| self.labels.get(&v).unwrap_or(&self.names[v])).collect();
        let repeats = labelled.len() - labelled.iter().collect::<HashSet<_>>().len();
        if repeats == 0 {
            self.names = labelled.into_iter().cloned().collect();
        }
        self.tally(("repeated label", "repeated labels", "vertices are named by their ids instead"), repeats);
    }

    fn count_weights(&self, test: fn(f64) -> bool) -> usize {
        self.edges.iter().filter(|edge| edge.weight.is_some_and(test)).count()
    }

    fn settle_weights(&mut self, ignore: bool) {
        let negative = self.count_weights(|weight| weight < 0.0);
        if ignore {
            self.tally(
                ("edge weight", "edge weights", "ignored"),
                self.count_weights(|weight| weight != 1.0),
            );
        } else if negative > 0 {
            self.tally(("negative weight", "negative weights", "all weights ignored"), negative);
        } else {
            self.tally(
                ("edge of weight 0", "edges of weight 0", "set aside"),
                self.count_weights(|w| w == 0.0),
            );
            self.edges.retain(|edge| edge.weight != Some(0.0));
            return;
        }
        for edge in &mut self.edges {
            edge.weight = None;
        }
    }

    fn merge_pairs(&mut self) {
        let listed = self.edges.len();
        let mut seen: HashMap<(usize, usize), Listings> = HashMap::with_capacity(listed);
        let mut kept: Vec<DraftEdge> = Vec::new();
        for edge in std::mem::take(&mut self.edges) {
            let (&[u, v] | &[u @ v]) = &edge.members[..] else {
                kept.push(edge);
                continue;
            };
            let weight = edge.weight.unwrap_or(1.0);
            let unseen = Listings { kept_at: kept.len(), total_weight: 0.0, weights_differ: false };
            let listings = seen.entry((u.min(v), u.max(v))).or_insert(unseen);
            listings.total_weight += weight;
            match kept.get_mut(listings.kept_at) {
                None => kept.push(edge),
                Some(first) if listings.weights_differ || first.weight.unwrap_or(1.0) != weight => {
                    first.weight = Some(listings.total_weight);
                    listings.weights_differ = true;
                }
                Some(_) => {}
            }
        }
        self.tally(
            ("pair listed again", "pairs listed again", "merged with the first listing"),
            listed - kept.len(),
        );
        let summed = seen.values().filter(|listings| listings.weights_differ).count();
        self.tally(
            ("pair with differing weights", "pairs with differing weights", "weights added up"),
            summed,
        );
        self.edges = kept;
    }

    fn transpose(&mut self) {
        let named = |name| DraftEdge { name: Some(name), ..DraftEdge::default() };
        let mut edges: Vec<DraftEdge> = std::mem::take(&mut self.names).into_iter().map(named).collect();
        let mut taken = HashSet::new();
        for (index, old) in std::mem::take(&mut self.edges).into_iter().enumerate() {
            for &v in &old.members {
                edges[v].members.push(index);
            }
            let mut name = old.name.unwrap_or_else(|| (index + 1).to_string());
            while !taken.insert(name.clone()) {
                name = format!("{name} ({})", index + 1);
            }
            self.names.push(name);
            let had_k = !matches!(old.k, Need::One | Need::Exactly(1));
            self.tally(("requirement", "requirements", "dropped by transposing"), usize::from(had_k));
        }
        self.edges = edges;
        self.positions.clear();
    }
}
