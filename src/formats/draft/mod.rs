//! What a reader has found, and the rules that turn it into a hypergraph in the same way for every format.

mod finish;

pub use finish::Finished;

use super::meaning::Meaning;
use super::nfc::composed;
use super::{over_limit, quoted};
use crate::model::Point;
use crate::model::limits::{MAX_INCIDENCES, MAX_VERTICES, WEIGHTS};
use crate::model::number::{count, counted};
use std::collections::HashMap;

/// A graph may list each edge both ways.
pub const MAX_LISTED: usize = 2 * MAX_INCIDENCES;
const MAX_COORDINATE: f64 = 1e9;
pub const REPEATED_MEMBERS: Tally = ("repeated member", "repeated members", "counted once");

#[derive(Clone, Copy, Default)]
pub enum Need {
    #[default]
    One,
    Exactly(u64),
    All,
}

#[derive(Clone, Default)]
pub struct DraftEdge {
    pub name: Option<String>,
    pub members: Vec<usize>,
    pub k: Need,
    pub weight: Option<f64>,
}

impl Need {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.eq_ignore_ascii_case("all") {
            return Ok(Self::All);
        }
        let whole = text.strip_suffix(".0").unwrap_or(text);
        whole
            .parse()
            .map(Self::Exactly)
            .map_err(|_| format!("k is {}. Use a whole number or “all”", quoted(text)))
    }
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
    /// In a file that minsum wrote, names are kept to the byte.
    pub is_verbatim: bool,
    pub meaning: Meaning,
    doubts: Vec<String>,
    is_objectionable: bool,
}

impl Draft {
    /// In a file that is to be transposed, the vertices will be edges, and may be as many.
    pub fn new(will_transpose: bool) -> Self {
        Self { most_vertices: if will_transpose { MAX_INCIDENCES } else { MAX_VERTICES }, ..Self::default() }
    }

    pub fn vertex(&mut self, name: &str) -> Result<usize, String> {
        let name = if self.is_verbatim { name.into() } else { composed(name) };
        let name = name.as_ref();
        if let Some(v) = self.find(name) {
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

    pub fn find(&self, name: &str) -> Option<usize> {
        self.indices.get(name).copied()
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn edges(&self) -> &[DraftEdge] {
        &self.edges
    }

    pub fn vertices<'a>(&mut self, names: impl IntoIterator<Item = &'a str>) -> Result<Vec<usize>, String> {
        names.into_iter().map(|name| self.vertex(name)).collect()
    }

    pub fn place(&mut self, v: usize, x: Option<f64>, y: Option<f64>) {
        if let Some((x, y)) = x.zip(y).filter(|(x, y)| x.abs() < MAX_COORDINATE && y.abs() < MAX_COORDINATE) {
            self.positions.insert(v, Point::new(x, y));
        }
    }

    /// Labels replace the ids, if that leaves every vertex a name of its own.
    pub fn label(&mut self, v: usize, label: &str) {
        if !label.trim().is_empty() {
            self.labels.insert(v, composed(label.trim()).into_owned());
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
        let listed = edge.members.len();
        let mark = self.edges.len() + 1;
        edge.members.retain(|&v| std::mem::replace(&mut self.last_edge[v], mark) != mark);
        let size = edge.members.len();
        let is_loop = self.is_graph && listed == 2 && size == 1;
        if is_loop {
            self.tally(("loop", "loops", "read as one-vertex edges"), 1);
        } else {
            self.tally(REPEATED_MEMBERS, listed - size);
        }
        if let Need::Exactly(k) = edge.k
            && (k == 0 || k > size.max(1) as u64)
        {
            let members = counted(size, "member", "members");
            return Err(format!(
                "k is {k}, but the edge has {members}. Use a k from 1 to the number of members"
            ));
        }
        // Negative weights and zeros are settled when the draft is finished.
        let is_usable = |weight: f64| weight.is_finite() && (weight <= 0.0 || WEIGHTS.contains(&weight));
        if let Some(weight) = edge.weight.filter(|&weight| !is_usable(weight)) {
            let range = format!("{:e} to {:e}", WEIGHTS.start(), WEIGHTS.end());
            return Err(format!("the weight is {weight:e}. Use a number from {range}"));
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

    pub fn tallied(&self, tally: Tally) -> usize {
        self.tallies.iter().find(|(known, _)| *known == tally).map_or(0, |&(_, total)| total)
    }

    /// Something that the content leaves open. The reading is then not sure.
    pub fn doubt(&mut self, sentence: impl Into<String>) {
        let sentence = sentence.into();
        if !self.doubts.contains(&sentence) {
            self.doubts.push(sentence);
        }
    }

    /// Evidence against this reading, which also lets others overtake it.
    pub fn object(&mut self, sentence: impl Into<String>) {
        self.is_objectionable = true;
        self.doubt(sentence);
    }

    /// As `object`, where the reason is given elsewhere.
    pub fn demote(&mut self) {
        self.is_objectionable = true;
    }

    pub fn is_objectionable(&self) -> bool {
        self.is_objectionable
    }

    pub fn skipped_heading(&mut self, line: usize, text: &str) {
        self.notice(format!("Line {line} ({}) was read as a heading, not as data.", quoted(text)));
    }

    pub fn has_only_pairs(&self) -> bool {
        self.edges.iter().all(|edge| edge.members.len() == 2)
    }

    /// Reads each named edge as a vertex and its neighbours.
    pub fn link_names_to_members(&mut self) -> Result<(), String> {
        self.is_graph = true;
        self.meaning = Meaning::plain("each line is a vertex and its neighbours");
        self.last_edge.fill(0);
        for edge in std::mem::take(&mut self.edges) {
            let name =
                edge.name.ok_or("a list of neighbours has no vertex before it. Choose another format")?;
            let u = self.vertex(&name)?;
            for v in edge.members {
                self.add_reserved(DraftEdge::of(vec![u, v], edge.weight))?;
            }
        }
        Ok(())
    }

    pub fn drop_first_edge(&mut self) -> DraftEdge {
        self.last_edge.fill(0);
        self.edges.remove(0)
    }

    /// Takes edges back, to be changed and then added again as reserved.
    pub fn take_edges_from(&mut self, first: usize) -> Vec<DraftEdge> {
        let edges = self.edges.split_off(first);
        for &v in edges.iter().flat_map(|edge| &edge.members) {
            self.last_edge[v] = 0;
        }
        edges
    }
}
