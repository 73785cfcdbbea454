//! A hypergraph, its LP and its results as files.

pub mod csv;
pub mod hif;
pub mod hmetis;
pub mod lp;
pub mod text;
mod written;

pub use written::Written;

use crate::model::{Hypergraph, Point};
use serde::{Deserialize, Serialize};

/// What an instance can be saved as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Text,
    Hif,
    Hmetis,
    Lp,
}

/// `p` matters only to the LP.
pub fn write(
    target: Target,
    graph: &Hypergraph,
    positions: Option<&[Point]>,
    p: f64,
) -> Result<Written, String> {
    match target {
        Target::Text => Ok(Written::whole(text::file(graph, positions))),
        Target::Hif => Ok(Written::whole(hif::write(graph, positions))),
        Target::Hmetis => Ok(hmetis::write(graph, positions.is_some())),
        Target::Lp => lp::write(graph, p).map(Written::whole),
    }
}
