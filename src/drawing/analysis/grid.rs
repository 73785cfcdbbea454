//! The LP written out: a row of x for each vertex.

use super::figure::{Figure, Pen};
use super::grip::{Grip, Track};
use super::plot::{columns, plain, unit};
use super::sizes::*;
use crate::course::analysis::{Bench, Knob, any_k, one_member};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, fit_text, text_width};
use crate::model::number::short;
use crate::model::{Hypergraph, Point};
use crate::prose::amount;
use crate::theory::by_hand;

const MOST_NAME_WIDTH: f64 = 76.0;
const TALLEST_ROW: f64 = 46.0;
/// For each edge's weight times its wait.
const COST_WIDTH: f64 = 74.0;

/// Rows with names on the left, and a column for each slot.
struct Grid {
    rect: Rect,
    slots: usize,
    row_height: f64,
}

impl Grid {
    fn new(graph: &Hypergraph, room: Rect, slots: usize, rows: usize) -> Self {
        let names = graph.vertices().iter().chain(graph.edges().iter().map(|edge| &edge.name));
        let widest = names.map(|name| text_width(name, LABEL_TYPE)).fold(GUTTER, f64::max);
        let left = widest.min(MOST_NAME_WIDTH).min(room.width / 6.0) + GAP;
        let rect = Rect::new(room.x + left, room.y, room.width - left, room.height);
        Self { rect, slots, row_height: (rect.height / rows as f64).min(TALLEST_ROW) }
    }

    /// `row` may be fractional, and `t` is counted from 1.
    fn cell(&self, row: f64, t: usize) -> Rect {
        let width = self.rect.width / self.slots as f64;
        Rect::new(
            self.rect.x + width * (t - 1) as f64,
            self.rect.y + self.row_height * row,
            width,
            self.row_height,
        )
    }

    fn name(&self, figure: &mut Figure, row: f64, name: &str) {
        let at = Point::new(self.rect.x - GAP, self.cell(row, 1).center().y);
        figure.write(at, &fit_text(name, LABEL_TYPE, at.x), LABEL_TYPE, Anchor::End, Ink::Text, false);
    }

    fn number_slots(&self, figure: &mut Figure) {
        figure.tick(
            Point::new(self.rect.x - GAP, self.cell(0.0, 1).center().y),
            "slot".to_owned(),
            Anchor::End,
        );
        for t in 1..=self.slots {
            figure.tick(self.cell(0.0, t).center(), t.to_string(), Anchor::Middle);
        }
    }

    /// A bar as long as `mass`, and the room that it has.
    fn mass(&self, figure: &mut Figure, v: usize, t: usize, mass: f64, opacity: f64) -> Rect {
        let room = self.cell(v as f64 + 1.0, t).grown(-CORNER / 2.0);
        figure.fill(room, Ink::Muted, WASH);
        figure.fill(Rect { width: room.width * mass.min(1.0), ..room }, Ink::X, opacity);
        room
    }
}

pub fn lp(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let solved = bench.solved.as_ref()?;
    let graph = &*solved.graph;
    let n = graph.n();
    let waiting = by_hand::waiting(graph, &bench.cells);
    let room = figure.results(&[
        ("your x", short(by_hand::cost(graph, &waiting)), Ink::Text),
        ("the LP", short(solved.run.fractional_cost()), Ink::X),
        ("best order", short(solved.run.best_cost()), Ink::Sigma),
    ]);
    let cost_width = if figure.is_narrow() { LEFT_MARGIN + GAP } else { COST_WIDTH };
    let grid =
        Grid::new(graph, Rect { width: room.width - cost_width, ..room }, n, n + graph.edges().len() + 2);
    let needed = waiting.iter().take_while(|slot| slot.iter().any(|&u| u > 1e-9)).count();
    if needed < n {
        let first = grid.cell(0.0, needed + 1);
        let at = Point::new(grid.rect.right() + GAP, grid.cell(f64::midpoint(n as f64, 1.0), 1).center().y);
        let frame =
            Rect { width: grid.rect.right() - first.x, height: first.height * (n + 1) as f64, ..first };
        figure.add(Mark::rect(frame, CORNER).stroke(Ink::Muted, HAIR).dashed());
        figure.label(at, "filler", Ink::Muted, Anchor::Start);
    }
    grid.number_slots(figure);
    for (index, &mass) in bench.cells.iter().enumerate() {
        let v = index / n;
        let t = index % n + 1;
        let room = grid.mass(figure, v, t, mass, if t > needed { TINT } else { SOLID * BAR_SHARE });
        let from = Point::new(room.x + SMALL_HANDLE, room.center().y);
        let to = Point::new(room.right() - SMALL_HANDLE, room.center().y);
        let track = Track { knob: Knob::cell(index, one_member::MASS_STEP), from, to, axis: unit("") };
        let name = format!("{} in slot {t}", graph.vertices()[v]);
        let grip = Grip { name, at: from.towards(to, mass), reach: room, tracks: vec![track] };
        let half = Rect { width: room.width / 2.0, ..room };
        if mass > 0.0 {
            let is_short = mass < 0.5;
            let side = if is_short { Rect { x: half.right(), ..half } } else { half };
            figure.label_inside(side, &amount(mass), Ink::Text);
        }
        figure.grip(grip, if mass > 0.0 { Ink::X } else { Ink::Line }, SMALL_HANDLE.min(room.width / GAP));
    }
    for (v, name) in graph.vertices().iter().enumerate() {
        grid.name(figure, v as f64 + 1.0, name);
    }
    edge_bands(figure, &grid, graph, &waiting);
    if let Some((e, t)) = one_member::row_in_view(bench) {
        figure.add(Mark::rect(grid.cell((n + e + 2) as f64, t), CORNER).stroke(Ink::Text, THIN));
    }
    Some(())
}

