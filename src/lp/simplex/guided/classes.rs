//! Which running totals of a rough y are one and the same variable.

use crate::lp::coverage::covered;
use crate::model::Hypergraph;

/// The class of the totals that are 0, and of those that are 1. The others are variables.
pub const EMPTY: usize = 0;
pub const WHOLE: usize = 1;
pub const CONSTANTS: usize = 2;

pub struct Classes {
    /// By slot and vertex.
    pub of: Vec<Vec<usize>>,
    pub count: usize,
}

/// Disjoint sets, each known by its least element.
struct Sets(Vec<usize>);

impl Sets {
    fn find(&mut self, mut element: usize) -> usize {
        while self.0[element] != element {
            self.0[element] = self.0[self.0[element]];
            element = self.0[element];
        }
        element
    }

    fn join(&mut self, one: usize, other: usize) {
        let one = self.find(one);
        let other = self.find(other);
        if one.max(other) >= CONSTANTS {
            self.0[one.max(other)] = one.min(other);
        }
    }
}

/// Joins a total to the one before it if no mass comes between, and the members that tie for an edge's level.
pub fn classes(graph: &Hypergraph, rough: &[Vec<f64>], tolerance: f64) -> Classes {
    let cell = |slot: usize, v: usize| CONSTANTS + slot * graph.n() + v;
    let mut sets = Sets((0..cell(rough.len(), 0)).collect());
    for (slot, totals) in rough.iter().enumerate() {
        for (v, &total) in totals.iter().enumerate() {
            if total < tolerance {
                sets.join(cell(slot, v), EMPTY);
            } else if total > 1.0 - tolerance {
                sets.join(cell(slot, v), WHOLE);
            } else if slot > 0 && total - rough[slot - 1][v] < tolerance {
                sets.join(cell(slot, v), cell(slot - 1, v));
            }
        }
        for edge in graph.edges().iter().filter(|edge| edge.k > 1) {
            let level = covered(&mut Vec::from_iter(edge.members.iter().map(|&v| totals[v])), edge.k, true).0;
            let mut tied = edge.members.iter().filter(|&&v| (totals[v] - level).abs() < tolerance);
            let Some(&first) = tied.next() else { continue };
            for &v in tied {
                sets.join(cell(slot, v), cell(slot, first));
            }
        }
    }
    let mut numbers = vec![EMPTY, WHOLE];
    let mut count = CONSTANTS;
    for element in CONSTANTS..sets.0.len() {
        let least = sets.find(element);
        numbers.push(if least == element { count } else { numbers[least] });
        count += usize::from(least == element);
    }
    Classes { of: numbers[CONSTANTS..].chunks(graph.n()).map(<[usize]>::to_vec).collect(), count }
}
