//! Finds room for labels. One that has no room is left out, and shows when it is pointed at.

use super::geometry::{is_inside, sides};
use super::outline::Outline;
use crate::drawing::scene::{Rect, Size};
use crate::model::Point;

/// Between a label and anything else.
const CLEARANCE: f64 = 1.5;
/// A shorter side of an outline is part of a corner.
const SHORTEST_SIDE: f64 = 12.0;
/// How much it counts against a spot, in pixels of distance from the edge's middle, to lie in another edge.
const CONFUSION: f64 = 60.0;

pub struct Board {
    size: Size,
    taken: Vec<Rect>,
}

impl Board {
    pub fn new(size: Size, tokens: &[Rect]) -> Self {
        Self { size, taken: tokens.to_vec() }
    }

    fn is_free(&self, rect: Rect) -> bool {
        let is_in_view = rect.x >= 0.0
            && rect.y >= 0.0
            && rect.right() <= self.size.width
            && rect.bottom() <= self.size.height;
        is_in_view && self.taken.iter().all(|other| other.grown(CLEARANCE).overlap(&rect) == 0.0)
    }

    /// Takes the first of `spots` that has room for a label of this size.
    fn take(&mut self, spots: impl IntoIterator<Item = Point>, size: Size) -> Option<Rect> {
        let mut rects = spots.into_iter().map(|spot| Rect::around(spot, size.width, size.height));
        let rect = rects.find(|&rect| self.is_free(rect))?;
        self.taken.push(rect);
        Some(rect)
    }

    pub fn beside_vertex(&mut self, token: Rect, size: Size) -> Option<Rect> {
        let across = (token.width + size.width) / 2.0 + 2.0 * CLEARANCE;
        let down = (token.height + size.height) / 2.0 + 2.0 * CLEARANCE;
        let offsets = [(0.0, down), (0.0, -down), (across, 0.0), (-across, 0.0)];
        self.take(offsets.map(|(x, y)| token.center() + Point::new(x, y)), size)
    }

    /// In the middle of an edge, or touching its outline; and where it can, off the `others`.
    pub fn on_edge(
        &mut self,
        outline: &Outline,
        middle: Point,
        others: &[Outline],
        size: Size,
    ) -> Option<Rect> {
        let points = &outline.points;
        let runs = sides(points).take(points.len().saturating_sub(usize::from(!outline.is_closed)));
        let mut anchors: Vec<Point> = points.iter().copied().step_by(2).collect();
        for (from, to) in runs.filter(|(from, to)| from.distance(*to) > SHORTEST_SIDE) {
            anchors.extend([0.5, 0.35, 0.65, 0.2, 0.8].map(|share| from.towards(to, share)));
        }
        let outside = |anchor: &Point| {
            let away = (*anchor - middle) * (1.0 / anchor.distance(middle).max(1.0));
            let reach = (size.width / away.x.abs()).min(size.height / away.y.abs()).min(size.width) / 2.0;
            *anchor + away * (reach - 2.0 * CLEARANCE)
        };
        let mut spots = Vec::from_iter((outline.is_closed && is_inside(middle, points)).then_some(middle));
        spots.extend(anchors.iter().copied().chain(anchors.iter().map(outside)));
        // Near the border a label slides inwards, as long as it still touches its spot.
        let slid =
            |value: f64, length: f64, room: f64| value.max(length / 2.0 + 1.0).min(room - length / 2.0 - 1.0);
        let inward = |spot: Point| {
            let moved = Point::new(
                slid(spot.x, size.width, self.size.width),
                slid(spot.y, size.height, self.size.height),
            );
            Rect::around(moved, size.width, size.height).contains(spot).then_some(moved)
        };
        let mut spots: Vec<Point> = spots.into_iter().filter_map(inward).collect();
        spots.retain(|&spot| self.is_free(Rect::around(spot, size.width, size.height)));
        let strange: Vec<&Outline> =
            others.iter().filter(|other| other.is_closed && !std::ptr::eq(*other, outline)).collect();
        let badness = |spot: &Point| {
            let probes = [-0.4, 0.0, 0.4].map(|share| *spot + Point::new(share * size.width, 0.0));
            let confusions: usize = strange
                .iter()
                .map(|other| probes.iter().filter(|&&probe| is_inside(probe, &other.points)).count())
                .sum();
            (confusions as f64 * CONFUSION / probes.len() as f64 + spot.distance(middle)).to_bits()
        };
        let best = spots.into_iter().min_by_key(badness);
        self.take(best, size)
    }
}
