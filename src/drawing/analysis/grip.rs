//! A handle on a picture, and how a place turns into the values of knobs.

use super::plot::Plot;
use crate::course::analysis::Knob;
use crate::drawing::chart::Axis;
use crate::drawing::scene::Rect;
use crate::model::Point;

#[derive(Clone, Debug, PartialEq)]
pub struct Grip {
    pub name: String,
    pub at: Point,
    /// A press in here takes hold of it.
    pub reach: Rect,
    /// With two, the first runs across and the second up.
    pub tracks: Vec<Track>,
}

/// A line whose ends stand for the ends of `axis`.
#[derive(Clone, Debug, PartialEq)]
pub struct Track {
    pub knob: Knob,
    pub from: Point,
    pub to: Point,
    pub axis: Axis,
}

impl Track {
    pub fn across(plot: &Plot, knob: Knob) -> Self {
        let from = plot.at(plot.x.from, plot.y.from);
        Self { knob, from, to: plot.at(plot.x.to, plot.y.from), axis: plot.x.clone() }
    }

    pub fn up(plot: &Plot, knob: Knob) -> Self {
        let from = plot.at(plot.x.from, plot.y.from);
        Self { knob, from, to: plot.at(plot.x.from, plot.y.to), axis: plot.y.clone() }
    }

    pub fn value_at(&self, point: Point) -> f64 {
        let along = self.to - self.from;
        let share = (point - self.from).dot(along) / along.dot(along).max(1.0);
        let value = self.axis.value(share.clamp(0.0, 1.0));
        if self.knob.is_exponent { libm::log10(value) } else { value }
    }
}
