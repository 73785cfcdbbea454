//! Orders each crowd, first place first. Among c vertices in random order, the r-th of an edge's m members is
//! expected in place r(c + 1)/(m + 1).

use super::cheapest::cheapest;
use super::trace::{TieChoice, TieOption};
use crate::model::Hypergraph;
use crate::model::sorting::Sorting;

pub struct TieBreaker<'a> {
    graph: &'a Hypergraph,
    edges_by_vertex: &'a [Vec<usize>],
    tau: &'a [usize],
    is_shown: bool,
    /// Sorted by τ. The first `placed` are final, and those from there to `crowd_end` share a slot.
    order: Vec<usize>,
    placed: usize,
    crowd_end: usize,
    /// For each edge, how many members it still needs, and how many are in the crowd.
    needs: Vec<usize>,
    in_crowd: Vec<usize>,
    expected: f64,
}

impl<'a> TieBreaker<'a> {
    pub fn new(
        graph: &'a Hypergraph,
        edges_by_vertex: &'a [Vec<usize>],
        tau: &'a [usize],
        expected: f64,
        is_shown: bool,
    ) -> Self {
        let mut keyed: Vec<(u64, usize)> = tau.iter().map(|&slot| slot as u64).zip(0..).collect();
        keyed.order();
        Self {
            graph,
            edges_by_vertex,
            tau,
            is_shown,
            order: keyed.into_iter().map(|(_, v)| v).collect(),
            placed: 0,
            crowd_end: 0,
            needs: graph.edges().iter().map(|edge| edge.k).collect(),
            in_crowd: vec![0; graph.edges().len()],
            expected,
        }
    }

    /// Places vertices up to and including the next one that has rivals.
    pub fn next_choice(&mut self) -> Option<TieChoice> {
        while self.placed < self.order.len() {
            if self.placed == self.crowd_end {
                self.gather_crowd();
            }
            let choice = (self.crowd_end > self.placed + 1).then(|| self.choose());
            for &edge in &self.edges_by_vertex[self.order[self.placed]] {
                self.needs[edge] = self.needs[edge].saturating_sub(1);
                self.in_crowd[edge] -= 1;
            }
            self.placed += 1;
            if choice.is_some() {
                return choice;
            }
        }
        None
    }

    pub fn into_order(self) -> Vec<usize> {
        self.order
    }

    fn gather_crowd(&mut self) {
        let slot = self.tau[self.order[self.placed]];
        for &v in self.order[self.placed..].iter().take_while(|&&v| self.tau[v] == slot) {
            for &edge in &self.edges_by_vertex[v] {
                self.in_crowd[edge] += 1;
            }
            self.crowd_end += 1;
        }
    }

    /// Moves the cheapest of the crowd to its front.
    fn choose(&mut self) -> TieChoice {
        let crowd = &self.order[self.placed..self.crowd_end];
        let size = crowd.len() as f64;
        let savings: Vec<f64> = crowd.iter().map(|&v| size * self.saving(v)).collect();
        let mean = savings.iter().sum::<f64>() / size;
        let costs: Vec<f64> = savings.iter().map(|saving| self.expected + (mean - saving)).collect();
        let best = cheapest(&costs, self.expected);
        let vertex = crowd[best];
        let options = crowd.iter().zip(&costs).map(|(&vertex, &expected)| TieOption { vertex, expected });
        let options = if self.is_shown { options.collect() } else { Vec::new() };
        self.order[self.placed..][..=best].rotate_right(1);
        self.expected = costs[best];
        TieChoice { slot: self.tau[vertex], place: self.placed + 1, options, vertex, expected: self.expected }
    }

    /// What v's edges save if v goes first and not a stranger to them, per vertex of the crowd.
    fn saving(&self, v: usize) -> f64 {
        let mut saving = 0.0;
        for &edge in &self.edges_by_vertex[v] {
            let is_covered_here = (1..=self.in_crowd[edge]).contains(&self.needs[edge]);
            if is_covered_here {
                let need = self.needs[edge] as f64;
                let members = self.in_crowd[edge] as f64;
                saving += self.graph.edges()[edge].weight * (need / (members + 1.0) - (need - 1.0) / members);
            }
        }
        saving
    }
}
