//! Finds room for labels. One that has no room is left out, and shows when it is pointed at.

use super::geometry::{is_inside, sides};
use super::outline::Outline;
use crate::drawing::scene::{Rect, Size};
use crate::model::Point;

pub struct Board {
    size: Size,
    discs: Vec<Point>,
    radius: f64,
    taken: Vec<Rect>,
}

impl Board {
    pub fn new(size: Size, discs: &[Point], radius: f64) -> Self {
        Self { size, discs: discs.to_vec(), radius, taken: Vec::new() }
    }

    fn is_free(&self, rect: Rect) -> bool {
        let clears = |disc: &Point| {
            disc.distance(Point::new(disc.x.clamp(rect.x, rect.right()), disc.y.clamp(rect.y, rect.bottom())))
                > self.radius + 1.0
        };
        let is_in_view = rect.x >= 0.0
            && rect.y >= 0.0
            && rect.right() <= self.size.width
            && rect.bottom() <= self.size.height;
        is_in_view
            && self.discs.iter().all(clears)
            && self.taken.iter().all(|other| other.grown(1.5).overlap(&rect) == 0.0)
    }

    /// Takes the first of `spots` that has room for a label of this size.
    fn take(&mut self, spots: impl IntoIterator<Item = Point>, size: Size) -> Option<Rect> {
        let rect = spots
            .into_iter()
            .map(|spot| Rect::around(spot, size.width, size.height))
            .find(|&rect| self.is_free(rect))?;
        self.taken.push(rect);
        Some(rect)
    }

    pub fn beside_vertex(&mut self, center: Point, size: Size) -> Option<Rect> {
        let (across, down) = (self.radius + 3.0 + size.width / 2.0, self.radius + 2.0 + size.height / 2.0);
        self.take(
            [(0.0, down), (0.0, -down), (across, 0.0), (-across, 0.0)]
                .map(|(x, y)| center + Point::new(x, y)),
            size,
        )
    }

    /// In the middle of an edge or on its outline, and where it can, off the `others`.
    pub fn on_edge(
        &mut self,
        outline: &Outline,
        middle: Point,
        others: &[Outline],
        size: Size,
    ) -> Option<Rect> {
        let points = &outline.points;
        let runs = sides(points).take(points.len().saturating_sub(usize::from(!outline.is_closed)));
        let mut spots = Vec::from_iter((outline.is_closed && is_inside(middle, points)).then_some(middle));
        for share in [0.5, 0.35, 0.65, 0.2, 0.8] {
            spots.extend(
                runs.clone()
                    .filter(|(from, to)| from.distance(*to) > 12.0)
                    .map(|(from, to)| from.towards(to, share)),
            );
        }
        spots.extend(points.iter().step_by(2));
        let outward = |point: &Point| {
            *point + (*point - middle) * (size.height * 0.6 / point.distance(middle).max(1.0))
        };
        let sideways =
            |point: &Point| *point + Point::new((size.width / 2.0 - 3.0).copysign(point.x - middle.x), 0.0);
        let beside = points.iter().step_by(2).map(outward).chain(points.iter().map(sideways));
        let confusions = |spot: &Point| {
            others
                .iter()
                .filter(|other| *other != outline && other.is_closed && is_inside(*spot, &other.points))
                .count()
        };
        spots.sort_by_cached_key(|spot| confusions(spot).saturating_sub(usize::from(*spot == middle)));
        self.take(spots.into_iter().chain(beside), size)
    }
}
