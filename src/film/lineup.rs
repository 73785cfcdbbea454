//! Orders as the pictures show them.

use crate::document::Document;
use crate::model::cost::{cover_times, uncovered_curve};
use crate::model::{Hypergraph, Order};
use std::ops::Deref;
use std::rc::Rc;

/// With more vertices than this, nobody orders them by hand.
pub const MOST_BY_HAND: usize = 14;

/// The orders on the ladder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rung {
    Best,
    Greedy,
    Yours,
    Sigma,
}

/// The slot of each vertex, the cover time of each edge, and the weight uncovered over time.
#[derive(Default)]
pub struct Schedule {
    pub slots: Vec<usize>,
    pub times: Vec<usize>,
    pub curve: Vec<f64>,
}

/// An order, whose it is, and what follows from it.
pub struct Lineup {
    pub graph: Rc<Hypergraph>,
    pub rung: Rung,
    pub p: f64,
    pub order: Order,
    schedule: Schedule,
}

impl Schedule {
    /// The curve ends after `shown` slots.
    pub fn new(graph: &Hypergraph, slots: Vec<usize>, shown: usize) -> Self {
        let times = cover_times(graph, &slots);
        Self { curve: uncovered_curve(graph, &times, shown), slots, times }
    }

    pub fn uncovered_after(&self, t: usize) -> f64 {
        self.curve.get(t).copied().unwrap_or(0.0)
    }
}

impl Lineup {
    pub fn new(graph: &Rc<Hypergraph>, rung: Rung, order: Order, p: f64) -> Self {
        Self {
            graph: graph.clone(),
            rung,
            p,
            schedule: Schedule::new(graph, order.slots(), graph.n()),
            order,
        }
    }

    /// The order that the user is trying.
    pub fn trial(document: &Document) -> Self {
        let p = document.settings.p;
        let order = Order::new(&document.graph, document.trial_order(&document.graph), p);
        Self::new(&document.graph, Rung::Yours, order, p)
    }

    /// A long order that nobody has touched is the file's, and hardly the user's own.
    pub fn is_as_listed(&self) -> bool {
        self.rung == Rung::Yours && self.graph.n() > MOST_BY_HAND && self.order.vertices.is_sorted()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.order.vertices.iter().map(|&v| self.graph.vertices()[v].as_str())
    }
}

impl Deref for Lineup {
    type Target = Schedule;

    fn deref(&self) -> &Schedule {
        &self.schedule
    }
}

/// The indices whose slots are in the span `after` < t ≤ `last`.
pub fn within(slots: &[usize], after: usize, last: usize) -> Vec<usize> {
    (0..slots.len()).filter(|&index| slots[index] > after && slots[index] <= last).collect()
}
