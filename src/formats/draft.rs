//! What a reader has found, and the rules that turn it into a hypergraph in the same way for every format.

use super::{Format, ReadError, ReadOptions, Reading, quoted};
use crate::model::limits::{MAX_INCIDENCES, MAX_VERTICES, WEIGHTS};
use crate::model::number::{count, counted};
use crate::model::{Edge, Hypergraph, Point, default_edge_name};
use std::collections::{HashMap, HashSet};

/// A graph may list each edge both ways.
const MAX_LISTED: usize = 2 * MAX_INCIDENCES;

#[derive(Clone, Copy, Default)]
pub enum Need {
    #[default]
    One,
    Exactly(u64),
    All,
}

#[derive(Default)]
pub struct DraftEdge {
    pub name: Option<String>,
    pub members: Vec<usize>,
    pub k: Need,
    pub weight: Option<f64>,
}

impl DraftEdge {
    pub fn of(members: Vec<usize>, weight: Option<f64>) -> Self {
        Self { members, weight, ..Self::default() }
    }
}

/// A decision that is reported once, with a count: what was counted, in singular and plural, and what was done.
pub type Tally = (&'static str, &'static str, &'static str);

#[derive(Default)]
pub struct Draft {
    names: Vec<String>,
    indices: HashMap<String, usize>,
    edges: Vec<DraftEdge>,
    /// For each vertex, one more than the last edge that listed it.
    last_edge: Vec<usize>,
    listed: usize,
    most_vertices: usize,
    positions: HashMap<usize, Point>,
    labels: HashMap<usize, String>,
    tallies: Vec<(Tally, usize)>,
    notices: Vec<String>,
    /// In a graph, a pair that is listed again is the same edge.
    pub is_graph: bool,
}

impl Draft {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            most_vertices: if options.transpose { MAX_INCIDENCES } else { MAX_VERTICES },
            ..Self::default()
        }
    }

    pub fn vertex(&mut self, name: &str) -> Result<usize, String> {
        if let Some(&v) = self.indices.get(name) {
            return Ok(v);
        }
        if self.names.len() == self.most_vertices {
            return Err(over_limit("vertices", self.most_vertices));
        }
        self.indices.insert(name.to_owned(), self.names.len());
        self.names.push(name.to_owned());
        self.last_edge.push(0);
        Ok(self.names.len() - 1)
    }

    /// Declares the vertices 1..=`n` of a header, and checks its promise of `edges` too.
    pub fn declare(&mut self, n: u64, edges: u64) -> Result<(), String> {
        for (promised, what, limit) in [(n, "vertices", self.most_vertices), (edges, "edges", MAX_LISTED)] {
            if promised > limit as u64 {
                let limit = count(if what == "edges" { MAX_INCIDENCES } else { limit });
                return Err(format!(
                    "the header promises {promised} {what}, but the limit is {limit}. Check the header, or \
                     use a part of the data"
                ));
            }
        }
        (1..=n).try_for_each(|id| self.vertex(&id.to_string()).map(drop))
    }

    pub fn n(&self) -> usize {
        self.names.len()
    }

    pub fn place(&mut self, v: usize, x: Option<f64>, y: Option<f64>) {
        if let Some((x, y)) = x.zip(y).filter(|(x, y)| x.abs() < 1e9 && y.abs() < 1e9) {
            self.positions.insert(v, Point::new(x, y));
        }
    }

    /// Labels replace the ids, if that leaves every vertex a name of its own.
    pub fn label(&mut self, v: usize, label: &str) {
        if !label.trim().is_empty() {
            self.labels.insert(v, label.trim().to_owned());
        }
    }

    /// Counts members as a reader collects them, so that an oversized file is refused before it is held.
    pub fn reserve(&mut self, members: usize) -> Result<(), String> {
        self.listed += members;
        if self.listed > MAX_LISTED { Err(over_limit("incidences", MAX_INCIDENCES)) } else { Ok(()) }
    }

    pub fn add(&mut self, edge: DraftEdge) -> Result<(), String> {
        self.reserve(edge.members.len().max(1))?;
        self.add_reserved(edge)
    }

    pub fn add_reserved(&mut self, mut edge: DraftEdge) -> Result<(), String> {
        let (listed, mark) = (edge.members.len(), self.edges.len() + 1);
        edge.members.retain(|&v| std::mem::replace(&mut self.last_edge[v], mark) != mark);
        let size = edge.members.len();
        if self.is_graph && (listed, size) == (2, 1) {
            self.tally(("loop", "loops", "read as one-vertex edges"), 1);
        } else {
            self.tally(("repeated member", "repeated members", "counted once"), listed - size);
        }
        if let Need::Exactly(k) = edge.k
            && (k == 0 || k > size.max(1) as u64)
        {
            let members = counted(size, "member", "members");
            return Err(format!(
                "k is {k}, but the edge has {members}. Use a k from 1 to the number of members"
            ));
        }
        if let Some(weight) = edge.weight.filter(|&w| !(w.is_finite() && (w <= 0.0 || WEIGHTS.contains(&w))))
        {
            let (least, most) = (WEIGHTS.start(), WEIGHTS.end());
            return Err(format!("the weight is {weight:e}. Use a number from {least:e} to {most:e}"));
        }
        self.edges.push(edge);
        Ok(())
    }

    pub fn tally(&mut self, tally: Tally, amount: usize) {
        match self.tallies.iter_mut().find(|(known, _)| amount > 0 && *known == tally) {
            Some((_, total)) => *total += amount,
            None if amount > 0 => self.tallies.push((tally, amount)),
            None => {}
        }
    }

    pub fn notice(&mut self, sentence: impl Into<String>) {
        self.notices.push(sentence.into());
    }

    pub fn skipped_heading(&mut self, line: usize, text: &str) {
        self.notice(format!("Line {line} ({}) was read as a heading, not as data.", quoted(text)));
    }

    pub fn has_only_pairs(&self) -> bool {
        self.edges.iter().all(|edge| edge.members.len() == 2)
    }

    pub fn finish(mut self, format: Format, options: &ReadOptions) -> Result<Reading, ReadError> {
        let has_weights = self.edges.iter().any(|edge| edge.weight.is_some_and(|weight| weight != 1.0));
        self.apply_labels();
        self.settle_weights(options.unweighted || options.transpose);
        if self.is_graph {
            self.merge_pairs();
        }
        if options.transpose {
            self.transpose();
        }
        let listed = self.edges.len();
        let edges = std::mem::take(&mut self.edges).into_iter().filter(|edge| !edge.members.is_empty());
        let edge = |(index, DraftEdge { name, members, k, weight })| {
            let k = match k {
                Need::One => 1,
                Need::Exactly(k) => k as usize,
                Need::All => members.len(),
            };
            Edge::new(name.unwrap_or_else(|| default_edge_name(index)), members, k, weight.unwrap_or(1.0))
        };
        let edges: Vec<Edge> = edges.enumerate().map(edge).collect();
        self.tally(("empty edge", "empty edges", "set aside"), listed - edges.len());

        let positions = (0..self.n()).map(|v| self.positions.get(&v).copied()).collect::<Option<Vec<_>>>();
        let tallies =
            self.tallies.iter().map(|&((one, many, done), n)| format!("{}: {done}.", counted(n, one, many)));
        self.notices.extend(tallies);
        let hypergraph = Hypergraph::new(self.names, edges)
            .map_err(|error| ReadError::new(format!("{error}. Use a part of the data")))?;
        let positions = positions.filter(|points| !points.is_empty());
        Ok(Reading {
            hypergraph,
            format,
            notices: self.notices,
            positions,
            alternatives: Vec::new(),
            has_weights,
        })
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

    fn settle_weights(&mut self, ignore: bool) {
        let how_many =
            |test: fn(f64) -> bool| self.edges.iter().filter(|edge| edge.weight.is_some_and(test)).count();
        let (given, negative, zero) = (how_many(|w| w != 1.0), how_many(|w| w < 0.0), how_many(|w| w == 0.0));
        if ignore {
            self.tally(("edge weight", "edge weights", "ignored"), given);
        } else if negative > 0 {
            self.tally(("negative weight", "negative weights", "all weights ignored"), negative);
        } else {
            self.edges.retain(|edge| edge.weight != Some(0.0));
            return self.tally(("edge of weight 0", "edges of weight 0", "set aside"), zero);
        }
        self.edges.iter_mut().for_each(|edge| edge.weight = None);
    }

    fn merge_pairs(&mut self) {
        // For each pair: where it is kept, the sum of its weights, and whether they differ.
        let mut seen: HashMap<(usize, usize), (usize, f64, bool)> = HashMap::new();
        let mut kept: Vec<DraftEdge> = Vec::new();
        let listed = self.edges.len();
        for edge in std::mem::take(&mut self.edges) {
            let (&[u, v] | &[u @ v]) = &edge.members[..] else {
                kept.push(edge);
                continue;
            };
            let weight = edge.weight.unwrap_or(1.0);
            let (index, sum, differ) = seen.entry((u.min(v), u.max(v))).or_insert((kept.len(), 0.0, false));
            *sum += weight;
            match kept.get_mut(*index) {
                None => kept.push(edge),
                Some(first) if *differ || first.weight.unwrap_or(1.0) != weight => {
                    (first.weight, *differ) = (Some(*sum), true);
                }
                Some(_) => {}
            }
        }
        self.tally(
            ("pair listed again", "pairs listed again", "merged with the first listing"),
            listed - kept.len(),
        );
        let summed = seen.values().filter(|(_, _, differ)| *differ).count();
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
            old.members.iter().for_each(|&v| edges[v].members.push(index));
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

fn over_limit(what: &str, limit: usize) -> String {
    format!("the file has more than {} {what}, which is the limit. Use a part of the data", count(limit))
}
