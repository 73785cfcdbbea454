//! Local search: move one vertex at a time to its best slot, and shake the result while effort remains.

use crate::model::cost::power;
use crate::model::random::Random;
use crate::model::{Hypergraph, Order};

/// The search is bounded by the slots and members it looks at, not by the clock, so that it is repeatable.
const EFFORT: usize = 12_000_000;
const SHAKES: usize = 300;
/// How far a vertex may move at once.
const REACH: usize = 300;

/// The best order that local search reaches from `starts`, of which there is at least one.
pub fn polish(graph: &Hypergraph, starts: &[Order], p: f64) -> Order {
    let mut search = Search::new(graph, p);
    let mut starts: Vec<&Order> = starts.iter().collect();
    starts.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut best = starts[0].clone();
    let mut random = Random::new(0);
    for attempt in 0..starts.len() + SHAKES {
        if search.effort > EFFORT || graph.edges().is_empty() {
            break;
        }
        let start = starts
            .get(attempt)
            .map_or_else(|| shaken(&best, search.finish(), &mut random), |start| start.vertices.clone());
        let order = Order::new(graph, search.descend(start), p);
        if order.cost <= best.cost {
            best = order;
        }
    }
    best
}

/// `order` with a few vertices, or a run of them, moved to somewhere before slot `finish`.
fn shaken(order: &Order, finish: usize, random: &mut Random) -> Vec<usize> {
    let mut vertices = order.vertices.clone();
    for _ in 0..random.between(1, 3) {
        let (to, from) = (random.below(finish), random.below(vertices.len()));
        let span = &mut vertices[to.min(from)..=to.max(from)];
        span.rotate_right(random.between(1, span.len().min(4)));
    }
    vertices
}

struct Search<'a> {
    graph: &'a Hypergraph,
    edges_by_vertex: Vec<Vec<usize>>,
    /// What it costs to wait from each place, counted from 0, to the next.
    waits: Vec<f64>,
    order: Vec<usize>,
    places: Vec<usize>,
    /// The vertex that completes each edge, and the weight that each vertex completes.
    closers: Vec<usize>,
    closed: Vec<f64>,
    scratch: Vec<usize>,
    effort: usize,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Hypergraph, p: f64) -> Self {
        Self {
            graph,
            edges_by_vertex: graph.edges_by_vertex(),
            waits: (1..=graph.n()).map(|t| power(t as f64 + 1.0, p) - power(t as f64, p)).collect(),
            order: Vec::new(),
            places: vec![0; graph.n()],
            closers: vec![0; graph.edges().len()],
            closed: vec![0.0; graph.n()],
            scratch: Vec::new(),
            effort: 0,
        }
    }

    fn finish(&self) -> usize {
        self.closers.iter().map(|&v| self.places[v] + 1).max().unwrap_or(1)
    }

    fn descend(&mut self, order: Vec<usize>) -> Vec<usize> {
        order.iter().enumerate().for_each(|(place, &v)| self.places[v] = place);
        self.order = order;
        self.closed.fill(0.0);
        (0..self.closers.len()).for_each(|edge| self.close(edge));
        let mut improved = true;
        while std::mem::take(&mut improved) {
            let finish = self.finish();
            for v in self.order.clone() {
                improved |= self.effort <= EFFORT && self.improve(v, finish);
            }
        }
        self.order.clone()
    }

    /// The places of the edge's members, with the `rank` earliest first and the next one after them.
    fn ranked(&mut self, edge: usize, skip: Option<usize>, rank: usize) -> &[usize] {
        let members = self.graph.edges()[edge].members.iter().filter(|&&u| Some(u) != skip);
        self.scratch.clear();
        self.scratch.extend(members.map(|&u| self.places[u]));
        self.effort += 4 + 2 * self.scratch.len();
        if rank < self.scratch.len() {
            self.scratch.select_nth_unstable(rank);
        }
        &self.scratch
    }

    fn close(&mut self, edge: usize) {
        let (k, weight) = (self.graph.edges()[edge].k, self.graph.edges()[edge].weight);
        let place = self.ranked(edge, None, k - 1)[k - 1];
        self.closers[edge] = self.order[place];
        self.closed[self.order[place]] += weight;
    }

    /// Moves `v` to its best place within reach, and says whether that saved anything.
    fn improve(&mut self, v: usize, finish: usize) -> bool {
        let here = self.places[v];
        let (first, last) =
            (here.min(finish).saturating_sub(REACH), (here.min(finish) + REACH).min(self.order.len() - 1));
        let last = last.min(finish).max(here);
        // slopes[j]: the weight that waits longer when v steps from place first + j to the next.
        let others = (first..last).map(|j| self.order[j + usize::from(j >= here)]);
        let mut slopes: Vec<f64> = others.map(|u| -self.closed[u]).collect();
        let mut changes = vec![0.0; slopes.len() + 1];
        let without_v = |place: usize| place - usize::from(place > here);
        for index in 0..self.edges_by_vertex[v].len() {
            let edge = self.edges_by_vertex[v][index];
            let (k, weight) = (self.graph.edges()[edge].k, self.graph.edges()[edge].weight);
            let ranked = self.ranked(edge, Some(v), k - 1);
            // v completes the edge from just after the (k−1)-th other member up to the k-th.
            let from = ranked[..k - 1].iter().max().map_or(0, |&place| without_v(place) + 1);
            let to = ranked.get(k - 1).map_or(last, |&place| without_v(place));
            changes[from.clamp(first, last) - first] += weight;
            changes[to.clamp(first, last) - first] -= weight;
            let closer = without_v(self.places[self.closers[edge]]);
            if self.closers[edge] != v && (first..last).contains(&closer) {
                slopes[closer - first] += weight;
            }
        }
        self.effort += slopes.len() / 2;
        let (mut own, mut cost, mut cost_here, mut scale, mut best) = (0.0, 0.0, 0.0, 0.0, (0.0, first));
        for (j, slope) in slopes.iter().enumerate() {
            own += changes[j];
            cost += (own + slope) * self.waits[first + j];
            scale += (own - slope) * self.waits[first + j];
            cost_here = if first + j + 1 == here { cost } else { cost_here };
            best = if cost < best.0 { (cost, first + j + 1) } else { best };
        }
        let saves = best.0 < cost_here - 1e-12 * scale.abs();
        if saves {
            self.relocate(v, best.1);
        }
        saves
    }

    fn relocate(&mut self, v: usize, to: usize) {
        let from = self.places[v];
        let span = from.min(to)..=from.max(to);
        if to < from {
            self.order[span.clone()].rotate_right(1)
        } else {
            self.order[span.clone()].rotate_left(1)
        }
        span.for_each(|place| self.places[self.order[place]] = place);
        for index in 0..self.edges_by_vertex[v].len() {
            let edge = self.edges_by_vertex[v][index];
            self.closed[self.closers[edge]] -= self.graph.edges()[edge].weight;
            self.close(edge);
        }
    }
}
