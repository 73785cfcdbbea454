//! Expected cover times without sampling.

use super::Spread;
use crate::model::Hypergraph;

/// The exact expected cost of σ for p = 1, or `None` where that is too dear.
pub fn expected_cost(_graph: &Hypergraph, _z: &Spread) -> Option<f64> {
    None
}
