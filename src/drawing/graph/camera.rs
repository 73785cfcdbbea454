//! Which part of the plane is shown.

use crate::drawing::scene::Size;
use crate::model::Point;

/// Room round the vertices for outlines and names. Many vertices are drawn small, and need less.
const MARGIN: f64 = 76.0;
const MARGIN_OF_MANY: f64 = 34.0;
const MANY: usize = 25;
/// A few vertices close together are not enlarged until less than this much of the plane shows.
const LEAST_VIEW: f64 = 220.0;
/// How far the user can zoom.
const LEAST_SCALE: f64 = 0.05;
const MOST_SCALE: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point in the middle of the panel.
    pub center: Point,
    pub scale: f64,
}

impl Camera {
    /// Shows all `points`, with room for their outlines.
    pub fn fit(points: &[Point], size: Size) -> Self {
        let Some(&first) = points.first() else { return Self { center: Point::default(), scale: 1.0 } };
        let corner = |pick: fn(f64, f64) -> f64| {
            points.iter().fold(first, |a, b| Point::new(pick(a.x, b.x), pick(a.y, b.y)))
        };
        let low = corner(f64::min);
        let high = corner(f64::max);
        let margin = if points.len() > MANY { MARGIN_OF_MANY } else { MARGIN };
        let scale = ((size.width - margin) / (high.x - low.x)).min((size.height - margin) / (high.y - low.y));
        Self {
            center: low.towards(high, 0.5),
            scale: scale.abs().clamp(1e-9, (size.width / LEAST_VIEW).max(1.0)),
        }
    }

    pub fn to_screen(self, point: Point, size: Size) -> Point {
        (point - self.center) * self.scale + Point::new(size.width, size.height) * 0.5
    }

    pub fn to_plane(self, point: Point, size: Size) -> Point {
        (point - Point::new(size.width, size.height) * 0.5) * (1.0 / self.scale) + self.center
    }

    /// Enlarged by `factor`, with what is under `from` moved under `to`.
    pub fn moved(self, from: Point, to: Point, factor: f64, size: Size) -> Self {
        let zoomed =
            Self { scale: (self.scale * factor).clamp(self.scale.min(LEAST_SCALE), MOST_SCALE), ..self };
        Self { center: self.center + self.to_plane(from, size) - zoomed.to_plane(to, size), ..zoomed }
    }
}
