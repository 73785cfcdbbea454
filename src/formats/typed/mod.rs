//! What people type: the text format, and sets as on a blackboard or as Python and JSON print them.
//!
//! The page calls this at every key, so it uses no other reader.

mod census;
mod doubts;
mod items;
mod lexer;
mod line;
mod options;
mod records;
mod sets;
mod shapes;
mod statements;
mod tree;

pub use census::Census;
pub use records::table_in;
pub use sets::Style;
pub use statements::{Typed, read, read_in, with_example};
