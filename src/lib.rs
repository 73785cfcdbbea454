//! Generalized min sum set cover by kernel α-point rounding.
//!
//! Vertices are placed in slots 1, 2, …. An edge is covered in the slot of its k-th member, and an
//! order costs the sum of weight · (cover time)^p over the edges. [`solve`] finds a fractional
//! schedule with a proved lower bound, and rounds it to an order.
//!
//! ```
//! let text = "A: a d k=1 w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\nE: c d k=2 w=3\nF: f g w=3";
//! let graph = minsum::read(text.as_bytes(), &Default::default())?.hypergraph;
//!
//! let mut settings = minsum::Settings::default();
//! settings.seed = 7;
//! let run = minsum::solve(&graph, &settings)?;
//!
//! assert!((run.lower_bound() - 29.8333).abs() < 1e-4);
//! assert_eq!(run.optimum(), Some(32.0));
//! assert!(run.expected_cost() <= run.guarantee().unwrap() * run.fractional_cost());
//! let order: Vec<&str> = run.sigma().iter().map(|&v| graph.vertices()[v].as_str()).collect();
//! println!("{} costs {}", order.join(" "), run.sigma_cost());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]
// The core also serves the page and the workers. Only a build with every feature can tell what is dead.
#![cfg_attr(
    not(all(feature = "page", feature = "worker", feature = "files", feature = "cli")),
    allow(dead_code, unused_imports, unused_macros)
)]

mod formats;
mod lp;
mod model;
mod rounding;
mod search;
mod solve;
mod theory;

#[cfg(feature = "page")]
#[doc(hidden)]
pub mod app;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(any(feature = "page", test))]
mod course;
#[cfg(any(feature = "page", test))]
mod document;
#[cfg(any(feature = "page", test))]
mod drawing;
#[cfg(any(feature = "page", test))]
mod film;
#[cfg(any(feature = "browser", test))]
#[doc(hidden)]
pub mod jobs;
#[cfg(any(feature = "page", test))]
mod prose;
#[cfg(any(feature = "page", test))]
mod state;
#[cfg(test)]
mod testing;

pub use formats::{Format, ReadError, ReadOptions, Reading, read};
pub use lp::Engine;
pub use model::{Edge, Hypergraph, Kind, ModelError};
pub use rounding::KernelName;
pub use solve::{Run, Settings, SettingsError, solve};
