//! The pictures of the cost panel.

mod bands;
mod charts;
pub mod ladder;

pub use bands::Bands;
pub use charts::{bounds, expectation_name, histogram};
