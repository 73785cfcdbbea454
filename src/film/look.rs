//! How each vertex and edge looks at one moment: how full it is, and whether it is lit.

use super::{Film, Moment, Subject};
use crate::document::Stage;
use crate::lp::coverage::covered;
use crate::model::Hypergraph;
use crate::rounding::expectation::fewer_than;

#[derive(Clone, Copy)]
pub struct Look<'a> {
    pub graph: &'a Hypergraph,
    /// `None` while the film is of another instance.
    pub playing: Option<(&'a Film, Moment)>,
    pub subject: Option<Subject>,
}

impl<'a> Look<'a> {
    pub fn still(graph: &'a Hypergraph, subject: Option<Subject>) -> Self {
        Self { graph, playing: None, subject: subject.filter(|subject| subject.exists_in(graph)) }
    }

    pub fn of(film: &'a Film, moment: Moment, subject: Option<Subject>) -> Self {
        Self { playing: Some((film, moment)), ..Self::still(film.graph(), subject) }
    }

    pub fn stage(&self) -> Stage {
        self.playing.map_or(Stage::Instance, |(_, moment)| moment.stage)
    }

    /// How much of `v` is placed, from 0 to 1. While z spreads, it is the chance of having landed.
    pub fn vertex_fill(&self, v: usize) -> f64 {
        let Some((film, moment)) = self.playing else { return 0.0 };
        match film.schedule(moment.stage) {
            Some(schedule) => moment.through(moment.stage, film.column(schedule.slots[v])),
            None => self.total(film, moment, v).min(1.0),
        }
    }

    /// How far edge `e` is covered, from 0 to 1. While z spreads, it is the chance that τ has covered it.
    pub fn edge_fill(&self, e: usize) -> f64 {
        let Some((film, moment)) = self.playing else { return 0.0 };
        let edge = &self.graph.edges()[e];
        let totals = edge.members.iter().map(|&v| self.total(film, moment, v));
        match film.schedule(moment.stage) {
            Some(schedule) => moment.through(moment.stage, film.column(schedule.times[e])),
            None if moment.stage == Stage::X => {
                covered(&mut totals.collect::<Vec<_>>(), edge.k, film.run().settings.knapsack_cover).0
            }
            None => 1.0 - fewer_than(edge.k, totals.map(|total| total.min(1.0)), &mut Vec::new()),
        }
    }

    fn total(&self, film: &Film, moment: Moment, v: usize) -> f64 {
        let at = |t: usize| {
            if moment.stage == Stage::X { film.x().total(v, t) } else { film.solved.z.total(v, t) }
        };
        let before = at(moment.time as usize);
        before + (at(moment.time as usize + 1) - before) * moment.time.fract()
    }

    pub fn is_vertex_lit(&self, v: usize) -> bool {
        match (self.subject, self.playing) {
            (Some(Subject::Edge(e)), _) => self.graph.edges()[e].members.contains(&v),
            (Some(Subject::Slot(t)), Some((film, moment))) => match film.schedule(moment.stage) {
                Some(schedule) => film.column(schedule.slots[v]) == t,
                None => film.x().mass(v, t) > 0.0,
            },
            (subject, _) => subject.and_then(Subject::vertex) == Some(v),
        }
    }

    pub fn is_edge_lit(&self, e: usize) -> bool {
        let members = &self.graph.edges()[e].members;
        match (self.subject, self.playing) {
            (Some(Subject::Edge(lit) | Subject::Incidence(_, lit)), _) => lit == e,
            (Some(Subject::Slot(t)), Some((film, moment))) => match film.schedule(moment.stage) {
                Some(schedule) => film.column(schedule.times[e]) == t,
                None => members.iter().any(|&v| self.is_vertex_lit(v)),
            },
            (subject, _) => subject.and_then(Subject::vertex).is_some_and(|v| members.contains(&v)),
        }
    }
}
