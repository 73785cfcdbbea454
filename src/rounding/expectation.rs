//! Expected cover times without sampling. With N(s) the members of an edge that have landed by time s,
//! E[Cov_σ] = k + ∫ Pr[N(s) < k] · Σ dF_u(s), summed over the vertices u outside the edge.

use super::Spread;
use super::landings::{Cells, LANES, Landings};
use super::waiting::{Integrator, work_per_cell};
use crate::model::cost::{NEVER, cover_times, power};
use crate::model::{Edge, Hypergraph};

/// The most values of F to tabulate, and the most multiplications to spend. Higher limits give exact expectations
/// on larger instances, and make every run of those wait for them.
const MAX_TABLE: f64 = 2e6;
const MAX_WORK: f64 = 2.5e8;
/// E[Cov_τ] takes every slot by itself: this many looks at a member, at most.
const MAX_TAU_WORK: f64 = 2e7;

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
            let before = *count;
            *count = before * (1.0 - chance) + below * chance;
            below = before;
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
    let times = sigma_times(graph, z)?;
    Some(graph.edges().iter().zip(times).fold(0.0, |sum, (edge, time)| sum + edge.weight * time))
}

/// E[Cov_τ^p] and E[Cov_σ] of each edge, or `None` where that is too dear.
pub fn expected_times(graph: &Hypergraph, z: &Spread, p: f64) -> Option<Vec<(f64, f64)>> {
    Some(tau_times(graph, z, p)?.into_iter().zip(sigma_times(graph, z)?).collect())
}

fn tau_times(graph: &Hypergraph, z: &Spread, p: f64) -> Option<Vec<f64>> {
    let ends = cover_times(graph, &z.sure_landings());
    let edges = || graph.edges().iter().zip(ends.iter().copied());
    let work = |(edge, end): (&Edge, usize)| end as f64 * edge.members.len() as f64;
    if edges().filter(|&(_, end)| end != NEVER).map(work).sum::<f64>() > MAX_TAU_WORK {
        return None;
    }
    let time = |(edge, end): (&Edge, usize)| {
        let term = |t: usize| uncovered_chance(edge, z, t) * (power(t as f64 + 1.0, p) - power(t as f64, p));
        if end == NEVER { f64::INFINITY } else { (0..end).map(term).sum() }
    };
    Some(edges().map(time).collect())
}

fn sigma_times(graph: &Hypergraph, z: &Spread) -> Option<Vec<f64>> {
    let cells = Cells::until_covered(graph, z);
    if cells.table_size() > MAX_TABLE || work(graph, &cells) > MAX_WORK {
        return None;
    }
    let landings = Landings::new(z, &cells);
    let mut integrator = Integrator::default();
    Some(graph.edges().iter().map(|edge| sigma_time(edge, &landings, &mut integrator, |_, _| {})).collect())
}

/// At most how many multiplications the expectation takes.
pub(super) fn work(graph: &Hypergraph, cells: &Cells) -> f64 {
    graph.edges().iter().zip(&cells.covered).map(|(edge, &end)| end as f64 * work_per_cell(edge)).sum()
}

/// E[Cov_σ] of `edge`. `report` is told, cell by cell, the mean chance that it is uncovered.
pub(super) fn sigma_time(
    edge: &Edge,
    landings: &Landings,
    integrator: &mut Integrator,
    mut report: impl FnMut(usize, f64),
) -> f64 {
    let mut passing = [0.0; LANES];
    let mut cell = 0;
    while let Some(waiting) = integrator.integrate(landings, edge, None, cell) {
        for (i, load) in landings.loads[cell..][..LANES].iter().enumerate() {
            passing[i] += waiting.uncovered[i] * (load - waiting.arrivals[i]);
            report(cell + i, waiting.uncovered[i]);
        }
        cell += LANES;
    }
    edge.k as f64 + passing.iter().sum::<f64>()
}
