//! The bars of x and z, their numbers, and the load under them.

use super::cast::{Cast, ease};
use super::grid::Grid;
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::label::{callout, first_fitting, note};
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene};
use crate::drawing::sizes::*;
use crate::film::design::tail_slot;
use crate::film::{Act, Film, Moment, Subject};
use crate::lp::Piece;
use crate::model::Point;
use crate::model::number::{fraction, short};
use crate::prose::amount;

/// Less than this is neither drawn nor written.
const FAINTEST: f64 = 0.004;
/// In a compact row, a smaller mass has only its shade.
const LEAST_WRITTEN: f64 = 0.095;
const HANDLE_RADIUS: f64 = 7.0;

pub fn draw(film: &Film, moment: Moment, grid: &Grid, designs: bool, cast: &mut Cast) {
    let mut poured = vec![0.0; grid.columns + 1];
    for (row, &v) in grid.named.iter().flatten().enumerate() {
        let row = Row { film, moment, grid, row, v };
        row.x_bars(&mut poured, cast);
        if moment.stage == Stage::Z {
            row.z_bars(cast);
        }
    }
    loads(film, moment, grid, &mut cast.back);
    if moment.stage == Stage::Z {
        if designs && moment.act == Act::Closing {
            handles(film, grid, &mut cast.front);
        }
        written_sum(film, moment, grid, &mut cast.front);
    }
}

/// Writes one of `texts` on a bar: inside if it is tall, and otherwise above.
pub fn write_on(grid: &Grid, bar: Rect, texts: impl IntoIterator<Item = String>) -> Option<Mark> {
    let texts: Vec<String> = texts.into_iter().collect();
    let text = first_fitting(texts.clone(), bar.width)
        .or_else(|| first_fitting(texts, grid.column_width - 1.0).filter(|_| grid.is_compact()))?;
    let y = if holds_text(grid, bar) { bar.center().y } else { bar.y - LINE_HEIGHT / 2.0 };
    Some(Mark::text(Point::new(bar.center().x, y), text, SMALL_TEXT, Anchor::Middle))
}

pub fn holds_text(grid: &Grid, bar: Rect) -> bool {
    grid.is_compact() || bar.height >= SMALL_TEXT + 1.0
}

/// "0.35" and "1.04", and ".35" and "1.0" for a narrow column.
pub fn decimals(value: f64) -> [String; 2] {
    let text = format!("{value:.2}");
    let narrow = text.strip_prefix('0').map_or_else(|| format!("{value:.1}"), str::to_owned);
    [text, narrow]
}

struct Row<'a> {
    film: &'a Film,
    moment: Moment,
    grid: &'a Grid,
    row: usize,
    v: usize,
}

impl Row<'_> {
    /// The mass in a column, and how much of that is filler.
    fn x_in(&self, column: usize) -> (f64, f64) {
        let x = self.film.x();
        if column > self.film.solved.slots {
            let later = x.total(self.v, x.slots()) - x.total(self.v, column - 1);
            return (later, later);
        }
        let filler =
            |piece: &Piece| if column > self.film.solved.horizon { piece.mass } else { piece.filler };
        x.piece(self.v, column).map_or((0.0, 0.0), |piece| (piece.mass, filler(piece)))
    }

    /// The slots of x that have spread in this row before the step, and after it.
    fn sources(&self) -> (usize, usize) {
        let is_featured = self.film.solved.featured(1) == Some(self.v);
        match self.moment.act {
            Act::Opening => (0, 0),
            Act::OneMass => (0, usize::from(is_featured)),
            Act::Slots { after, last } => (after.max(usize::from(is_featured)), last),
            _ => (self.film.x().slots(), self.film.x().slots()),
        }
    }

    /// A mass that has not spread yet rides on the tails that pass under it.
    fn spread_under(&self, column: usize, settled: usize, moving: usize) -> f64 {
        let [before, after] = [settled, moving]
            .map(|sources| self.film.solved.z.mass_from(self.v, column, sources.min(column - 1)));
        let level = before + (after - before) * ease(self.moment.share);
        level.min(1.0 - self.x_in(column).0).max(0.0)
    }

    /// `poured` is the part of each slot's unit that the rows above have taken.
    fn x_bars(&self, poured: &mut [f64], cast: &mut Cast) {
        let Self { moment, grid, row, .. } = *self;
        let (settled, moving) = if moment.stage == Stage::Z { self.sources() } else { (0, 0) };
        for (column, poured) in poured.iter_mut().enumerate().take(grid.shown_columns() + 1).skip(1) {
            let (mass, filler) = self.x_in(column);
            let arrived = ease(moment.through(Stage::X, column));
            if mass < FAINTEST || arrived == 0.0 {
                continue;
            }
            let left = 1.0 - *poured;
            *poured += mass.min(left);
            let source = load_bar(self.film, moment, grid, column, 1.0 - *poured, left);
            let resting = grid.mark(row, column, self.spread_under(column, settled, moving), mass);
            let spent = match moment.stage {
                Stage::Tau => 1.0,
                _ if column <= settled => 1.0,
                _ if column <= moving => ease(moment.share),
                _ => 0.0,
            };
            if spent > 0.0 && !grid.is_compact() {
                let ghost = Mark::rect(grid.bar(row, column, 0.0, mass), BAR_RADIUS)
                    .stroke(Ink::X.at(0.45), HAIRLINE);
                cast.back.add(ghost.faded(spent * (1.0 - moment.presence(Stage::Tau))));
            }
            for mark in x_marks(grid, source.towards(resting, arrived), mass, filler) {
                cast.back.add(mark.faded(1.0 - spent));
            }
            if let Some(number) = x_number(grid, resting, mass, filler) {
                cast.back.add(number.faded(ease(4.0 * arrived - 3.0) * (1.0 - spent)));
            }
        }
    }

    fn z_bars(&self, cast: &mut Cast) {
        let Self { film, moment, grid, row, v } = *self;
        let (settled, moving) = self.sources();
        let share = ease(moment.share);
        for slot in 1..=film.solved.slots.min(grid.shown_columns()) {
            let [before, after] = [settled, moving].map(|sources| film.solved.z.mass_from(v, slot, sources));
            let has_x = slot > moving && film.x().mass(v, slot) >= FAINTEST;
            if after < FAINTEST || (has_x && grid.is_compact()) {
                continue;
            }
            let is_sliding = after > before && share < 1.0;
            let mass = if is_sliding { before } else { after };
            let bar = grid.mark(row, slot, 0.0, mass);
            cast.back.add(Mark::rect(bar, BAR_RADIUS).fill(Ink::ZBar.at(grid.shade(mass))));
            let is_written =
                if grid.is_compact() { mass >= 2.0 * LEAST_WRITTEN } else { !has_x || holds_text(grid, bar) };
            if is_sliding {
                let has_mass = |&source: &usize| film.x().mass(v, source) > 0.0;
                let source = (settled + 1..=moving.min(slot)).find(has_mass).unwrap_or(slot);
                let from = grid.mark(row, source, 0.0, film.x().mass(v, source));
                let slice = from.towards(grid.mark(row, slot, before, after - before), share);
                cast.back.add(
                    Mark::rect(slice, BAR_RADIUS)
                        .fill(Ink::ZBar.at(grid.shade(after - before) * share.sqrt())),
                );
            } else if is_written {
                cast.front.marks.extend(write_on(grid, bar, decimals(mass)));
            }
        }
    }
}

