//! From x to an order: kernels, α-points, tie-breaking and expectations.

mod draw;
pub mod expectation;
mod kernel;
mod spread;
#[cfg(test)]
mod tests;

pub use draw::{Dice, Draw, Sample};
pub use kernel::{Kernel, KernelChoice, KernelName, Member};
pub use spread::Spread;
