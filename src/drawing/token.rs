//! The pill that stands for a vertex, the same in every panel.

use super::ink::Ink;
use super::scene::{Anchor, Mark, Rect, Scene, fit_text, text_width};
use super::sizes::{BOLD_LINE, SMALL_TEXT, TIGHT_PADDING, TOKEN_HEIGHT, TOKEN_PADDING, WIDEST_TOKEN};
use crate::model::Point;

/// A lower token has no room for small type.
const LOWEST_LABELLED: f64 = 14.0;
/// From this width on, a name is cut in the middle, and below it at the end.
const ROOM_FOR_ELLIPSIS: f64 = 48.0;
/// A longer start of a name looks like a slip, and not like a short form.
const LONGEST_TAG: usize = 3;
const HALO: f64 = 3.5;

/// The width of the token that shows `name` whole, or as much of it as any token does.
pub fn natural_width(name: &str) -> f64 {
    (text_width(name, SMALL_TEXT) + TOKEN_PADDING).clamp(TOKEN_HEIGHT, WIDEST_TOKEN)
}

pub fn fits(name: &str, rect: Rect) -> bool {
    rect.height >= LOWEST_LABELLED && text_width(name, SMALL_TEXT) + TIGHT_PADDING <= rect.width
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub rect: Rect,
    pub name: &'a str,
    pub ink: Ink,
    /// How full it is, from 0 to 1.
    pub fill: f64,
    pub is_lit: bool,
}

impl Token<'_> {
    /// On its way to `other`. It takes that one's colour half-way.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self { rect: self.rect.towards(other.rect, share), ..if share < 0.5 { self } else { other } }
    }

    pub fn draw(self, scene: &mut Scene) {
        let Self { rect, ink, fill, .. } = self;
        let radius = rect.height.min(rect.width) / 2.0;
        if self.is_lit {
            scene.add(
                Mark::rect(rect.grown(HALO), radius + HALO).fill(Ink::Paper).stroke(Ink::Text, BOLD_LINE),
            );
        }
        let is_full = fill > 0.995;
        let pill = Mark::rect(rect, radius);
        scene.add(if is_full {
            pill.fill(ink)
        } else {
            pill.fill(Ink::Paper).stroke(Ink::Text.at(0.8), 1.1)
        });
        if fill > 0.005 && !is_full {
            scene.add(Mark::polygon(water(rect, radius - 0.5, fill)).fill(ink.at(0.38)));
        }
        let label = self.label();
        if !label.is_empty() {
            let text = Mark::text(rect.center(), label, SMALL_TEXT, Anchor::Middle).bold();
            scene.add(text.fill(if is_full { Ink::Paper } else { Ink::Text }));
        }
    }

    fn label(&self) -> String {
        if fits(self.name, self.rect) {
            return self.name.to_owned();
        }
        if self.rect.height >= LOWEST_LABELLED && self.rect.width >= ROOM_FOR_ELLIPSIS {
            return fit_text(self.name, SMALL_TEXT, self.rect.width - 2.0 * TIGHT_PADDING);
        }
        // The start of a number would be taken for another number.
        let starts =
            self.name.char_indices().take_while(|(_, letter)| letter.is_alphabetic()).take(LONGEST_TAG);
        let starts = starts.map(|(index, letter)| &self.name[..index + letter.len_utf8()]);
        starts.take_while(|start| fits(start, self.rect)).skip(1).last().unwrap_or_default().to_owned()
    }
}

/// A token fills like a glass, so that colour is not the only cue.
fn water(rect: Rect, radius: f64, fill: f64) -> impl Iterator<Item = Point> {
    const STEPS: i32 = 6;
    let rim = libm::acos(1.0 - 2.0 * fill);
    let straight = (rect.width - rect.height).max(0.0) / 2.0;
    let corner = move |step: i32, side: f64| {
        let (sine, cosine) = libm::sincos(rim * f64::from(step) / f64::from(STEPS));
        rect.center() + Point::new(side * (straight + sine * radius), cosine * radius)
    };
    (0..=STEPS)
        .rev()
        .map(move |step| corner(step, -1.0))
        .chain((0..=STEPS).map(move |step| corner(step, 1.0)))
}
