//! Documents, steps, captions, examples, the lesson and its exercises, as data.

pub mod caption;
mod document;
pub mod edit;
pub mod examples;
pub mod exercises;
mod film;
pub mod generate;
mod history;
pub mod inspect;
pub mod lesson;
pub mod link;
mod look;
pub mod predict;
pub mod prose;
pub mod question;
mod stage;
pub mod stored;
mod subject;
#[cfg(test)]
mod tests;

pub use document::{Cursor, Document};
pub use film::{Act, Film, Moment, Schedule, Solved, Step};
pub use history::History;
pub use look::Look;
pub use stage::Stage;
pub use subject::Subject;
