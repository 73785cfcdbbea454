//! The lower bound, by weak duality. It holds for any prices, so it does not depend on a solver being right.

use super::Options;
use super::clock::Clock;
use crate::model::Hypergraph;

/// This share of the sums is taken off the bound. It outweighs their rounding, even where they nearly cancel.
const MARGIN: f64 = 1e-13;

/// Prices that are constant, per unit of g(t), on blocks of slots. Negative ones and NaN count as 0.
pub trait Prices {
    /// Block b holds the slots `ends[b]` < t ≤ `ends[b + 1]`.
    fn ends(&self) -> &[usize];
    /// μ, for each block.
    fn slot_prices(&self) -> Vec<f64>;
    /// Appends a for each block: once if all members of the edge share it, otherwise member by member.
    fn edge_prices(&self, edge: usize, prices: &mut Vec<f64>);
}

/// Σ w + Σ min(w·g, the k smallest a) − Σ t·μ − Σ_v (the most that v could earn at these prices).
pub fn lower_bound(graph: &Hypergraph, options: &Options, prices: &impl Prices) -> f64 {
    let ends = prices.ends();
    let blocks = ends.len() - 1;
    let clock = Clock::new(options.p, graph.n(), ends[blocks]);
    let weights: Vec<f64> = ends.windows(2).map(|block| clock.weight(block[0], block[1])).collect();
    let mut income = vec![0.0; graph.n() * blocks];
    let mut offers = Vec::new();
    let mut column = Vec::new();
    let mut gains = 0.0;
    for (index, edge) in graph.edges().iter().enumerate() {
        offers.clear();
        prices.edge_prices(index, &mut offers);
        for offer in &mut offers {
            *offer = offer.max(0.0);
        }
        for (&v, row) in edge.members.iter().zip(offers.chunks(blocks).cycle()) {
            for (sum, offer) in income[v * blocks..][..blocks].iter_mut().zip(row) {
                *sum += offer;
            }
        }
        gains += edge.weight;
        for (b, weight) in weights.iter().enumerate() {
            let cheapest = if offers.len() == blocks {
                edge.k as f64 * offers[b]
            } else {
                column.clear();
                column.extend(offers[b..].iter().step_by(blocks));
                cheapest_cover(&mut column, edge.k, options.knapsack_cover)
            };
            gains += weight * cheapest.min(edge.weight);
        }
    }
    let mu: Vec<f64> = prices.slot_prices().into_iter().map(|price| price.max(0.0)).collect();
    let rent: f64 = (0..blocks).map(|b| mu[b] * weights[b] * clock.mean_time(ends[b], ends[b + 1])).sum();
    let best_profit = |income: &[f64]| {
        let mut profit = 0.0;
        (0..blocks).rev().fold(0.0, |best: f64, b| {
            profit += weights[b] * (income[b] - mu[b]);
            best.max(profit)
        })
    };
    let losses = rent + options.vertex_cap(graph) * income.chunks(blocks).map(best_profit).sum::<f64>();
    gains - losses - MARGIN * (gains + losses)
}

fn cheapest_cover(offers: &mut [f64], k: usize, knapsack_cover: bool) -> f64 {
    if !knapsack_cover {
        return k as f64 * offers.iter().copied().fold(f64::INFINITY, f64::min);
    }
    if k < offers.len() {
        offers.select_nth_unstable_by(k, f64::total_cmp);
    }
    offers[..k].iter().sum()
}
