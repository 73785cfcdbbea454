//! Words on a picture.

use super::ink::Ink;
use super::scene::{Anchor, Mark, Rect, Scene, Shape, fit_text, text_width};
use super::sizes::{BOX_RADIUS, GAP, SLOT_NUMBERS, SMALL_TEXT, TEXT};
use crate::model::number::short;
use crate::model::{Edge, Hypergraph, Point, default_edge_name};

const CALLOUT_HEIGHT: f64 = 28.0;
/// From the tip of a callout to its nearest corner.
const CALLOUT_REACH: Point = Point::new(12.0, 14.0);

pub fn note(x: f64, y: f64, text: impl Into<String>, anchor: Anchor) -> Mark {
    Mark::text(Point::new(x, y), text, SMALL_TEXT, anchor).fill(Ink::Muted)
}

/// A patch, still to be filled, that keeps lines out of a centred `text`.
pub fn backing(text: &Mark) -> Mark {
    let Shape::Text { at, text, size, .. } = &text.shape else { return Mark::rect(Rect::default(), 0.0) };
    Mark::rect(Rect::around(*at, text_width(text, *size), *size - 1.0), 2.0)
}

/// The first of `texts` that is no wider than `width` in small type.
pub fn first_fitting(texts: impl IntoIterator<Item = String>, width: f64) -> Option<String> {
    texts.into_iter().find(|text| text_width(text, SMALL_TEXT) <= width)
}

/// An edge's name, or its members if it has none of its own.
pub fn edge_title(graph: &Hypergraph, e: usize) -> String {
    const MOST_NAMED: usize = 6;
    let edge = &graph.edges()[e];
    if edge.name != default_edge_name(e) || edge.members.len() > MOST_NAMED {
        return edge.name.clone();
    }
    edge.members.iter().map(|&v| graph.vertices()[v].as_str()).collect::<Vec<_>>().join(" ")
}

pub fn needs(edge: &Edge) -> String {
    match (edge.k, edge.members.len()) {
        (2, 2) => "needs both".to_owned(),
        (k, size) if k == size && k > 1 => format!("needs all {k}"),
        (k, size) => format!("needs {k} of {size}"),
    }
}

/// "5 × 6": weight times wait.
pub fn product(weight: f64, wait: usize, p: f64) -> String {
    let exponent = if p == 1.0 { String::new() } else { format!("^{}", short(p)) };
    format!("{} × {wait}{exponent}", short(weight))
}

/// A dark bubble that points at `tip`, from above and the right where there is room.
pub fn callout(scene: &mut Scene, tip: Point, text: &str, opacity: f64) {
    let text = fit_text(text, TEXT, scene.size.width - 4.0 * GAP);
    let width = text_width(&text, TEXT) + 2.0 * GAP;
    let is_above = tip.y - CALLOUT_REACH.y - CALLOUT_HEIGHT >= SLOT_NUMBERS - GAP;
    let y = if is_above { tip.y - CALLOUT_REACH.y - CALLOUT_HEIGHT } else { tip.y + CALLOUT_REACH.y };
    let body =
        Rect::new((tip.x + CALLOUT_REACH.x).min(scene.size.width - width).max(0.0), y, width, CALLOUT_HEIGHT);
    let foot = (tip.x + CALLOUT_REACH.x).max(body.x + BOX_RADIUS).min(body.right() - 3.0 * BOX_RADIUS);
    let base = if is_above { body.bottom() - 1.0 } else { body.y + 1.0 };
    let pointer = Mark::polygon([tip, Point::new(foot, base), Point::new(foot + 2.0 * BOX_RADIUS, base)]);
    // Half a number is worse than none.
    let is_half_hidden = |mark: &Mark| match (&mark.shape, backing(mark).shape) {
        (Shape::Text { .. }, Shape::Rect { rect, .. }) => opacity > 0.5 && rect.overlap(&body) > 0.0,
        _ => false,
    };
    scene.marks.retain(|mark| !is_half_hidden(mark));
    scene.add(pointer.fill(Ink::Text.at(opacity)));
    scene.add(Mark::rect(body, BOX_RADIUS).fill(Ink::Text.at(opacity)));
    scene.add(Mark::text(body.center(), text, TEXT, Anchor::Middle).fill(Ink::Paper.at(opacity)));
}
