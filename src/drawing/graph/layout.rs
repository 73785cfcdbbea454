//! Automatic positions: springs along the edges, repulsion between vertices, and a push on each vertex
//! that lies in the hull of an edge that it is not in. The same hypergraph always gets the same layout.

use super::geometry::{crosses, hull, is_inside, nearest_on_segment, sides};
use super::is_drawable;
use crate::document::Document;
use crate::model::random::Random;
use crate::model::{Hypergraph, Point};
use std::collections::BTreeMap;
use std::rc::Rc;

const SPACING: f64 = 100.0;
/// How far a vertex keeps from an edge that it is not in.
const CLEARANCE: f64 = 46.0;
/// About how many pairs of things one layout may look at.
const WORK: usize = 1_500_000;
const ROUNDS: usize = 90;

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
    let mut indices: BTreeMap<&String, usize> = old_names.iter().zip(0..).collect();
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
    let work = ROUNDS * graph.n() * (graph.n() + 2 * graph.incidences());
    let attempts =
        (0..(WORK / work).clamp(1, 12)).map(|seed| settle(graph, known, seed as u64, (work / WORK).max(1)));
    let mut best = attempts.min_by_key(|points| faults(graph, points)).unwrap_or_default();
    if known.iter().all(Option::is_none) {
        turn_upright(&mut best);
    }
    best.into_iter()
        .zip(known)
        .map(|(point, known)| known.unwrap_or(Point::new(point.x.round(), point.y.round())))
        .collect()
}

/// Only one edge in `stride` pushes strangers out in each round.
fn settle(graph: &Hypergraph, known: &[Option<Point>], seed: u64, stride: usize) -> Vec<Point> {
    let (n, mut random) = (graph.n(), Random::new(seed));
    let fixed: Vec<Point> = known.iter().flatten().copied().collect();
    let (home, side) = (Point::centroid(fixed.into_iter()), SPACING * (n as f64).sqrt());
    let mut points: Vec<Point> = known
        .iter()
        .map(|known| {
            known.unwrap_or_else(|| home + Point::new(random.unit() - 0.5, random.unit() - 0.5) * side)
        })
        .collect();
    // Hubs would crush their neighbourhoods, so an edge pulls less the more edges its members are in.
    let degrees: Vec<f64> = graph.edges_by_vertex().iter().map(|edges| edges.len() as f64).collect();
    let stiffness = |members: &[usize]| {
        (2.2 * members.iter().map(|&v| 1.0 / degrees[v]).sum::<f64>() / members.len() as f64).min(1.0)
    };
    let stiffnesses: Vec<f64> = graph.edges().iter().map(|edge| stiffness(&edge.members)).collect();
    for round in 0..ROUNDS {
        let mut forces: Vec<Point> =
            points.iter().map(|&point| (home - point) * (0.3 + 0.9 * home.distance(point) / side)).collect();
        for (u, v) in (0..n).flat_map(|v| (0..v).map(move |u| (u, v))) {
            let apart = points[v] - points[u];
            let square = apart.dot(apart).max(1.0);
            let push = apart * (SPACING * SPACING / square * (0.5 + 0.3 * SPACING * SPACING / square));
            (forces[v], forces[u]) = (forces[v] + push, forces[u] - push);
        }
        for (index, edge) in graph.edges().iter().enumerate() {
            let own: Vec<Point> = edge.members.iter().map(|&v| points[v]).collect();
            let (middle, stiffness) = (Point::centroid(own.iter().copied()), stiffnesses[index]);
            for &v in &edge.members {
                let pull = middle - points[v];
                forces[v] = forces[v] + pull * (stiffness * 6.0 / own.len() as f64 * pull.length() / SPACING);
            }
            if round > ROUNDS / 3 && (index + round).is_multiple_of(stride) {
                let corners = hull(own);
                for (v, push) in (0..n)
                    .filter(|v| !edge.members.contains(v))
                    .filter_map(|v| Some((v, way_out(points[v], &corners)?)))
                {
                    let push = push * (6.0 * stiffness);
                    forces[v] = forces[v] + push;
                    edge.members
                        .iter()
                        .for_each(|&u| forces[u] = forces[u] - push * (1.0 / edge.members.len() as f64));
                }
            }
        }
        let cooled = 1.0 - round as f64 / ROUNDS as f64;
        let reach = 1.0 + 0.25 * side * cooled * cooled * cooled;
        for v in (0..n).filter(|&v| known[v].is_none()) {
            points[v] = points[v] + forces[v] * (reach / forces[v].length().max(1e-9)).min(0.2);
        }
    }
    points
}

/// The move that takes `point` clear of a hull, if it is not clear.
fn way_out(point: Point, corners: &[Point]) -> Option<Point> {
    let gaps = sides(corners).map(|side| point - nearest_on_segment(point, side));
    let gap = gaps.min_by(|a, b| a.dot(*a).total_cmp(&b.dot(*b)))?;
    let (length, is_in) = (gap.length().max(1e-6), corners.len() > 2 && is_inside(point, corners));
    (is_in || length < CLEARANCE)
        .then(|| gap * (if is_in { -CLEARANCE - length } else { CLEARANCE - length } / length))
}

/// Vertices in or on a strange edge count much, and crossings of plain edges a little.
fn faults(graph: &Hypergraph, points: &[Point]) -> usize {
    let hulls: Vec<Vec<Point>> =
        graph.edges().iter().map(|edge| hull(edge.members.iter().map(|&v| points[v]).collect())).collect();
    let strangers = graph.edges().iter().zip(&hulls).map(|(edge, corners)| {
        let is_stray = |v: &usize| {
            !edge.members.contains(v)
                && way_out(points[*v], corners).is_some_and(|out| out.length() > CLEARANCE / 3.0)
        };
        (0..graph.n()).filter(is_stray).count()
    });
    let lines: Vec<(Point, Point)> =
        hulls.iter().filter(|corners| corners.len() == 2).map(|corners| (corners[0], corners[1])).collect();
    5 * strangers.sum::<usize>()
        + lines.iter().map(|&line| lines.iter().filter(|&&other| crosses(line, other)).count()).sum::<usize>()
}

/// Turns the layout so that it fits a square panel at the largest scale.
fn turn_upright(points: &mut [Point]) {
    let turned = |point: Point, step: u32| {
        let (sine, cosine) = libm::sincos(f64::from(step) * std::f64::consts::PI / 24.0);
        Point::new(point.x * cosine - point.y * sine, point.x * sine + point.y * cosine)
    };
    let extent = |&step: &u32| {
        let span = |of: fn(Point) -> f64| {
            let values = points.iter().map(|&point| of(turned(point, step)));
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        span(|point| point.x).max(span(|point| point.y)).to_bits()
    };
    let step = (0..12).min_by_key(extent).unwrap_or(0);
    points.iter_mut().for_each(|point| *point = turned(*point, step));
}
