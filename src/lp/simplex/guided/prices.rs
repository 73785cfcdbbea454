//! Prices that prove a given x optimal. minilp gives no dual values, and is slow to solve for them.
//!
//! By complementary slackness, an edge's prices in a slot are a mix of its rows that are tight at x. And a vertex's
//! regret, what it loses by starting in a slot and not in its best one, is 0 wherever it has mass. That leaves one
//! equation for each vertex and slot, in unknowns that may not be negative:
//!
//! ```text
//! what the edges pay v in slot t − the slot's rent + regret(v, t) − regret(v, t + 1) = 0
//! ```
//!
//! Each step solves them by least squares, with every unknown moving in proportion to its size, which keeps it positive.

use super::banded::Banded;
use super::faces::{Shares, allowed, tight_rows};
use crate::lp::Fractional;
use crate::lp::simplex::solution::{Dual, VIOLATED};
use crate::model::Hypergraph;

/// Some fifteen steps are usual. More than this mean that x is not optimal.
const MOST_STEPS: usize = 40;
/// A step leaves at least this share of an unknown. Less converges sooner, or strands an unknown near 0.
const LEAST_KEPT: f64 = 0.05;
/// The equations are solved once their errors add up to this share of all that the edges pay.
const SOLVED: f64 = 1e-12;
/// If the steps get no further than this, the prices are still worth offering.
const NEARLY_SOLVED: f64 = 1e-9;

/// An edge's prices in one slot.
struct Mix<'a> {
    edge: usize,
    members: &'a [usize],
    slot: usize,
    /// w · g(t).
    cost: f64,
    rows: Vec<Shares>,
    /// They add up to 1.
    parts: Vec<f64>,
}

impl Mix<'_> {
    fn share(&self, place: usize) -> f64 {
        self.rows.iter().zip(&self.parts).map(|(row, part)| row[place] * part).sum()
    }
}

/// A rent or a regret.
struct Unknown {
    value: f64,
    /// Its natural size.
    scale: f64,
    /// The equations that it is in, with its sign there.
    signs: Vec<(usize, f64)>,
}

/// Equation t · n + v is that of vertex v in slot t, counted from 0.
struct System<'a> {
    n: usize,
    horizon: usize,
    mixes: Vec<Mix<'a>>,
    /// The slots' rents, then the regrets.
    unknowns: Vec<Unknown>,
}

/// `waits` is g(t), up to the horizon. `None` if no prices are found, as for an x that is not optimal.
pub fn prove(graph: &Hypergraph, waits: &[f64], x: &Fractional) -> Option<Dual> {
    let mut system = System::new(graph, waits, x);
    let mut error = f64::INFINITY;
    for _ in 0..MOST_STEPS {
        let mut errors = system.incomes();
        let paid = errors.iter().sum::<f64>() + graph.total_weight();
        for unknown in &system.unknowns {
            for &(equation, sign) in &unknown.signs {
                errors[equation] += sign * unknown.value;
            }
        }
        error = errors.iter().map(|error| error.abs()).sum::<f64>() / paid;
        if error <= SOLVED {
            break;
        }
        system.normal_matrix().solve(&mut errors);
        system.step_against(&errors);
    }
    (error <= NEARLY_SOLVED).then(|| system.prices(graph, waits))
}

impl<'a> System<'a> {
    fn new(graph: &'a Hypergraph, waits: &[f64], x: &Fractional) -> Self {
        let n = graph.n();
        let horizon = waits.len();
        let mut system = Self { n, horizon, mixes: mixes(graph, waits, x), unknowns: Vec::new() };
        let lightest = graph.edges().iter().map(|edge| edge.weight).fold(f64::INFINITY, f64::min);
        let incomes = system.incomes();
        let scales: Vec<f64> =
            incomes.chunks(n).map(|slot| slot.iter().copied().fold(lightest, f64::max)).collect();
        for (slot, &scale) in scales.iter().enumerate() {
            let signs = (0..n).map(|v| (slot * n + v, -1.0)).collect();
            system.unknowns.push(Unknown { value: scale, scale, signs });
        }
        for v in 0..n {
            // After the horizon the regret is the vertex's profit, which it may have only if it is whole.
            let is_whole = x.total(v, horizon) > 1.0 - VIOLATED;
            let may_regret =
                |&slot: &usize| if slot < horizon { x.mass(v, slot + 1) <= VIOLATED } else { is_whole };
            for slot in (0..=horizon).filter(may_regret) {
                let here = (slot < horizon).then(|| (slot * n + v, 1.0));
                let before = (slot > 0).then(|| ((slot - 1) * n + v, -1.0));
                let scale = scales[slot.saturating_sub(1)];
                system.unknowns.push(Unknown {
                    value: scale,
                    scale,
                    signs: here.into_iter().chain(before).collect(),
                });
            }
        }
        system
    }

