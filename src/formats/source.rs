//! A file as the readers see it: its text, and the parses that they share, each made at most once.

use super::draft::Draft;
use super::table::{self, Grid, Table};
use super::typed::Census;
use super::{ReadError, json, tokens};
use serde_json::Value;
use std::cell::OnceCell;
use std::rc::Rc;

const EDGE_LIST_ENDINGS: [&str; 5] = ["edges", "edgelist", "el", "konect", "ncol"];

/// What the caller has said about the file.
#[derive(Clone, Copy)]
pub struct Hints<'a> {
    pub file_name: &'a str,
    pub transpose: bool,
    pub header: Option<bool>,
    pub variant: Option<&'a str>,
    pub part: Option<&'a str>,
}

pub struct Source<'a> {
    /// Empty for a workbook's sheet, which has only cells.
    pub text: &'a str,
    pub hints: Hints<'a>,
    grid: OnceCell<Result<Rc<Grid>, ReadError>>,
    table: OnceCell<Result<Table, ReadError>>,
    json: OnceCell<Result<Value, ReadError>>,
    census: OnceCell<Census>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, hints: Hints<'a>) -> Self {
        Self {
            text,
            hints,
            grid: OnceCell::new(),
            table: OnceCell::new(),
            json: OnceCell::new(),
            census: OnceCell::new(),
        }
    }

    pub fn of_sheet(grid: Grid, hints: Hints<'a>) -> Self {
        Self { grid: Ok(Rc::new(grid)).into(), ..Self::new("", hints) }
    }

    /// The same file, with the question of the header settled.
    pub fn with_header(&self, has_header: bool) -> Self {
        Self {
            grid: self.grid.clone(),
            ..Self::new(self.text, Hints { header: Some(has_header), ..self.hints })
        }
    }

    pub fn draft(&self) -> Draft {
        Draft::new(self.hints.transpose)
    }

    pub fn ends_in(&self, endings: &[&str]) -> bool {
        self.hints.file_name.rsplit_once('.').is_some_and(|(_, ending)| tokens::is_one_of(ending, endings))
    }

    pub fn is_called_edge_list(&self) -> bool {
        self.ends_in(&EDGE_LIST_ENDINGS)
    }

    pub fn table(&self) -> Result<&Table, ReadError> {
        let table = self.table.get_or_init(|| {
            let grid = self.grid.get_or_init(|| table::split(self.text).map(Rc::new));
            Ok(Table::new(grid.clone()?, self.hints.header))
        });
        table.as_ref().map_err(Clone::clone)
    }

    pub fn census(&self) -> &Census {
        self.census.get_or_init(|| Census::of(self.text))
    }

    pub fn json(&self) -> Result<&Value, ReadError> {
        self.json.get_or_init(|| json::parse(self.text)).as_ref().map_err(Clone::clone)
    }

    /// Whether the file opens as JSON does, and has `key` in quotes anywhere.
    pub fn mentions_in_json(&self, key: &str) -> bool {
        json::body(self.text).starts_with(['{', '['])
            && self.text.split('"').any(|word| word.eq_ignore_ascii_case(key))
    }

    /// Whether the file is a JSON object with `key`, or damaged JSON that may have been one.
    pub fn has_json_key(&self, key: &str) -> bool {
        self.mentions_in_json(key) && self.json().ok().is_none_or(|root| json::field(root, key).is_some())
    }
}
