//! Tables: their cells, their outline, and the words that their headers use.

pub mod cells;
mod grid;
mod header;
mod outline;
mod profile;
mod split;
pub mod words;

pub use grid::{Grid, Row};
pub use header::are_distinct;
pub use outline::Table;
pub use split::split;
