//! The charts and pictures of the Analysis tab.

pub mod families;
pub mod instance;
pub mod kernels;

use super::ink::Ink;
use super::scene::{Anchor, Mark, Rect, Scene, Size, fit_text};
use crate::model::Point;
use crate::model::number::{fraction, rounded};

/// `count` + 1 evenly spaced points of a function.
fn sampled(from: f64, to: f64, count: u32, function: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
    (0..=count)
        .map(|step| from + (to - from) * f64::from(step) / f64::from(count))
        .map(|x| (x, function(x)))
        .collect()
}

/// A table of tinted cells with a column for each slot. `lit` is a slot to frame.
pub fn matrix(rows: &[(String, Vec<f64>)], ink: Ink, lit: Option<usize>, size: Size) -> Scene {
    let mut scene = Scene::new(size);
    let columns = rows.first().map_or(1, |row| row.1.len());
    let cell = Size::new(
        ((size.width - 48.0) / columns as f64).min(60.0),
        ((size.height - 20.0) / rows.len().max(1) as f64).min(36.0),
    );
    let peak = rows.iter().flat_map(|row| &row.1).copied().fold(1e-9, f64::max);
    let label = |x: f64, y: f64, text: String, anchor| {
        Mark::text(Point::new(x, y), text, cell.height.min(11.0), anchor)
    };
    let middle = |column: usize| 46.0 + (column as f64 + 0.5) * cell.width;
    for column in (0..columns).step_by((18.0 / cell.width.max(1.0)).ceil() as usize) {
        scene.add(label(middle(column), 8.0, (column + 1).to_string(), Anchor::Middle).fill(Ink::Muted));
    }
    for (index, (name, values)) in rows.iter().enumerate() {
        let y = 18.0 + (index as f64 + 0.5) * cell.height;
        scene.add(label(40.0, y, fit_text(name, 11.0, 40.0), Anchor::End));
        for (column, &value) in values.iter().enumerate() {
            let rect = Rect::around(Point::new(middle(column), y), cell.width - 2.0, cell.height - 2.0);
            scene.add(Mark::rect(rect, 3.0).fill(if value > 0.0 {
                ink.at(0.1 + 0.45 * value / peak)
            } else {
                Ink::Line.at(0.3)
            }));
            if value > 0.0 && cell.width > 27.0 && cell.height > 13.0 {
                scene.add(label(
                    middle(column),
                    y,
                    fraction(value).filter(|_| ink == Ink::X).unwrap_or_else(|| rounded(value, 2)),
                    Anchor::Middle,
                ));
            }
        }
    }
    let frame = |slot: usize| {
        Rect::new(
            middle(slot - 1) - cell.width / 2.0,
            17.0,
            cell.width,
            cell.height * rows.len() as f64 + 2.0,
        )
    };
    scene.marks.extend(lit.map(|slot| Mark::rect(frame(slot), 4.0).stroke(Ink::Text, 1.5)));
    scene
}
