//! The exact view: a row for each vertex, a column for each edge, and a dot for each member.

use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, Size, fit_text, text_width};
use crate::drawing::sizes::SMALL_TEXT;
use crate::film::{Look, Subject};
use crate::model::number::count;
use crate::model::{Hypergraph, Point};
use std::ops::Range;

/// Under the rows: k, how far the edge is covered, and which part of the table this is.
const FOOT: f64 = 46.0;
/// How far under the rows each of those is.
const K_LINE: f64 = 11.0;
const GAUGE_LINE: f64 = 21.0;
const PART_LINE: f64 = 38.0;
const GAUGE_HEIGHT: f64 = 5.0;
/// Above the rows: the edges' names.
const HEAD: f64 = 22.0;
const LEAST_CELL: f64 = 16.0;
const LARGEST_CELL: Size = Size { width: 48.0, height: 34.0 };
const LARGEST_DOT: f64 = 7.0;
const ROUNDING: f64 = 4.0;
/// Between a vertex's name and its row, and between two edges' names.
const NAME_GAP: f64 = 6.0;
/// The vertices' names take at most this share of the width, and only the first few are measured.
const NAME_SHARE: f64 = 0.3;
const MEASURED_NAMES: usize = 300;
/// An edge's name may be this wide even over a narrow column; its neighbours then go unnamed.
const EDGE_NAME_WIDTH: f64 = 32.0;

