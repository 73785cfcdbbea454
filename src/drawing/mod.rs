//! Layout, hulls, scenes and charts, as pure functions.

pub mod analysis;
pub mod chart;
pub mod cost;
pub mod graph;
pub mod ink;
pub mod label;
mod latex;

pub mod scene;
pub mod sizes;
pub mod stage;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod tikz;
mod token;
