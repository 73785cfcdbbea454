//! The last step: further draws rain into a histogram, and their mean settles on the expectation.

use super::cast::Cast;
use super::waiting::{Telling, Waiting};
use crate::drawing::cost::histogram;
use crate::drawing::ink::Ink;
use crate::drawing::label::note;
use crate::drawing::scene::{Anchor, Mark, Size, text_width};
use crate::drawing::sizes::*;
use crate::film::{Film, Look};
use crate::model::Point;
use crate::model::number::{counted, short};

/// The share of the step in which the picture before it fades.
pub const FADING: f64 = 0.15;
/// How long a draw takes to fall, as a share of the step.
const FALLING: f64 = 0.1;
const MOST_FALLING: usize = 40;
const DROP_RADIUS: f64 = 4.0;

pub fn draw(film: &Film, share: f64, size: Size) -> Cast<'_> {
    let mut cast = Cast::new(size);
    let mut top = 0.0;
    // The order that was just made stays in sight.
    if let Some(waiting) = Waiting::new(&film.sigma, size, GAP - SLOT_NUMBERS) {
        let telling = Telling {
            look: Look::still(film.graph(), None),
            time: f64::INFINITY,
            carried: None,
            is_draggable: false,
        };
        cast.tokens = waiting.draw(&telling).tokens;
        top = TOKEN_HEIGHT + 4.0 * GAP;
        let name = if film.without_dice().is_some() { "Without dice" } else { "This draw" };
        if cast.tokens.iter().all(|(_, token)| token.rect.x > text_width(name, TEXT)) {
            let title =
                Mark::text(Point::new(0.0, TOKEN_HEIGHT / 2.0 + 1.5 * GAP), name, TEXT, Anchor::Start);
            cast.back.add(title.bold().fill(Ink::Sigma));
        }
    }
    let costs = &film.run().sample.costs;
    // One draw, then a few, then hundreds.
    let progress = |index: usize| {
        FADING
            + FALLING
            + (1.0 - FADING - FALLING) * libm::log(index as f64 + 1.0) / libm::log(costs.len() as f64 + 1.0)
    };
    let landed = (0..costs.len()).take_while(|&index| progress(index) <= share).count();
    let chart = histogram(film, landed);
    let room = Size::new(size.width, (size.height - top - LINE_HEIGHT - GAP).max(1.0));
    let offset = Point::new(0.0, top + LINE_HEIGHT + GAP);
    cast.back.marks.extend(chart.scene(room).marks.into_iter().map(|mark| mark.moved(offset)));
    let plot = chart.plot(room);
    let falling =
        (landed..costs.len()).take_while(|&index| progress(index) - FALLING < share).take(MOST_FALLING);
    for index in falling {
        let fallen = 1.0 - (progress(index) - share) / FALLING;
        let center = Point::new(
            plot.x + chart.x.share(costs[index]) * plot.width,
            plot.y + plot.height * fallen * fallen,
        );
        cast.back.add(Mark::circle(center + offset, DROP_RADIUS).fill(Ink::Sigma));
    }
    if landed > 0 {
        let mean = costs[..landed].iter().sum::<f64>() / landed as f64;
        let text =
            format!("{}; the triangle marks their mean, {}", counted(landed, "draw", "draws"), short(mean));
        cast.back.add(note(0.0, top + LINE_HEIGHT / 2.0, text, Anchor::Start).bold().fill(Ink::Text));
        let foot = Point::new(plot.x + chart.x.share(mean) * plot.width, plot.bottom()) + offset;
        cast.back.add(
            Mark::polygon([
                foot - Point::new(0.0, 2.0 * GAP),
                foot + Point::new(GAP, 0.0),
                foot - Point::new(GAP, 0.0),
            ])
            .fill(Ink::Text),
        );
    }
    cast
}
