//! The main picture: a row for each vertex and a column for each slot, whose marks change from stage to stage.

mod bars;
mod grid;
mod heat;
mod lanes;

pub use grid::{Grid, Window};
pub use heat::Heat;

use super::ink::Ink;
use super::scene::{Anchor, Mark, Rect, Scene, Size, text_width};
use super::token::{Token, tags};
use crate::film::{Act, Film, Look, Moment, Subject};
use crate::model::Point;
use crate::model::number::count;

/// What all parts of the picture are drawn from.
struct Frame<'a> {
    film: &'a Film,
    moment: Moment,
    look: Look<'a>,
    grid: &'a Grid,
    tags: Vec<String>,
}

/// `heat` is needed, and only needed, where the grid has no room for bars.
pub fn scene(
    film: &Film,
    moment: Moment,
    subject: Option<Subject>,
    grid: &Grid,
    heat: Option<&Heat>,
) -> Scene {
    if film.graph().n() == 0 {
        return Scene::note(grid.size, &["Add vertices and edges, and their rows appear here."]);
    }
    let tags = if heat.is_none() { tags(film.graph()) } else { Vec::new() };
    let frame =
        Frame { film, moment, look: Look::of(crate::film::Shot::Film(film, moment), subject), grid, tags };
    let mut scene = Scene::new(grid.size);
    frame.bands(&mut scene);
    frame.slot_numbers(&mut scene);
    match heat {
        Some(heat) => heat.draw(&frame, &mut scene),
        None => {
            bars::draw(&frame, &mut scene);
            lanes::draw(&frame, &mut scene);
        }
    }
    scene
}

impl Frame<'_> {
    fn token(&self, v: usize, center: Point, ink: Ink) -> Token<'_> {
        let is_lit = self.look.subject.and_then(Subject::vertex) == Some(v);
        Token { center, radius: self.grid.radius, tag: &self.tags[v], ink, fill: 1.0, is_lit }
    }

    /// The slots of the step under way, and whatever is pointed at.
    fn bands(&self, scene: &mut Scene) {
        let Grid { cells, lane, .. } = *self.grid;
        let mut band = |from: f64, to: f64, ink: Ink| {
            let [left, right] = [from, to].map(|time| self.grid.x(time).clamp(cells.x, cells.right()));
            if right > cells.x && left < cells.right() {
                scene.add(
                    Mark::rect(Rect::new(left, 1.0, (right - left).max(2.0), lane.bottom() + 2.0), 5.0)
                        .fill(ink.at(0.09)),
                );
            }
        };
        if let Act::Slots { after, last } = self.moment.act {
            let lag = if last == after + 1 && after > 0 { 1.0 - ease(self.moment.share * 4.0) } else { 0.0 };
            band(after as f64 - lag, last as f64 - lag, Ink::of_stage(self.moment.stage));
        }
        if let Some(t) = self.look.subject.and_then(Subject::slot) {
            band(t as f64 - 1.0, t as f64, Ink::Text);
        }
        let lit: Vec<usize> = match self.look.subject {
            Some(Subject::Edge(e)) => {
                self.film.graph().edges()[e].members.iter().copied().take(200).collect()
            }
            subject => subject.and_then(Subject::vertex).into_iter().collect(),
        };
        for row in lit
            .into_iter()
            .map(|v| self.grid.row(self.film.solved.row_of[v]))
            .filter(|row| cells.contains(row.center()))
        {
            let opacity = if row.height < 6.0 { 0.3 } else { 0.07 };
            scene.add(
                Mark::rect(Rect::new(0.0, row.y, self.grid.size.width, row.height.max(2.0)), 5.0)
                    .fill(Ink::Text.at(opacity)),
            );
        }
    }

    fn slot_numbers(&self, scene: &mut Scene) {
        let (solved, grid) = (&self.film.solved, self.grid);
        let room = text_width(&count(solved.slots), 11.0) + if grid.has_bars { 2.0 } else { 14.0 };
        let steps = (0..6).flat_map(|digits| [1, 2, 5].map(|first| first * 10usize.pow(digits)));
        let step = steps.into_iter().find(|&step| step as f64 * grid.column_width >= room).unwrap_or(100_000);
        let label = |x: f64, text: String, anchor| {
            Mark::text(Point::new(x, 11.0), text, 11.0, anchor).fill(Ink::Muted)
        };
        let first = (grid.window.slot as usize / step).max(1) * step;
        for t in
            (first..=solved.columns()).step_by(step).take_while(|&t| grid.middle(t) <= grid.cells.right())
        {
            let text = if t > solved.slots {
                if grid.column_width > 26.0 { "later" } else { "…" }.to_owned()
            } else {
                count(t)
            };
            if grid.middle(t) >= grid.cells.x + room / 2.0 - 8.0
                && grid.middle(t) + room / 2.0 <= grid.size.width + 4.0
            {
                scene.add(label(grid.middle(t), text, Anchor::Middle));
            }
        }
        scene.add(label(3.0, "slot".to_owned(), Anchor::Start));
    }
}

/// Starts and ends gently. Shares outside 0..1 count as the nearer end.
fn ease(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// The whole picture in a panel of `size`.
pub fn fitted(film: &Film, moment: Moment, subject: Option<Subject>, size: Size) -> Scene {
    let grid = Grid::new(&film.solved, size, Window::WHOLE);
    scene(film, moment, subject, &grid, Heat::new(&film.solved, &grid).as_ref())
}
