//! A table with its titles, header and footnotes told from its data.

use super::cells;
use super::grid::{Divider, Grid, Row};
use super::header::{self, Verdict};
use super::profile::{self, Column};
use super::words;
use crate::formats::draft::Draft;
use crate::formats::{AtLine, ReadError, quoted, tokens};
use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;

const MAX_FOOTNOTES: usize = 4;

pub struct Table {
    grid: Rc<Grid>,
    /// The rows of data.
    body: Range<usize>,
    /// The row that holds `header`.
    head: Option<usize>,
    /// A heading for each column, the empty corner included. Empty without a header.
    pub header: Vec<String>,
    doubt: Option<String>,
    /// Whether the first row of data may be a line of counts.
    opens_with_counts: bool,
    sample: Vec<usize>,
    columns: Vec<Column>,
    /// 1 if the first column only numbers the rows, and otherwise 0.
    pub first_column: usize,
}

impl Table {
    /// `has_header` overrules the content.
    pub fn new(grid: Rc<Grid>, has_header: Option<bool>) -> Self {
        let top = header::titles(&grid);
        let count_rows = if top < grid.len() { header::count_rows(&grid, top) } else { 0 };
        let (is_header, doubt) = match has_header {
            _ if top >= grid.len() => (false, None),
            Some(has_header) => (has_header, None),
            None if count_rows > 0 => (false, Some(doubt_about_counts(&grid, top))),
            None => match header::verdict(&grid, top) {
                Verdict::Header => (true, None),
                Verdict::Data => (false, None),
                Verdict::Open { is_header, doubt } => (is_header, Some(doubt)),
            },
        };
        // Counts head no columns, and are skipped as titles are.
        let head = (is_header && count_rows == 0).then_some(top);
        let start = top + if is_header { count_rows.max(1) } else { 0 };
        let body = start..grid.len() - if head.is_some() { footnotes(&grid, start) } else { 0 };
        let mut sample = profile::sample(&grid, body.clone());
        sample.retain(|&index| !repeats_header(&grid, head, index));
        let rows: Vec<Row> = sample.iter().map(|&index| grid.row(index)).collect();
        let mut header = head.map(|head| header::headings(grid.row(head))).unwrap_or_default();
        if head.is_some_and(|head| header::lacks_corner(grid.row(head), &rows)) {
            header.insert(0, String::new());
        }
        let columns = profile::columns(rows.iter().copied());
        let first_column = usize::from(numbers_rows(&header, &rows));
        let opens_with_counts = count_rows > 0 && has_header.is_none();
        Self { grid, body, head, header, doubt, opens_with_counts, sample, columns, first_column }
    }

    /// The same table with other cells.
    pub fn rebuilt<'a>(&'a self, cells: impl Fn(Row<'a>) -> Vec<&'a str>) -> Self {
        Self::new(Rc::new(self.grid.rebuilt(cells)), Some(self.has_header()))
    }

    pub fn has_header(&self) -> bool {
        self.head.is_some()
    }

    /// Why it is open whether the first row is a header.
    pub fn doubt(&self) -> Option<&str> {
        self.doubt.as_deref()
    }

    pub fn opens_with_counts(&self) -> bool {
        self.opens_with_counts
    }

    /// Whether a cell can be empty, or hold blanks.
    pub fn has_borders(&self) -> bool {
        self.grid.has_borders()
    }

    /// Whether the cells were apart already, as in a sheet or a list of records.
    pub fn came_apart(&self) -> bool {
        self.grid.divider == Divider::Borders
    }

    pub fn is_divided_by(&self, separator: u8) -> bool {
        self.grid.divider == Divider::Character(separator)
    }

