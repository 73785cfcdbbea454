//! The rows, where there is room for bars: x, then z beside it, then α and the running totals.

use super::{Frame, ease};
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, fit_text, text_width};
use crate::drawing::token::Token;
use crate::film::{Act, Subject};
use crate::model::Point;
use crate::model::number::fraction;

/// The share of a slot's time in which totals climb. In the rest, vertices fall.
pub const CLIMBING: f64 = 0.55;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    let Frame { film, grid, moment, .. } = frame;
    for (row, &v) in film.solved.rows.iter().enumerate() {
        let (middle, base) = (grid.row(row).center().y, grid.y(row, 0.0));
        scene.add(
            Mark::line([grid.cells.x, grid.cells.right()].map(|x| Point::new(x, base)))
                .stroke(Ink::Line, 1.0),
        );
        let label = frame.token(v, Point::new(17.0, middle), Ink::of_stage(moment.stage));
        Token {
            fill: frame.look.vertex_fill(v),
            is_lit: frame.look.is_vertex_lit(v),
            radius: (grid.row_height / 2.0 - 0.5).min(13.0),
            ..label
        }
        .draw(scene);
        if grid.name_width > 0.0 && film.name(v) != frame.tags[v] {
            let size = grid.row_height.min(12.0);
            scene.add(Mark::text(
                Point::new(34.0, middle),
                fit_text(film.name(v), size, grid.name_width),
                size,
                Anchor::Start,
            ));
        }
        let row = Row { frame, row, v };
        row.trial(scene);
        row.x_bars(scene);
        row.z_bars(scene);
        row.threshold(scene);
    }
}

struct Row<'a> {
    frame: &'a Frame<'a>,
    row: usize,
    v: usize,
}

