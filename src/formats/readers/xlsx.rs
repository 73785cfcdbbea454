//! A workbook is unpacked before any reader sees it, and its sheets are read as tables. This is for other files.

use crate::formats::ReadError;
use crate::formats::proposal::{Proposal, Reader};

pub const READER: Reader = Reader::unmarked(|_| {
    Proposal::only(|_| Err(ReadError::new("This file is text, not an Excel workbook. Choose another format")))
});
