//! The best proved ratio of expected cost to LP cost.

use crate::model::Hypergraph;
use crate::rounding::Kernel;

pub fn guarantee(_graph: &Hypergraph, _kernel: Kernel, _p: f64, _knapsack_cover: bool) -> Option<f64> {
    None
}
