//! A force layout: springs along the edges, repulsion between vertices, and a push on each vertex that lies in the
//! hull of an edge that it is not in.

use super::geometry::{crosses, hull, is_inside, nearest_on_segment, sides};
use crate::model::random::Random;
use crate::model::{Hypergraph, Point};

/// About the distance between neighbours.
pub const SPACING: f64 = 100.0;
/// How far a vertex keeps from an edge that it is not in.
const CLEARANCE: f64 = 46.0;
/// About how many pairs of things one layout may look at. More gives fewer crossings, and a longer wait.
const WORK: usize = 1_500_000;
/// The same while the user types, when the drawing is due in the next frame.
const WORK_FOR_NEWCOMERS: usize = 60_000;
const ROUNDS: usize = 90;
const MOST_ATTEMPTS: usize = 12;

/// The pull to the middle, and how it grows with the distance.
const GRAVITY: f64 = 0.3;
const FAR_GRAVITY: f64 = 0.9;
/// The repulsion of two vertices, and what is added at close range.
const REPULSION: f64 = 0.5;
const NEAR_REPULSION: f64 = 0.3;
/// The strength of an edge's pull on its members, and of its push on strangers.
const SPRING: f64 = 6.0;
/// Up to about this many edges at each member, an edge pulls with full strength.
const EASY_DEGREE: f64 = 2.2;
/// A vertex moves by this share of its force, but at first by at most that share of the layout's side.
const MOBILITY: f64 = 0.2;
const FIRST_REACH: f64 = 0.25;
/// How many crossings of plain edges are as bad as one vertex in a strange edge.
const CROSSINGS_PER_STRANGER: usize = 5;

/// The best of some layouts in which the `known` vertices stay where they are.
pub fn settled(graph: &Hypergraph, known: &[Option<Point>]) -> Vec<Point> {
    let free: Vec<usize> = (0..graph.n()).filter(|&v| known[v].is_none()).collect();
    let budget = if free.len() == graph.n() { WORK } else { WORK_FOR_NEWCOMERS };
    let work = ROUNDS * free.len().max(1) * (graph.n() + 2 * graph.incidences());
    let springs = Springs::new(graph, known, free, (work / budget).max(1));
    match (budget / work.max(1)).min(MOST_ATTEMPTS) {
        0 | 1 => springs.settle(0),
        attempts => (0..attempts as u64)
            .map(|seed| springs.settle(seed))
            .min_by_key(|points| faults(graph, points))
            .unwrap_or_default(),
    }
}

struct Springs<'a> {
    graph: &'a Hypergraph,
    known: &'a [Option<Point>],
    free: Vec<usize>,
    home: Point,
    side: f64,
    /// One for each edge.
    stiffness: Vec<f64>,
    /// Only one edge in this many pushes strangers out in each round.
    stride: usize,
}

impl<'a> Springs<'a> {
    fn new(graph: &'a Hypergraph, known: &'a [Option<Point>], free: Vec<usize>, stride: usize) -> Self {
        let fixed: Vec<Point> = known.iter().flatten().copied().collect();
        // Hubs would crush their neighbourhoods, so an edge pulls less the more edges its members are in.
        let edges_by_vertex = graph.edges_by_vertex();
        let stiffness = |members: &[usize]| {
            let lightness: f64 = members.iter().map(|&v| 1.0 / edges_by_vertex[v].len() as f64).sum();
            (EASY_DEGREE * lightness / members.len() as f64).min(1.0)
        };
        Self {
            graph,
            known,
            free,
            home: Point::centroid(fixed.into_iter()),
            side: SPACING * (graph.n() as f64).sqrt(),
            stiffness: graph.edges().iter().map(|edge| stiffness(&edge.members)).collect(),
            stride,
        }
    }

