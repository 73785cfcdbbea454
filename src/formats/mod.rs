//! Bytes to hypergraph and back. docs/formats.md is the reference.
//!
//! Every reader in `readers/` that fits a file proposes readings of it, and `ranking` picks among them.

mod decode;
mod draft;
mod error;
mod foreign;
mod format;
mod json;
mod meaning;
mod nfc;
mod numbered;
mod objections;
mod proposal;
mod ranking;
mod read;
mod readers;
mod reading;
mod source;
mod table;
mod tallies;
#[cfg(test)]
mod tests;
mod tokens;
mod typed;
#[cfg(feature = "workbooks")]
mod workbook;
pub mod writers;
mod xml;

pub use decode::check_size;
pub use error::ReadError;
use error::{AtLine, MAX_DEPTH, over_limit, quoted, too_deep};
pub use format::Format;
pub use read::{parse_text, read};
pub use reading::{Account, Candidate, ReadOptions, Reading};
