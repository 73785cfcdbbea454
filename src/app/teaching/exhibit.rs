//! A chapter's picture. It stands still until the solution shows; then it plays, and is the reader's to handle.

use super::stills;
use crate::app::analysis::FigureView;
use crate::app::analysis::controls::{self, Change};
use crate::app::browser::prefers_reduced_motion;
use crate::app::lab::{Ladder, StagePanel};
use crate::app::store::{Lab, Same, use_position};
use crate::app::ui::{Picture, prose};
use crate::course::analysis::Bench;
use crate::course::task::{Clip, Demonstration, Exhibit, Task};
use crate::document::Stage;
use crate::drawing::graph;
use crate::film::{Look, Shot};
use crate::prose::say;
use crate::state::PlayAction;
use std::rc::Rc;
use yew::prelude::*;

/// The words have said what will happen, so the steps need no time for reading.
const SPEED: f64 = 1.5;

#[derive(Properties, PartialEq)]
pub struct ExhibitProps {
    pub lab: Lab,
    pub task: Same<Task>,
    /// Whether the solution shows.
    pub is_shown: bool,
}

#[component]
pub fn ExhibitView(&ExhibitProps { ref lab, ref task, is_shown }: &ExhibitProps) -> Html {
    let position = use_position(lab);
    let turned = use_mut_ref(|| None::<Bench>);
    let redraw = use_force_update();
    use_effect_with(is_shown, {
        let lab = lab.clone();
        let task = task.clone();
        move |_| match &task.exhibit {
            Exhibit::Film(clip) if is_shown => play(&lab, clip),
            Exhibit::Film(clip) => lab.send(PlayAction::Go(clip.before)),
            Exhibit::Proof(_) => {}
        }
    });
    let caption = task.text.get("picture after").filter(|_| is_shown).or(task.text.get("picture"));
    let (remark, picture) = match &task.exhibit {
        Exhibit::Film(clip) => (remark(lab, clip, is_shown), film(lab, clip, is_shown, position)),
        Exhibit::Proof(shown) if is_shown => {
            let bench = turned.borrow_mut().get_or_insert_with(|| shown.after.clone()).clone();
            let change = Callback::from(move |change: Change| {
                if let Some(bench) = turned.borrow_mut().as_mut() {
                    change(bench);
                }
                redraw.force_update();
            });
            (
                Html::default(),
                proof(shown, bench, caption.map(|text| text.plain()).unwrap_or_default(), change),
            )
        }
        Exhibit::Proof(shown) => {
            (Html::default(), html! { <>{stills::proof(shown.step, &shown.before)}<div class="dials"/></> })
        }
    };
    html! { <><div class="row caption"><h3 class="gap">{caption.map(prose)}</h3>{remark}</div>{picture}</> }
}

fn play(lab: &Lab, clip: &Clip) {
    let [from, to] = clip.plays;
    if let Some(order) = &clip.order {
        lab.change(lab.document().with_trial(order), None);
    }
    if prefers_reduced_motion() {
        lab.send(PlayAction::Go(to));
    } else {
        lab.send(PlayAction::Speed(SPEED));
        lab.send(PlayAction::Cut(from));
        lab.send(PlayAction::PlayTo(to));
    }
    lab.point(clip.subject);
}

/// Whether a dragged order is the best, or a way to see the steps again.
fn remark(lab: &Lab, clip: &Clip, is_shown: bool) -> Html {
    if clip.plays[1].stage == Stage::Instance {
        let cost = lab.trial.order.cost;
        let is_best = lab.own_film().is_some_and(|film| cost <= film.run().best_cost());
        let praise = is_best.then(|| prose(&say!(lesson::pieces::best_cost, cost)));
        return html! { <p role="status" class="right">{praise}</p> };
    }
    let clip = clip.clone();
    html! {
        <button type="button" class={(!is_shown).then_some("to-come")} onclick={lab.on(move |lab, _| play(lab, &clip))}>
            {"Watch again"}</button>
    }
}

fn film(lab: &Lab, clip: &Clip, is_shown: bool, position: f64) -> Html {
    let Some(film) = lab.film.clone() else { return Html::default() };
    let moment = if is_shown { film.moment(position) } else { stills::moment_at(&film, clip.before) };
    let subject = if is_shown { lab.pointer.subject() } else { clip.subject };
    let drawn = film.clone();
    let draw = move |size| {
        graph::fitted(drawn.document().points(), Look::of(Shot::Film(&drawn, moment), subject), size)
    };
    html! {
        <div class="pictures">
            if clip.has_hypergraph {
                <section class="hypergraph" aria-label="Hypergraph"><Picture name="The hypergraph" {draw}/></section>
            }
            if is_shown {
                <StagePanel lab={lab.clone()} {position}/>
            } else {
                <div class="panel stage">{stills::schedule(film, clip.before, subject)}<div class="footer"/></div>
            }
            // For programs that read the page's figures.
            <div hidden=true><Ladder lab={lab.clone()}/></div>
        </div>
    }
}

fn proof(
    &Demonstration { step, knobs, .. }: &Demonstration,
    bench: Bench,
    name: String,
    change: Callback<Change>,
) -> Html {
    let onturn = controls::turning(step, &change);
    let knobs: Html = knobs.iter().map(|&knob| controls::knob(knob, &bench, &onturn)).collect();
    html! {
        <>
            <FigureView {step} bench={Same(Rc::new(bench))} {name} excuse="" change={&change}/>
            <div class="dials">{knobs}{controls::actions(step, &change)}</div>
        </>
    }
}
