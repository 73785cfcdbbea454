//! The disc that stands for a vertex, the same in every panel.

use super::ink::Ink;
use super::scene::{Anchor, Mark, Scene};
use crate::model::{Hypergraph, Point};
use std::collections::HashSet;

/// What is written on each disc: the name, its first letters if those differ, or else a number.
pub fn tags(graph: &Hypergraph) -> Vec<String> {
    let prefixes = |length: usize| {
        Vec::from_iter(graph.vertices().iter().map(|name| String::from_iter(name.chars().take(length))))
    };
    let are_short = graph.vertices().iter().all(|name| name.chars().count() <= 3);
    let tags = prefixes(if are_short { 3 } else { 2 });
    let are_distinct = tags.iter().collect::<HashSet<_>>().len() == tags.len();
    if are_distinct { tags } else { (1..=graph.n()).map(|number| number.to_string()).collect() }
}

/// The type size of a tag on a disc, unless that would be too small to read.
pub fn tag_size(tag: &str, radius: f64) -> Option<f64> {
    Some(radius * [1.05, 1.05, 0.95, 0.72][tag.chars().count().min(3)]).filter(|&size| size >= 6.5)
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub center: Point,
    pub radius: f64,
    pub tag: &'a str,
    pub ink: Ink,
    /// How full it is, from 0 to 1.
    pub fill: f64,
    pub is_lit: bool,
}

impl Token<'_> {
    pub fn draw(self, scene: &mut Scene) {
        let Self { center, radius, tag, ink, fill, is_lit } = self;
        if is_lit {
            scene.add(Mark::circle(center, radius + 3.5).fill(Ink::Paper).stroke(Ink::Text, 2.0));
        }
        let is_full = fill > 0.995;
        let disc = Mark::circle(center, radius);
        scene.add(if is_full {
            disc.fill(ink)
        } else {
            disc.fill(Ink::Paper).stroke(Ink::Text.at(0.8), (radius / 9.0).max(0.8))
        });
        if fill > 0.005 && !is_full {
            // It fills like a glass, so that colour is not the only cue.
            let half = libm::acos(1.0 - 2.0 * fill);
            let rim = (-8..=8).map(|step| half * f64::from(step) / 8.0);
            let rim =
                rim.map(|angle| center + Point::new(libm::sin(angle), libm::cos(angle)) * (radius - 0.5));
            scene.add(Mark::polygon(rim).fill(ink.at(0.42)));
        }
        if let Some(size) = tag_size(tag, radius) {
            scene.add(Mark::text(center, tag, size, Anchor::Middle).bold().fill(if is_full {
                Ink::Paper
            } else {
                Ink::Text
            }));
        }
    }
}
