//! What the paper proves, as functions.

pub mod by_hand;
pub mod chain;
pub mod cliques;
pub mod copies;
pub mod crowding;
pub mod glasses;
pub mod greedy_dual;
pub mod guarantee;
pub mod knapsack;
pub mod lone_edge;
pub mod spreading;
pub mod study;
pub mod tail;
#[cfg(test)]
mod tests;
pub mod trap;
