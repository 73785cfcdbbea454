//! Orders found without the LP.

mod greedy;
mod local;
mod subsets;
#[cfg(test)]
mod tests;

pub use greedy::{greedy, scores};
pub use local::polish;
pub use subsets::optimum;
