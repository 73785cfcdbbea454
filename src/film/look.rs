//! How each vertex and edge looks at one moment: how full it is, and whether it is lit.

use super::{Film, Lineup, Moment, Schedule, Subject};
use crate::document::Stage;
use crate::lp::coverage::covered;
use crate::model::Hypergraph;
use crate::rounding::expectation::fewer_than;
use std::rc::Rc;

/// What the pictures show.
#[derive(Clone, Copy)]
pub enum Shot<'a> {
    /// A whole order, at rest.
    Order(&'a Lineup),
    Film(&'a Film, Moment),
}

impl<'a> Shot<'a> {
    pub fn graph(self) -> &'a Rc<Hypergraph> {
        match self {
            Self::Order(lineup) => &lineup.graph,
            Self::Film(film, _) => &film.solved.graph,
        }
    }

    /// The order or tentative schedule on show, if whole vertices are.
    pub fn schedule(self) -> Option<&'a Schedule> {
        match self {
            Self::Order(lineup) => Some(lineup),
            Self::Film(film, moment) => film.schedule(moment.stage),
        }
    }

    pub fn stage(self) -> Stage {
        match self {
            Self::Order(_) => Stage::Instance,
            Self::Film(_, moment) => moment.stage,
        }
    }

    pub fn p(self) -> f64 {
        match self {
            Self::Order(lineup) => lineup.p,
            Self::Film(film, _) => film.run().settings.p,
        }
    }

    /// The column in which a slot is drawn.
    pub fn column(self, slot: usize) -> usize {
        match self {
            Self::Film(film, moment) if moment.stage == Stage::Tau => film.column(slot),
            _ => slot,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Look<'a> {
    pub graph: &'a Hypergraph,
    /// `None` while there is nothing to show of this hypergraph.
    pub shot: Option<Shot<'a>>,
    pub subject: Option<Subject>,
}

impl<'a> Look<'a> {
    pub fn still(graph: &'a Hypergraph, subject: Option<Subject>) -> Self {
        Self { graph, shot: None, subject: subject.filter(|subject| subject.exists_in(graph)) }
    }

    pub fn of(shot: Shot<'a>, subject: Option<Subject>) -> Self {
        Self { shot: Some(shot), ..Self::still(shot.graph(), subject) }
    }

    pub fn stage(&self) -> Stage {
        self.shot.map_or(Stage::Instance, Shot::stage)
    }

    /// How much of `v` is placed, from 0 to 1. While z spreads, it is the chance of having landed.
    pub fn vertex_fill(&self, v: usize) -> f64 {
        let Some(Shot::Film(film, moment)) = self.shot else { return 0.0 };
        match film.schedule(moment.stage) {
            Some(_) if moment.stage == Stage::Tau => ((film.landing_share(moment, v) - 0.5) * 2.0).max(0.0),
            Some(schedule) => moment.through(moment.stage, schedule.slots[v]),
            None => total(film, moment, v).min(1.0),
        }
    }

    /// How far edge `e` is covered, from 0 to 1. While z spreads, it is the chance that τ has covered it.
    pub fn edge_fill(&self, e: usize) -> f64 {
        let Some(Shot::Film(film, moment)) = self.shot else { return 0.0 };
        let edge = &self.graph.edges()[e];
        let totals = edge.members.iter().map(|&v| total(film, moment, v));
        match film.schedule(moment.stage) {
            Some(schedule) => {
                moment.through(moment.stage, Shot::Film(film, moment).column(schedule.times[e]))
            }
            None if moment.stage == Stage::X => {
                covered(&mut totals.collect::<Vec<_>>(), edge.k, film.run().settings.knapsack_cover).0
            }
            None => 1.0 - fewer_than(edge.k, totals.map(|total| total.min(1.0)), &mut Vec::new()),
        }
    }

    pub fn is_vertex_lit(&self, v: usize) -> bool {
        match (self.subject, self.shot) {
            (Some(Subject::Edge(e)), _) => self.graph.edges()[e].members.contains(&v),
            (Some(Subject::Slot(t)), Some(shot)) => match (shot.schedule(), shot) {
                (Some(schedule), _) => shot.column(schedule.slots[v]) == t,
                (None, Shot::Film(film, _)) => film.x().mass(v, t) > 0.0,
                (None, Shot::Order(_)) => false,
            },
            (subject, _) => subject.and_then(Subject::vertex) == Some(v),
        }
    }

    pub fn is_edge_lit(&self, e: usize) -> bool {
        let members = &self.graph.edges()[e].members;
        match (self.subject, self.shot) {
            (Some(Subject::Edge(lit) | Subject::Incidence(_, lit)), _) => lit == e,
            (Some(Subject::Slot(t)), Some(shot)) => match shot.schedule() {
                Some(schedule) => shot.column(schedule.times[e]) == t,
                None => members.iter().any(|&v| self.is_vertex_lit(v)),
            },
            (subject, _) => subject.and_then(Subject::vertex).is_some_and(|v| members.contains(&v)),
        }
    }
}

/// The running total of x or z, whichever the moment shows.
fn total(film: &Film, moment: Moment, v: usize) -> f64 {
    let at =
        |t: usize| if moment.stage == Stage::X { film.x().total(v, t) } else { film.solved.z.total(v, t) };
    // Once all slots have passed, z has gone as far as the picture shows it.
    let time = moment.time.min(film.solved.slots.max(film.x().slots()) as f64);
    let before = at(time as usize);
    before + (at(time as usize + 1) - before) * time.fract()
}
