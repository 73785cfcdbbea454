//! Steps, captions, examples, the lesson and its exercises, as data.

mod document;
mod stage;
mod subject;

pub use document::{Cursor, Document};
pub use stage::{Coverage, Stage};
pub use subject::Subject;