/// The part of the table that fits the panel.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    size: Size,
    cells: Rect,
    cell: Size,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Table {
    /// `first` is the first column and row.
    pub fn new(graph: &Hypergraph, size: Size, first: (usize, usize)) -> Self {
        let n = graph.n();
        let m = graph.edges().len();
        let left = name_width(graph).min(size.width * NAME_SHARE) + 2.0 * NAME_GAP;
        let width = ((size.width - left) / m.max(1) as f64).floor().clamp(LEAST_CELL, LARGEST_CELL.width);
        let height =
            ((size.height - HEAD - FOOT) / n.max(1) as f64).floor().clamp(LEAST_CELL, LARGEST_CELL.height);
        let window = |first: usize, fitting: f64, all: usize| {
            let shown = (fitting.max(1.0) as usize).min(all);
            first.min(all - shown)..first.min(all - shown) + shown
        };
        let rows = window(first.1, (size.height - HEAD - FOOT) / height, n);
        let columns = window(first.0, (size.width - left) / width, m);
        let cells = Rect::new(left, HEAD, width * columns.len() as f64, height * rows.len() as f64);
        Self { size, cells, cell: Size::new(width, height), rows, columns }
    }

    /// The size at which all of the table shows.
    pub fn whole_size(graph: &Hypergraph) -> Size {
        let width = name_width(graph) + 2.0 * NAME_GAP + LARGEST_CELL.width * graph.edges().len() as f64;
        Size::new(width, HEAD + FOOT + LARGEST_CELL.height * graph.n() as f64)
    }

    fn center(&self, row: usize, e: usize) -> Point {
        let across = e as f64 - self.columns.start as f64 + 0.5;
        let down = row as f64 - self.rows.start as f64 + 0.5;
        Point::new(self.cells.x + across * self.cell.width, self.cells.y + down * self.cell.height)
    }

    /// How many columns and rows a drag of `by` pixels moves.
    pub fn cells_in(&self, by: Point) -> Point {
        Point::new(by.x / self.cell.width, by.y / self.cell.height)
    }

    /// `order` lists the vertices from the top row down.
    pub fn subject_at(&self, order: &[usize], point: Point) -> Option<Subject> {
        let place = self.cells_in(point - Point::new(self.cells.x, self.cells.y));
        let pick =
            |place: f64, range: &Range<usize>| (place >= 0.0).then(|| range.clone().nth(place as usize))?;
        match (pick(place.y, &self.rows).and_then(|row| order.get(row)), pick(place.x, &self.columns)) {
            (Some(&v), Some(e)) => Some(Subject::Incidence(v, e)),
            (Some(&v), None) => Some(Subject::Vertex(v)),
            (None, e) => e.map(Subject::Edge),
        }
    }

    /// `focus` is the row and edge of the one cell that takes the keyboard.
    pub fn scene(&self, look: Look, order: &[usize], focus: (usize, usize)) -> Scene {
        let mut scene = Scene::new(self.size);
        for row in self.rows.clone() {
            self.draw_row(&mut scene, look, row, order[row]);
        }
        for e in self.columns.clone() {
            self.draw_column(&mut scene, look, order, e);
        }
        self.name_columns(&mut scene, look.graph);
        if !self.rows.is_empty() && !self.columns.is_empty() {
            let row = focus.0.clamp(self.rows.start, self.rows.end - 1);
            let e = focus.1.clamp(self.columns.start, self.columns.end - 1);
            let v = order[row];
            let edge = &look.graph.edges()[e];
            let name = format!("{} in {}", look.graph.vertices()[v], edge.name);
            let role = Role::Button { is_pressed: edge.members.contains(&v) };
            let cell = Rect::around(self.center(row, e), self.cell.width, self.cell.height);
            scene.add(Mark::rect(cell, ROUNDING).handle(Subject::Incidence(v, e), name, role));
        }
        scene
    }

    fn draw_row(&self, scene: &mut Scene, look: Look, row: usize, v: usize) {
        let y = self.center(row, 0).y;
        let band = Rect::new(0.0, y - self.cell.height / 2.0, self.size.width, self.cell.height);
        let light = if look.is_vertex_lit(v) { 0.1 } else { 0.0 };
        scene.add(Mark::rect(band, ROUNDING).fill(Ink::Text.at(light)));
        scene.add(
            Mark::line([self.cells.x, self.cells.right()].map(|x| Point::new(x, y))).stroke(Ink::Line, 1.0),
        );
        let end = self.cells.x - NAME_GAP;
        let name = fit_text(&look.graph.vertices()[v], SMALL_TEXT, end);
        scene.add(Mark::text(Point::new(end, y), name, SMALL_TEXT, Anchor::End).bold());
    }

    fn draw_column(&self, scene: &mut Scene, look: Look, order: &[usize], e: usize) {
        let edge = &look.graph.edges()[e];
        let ink = Ink::of_stage(look.stage());
        let x = self.center(0, e).x;
        let column =
            Rect::around(Point::new(x, self.cells.center().y), self.cell.width - 2.0, self.cells.height);
        let light = if look.is_edge_lit(e) { 0.28 } else { 0.07 };
        scene.add(Mark::rect(column, ROUNDING).fill(Ink::of_edge(e).at(light)));
        let rows: Vec<usize> = self.rows.clone().filter(|&row| edge.members.contains(&order[row])).collect();
        if let [first, .., last] = rows[..] {
            scene.add(Mark::line([first, last].map(|row| self.center(row, e))).stroke(Ink::of_edge(e), 2.0));
        }
        let radius = (self.cell.width.min(self.cell.height) * 0.3).min(LARGEST_DOT);
        for row in rows {
            let center = self.center(row, e);
            scene.add(Mark::circle(center, radius).fill(Ink::Paper).stroke(Ink::Text, 1.4));
            scene.add(Mark::circle(center, radius * look.vertex_fill(order[row]).sqrt()).fill(ink));
        }
        let bottom = self.cells.bottom();
        scene.add(Mark::text(Point::new(x, bottom + K_LINE), edge.k.to_string(), SMALL_TEXT, Anchor::Middle));
        let gauge = Rect::new(column.x + 1.0, bottom + GAUGE_LINE, column.width - 2.0, GAUGE_HEIGHT);
        let filled = Rect { width: gauge.width * look.edge_fill(e), ..gauge };
        scene.add(Mark::rect(gauge, GAUGE_HEIGHT / 2.0).fill(Ink::Line));
        scene.add(Mark::rect(filled, GAUGE_HEIGHT / 2.0).fill(ink));
    }

    fn name_columns(&self, scene: &mut Scene, graph: &Hypergraph) {
        let mut free_from = 0.0;
        for e in self.columns.clone() {
            let x = self.center(0, e).x;
            let name = fit_text(&graph.edges()[e].name, SMALL_TEXT, self.cell.width.max(EDGE_NAME_WIDTH));
            let half = text_width(&name, SMALL_TEXT) / 2.0;
            if x - half >= free_from && x + half <= self.size.width {
                free_from = x + half + NAME_GAP;
                scene.add(Mark::text(Point::new(x, HEAD / 2.0), name, SMALL_TEXT, Anchor::Middle).bold());
            }
        }
        let bottom = self.cells.bottom();
        let beside_ks = Point::new(self.cells.x - NAME_GAP, bottom + K_LINE);
        scene.add(Mark::text(beside_ks, "k", SMALL_TEXT, Anchor::End).fill(Ink::Muted));
        if self.rows.len() < graph.n() || self.columns.len() < graph.edges().len() {
            let part = |range: &Range<usize>| format!("{}–{}", count(range.start + 1), count(range.end));
            let text = format!("Rows {}, edges {}. Drag for more.", part(&self.rows), part(&self.columns));
            let text = fit_text(&text, SMALL_TEXT, self.size.width);
            scene.add(
                Mark::text(Point::new(0.0, bottom + PART_LINE), text, SMALL_TEXT, Anchor::Start)
                    .fill(Ink::Muted),
            );
        }
    }
}

fn name_width(graph: &Hypergraph) -> f64 {
    let names = graph.vertices().iter().take(MEASURED_NAMES);
    names.map(|name| text_width(name, SMALL_TEXT)).fold(SMALL_TEXT, f64::max)
}
