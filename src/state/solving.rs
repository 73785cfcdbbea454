//! What the worker is asked to solve, and which of its answers count.

use crate::document::Document;
use crate::film::Solved;
use crate::jobs::{Effort, Progress};
use crate::model::Hypergraph;
use crate::solve::Settings;
use std::rc::Rc;

/// A `Groundwork` as the worker encoded it. The page only hands it back, to have it rounded again.
pub type Encoded = Rc<[u8]>;

#[derive(Clone)]
pub struct Problem {
    pub graph: Rc<Hypergraph>,
    pub settings: Settings,
}

pub struct Request {
    pub problem: Problem,
    /// With groundwork, and what that took, the worker only rounds.
    pub known: Option<(Encoded, Effort)>,
}

pub struct Solution {
    pub problem: Problem,
    pub solved: Rc<Solved>,
    pub groundwork: Encoded,
    pub effort: Effort,
    /// If not, only x, z and the seed's draw are. The sample, the expectation and the best order are still to come.
    pub is_final: bool,
}

#[derive(Clone)]
pub enum Answer {
    /// With the best groundwork so far, if that is news.
    Progress(Progress, Option<Encoded>),
    /// A run with the final x, ahead of the finished one.
    FirstDraw(Rc<Solved>),
    Solved(Rc<Solved>, Effort),
    Failed(String),
    Dropped,
}

#[derive(Clone)]
pub enum SolveAction {
    Answer(Rc<Request>, Answer),
    /// Ends the solve, and rounds the best x so far.
    Stop,
    /// Solves to the end after a stop.
    Resume,
}

#[derive(Clone, Default)]
pub struct Solver {
    /// What the worker should be doing now.
    pub request: Option<Rc<Request>>,
    /// How that is going.
    pub reports: Vec<Progress>,
    best_so_far: Option<Encoded>,
    /// While there is a request, this is not final, or answers an earlier version of the open document.
    pub solution: Option<Rc<Solution>>,
    /// Why the document cannot be solved.
    pub refusal: Option<String>,
    wanted: Option<(u64, Problem)>,
}

impl Problem {
    /// The page rolls the seed's draw itself, so a new seed is the same problem.
    pub fn of(document: &Document) -> Self {
        Self { graph: document.graph.clone(), settings: Settings { seed: 0, ..document.settings.clone() } }
    }

    fn has_lp_of(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.graph, &other.graph) && self.settings.lp_options() == other.settings.lp_options()
    }
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.graph, &other.graph) && self.settings == other.settings
    }
}

impl Solver {
    pub fn is_solved(&self) -> bool {
        self.request.is_none() && self.refusal.is_none() && self.solution.is_some()
    }

    /// Whether x is final while other figures are not.
    pub fn has_only_first_draw(&self) -> bool {
        let asked = self.request.as_ref().map(|request| &request.problem);
        self.solution.as_ref().is_some_and(|solution| !solution.is_final && Some(&solution.problem) == asked)
    }

    /// Asks for whatever `document` still lacks.
    pub fn want(&mut self, document: &Document) {
        let problem = Problem::of(document);
        match self.wanted.replace((document.id, problem.clone())) {
            Some((_, before)) if before == problem => return,
            Some((id, _)) if id != document.id => self.solution = None,
            _ => {}
        }
        self.refusal = None;
        if self.solution.as_ref().is_some_and(|solution| solution.is_final && solution.problem == problem) {
            return self.ask(None);
        }
        let known = self.groundwork_for(&problem);
        self.ask(Some(Request { problem, known }));
    }

    /// From the last solution, or from a request that is past its LP.
    fn groundwork_for(&self, problem: &Problem) -> Option<(Encoded, Effort)> {
        if let Some(solution) = self.solution.as_ref().filter(|solution| solution.problem.has_lp_of(problem))
        {
            return Some((solution.groundwork.clone(), solution.effort));
        }
        let request = self.request.as_ref().filter(|request| request.problem.has_lp_of(problem))?;
        request.known.clone().or_else(|| self.reported_groundwork())
    }

    /// The request's own, once its LP is done.
    fn reported_groundwork(&self) -> Option<(Encoded, Effort)> {
        let done = self.reports.iter().find(|report| report.engine.is_none())?;
        Some((self.best_so_far.clone()?, Effort { seconds: done.seconds, bytes: 0 }))
    }

    pub fn apply(&mut self, action: SolveAction) {
        let Some((_, problem)) = self.wanted.clone() else { return };
        match action {
            SolveAction::Answer(request, answer) => {
                if self.request.as_ref().is_some_and(|current| Rc::ptr_eq(current, &request)) {
                    self.accept(&request, answer);
                } else if let Answer::Solved(solved, _) = answer {
                    self.accept_late(&request, solved, &problem);
                }
            }
            SolveAction::Stop => {
                if let Some(groundwork) = self.best_so_far.clone() {
                    let seconds = self.reports.last().map_or(0.0, |report| report.seconds);
                    self.ask(Some(Request {
                        problem,
                        known: Some((groundwork, Effort { seconds, bytes: 0 })),
                    }));
                }
            }
            SolveAction::Resume => {
                self.refusal = None;
                self.ask(Some(Request { problem, known: None }));
            }
        }
    }

    fn ask(&mut self, request: Option<Request>) {
        self.request = request.map(Rc::new);
        self.reports.clear();
        self.best_so_far = None;
    }

    fn accept(&mut self, request: &Request, answer: Answer) {
        let problem = request.problem.clone();
        match answer {
            Answer::Progress(progress, groundwork) => {
                self.reports.push(progress);
                self.best_so_far = groundwork.or(self.best_so_far.take());
            }
            Answer::FirstDraw(solved) => {
                if let Some((groundwork, effort)) = self.reported_groundwork() {
                    self.solution =
                        Some(Rc::new(Solution { problem, solved, groundwork, effort, is_final: false }));
                }
            }
            Answer::Solved(solved, effort) => {
                let reported = self.best_so_far.take().map(|groundwork| (groundwork, effort));
                let Some((groundwork, effort)) = request.known.clone().or(reported) else {
                    return self.ask(Some(Request { problem, known: None }));
                };
                self.solution =
                    Some(Rc::new(Solution { problem, solved, groundwork, effort, is_final: true }));
                self.ask(None);
            }
            Answer::Failed(cause) => {
                self.refusal = Some(cause);
                self.solution = None;
                self.ask(None);
            }
            Answer::Dropped => self.ask(Some(Request { problem, known: request.known.clone() })),
        }
    }

    /// A slider asks faster than the worker rounds. Showing the answers on the way keeps the picture moving.
    fn accept_late(&mut self, request: &Request, solved: Rc<Solved>, wanted: &Problem) {
        if let Some((groundwork, effort)) = request.known.clone()
            && self.request.is_some()
            && request.problem.has_lp_of(wanted)
        {
            self.solution = Some(Rc::new(Solution {
                problem: request.problem.clone(),
                solved,
                groundwork,
                effort,
                is_final: true,
            }));
        }
    }
}
