//! The rows as a heat map, for instances that are too large for bars.

use super::lanes::title;
use super::{Frame, Grid, ease};
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Raster, Rect, Scene, fit_text};
use crate::film::Solved;
use crate::model::Point;
use crate::model::number::{count, short};

/// The least size of a cell, in pixels.
const CELL: f64 = 4.0;
/// How many vertices of a cell's rows are averaged.
const SAMPLED_ROWS: usize = 2;

/// The shades of x and z in one window. They do not change as the animation runs.
pub struct Heat {
    rect: Rect,
    /// The rows and slots at which cells begin, and one more at which the last ends.
    rows: Vec<usize>,
    times: Vec<usize>,
    shades: [Vec<u8>; 2],
}

impl Heat {
    /// `None` if the grid has bars.
    pub fn new(solved: &Solved, grid: &Grid) -> Option<Self> {
        if grid.has_bars || solved.rows.is_empty() {
            return None;
        }
        // A cell stands for the slot or row under its middle, so the picture stays true to the axes at any zoom.
        let cuts = |first: f64, pixels: f64, size: f64, all: usize| -> Vec<usize> {
            let cells = (pixels / CELL).ceil();
            (0..=cells as usize)
                .map(|cell| {
                    ((first + (cell as f64 + 0.5) * pixels / cells / size - 0.5 * (CELL / size).floor())
                        as usize)
                        .min(all)
                })
                .collect()
        };
        let rows = cuts(grid.window.row, grid.cells.height, grid.row_height, solved.rows.len());
        let times = cuts(grid.window.slot, grid.cells.width, grid.column_width, solved.columns());
        let mut shades = [Vec::new(), Vec::new()];
        for span in rows.windows(2) {
            let group = &solved.rows[spanned(span, solved.rows.len())];
            let sampled: Vec<usize> =
                group.iter().copied().step_by(group.len().div_ceil(SAMPLED_ROWS)).collect();
            let masses = times.windows(2).map(|span| spanned(span, solved.columns())).map(|slots| {
                sampled.iter().fold([0.0, 0.0], |[x, z], &v| {
                    let middle = slots.start.midpoint(slots.end - 1) + 1;
                    [x + x_within(solved, v, &slots) / slots.len() as f64, z + solved.z.mass(v, middle)]
                })
            });
            let masses: Vec<[f64; 2]> = masses.collect();
            for (layer, shades) in shades.iter_mut().enumerate() {
                // Rows differ in scale by orders of magnitude, so each is shaded against its own peak.
                let peak = masses.iter().map(|mass| mass[layer]).fold(1e-12, f64::max);
                shades.extend(
                    masses.iter().map(|mass| ((mass[layer] / peak).sqrt() * 14.0).round() as u8 * 14),
                );
            }
        }
        Some(Self { rect: grid.cells, rows, times, shades })
    }

    pub(super) fn draw(&self, frame: &Frame, scene: &mut Scene) {
        let Frame { film, moment, grid, .. } = frame;
        let (columns, stage) = (self.times.len() - 1, moment.stage);
        let [poured, spread] = [Stage::X, Stage::Z].map(|stage| moment.time_in(stage));
        let is_spread = stage == Stage::Z && moment.time >= film.x().slots() as f64;
        let dim = if stage >= Stage::Tau { 1.0 - 0.68 * moment.presence(Stage::Tau) } else { 1.0 };
        let shade = |(index, (&x, &z)): (usize, (&u8, &u8))| match self.times[index % columns] as f64 {
            time if time < spread || is_spread => (Ink::Z, (f64::from(z) * dim) as u8),
            time if time < poured => (Ink::X, x),
            _ => (Ink::X, 0),
        };
        let mut cells: Vec<(Ink, u8)> =
            self.shades[0].iter().zip(&self.shades[1]).enumerate().map(shade).collect();
        let loads = self.landings(frame, &mut cells);
        scene.raster = Some(Raster { rect: self.rect, columns, cells });
        scene.add(Mark::rect(self.rect, 0.0).stroke(Ink::Line, 1.0));
        self.lane(frame, &loads, scene);

        let step = (13.0 / grid.row_height).ceil() as usize;
        if step == 1 {
            for row in (self.rows[0]..film.solved.rows.len())
                .take_while(|&row| grid.row(row).center().y < grid.cells.bottom())
            {
                let at = Point::new(grid.cells.x - 5.0, grid.row(row).center().y);
                let name = fit_text(film.name(film.solved.rows[row]), 11.0, grid.name_width);
                scene.marks.extend((at.y > grid.cells.y).then(|| Mark::text(at, name, 11.0, Anchor::End)));
            }
        } else {
            for (y, row) in [
                (grid.cells.y + 6.0, grid.window.row as usize + 1),
                (
                    grid.cells.bottom() - 6.0,
                    (grid.window.row + grid.cells.height / grid.row_height).round() as usize,
                ),
            ] {
                let text = count(row);
                scene.add(
                    Mark::text(Point::new(grid.cells.x - 5.0, y), text, 10.0, Anchor::End).fill(Ink::Muted),
                );
            }
            scene.add(
                Mark::text(Point::new(grid.cells.x - 5.0, grid.cells.center().y), "rows", 11.0, Anchor::End)
                    .fill(Ink::Muted),
            );
        }
    }

