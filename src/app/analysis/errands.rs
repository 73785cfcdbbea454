//! Has a worker solve a step's examples and carry out its studies, so that the page never waits.

use crate::app::client::Client;
use crate::app::store::Same;
use crate::course::analysis::Step;
use crate::film::Solved;
use crate::jobs::{Job, Reply};
use crate::theory::study::Finding;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// What has come back so far, in the order of asking.
#[derive(Clone, Default)]
pub struct Results {
    pub examples: Vec<Rc<Solved>>,
    pub findings: Vec<Rc<Finding>>,
    pub failure: Option<String>,
}

/// Dropping it stops its worker, which is only started if there is a job.
struct Errands {
    _client: Client,
    results: Rc<RefCell<Results>>,
}

impl Errands {
    fn new(jobs: Vec<Job>, redraw: UseForceUpdateHandle) -> Self {
        let client = Client::default();
        let results = Rc::<RefCell<Results>>::default();
        for job in jobs {
            let graph = if let Job::Solve(graph, _) = &job { Some(graph.clone()) } else { None };
            let results = results.clone();
            let redraw = redraw.clone();
            client.submit(job, None, move |reply, _| {
                match (reply, &graph) {
                    _ if results.borrow().failure.is_some() => return,
                    (Reply::Solved(run, _), Some(graph)) => {
                        results.borrow_mut().examples.push(Rc::new(Solved::new(graph.clone(), *run)));
                    }
                    (Reply::Found(finding), _) => results.borrow_mut().findings.push(Rc::new(finding)),
                    (Reply::Failed(cause), _) => results.borrow_mut().failure = Some(cause),
                    _ => return,
                }
                redraw.force_update();
            });
        }
        Self { _client: client, results }
    }
}

#[hook]
pub fn use_examples(step: &'static Step, is_wanted: bool) -> Results {
    let redraw = use_force_update();
    let errands = use_memo(is_wanted, |&is_wanted| {
        let examples = if is_wanted { (step.examples)() } else { Vec::new() };
        Errands::new(
            examples.into_iter().map(|example| Job::Solve(example.graph, example.settings)).collect(),
            redraw,
        )
    });
    errands.results.borrow().clone()
}

#[hook]
pub fn use_studies(step: &'static Step, solved: Option<Same<Solved>>) -> Results {
    let redraw = use_force_update();
    let errands = use_memo(solved, |solved| {
        let studies = solved.as_ref().map(|solved| step.studies_of(solved)).unwrap_or_default();
        Errands::new(studies.into_iter().map(Job::Study).collect(), redraw)
    });
    errands.results.borrow().clone()
}