    fn settle(&self, seed: u64) -> Vec<Point> {
        let mut random = Random::new(seed);
        let mut anywhere = || self.home + Point::new(random.unit() - 0.5, random.unit() - 0.5) * self.side;
        let mut points: Vec<Point> =
            self.known.iter().map(|known| known.unwrap_or_else(&mut anywhere)).collect();
        for round in 0..ROUNDS {
            let mut forces = self.repulsion(&points);
            for e in 0..self.stiffness.len() {
                self.pull_members(e, &points, &mut forces);
                // Until the layout has unfolded, strangers must be able to pass through edges.
                if round > ROUNDS / 3 && (e + round).is_multiple_of(self.stride) {
                    self.push_strangers(e, &points, &mut forces);
                }
            }
            let heat = 1.0 - round as f64 / ROUNDS as f64;
            let reach = 1.0 + FIRST_REACH * self.side * heat * heat * heat;
            for &v in &self.free {
                points[v] = points[v] + forces[v] * (reach / forces[v].length()).min(MOBILITY);
            }
        }
        points
    }

    /// Gravity, and the push of all other vertices, on each free vertex.
    fn repulsion(&self, points: &[Point]) -> Vec<Point> {
        let mut forces = vec![Point::new(0.0, 0.0); points.len()];
        for &v in &self.free {
            let homeward = self.home - points[v];
            let mut force = homeward * (GRAVITY + FAR_GRAVITY * homeward.length() / self.side);
            for &other in points {
                let apart = points[v] - other;
                let nearness = SPACING * SPACING / apart.dot(apart).max(1.0);
                force = force + apart * (nearness * (REPULSION + NEAR_REPULSION * nearness));
            }
            forces[v] = force;
        }
        forces
    }

    fn pull_members(&self, e: usize, points: &[Point], forces: &mut [Point]) {
        let members = &self.graph.edges()[e].members;
        let middle = Point::centroid(members.iter().map(|&v| points[v]));
        let strength = self.stiffness[e] * SPRING / members.len() as f64;
        for &v in members.iter().filter(|&&v| self.known[v].is_none()) {
            let pull = middle - points[v];
            forces[v] = forces[v] + pull * (strength * pull.length() / SPACING);
        }
    }

    fn push_strangers(&self, e: usize, points: &[Point], forces: &mut [Point]) {
        let members = &self.graph.edges()[e].members;
        let corners = hull(members.iter().map(|&v| points[v]).collect());
        let can_yield = members.iter().any(|&v| self.known[v].is_none());
        let matters = |v: &usize| (can_yield || self.known[*v].is_none()) && !members.contains(v);
        for v in (0..points.len()).filter(matters) {
            let Some(way) = way_out(points[v], &corners) else { continue };
            let push = way * (SPRING * self.stiffness[e]);
            forces[v] = forces[v] + push;
            for &member in members {
                forces[member] = forces[member] - push * (1.0 / members.len() as f64);
            }
        }
    }
}

/// The move that takes `point` clear of a hull, if it is not clear.
fn way_out(point: Point, corners: &[Point]) -> Option<Point> {
    const LEAST_LENGTH: f64 = 1e-6;
    let gaps = sides(corners).map(|side| point - nearest_on_segment(point, side));
    let gap = gaps.min_by(|a, b| a.dot(*a).total_cmp(&b.dot(*b)))?;
    let length = gap.length().max(LEAST_LENGTH);
    if corners.len() > 2 && is_inside(point, corners) {
        return Some(gap * ((-CLEARANCE - length) / length));
    }
    (length < CLEARANCE).then(|| gap * ((CLEARANCE - length) / length))
}

/// Vertices in or on a strange edge count much, and crossings of plain edges a little.
fn faults(graph: &Hypergraph, points: &[Point]) -> usize {
    let mut strangers = 0;
    let mut lines: Vec<(Point, Point)> = Vec::new();
    for edge in graph.edges() {
        let corners = hull(edge.members.iter().map(|&v| points[v]).collect());
        let is_stray = |v: &usize| {
            !edge.members.contains(v)
                && way_out(points[*v], &corners).is_some_and(|out| out.length() > CLEARANCE / 3.0)
        };
        strangers += (0..graph.n()).filter(is_stray).count();
        if let [from, to] = corners[..] {
            lines.push((from, to));
        }
    }
    let crossings = |&line: &(Point, Point)| lines.iter().filter(|&&other| crosses(line, other)).count();
    CROSSINGS_PER_STRANGER * strangers + lines.iter().map(crossings).sum::<usize>()
}
