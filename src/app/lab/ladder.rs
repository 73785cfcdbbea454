//! The costs on one axis. Choosing an order's rung shows that order.

use crate::app::store::{Lab, LabProps};
use crate::app::ui::{use_size, view_box, visibility};
use crate::document::Stage;
use crate::drawing::cost::expectation_name;
use crate::drawing::cost::ladder::{Place, places};
use crate::drawing::scene::text_width;
use crate::drawing::sizes::{SMALL_TEXT, TEXT};
use crate::film::{Act, Film, Rung};
use crate::model::number::short;
use crate::prose::{Prose, sections};
use crate::state::PointAction;
use yew::prelude::*;

/// From the axis to the far end of a leader, to a value's baseline above the axis and below it, and to the next line.
const LEADER: f64 = 13.0;
const VALUE_ABOVE: f64 = -18.0;
const VALUE_BELOW: f64 = 41.0;
const LINE: f64 = 15.0;

struct Figure {
    /// Its `data-figure`.
    key: &'static str,
    name: &'static str,
    cost: f64,
    rung: Option<Rung>,
    is_shown: bool,
    /// Whether programs that read the page get its value yet.
    is_reached: bool,
}

fn figures(lab: &Lab) -> Vec<Figure> {
    let figure =
        |key, name, cost, rung, is_shown| Figure { key, name, cost, rung, is_shown, is_reached: true };
    let stage = lab.player.cursor.stage;
    let is_listed = lab.trial.is_as_listed();
    let is_own_shown = stage == Stage::Instance || !is_listed;
    let mut figures = vec![figure(
        "trial",
        if is_listed { "as listed" } else { "you" },
        lab.trial.order.cost,
        Some(Rung::Yours),
        is_own_shown,
    )];
    let Some(film) = lab.film.as_deref() else { return figures };
    let run = film.run();
    let cost = |film: &Film, rung| film.lineup(rung).map_or(0.0, |lineup| lineup.order.cost);
    let has_tau = lab.step() + 1 >= film.steps_of(Stage::Tau).end;
    let has_sigma = lab.has_seen_sigma();
    let step = film.steps[lab.step()];
    let is_choosing = stage >= Stage::Tau && film.without_dice().is_some();
    let is_competing = stage == Stage::Instance && !lab.document().trial.is_empty();
    figures.extend([
        figure("lp", "LP", run.lower_bound(), None, lab.has_seen_lp()),
        figure(
            "best",
            if run.optimum().is_some() { "best" } else { "best found" },
            cost(film, Rung::Best),
            Some(Rung::Best),
            true,
        ),
        figure("greedy", "greedy", cost(film, Rung::Greedy), Some(Rung::Greedy), true),
        Figure { is_reached: has_tau, ..figure("tau", "τ", film.draw.tau_cost, None, false) },
        Figure {
            is_reached: has_sigma || is_competing,
            ..figure("sigma", "σ", cost(film, Rung::Sigma), Some(Rung::Sigma), has_sigma)
        },
        figure(
            "expected",
            expectation_name(run),
            run.expected_cost(),
            None,
            step.act == Act::Draws || is_choosing,
        ),
        figure(
            "conditional",
            "now",
            film.expectation(step),
            None,
            is_choosing && !has_sigma && film.expectation(step) < run.expected_cost(),
        ),
    ]);
    for figure in &mut figures[1..] {
        figure.is_reached &= lab.is_solved();
    }
    figures
}

fn meaning(key: &str) -> String {
    sections!(lab::rungs).get(key).map(Prose::plain).unwrap_or_default()
}

#[component]
pub fn Ladder(LabProps { lab }: &LabProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let has_edges = !lab.document().graph.edges().is_empty();
    let (shown, hidden): (Vec<Figure>, Vec<Figure>) =
        figures(lab).into_iter().partition(|figure| figure.is_shown && has_edges);
    let widths = |figure: &Figure| {
        (figure.cost, text_width(figure.name, SMALL_TEXT).max(text_width(&short(figure.cost), TEXT)))
    };
    let places = places(&shown.iter().map(widths).collect::<Vec<_>>(), size.width);
    let is_optimal = lab.own_film().is_some_and(|film| film.run().optimum().is_some());
    let value = |figure: &Figure| {
        let exact = figure.is_reached.then(|| figure.cost.to_string());
        let text =
            html! { <tspan data-figure={figure.key} data-value={exact.clone()}>{short(figure.cost)}</tspan> };
        // The optimum is the best order too, and readers of the page may ask for either.
        if figure.key == "best" && is_optimal {
            html! { <tspan data-figure="optimum" data-value={exact}>{text}</tspan> }
        } else {
            text
        }
    };
    let current = lab.pointer.shown.or((lab.player.cursor.stage == Stage::Instance).then_some(Rung::Yours));
    let axis = size.height / 2.0;
    let rung = |(figure, place): (&Figure, Place)| {
        let baseline = axis + if place.is_above { VALUE_ABOVE } else { VALUE_BELOW };
        let x = format!("{:.1}", place.label);
        let half = widths(figure).1 / 2.0 + 4.0;
        let leader =
            format!("M{:.1} {axis}L{x} {}", place.dot, axis + if place.is_above { -LEADER } else { LEADER });
        let choose = figure
            .rung
            .filter(|&rung| Some(rung) != current)
            .map(|rung| lab.does::<()>(PointAction::Show(Some(rung))));
        let onkeydown = choose.clone().map(|choose| {
            Callback::from(move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    choose.emit(());
                }
            })
        });
        let is_current = figure.rung.is_some() && figure.rung == current;
        html! {
            <g key={figure.key} class={classes!("rung", figure.key, is_current.then_some("current"))}
                role={choose.is_some().then_some("button")} tabindex={figure.rung.map(|_| if is_current { "-1" } else { "0" })}
                onclick={choose.map(|choose| choose.reform(drop))} {onkeydown}>
                <rect x={(place.label - half).to_string()} y={(baseline - 2.0 * LINE + 2.0).to_string()}
                    width={(2.0 * half).to_string()} height={(2.0 * LINE + 3.0).to_string()} rx="6"/>
                <title>{meaning(figure.key)}</title>
                <path d={leader}/>
                <circle cx={format!("{:.1}", place.dot)} cy={axis.to_string()} r="5"/>
                <text x={x.clone()} y={(baseline - LINE).to_string()}>{figure.name}
                    <tspan class="value" {x} y={baseline.to_string()}>{value(figure)}</tspan></text>
            </g>
        }
    };
    let effort = lab.solver.solution.as_ref().map(|solution| solution.effort).unwrap_or_default();
    html! {
        <div class={classes!("ladder", (!lab.is_solved()).then_some("stale"))} ref={node}
            data-seconds={effort.seconds.to_string()} data-memory={effort.bytes.to_string()}>
            <svg viewBox={view_box(size)} visibility={visibility(size)} role="group" aria-label="Costs">
                if has_edges { <path class="axis" d={format!("M4 {axis}H{}", size.width - 4.0)}/> }
                <g>{for shown.iter().zip(places).map(rung)}</g>
                <text display="none">{for hidden.iter().map(value)}</text>
            </svg>
        </div>
    }
}
