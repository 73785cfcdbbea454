//! Stages 2 to 4: a row for each vertex and a column for each slot.

use super::cast::{Cast, ease};
use super::crowds::column_label;
use super::grid::Grid;
use super::heat::Heat;
use super::view::View;
use super::{landing, masses};
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::label::{first_fitting, note};
use crate::drawing::scene::{Anchor, Mark, Rect, Scene, text_width};
use crate::drawing::sizes::*;
use crate::drawing::token::Token;
use crate::film::{Act, Film, Look, Moment, Shot, Subject};
use crate::model::Point;
use crate::model::number::{count, counted};

/// How near the pointer must be to an α line to take hold of it.
const GRIP: f64 = 7.0;
const MOST_LIT_ROWS: usize = 200;

pub fn draw<'a>(film: &'a Film, moment: Moment, grid: &Grid, view: &View, heat: Option<&Heat>) -> Cast<'a> {
    let look = Look::of(Shot::Film(film, moment), view.subject);
    let mut cast = Cast::new(grid.size);
    highlights(film, moment, look, grid, &mut cast.back);
    slot_numbers(film, grid, &mut cast.back);
    fold(film, grid, &mut cast.back);
    let Some(named) = &grid.named else {
        match heat {
            Some(heat) => heat.draw(film, moment, grid, &mut cast.back),
            None => Heat::new(&film.solved, grid).draw(film, moment, grid, &mut cast.back),
        }
        return cast;
    };
    for (row, &v) in named.iter().enumerate() {
        let base = [grid.cells.x, grid.cells.right()].map(|x| Point::new(x, grid.y(row, 0.0)));
        cast.back.add(Mark::line(base).stroke(Ink::Line, HAIRLINE));
        let width = grid.cells.x - GAP - 2.0;
        let rect = Rect::around(
            Point::new(1.0 + width / 2.0, grid.row(row).center().y),
            width,
            TOKEN_HEIGHT.min(grid.row_height - 2.0),
        );
        let ink = Ink::of_stage(moment.stage);
        let token =
            Token { rect, name: film.name(v), ink, fill: look.vertex_fill(v), is_lit: look.is_vertex_lit(v) };
        if moment.stage == Stage::Tau {
            token.draw(&mut cast.back);
        } else {
            cast.tokens.push((v, token));
        }
    }
    masses::draw(film, moment, grid, view.designs, &mut cast);
    if moment.stage == Stage::Tau {
        landing::draw(film, moment, look, grid, &mut cast);
    }
    cast
}

pub fn subject_at(film: &Film, moment: Moment, grid: &Grid, point: Point) -> Option<Subject> {
    let (row, time) = grid.place(point);
    let slot = (time as usize + 1).min(grid.columns);
    let is_in_column = (grid.cells.x..grid.cells.right()).contains(&point.x);
    if !(grid.cells.y..grid.cells.bottom()).contains(&point.y) {
        return is_in_column.then_some(Subject::Slot(slot));
    }
    let v = *grid.named.as_ref().unwrap_or(&film.solved.rows).get(row as usize)?;
    let has_alpha = moment.stage == Stage::Tau && grid.named.is_some() && film.without_dice().is_none();
    let is_on_line =
        (grid.y(row as usize, film.draw.dice.alpha[v]) - point.y).abs() < GRIP.min(grid.row_height / 6.0);
    Some(if point.x < grid.cells.x {
        Subject::Vertex(v)
    } else if has_alpha && (is_on_line || !is_in_column) {
        Subject::Alpha(v)
    } else {
        Subject::Cell(v, slot)
    })
}

