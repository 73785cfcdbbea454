//! Seeded families of instances.

use super::edit::letter_name;
use crate::model::random::Random;
use crate::model::{Edge, Hypergraph, Point, default_edge_name};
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    One,
    Half,
    Random,
    All,
}

/// A slider: its name, least value, most value and default.
pub type Knob = (&'static str, usize, usize, usize);

#[derive(Clone, Debug, PartialEq)]
pub struct Recipe {
    pub family: Family,
    /// One for each of the family's knobs.
    pub sizes: Vec<usize>,
    pub rule: Rule,
    pub seed: u64,
}

impl Family {
    pub const ALL: [Self; 6] =
        [Self::Hypergraph, Self::Graph, Self::Stars, Self::Cliques, Self::Bipartite, Self::Grid];

    pub fn title(self) -> &'static str {
        ["Random hypergraph", "Random graph", "Stars", "Cliques", "Bipartite graph", "Grid"][self as usize]
    }

    pub fn knobs(self) -> &'static [Knob] {
        match self {
            Self::Hypergraph => &[("Vertices", 2, 200, 8), ("Edges", 1, 400, 6), ("Largest edge", 2, 10, 4)],
            Self::Graph => &[("Vertices", 2, 200, 10), ("Edges", 1, 600, 15)],
            Self::Stars => &[("Stars", 1, 6, 2), ("Leaves of the largest", 1, 20, 5)],
            Self::Cliques => &[("Cliques", 1, 6, 2), ("Size of the largest", 2, 16, 5)],
            Self::Bipartite => &[("Left", 1, 30, 4), ("Right", 1, 30, 5), ("Percent of pairs", 5, 100, 60)],
            Self::Grid => &[("Rows", 1, 20, 3), ("Columns", 2, 20, 4)],
        }
    }
}

impl Rule {
    pub const ALL: [Self; 4] = [Self::One, Self::Half, Self::Random, Self::All];

    pub fn title(self) -> &'static str {
        ["1", "half", "random", "all"][self as usize]
    }
}

impl Recipe {
    pub fn new(family: Family) -> Self {
        let rule = if family == Family::Hypergraph { Rule::Random } else { Rule::One };
        Self { family, sizes: family.knobs().iter().map(|knob| knob.3).collect(), rule, seed: 1 }
    }

    /// The instance, with positions where the family has a shape of its own.
    pub fn build(&self) -> (Hypergraph, Option<Vec<Point>>) {
        let mut random = Random::new(self.seed);
        let [first, second, third] = std::array::from_fn(|i| self.sizes.get(i).copied().unwrap_or(2));
        let (points, sets) = match self.family {
            Family::Hypergraph | Family::Graph => {
                (Vec::new(), random_sets(&mut random, first, second, third))
            }
            Family::Stars => groups(first, second, true),
            Family::Cliques => groups(first, second, false),
            Family::Bipartite => {
                let side = |x: f64, count: usize| {
                    (0..count).map(move |i| Point::new(x, 60.0 * i as f64 - 30.0 * count as f64))
                };
                let pairs = (0..first).flat_map(|u| (0..second).map(move |v| vec![u, first + v]));
                let width = 40.0 * first.max(second).max(4) as f64;
                (
                    side(0.0, first).chain(side(width, second)).collect(),
                    pairs.filter(|_| random.below(100) < third).collect(),
                )
            }
            Family::Grid => {
                let cells = 0..first * second;
                let across = cells.clone().filter(|v| v % second > 0).map(|v| vec![v - 1, v]);
                let down = cells.clone().skip(second).map(|v| vec![v - second, v]);
                (
                    cells.map(|v| Point::new((v % second) as f64, (v / second) as f64) * 80.0).collect(),
                    across.chain(down).collect(),
                )
            }
        };
        let n = if points.is_empty() { first } else { points.len() };
        let names =
            (0..n).map(|v| if n <= 26 { letter_name(v, b'a') } else { (v + 1).to_string() }).collect();
        let is_lettered = self.family == Family::Hypergraph && sets.len() <= 26;
        let edge = |(index, members): (usize, Vec<usize>)| {
            let k = [1, members.len().div_ceil(2), random.between(1, members.len()), members.len()]
                [self.rule as usize];
            Edge::new(
                if is_lettered { letter_name(index, b'A') } else { default_edge_name(index) },
                members,
                k,
                1.0,
            )
        };
        let graph =
            Hypergraph::new(names, sets.into_iter().enumerate().map(edge).collect()).unwrap_or_default();
        (graph, (!points.is_empty()).then_some(points))
    }
}

/// Up to `count` different sets of 2 to `largest` vertices.
fn random_sets(random: &mut Random, n: usize, count: usize, largest: usize) -> Vec<Vec<usize>> {
    let (mut seen, mut pool): (HashSet<Vec<usize>>, Vec<usize>) = (HashSet::new(), (0..n).collect());
    let draw = |_| {
        let size = random.between(2, largest.min(n));
        (0..size).for_each(|place| pool.swap(place, random.between(place, n - 1)));
        let mut members = pool[..size].to_vec();
        members.sort_unstable();
        seen.insert(members.clone()).then_some(members)
    };
    (0..20 * count).filter_map(draw).take(count).collect()
}

/// Rings of `largest`, `largest` − 1, … vertices, each joined to a hub or to each other.
fn groups(count: usize, largest: usize, has_hub: bool) -> (Vec<Point>, Vec<Vec<usize>>) {
    let (mut points, mut sets) = (Vec::new(), Vec::new());
    let radius = (12.0 * largest as f64).max(65.0);
    let per_row = if count > 2 { 2 } else { 1 };
    for group in 0..count {
        let size = largest.saturating_sub(group).max(if has_hub { 1 } else { 2 });
        let center = Point::new((group % per_row) as f64, (group / per_row) as f64) * (2.0 * radius + 50.0);
        let first = points.len();
        points.extend(has_hub.then_some(center));
        for angle in (0..size).map(|i| TAU * i as f64 / size as f64) {
            let v = points.len();
            let point = center + Point::new(libm::sin(angle), -libm::cos(angle)) * radius;
            points.push(Point::new(point.x.round(), point.y.round()));
            sets.extend((first..if has_hub { first + 1 } else { v }).map(|u| vec![u, v]));
        }
    }
    (points, sets)
}
