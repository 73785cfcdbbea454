//! Orders found without the LP.

mod descent;
mod greedy;
mod layers;
mod local;
mod subsets;
#[cfg(test)]
mod tests;

pub use greedy::{greedy, scores};
pub use local::polish;
pub use subsets::optimum;

use crate::model::{Hypergraph, Order};

/// An order that is proved optimal, if the subset program or the layered search reaches one. No order costs less than
/// `floor`.
pub fn proved_optimum(graph: &Hypergraph, greedy: &Order, p: f64, floor: f64) -> Option<Order> {
    if graph.n() <= subsets::MAX_VERTICES || !layers::suits(graph) {
        return optimum(graph, p);
    }
    let known = polish(graph, std::slice::from_ref(greedy), p, floor);
    if known.cost <= floor { Some(known) } else { layers::optimum(graph, &known, p) }
}
