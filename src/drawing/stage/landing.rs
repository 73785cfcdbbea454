//! Stage 4: each row's bars lift into a staircase that climbs to its α, and the vertex drops into its slot.

use super::cast::{Cast, ease};
use super::choices;
use super::crowds::{Lane, crowds};
use super::grid::Grid;
use super::masses::{decimals, holds_text, write_on};
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::label::{backing, callout, first_fitting};
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene};
use crate::drawing::sizes::*;
use crate::drawing::token::Token;
use crate::film::{Act, Film, Look, Moment, Subject};
use crate::model::Point;
use crate::model::number::rounded;
use crate::rounding::Kernel;

/// The share of a slot's time in which totals climb. In the rest, vertices fall.
const CLIMBING: f64 = 0.5;
const UNCOUNTED_OPACITY: f64 = 0.3;
/// The ink of x is too dark to carry numbers.
const X_OPACITY: f64 = 0.45;
const HANDLE_HEIGHT: f64 = 21.0;
/// The last column gathers the filler of a large instance, which is too many to seat.
const MOST_SEATED: usize = 8;
const DOT_RADIUS: f64 = 5.0;
/// A total this close under its α seems to touch it.
const NEAR_MISS: f64 = 0.02;
/// An α line comes down from this value.
const ENTRY_LEVEL: f64 = 1.15;

pub fn draw<'a>(film: &'a Film, moment: Moment, look: Look, grid: &Grid, cast: &mut Cast<'a>) {
    match film.without_dice() {
        Some(trace) => choices::draw(film, trace, moment, grid, cast),
        None => {
            for (row, &v) in grid.named.iter().flatten().enumerate() {
                staircase(film, moment, grid, row, v, cast);
                threshold(film, moment, look, grid, row, v, cast);
            }
        }
    }
    let lane = Lane { rect: grid.lane, column_width: grid.column_width };
    lane.draw(grid.columns, ease(2.0 * moment.presence(Stage::Tau) - 1.0), &mut cast.back);
    for (column, crowd) in (1..).zip(crowds(film)) {
        let fall = |v: usize| ease((film.landing_share(moment, v) - CLIMBING) / (1.0 - CLIMBING));
        if column > film.solved.slots && crowd.len() > MOST_SEATED {
            let at = Point::new(grid.x(column as f64 - 1.0) + 1.0, grid.lane.center().y);
            let fallen = crowd.iter().filter(|&&v| fall(v) > 0.0).count();
            let text = Mark::text(at, format!("+{fallen}"), SMALL_TEXT, Anchor::Start).bold();
            cast.back.add(text.fill(Ink::Tau.at(f64::from(fallen > 0))));
            continue;
        }
        for (rank, &v) in crowd.iter().enumerate().filter(|&(_, &v)| fall(v) > 0.0) {
            let seat = lane.seat(column, rank, crowd.len(), film.name(v));
            let start = grid
                .row_of(&film.solved, v)
                .map_or(Point::new(grid.middle(column), grid.lane.y), |row| crossing(film, grid, row, v));
            let rect = Rect::around(start, 2.0 * DOT_RADIUS, 2.0 * DOT_RADIUS).towards(seat, fall(v));
            let is_lit = look.subject.and_then(Subject::vertex) == Some(v);
            cast.tokens.push((v, Token { rect, name: film.name(v), ink: Ink::Tau, fill: 1.0, is_lit }));
        }
    }
    written_sum(film, moment, grid, &mut cast.front);
}

/// Where the staircase of `v` meets its α.
fn crossing(film: &Film, grid: &Grid, row: usize, v: usize) -> Point {
    if film.without_dice().is_some() {
        return choices::cell(grid, row, film.column(film.tau.slots[v])).center();
    }
    Point::new(
        grid.middle(film.column(film.tau.slots[v])) + grid.bar_width() / 2.0 + DOT_RADIUS / 2.0,
        grid.y(row, film.draw.dice.alpha[v]),
    )
}

fn staircase(film: &Film, moment: Moment, grid: &Grid, row: usize, v: usize, cast: &mut Cast) {
    let z = &film.solved.z;
    let lifted = ease(moment.presence(Stage::Tau));
    // Plain rounding adds up x itself.
    let is_x = film.run().kernel == Kernel::Identity { beta: 1.0 };
    let paint = |opacity: f64| if is_x { Ink::X.at(opacity * X_OPACITY) } else { Ink::ZBar.at(opacity) };
    for slot in 1..=film.solved.slots {
        let mass = z.mass(v, slot);
        let before = z.total(v, slot - 1);
        // Above 1 the staircase has passed every α.
        let is_needed = before < 1.0;
        if mass < 1e-3 || (!is_needed && lifted == 1.0) {
            continue;
        }
        let base = if is_needed { before * lifted } else { 0.0 };
        // A low row has no room for steps in the air, so its staircase is solid.
        let bar = if grid.is_compact() {
            grid.mark(row, slot, 0.0, mass).towards(grid.bar(row, slot, 0.0, before + mass), lifted)
        } else {
            grid.bar(row, slot, base, base + mass)
        };
        let counted =
            if slot <= film.tau.slots[v] { ease(moment.through(Stage::Tau, slot) / CLIMBING) } else { 0.0 };
        let resting =
            grid.shade(mass) * (1.0 - lifted) + if is_needed { UNCOUNTED_OPACITY * lifted } else { 0.0 };
        cast.back.add(Mark::rect(bar, BAR_RADIUS).fill(paint(resting + (1.0 - resting) * counted)));
        if let Some(text) = write_on(grid, bar, decimals(mass))
            .filter(|_| counted > 0.0 && bar.height >= GAP && !grid.is_compact())
        {
            // The α line would strike the number through.
            if holds_text(grid, bar) {
                for layer in [Ink::Paper.at(counted), paint(counted)] {
                    cast.front.add(backing(&text).fill(layer));
                }
            }
            cast.front.add(text.faded(counted));
        }
    }
}

