//! What shows while the worker is busy: greedy's cost, the two bounds closing, and Stop.

use super::settings::sets;
use crate::app::store::{Lab, LabProps};
use crate::app::ui::ChartView;
use crate::drawing::cost::bounds;
use crate::jobs::Progress;
use crate::model::number::{count, percent_at_most, short};
use crate::state::SolveAction;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn ProgressCard(LabProps { lab }: &LabProps) -> Html {
    let stop = |onclick| html! { <button type="button" class="primary" {onclick}>{"Stop"}</button> };
    let (status, button, content) = match lab.solver.reports.last() {
        Some(Progress { choices: Some(choices), .. }) => {
            let text = format!(
                "{} of {} vertices have their slot, and the expected cost is down to {}. Stop goes back to dice.",
                count(choices.fixed),
                count(choices.vertices),
                short(choices.expected)
            );
            let onclick = sets(lab, None, |settings, _| settings.derandomize = false);
            ("Rounding without dice…", stop(onclick), html! { <p>{text}</p> })
        }
        Some(last) if last.engine.is_some() => {
            ("Solving the LP…", stop(lab.does(SolveAction::Stop)), closing_in(lab, last))
        }
        None if lab.solver.request.as_ref().is_some_and(|request| request.known.is_none()) => {
            ("Solving…", html! {}, html! {})
        }
        _ => ("Rounding…", html! {}, html! {}),
    };
    html! { <div class="progress"><div class="row spread"><b role="status">{status}</b>{button}</div>{content}</div> }
}

fn closing_in(lab: &Lab, last: &Progress) -> Html {
    let samples: Vec<_> =
        lab.solver.reports.iter().map(|report| (report.seconds, report.lower, report.upper)).collect();
    let gap = (last.upper / last.lower - 1.0).max(0.0);
    let note =
        if gap < 1.0 { format!("within {}", percent_at_most(gap)) } else { "still far apart".to_owned() };
    let text = format!(
        "Greedy costs {}. The LP is between {} and {}. Stop keeps the best x so far, and rounds it.",
        short(last.greedy),
        short(last.lower),
        short(last.upper)
    );
    html! { <><p>{text}</p><ChartView title="Bounds" {note} chart={Rc::new(bounds(&samples))}/></> }
}
