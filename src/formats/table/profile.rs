//! What the columns of a table hold, judged on a sample of its rows.

use super::cells::{self, Mark};
use super::grid::{Grid, Row};
use crate::formats::objections::is_date;
use crate::formats::tokens;
use std::ops::Range;

/// About how many cells are looked at. More would be slower, and hardly ever decide otherwise.
const SAMPLED_CELLS: usize = 60_000;
const FEWEST_SAMPLED_ROWS: usize = 40;
/// Columns beyond these are taken to be like the ones before.
const MAX_PROFILED: usize = 30_000;

/// How many of a column's sampled cells are of each kind.
#[derive(Clone, Copy, Default)]
pub struct Column {
    pub filled: usize,
    pub numbers: usize,
    /// Numbers in digits alone.
    pub ids: usize,
    /// Numbers and marks.
    pub values: usize,
    pub bits: usize,
    pub zeros: usize,
    pub missing: usize,
    /// Marks such as KILLED and PASS.
    pub verdicts: usize,
    pub dates: usize,
}

impl Column {
    fn count(&mut self, cell: &str) {
        let value = cells::value(cell);
        let mark = cells::mark(cell);
        self.filled += 1;
        self.numbers += usize::from(value.is_some() && mark.is_none());
        self.ids += usize::from(tokens::is_digits(cell));
        self.values += usize::from(value.is_some());
        self.bits += usize::from(matches!(value, Some(0.0 | 1.0)));
        self.zeros += usize::from(value == Some(0.0));
        self.missing += usize::from(mark == Some(Mark::Missing));
        self.verdicts += usize::from(matches!(mark, Some(Mark::Detects | Mark::Misses)));
        self.dates += usize::from(value.is_none() && is_date(cell));
    }

    pub fn is_numbers(&self) -> bool {
        self.numbers > 0 && self.numbers + self.missing == self.filled
    }

    /// Allows for one damaged cell, or a row of units.
    pub fn is_nearly_numbers(&self) -> bool {
        const FEWEST_NUMBERS: usize = 3;
        self.is_numbers()
            || (self.numbers >= FEWEST_NUMBERS && self.numbers + self.missing + 1 == self.filled)
    }

    pub fn is_ids(&self) -> bool {
        self.ids > 0 && self.ids == self.filled
    }

    pub fn is_bits(&self) -> bool {
        self.filled > 0 && self.bits == self.filled
    }

    pub fn is_dates(&self) -> bool {
        self.dates > 0 && self.dates + self.missing == self.filled
    }

    pub fn is_mostly_text(&self) -> bool {
        2 * self.values < self.filled
    }
}

/// The first rows whole, since sorted lists repeat themselves there, and then rows from all over.
pub fn sample(grid: &Grid, rows: Range<usize>) -> Vec<usize> {
    let mut cells = 0;
    let fits = |&index: &usize| {
        cells += grid.row(index).len();
        cells < SAMPLED_CELLS / 2 || index < rows.start + FEWEST_SAMPLED_ROWS / 2
    };
    let mut sample: Vec<usize> = rows.clone().take_while(fits).collect();
    let rest = rows.start + sample.len()..rows.end;
    let step = rest.len() / sample.len().max(1) + 1;
    sample.extend(rest.step_by(step));
    sample
}

pub fn columns<'a>(rows: impl Iterator<Item = Row<'a>>) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    for row in rows {
        columns.resize(columns.len().max(row.len().min(MAX_PROFILED)), Column::default());
        for (column, cell) in columns.iter_mut().zip(row.cells()).filter(|(_, cell)| !cell.is_empty()) {
            column.count(cell);
        }
    }
    columns
}