    /// The header's row, or else the first of data.
    pub fn first_row(&self) -> Option<Row<'_>> {
        self.head.or(self.body.clone().next()).map(|index| self.grid.row(index))
    }

    pub fn first_line(&self) -> usize {
        self.first_row().map_or(1, Row::line)
    }

    pub fn len(&self) -> usize {
        self.body.len()
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let data = self.body.clone().filter(|&index| !repeats_header(&self.grid, self.head, index));
        data.map(|index| self.grid.row(index))
    }

    pub fn sample(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.sample.iter().map(|&index| self.grid.row(index))
    }

    /// The most cells in a sampled row.
    pub fn width(&self) -> usize {
        self.sample().map(Row::len).max().unwrap_or(0)
    }

    /// Whether all rows have as many cells, counting empty ones.
    pub fn is_rectangular(&self) -> bool {
        let width = self.width();
        self.sample().all(|row| row.written() >= width)
    }

    pub fn column(&self, index: usize) -> Column {
        self.columns.get(index).copied().unwrap_or_default()
    }

    pub fn is_full(&self, column: usize) -> bool {
        self.column(column).filled == self.sample.len()
    }

    pub fn heading(&self, column: usize) -> &str {
        self.header.get(column).map_or("", String::as_str)
    }

    /// A column as the user would call it.
    pub fn called(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            heading => quoted(heading),
        }
    }

    /// The different sampled cells of a column.
    pub fn distinct(&self, column: usize) -> HashSet<&str> {
        self.sample().map(|row| row.get(column)).filter(|cell| !cell.is_empty()).collect()
    }

    /// A weight in a cell. Between commas, "1,234" could mean two things.
    pub fn weight(&self, cell: &str) -> Result<f64, String> {
        const THOUSANDS_DIGITS: usize = 3;
        let has_thousands =
            cell.rsplit_once(',').is_some_and(|(start, end)| end.len() == THOUSANDS_DIGITS && start != "0");
        if has_thousands && self.is_divided_by(b',') {
            return Err(format!(
                "the weight {} can be read in two ways. Write it without the comma",
                quoted(cell)
            ));
        }
        tokens::weight(cell)
    }

    /// Visits the rows of data. Whatever else the file holds gets a notice, but for a header that is used.
    pub fn read(
        &self,
        uses_header: bool,
        draft: &mut Draft,
        mut visit: impl FnMut(Row, &mut Draft) -> Result<(), String>,
    ) -> Result<(), ReadError> {
        for index in (0..self.body.start).filter(|&index| !(uses_header && Some(index) == self.head)) {
            let row = self.grid.row(index);
            draft.skipped_heading(row.line(), &row.text());
        }
        draft.tally(
            ("line under the table", "lines under the table", "skipped"),
            self.grid.len() - self.body.end,
        );
        draft.tally(("comment", "comments", "skipped"), self.grid.comments);
        draft.tally(
            ("repeat of the header", "repeats of the header", "skipped"),
            self.len() - self.rows().count(),
        );
        self.rows().try_for_each(|row| visit(row, draft).at(row.line()))
    }
}

fn doubt_about_counts(grid: &Grid, top: usize) -> String {
    let row = grid.row(top);
    format!(
        "Line {} was read as an edge. If {} is a header, the file is damaged or in a layout that is not known.",
        row.line(),
        quoted(&row.text())
    )
}

/// Files that were joined together repeat their header.
fn repeats_header(grid: &Grid, head: Option<usize>, index: usize) -> bool {
    head.is_some_and(|head| grid.row(head).cells().eq(grid.row(index).cells()))
}

/// How many lone remarks end a table whose data start at row `start`.
fn footnotes(grid: &Grid, start: usize) -> usize {
    const OPENINGS: [&str; 8] =
        ["source", "note", "exported", "generated", "total", "printed", "rows", "end"];
    let is_lone_text = |row: &Row| row.len() == 1 && !cells::is_number(row.get(0));
    let lone = grid
        .rows()
        .rev()
        .take(MAX_FOOTNOTES.min(grid.len().saturating_sub(start + 1)))
        .take_while(is_lone_text)
        .count();
    let opens_footnotes = |&count: &usize| {
        let row = grid.row(grid.len() - count);
        let above = grid.row(grid.len() - count - 1);
        let is_double_spaced = grid.row(start).line() > grid.row(start - 1).line() + 1;
        let stands_apart = row.line() > above.line() + 1 && !is_double_spaced;
        let is_remark = row.get(0).split(' ').any(|word| words::says(word, &OPENINGS));
        row.get(0).contains(' ') && (stands_apart || is_remark)
    };
    (1..=lone).rev().find(opens_footnotes).unwrap_or(0)
}

/// R and pandas number the rows, in a column without a heading.
fn numbers_rows(header: &[String], rows: &[Row]) -> bool {
    let numbers = || rows.iter().map(|row| row.get(0));
    header.len() > 2
        && words::ROW_NUMBERS.contains(&words::plain(&header[0]).as_str())
        && numbers().all(tokens::is_digits)
        && header::are_distinct(numbers())
}
