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
        let (n, m) = (graph.n(), graph.edges().len());
        let longest =
            graph.vertices().iter().take(300).map(|name| text_width(name, SMALL_TEXT)).fold(12.0, f64::max);
        let left = longest.min(size.width * 0.3) + 10.0;
        let width = ((size.width - left - 2.0) / m.max(1) as f64).clamp(16.0, 48.0);
        let top = 22.0;
        let height = ((size.height - top - FOOT) / n.max(1) as f64).clamp(16.0, 34.0);
        let window = |first: usize, fitting: f64, all: usize| {
            let shown = (fitting.max(1.0) as usize).min(all);
            first.min(all - shown)..first.min(all - shown) + shown
        };
        let rows = window(first.1, (size.height - top - FOOT + 0.01) / height, n);
        let columns = window(first.0, (size.width - left) / width, m);
        let cells = Rect::new(left, top, width * columns.len() as f64, height * rows.len() as f64);
        Self { size, cells, cell: Size::new(width, height), rows, columns }
    }

    fn center(&self, row: usize, e: usize) -> Point {
        let (across, down) =
            (e as f64 - self.columns.start as f64 + 0.5, row as f64 - self.rows.start as f64 + 0.5);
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
        let (mut scene, graph, ink) = (Scene::new(self.size), look.graph, Ink::of_stage(look.stage()));
        let radius = (self.cell.width.min(self.cell.height) * 0.3).min(7.0);
        let shown = &order[self.rows.clone()];
        for (row, &v) in self.rows.clone().zip(shown) {
            let y = self.center(row, 0).y;
            let band = Rect::new(0.0, y - self.cell.height / 2.0, self.size.width, self.cell.height);
            scene.add(Mark::rect(band, 4.0).fill(Ink::Text.at(if look.is_vertex_lit(v) {
                0.1
            } else {
                0.0
            })));
            scene.add(
                Mark::line([self.cells.x, self.cells.right()].map(|x| Point::new(x, y)))
                    .stroke(Ink::Line, 1.0),
            );
            let name = fit_text(&graph.vertices()[v], SMALL_TEXT, self.cells.x - 8.0);
            scene.add(Mark::text(Point::new(self.cells.x - 6.0, y), name, SMALL_TEXT, Anchor::End).bold());
        }
        let mut free_from = 0.0;
        for e in self.columns.clone() {
            let (edge, x, is_lit) = (&graph.edges()[e], self.center(0, e).x, look.is_edge_lit(e));
            let column =
                Rect::around(Point::new(x, self.cells.center().y), self.cell.width - 2.0, self.cells.height);
            scene.add(Mark::rect(column, 4.0).fill(Ink::of_edge(e).at(if is_lit { 0.28 } else { 0.07 })));
            let members: Vec<(usize, usize)> = self
                .rows
                .clone()
                .zip(shown.iter().copied())
                .filter(|(_, v)| edge.members.contains(v))
                .collect();
            if let [first, .., last] = members[..] {
                scene.add(
                    Mark::line([first, last].map(|(row, _)| self.center(row, e)))
                        .stroke(Ink::of_edge(e), 2.0),
                );
            }
            for (row, v) in members {
                scene.add(Mark::circle(self.center(row, e), radius).fill(Ink::Paper).stroke(Ink::Text, 1.4));
                scene.add(Mark::circle(self.center(row, e), radius * look.vertex_fill(v).sqrt()).fill(ink));
            }
            let name = fit_text(&edge.name, SMALL_TEXT, self.cell.width.max(32.0));
            let half = text_width(&name, SMALL_TEXT) / 2.0;
            if x - half >= free_from && x + half <= self.size.width {
                free_from = x + half + 1.0;
                scene.add(
                    Mark::text(Point::new(x, self.cells.y - 9.0), name, SMALL_TEXT, Anchor::Middle).bold(),
                );
            }
            scene.add(Mark::text(
                Point::new(x, self.cells.bottom() + 11.0),
                edge.k.to_string(),
                SMALL_TEXT,
                Anchor::Middle,
            ));
            let gauge = Rect::new(column.x + 1.0, self.cells.bottom() + 21.0, column.width - 2.0, 5.0);
            scene.add(Mark::rect(gauge, 2.5).fill(Ink::Line));
            scene.add(Mark::rect(Rect { width: gauge.width * look.edge_fill(e), ..gauge }, 2.5).fill(ink));
        }
        scene.add(
            Mark::text(
                Point::new(self.cells.x - 6.0, self.cells.bottom() + 11.0),
                "k",
                SMALL_TEXT,
                Anchor::End,
            )
            .fill(Ink::Muted),
        );
        if self.rows.len() < graph.n() || self.columns.len() < graph.edges().len() {
            let part = |range: &Range<usize>| format!("{}–{}", count(range.start + 1), count(range.end));
            let text = format!("Rows {}, edges {}. Drag for more.", part(&self.rows), part(&self.columns));
            scene.add(
                Mark::text(
                    Point::new(2.0, self.cells.bottom() + 38.0),
                    fit_text(&text, SMALL_TEXT, self.size.width + 20.0),
                    SMALL_TEXT,
                    Anchor::Start,
                )
                .fill(Ink::Muted),
            );
        }
        if !self.rows.is_empty() && !self.columns.is_empty() {
            let (row, e) = (
                focus.0.clamp(self.rows.start, self.rows.end - 1),
                focus.1.clamp(self.columns.start, self.columns.end - 1),
            );
            let (v, edge) = (order[row], &graph.edges()[e]);
            let (name, role) = (
                format!("{} in {}", graph.vertices()[v], edge.name),
                Role::Button { is_pressed: edge.members.contains(&v) },
            );
            scene.add(
                Mark::rect(Rect::around(self.center(row, e), self.cell.width, self.cell.height), 4.0).handle(
                    Subject::Incidence(v, e),
                    name,
                    role,
                ),
            );
        }
        scene
    }
}