    /// Marks each placed vertex in `cells`, and returns the vertices per slot under each column of cells.
    fn landings(&self, frame: &Frame, cells: &mut [(Ink, u8)]) -> Vec<f64> {
        let Frame { film, moment, grid, .. } = frame;
        let (columns, rows) = (self.times.len() - 1, self.rows.len() - 1);
        let mut loads = vec![0.0; columns];
        let (width, height) = (self.rect.width / columns as f64, self.rect.height / rows as f64);
        // The cells from `start` for `length` pixels, and at least one.
        let covering = |start: f64, length: f64, size: f64, all: usize| {
            let first = ((start + length.min(size) / 2.0) / size).floor();
            (first.max(0.0) as usize).min(all)
                ..(((start + length) / size).round().max(first + 1.0).max(0.0) as usize).min(all)
        };
        for (v, &row) in film.solved.row_of.iter().enumerate() {
            let tau = film.column(film.tau.slots[v]);
            let (slot, ink) = match moment.stage {
                Stage::Instance => (film.trial.slots[v] as f64, Ink::Muted),
                Stage::Tau | Stage::Sigma if moment.time_in(Stage::Tau) >= tau as f64 - 0.5 => {
                    let target = film.sigma.slots[v] as f64;
                    let slide = ease(
                        (moment.time_in(Stage::Sigma) - target + 1.0)
                            / (1.0 + target * 0.1).min(1.0 + film.graph().n() as f64 - target),
                    );
                    (
                        tau as f64 + (target - tau as f64) * slide,
                        if moment.time_in(Stage::Sigma) >= target - 0.5 { Ink::Sigma } else { Ink::Tau },
                    )
                }
                _ => continue,
            };
            let opacity = if moment.stage == Stage::Instance && slot > moment.time { 120 } else { 255 };
            let across = covering(grid.x(slot - 1.0) - self.rect.x, grid.column_width, width, columns);
            for line in covering(grid.row(row).y - self.rect.y, grid.row_height, height, rows) {
                cells[line * columns..][across.clone()].fill((ink, opacity));
            }
            let counted =
                if moment.stage == Stage::Instance { 0.0 } else { (grid.column_width / width).min(1.0) };
            loads[across].iter_mut().for_each(|load| *load += counted);
        }
        loads
    }

    /// The load per slot: of x, of z, or of the vertices that have landed.
    fn lane(&self, frame: &Frame, landed: &[f64], scene: &mut Scene) {
        let Frame { film, moment, grid, .. } = frame;
        let (kernel, served) = (film.run().kernel, film.x().slots());
        let load = |(column, &time): (usize, &usize)| match moment.stage {
            Stage::Tau | Stage::Sigma => landed[column],
            _ if time as f64 >= moment.time && (moment.stage != Stage::Z || moment.time < served as f64) => {
                0.0
            }
            Stage::Z => kernel.load(time + 1, served),
            _ => f64::from(time < served),
        };
        let loads: Vec<f64> = self.times[..landed.len()].iter().enumerate().map(load).collect();
        let cap = if moment.stage >= Stage::Z { kernel.load_cap() } else { 1.0 };
        let top = cap.max(1.0) * if moment.stage >= Stage::Tau { 2.2 } else { 1.5 };
        let y = |load: f64| grid.lane.bottom() - (load / top).min(1.0) * grid.lane.height;
        let x = |column: usize| grid.lane.x + grid.lane.width * column as f64 / loads.len() as f64;
        let treads = loads
            .iter()
            .enumerate()
            .flat_map(|(column, &load)| [x(column), x(column + 1)].map(|x| Point::new(x, y(load))));
        let (ink, base) =
            (Ink::of_stage(moment.stage), [grid.lane.right(), grid.lane.x].map(|x| Point::new(x, y(0.0))));
        scene.add(Mark::polygon(treads.chain(base)).fill(ink.at(0.5)));
        scene.add(Mark::line(base).stroke(Ink::Line, 1.0));
        scene.add(
            Mark::line(base.map(|end| Point::new(end.x, y(cap)))).stroke(Ink::Text.at(0.7), 1.0).dashed(),
        );
        scene.add(
            Mark::text(Point::new(grid.lane.x - 5.0, y(cap)), short(cap), 10.0, Anchor::End).fill(Ink::Muted),
        );
        scene.add(title(Rect { y: grid.lane.y + 18.0, ..grid.lane }, "load", 11.0, Ink::Muted));
    }
}

/// From one cut to the next, and never empty.
fn spanned(cuts: &[usize], all: usize) -> std::ops::Range<usize> {
    let start = cuts[0].min(all - 1);
    start..cuts[1].max(start + 1)
}

/// The mass of x in the slots after `slots.start`, up to `slots.end`.
fn x_within(solved: &Solved, v: usize, slots: &std::ops::Range<usize>) -> f64 {
    let row = &solved.run.groundwork.lp.x.rows[v];
    let touching = row[row.partition_point(|piece| piece.last <= slots.start)..]
        .iter()
        .take_while(|piece| piece.first <= slots.end);
    touching.map(|piece| piece.mass * (piece.slots_by(slots.end) - piece.slots_by(slots.start)) as f64).sum()
}
