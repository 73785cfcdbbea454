//! The boxes of τ with the vertices that have landed in them, and their way into single file.

use super::cast::{Cast, ease};
use crate::drawing::ink::Ink;
use crate::drawing::label::{first_fitting, note};
use crate::drawing::scene::{Anchor, Mark, Rect, Scene, Size};
use crate::drawing::sizes::*;
use crate::drawing::token::{Token, natural_width};
use crate::film::{Film, Moment};
use crate::model::Point;
use std::f64::consts::PI;

const WIDEST_BOX: f64 = 96.0;
/// Between tokens, and between a token and its box.
const SPACING: f64 = 2.0;
const SYMBOL_WIDTH: f64 = 22.0;

/// Two tokens high where there is room.
pub fn lane_height(size: Size) -> f64 {
    (size.height * 0.135).clamp(40.0, 84.0)
}

/// The room that τ takes above the final order.
pub fn height(size: Size) -> f64 {
    SLOT_NUMBERS + lane_height(size) + 2.0 * GAP
}

/// A box for each column of τ.
#[derive(Clone, Copy)]
pub struct Lane {
    pub rect: Rect,
    pub column_width: f64,
}

impl Lane {
    fn slot_box(self, column: usize) -> Rect {
        let center =
            Point::new(self.rect.x + (column as f64 - 0.5) * self.column_width, self.rect.center().y);
        Rect::around(center, (self.column_width - SPACING).min(WIDEST_BOX), self.rect.height)
    }

    pub fn draw(self, columns: usize, opacity: f64, scene: &mut Scene) {
        let symbol =
            Mark::text(Point::new(self.rect.x / 2.0, self.rect.center().y), "τ", LARGE_TEXT, Anchor::Middle);
        scene.add(symbol.bold().fill(Ink::Tau.at(opacity)));
        for column in 1..=columns {
            scene.add(
                Mark::rect(self.slot_box(column), BOX_RADIUS).stroke(Ink::Muted.at(0.35 * opacity), HAIRLINE),
            );
        }
    }

    /// The place of the `rank`-th of a `crowd`, from the bottom. Tokens shrink until they all fit.
    pub fn seat(self, column: usize, rank: usize, crowd: usize, name: &str) -> Rect {
        let space = self.slot_box(column).grown(-SPACING / 2.0);
        let cell = |abreast: usize| {
            let height = (space.height / crowd.div_ceil(abreast) as f64).min(TOKEN_HEIGHT + SPACING);
            let width = space.width / abreast as f64;
            Size::new(width, height.min(width))
        };
        // One above the other is best for names, as long as they can be read.
        let is_readable = cell(1).height >= SMALL_TEXT + 2.0 * SPACING;
        let by_height = (1..=crowd).rev().max_by_key(|&abreast| cell(abreast).height.to_bits());
        let abreast = by_height.filter(|_| !is_readable).unwrap_or(1);
        let Size { width, height } = cell(abreast);
        let center = Point::new(
            space.x + ((rank % abreast) as f64 + 0.5) * width,
            space.bottom() - ((rank / abreast) as f64 + 0.5) * height,
        );
        let height = (height - SPACING).max(1.0);
        let wanted = if height >= SMALL_TEXT + SPACING {
            natural_width(name) - (TOKEN_HEIGHT - height)
        } else {
            height
        };
        Rect::around(center, wanted.min(width - SPACING / 2.0).max(1.0), height)
    }
}

/// The vertices in each column of τ, as they land: from the top row down.
pub fn crowds(film: &Film) -> Vec<Vec<usize>> {
    let mut crowds = vec![Vec::new(); film.solved.columns()];
    for &v in &film.solved.rows {
        crowds[film.column(film.tau.slots[v]) - 1].push(v);
    }
    crowds
}

/// Puts τ above the order of `cast`, and has the tokens come from there: shuffled by `shuffling`, and then
/// in single file as far as `moment` has come.
pub fn close_ranks(film: &Film, shuffling: f64, moment: Moment, cast: &mut Cast) {
    let size = cast.back.size;
    let crowds = crowds(film);
    let columns = crowds
        .iter()
        .rposition(|crowd| !crowd.is_empty())
        .map_or(0, |last| last + 1)
        .max(film.graph().n().min(crowds.len()));
    let rect = Rect::new(SYMBOL_WIDTH, SLOT_NUMBERS, size.width - SYMBOL_WIDTH - 1.0, lane_height(size));
    let lane = Lane { rect, column_width: (rect.width / columns as f64).min(WIDEST_BOX) };
    lane.draw(columns, 1.0, &mut cast.back);
    for column in 1..=columns {
        let label = column_label(film, column, lane.column_width);
        cast.back.add(note(lane.slot_box(column).center().x, SLOT_NUMBERS / 2.0, label, Anchor::Middle));
    }
    for (v, token) in &mut cast.tokens {
        let column = film.column(film.tau.slots[*v]);
        let crowd = &crowds[column - 1];
        let slot = film.sigma.slots[*v];
        let before = crowd.iter().position(|other| other == v).unwrap_or(0);
        let after = crowd.iter().filter(|&&other| film.sigma.slots[other] < slot).count();
        let [from, to] = [before, after].map(|rank| lane.seat(column, rank, crowd.len(), token.name));
        let shuffled = ease(match film.without_dice() {
            Some(trace) => {
                let first_choice =
                    trace.tie_choices.iter().position(|choice| choice.slot == film.tau.slots[*v]);
                moment.through_choice(first_choice.unwrap_or(0))
            }
            None => shuffling,
        });
        let mut seat = from.towards(to, shuffled);
        // Even a crowd that keeps its order is seen to be shaken.
        let side = if before.is_multiple_of(2) { 1.0 } else { -1.0 };
        seat.x += side * f64::from(crowd.len() > 1) * 3.0 * GAP * libm::sin(shuffled * PI);
        let seated = Token { rect: seat, ink: Ink::Tau, fill: 1.0, ..*token };
        let slide = ease(moment.time - slot as f64 + 1.0);
        if slide < 1.0 {
            cast.back.add(
                Mark::rect(token.rect, token.rect.height / 2.0).stroke(Ink::Muted.at(0.5), HAIRLINE).dashed(),
            );
        }
        if slide > 0.0 {
            let mut ghost = Scene::new(size);
            Token { fill: 0.0, is_lit: false, ..seated }.draw(&mut ghost);
            cast.back.marks.extend(ghost.marks.into_iter().map(|mark| mark.faded(0.55)));
        }
        *token = seated.towards(Token { fill: 1.0, ..*token }, slide);
    }
}

pub fn column_label(film: &Film, column: usize, width: f64) -> String {
    if column <= film.solved.slots {
        return column.to_string();
    }
    first_fitting(["later".to_owned()], width + GAP).unwrap_or_else(|| "…".to_owned())
}
