//! Stage 4 without dice: along a vertex's row, the expected cost of each slot that it could land in.

use super::cast::{Cast, ease};
use super::grid::Grid;
use crate::drawing::ink::Ink;
use crate::drawing::label::{callout, first_fitting};
use crate::drawing::scene::{Anchor, Mark, Rect};
use crate::drawing::sizes::{BAR_RADIUS, GAP, SMALL_TEXT, TOKEN_HEIGHT};
use crate::film::{Act, Film, Moment};
use crate::model::Point;
use crate::model::number::{rounded, short};
use crate::rounding::derandomize::{Derandomized, SlotChoice};

/// The share of a vertex's turn in which its options appear. Then the cheapest is taken.
const WEIGHING: f64 = 0.4;
const BACKDROP: f64 = 0.3;

pub fn draw(film: &Film, trace: &Derandomized, moment: Moment, grid: &Grid, cast: &mut Cast) {
    for (row, &v) in grid.named.iter().flatten().enumerate() {
        for slot in 1..=film.solved.slots {
            let bar = grid.bar(row, slot, 0.0, film.solved.z.mass(v, slot));
            cast.back.add(Mark::rect(bar, BAR_RADIUS).fill(Ink::ZBar.at(if bar.height > 0.0 {
                BACKDROP
            } else {
                0.0
            })));
        }
        let turn = film.landing_share(moment, v);
        if turn > 0.0 {
            options(film, &trace.slot_choices[film.turn_of(v)], turn, grid, row, cast);
        }
    }
    if let Act::Choices { after, last } = moment.act
        && last == after + 1
        && let Some(row) = grid.row_of(&film.solved, trace.slot_choices[after].vertex)
    {
        let choice = &trace.slot_choices[after];
        let chosen = cell(grid, row, film.column(choice.slot));
        let text = format!("expected cost {}", short(choice.expected));
        callout(
            &mut cast.front,
            Point::new(chosen.right() - GAP, chosen.y),
            &text,
            ease(5.0 * moment.share - 4.0),
        );
    }
}

pub fn cell(grid: &Grid, row: usize, column: usize) -> Rect {
    let center = Point::new(grid.middle(column), grid.row(row).center().y);
    Rect::around(center, grid.column_width - 2.0, TOKEN_HEIGHT.min(grid.row_height - 2.0))
}

fn options(film: &Film, choice: &SlotChoice, turn: f64, grid: &Grid, row: usize, cast: &mut Cast) {
    let shown = ease(turn / WEIGHING);
    let others =
        choice.options.iter().filter(|option| option.slot <= film.solved.slots && option.slot != choice.slot);
    for (slot, expected) in
        others.map(|option| (option.slot, option.expected)).chain([(choice.slot, choice.expected)])
    {
        let rect = cell(grid, row, film.column(slot));
        let is_taken = slot == choice.slot && turn > WEIGHING;
        let (paper, ink) = if is_taken { (Ink::Tau, Ink::Paper) } else { (Ink::Paper, Ink::Text) };
        cast.back.add(Mark::rect(rect, GAP).fill(paper).stroke(Ink::Tau.at(0.7), 1.1).faded(shown));
        if let Some(text) = first_fitting([short(expected), rounded(expected, 1)], rect.width) {
            cast.back.add(Mark::text(rect.center(), text, SMALL_TEXT, Anchor::Middle).fill(ink.at(shown)));
        }
    }
}
