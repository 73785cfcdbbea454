//! Orders found without the LP.

use crate::model::{Hypergraph, Order};

pub fn greedy(_graph: &Hypergraph, _p: f64) -> Order {
    todo!()
}

/// `None` above 20 vertices.
pub fn optimum(_graph: &Hypergraph, _p: f64) -> Option<Order> {
    todo!()
}

/// The best order that local search reaches from `starts`, of which there is at least one.
pub fn polish(_graph: &Hypergraph, _starts: &[Order], _p: f64) -> Order {
    todo!()
}
