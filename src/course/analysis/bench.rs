//! All that a step's words and picture depend on.

use super::knob::{DIALS, Knob, Place};
use crate::film::Solved;
use crate::model::Edge;
use crate::theory::lone_edge::LoneEdge;
use crate::theory::study::{Edges, Expectation, Finding};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Bench {
    pub dials: [f64; DIALS],
    pub cells: Vec<f64>,
    pub is_touched: bool,
    /// The picture stands beside a question, and keeps its results back.
    pub is_asking: bool,
    pub has_no_handles: bool,
    /// The cell that was changed last.
    pub last_cell: usize,
    /// The user's instance, or else the step's first example, if it has one.
    pub solved: Option<Rc<Solved>>,
    pub is_own: bool,
    /// An edge of `solved`, for the steps that follow one.
    pub edge: usize,
    /// The edge that is pinned in the Lab.
    pub pinned: Option<usize>,
    /// The step's examples and studies, as far as the worker has come.
    pub examples: Vec<Rc<Solved>>,
    pub findings: Vec<Rc<Finding>>,
}

impl Bench {
    pub fn raw(&self, knob: Knob) -> f64 {
        match knob.place {
            Place::Dial(index) => self.dials[index].min(knob.most),
            Place::Cell(index) => self.cells[index],
        }
    }

    pub fn get(&self, knob: Knob) -> f64 {
        knob.meaning(self.raw(knob))
    }

    pub fn whole(&self, knob: Knob) -> usize {
        self.get(knob).round() as usize
    }

    pub fn put(&mut self, knob: Knob, value: f64) {
        match knob.place {
            Place::Dial(index) => self.dials[index] = value.clamp(knob.least, knob.most),
            Place::Cell(index) => {
                self.cells[index] = value;
                self.last_cell = index;
            }
        }
    }

    pub fn followed(&self) -> Option<(&Solved, &Edge)> {
        let solved = self.solved.as_deref()?;
        Some((solved, solved.graph.edges().get(self.edge)?))
    }

    /// The user's edge, if they have chosen one.
    pub fn own_edge(&self) -> Option<LoneEdge> {
        let (solved, edge) = self.followed().filter(|_| self.is_own)?;
        Some(LoneEdge::of(edge, &solved.run.groundwork.lp.x))
    }

    /// The name of a member of the user's edge, or else a letter.
    pub fn member_name(&self, index: usize) -> String {
        let own = self.followed().filter(|_| self.is_own);
        let name = own.and_then(|(solved, edge)| solved.graph.vertices().get(*edge.members.get(index)?));
        name.cloned().unwrap_or_else(|| char::from(b'A' + index as u8).to_string())
    }

    pub fn edges(&self) -> Option<&Edges> {
        match self.findings.first()?.as_ref() {
            Finding::Edges(edges) => Some(edges),
            Finding::Expectations(_) => None,
        }
    }

    pub fn expectations(&self) -> Vec<Expectation> {
        let mut all = Vec::new();
        for finding in &self.findings {
            if let Finding::Expectations(some) = finding.as_ref() {
                all.extend(some);
            }
        }
        all
    }
}