/// The α line with its handle, and the dot where the staircase meets it.
fn threshold(film: &Film, moment: Moment, look: Look, grid: &Grid, row: usize, v: usize, cast: &mut Cast) {
    let shown = moment.presence(Stage::Tau);
    let alpha = film.draw.dice.alpha[v];
    let level = grid.y(row, ENTRY_LEVEL + (alpha - ENTRY_LEVEL) * ease(shown));
    let height = (grid.row_height - 1.5).min(HANDLE_HEIGHT);
    let space = grid.row(row);
    // The handle stays inside its row, so that neighbours never overlap.
    let y = (level - height / 2.0).min(space.bottom() - height - 0.5).max(space.y + 0.5);
    let pill = Rect::new(
        grid.cells.right() + GAP / 2.0,
        y,
        grid.size.width - grid.cells.right() - GAP / 2.0 - 1.0,
        height,
    );
    let is_lit = look.subject == Some(Subject::Alpha(v));
    let line = [
        Point::new(grid.cells.x, level),
        Point::new(grid.cells.right() - GAP, level),
        Point::new(pill.x, pill.center().y),
    ];
    cast.back
        .add(Mark::line(line).stroke(Ink::Tau.at(shown * if is_lit { 1.0 } else { 0.65 }), 1.2).dashed());
    let (paper, ink) = if is_lit { (Ink::Tau, Ink::Paper) } else { (Ink::Paper, Ink::Tau) };
    cast.back.add(Mark::rect(pill, height / 2.0).fill(paper).stroke(Ink::Tau, 1.1).faded(shown));
    let text =
        first_fitting([format!("α {alpha:.2}"), format!("{alpha:.2}")], pill.width - GAP).unwrap_or_default();
    cast.back.add(Mark::text(pill.center(), text, SMALL_TEXT, Anchor::Middle).fill(ink.at(shown)));
    if moment.through(Stage::Tau, film.column(film.tau.slots[v])) >= CLIMBING {
        let radius = DOT_RADIUS.min(grid.row_height / 5.0);
        cast.front
            .add(Mark::circle(crossing(film, grid, row, v), radius).fill(Ink::Tau).stroke(Ink::Paper, 1.2));
    }
    let role = Role::Slider { value: (alpha * 100.0).round() / 100.0, least: 0.0, most: 1.0 };
    cast.front.add(Mark::rect(pill, height / 2.0).handle(
        Subject::Alpha(v),
        format!("α of {}", film.name(v)),
        role,
    ));
}

/// The comparison behind a landing of the step, or behind a miss so near that it looks like one.
fn written_sum(film: &Film, moment: Moment, grid: &Grid, scene: &mut Scene) {
    let Act::Slots { after, last: slot } = moment.act else { return };
    if slot != after + 1 || slot > film.solved.slots {
        return;
    }
    let rows = || grid.named.iter().flatten().enumerate();
    let nearly_lands = |v: usize| {
        let total = film.solved.z.total(v, slot);
        film.tau.slots[v] > slot && total > 0.0 && film.draw.dice.alpha[v] - total < NEAR_MISS
    };
    let missing = rows().find(|&(_, &v)| nearly_lands(v));
    let Some((row, &v)) = missing.or_else(|| rows().find(|&(_, &v)| film.tau.slots[v] == slot)) else {
        return;
    };
    let alpha = film.draw.dice.alpha[v];
    // The sum is of the numbers as written, so that it can be checked.
    let written = |value: f64| (value * 1e3).round() / 1e3;
    let before = written(film.solved.z.total(v, after));
    let mass = written(film.solved.z.mass(v, slot));
    let total = before + mass;
    let sum = if before > 0.0 { format!("{before:.3} + {mass:.3} = ") } else { String::new() };
    let comparison = match missing {
        Some(_) => format!("{sum}{total:.3}, just short of α = {}", rounded(alpha, 3)),
        None => format!("{sum}{total:.3} ≥ α = {}", rounded(alpha, 3)),
    };
    let tip =
        Point::new(grid.middle(slot) + grid.bar_width() / 2.0 + 1.5 * DOT_RADIUS, grid.y(row, alpha) - 2.0);
    callout(scene, tip, &comparison, ease(6.0 * (moment.share - CLIMBING) + 1.0));
}
