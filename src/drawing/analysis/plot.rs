//! A pane with axes: from values to places.

use super::sizes::SAMPLES;
use crate::drawing::chart::{Axis, Scale};
use crate::drawing::scene::Rect;
use crate::model::Point;

pub type Values = Vec<(f64, f64)>;

pub struct Plot {
    pub rect: Rect,
    pub x: Axis,
    pub y: Axis,
}

impl Plot {
    /// Values beyond an axis are placed at its end.
    pub fn at(&self, x: f64, y: f64) -> Point {
        let across = self.x.share(x).clamp(0.0, 1.0);
        let up = self.y.share(y).clamp(0.0, 1.0);
        Point::new(self.rect.x + across * self.rect.width, self.rect.bottom() - up * self.rect.height)
    }

    pub fn span(&self, [left, right]: [f64; 2], [low, high]: [f64; 2]) -> Rect {
        let corner = self.at(left, high);
        let opposite = self.at(right, low);
        Rect::new(corner.x, corner.y, (opposite.x - corner.x).max(0.0), (opposite.y - corner.y).max(0.0))
    }

    /// A function from `from` to the right end, without what lies above the plot.
    pub fn graph(&self, from: f64, function: &dyn Fn(f64) -> f64) -> Values {
        let start = self.x.share(from).min(1.0);
        let point = |step: u32| {
            let x = self.x.value(start + (1.0 - start) * f64::from(step) / f64::from(SAMPLES));
            (x, function(x))
        };
        (0..=SAMPLES).map(point).filter(|point| self.y.share(point.1) <= 1.0 + 1e-9).collect()
    }

    /// The value for t holds from t to t + 1. Where treads would be thinner than a pixel or two, one stands for several.
    pub fn stairs(&self, value: &dyn Fn(usize) -> f64) -> Values {
        let end = self.x.to.ceil() as usize;
        let stride = end.div_ceil(2 * SAMPLES as usize).max(1);
        let mut corners = Vec::new();
        for t in (self.x.from as usize..end).step_by(stride) {
            let height = value(t);
            corners.extend([(t as f64, height), ((t + stride) as f64, height)]);
        }
        corners
    }

    pub fn level(&self, y: f64) -> Values {
        vec![(self.x.from, y), (self.x.to, y)]
    }

    pub fn upright(&self, x: f64) -> Values {
        vec![(x, self.y.from), (x, self.y.to)]
    }
}

pub fn plain(title: &str, from: f64, to: f64) -> Axis {
    Axis::new(title, from, to, Scale::Plain)
}

pub fn whole(title: &str, from: f64, to: f64) -> Axis {
    Axis::new(title, from, to, Scale::Whole)
}

/// Each of the numbers 1..=`last` in the middle of a column.
pub fn columns(title: &str, last: usize) -> Axis {
    whole(title, 0.5, last as f64 + 0.5)
}

pub fn time(end: f64) -> Axis {
    whole("time, in slots", 0.0, end)
}

pub fn unit(title: &str) -> Axis {
    plain(title, 0.0, 1.0)
}

/// A curve's value at `t`, or 0 after its end.
pub fn or_zero(curve: &[f64], t: usize) -> f64 {
    curve.get(t).copied().unwrap_or(0.0)
}
