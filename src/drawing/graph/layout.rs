//! Positions for a document's vertices. The same hypergraph always gets the same layout.

use super::springs::{SPACING, settled};
use crate::document::Document;
use crate::model::{Hypergraph, Point};
use std::collections::HashMap;
use std::f64::consts::FRAC_PI_2;
use std::rc::Rc;

/// Whether a drawing can be made at interactive speed.
pub fn is_drawable(graph: &Hypergraph) -> bool {
    graph.n() <= 200 && graph.edges().len() <= 600 && graph.incidences() <= 2_000
}

/// `document` with positions, if it is small enough to draw.
pub fn placed(document: Document) -> Document {
    if document.positions.is_some() || !is_drawable(&document.graph) {
        return document;
    }
    Document {
        positions: Some(Rc::new(arrange(&document.graph, &vec![None; document.graph.n()]))),
        ..document
    }
}

/// `document` with another hypergraph. Vertices that keep their names keep their places and dice, and so
/// does one that is renamed.
pub fn replaced(document: &Document, graph: Hypergraph) -> Document {
    let mut changed = document.clone();
    let old_names = document.graph.vertices();
    let mut indices: HashMap<&String, usize> = old_names.iter().zip(0..).collect();
    // Text that keeps no vertex is another instance, and no longer known to be of tests.
    changed.is_test_table &= graph.vertices().iter().any(|name| indices.contains_key(name));
    let mut differing = (0..graph.n()).filter(|&v| old_names.get(v) != Some(&graph.vertices()[v]));
    if let (Some(v), None) = (differing.next(), differing.next())
        && graph.n() == old_names.len()
    {
        changed.follow_rename(v, &graph.vertices()[v]);
        indices.insert(&graph.vertices()[v], v);
    }
    let place = |name: &String| document.points()?.get(*indices.get(name)?).copied();
    let known: Vec<Option<Point>> = graph.vertices().iter().map(place).collect();
    changed.former_names.retain(|name, _| graph.vertices().contains(name));
    let positions = is_drawable(&graph).then(|| Rc::new(arrange(&graph, &known)));
    Document { graph: Rc::new(graph), positions, ..changed }
}

/// A place for one more vertex: near the others, and with room round it.
pub fn free_spot(points: &[Point]) -> Point {
    const CANDIDATES: u32 = 400;
    const GOLDEN_ANGLE: f64 = 2.399_963;
    let home = Point::centroid(points.iter().copied());
    let spiral = |step: u32| {
        let (sine, cosine) = libm::sincos(f64::from(step) * GOLDEN_ANGLE);
        home + Point::new(cosine, sine) * (SPACING / 3.0 * f64::from(step).sqrt())
    };
    let has_room = |spot: &Point| points.iter().all(|point| point.distance(*spot) >= 0.8 * SPACING);
    (0..CANDIDATES).map(spiral).find(has_room).unwrap_or(home)
}

/// Positions for the vertices that have none in `known`.
pub fn arrange(graph: &Hypergraph, known: &[Option<Point>]) -> Vec<Point> {
    if known.iter().all(Option::is_some) {
        return known.iter().flatten().copied().collect();
    }
    let mut best = settled(graph, known);
    if known.iter().all(Option::is_none) {
        turn_upright(&mut best);
    }
    best.into_iter()
        .zip(known)
        .map(|(point, known)| known.unwrap_or(Point::new(point.x.round(), point.y.round())))
        .collect()
}

/// Turns the layout so that it fits a square panel at the largest scale.
fn turn_upright(points: &mut [Point]) {
    const STEPS_PER_QUARTER: u32 = 12;
    let turned = |point: Point, step: u32| {
        let (sine, cosine) = libm::sincos(f64::from(step) * FRAC_PI_2 / f64::from(STEPS_PER_QUARTER));
        Point::new(point.x * cosine - point.y * sine, point.x * sine + point.y * cosine)
    };
    let extent = |&step: &u32| {
        let span = |of: fn(Point) -> f64| {
            let values = points.iter().map(|&point| of(turned(point, step)));
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        span(|point| point.x).max(span(|point| point.y)).to_bits()
    };
    let step = (0..STEPS_PER_QUARTER).min_by_key(extent).unwrap_or(0);
    for point in points {
        *point = turned(*point, step);
    }
}
