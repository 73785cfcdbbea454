//! From x to an order: kernels, α-points, tie-breaking and expectations.

pub mod derandomize;
mod draw;
pub mod expectation;
mod kernel;
mod landings;
mod sample;
mod spread;
#[cfg(test)]
mod tests;
mod waiting;

pub use draw::{Dice, Draw};
pub use kernel::{Kernel, KernelChoice, KernelName, Member};
pub use sample::Sample;
pub use spread::Spread;
