//! Gives one vertex after another its cheapest slot. Only two terms of the expected cost depend on the time s at
//! which v lands:
//! - v delays the edges that do not hold it and are still waiting: Σ w · Pr[N(s) < k];
//! - until s, its own edges wait for it whenever they are one short: Σ w · ∫ Pr[N = k − 1] · (others landing).
//!
//! So a step looks only at v's edges, and only at the cells in which v can land.

use super::cheapest::cheapest;
use super::trace::{SlotChoice, SlotOption};
use crate::model::Hypergraph;
use crate::model::sorting::Sorting;
use crate::rounding::Spread;
use crate::rounding::expectation::sigma_time;
use crate::rounding::landings::{Cells, LANES, Landings};
use crate::rounding::waiting::Integrator;

/// Sums over the edges of one vertex, by weight, as means over one cell. N counts their other members.
#[derive(Clone, Copy, Default)]
struct Own {
    uncovered: f64,
    one_short: f64,
    one_short_late: f64,
    /// What being one short costs over the whole cell, and how much of that a vertex that lands in it spares.
    delay: f64,
    spared: f64,
}

impl Own {
    /// The weight that the vertex covers, if its F starts the cell at `before` and rises by `chance`.
    fn covered_by(&self, before: f64, chance: f64) -> f64 {
        before * self.one_short + chance * self.one_short_late
    }
}

pub struct SlotChooser<'a> {
    graph: &'a Hypergraph,
    z: &'a Spread,
    cells: &'a Cells,
    is_shown: bool,
    landings: Landings,
    integrator: Integrator,
    /// The expected weight that is uncovered, as a mean over each cell.
    uncovered: Vec<f64>,
    expected: f64,
}

impl<'a> SlotChooser<'a> {
    pub fn new(graph: &'a Hypergraph, z: &'a Spread, cells: &'a Cells, is_shown: bool) -> Self {
        let landings = Landings::new(z, cells);
        let mut integrator = Integrator::default();
        let mut uncovered = vec![0.0; landings.loads.len()];
        let mut expected = 0.0;
        for edge in graph.edges() {
            let report = |cell: usize, chance: f64| uncovered[cell] += edge.weight * chance;
            expected += edge.weight * sigma_time(edge, &landings, &mut integrator, report);
        }
        Self { graph, z, cells, is_shown, landings, integrator, uncovered, expected }
    }

    pub fn expected(&self) -> f64 {
        self.expected
    }

    pub fn by_mean_landing(&self) -> Vec<usize> {
        let rows = self.landings.rows.iter();
        let means = rows.map(|row| row.span.clone().map(|cell| cell as f64 * row.at(cell).1).sum::<f64>());
        // No mean is negative, so their bits sort as they do.
        let mut keyed: Vec<(u64, usize)> = means.map(f64::to_bits).zip(0..).collect();
        keyed.order();
        keyed.into_iter().map(|(_, v)| v).collect()
    }

    /// `edges` are those that hold `v`.
    pub fn fix(&mut self, v: usize, edges: &[usize]) -> SlotChoice {
        let own = self.own_sums(v, edges);
        let row = &self.landings.rows[v];

        // For each cell that v can land in, the terms of the expected cost that depend on that.
        let mut possible = Vec::new();
        let mut costs = Vec::new();
        let mut mean = 0.0;
        let mut delay = 0.0;
        for (cell, own) in row.span.clone().zip(&own) {
            let (before, chance) = row.at(cell);
            let uncovered_elsewhere = self.uncovered[cell] - (own.uncovered - own.covered_by(before, chance));
            delay += own.delay;
            if chance > 0.0 {
                let cost = uncovered_elsewhere + delay - own.spared;
                possible.push(cell);
                costs.push(cost);
                mean += chance * cost;
            }
        }
        let option = |index: usize| SlotOption {
            slot: self.cells.slot(self.z, v, possible[index]),
            chance: row.at(possible[index]).1,
            expected: self.expected + (costs[index] - mean),
        };
        let best = cheapest(&costs, self.expected);
        let SlotOption { slot, expected, .. } = option(best);
        let options = if self.is_shown { (0..costs.len()).map(option).collect() } else { Vec::new() };

        let chosen = possible[best];
        for (cell, own) in row.span.clone().zip(&own) {
            let (before, chance) = row.at(cell);
            let covered_now = own.covered_by(f64::from(cell > chosen), f64::from(cell == chosen));
            self.uncovered[cell] += own.covered_by(before, chance) - covered_now;
        }
        self.landings.fix(v, chosen);
        self.expected = expected;
        SlotChoice { vertex: v, options, slot, expected }
    }

    /// For each cell of v's span.
    fn own_sums(&mut self, v: usize, edges: &[usize]) -> Vec<Own> {
        let row = &self.landings.rows[v];
        let mut sums = vec![Own::default(); row.span.len().next_multiple_of(LANES)];
        for edge in edges.iter().map(|&index| &self.graph.edges()[index]) {
            for (cell, sums) in row.span.clone().step_by(LANES).zip(sums.as_chunks_mut::<LANES>().0) {
                let Some(waiting) = self.integrator.integrate(&self.landings, edge, Some(v), cell) else {
                    break;
                };
                let window = row.window(cell);
                let loads = &self.landings.loads[cell..][..LANES];
                for (i, own) in sums.iter_mut().enumerate() {
                    let others = loads[i] - waiting.arrivals[i] - (window[i + 1] - window[i]);
                    let one_short = edge.weight * waiting.one_short[i];
                    let one_short_late = edge.weight * waiting.one_short_late[i];
                    own.uncovered += edge.weight * waiting.uncovered[i];
                    own.one_short += one_short;
                    own.one_short_late += one_short_late;
                    own.delay += one_short * others;
                    own.spared += one_short_late * others;
                }
            }
        }
        sums
    }
}
