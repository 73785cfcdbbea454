//! What the paper proves, as functions.

pub mod chain;
pub mod cliques;
pub mod copies;
pub mod greedy_dual;
pub mod guarantee;
pub mod knapsack;
pub mod tail;
#[cfg(test)]
mod tests;
#[allow(dead_code)]
pub mod trap;
