//! Everything the user chose. This is what is saved, shared and undone; the rest is derived.

mod cursor;
pub mod edit;
pub mod examples;
pub mod generate;
mod history;
pub mod link;
pub mod names;
pub mod stored;
#[cfg(test)]
mod tests;
mod typed;
mod work;

pub use cursor::{Cursor, Stage};
pub use history::History;
pub use typed::Typed;
pub use work::Document;
