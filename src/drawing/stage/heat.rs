//! The rows as a heat map, for instances that are too large for bars.

use super::grid::Grid;
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::label::note;
use crate::drawing::scene::{Anchor, Mark, Raster, Scene, fit_text};
use crate::drawing::sizes::{GAP, HAIRLINE, LOWEST_ROW, SMALL_TEXT};
use crate::film::{Film, Moment, Solved};
use crate::model::Point;
use crate::model::number::short;
use std::ops::Range;

/// The least size of a cell, in pixels.
const CELL: f64 = 4.0;
/// How many vertices of a cell's rows are averaged.
const SAMPLED_ROWS: usize = 2;
/// Few shades make long runs of equal cells, and so small exports.
const SHADES: u8 = 14;
/// How much of z's shade is left behind the landings.
const BACKDROP: f64 = 0.32;

/// The shades of x and z in one window. They do not change as the animation runs.
pub struct Heat {
    /// The rows and slots at which cells begin, and one more at which the last ends.
    rows: Vec<usize>,
    times: Vec<usize>,
    x: Vec<u8>,
    z: Vec<u8>,
}

impl Heat {
    pub fn new(solved: &Solved, grid: &Grid) -> Self {
        let rows = cuts(grid.window.row, grid.cells.height, grid.row_height, grid.rows);
        let times = cuts(grid.window.slot, grid.cells.width, grid.column_width, grid.columns);
        let mut heat = Self { rows, times, x: Vec::new(), z: Vec::new() };
        for span in heat.rows.windows(2) {
            let group = &solved.rows[spanned(span, grid.rows)];
            let sampled = group.iter().copied().step_by(group.len().div_ceil(SAMPLED_ROWS));
            let spans = heat.times.windows(2).map(|span| spanned(span, grid.columns));
            let x = |slots: Range<usize>| {
                sampled.clone().map(|v| x_within(solved, v, &slots) / slots.len() as f64).sum()
            };
            let z = |slots: Range<usize>| {
                sampled.clone().map(|v| solved.z.mass(v, slots.start.midpoint(slots.end - 1) + 1)).sum()
            };
            heat.x.extend(shades(spans.clone().map(x).collect()));
            heat.z.extend(shades(spans.map(z).collect()));
        }
        heat
    }

    pub(super) fn draw(&self, film: &Film, moment: Moment, grid: &Grid, scene: &mut Scene) {
        let columns = self.times.len() - 1;
        let [poured, spread] = [Stage::X, Stage::Z].map(|stage| moment.time_in(stage));
        let dimming = 1.0 - (1.0 - BACKDROP) * moment.presence(Stage::Tau);
        let shade = |(index, (&x, &z)): (usize, (&u8, &u8))| match self.times[index % columns] as f64 {
            time if time < spread => (Ink::Z, (f64::from(z) * dimming) as u8),
            time if time < poured => (Ink::X, x),
            _ => (Ink::X, 0),
        };
        let mut cells: Vec<(Ink, u8)> = self.x.iter().zip(&self.z).enumerate().map(shade).collect();
        let loads = if moment.stage == Stage::Tau {
            self.landings(film, moment, grid, &mut cells)
        } else {
            self.loads(film, moment)
        };
        scene.raster = Some(Raster { rect: grid.cells, columns, cells });
        scene.add(Mark::rect(grid.cells, 0.0).stroke(Ink::Line, HAIRLINE));
        lane(film, moment, grid, &loads, scene);
        names(film, grid, scene);
    }

    /// Marks each landed vertex in `cells`, and returns the vertices per slot under each column of cells.
    fn landings(&self, film: &Film, moment: Moment, grid: &Grid, cells: &mut [(Ink, u8)]) -> Vec<f64> {
        let columns = self.times.len() - 1;
        let rows = self.rows.len() - 1;
        let width = grid.cells.width / columns as f64;
        let height = grid.cells.height / rows as f64;
        let mut loads = vec![0.0; columns];
        for (v, (&slot, &row)) in film.tau.slots.iter().zip(&film.solved.row_of).enumerate() {
            if film.landing_share(moment, v) < 0.5 {
                continue;
            }
            let across =
                covering(grid.x(slot as f64 - 1.0) - grid.cells.x, grid.column_width, width, columns);
            for line in covering(grid.row(row).y - grid.cells.y, grid.row_height, height, rows) {
                cells[line * columns..][across.clone()].fill((Ink::Tau, u8::MAX));
            }
            for load in &mut loads[across] {
                *load += (grid.column_width / width).min(1.0);
            }
        }
        loads
    }

