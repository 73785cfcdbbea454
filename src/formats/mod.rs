//! Bytes to hypergraph and back.

use crate::model::{Hypergraph, Point};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// The project's own text format.
    Text,
}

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

/// Reads a file.
pub fn read(_bytes: &[u8], _options: &ReadOptions) -> Result<Reading, ReadError> {
    todo!()
}

pub mod text {
    use super::*;

    /// The text format alone, without the other readers, so that the page can link just this.
    pub fn parse(_text: &str) -> Result<Reading, ReadError> {
        todo!()
    }

    pub fn write(_graph: &Hypergraph) -> String {
        todo!()
    }
}
