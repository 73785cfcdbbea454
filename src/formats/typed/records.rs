//! Nested lists that are tables: a matrix as NumPy prints it, or JSON's list of records.

use super::lexer::Lexer;
use super::line::{self, Notation};
use super::shapes::{is_flat, names_in};
use super::tree::{Entry, Group, Node, Parser};
use crate::formats::numbered::data_lines;
use crate::formats::tokens::{self, is_one_of};
use std::borrow::Cow;

type Cells<'a> = Vec<Cow<'a, str>>;

pub struct Rows<'a> {
    /// Each with its line.
    pub rows: Vec<(usize, Cells<'a>)>,
    /// Whether the first row holds the records' keys.
    pub has_keys: bool,
}

/// The table that `text` holds, if it is one statement that lists rows of equal length.
pub fn table_in(text: &str) -> Option<Rows<'_>> {
    let (line, first) = data_lines(text, "#").next()?;
    if line::notation(first) != Notation::Sets {
        return None;
    }
    let mut parser = Parser::new(Lexer::new(&text[text.find(first)?..], line, false));
    let statement = parser.statement().ok().filter(|_| parser.lexer.rest.trim().is_empty())?;
    let mut list = &statement;
    while let [entry, rest @ ..] = &list.entries[..]
        && rest.iter().all(|option| option.is_called(&["dtype"]))
        && let Some(inner) = entry.value.group().filter(|inner| !is_flat(inner) && record(inner).is_none())
    {
        list = inner;
    }
    // A lone dictionary is no list of records.
    records(list).filter(|_| list.bracket != ' ').or_else(|| matrix(list))
}

fn record<'a>(group: &Group<'a>) -> Option<(Cells<'a>, Cells<'a>)> {
    group.entries.iter().map(|entry| entry.name().zip(entry.value.text())).collect()
}

fn records<'a>(list: &Group<'a>) -> Option<Rows<'a>> {
    let first = list.entries.first()?;
    let (mut keys, _) = record(first.value.group()?).filter(|(keys, _)| !keys.is_empty())?;
    let mut rows = vec![(first.line, Vec::new())];
    for entry in &list.entries {
        let (_, mut cells) = record(entry.value.group()?).filter(|(own, _)| *own == keys)?;
        cells.splice(0..0, label(entry, first)?);
        rows.push((entry.line, cells));
    }
    keys.splice(0..0, first.key.as_ref().map(|_| Cow::Borrowed("")));
    rows[0].1 = keys;
    Some(Rows { rows, has_keys: true })
}

/// An entry's key, if all have one or none has.
fn label<'a>(entry: &Entry<'a>, first: &Entry) -> Option<Option<Cow<'a, str>>> {
    (entry.key.is_some() == first.key.is_some()).then(|| entry.name())
}

/// Rows of numbers in which some number repeats, as it would not in a set.
fn matrix<'a>(list: &Group<'a>) -> Option<Rows<'a>> {
    let is_value = |cell: &Cow<str>| {
        tokens::number(cell).is_some() || is_one_of(cell, &["true", "false", "nan", "null"])
    };
    let first = list.entries.first()?;
    let mut rows: Vec<(usize, Cells)> = Vec::new();
    let mut has_repeats = false;
    for entry in &list.entries {
        let Node::Group(row) = &entry.value else { return None };
        let mut cells: Cells = names_in(row).into_iter().map(|name| name.text).collect();
        if !is_flat(row) || row.bracket == '{' || !cells.iter().all(is_value) {
            return None;
        }
        has_repeats |=
            cells.iter().take(3).any(|cell| cells.iter().filter(|&other| other == cell).count() > 1);
        cells.splice(0..0, label(entry, first)?);
        rows.push((entry.line, cells));
    }
    (has_repeats && rows.iter().all(|(_, cells)| cells.len() == rows[0].1.len()))
        .then_some(Rows { rows, has_keys: false })
}
