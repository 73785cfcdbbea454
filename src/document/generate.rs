//! Seeded families of instances.

use super::names::{LETTERS, letter_name};
use crate::model::random::Random;
use crate::model::sorting::Sorting;
use crate::model::{Edge, Hypergraph, Point, default_edge_name};
use crate::theory::trap::Trap;
use std::collections::HashSet;
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Hypergraph,
    Graph,
    Stars,
    Cliques,
    Bipartite,
    Grid,
    Trap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    One,
    Half,
    Random,
    All,
}

/// A slider of a family.
pub struct Knob {
    pub name: &'static str,
    pub least: usize,
    pub most: usize,
    usual: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Recipe {
    pub family: Family,
    /// One for each of the family's knobs.
    pub sizes: Vec<usize>,
    pub rule: Rule,
    pub seed: u64,
}

/// Sets of vertices, and a place for each vertex if the family has a shape.
struct Shape {
    points: Vec<Point>,
    sets: Vec<Vec<usize>>,
}

/// The distance between neighbours in a column, and in the grid.
const COLUMN_STEP: f64 = 60.0;
const GRID_STEP: f64 = 80.0;

impl Family {
    pub const ALL: [Self; 7] =
        [Self::Hypergraph, Self::Graph, Self::Stars, Self::Cliques, Self::Bipartite, Self::Grid, Self::Trap];

    pub fn title(self) -> &'static str {
        match self {
            Self::Hypergraph => "Random hypergraph",
            Self::Graph => "Random graph",
            Self::Stars => "Stars",
            Self::Cliques => "Cliques",
            Self::Bipartite => "Bipartite graph",
            Self::Grid => "Grid",
            Self::Trap => "Trap for greedy",
        }
    }

    pub fn knobs(self) -> Vec<Knob> {
        let knob = |name, [least, most]: [usize; 2], usual| Knob { name, least, most, usual };
        match self {
            Self::Hypergraph => {
                vec![
                    knob("Vertices", [2, 200], 8),
                    knob("Edges", [1, 400], 6),
                    knob("Largest edge", [2, 10], 4),
                ]
            }
            Self::Graph => vec![knob("Vertices", [2, 200], 10), knob("Edges", [1, 600], 15)],
            Self::Stars => vec![knob("Stars", [1, 6], 2), knob("Leaves of the largest", [1, 20], 5)],
            Self::Cliques => vec![knob("Cliques", [1, 6], 2), knob("Size of the largest", [2, 16], 5)],
            Self::Bipartite => {
                vec![
                    knob("Left", [1, 30], 4),
                    knob("Right", [1, 30], 5),
                    knob("Percent of pairs", [5, 100], 60),
                ]
            }
            Self::Grid => vec![knob("Rows", [1, 20], 3), knob("Columns", [2, 20], 4)],
            Self::Trap => vec![knob("Hubs", [2, 10], 3), knob("Leaves", [2, 50], 8)],
        }
    }

    /// Whether the user chooses the requirements. The trap is one only with k = 1.
    pub fn has_rule(self) -> bool {
        self != Self::Trap
    }

    pub fn has_seed(self, rule: Rule) -> bool {
        matches!(self, Self::Hypergraph | Self::Graph | Self::Bipartite) || rule == Rule::Random
    }
}

impl Rule {
    pub const ALL: [Self; 4] = [Self::One, Self::Half, Self::Random, Self::All];

    pub fn title(self) -> &'static str {
        match self {
            Self::One => "1",
            Self::Half => "half",
            Self::Random => "random",
            Self::All => "all",
        }
    }

    fn k(self, size: usize, random: &mut Random) -> usize {
        match self {
            Self::One => 1,
            Self::Half => size.div_ceil(2),
            Self::Random => random.between(1, size),
            Self::All => size,
        }
    }
}

impl Recipe {
    pub fn new(family: Family) -> Self {
        let rule = if family == Family::Hypergraph { Rule::Random } else { Rule::One };
        Self { family, sizes: family.knobs().iter().map(|knob| knob.usual).collect(), rule, seed: 1 }
    }

