//! Hypergraphs, orders and their costs.

pub mod cost;
mod hypergraph;
pub mod limits;
pub mod number;
mod point;
pub mod quadrature;
pub mod random;
pub mod sorting;

pub use cost::Order;
pub use hypergraph::{Edge, Hypergraph, Kind, ModelError, default_edge_name};
pub use point::Point;
