//! Where the rows, the columns and the lane under them are, and which rows are shown.

use super::cast::ease;
use super::crowds::lane_height;
use super::view::{View, Window};
use crate::document::Stage;
use crate::drawing::scene::{Rect, Size};
use crate::drawing::sizes::*;
use crate::drawing::token::natural_width;
use crate::film::{Moment, Solved};
use crate::model::Point;
use crate::model::sorting::Sorting;

const NARROWEST_COLUMN: f64 = 11.0;
const WIDEST_BAR: f64 = 60.0;
const ROOMY_UNIT: f64 = 22.0;
const TALLEST_UNIT: f64 = 96.0;
/// The share of a row's height that stands for a mass of 1.
const UNIT_SHARE: f64 = 0.82;
/// The rows that fit must be at least this share of those that the LP uses, or a heat map says more.
const LEAST_SHOWN_SHARE: f64 = 0.12;
/// Right of the rows: the α handles, with and without their letter.
const WIDE_MARGIN: f64 = 62.0;
const NARROW_MARGIN: f64 = 42.0;
/// The share of the width that names may take.
const NAME_SHARE: f64 = 0.2;
/// Names are measured on this many rows.
const MEASURED_ROWS: usize = 60;
/// A heat map can be enlarged until its rows and columns are this large.
const ROOMY_CELL: f64 = 24.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub size: Size,
    /// The vertices that have a row of bars, from the top. `None` in a heat map, which takes them from `Solved::rows`.
    pub named: Option<Vec<usize>>,
    /// How many rows and columns there are.
    pub rows: usize,
    pub columns: usize,
    pub window: Window,
    pub cells: Rect,
    /// The strip that stands for the other rows.
    pub fold: Option<Rect>,
    /// Under the rows: the load, or the boxes of τ.
    pub lane: Rect,
    pub column_width: f64,
    pub row_height: f64,
}

impl Grid {
    pub fn new(solved: &Solved, view: &View, moment: Moment) -> Self {
        let size = view.size;
        let n = solved.graph.n();
        let names =
            solved.rows.iter().take(MEASURED_ROWS).map(|&v| natural_width(&solved.graph.vertices()[v]));
        let left = names.fold(TOKEN_HEIGHT + GAP, f64::max).min(size.width * NAME_SHARE) + GAP;
        let right = if size.width < NARROW { NARROW_MARGIN } else { WIDE_MARGIN };
        let lane = lane_height(size);
        let room = Rect::new(
            left,
            SLOT_NUMBERS,
            (size.width - left - right).max(1.0),
            (size.height - SLOT_NUMBERS - lane - GAP - 1.0).max(1.0),
        );
        let all_fit = n as f64 * LOWEST_ROW <= room.height;
        let fitting = if all_fit { n } else { ((room.height - FOLD_HEIGHT - GAP) / LOWEST_ROW) as usize };
        let has_bars = room.width / solved.columns() as f64 >= NARROWEST_COLUMN
            && fitting as f64 >= (LEAST_SHOWN_SHARE * solved.used as f64).max(1.0)
            && (all_fit || !view.is_unfolded);
        let named =
            has_bars.then(|| heaviest(solved, if all_fit { n } else { fitting.min(solved.used.max(1)) }));
        let (rows, columns) = match &named {
            Some(named) => (named.len(), solved.columns()),
            None if view.is_unfolded => (n, solved.x().slots().max(solved.columns())),
            None => (solved.used.max(1), solved.slots),
        };
        let has_fold = rows < n || !has_bars;
        let cells = Rect {
            height: (room.height - if has_fold { FOLD_HEIGHT + GAP } else { 0.0 }).max(1.0),
            width: room.width + if has_bars { 0.0 } else { right - GAP },
            ..room
        };
        let mut grid = Self {
            size,
            named,
            rows,
            columns,
            window: Window::WHOLE,
            cells,
            fold: has_fold.then(|| Rect::new(0.0, cells.bottom() + GAP, size.width, FOLD_HEIGHT)),
            lane: Rect { y: room.bottom() + GAP, height: lane, ..cells },
            column_width: cells.width / columns as f64,
            row_height: cells.height / rows.max(1) as f64,
        };
        if has_bars {
            // x needs no room for tails, so its columns start wider and then close up.
            let of_x = solved.x().slots().clamp(1, columns) as f64;
            grid.column_width =
                cells.width / (of_x + (columns as f64 - of_x) * ease(moment.presence(Stage::Z)));
        } else {
            grid.look_through(view.window);
        }
        grid
    }

