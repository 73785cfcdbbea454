//! What shows while the LP is being solved: greedy's cost, the two bounds closing, and Stop.

use crate::app::store::LabProps;
use crate::app::ui::ChartView;
use crate::drawing::cost::bounds;
use crate::model::number::{percent_at_most, short};
use crate::state::SolveAction;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn ProgressCard(LabProps { lab }: &LabProps) -> Html {
    let reports = &lab.solver.reports;
    let Some(last) = reports.last() else {
        return html! {
            <div class="progress"><b role="status">
                {if lab.film.is_some() { "Rounding…" } else { "Solving…" }}</b></div>
        };
    };
    let samples: Vec<_> = reports.iter().map(|report| (report.seconds, report.lower, report.upper)).collect();
    let gap = (last.upper / last.lower - 1.0).max(0.0);
    let gap =
        if gap < 1.0 { format!("within {}", percent_at_most(gap)) } else { "still far apart".to_owned() };
    let outlook = match last.engine {
        Some(_) => "Stop keeps the best x so far, and rounds it.",
        None => "What is left is to draw orders and polish the best.",
    };
    html! {
        <div class="progress">
            <div class="row spread">
                <b role="status">{if last.engine.is_some() { "Solving the LP…" } else { "Rounding…" }}</b>
                <button type="button" class="primary" disabled={last.engine.is_none()}
                    onclick={lab.does(SolveAction::Stop)}>{"Stop"}</button>
            </div>
            <p>{format!("Greedy costs {}. The LP is between {} and {}. {outlook}",
                short(last.greedy), short(last.lower), short(last.upper))}</p>
            <ChartView title="Bounds" note={gap} chart={Rc::new(bounds(&samples))}/>
        </div>
    }
}
