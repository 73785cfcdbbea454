//! A picture just large enough to tell one saved instance from another.

use super::geometry::hull;
use crate::document::Document;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Mark, Scene, Size};
use crate::model::Point;

const MARGIN: f64 = 6.0;
const MOST_EDGES: usize = 40;
const MOST_DOTS: usize = 120;

pub fn thumbnail(document: &Document, size: Size) -> Scene {
    let mut scene = Scene::new(size);
    let edges = document.graph.edges();
    let Some(points) = document.points() else {
        // Too large to have a drawing, so these are some dots of its incidence table.
        let sampled = edges.iter().enumerate().step_by(edges.len().div_ceil(MOST_DOTS / 2).max(1));
        let dots = sampled.flat_map(|(e, edge)| {
            edge.members.iter().take(2).map(move |&v| {
                Point::new(e as f64 / edges.len() as f64, v as f64 / document.graph.n() as f64)
            })
        });
        for center in fitted(&dots.collect::<Vec<_>>(), size) {
            scene.add(Mark::circle(center, 1.0).fill(Ink::Muted));
        }
        return scene;
    };
    let centers = fitted(points, size);
    let width = if edges.len() > 12 { 1.5 } else { 6.0 };
    for (e, edge) in edges.iter().enumerate().take(MOST_EDGES) {
        let paint = Ink::of_edge(e).at(0.4);
        let corners = hull(edge.members.iter().map(|&v| centers[v]).collect());
        scene.add(Mark::polygon(corners).fill(paint).stroke(paint, width));
    }
    for &center in centers.iter().take(MOST_DOTS) {
        scene.add(Mark::circle(center, if centers.len() > 20 { 1.0 } else { 2.0 }).fill(Ink::Text));
    }
    scene
}

fn fitted(points: &[Point], size: Size) -> Vec<Point> {
    let fit = |of: fn(&Point) -> f64, length: f64| {
        let least = points.iter().map(of).fold(f64::MAX, f64::min);
        let span = points.iter().map(of).fold(f64::MIN, f64::max) - least;
        move |point: &Point| {
            MARGIN + (length - 2.0 * MARGIN) * if span > 0.0 { (of(point) - least) / span } else { 0.5 }
        }
    };
    let across = fit(|point| point.x, size.width);
    let down = fit(|point| point.y, size.height);
    points.iter().map(|point| Point::new(across(point), down(point))).collect()
}
