//! Everything the user chose. This is what is saved, shared and undone; the rest is derived.

use super::Stage;
use crate::model::{Hypergraph, Point};
use crate::solve::Settings;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub title: String,
    pub graph: Rc<Hypergraph>,
    /// One per vertex. `None` leaves them to the automatic layout.
    pub positions: Option<Rc<Vec<Point>>>,
    pub settings: Settings,
    /// The α values that were dragged, by vertex name.
    pub alphas: BTreeMap<String, f64>,
    /// The order being tried in the first stage, by vertex name. Vertices it lacks follow in index order.
    pub trial: Vec<String>,
}

/// A place in the animation that keeps its meaning when the instance changes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cursor {
    pub stage: Stage,
    /// Steps taken within the stage, with the fraction of the one under way. Too large means its end.
    pub step: f64,
}

impl Cursor {
    pub fn start_of(stage: Stage) -> Self {
        Self { stage, step: 0.0 }
    }

    pub fn end_of(stage: Stage) -> Self {
        Self { stage, step: f64::from(u16::MAX) }
    }
}
