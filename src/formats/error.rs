//! Errors, and the wording that they share.

use crate::model::number::count;
use serde::{Deserialize, Serialize};
use std::fmt;

/// How deep JSON, XML, GML, DOT and sets may nest. It is serde_json's limit too.
pub const MAX_DEPTH: usize = 127;
const MAX_QUOTED: usize = 40;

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

    pub(super) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }

    /// At the line that holds byte `offset` of `text`.
    pub(super) fn at_offset(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::at(1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count(), message)
    }
}

/// Adds the line to a cause.
pub trait AtLine<T> {
    fn at(self, line: usize) -> Result<T, ReadError>;
}

impl<T> AtLine<T> for Result<T, String> {
    fn at(self, line: usize) -> Result<T, ReadError> {
        self.map_err(|message| ReadError::at(line, message))
    }
}

/// A piece of the file for a message: in quotes, and short.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(MAX_QUOTED).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(MAX_QUOTED).is_some() { "…" } else { "" })
}

pub fn too_deep() -> String {
    format!(
        "this is nested more than {MAX_DEPTH} levels deep, which is the limit. Export the file without its \
         nested data"
    )
}

pub fn over_limit(what: &str, limit: usize) -> String {
    format!("the file has more than {} {what}, which is the limit. Use a part of the data", count(limit))
}
