//! The opening of stage 3: the chances of one made-up edge, without trails and with them.

use super::cast::Cast;
use crate::drawing::ink::Ink;
use crate::drawing::label::{first_fitting, note};
use crate::drawing::scene::{Anchor, Mark, Paint, Rect, Scene, Size};
use crate::drawing::sizes::*;
use crate::film::Film;
use crate::film::bad_luck::{BadLuck, LATE_SLOT};
use crate::model::Point;
use crate::model::number::rounded;
use crate::prose::amount;
use crate::rounding::Kernel;

/// The share of the next step in which this picture gives way to the instance again.
pub const LEAVING: f64 = 0.4;
/// The slot of each column. `None` stands for those between.
const COLUMNS: [Option<usize>; 7] = [Some(1), Some(2), Some(3), Some(4), Some(5), None, Some(LATE_SLOT - 1)];
const TEXT_LINE: f64 = 19.0;
const PREMISE_HEIGHT: f64 = 2.0 * TEXT_LINE + GAP;
/// Of a column's width.
const BAR_SHARE: f64 = 0.7;
const WAITING_OPACITY: f64 = 0.6;
/// A smaller mass or chance is written as less than these.
const LEAST_MASS: f64 = 0.01;
const LEAST_PERCENT: f64 = 0.1;
const NO_TRAILS: Kernel = Kernel::Identity { beta: 1.0 };

pub fn draw<'a>(film: &Film, size: Size) -> Cast<'a> {
    let edge = BadLuck::new(film.graph().kind());
    let kernel = film.run().kernel;
    let mut cast = Cast::new(size);
    premise(edge, &mut cast.back);
    let height = ((size.height - PREMISE_HEIGHT - GAP) / 2.0).max(1.0);
    let tallest =
        |value: fn(BadLuck, Kernel, usize) -> f64| value(edge, NO_TRAILS, 1).max(value(edge, kernel, 1));
    let plain = Case {
        edge,
        kernel: NO_TRAILS,
        title: "Dice on x: one chance",
        inks: [Ink::X, Ink::X],
        most_mass: tallest(BadLuck::mass),
        most_waiting: tallest(BadLuck::still_waits),
    };
    let spread = Case {
        kernel,
        title: "Dice on z: a boost, and a trail of chances",
        inks: [Ink::Z, Ink::ZBar],
        ..plain
    };
    plain.draw(Rect::new(0.0, PREMISE_HEIGHT, size.width, height), &mut cast.back);
    spread.draw(Rect::new(0.0, PREMISE_HEIGHT + height + GAP, size.width, height), &mut cast.back);
    cast
}

fn premise(edge: BadLuck, scene: &mut Scene) {
    let members = edge.members;
    let share = amount(edge.mass(NO_TRAILS, 1));
    let rest = amount(1.0 - edge.mass(NO_TRAILS, 1));
    let lines = [
        [
            format!("Suppose an edge needs 1 of {members} members, and x gives each {share} of slot 1."),
            format!("Suppose an edge needs 1 of {members}; each has {share} of slot 1."),
        ],
        [
            format!("x counts that as covered, so say their other {rest} comes only in slot {LATE_SLOT}."),
            format!("x counts it covered. Their other {rest} is in slot {LATE_SLOT}."),
        ],
    ];
    for (line, [long, brief]) in lines.into_iter().enumerate() {
        let text = first_fitting([long], scene.size.width * SMALL_TEXT / TEXT);
        let type_size = if text.is_some() { TEXT } else { SMALL_TEXT };
        let at = Point::new(scene.size.width / 2.0, TEXT_LINE * (line as f64 + 0.5));
        scene.add(Mark::text(at, text.unwrap_or(brief), type_size, Anchor::Middle));
    }
}

/// Both cases are drawn to the same scales.
#[derive(Clone, Copy)]
struct Case {
    edge: BadLuck,
    kernel: Kernel,
    title: &'static str,
    /// Of the title, and of the bars.
    inks: [Ink; 2],
    most_mass: f64,
    most_waiting: f64,
}

impl Case {
    fn draw(self, frame: Rect, scene: &mut Scene) {
        let [title_ink, bar_ink] = self.inks;
        scene.add(Mark::rect(frame, BOX_RADIUS).fill(title_ink.at(0.06)));
        let inner = frame.grown(-GAP);
        let title = Point::new(inner.x, inner.y + TEXT_LINE / 2.0);
        scene.add(Mark::text(title, self.title, TEXT, Anchor::Start).bold().fill(title_ink));
        let height = ((inner.height - TEXT_LINE - LINE_HEIGHT) / 2.0).max(0.0);
        let upper = Rect { y: inner.y + TEXT_LINE, height, ..inner };
        let lower = Rect { y: upper.bottom(), ..upper };
        let masses =
            Bars { title: "each member's chance", title_ink, paint: bar_ink.into(), most: self.most_mass };
        let write = if self.kernel.has_tail() { small_decimal } else { amount };
        masses.draw(upper, |slot| self.edge.mass(self.kernel, slot), write, scene);
        let waits = Bars {
            title: "chance that all missed, so the edge still waits",
            title_ink: Ink::Danger,
            paint: Ink::Danger.at(WAITING_OPACITY),
            most: self.most_waiting,
        };
        waits.draw(lower, |slot| self.edge.still_waits(self.kernel, slot), percent, scene);
        for (column, slot) in COLUMNS.into_iter().enumerate() {
            let text = slot.map_or("…".to_owned(), |slot| format!("slot {slot}"));
            scene.add(note(
                middle(inner, column),
                inner.bottom() - LINE_HEIGHT / 2.0 + 2.0,
                text,
                Anchor::Middle,
            ));
        }
    }
}

struct Bars {
    title: &'static str,
    title_ink: Ink,
    paint: Paint,
    most: f64,
}

impl Bars {
    fn draw(&self, row: Rect, value: impl Fn(usize) -> f64, write: fn(f64) -> String, scene: &mut Scene) {
        scene.add(
            note(row.x, row.y + GAP + LINE_HEIGHT / 2.0, self.title, Anchor::Start).fill(self.title_ink),
        );
        let base = [row.x, row.right()].map(|x| Point::new(x, row.bottom()));
        scene.add(Mark::line(base).stroke(Ink::Line, HAIRLINE));
        let tallest = (row.height - 2.0 * LINE_HEIGHT - GAP).max(0.0);
        let width = row.width / COLUMNS.len() as f64 * BAR_SHARE;
        for (column, slot) in COLUMNS.into_iter().enumerate() {
            let Some(value) = slot.map(&value) else { continue };
            let x = middle(row, column);
            let height = tallest * value / self.most;
            let top = row.bottom() - height;
            scene
                .add(Mark::rect(Rect::new(x - width / 2.0, top, width, height), BAR_RADIUS).fill(self.paint));
            scene.add(Mark::text(
                Point::new(x, top - LINE_HEIGHT / 2.0),
                write(value),
                SMALL_TEXT,
                Anchor::Middle,
            ));
        }
    }
}

fn middle(row: Rect, column: usize) -> f64 {
    row.x + row.width * (column as f64 + 0.5) / COLUMNS.len() as f64
}

fn small_decimal(mass: f64) -> String {
    if mass < LEAST_MASS { format!("<{LEAST_MASS}") } else { format!("{mass:.2}") }
}

fn percent(chance: f64) -> String {
    match 100.0 * chance {
        0.0 => "0%".to_owned(),
        ..LEAST_PERCENT => format!("<{LEAST_PERCENT}%"),
        share @ ..1.0 => format!("{}%", rounded(share, 1)),
        share => format!("{}%", rounded(share, 0)),
    }
}