/// What the LP asked for is solid, and filler on top of it is dashed.
fn x_marks(grid: &Grid, bar: Rect, mass: f64, filler: f64) -> Vec<Mark> {
    let own =
        Rect { y: bar.y + bar.height * filler / mass, height: bar.height * (1.0 - filler / mass), ..bar };
    let mut marks = vec![Mark::rect(own, BAR_RADIUS).fill(Ink::X.at(if grid.is_compact() {
        0.55 * grid.shade(mass)
    } else {
        0.9
    }))];
    if filler >= FAINTEST {
        let rest = Mark::rect(Rect { height: bar.height - own.height, ..bar }, BAR_RADIUS);
        marks.push(
            rest.fill(Ink::X.at(0.1)).stroke(Ink::X.at(0.7), HAIRLINE).dashed().faded(grid.shade(filler)),
        );
    }
    marks
}

fn x_number(grid: &Grid, bar: Rect, mass: f64, filler: f64) -> Option<Mark> {
    let is_filler = filler > mass - FAINTEST;
    if grid.is_compact() {
        let texts = fraction(mass).into_iter().chain(decimals(mass));
        return write_on(grid, bar, texts).filter(|_| !is_filler && mass >= LEAST_WRITTEN);
    }
    let named = is_filler.then(|| {
        if mass > 1.0 - FAINTEST { "filler".to_owned() } else { format!("{} filler", amount(mass)) }
    });
    let text = write_on(grid, bar, named.into_iter().chain(fraction(mass)).chain(decimals(mass)))?;
    Some(text.bold().fill(if filler < FAINTEST && holds_text(grid, bar) { Ink::Paper } else { Ink::X }))
}

fn load_top(film: &Film, moment: Moment) -> f64 {
    1.0 + (film.run().kernel.load_cap().max(1.0) - 1.0) * ease(moment.presence(Stage::Z))
}

fn load_bar(film: &Film, moment: Moment, grid: &Grid, column: usize, from: f64, to: f64) -> Rect {
    let y = |load: f64| grid.lane.bottom() - load / load_top(film, moment) * (grid.lane.height - 2.0 * GAP);
    Rect::new(grid.middle(column) - grid.bar_width() / 2.0, y(to), grid.bar_width(), y(from) - y(to))
}

