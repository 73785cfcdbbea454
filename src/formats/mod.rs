//! Bytes to hypergraph and back. docs/formats.md is the reference.

mod decode;
mod detect;
mod draft;
mod format;
mod json;
mod numbered;
mod readers;
mod table;
#[cfg(test)]
mod tests;
mod tokens;
pub mod writers;

pub use decode::check_size;
pub use format::Format;

use crate::model::{Hypergraph, Point};
use draft::Draft;
use serde::{Deserialize, Serialize};
use std::fmt;

/// How deep JSON, XML, GML and DOT may nest. It is serde_json's limit too.
const MAX_DEPTH: usize = 127;

/// What content cannot decide.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// `None` decides by content.
    pub format: Option<Format>,
    /// Swaps the roles of vertices and edges.
    pub transpose: bool,
    /// Gives every edge weight 1.
    pub unweighted: bool,
    /// Only breaks ties between formats.
    pub file_name: Option<String>,
}

/// A hypergraph, and how the file was read to get it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The instance.
    pub hypergraph: Hypergraph,
    /// The format it was read as.
    pub format: Format,
    /// One sentence for each decision that changed or dropped something.
    pub notices: Vec<String>,
    /// One per vertex, if the file places them all.
    pub(crate) positions: Option<Vec<Point>>,
    /// Other formats that the content also fits.
    pub(crate) alternatives: Vec<Format>,
    /// Whether the file has edge weights, used or not.
    pub(crate) has_weights: bool,
}

/// Why a file could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadError {
    /// The line at fault, from 1, if there is one.
    pub line: Option<usize>,
    /// The cause, and what to do.
    pub message: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "Line {line}: {}", self.message),
            None => formatter.write_str(&self.message),
        }
    }
}

impl std::error::Error for ReadError {}

impl ReadError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into() }
    }

    fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }

    /// At the line that holds byte `offset` of `text`.
    fn at_offset(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::at(1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count(), message)
    }
}

/// Adds the line to a cause.
trait AtLine<T> {
    fn at(self, line: usize) -> Result<T, ReadError>;
}

impl<T> AtLine<T> for Result<T, String> {
    fn at(self, line: usize) -> Result<T, ReadError> {
        self.map_err(|message| ReadError::at(line, message))
    }
}

/// A piece of the file for a message: in quotes, and short.
fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(40).is_some() { "…" } else { "" })
}

fn too_deep() -> String {
    format!(
        "this is nested more than {MAX_DEPTH} levels deep, which is the limit. Export the file without its \
         nested data"
    )
}

/// Reads a file in any [`Format`].
///
/// # Errors
/// If the file is damaged, binary or over the size limits.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let (text, encoding_notice) = decode::decode(bytes)?;
    let (format, draft, mut alternatives) = match options.format {
        Some(format) => (format, readers::read(format, &text, options)?, Vec::new()),
        None => detect::read(&text, options)?,
    };
    alternatives.retain(|&other| other != format);
    let mut reading = draft.finish(format, options)?;
    reading.notices.splice(0..0, encoding_notice);
    Ok(Reading { alternatives, ..reading })
}

/// Reads the text format alone, so that the page need not link the other readers.
pub fn parse_text(text: &str) -> Result<Reading, ReadError> {
    let options = ReadOptions::default();
    let mut draft = Draft::new(&options);
    readers::text::read(text, &mut draft)?;
    draft.finish(Format::Text, &options)
}
