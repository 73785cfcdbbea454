//! Rows of cells, held in one string so that a large table costs little more than its text.

use crate::formats::draft::MAX_LISTED;
use crate::formats::nfc::composed;
use crate::formats::over_limit;
use crate::model::limits::MAX_INCIDENCES;

/// What stood between the cells.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Divider {
    #[default]
    Blanks,
    Character(u8),
    /// The cells came apart already, from a sheet or a list of records.
    Borders,
}

#[derive(Default)]
pub struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    rows: Vec<Place>,
    pub divider: Divider,
    /// Whether the notation marks the first row as a header, as Markdown's rule does.
    pub declares_header: bool,
    /// Comments that stood between or after rows.
    pub comments: usize,
}

#[derive(Clone, Copy)]
struct Place {
    line: u32,
    first_cell: u32,
    length: u32,
    written: u32,
}

/// A row, without the empty cells at its end.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    grid: &'a Grid,
    place: Place,
}

impl Grid {
    pub fn new(divider: Divider) -> Self {
        Self { divider, ..Self::default() }
    }

    pub fn of_cells() -> Self {
        Self::new(Divider::Borders)
    }

    /// A row of empty cells is left out.
    pub fn push<'a>(&mut self, line: usize, cells: impl IntoIterator<Item = &'a str>) -> Result<(), String> {
        let first_cell = self.ends.len();
        let mut length = 0;
        for (index, cell) in cells.into_iter().enumerate() {
            if index == MAX_LISTED {
                return Err(over_limit("incidences", MAX_INCIDENCES));
            }
            if !cell.is_empty() {
                self.text.push_str(&composed(cell));
                length = index + 1;
            }
            self.ends.push(self.text.len() as u32);
        }
        let written = (self.ends.len() - first_cell) as u32;
        self.ends.truncate(first_cell + length);
        if length > 0 {
            self.rows.push(Place {
                line: line as u32,
                first_cell: first_cell as u32,
                length: length as u32,
                written,
            });
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        Row { grid: self, place: self.rows[index] }
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|&place| Row { grid: self, place })
    }

    /// Whether a cell can be empty, or hold blanks.
    pub fn has_borders(&self) -> bool {
        self.divider != Divider::Blanks
    }

    /// The same rows with other cells.
    pub fn rebuilt<'a>(&'a self, cells: impl Fn(Row<'a>) -> Vec<&'a str>) -> Self {
        let mut grid = Self {
            declares_header: self.declares_header,
            comments: self.comments,
            ..Self::new(self.divider)
        };
        for row in self.rows() {
            // Rows only get shorter, or were checked by the caller.
            grid.push(row.line(), cells(row)).ok();
        }
        grid
    }
}

impl<'a> Row<'a> {
    pub fn line(self) -> usize {
        self.place.line as usize
    }

    pub fn len(self) -> usize {
        self.place.length as usize
    }

    /// The length with the empty cells at the end.
    pub fn written(self) -> usize {
        self.place.written as usize
    }

    /// Empty beyond the end of the row.
    pub fn get(self, column: usize) -> &'a str {
        if column >= self.len() {
            return "";
        }
        let index = self.place.first_cell as usize + column;
        let start = index.checked_sub(1).map_or(0, |before| self.grid.ends[before]);
        &self.grid.text[start as usize..self.grid.ends[index] as usize]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.len()).map(move |column| self.get(column))
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn text(self) -> String {
        self.filled().collect::<Vec<_>>().join(" ")
    }
}
