//! How far the LP lets an edge count as covered.

use crate::model::{Edge, Hypergraph};

/// The covered fraction c, and the size j of the set S whose row allows no more than that.
/// `totals` holds the members' y values, in any order; S is the j largest.
pub fn covered(totals: &mut [f64], k: usize, knapsack_cover: bool) -> (f64, usize) {
    if k == 1 || !knapsack_cover {
        return ((totals.iter().sum::<f64>() / k as f64).min(1.0), 0);
    }
    if k == totals.len() {
        return (totals.iter().fold(1.0, |least, &total| total.min(least)), k - 1);
    }
    totals.sort_unstable_by(|a, b| b.total_cmp(a));
    let mut rest: f64 = totals[k..].iter().sum();
    let mut tightest = (1.0, 0);
    for j in (0..k).rev() {
        rest += totals[j];
        let allowed = rest / (k - j) as f64;
        if allowed <= tightest.0 {
            tightest = (allowed, j);
        }
    }
    tightest
}

/// The covered fraction of each edge, given the running total y of every vertex.
pub fn covered_fractions(graph: &Hypergraph, totals: &[f64], knapsack_cover: bool) -> Vec<f64> {
    let mut scratch = Vec::new();
    let fraction = |edge: &Edge| {
        scratch.clear();
        scratch.extend(edge.members.iter().map(|&v| totals[v]));
        covered(&mut scratch, edge.k, knapsack_cover).0
    };
    graph.edges().iter().map(fraction).collect()
}