    fn loads(&self, film: &Film, moment: Moment) -> Vec<f64> {
        let served = film.x().slots();
        let load = |&time: &usize| match moment.stage {
            _ if time as f64 >= moment.time => 0.0,
            Stage::Z => film.run().kernel.load(time + 1, served),
            _ => f64::from(time < served),
        };
        self.times[..self.times.len() - 1].iter().map(load).collect()
    }
}

/// As many rows as have room get their names, with a tick that says which row is meant.
fn names(film: &Film, grid: &Grid, scene: &mut Scene) {
    let stride = (LOWEST_ROW / grid.row_height).ceil() as usize;
    let first = (grid.window.row as usize).next_multiple_of(stride) + stride / 2;
    for row in (first..grid.rows).step_by(stride) {
        let y = grid.row(row).center().y;
        if y > grid.cells.bottom() {
            break;
        }
        if y >= grid.cells.y {
            let name = fit_text(film.name(film.solved.rows[row]), SMALL_TEXT, grid.cells.x - GAP);
            scene.add(note(grid.cells.x - GAP, y, name, Anchor::End).fill(Ink::Text));
            scene.add(
                Mark::line([GAP / 2.0, 0.0].map(|out| Point::new(grid.cells.x - out, y)))
                    .stroke(Ink::Muted, HAIRLINE),
            );
        }
    }
}

/// The load per slot: of x, of z, or of the vertices that have landed.
fn lane(film: &Film, moment: Moment, grid: &Grid, loads: &[f64], scene: &mut Scene) {
    let cap = if moment.stage >= Stage::Z { film.run().kernel.load_cap() } else { 1.0 };
    let headroom = if moment.stage == Stage::Tau { 1.8 } else { 1.4 };
    let y = |load: f64| grid.lane.bottom() - (load / cap.max(1.0) / headroom).min(1.0) * grid.lane.height;
    let x = |column: usize| grid.lane.x + grid.lane.width * column as f64 / loads.len() as f64;
    let treads = loads
        .iter()
        .enumerate()
        .flat_map(|(column, &load)| [x(column), x(column + 1)].map(|x| Point::new(x, y(load))));
    let base = [grid.lane.right(), grid.lane.x].map(|x| Point::new(x, y(0.0)));
    scene.add(Mark::polygon(treads.chain(base)).fill(Ink::of_stage(moment.stage).at(0.5)));
    scene.add(Mark::line(base).stroke(Ink::Line, HAIRLINE));
    scene.add(
        Mark::line(base.map(|end| Point::new(end.x, y(cap)))).stroke(Ink::Text.at(0.7), HAIRLINE).dashed(),
    );
    scene.add(note(grid.lane.x - GAP, y(cap), short(cap), Anchor::End));
    scene.add(note(grid.lane.x - GAP, grid.lane.bottom() - GAP, "load", Anchor::End));
}

/// A cell stands for the slot or row under its middle, so the picture stays true to the axes at any zoom.
fn cuts(first: f64, pixels: f64, size: f64, all: usize) -> Vec<usize> {
    let cells = (pixels / CELL).ceil();
    let cut = |cell: usize| first + (cell as f64 + 0.5) * pixels / cells / size - 0.5 * (CELL / size).floor();
    (0..=cells as usize).map(|cell| (cut(cell) as usize).min(all)).collect()
}

/// Rows differ in scale by orders of magnitude, so each is shaded against its own peak.
fn shades(masses: Vec<f64>) -> impl Iterator<Item = u8> {
    let peak = masses.iter().copied().fold(1e-12, f64::max);
    masses.into_iter().map(move |mass| ((mass / peak).sqrt() * f64::from(SHADES)).round() as u8 * SHADES)
}

/// The cells of `size` from `start` for `length` pixels, and at least one.
fn covering(start: f64, length: f64, size: f64, all: usize) -> Range<usize> {
    let first = ((start + length.min(size) / 2.0) / size).floor();
    let end = ((start + length) / size).round().max(first + 1.0);
    (first as usize).min(all)..(end as usize).min(all)
}

/// From one cut to the next, and never empty.
fn spanned(cuts: &[usize], all: usize) -> Range<usize> {
    let start = cuts[0].min(all - 1);
    start..cuts[1].max(start + 1)
}

/// The mass of x in the slots after `slots.start`, up to `slots.end`.
fn x_within(solved: &Solved, v: usize, slots: &Range<usize>) -> f64 {
    let row = &solved.x().rows[v];
    let begun = row[row.partition_point(|piece| piece.last <= slots.start)..].iter();
    let touching = begun.take_while(|piece| piece.first <= slots.end);
    touching.map(|piece| piece.mass * (piece.slots_by(slots.end) - piece.slots_by(slots.start)) as f64).sum()
}