    /// What the edges pay, by equation.
    fn incomes(&self) -> Vec<f64> {
        let mut incomes = vec![0.0; self.n * self.horizon];
        for mix in &self.mixes {
            for (place, &v) in mix.members.iter().enumerate() {
                incomes[mix.slot * self.n + v] += mix.cost * mix.share(place);
            }
        }
        incomes
    }

    /// A mix adds the covariance of its rows.
    fn normal_matrix(&self) -> Banded {
        let mut matrix = Banded::new(self.n * self.horizon, self.n);
        let mut means = Vec::new();
        for mix in self.mixes.iter().filter(|mix| mix.rows.len() > 1) {
            let first = mix.slot * self.n;
            means.clear();
            means.extend((0..mix.members.len()).map(|place| mix.share(place)));
            for (i, &u) in mix.members.iter().enumerate() {
                for (j, &v) in mix.members.iter().enumerate().filter(|&(_, &v)| v <= u) {
                    let product =
                        |(row, part): (&Shares, &f64)| part * (row[i] - means[i]) * (row[j] - means[j]);
                    let covariance: f64 = mix.rows.iter().zip(&mix.parts).map(product).sum();
                    matrix.add(first + u, first + v, mix.cost * mix.cost * covariance);
                }
            }
        }
        for Unknown { value, scale, signs } in &self.unknowns {
            for &(row, one) in signs {
                for &(column, other) in signs {
                    matrix.add(row, column, value * scale * one * other);
                }
            }
        }
        matrix
    }

    /// `pulls` solves the normal equations for the errors.
    fn step_against(&mut self, pulls: &[f64]) {
        let mut own = Vec::new();
        for mix in self.mixes.iter_mut().filter(|mix| mix.rows.len() > 1) {
            own.clear();
            own.extend(mix.members.iter().map(|&v| mix.cost * pulls[mix.slot * self.n + v]));
            let mean: f64 =
                mix.rows.iter().zip(&mix.parts).map(|(row, part)| part * allowed(row, &own)).sum();
            for (row, part) in mix.rows.iter().zip(&mut mix.parts) {
                *part *= (1.0 + mean - allowed(row, &own)).max(LEAST_KEPT);
            }
            let total: f64 = mix.parts.iter().sum();
            for part in &mut mix.parts {
                *part /= total;
            }
        }
        for unknown in &mut self.unknowns {
            let pull: f64 = unknown.signs.iter().map(|&(equation, sign)| sign * pulls[equation]).sum();
            unknown.value *= (1.0 - unknown.scale * pull).max(LEAST_KEPT);
        }
    }

    fn prices(&self, graph: &Hypergraph, waits: &[f64]) -> Dual {
        let edges = graph.edges();
        let mut edge_prices: Vec<_> =
            edges.iter().map(|edge| vec![0.0; edge.members.len() * self.horizon]).collect();
        for mix in &self.mixes {
            for place in 0..mix.members.len() {
                edge_prices[mix.edge][place * self.horizon + mix.slot] =
                    edges[mix.edge].weight * mix.share(place);
            }
        }
        let slot_prices = self.unknowns.iter().zip(waits).map(|(rent, wait)| rent.value / wait).collect();
        Dual { ends: (0..=self.horizon).collect(), slot_prices, edge_prices }
    }
}

/// Each edge's tight rows in equal parts. A covered edge may also pay nothing.
fn mixes<'a>(graph: &'a Hypergraph, waits: &[f64], x: &Fractional) -> Vec<Mix<'a>> {
    let mut mixes = Vec::new();
    for (slot, wait) in waits.iter().enumerate() {
        let totals: Vec<f64> = (0..graph.n()).map(|v| x.total(v, slot + 1)).collect();
        for (index, edge) in graph.edges().iter().enumerate() {
            let totals: Vec<f64> = edge.members.iter().map(|&v| totals[v]).collect();
            let (level, mut rows) = tight_rows(&totals, edge.k, VIOLATED, |_| false);
            if level > 1.0 - VIOLATED {
                rows.push(vec![0.0; totals.len()]);
            }
            let parts = vec![1.0 / rows.len() as f64; rows.len()];
            mixes.push(Mix {
                edge: index,
                members: &edge.members,
                slot,
                cost: edge.weight * wait,
                rows,
                parts,
            });
        }
    }
    mixes
}