    fn look_through(&mut self, window: Window) {
        let zoom = window.zoom.clamp(1.0, self.most_zoom());
        let within = |first: f64, all: usize| first.clamp(0.0, all as f64 - all as f64 / zoom);
        self.window =
            Window { row: within(window.row, self.rows), slot: within(window.slot, self.columns), zoom };
        self.column_width *= zoom;
        self.row_height *= zoom;
    }

    fn most_zoom(&self) -> f64 {
        (ROOMY_CELL * (self.rows as f64 / self.cells.height).max(self.columns as f64 / self.cells.width))
            .max(1.0)
    }

    /// The columns that lie inside the picture.
    pub fn shown_columns(&self) -> usize {
        ((self.window.slot + self.cells.width / self.column_width + 0.01) as usize).min(self.columns)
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
        (self.row_height * UNIT_SHARE).min(TALLEST_UNIT)
    }

    /// Where `value` is drawn in a row.
    pub fn y(&self, row: usize, value: f64) -> f64 {
        self.row(row).center().y + (0.55 - value) * self.unit()
    }

    pub fn value_at(&self, row: usize, y: f64) -> f64 {
        (self.y(row, 0.0) - y) / self.unit()
    }

    /// Rows too low for bars with numbers show masses as shaded cells.
    pub fn is_compact(&self) -> bool {
        self.unit() < ROOMY_UNIT
    }

    /// The mark for a mass that lies on `base`: a bar, or in a compact row the whole cell.
    pub fn mark(&self, row: usize, slot: usize, base: f64, mass: f64) -> Rect {
        if self.is_compact() { self.bar(row, slot, 0.0, 1.1) } else { self.bar(row, slot, base, base + mass) }
    }

    /// The opacity of that mark.
    pub fn shade(&self, mass: f64) -> f64 {
        if self.is_compact() { mass.clamp(0.0, 1.0).sqrt() } else { 1.0 }
    }

    pub fn bar_width(&self) -> f64 {
        (self.column_width * 0.84).min(WIDEST_BAR)
    }

    /// A bar from the value `from` up to `to`. It is cut off a little above 1.
    pub fn bar(&self, row: usize, slot: usize, from: f64, to: f64) -> Rect {
        const HIGHEST: f64 = 1.1;
        let [top, bottom] = [to, from].map(|value| self.y(row, value.min(HIGHEST)));
        Rect::new(self.middle(slot) - self.bar_width() / 2.0, top, self.bar_width(), bottom - top)
    }

    pub fn row_of(&self, solved: &Solved, v: usize) -> Option<usize> {
        match &self.named {
            Some(named) => named.iter().position(|&other| other == v),
            None => Some(solved.row_of[v]).filter(|&row| row < self.rows),
        }
    }

    /// The row and the time under a point, as fractions.
    pub fn place(&self, point: Point) -> (f64, f64) {
        let row = self.window.row + (point.y - self.cells.y) / self.row_height;
        (row, self.window.slot + (point.x - self.cells.x) / self.column_width)
    }

    /// Enlarged by `factor`, with what is under `from` moved under `to`.
    pub fn moved(&self, from: Point, to: Point, factor: f64) -> Window {
        let zoom = (self.window.zoom * factor).clamp(1.0, self.most_zoom());
        let (row, slot) = self.place(from);
        let growth = zoom / self.window.zoom;
        Window {
            row: row - (to.y - self.cells.y) / (self.row_height * growth),
            slot: slot - (to.x - self.cells.x) / (self.column_width * growth),
            zoom,
        }
    }
}

/// The `count` vertices that the LP asks most of, the earlier of equals, in the order of the rows.
fn heaviest(solved: &Solved, count: usize) -> Vec<usize> {
    let mut vertices = solved.rows[..count.max(solved.used).min(solved.rows.len())].to_vec();
    vertices.order_by_key(|&v| -(solved.asked[v] * 100.0).round() as i64);
    vertices.truncate(count);
    vertices.order_by_key(|&v| solved.row_of[v]);
    vertices
}
