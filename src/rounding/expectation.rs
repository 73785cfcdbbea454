//! Expected cover times without sampling. F_v, the running total of z capped at 1 and linear within
//! each slot, is the distribution of τ(v) plus the tie key.

use super::Spread;
use crate::model::cost::{NEVER, cover_times, power};
use crate::model::quadrature::gauss_legendre;
use crate::model::{Edge, Hypergraph};
use std::collections::BTreeMap;

/// The most values of F to tabulate, and the most multiplications to spend.
const MAX_TABLE: usize = 1_500_000;
const MAX_WORK: f64 = 4e7;

/// Pr[fewer than `k` of these independent events happen]. `counts` is scratch space.
pub fn fewer_than(k: usize, chances: impl Iterator<Item = f64>, counts: &mut Vec<f64>) -> f64 {
    if k == 1 {
        return chances.map(|chance| 1.0 - chance).product();
    }
    counts.clear();
    counts.resize(k, 0.0);
    counts[0] = 1.0;
    for chance in chances {
        let mut below = 0.0;
        for count in counts.iter_mut() {
            (*count, below) = (*count * (1.0 - chance) + below * chance, *count);
        }
    }
    counts.iter().sum()
}

/// Pr[τ has not covered `edge` after `t` slots].
pub fn uncovered_chance(edge: &Edge, z: &Spread, t: usize) -> f64 {
    fewer_than(edge.k, edge.members.iter().map(|&v| z.total(v, t).min(1.0)), &mut Vec::new())
}

/// The exact expected cost of σ for p = 1, or `None` where that is too dear.
pub fn expected_cost(graph: &Hypergraph, z: &Spread) -> Option<f64> {
    let times = expected_times(graph, z, 1.0)?;
    Some(graph.edges().iter().zip(times).fold(0.0, |sum, (edge, (_, sigma))| sum + edge.weight * sigma))
}

/// E[Cov_τ^p] and E[Cov_σ] of each edge, or `None` where that is too dear.
pub fn expected_times(graph: &Hypergraph, z: &Spread, p: f64) -> Option<Vec<(f64, f64)>> {
    let surely_landed: Vec<usize> = (0..graph.n()).map(|v| z.landing(v, 1.0)).collect();
    let mut ends = cover_times(graph, &surely_landed);
    let never = if z.kernel().has_tail() { NEVER } else { z.slots() + 1 };
    // Vertices that never land go last in random order, as if they all landed in one more slot.
    ends.iter_mut().for_each(|end| *end = never.min(*end));
    let slots = ends.iter().copied().max().unwrap_or(0);
    let work = |(edge, &end): (&Edge, &usize)| {
        let size = edge.members.len() as f64;
        end as f64 * (size / 2.0 + 2.0) * size * (edge.k + 1) as f64
    };
    if slots.saturating_mul(graph.n()) > MAX_TABLE
        || graph.edges().iter().zip(&ends).map(work).sum::<f64>() > MAX_WORK
    {
        return None;
    }
    let row = |v| (0..=slots).map(|t| if t == never { 1.0 } else { z.total(v, t).min(1.0) }).collect();
    let landed: Vec<Vec<f64>> = (0..graph.n()).map(row).collect();
    let loads: Vec<f64> = (0..slots).map(|t| landed.iter().map(|row| row[t + 1] - row[t]).sum()).collect();

    let (mut rules, mut counts) = (BTreeMap::new(), Vec::new());
    let times = graph.edges().iter().zip(ends).map(|(edge, end)| {
        let nodes = edge.members.len() / 2 + 1;
        let rule = rules.entry(nodes).or_insert_with(|| gauss_legendre(nodes));
        let rows = || edge.members.iter().map(|&v| &landed[v]);
        let (mut tau, mut sigma) = (if end == never { f64::INFINITY } else { 0.0 }, edge.k as f64);
        for t in 0..end {
            let mut uncovered = |within: f64| {
                fewer_than(edge.k, rows().map(|row| row[t] + (row[t + 1] - row[t]) * within), &mut counts)
            };
            tau += uncovered(0.0) * (power(t as f64 + 1.0, p) - power(t as f64, p));
            let others = loads[t] - rows().map(|row| row[t + 1] - row[t]).sum::<f64>();
            sigma += others * rule.iter().map(|&(within, weight)| weight * uncovered(within)).sum::<f64>();
        }
        (tau, sigma)
    });
    Some(times.collect())
}
