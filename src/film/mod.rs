//! A run laid out as steps. Every view is a function of a film and a position in it.

pub mod bad_luck;
pub mod caption;
pub mod design;
pub mod inspect;
mod lineup;
mod look;
pub mod predict;
pub mod program;
pub mod question;
mod reel;
mod solved;
mod step;
mod subject;
#[cfg(test)]
mod tests;

pub use lineup::{Lineup, MOST_BY_HAND, Rung, Schedule, within};
pub use look::{Look, Shot};
pub use reel::Film;
pub use solved::Solved;
pub use step::{Act, Moment, Step};
pub use subject::Subject;