impl Row<'_> {
    /// A bar from the value `from` to `to`, cut off at 1. `side` moves it left (−1) or right (1) to make room for another.
    fn bar(&self, slot: usize, side: f64, from: f64, to: f64) -> Rect {
        let grid = self.frame.grid;
        let width = grid.column_width.min(70.0) * (0.6 - 0.24 * side.abs());
        let [top, bottom] = [to, from].map(|value| grid.y(self.row, value.min(1.0)));
        Rect::new(grid.middle(slot) + side * width * 0.54 - width / 2.0, top, width, bottom - top)
    }

    fn trial(&self, scene: &mut Scene) {
        let Frame { film, moment, .. } = self.frame;
        let slot = film.trial.slots[self.v];
        let (shown, height) = (1.0 - moment.presence(Stage::X), ease(moment.through(Stage::Instance, slot)));
        scene.add(
            Mark::rect(self.bar(slot, 0.0, 0.0, 1.0), 2.0)
                .fill(Ink::Muted.at(0.1))
                .stroke(Ink::Muted.at(0.6), 1.0)
                .faded(shown),
        );
        scene.add(Mark::rect(self.bar(slot, 0.0, 0.0, height), 2.0).fill(Ink::Muted.at(0.75 * shown)));
    }

    fn x_bars(&self, scene: &mut Scene) {
        let Frame { film, moment, grid, .. } = self.frame;
        let aside = ease(moment.presence(Stage::Z));
        let strength = 0.9 - 0.25 * aside - 0.35 * moment.presence(Stage::Tau);
        for piece in &film.x().rows[self.v] {
            for t in (piece.first..=piece.last).filter(|&t| moment.through(Stage::X, t) > 0.0) {
                // The slot's unit pours from the top row down.
                let above: f64 = film.solved.rows[..self.row].iter().map(|&u| film.x().mass(u, t)).sum();
                let poured = (ease(moment.through(Stage::X, t)) - above).clamp(0.0, piece.mass);
                let own = poured.min(piece.mass - piece.filler);
                scene.add(Mark::rect(self.bar(t, -aside, 0.0, own), 1.5).fill(Ink::X.at(strength)));
                if poured > own {
                    let filler = Mark::rect(self.bar(t, -aside, own, poured), 1.5).fill(Ink::X.at(0.22));
                    scene.add(filler.stroke(Ink::X.at(0.7), 1.0).dashed().faded(strength));
                }
                let text = fraction(piece.mass).unwrap_or_else(|| format!("{:.2}", piece.mass));
                if text_width(&text, 11.0) + 3.0 <= grid.column_width
                    && grid.unit() >= 22.0
                    && poured > piece.mass - 1e-6
                    && piece.mass > 0.005
                {
                    let is_inside = (1.2 - piece.mass) * grid.unit() < 14.0;
                    let at = Point::new(
                        grid.middle(t),
                        grid.y(self.row, piece.mass) + if is_inside { 9.0 } else { -7.0 },
                    );
                    let ink = if is_inside && piece.filler < 1e-9 { Ink::Paper } else { Ink::X };
                    scene.add(Mark::text(at, text, 11.0, Anchor::Middle).bold().fill(ink.at(1.0 - aside)));
                }
            }
        }
    }

    fn z_bars(&self, scene: &mut Scene) {
        let Frame { film, moment, grid, .. } = self.frame;
        let (z, v) = (&film.solved.z, self.v);
        let (settled, moving) = match (moment.stage, moment.act) {
            (Stage::Z, Act::Slots { after, last }) => (after, last),
            (stage, _) if stage > Stage::Z => (film.solved.slots, film.solved.slots),
            _ => return,
        };
        for t in 1..=film.solved.slots {
            let (before, after) = (z.mass_from(v, t, settled), z.mass_from(v, t, moving));
            let is_counted = t <= film.tau.slots[v] && moment.through(Stage::Tau, t) > 0.0;
            let strength = if is_counted { 0.8 } else { 0.8 - 0.56 * moment.presence(Stage::Tau) }
                - 0.3 * f64::from(is_counted) * moment.presence(Stage::Sigma);
            let is_sliding = after > before && moment.share < 1.0;
            let height = if is_sliding { before } else { after };
            if height > 0.002 {
                let bar = self.bar(t, 1.0, 0.0, height);
                scene.add(Mark::rect(bar, 1.5).fill(Ink::Z.at(strength)));
                if height > 1.005 {
                    // A slash shows that the bar goes on beyond 1.
                    let slash =
                        [(bar.x, 6.0), (bar.right(), 2.5)].map(|(x, down)| Point::new(x, bar.y + down));
                    scene.add(Mark::line(slash).stroke(Ink::Paper, (grid.unit() / 14.0).min(2.0)));
                }
            }
            if is_sliding {
                let source = moving.min(t);
                let (from, to) =
                    (self.bar(source, -1.0, 0.0, film.x().mass(v, source)), self.bar(t, 1.0, before, after));
                let share = ease(moment.share);
                let corner = Point::new(from.x, from.y).towards(Point::new(to.x, to.y), share);
                let slice =
                    Rect::new(corner.x, corner.y, to.width, from.height + (to.height - from.height) * share);
                scene.add(Mark::rect(slice, 1.5).fill(Ink::Z.at(strength * share.sqrt())));
            }
        }
    }

    /// The α line with its handle, and the running total that climbs to it.
    fn threshold(&self, scene: &mut Scene) {
        let Frame { film, moment, grid, .. } = self.frame;
        let (shown, v) = (moment.presence(Stage::Tau), self.v);
        if shown == 0.0 {
            return;
        }
        let (alpha, quiet) = (film.draw.dice.alpha[v], 1.0 - 0.5 * moment.presence(Stage::Sigma));
        let level = grid.y(self.row, 1.15 + (alpha - 1.15) * ease(shown));
        let (width, height) = (grid.size.width - grid.cells.right() - 4.0, (grid.row_height - 1.5).min(19.0));
        // The handle stays inside its row, so that neighbours never overlap.
        let row = grid.row(self.row);
        let middle = Point::new(
            grid.cells.right() + 2.0 + width / 2.0,
            level.clamp(row.y + height / 2.0 + 0.5, row.bottom() - height / 2.0 - 0.5),
        );
        let line = [
            Point::new(grid.cells.x, level),
            Point::new(grid.cells.right() - 3.0, level),
            Point::new(grid.cells.right() + 2.0, middle.y),
        ];
        scene.add(Mark::line(line).stroke(Ink::Tau.at(shown * quiet), 1.1).dashed());

        let time = moment.time_in(Stage::Tau).min(film.solved.slots as f64);
        let climbed = time.floor() + (time.fract() / CLIMBING).min(1.0);
        let end = climbed.min(crossing(self.frame, v));
        let total = |time: f64| {
            let before = film.solved.z.total(v, time as usize);
            Point::new(
                grid.x(time),
                grid.y(self.row, before + film.solved.z.mass(v, time as usize + 1) * time.fract()),
            )
        };
        if end > 0.0 {
            let corners = (0..end.ceil() as usize).map(|t| t as f64).chain([end]);
            scene.add(Mark::line(corners.map(total)).stroke(Ink::Text.at(quiet), 1.8));
        }
        if climbed >= crossing(self.frame, v) {
            scene.add(
                Mark::circle(total(end), (grid.radius * 0.42).max(3.0))
                    .fill(Ink::Tau)
                    .stroke(Ink::Paper, 1.2),
            );
        }
        let pill = Rect::around(middle, width, height);
        let is_lit = self.frame.look.subject == Some(Subject::Alpha(v));
        scene.add(
            Mark::rect(pill, height / 2.0)
                .fill(if is_lit { Ink::Tau } else { Ink::Paper })
                .stroke(Ink::Tau, 1.1)
                .faded(shown),
        );
        let text = format!("{}{alpha:.2}", if width > 45.0 { "α " } else { "" });
        scene.add(
            Mark::text(middle, text, (height - 2.0).min(11.0), Anchor::Middle)
                .fill(if is_lit { Ink::Paper } else { Ink::Tau })
                .faded(shown),
        );
        let role = Role::Slider { value: (alpha * 100.0).round() / 100.0, least: 0.0, most: 1.0 };
        scene.add(Mark::rect(pill, height / 2.0).handle(
            Subject::Alpha(v),
            format!("α of {}", film.name(v)),
            role,
        ));
    }
}

/// The time at which the running total of `v`, drawn straight within each slot, meets its α.
pub fn crossing(frame: &Frame, v: usize) -> f64 {
    let (z, slot) = (&frame.film.solved.z, frame.film.tau.slots[v]);
    if slot > frame.film.solved.slots {
        return f64::INFINITY;
    }
    (slot - 1) as f64 + ((frame.film.draw.dice.alpha[v] - z.total(v, slot - 1)) / z.mass(v, slot)).min(1.0)
}
