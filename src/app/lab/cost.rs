//! The right panel: the cost chart, the figures, and the histogram of draws.

use crate::app::store::{FrameProps, Lab, LabProps, Same};
use crate::app::ui::ChartView;
use crate::document::Stage;
use crate::drawing::cost::{histogram, uncovered};
use crate::film::{Film, Subject};
use crate::lp::Status;
use crate::model::cost::apfd;
use crate::model::number::{counted, percent_at_most, rounded, short};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn CostPanel(FrameProps { lab, position }: &FrameProps) -> Html {
    let draws = use_memo(lab.film.as_ref().map(|film| Same(film.solved.clone())), |solved| {
        solved.as_ref().map(|solved| Rc::new(histogram(&solved.run)))
    });
    // The same handler in every frame lets a chart that has not changed skip the frame.
    let onhover = use_memo((), |()| {
        lab.on(|lab, slot: Option<f64>| {
            lab.point(slot.map(|slot| Subject::Slot((slot.round() as usize).max(1))))
        })
    });
    let content = lab.film.as_ref().zip((*draws).clone()).map(|(film, draws)| {
        let chart =
            Rc::new(uncovered(film, film.moment(*position), lab.pointer.subject().and_then(Subject::slot)));
        let title = if film.run().settings.p == 1.0 { "Cost = area" } else { "Cost" };
        html! {
            <>
                <ChartView {title} note="weight uncovered" {chart} onhover={&*onhover}/>
                <Figures lab={lab.clone()}/>
                if film.graph().edges().is_empty() {
                    <p class="chart note">{"Once there is an edge, the costs of many draws show here."}</p>
                } else {
                    <ChartView title={counted(film.run().sample.costs.len(), "draw", "draws")}
                        note="cost of σ" chart={draws}/>
                    <Expectation lab={lab.clone()}/>
                }
            </>
        }
    });
    html! {
        <section class={classes!("panel", "cost", (!lab.is_solved()).then_some("stale"))} aria-label="Cost">
            {content}</section>
    }
}

/// A line of the list. `value` is `None` until the animation has reached it.
fn figure(key: &'static str, name: &str, note: String, value: Option<f64>) -> Html {
    html! {
        <div>
            <dt><i class={classes!("swatch", key)}/>{name}<span class="note">{note}</span></dt>
            <dd data-figure={key} data-value={value.map(|value| value.to_string())}>
                {value.map_or("…".to_owned(), short)}</dd>
        </div>
    }
}

/// What else there is to say about the cost of an order.
fn measure(lab: &Lab, film: &Film, cost: f64) -> String {
    let (graph, p) = (film.graph(), film.run().settings.p);
    match apfd(graph, cost, p) {
        Some(detected) if lab.document().is_test_table => format!("APFD {detected:.3}"),
        _ if p > 1.0 => format!("norm {}", short(libm::pow(cost, 1.0 / p))),
        _ => String::new(),
    }
}

#[component]
fn Figures(LabProps { lab }: &LabProps) -> Html {
    let Some((film, solution)) = lab.film.as_ref().zip(lab.solver.solution.as_ref()) else { return html! {} };
    let (run, step) = (film.run(), lab.step());
    let order = |key, name, cost: f64, is_reached: bool| {
        figure(
            key,
            name,
            if is_reached { measure(lab, film, cost) } else { String::new() },
            is_reached.then_some(cost),
        )
    };
    let has_tau = step + 1 >= film.steps_of(Stage::Tau).end;
    let has_sigma = step + 1 >= film.last_step() || is_competing(lab);
    let best = run.best_cost().min(film.draw.sigma.cost);
    let excess = format!("at most {} above optimal", percent_at_most(best / run.lower_bound() - 1.0));
    html! {
        <>
            <dl class="figures" data-seconds={solution.effort.seconds.to_string()}
                data-memory={solution.effort.bytes.to_string()}>
                {figure("lp", "LP bound", run.groundwork.lp.accuracy(), Some(run.lower_bound()))}
                if let Some(optimum) = run.optimum() {
                    // The optimum is the best order too, and readers of the page may ask for either.
                    <div>
                        <dt><i class="swatch best"/>{"Optimum"}<span class="note">
                            {measure(lab, film, optimum)}</span></dt>
                        <dd data-figure="optimum" data-value={optimum.to_string()}><span data-figure="best"
                            data-value={optimum.to_string()}>{short(optimum)}</span></dd>
                    </div>
                } else {
                    {order("best", "Best found", best, true)}
                }
                {order("greedy", "Greedy", run.groundwork.greedy.cost, true)}
                if lab.player.cursor.stage == Stage::Instance {
                    {order("trial", "Your order", film.trial.order.cost, true)}
                } else {
                    {figure("tau", "τ, this draw", String::new(), has_tau.then_some(film.draw.tau_cost))}
                }
                {order("sigma", "σ, this draw", film.draw.sigma.cost, has_sigma)}
            </dl>
            if run.optimum().is_none() {
                <p class="note remark">
                    {format!("Best: {excess}. ")}
                    if run.groundwork.lp.status == Status::Stopped {
                        <button type="button" class="link" onclick={lab.does(crate::state::SolveAction::Resume)}>
                            {"Solve to the end"}</button>
                    }
                </p>
            }
        </>
    }
}

/// Someone who has made an order of their own gets to see what they are up against.
fn is_competing(lab: &Lab) -> bool {
    lab.player.cursor.stage == Stage::Instance && !lab.document().trial.is_empty()
}

#[component]
fn Expectation(LabProps { lab }: &LabProps) -> Html {
    let Some(run) = lab.film.as_ref().map(|film| film.run()) else { return html! {} };
    let method = if run.exact_expectation.is_some() {
        "exact".to_owned()
    } else {
        format!("mean ± {}", short(run.sample.standard_error()))
    };
    let proof = run
        .guarantee()
        .map_or("no ratio is proved".to_owned(), |ratio| format!("at most {} is proved", rounded(ratio, 3)));
    let ratio = run.expected_cost() / run.fractional_cost();
    html! {
        <dl class="figures">
            {figure("expected", "Expected", method, Some(run.expected_cost()))}
            <div><dt>{"÷ LP"}<span class="note">{proof}</span></dt><dd>
                {if ratio.is_finite() { format!("{ratio:.2}") } else { "–".to_owned() }}</dd></div>
        </dl>
    }
}