/// Each slot's unit before it is shared out, and then the load of z against its cap.
fn loads(film: &Film, moment: Moment, grid: &Grid, scene: &mut Scene) {
    let shown = 1.0 - ease(2.0 * moment.presence(Stage::Tau));
    let kernel = film.run().kernel;
    let served = film.x().slots();
    let (settled, moving) = match (moment.stage, moment.act) {
        (Stage::Z, Act::Slots { after, last }) => (after, last),
        (Stage::X, _) | (Stage::Z, Act::Opening | Act::OneMass) => (0, 0),
        _ => (served, served),
    };
    for slot in 1..=film.solved.slots.min(grid.shown_columns()) {
        if slot <= served {
            let unit = load_bar(film, moment, grid, slot, 0.0, 1.0);
            let is_waiting = moment.through(Stage::X, slot) == 0.0;
            let opacity = if is_waiting { 0.9 } else { 0.12 * f64::from(slot > moving) };
            scene.add(
                Mark::rect(unit, BAR_RADIUS)
                    .fill(Ink::X.at(opacity))
                    .stroke(Ink::X.at(0.5), HAIRLINE)
                    .faded(shown),
            );
            if moment.stage == Stage::X {
                let free = if is_waiting { "1" } else { "0" };
                let number = Mark::text(unit.center(), free, SMALL_TEXT, Anchor::Middle).bold();
                scene.add(number.fill(if is_waiting { Ink::Paper } else { Ink::X }));
            }
        }
        let [before, after] =
            [settled, moving].map(|sources| if sources == 0 { 0.0 } else { kernel.load(slot, sources) });
        let load = before + (after - before) * if settled == moving { 1.0 } else { ease(moment.share) };
        if load > 0.0 {
            scene.add(
                Mark::rect(load_bar(film, moment, grid, slot, 0.0, load), BAR_RADIUS)
                    .fill(Ink::ZBar.at(shown)),
            );
        }
    }
    let title = if moment.stage == Stage::X { "free" } else { "load" };
    scene.add(note(1.0, grid.lane.center().y + GAP, title, Anchor::Start).faded(shown));
    let cap = load_bar(film, moment, grid, 1, 0.0, kernel.load_cap()).y;
    let shown = shown * ease(2.0 * moment.presence(Stage::Z) - 1.0);
    scene.add(
        Mark::line([grid.lane.x, grid.lane.right()].map(|x| Point::new(x, cap)))
            .stroke(Ink::Z.at(shown), 1.2)
            .dashed(),
    );
    let texts = [format!("cap {}", amount(kernel.load_cap())), amount(kernel.load_cap())];
    let text = first_fitting(texts, grid.size.width - grid.lane.right() - 2.0).unwrap_or_default();
    scene.add(note(grid.lane.right() + 2.0, cap, text, Anchor::Start).bold().fill(Ink::Z.at(shown)));
}

/// The sum behind one bar: the next one of the first tail, and then the first to which two masses add.
fn written_sum(film: &Film, moment: Moment, grid: &Grid, scene: &mut Scene) {
    let (sources, slot) = match moment.act {
        Act::OneMass if film.run().kernel.has_tail() => (1, 2.min(film.solved.slots)),
        Act::Slots { after, last } if last == after + 1 && after > 0 => (last, last),
        _ => return,
    };
    let Some(v) = film.solved.featured(sources) else { return };
    let Some(row) = grid.row_of(&film.solved, v) else { return };
    let begun = film.x().rows[v].iter().filter(|piece| piece.first <= sources);
    let pieces: Vec<_> = begun.map(|&piece| Piece { last: piece.last.min(sources), ..piece }).collect();
    let Some(sum) = film.run().kernel.written_sum(&pieces, slot) else { return };
    let value = film.solved.z.mass_from(v, slot, sources);
    let bar = grid.bar(row, slot, 0.0, value);
    let tip = Point::new(bar.right() - GAP, bar.y + bar.height.min(GAP));
    callout(scene, tip, &format!("{sum} = {}", short(value)), ease(5.0 * moment.share - 4.0));
}

/// Handles on the first tail, and a dot where each vertex lands with this kernel.
fn handles(film: &Film, grid: &Grid, scene: &mut Scene) {
    for (row, &v) in grid.named.iter().flatten().enumerate() {
        let landing = Point::new(grid.middle(film.column(film.tau.slots[v])), grid.y(row, 0.0));
        scene.add(Mark::circle(landing, HANDLE_RADIUS * 0.6).fill(Ink::Tau).stroke(Ink::Paper, 1.2));
    }
    let Some(member) = film.run().kernel.member() else { return };
    let Some((v, row)) = film.solved.featured(1).and_then(|v| Some((v, grid.row_of(&film.solved, v)?)))
    else {
        return;
    };
    let grips = [
        (Subject::Head, 1, "Height of the trail's first bar", member.beta),
        (Subject::Tail, tail_slot(&film.solved), "Decay of the trail", member.decay),
    ];
    for (subject, slot, name, value) in grips {
        let bar = grid.bar(row, slot, 0.0, film.solved.z.mass(v, slot));
        let center = Point::new(bar.right(), bar.y);
        scene.add(Mark::circle(center, HANDLE_RADIUS).fill(Ink::Paper).stroke(Ink::Z, BOLD_LINE));
        let role =
            Role::Slider { value: (value * 100.0).round() / 100.0, least: 0.0, most: value.ceil().max(6.0) };
        scene.add(Mark::circle(center, 2.0 * HANDLE_RADIUS).handle(subject, name.to_owned(), role));
    }
}
