//! The right panel: the cost chart, the ladder of costs, and what is proved about them.

use super::ladder::Ladder;
use crate::app::store::{FrameProps, Lab, LabProps, Same};
use crate::app::ui::{Canvas, Icon, Input, table, use_size};
use crate::document::Stage;
use crate::drawing::cost::Bands;
use crate::drawing::scene::Scene;
use crate::film::{Act, Lineup, Rung, Shot};
use crate::lp::Status;
use crate::model::cost::apfd;
use crate::model::number::{percent_at_most, short};
use crate::state::SolveAction;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn CostPanel(FrameProps { lab, position }: &FrameProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let shows_table = use_state(|| false);
    let bands_of = move |lab: &'_ Lab, position: f64, read: &mut dyn FnMut(Shot, &Bands)| {
        if let Some(shot) = lab.shot(position).filter(|shot| !shot.graph().edges().is_empty()) {
            let known = lab
                .film
                .as_deref()
                .filter(|film| lab.has_seen_lp() && Rc::ptr_eq(&film.solved.graph, shot.graph()));
            read(shot, &Bands::new(shot, known, size));
        }
    };
    let mut scene = Scene::new(size);
    let mut reading = html! {};
    let mut numbers = None;
    bands_of(lab, *position, &mut |shot, bands| {
        scene = bands.scene(lab.pointer.subject());
        reading = total(shot, bands);
        numbers = shows_table.then(|| table(&bands.table()));
    });
    let oninput = lab.on(move |lab, input| {
        let mut subject = None;
        if let Input::Hover(Some(point)) | Input::Click(point) = input {
            bands_of(lab, lab.step() as f64, &mut |_, bands| subject = bands.subject_at(point));
        }
        match input {
            Input::Hover(_) => lab.point(subject),
            Input::Click(_) => lab.pin(subject),
            _ => {}
        }
    });
    let title = if lab.document().settings.p == 1.0 { "Cost is area" } else { "Who waits" };
    let is_first_screen =
        lab.player.is_at_start() && lab.document().trial.is_empty() && lab.pointer.shown.is_none();
    let toggle = shows_table.clone();
    let is_stale = !lab.has_final_pictures()
        && (lab.files.upload.is_some() || lab.player.cursor.stage != Stage::Instance);
    html! {
        <section class={classes!("panel", "cost", is_stale.then_some("stale"))} aria-label="Cost">
            <div class="row heading"><h2>{title}</h2>{reading}</div>
            <Canvas {node} scene={Same(Rc::new(scene))} name="Weight still waiting in each slot" {oninput}>
                if let Some(numbers) = numbers {
                    <div class="table-cover" tabindex="0" role="group" aria-label="Table of the cost chart">{numbers}</div>
                }
                if !is_first_screen || *shows_table {
                    <button type="button" class="square quiet as-table" aria-pressed={shows_table.to_string()}
                        title="Show as a table" aria-label="Cost chart as a table"
                        onclick={move |_| toggle.set(!*toggle)}>{Icon::Table.view()}</button>
                }
            </Canvas>
            <Ladder lab={lab.clone()}/>
            <Remark lab={lab.clone()}/>
        </section>
    }
}

/// Whose cost the chart shows, and how much of it has been paid.
fn total(shot: Shot, bands: &Bands) -> Html {
    let of_order = |lineup: &Lineup| match lineup.rung {
        Rung::Best => ("instance", "best order", lineup.order.cost),
        Rung::Greedy => ("instance", "greedy", lineup.order.cost),
        Rung::Yours if lineup.is_as_listed() => ("instance", "as listed", lineup.order.cost),
        Rung::Yours => ("instance", "yours", lineup.order.cost),
        Rung::Sigma => ("sigma", "σ", lineup.order.cost),
    };
    let (class, name, cost) = match shot {
        Shot::Order(lineup) => of_order(lineup),
        Shot::Film(film, moment) => match moment.stage {
            Stage::Instance => of_order(&film.trial),
            Stage::X | Stage::Z => ("x", "x", film.run().fractional_cost()),
            Stage::Tau => ("tau", "τ", film.draw.tau_cost),
            Stage::Sigma => of_order(&film.sigma),
        },
    };
    let is_opening =
        matches!(shot, Shot::Film(_, moment) if matches!(moment.act, Act::Opening | Act::Choices { .. }));
    let text = match (bands.is_complete(), shot.p() == 1.0 && !is_opening) {
        (true, _) => format!("{name}: {}", short(cost)),
        (false, true) if class == "instance" => format!("so far: {}", short(bands.area())),
        (false, true) => format!("{name} so far: {}", short(bands.area())),
        (false, false) => String::new(),
    };
    html! { <b class={classes!("total", class)}>{text}</b> }
}

#[component]
fn Remark(LabProps { lab }: &LabProps) -> Html {
    let document = lab.document();
    let run = lab.own_film().map(|film| film.run());
    let is_final = lab.player.cursor.stage == Stage::Sigma && lab.has_seen_sigma();
    let own = (lab.player.cursor.stage == Stage::Instance).then_some(Rung::Yours);
    let rung = lab.pointer.shown.or(own).or(is_final.then_some(Rung::Sigma));
    let cost = rung.and_then(|rung| lab.lineup(rung)).map(|lineup| lineup.order.cost);
    let p = document.settings.p;
    let detected = cost.and_then(|cost| apfd(&document.graph, cost, p)).filter(|_| document.is_test_table);
    let accuracy = run.filter(|_| lab.has_seen_lp() && !document.graph.edges().is_empty()).map(|run| {
        let best = match run.optimum() {
            Some(_) => "Best is proved optimal.".to_owned(),
            None => format!("Best is at most {} above optimal.", percent_at_most(run.best_excess())),
        };
        format!("The LP's value is {}. {best} ", run.groundwork.lp.accuracy())
    });
    html! {
        <div class="remark note">
            if let Some(detected) = detected {
                <p><b>{format!("APFD {detected:.3}")}</b>{": the share of faults found, averaged over the test run."}</p>
            } else if let Some(cost) = cost.filter(|_| p > 1.0) {
                <p>{format!("Costs are sums of p-th powers. This order's norm is {}.", short(libm::pow(cost, 1.0 / p)))}</p>
            }
            <p>
                {accuracy}
                if run.is_some_and(|run| run.groundwork.lp.status == Status::Stopped) {
                    <button type="button" class="link" onclick={lab.does(SolveAction::Resume)}>{"Solve to the end"}</button>
                }
            </p>
        </div>
    }
}
