//! Disjoint cliques, on which the LP's gap for vertex cover nears 16/9.

use crate::model::{Edge, Hypergraph, ModelError, default_edge_name};

/// Their sizes, from the largest down.
pub struct Cliques(pub Vec<usize>);

/// The corners (time, edges uncovered) of a schedule that covers at a constant rate between them.
pub type Corners = Vec<(f64, f64)>;

impl Cliques {
    /// Sizes ⌊N · i^−(2/3 + ε)⌋ for i = 1..=`count`, as long as they have an edge.
    pub fn family(largest: usize, count: usize, epsilon: f64) -> Self {
        let size = |i: usize| (largest as f64 * libm::pow(i as f64, -(2.0 / 3.0 + epsilon))) as usize;
        Self((1..=count).map(size).take_while(|&size| size >= 2).collect())
    }

    pub fn edges(&self) -> f64 {
        self.0.iter().map(|&size| pairs(size)).sum()
    }

    /// The LP serves the largest clique first, each vertex to one half.
    pub fn fractional(&self) -> Corners {
        self.corners(self.0.iter().map(|&size| (size as f64 / 2.0, pairs(size))))
    }

    /// Greedy, which is optimal here, always takes a vertex from a largest clique that is left.
    pub fn integral(&self) -> Corners {
        let sizes = (2..=self.0.first().copied().unwrap_or(0)).rev();
        self.corners(sizes.map(|size| {
            let picks = self.0.partition_point(|&other| other >= size) as f64;
            (picks, picks * (size - 1) as f64)
        }))
    }

    fn corners(&self, phases: impl Iterator<Item = (f64, f64)>) -> Corners {
        let mut corners = vec![(0.0, self.edges())];
        for (duration, covered) in phases {
            let (time, left) = corners[corners.len() - 1];
            corners.push((time + duration, left - covered));
        }
        corners
    }

    pub fn ratio(&self) -> f64 {
        cost(&self.integral()) / cost(&self.fractional())
    }

    pub fn graph(&self) -> Result<Hypergraph, ModelError> {
        let mut first = 0;
        let mut edges = Vec::new();
        for &size in &self.0 {
            for (u, v) in (first..first + size).flat_map(|v| (first..v).map(move |u| (u, v))) {
                edges.push(Edge::new(default_edge_name(edges.len()), vec![u, v], 1, 1.0));
            }
            first += size;
        }
        Hypergraph::new((1..=first).map(|v| v.to_string()).collect(), edges)
    }
}

/// What is uncovered at the whole times 0, 1, 2, …, added up: an arithmetic series between each two corners.
pub fn cost(corners: &Corners) -> f64 {
    let series = |pair: &[(f64, f64)]| {
        let (start, high) = pair[0];
        let (end, low) = pair[1];
        let middle = (start.ceil() + end.ceil() - 1.0) / 2.0;
        (end.ceil() - start.ceil()) * (high + (low - high) * (middle - start) / (end - start))
    };
    corners.windows(2).map(series).sum()
}

fn pairs(size: usize) -> f64 {
    size as f64 * (size as f64 - 1.0) / 2.0
}
