//! Where the rows, columns and lanes are.

use crate::document::Stage;
use crate::drawing::scene::{Rect, Size, text_width};
use crate::film::{Solved, Subject};
use crate::model::Point;

const TOP: f64 = 24.0;
const NAME_SIZE: f64 = 12.0;

/// The part of a heat map that is shown: its first row and slot, from 0, and how many times it is enlarged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub row: f64,
    pub slot: f64,
    pub zoom: f64,
}

impl Window {
    pub const WHOLE: Self = Self { row: 0.0, slot: 0.0, zoom: 1.0 };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub size: Size,
    pub has_bars: bool,
    pub window: Window,
    pub cells: Rect,
    /// Under the rows: the load, the boxes of τ, or the edges that each slot covers.
    pub lane: Rect,
    /// At the bottom: an order in single file.
    pub file: Rect,
    pub column_width: f64,
    pub row_height: f64,
    pub radius: f64,
    /// The room for names beside the tokens.
    pub name_width: f64,
    rows: f64,
    columns: f64,
}

impl Grid {
    pub fn new(solved: &Solved, size: Size, window: Window) -> Self {
        let (rows, columns) = (solved.graph.n().max(1) as f64, solved.columns() as f64);
        let names = || solved.graph.vertices().iter().take(300);
        let longest =
            names().map(|name| text_width(name, NAME_SIZE)).fold(0.0, f64::max).min(size.width * 0.16);
        let has_names = names().any(|name| name.chars().count() > 3) && size.width > 440.0;
        let (lane, file) = ((size.height * 0.19).clamp(44.0, 96.0), (size.height * 0.1).clamp(28.0, 40.0));
        let left = 36.0 + if has_names { longest + 2.0 } else { 0.0 };
        let bars = Rect::new(
            left,
            TOP,
            size.width - left - if size.width > 440.0 { 58.0 } else { 42.0 },
            size.height - TOP - lane - file - 8.0,
        );
        let has_bars = bars.width / columns >= 12.0 && bars.height / rows >= 11.5 && solved.graph.n() <= 40;
        let (cells, lane, file, window) = if has_bars {
            (bars, lane, file, Window::WHOLE)
        } else {
            let left = longest.max(30.0) + 8.0;
            (
                Rect::new(
                    left,
                    TOP,
                    (size.width - left - 6.0).max(10.0),
                    (size.height - TOP - 60.0).max(10.0),
                ),
                50.0,
                0.0,
                window,
            )
        };
        let lane = Rect { y: cells.bottom() + 8.0, height: lane, ..cells };
        let zoom = window.zoom.clamp(1.0, most_zoom(cells, rows, columns));
        let within = |first: f64, all: f64| first.clamp(0.0, all - all / zoom);
        let (column_width, row_height) = (cells.width * zoom / columns, cells.height * zoom / rows);
        Self {
            size,
            has_bars,
            window: Window { row: within(window.row, rows), slot: within(window.slot, columns), zoom },
            cells,
            lane,
            file: Rect { y: lane.bottom(), height: file, ..cells },
            column_width,
            row_height,
            radius: (column_width / 2.0 - 1.0).min(row_height / 2.0 - 0.5).min(13.0),
            name_width: if has_bars { left - 38.0 } else { cells.x - 8.0 },
            rows,
            columns,
        }
    }

    /// Where `time` slots have passed.
    pub fn x(&self, time: f64) -> f64 {
        self.cells.x + (time - self.window.slot) * self.column_width
    }

    pub fn middle(&self, slot: usize) -> f64 {
        self.x(slot as f64 - 0.5)
    }

    pub fn row(&self, row: usize) -> Rect {
        Rect {
            y: self.cells.y + (row as f64 - self.window.row) * self.row_height,
            height: self.row_height,
            ..self.cells
        }
    }

    /// The height that stands for a mass of 1.
    pub fn unit(&self) -> f64 {
        (self.row_height * 0.8).min(90.0)
    }

    /// Where `value` is drawn in a row.
    pub fn y(&self, row: usize, value: f64) -> f64 {
        self.row(row).center().y + (0.5 - value) * self.unit()
    }

    pub fn value_at(&self, row: usize, y: f64) -> f64 {
        (self.y(row, 0.0) - y) / self.unit()
    }

    /// The row and the time under a point, as fractions.
    fn place(&self, point: Point) -> (f64, f64) {
        (
            self.window.row + (point.y - self.cells.y) / self.row_height,
            self.window.slot + (point.x - self.cells.x) / self.column_width,
        )
    }

    pub fn slot_at(&self, point: Point) -> usize {
        self.place(point).1.clamp(0.0, self.columns - 1.0) as usize + 1
    }

    /// `trial` is the order being tried.
    pub fn subject_at(
        &self,
        solved: &Solved,
        trial: &[usize],
        stage: Stage,
        point: Point,
    ) -> Option<Subject> {
        let slot = self.slot_at(point);
        let is_in_column = (self.cells.x..self.cells.right()).contains(&point.x);
        if !(self.cells.y..self.cells.bottom()).contains(&point.y) {
            let token = trial
                .get(slot - 1)
                .filter(|_| stage == Stage::Instance && self.has_bars && point.y >= self.file.y);
            return is_in_column.then(|| token.map_or(Subject::Slot(slot), |&v| Subject::Token(v)));
        }
        let v = *solved.rows.get(self.place(point).0 as usize)?;
        Some(match is_in_column {
            true if stage == Stage::Instance && self.has_bars && trial.get(slot - 1) == Some(&v) => {
                Subject::Token(v)
            }
            true => Subject::Cell(v, slot),
            false if point.x > self.cells.x && self.has_bars && stage >= Stage::Tau => Subject::Alpha(v),
            false => Subject::Vertex(v),
        })
    }

    /// Enlarged by `factor`, with what is under `from` moved under `to`.
    pub fn moved(&self, from: Point, to: Point, factor: f64) -> Window {
        let zoom = (self.window.zoom * factor).clamp(1.0, most_zoom(self.cells, self.rows, self.columns));
        let ((row, slot), factor) = (self.place(from), zoom / self.window.zoom);
        let row = row - (to.y - self.cells.y) / (self.row_height * factor);
        Window { row, slot: slot - (to.x - self.cells.x) / (self.column_width * factor), zoom }
    }
}

/// Enough for every row to have its name, and every column its number.
fn most_zoom(cells: Rect, rows: f64, columns: f64) -> f64 {
    (rows * 26.0 / cells.height).max(columns * 20.0 / cells.width).max(1.0)
}