fn edge_bands(figure: &mut Figure, grid: &Grid, graph: &Hypergraph, waiting: &[Vec<f64>]) {
    let heading = grid.cell(graph.n() as f64 + 1.1, 1).center().y;
    let right = figure.scene.size.width;
    figure.tick(Point::new(grid.rect.x, heading), "u: how far each edge waits".to_owned(), Anchor::Start);
    figure.tick(Point::new(right, heading), "cost".to_owned(), Anchor::End);
    for (e, edge) in graph.edges().iter().enumerate() {
        let row = (graph.n() + e + 2) as f64;
        grid.name(figure, row, &edge.name);
        for (t, slot) in (1..).zip(waiting).filter(|(_, slot)| slot[e] > 1e-9) {
            let cell = grid.cell(row, t);
            let height = (cell.height - CORNER) * slot[e];
            figure.add(
                Mark::rect(Rect::around(cell.center(), cell.width, height), 0.0)
                    .fill(Ink::of_edge(e).at(SOLID)),
            );
            figure.label_inside(cell, &amount(slot[e]), Ink::Text);
        }
        let wait = by_hand::edge_cost(waiting, e);
        let is_spelled_out = edge.weight != 1.0 && !figure.is_narrow();
        let cost = if is_spelled_out {
            format!("{} × {}", short(edge.weight), short(wait))
        } else {
            short(edge.weight * wait)
        };
        figure.label(Point::new(right, grid.cell(row, 1).center().y), &cost, Ink::Text, Anchor::End);
    }
}

pub fn cuts(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let solved = bench.solved.as_ref()?;
    let graph = &*solved.graph;
    let rounds = &solved.run.groundwork.lp.rounds;
    let round = any_k::round_in_view(bench)?;
    let best = solved.run.best_cost();
    let room = figure.results(&[
        ("the LP so far", short(round.value), Ink::X),
        ("violated constraints", round.cuts.len().to_string(), Ink::Danger),
        ("best order", short(best), Ink::Sigma),
    ]);
    let [left, right] = figure.beside(room, 0.56);

    let slots = rounds.iter().map(|round| round.x.slots()).max()?.min(graph.n());
    let left = figure.heading(
        left,
        "x",
        &[("violated edge", Ink::Danger, Pen::Thin), ("set aside", Ink::Danger, Pen::Dashed)],
    );
    let grid = Grid::new(graph, left, slots, graph.n() + 1);
    grid.number_slots(figure);
    for (v, name) in graph.vertices().iter().enumerate() {
        grid.name(figure, v as f64 + 1.0, name);
        for t in 1..=slots {
            let mass = round.x.mass(v, t);
            let room = grid.mass(figure, v, t, mass, SOLID * BAR_SHARE);
            if mass > 1e-9 {
                figure.label_inside(room, &amount(mass), Ink::Text);
            }
        }
    }
    if let Some(cut) = round.cuts.first() {
        for v in &graph.edges()[cut.edge].members {
            let first = grid.cell(*v as f64 + 1.0, 1);
            let row = Rect { width: first.width * cut.slot.min(slots) as f64, ..first }.grown(-HAIR);
            let frame = Mark::rect(row, CORNER).stroke(Ink::Danger, THIN);
            figure.add(if cut.ignored.contains(v) { frame.dashed() } else { frame });
        }
    }

    let low = rounds.first()?.value;
    let margin = (best - low) * TINT;
    let y = plain("Value", low - margin, best + margin);
    let plot =
        figure.plot(right, columns("round", rounds.len()), y, &[("best order", Ink::Sigma, Pen::Dashed)]);
    let values: Vec<(f64, f64)> =
        (1..).zip(rounds).map(|(number, round)| (f64::from(number), round.value)).collect();
    figure.curve(&plot, &plot.level(best), Ink::Sigma, Pen::Dashed);
    figure.curve(&plot, &values, Ink::X, Pen::Line);
    for &(number, value) in &values {
        figure.dot(plot.at(number, value), Ink::X);
    }
    let knob = any_k::ROUND.up_to(rounds.len() as f64);
    figure.handle(plot.at(bench.get(knob), round.value), Ink::X, Track::across(&plot, knob));
    Some(())
}
