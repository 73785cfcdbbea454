//! Generalized min sum set cover by kernel α-point rounding.

#![forbid(unsafe_op_in_unsafe_fn)]
#![warn(missing_docs)]
// The core also serves the page and the worker. Only a build with every feature can tell what is dead.
#![cfg_attr(
    not(all(feature = "page", feature = "worker", feature = "cli")),
    allow(dead_code, unused_imports)
)]

mod formats;
mod lp;
mod model;
mod rounding;
mod search;
mod solve;
mod theory;

#[cfg(any(feature = "page", test))]
mod drawing;
#[cfg(any(feature = "page", test))]
mod story;
#[cfg(test)]
mod testing;

pub use formats::{Format, ReadError, ReadOptions, Reading, read};
pub use lp::Engine;
pub use model::{Edge, Hypergraph, Kind, ModelError};
pub use rounding::KernelName;
pub use solve::{Run, Settings, SettingsError, solve};
