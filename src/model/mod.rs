//! Hypergraphs, orders and their costs.

pub mod cost;
mod hypergraph;
pub mod limits;
pub mod number;
mod point;
pub mod random;

pub use cost::Order;
pub use hypergraph::{Edge, Hypergraph, Kind, ModelError};
pub use point::Point;