/// The slots of the step under way, and whatever is pointed at.
fn highlights(film: &Film, moment: Moment, look: Look, grid: &Grid, scene: &mut Scene) {
    let mut band = |from: f64, to: f64, ink: Ink| {
        let [left, right] = [from, to].map(|time| grid.x(time).clamp(grid.cells.x, grid.cells.right()));
        if right > grid.cells.x && left < grid.cells.right() {
            let rect = Rect::new(left, 1.0, (right - left).max(2.0), grid.lane.bottom());
            scene.add(Mark::rect(rect, BOX_RADIUS).fill(ink.at(0.08)));
        }
    };
    match moment.act {
        Act::Slots { after, last } => {
            let is_next_door = last == after + 1 && after > 0;
            let lag = if is_next_door { 1.0 - ease(moment.share * 4.0) } else { 0.0 };
            band(after as f64 - lag, last as f64 - lag, Ink::of_stage(moment.stage));
        }
        Act::OneMass => band(0.0, 1.0, Ink::Z),
        _ => {}
    }
    if let Some(slot) = look.subject.and_then(Subject::slot) {
        band(slot as f64 - 1.0, slot as f64, Ink::Text);
    }
    let lit: Vec<usize> = match look.subject {
        Some(Subject::Edge(e)) => {
            film.graph().edges()[e].members.iter().copied().take(MOST_LIT_ROWS).collect()
        }
        subject => subject.and_then(Subject::vertex).into_iter().collect(),
    };
    for row in lit.into_iter().filter_map(|v| grid.row_of(&film.solved, v)).map(|row| grid.row(row)) {
        if grid.cells.contains(row.center()) {
            let opacity = if row.height < GAP { 0.3 } else { 0.06 };
            scene.add(
                Mark::rect(Rect::new(0.0, row.y, grid.size.width, row.height.max(2.0)), BOX_RADIUS)
                    .fill(Ink::Text.at(opacity)),
            );
        }
    }
}

fn slot_numbers(film: &Film, grid: &Grid, scene: &mut Scene) {
    let y = SLOT_NUMBERS / 2.0;
    let room =
        text_width(&count(grid.columns), SMALL_TEXT) + GAP * if grid.named.is_some() { 0.7 } else { 3.0 };
    let mut strides = (0..6).flat_map(|digits| [1, 2, 5].map(|first| first * 10usize.pow(digits)));
    let stride = strides.find(|&stride| stride as f64 * grid.column_width >= room).unwrap_or(usize::MAX);
    let first = (grid.window.slot as usize / stride + 1).saturating_mul(stride);
    let has_later = grid.named.is_some() && grid.shown_columns() > film.solved.slots;
    let numbered = (first..=grid.shown_columns() - usize::from(has_later)).step_by(stride);
    for slot in numbered.filter(|&slot| grid.middle(slot) + room / 2.0 <= grid.size.width + GAP) {
        scene.add(note(grid.middle(slot), y, count(slot), Anchor::Middle));
    }
    if has_later {
        let label = column_label(film, grid.columns, WIDEST_TOKEN);
        scene.add(note(grid.x(grid.columns as f64 - 1.0) + GAP / 2.0, y, label, Anchor::Start));
    }
    scene.add(note(1.0, y, "slot", Anchor::Start));
}

fn fold(film: &Film, grid: &Grid, scene: &mut Scene) {
    let Some(strip) = grid.fold else { return };
    let hidden = film.graph().n() - grid.rows;
    let used = film.solved.used.saturating_sub(grid.rows);
    let filler = counted(hidden - used, "vertex that is", "vertices that are") + " only filler";
    let texts = match (&grid.named, hidden, used) {
        (None, 0, _) => [
            format!("All {} vertices, earliest first. Some are named.", count(grid.rows)),
            "Some rows are named".to_owned(),
        ],
        (None, ..) => [
            format!("{} vertices, earliest first; some are named. Folded: {filler}.", count(grid.rows)),
            format!("{} rows; {} of filler folded", count(grid.rows), count(hidden)),
        ],
        (_, _, 0) => [format!("Folded: {filler}."), format!("{} more, only filler", count(hidden))],
        _ if used == hidden => [
            format!("Folded: {} with later or smaller fractions.", counted(used, "vertex", "vertices")),
            format!("{} more", count(used)),
        ],
        _ => [
            format!("Folded: {} with later or smaller fractions, and {filler}.", count(used)),
            format!("{} more, {} only filler", count(hidden), count(hidden - used)),
        ],
    };
    scene.add(Mark::rect(strip, BOX_RADIUS).fill(Ink::Text.at(0.05)));
    let text = first_fitting(texts, strip.width - GAP).unwrap_or_default();
    scene.add(note(strip.center().x, strip.center().y, text, Anchor::Middle));
}
