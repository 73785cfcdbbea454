//! Rows of bars and glasses, which several pictures share.

use super::figure::Figure;
use super::grip::{Grip, Track};
use super::plot::{Plot, columns, plain};
use super::sizes::*;
use crate::course::analysis::{Bench, Knob};
use crate::drawing::chart::{Axis, Scale};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, fit_text};
use crate::model::Point;

/// The step of a bar that is dragged.
const BAR_STEP: f64 = 0.05;

/// The bar of column `index`, which is counted from 0.
pub fn bar(plot: &Plot, index: usize, heights: [f64; 2]) -> Rect {
    let column = plot.span([index as f64 + 0.5, index as f64 + 1.5], heights);
    Rect::around(column.center(), (column.width * BAR_SHARE).min(WIDEST_GLASS), column.height)
}

/// A handle on top of the bar of a cell, which a press anywhere in its column takes.
pub fn bar_handle(figure: &mut Figure, plot: &Plot, bench: &Bench, index: usize, name: String) {
    let at = plot.at(index as f64 + 1.0, bench.cells[index]);
    let reach = bar(plot, index, [plot.y.from, plot.y.to]).grown(CORNER);
    let tracks = vec![Track::up(plot, Knob::cell(index, BAR_STEP))];
    figure.grip(Grip { name, at, reach, tracks }, Ink::X, SMALL_HANDLE);
}

/// The cells as masses in slots, each with a handle.
pub fn slot_bars(figure: &mut Figure, room: Rect, title: &str, bench: &Bench, lit: usize) -> Plot {
    let plot = figure.plot(room, columns("", bench.cells.len()), plain(title, 0.0, 1.0), &[]);
    for (index, &mass) in bench.cells.iter().enumerate() {
        figure.fill(bar(&plot, index, [0.0, 1.0]), Ink::Muted, WASH);
        figure.fill(bar(&plot, index, [0.0, mass]), Ink::X, if index < lit { SOLID } else { TINT });
        bar_handle(figure, &plot, bench, index, format!("Mass in slot {}", index + 1));
    }
    plot
}

/// Axes for `count` glasses, with room for their names in place of ticks.
pub fn shelf(figure: &mut Figure, room: Rect, count: usize, y: Axis) -> Plot {
    figure.plot(room, Axis { scale: Scale::Hidden, ..columns("", count) }, y, &[])
}

/// A glass of height 1, which overflows if `level` is more.
pub fn glass(figure: &mut Figure, plot: &Plot, index: usize, level: f64, ink: Ink, opacity: f64) {
    figure.fill(bar(plot, index, [level.min(1.0), 1.0]), Ink::Muted, WASH);
    figure.fill(bar(plot, index, [0.0, level]), ink, opacity);
    let Rect { x, y, width, height } = bar(plot, index, [0.0, 1.0]);
    let outline = [(0.0, 0.0), (0.0, height), (width, height), (width, 0.0)];
    figure.add(Mark::line(outline.map(|(dx, dy)| Point::new(x + dx, y + dy))).stroke(Ink::Muted, THIN));
}

pub fn name_column(figure: &mut Figure, plot: &Plot, index: usize, name: &str) {
    let column = plot.span([index as f64 + 0.5, index as f64 + 1.5], [plot.y.from, plot.y.from]);
    let at = column.center() + Point::new(0.0, LINE / 2.0 + CORNER);
    figure.write(
        at,
        &fit_text(name, TICK_TYPE, column.width - CORNER),
        TICK_TYPE,
        Anchor::Middle,
        Ink::Text,
        false,
    );
}

/// Writes into the foot of a bar that reaches up to `height`, or above the bar if that is too short.
pub fn label_foot(figure: &mut Figure, plot: &Plot, index: usize, height: f64, text: &str) {
    let bar = bar(plot, index, [plot.y.from, height]);
    let bottom = if bar.height >= LINE { bar.bottom() } else { bar.y };
    figure.label_inside(Rect { y: bottom - LINE, height: LINE, ..bar }, text, Ink::Text);
}