    /// The instance, with positions where the family has a shape of its own.
    pub fn build(&self) -> (Hypergraph, Option<Vec<Point>>) {
        let mut random = Random::new(self.seed);
        let [first, second, third] = std::array::from_fn(|i| self.sizes.get(i).copied().unwrap_or(2));
        let Shape { points, sets } = match self.family {
            Family::Hypergraph | Family::Graph => {
                Shape { points: Vec::new(), sets: random_sets(&mut random, first, second, third) }
            }
            Family::Stars => groups(first, second, true),
            Family::Cliques => groups(first, second, false),
            Family::Bipartite => {
                let pairs = (0..first).flat_map(|u| (0..second).map(move |v| vec![u, first + v]));
                let sets = pairs.filter(|_| random.below(100) < third).collect();
                Shape { points: two_columns(first, second), sets }
            }
            Family::Grid => grid(first, second),
            Family::Trap => {
                let graph = Trap { hubs: first, leaves: second }.graph().unwrap_or_default();
                return (graph, Some(two_columns(second, first)));
            }
        };
        let n = if points.is_empty() { first } else { points.len() };
        let vertex_name = |v: usize| if n <= LETTERS { letter_name(v, b'a') } else { (v + 1).to_string() };
        let is_lettered = self.family == Family::Hypergraph && sets.len() <= LETTERS;
        let edge = |(index, members): (usize, Vec<usize>)| {
            let name = if is_lettered { letter_name(index, b'A') } else { default_edge_name(index) };
            let k = self.rule.k(members.len(), &mut random);
            Edge::new(name, members, k, 1.0)
        };
        let edges = sets.into_iter().enumerate().map(edge).collect();
        let graph = Hypergraph::new((0..n).map(vertex_name).collect(), edges).unwrap_or_default();
        (graph, (!points.is_empty()).then_some(points))
    }
}

/// Up to `count` different sets of 2 to `largest` vertices.
fn random_sets(random: &mut Random, n: usize, count: usize, largest: usize) -> Vec<Vec<usize>> {
    // Few vertices have fewer different sets than are asked for.
    const TRIES_PER_SET: usize = 20;
    let mut seen = HashSet::new();
    let mut pool: Vec<usize> = (0..n).collect();
    let draw = |_| {
        let size = random.between(2, largest.min(n));
        for place in 0..size {
            pool.swap(place, random.between(place, n - 1));
        }
        let mut members = pool[..size].to_vec();
        members.order();
        seen.insert(members.clone()).then_some(members)
    };
    (0..TRIES_PER_SET * count).filter_map(draw).take(count).collect()
}

/// Two columns of equal height, about as far apart as they are high.
fn two_columns(left: usize, right: usize) -> Vec<Point> {
    let height = COLUMN_STEP * left.max(right).max(3) as f64;
    let column = |x: f64, count: usize| {
        (0..count).map(move |row| Point::new(x, (height * (row as f64 + 0.5) / count as f64).round()))
    };
    column(0.0, left).chain(column(height, right)).collect()
}

fn grid(rows: usize, columns: usize) -> Shape {
    let cells = 0..rows * columns;
    let across = cells.clone().filter(|v| v % columns > 0).map(|v| vec![v - 1, v]);
    let down = cells.clone().skip(columns).map(|v| vec![v - columns, v]);
    let place = |v: usize| Point::new((v % columns) as f64, (v / columns) as f64) * GRID_STEP;
    Shape { points: cells.map(place).collect(), sets: across.chain(down).collect() }
}

/// Rings of `largest`, `largest` − 1, … vertices, each joined to a hub or to each other.
fn groups(count: usize, largest: usize, has_hub: bool) -> Shape {
    const RADIUS_PER_VERTEX: f64 = 12.0;
    const LEAST_RADIUS: f64 = 65.0;
    const GAP: f64 = 50.0;
    let mut points = Vec::new();
    let mut sets = Vec::new();
    let radius = (RADIUS_PER_VERTEX * largest as f64).max(LEAST_RADIUS);
    let per_row = if count > 2 { 2 } else { 1 };
    for group in 0..count {
        let size = largest.saturating_sub(group).max(if has_hub { 1 } else { 2 });
        let center = Point::new((group % per_row) as f64, (group / per_row) as f64) * (2.0 * radius + GAP);
        let first = points.len();
        points.extend(has_hub.then_some(center));
        for angle in (0..size).map(|i| TAU * i as f64 / size as f64) {
            let v = points.len();
            let point = center + Point::new(libm::sin(angle), -libm::cos(angle)) * radius;
            points.push(Point::new(point.x.round(), point.y.round()));
            sets.extend((first..if has_hub { first + 1 } else { v }).map(|u| vec![u, v]));
        }
    }
    Shape { points, sets }
}
