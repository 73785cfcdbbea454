//! Keeps the solution up to date with the document.

use super::reducer::{Pending, Solution};
use super::{Action, Lab, Same};
use crate::film::Solved;
use crate::jobs::{Effort, Job, Reply};
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[hook]
pub fn use_solver(lab: &Lab) {
    let lab = lab.clone();
    use_effect_with((Same(lab.document().graph.clone()), lab.wanted()), move |(graph, wanted)| {
        if lab.pending.is_some() {
            lab.send(Action::Pending(None));
        }
        if lab.is_solved() {
            return lab.solver.cancel();
        }
        let has_same_lp = |solution: &&Rc<Solution>| {
            Rc::ptr_eq(&solution.solved.graph, &graph.0) && solution.asked.lp_options() == wanted.lp_options()
        };
        lab.solve(
            lab.solution
                .as_ref()
                .filter(has_same_lp)
                .map(|solution| (solution.groundwork.clone(), solution.effort)),
        );
    });
}

impl Lab {
    /// Ends the solve, and rounds the best x so far.
    pub fn stop(&self) {
        if let Some(pending) =
            self.pending.as_ref().filter(|pending| Rc::ptr_eq(&pending.graph, &self.document().graph))
        {
            self.solver.cancel();
            self.send(Action::Pending(None));
            let seconds = pending.reports.last().map_or(0.0, |report| report.seconds);
            self.solve(Some((pending.groundwork.clone(), Effort { seconds, bytes: 0 })));
        }
    }

    /// Solves again after a stop.
    pub fn resume(&self) {
        self.send(Action::Unsettle);
        self.solve(None);
    }

    /// With `known`, a groundwork and what it took, it only rounds.
    fn solve(&self, known: Option<(Uint8Array, Effort)>) {
        let (graph, asked, dispatcher) =
            (self.document().graph.clone(), self.wanted(), self.dispatcher.clone());
        let (attached, known_effort) = known.unzip();
        let (groundwork, reports) = (RefCell::new(attached.clone()), RefCell::new(Vec::new()));
        self.solver.submit(Job::Solve(graph.clone(), asked.clone()), attached, move |reply, snapshot| {
            let newest = snapshot.or(groundwork.take());
            groundwork.replace(newest.clone());
            dispatcher.dispatch(match (reply, newest) {
                (Reply::Progress(progress), Some(groundwork)) => {
                    reports.borrow_mut().push(progress);
                    Action::Pending(Some(Rc::new(Pending {
                        graph: graph.clone(),
                        reports: reports.borrow().clone(),
                        groundwork,
                    })))
                }
                (Reply::Solved(run, effort), Some(groundwork)) => {
                    let (solved, effort) =
                        (Rc::new(Solved::new(graph.clone(), *run)), known_effort.unwrap_or(effort));
                    Action::Solved(Rc::new(Solution { solved, asked: asked.clone(), groundwork, effort }))
                }
                (Reply::Failed(cause), _) => Action::Unsolvable(graph.clone(), asked.clone(), cause),
                _ => return,
            });
        });
    }
}
