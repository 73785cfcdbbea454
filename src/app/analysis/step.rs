//! Any step: its words and question on the left, its picture and controls on the right.

use super::controls::{self, Change};
use super::edges::EdgeTable;
use super::errands::{use_examples, use_studies};
use super::figure::{FigureView, exports};
use super::map::{address, section};
use super::quiz::quiz;
use crate::app::browser::focus;
use crate::app::store::{Lab, Same};
use crate::app::ui::{explained, prose, select};
use crate::course::analysis::{self, Standing, Step, Takes, Topic};
use crate::film::{Solved, Subject};
use crate::prose::{Sections, shortened};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StepProps {
    pub lab: Lab,
    pub step: &'static Step,
    pub onright: Callback<()>,
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Example,
    /// With the index of an edge.
    Own(usize),
}

#[component]
pub fn StepView(StepProps { lab, step, onright }: &StepProps) -> Html {
    let step = *step;
    let picked = use_state(|| None::<Source>);
    let chosen_answer = use_state(|| None);
    let redraw = use_force_update();
    use_effect_with((), |()| focus("#claim"));

    let own = lab.finished_film().map(|film| Same(film.solved.clone()));
    let pinned = lab.pointer.pinned.and_then(Subject::edge);
    let choices = own.as_ref().map(|own| step.choices(own, pinned)).unwrap_or_default();
    let own_edge = match *picked {
        Some(Source::Own(e)) => choices.contains(&e).then_some(e),
        Some(Source::Example) => None,
        None => choices.first().copied().filter(|_| step.starts_with_own),
    };
    let awaits_own = step.starts_with_own && lab.status() == "solving";
    let examples = use_examples(step, own_edge.is_none() && !awaits_own);
    let solved = if own_edge.is_some() { own.clone() } else { examples.examples.first().cloned().map(Same) };
    let studies = use_studies(step, solved.clone());
    let state = use_memo((solved.clone().filter(|_| own_edge.is_some()), own_edge), |_| {
        let mut bench = step.bench(solved.clone().map(|solved| solved.0), own_edge);
        bench.pinned = pinned.filter(|_| own_edge.is_some());
        RefCell::new(bench)
    });
    if let Some(Same(example)) = solved {
        step.supply(&mut state.borrow_mut(), example);
    }
    state.borrow_mut().examples = examples.examples;
    state.borrow_mut().findings = studies.findings;
    let bench = Rc::new(state.borrow().clone());
    let excuse = examples.failure.or(studies.failure).unwrap_or_else(|| "Working it out…".to_owned());

    let change = Callback::from(move |change: Change| {
        change(&mut state.borrow_mut());
        redraw.force_update();
    });
    let onturn = controls::turning(step, &change);
    let text = (step.text)(&bench);
    let name = text.get("picture").map(|name| name.plain()).unwrap_or_default();
    html! {
        <div class="step" data-step={step.key}>
            {words(step, &text, quiz(&text, &chosen_answer, onright))}
            <section class="panel exhibit" aria-label="Picture">
                <div class="row wrap">
                    <h3 class="gap">{section(&text, "picture")}</h3>
                    if let Some(own) = own.filter(|_| !choices.is_empty()) {
                        {source_picker(step, &own, choices, own_edge, picked.setter())}
                    }
                    if step.panes > 0 { {exports(lab, step, &bench)} }
                </div>
                if step.panes > 0 {
                    <FigureView {step} bench={Same(bench.clone())} {name} {excuse} change={&change}/>
                } else {
                    <div class="known" tabindex="0" role="group" aria-label={name}>{section(&text, "table")}</div>
                }
                if step.topic == Topic::Chain { <EdgeTable bench={Same(bench.clone())} onturn={&onturn}/> }
                if let Some(reading) = text.get("reading") { <p class="finding" role="status">{prose(reading)}</p> }
                <div class="dials">
                    {for step.knobs.iter().map(|&knob| controls::knob(knob, &bench, &onturn))}
                    {controls::actions(step, &change)}
                    {controls::door(lab, step, bench.clone())}
                </div>
            </section>
        </div>
    }
}

fn words(step: &Step, text: &Sections, quiz: Html) -> Html {
    let standing = step.standing.map(|standing| match standing {
        Standing::Beyond => html! { <span class="standing">{"Not from the paper"}</span> },
        Standing::Refuted => html! { <span class="standing refuted">{"Refuted"}</span> },
    });
    let next = analysis::after(Some(step));
    html! {
        <article class="panel claim">
            <div class="telling">
                <div class="told">
                    <h2 id="claim" tabindex="-1">{section(text, "title")}{" "}{standing}</h2>
                    {text.get("text").map(explained)}
                </div>
                {quiz}
                if let Some(more) = text.get("more") {
                    <details><summary>{"The details"}</summary><div class="told">{prose(more)}</div></details>
                }
            </div>
            <div class="row onward">
                <a class="button" href={address(analysis::before(step))}>{"Back"}</a>
                <a class="button primary" href={address(next)}><span>{match next {
                    Some(next) => format!("Next: {}", (next.title)().plain()),
                    None => "All steps".to_owned(),
                }}</span></a>
            </div>
        </article>
    }
}

fn source_picker(
    step: &Step,
    own: &Solved,
    choices: Vec<usize>,
    own_edge: Option<usize>,
    pick: UseStateSetter<Option<Source>>,
) -> Html {
    let label = |&e: &usize| match step.takes {
        Takes::Edge(_) => format!("Your edge {}", shortened(&own.graph.edges()[e].name)),
        _ => "Your instance".to_owned(),
    };
    let labels = Vec::from_iter(["The example".to_owned()].into_iter().chain(choices.iter().map(label)));
    let chosen = choices.iter().position(|&e| Some(e) == own_edge).map_or(0, |index| index + 1);
    let onpick = Callback::from(move |index: usize| {
        let edge = index.checked_sub(1).and_then(|index| choices.get(index));
        pick.set(Some(edge.map_or(Source::Example, |&e| Source::Own(e))));
    });
    select("What to show", labels, chosen, onpick)
}
