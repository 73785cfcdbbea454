//! Moves one vertex at a time to its best place, until no such move saves anything. Places count from 0.

use crate::model::Hypergraph;
use crate::model::cost::power;

/// How far a vertex may move at once. Further finds more, and makes each look dearer.
const REACH: usize = 300;
/// A saving below this share of the costs that it is the difference of is rounding noise.
const NOISE: f64 = 1e-12;
/// What each kind of work counts for, in proportion to the time that it takes.
const EFFORT_PER_EDGE: usize = 8;
const EFFORT_PER_MEMBER: usize = 4;
const PLACES_PER_EFFORT: usize = 2;
/// Stands for a member that an edge does not have.
const NOBODY: u32 = u32::MAX;

/// An edge's members in the k-th place of its own, and on either side of that. No other matters to one move.
#[derive(Clone, Copy)]
struct Closing {
    before: u32,
    closer: u32,
    after: u32,
    weight: f64,
}

pub struct Descent<'a> {
    graph: &'a Hypergraph,
    edges_by_vertex: Vec<Vec<usize>>,
    /// What it costs to wait from each place to the next.
    waits: Vec<f64>,
    order: Vec<usize>,
    places: Vec<usize>,
    closings: Vec<Closing>,
    /// The weight that the vertex in each place completes.
    closed: Vec<f64>,
    ranked: Vec<usize>,
    /// For the vertex at hand, by place: the weight that the others complete there, and the change in its own.
    theirs: Vec<f64>,
    changes: Vec<f64>,
    effort_left: usize,
}

impl<'a> Descent<'a> {
    pub fn new(graph: &'a Hypergraph, p: f64, effort: usize) -> Self {
        let unplaced = |weight: f64| Closing { before: NOBODY, closer: NOBODY, after: NOBODY, weight };
        Self {
            graph,
            edges_by_vertex: graph.edges_by_vertex(),
            waits: (1..=graph.n()).map(|t| power(t as f64 + 1.0, p) - power(t as f64, p)).collect(),
            order: Vec::new(),
            places: vec![0; graph.n()],
            closings: graph.edges().iter().map(|edge| unplaced(edge.weight)).collect(),
            closed: vec![0.0; graph.n()],
            ranked: Vec::new(),
            theirs: Vec::new(),
            changes: Vec::new(),
            effort_left: effort,
        }
    }

    pub fn is_spent(&self) -> bool {
        self.effort_left == 0
    }

    fn spend(&mut self, effort: usize) {
        self.effort_left = self.effort_left.saturating_sub(effort);
    }

    /// The slot in which the last result covers its last edge.
    pub fn finish(&self) -> usize {
        self.closings.iter().map(|closing| self.places[closing.closer as usize] + 1).max().unwrap_or(1)
    }

    pub fn run(&mut self, order: Vec<usize>) -> Vec<usize> {
        for (place, &v) in order.iter().enumerate() {
            self.places[v] = place;
        }
        self.order = order;
        self.closed.fill(0.0);
        for edge in 0..self.closings.len() {
            self.close(edge);
        }
        // It is done once every vertex in turn has stayed where it is.
        let turns = self.order.clone();
        let mut finish = 0;
        let mut stayed = 0;
        for (turn, &v) in turns.iter().enumerate().cycle() {
            if stayed == turns.len() || self.is_spent() {
                break;
            }
            if turn == 0 {
                finish = self.finish();
            }
            stayed = if self.improve(v, finish) { 1 } else { stayed + 1 };
        }
        std::mem::take(&mut self.order)
    }

    fn close(&mut self, index: usize) {
        let edge = &self.graph.edges()[index];
        let ranked = &mut self.ranked;
        ranked.clear();
        ranked.extend(edge.members.iter().map(|&u| self.places[u]));
        let (earlier, &mut place, later) = ranked.select_nth_unstable(edge.k - 1);
        let vertex = |place: Option<&usize>| place.map_or(NOBODY, |&place| self.order[place] as u32);
        let closing = &mut self.closings[index];
        closing.before = vertex(earlier.iter().max());
        closing.closer = vertex(Some(&place));
        closing.after = vertex(later.iter().min());
        self.closed[place] += edge.weight;
        self.spend(EFFORT_PER_EDGE + EFFORT_PER_MEMBER * edge.members.len());
    }

    /// Moves `v` to its best place within reach, and says whether that saved anything.
    fn improve(&mut self, v: usize, finish: usize) -> bool {
        let here = self.places[v];
        let first = here.min(finish).saturating_sub(REACH);
        let last = (here + REACH).min(finish).min(self.order.len() - 1).max(here);
        self.theirs.clear();
        self.theirs.extend_from_slice(&self.closed[first..here]);
        self.theirs.extend_from_slice(&self.closed[here + 1..=last]);
        self.changes.clear();
        self.changes.resize(last - first + 1, 0.0);

        let without_v = |place: usize| place - usize::from(place > here);
        let place_of = |u: u32| self.places.get(u as usize).map(|&place| without_v(place));
        for &edge in &self.edges_by_vertex[v] {
            let Closing { before, closer, after, weight } = self.closings[edge];
            let closed_at = self.places[closer as usize];
            // v completes the edge from just after the (k−1)-th other member up to the k-th.
            let from = place_of(if here < closed_at { closer } else { before }).map_or(0, |place| place + 1);
            let to = place_of(if here > closed_at { closer } else { after }).unwrap_or(last);
            self.changes[from.clamp(first, last) - first] += weight;
            self.changes[to.clamp(first, last) - first] -= weight;
            if closed_at != here && (first..last).contains(&without_v(closed_at)) {
                self.theirs[without_v(closed_at) - first] -= weight;
            }
        }
        self.spend(EFFORT_PER_MEMBER * self.edges_by_vertex[v].len() + self.theirs.len() / PLACES_PER_EFFORT);

        // When v steps one place on, its own weight waits longer and that of the vertex it passes less.
        let mut own = 0.0;
        let mut cost = 0.0;
        let mut scale = 0.0;
        let mut least = 0.0;
        for ((theirs, change), wait) in self.theirs.iter().zip(&mut self.changes).zip(&self.waits[first..]) {
            own += *change;
            *change = cost;
            cost += (own - theirs) * wait;
            scale += (own + theirs) * wait;
            least = if cost < least { cost } else { least };
        }
        self.changes[last - first] = cost;
        let costs = &self.changes;
        let saves = least < costs[here - first] - NOISE * f64::abs(scale);
        if saves {
            self.relocate(v, first + costs.iter().position(|&cost| cost == least).unwrap_or(0));
        }
        saves
    }

    fn relocate(&mut self, v: usize, to: usize) {
        let from = self.places[v];
        for &edge in &self.edges_by_vertex[v] {
            let closing = &self.closings[edge];
            self.closed[self.places[closing.closer as usize]] -= closing.weight;
        }
        let span = from.min(to)..=from.max(to);
        let shift = if to < from { from - to } else { 1 };
        self.order[span.clone()].rotate_left(shift);
        self.closed[span.clone()].rotate_left(shift);
        for place in span {
            self.places[self.order[place]] = place;
        }
        for index in 0..self.edges_by_vertex[v].len() {
            self.close(self.edges_by_vertex[v][index]);
        }
    }
}
