//! The caption, the playback controls, and the keys that drive them.

use super::settings::new_alpha;
use super::stage::cursor_of;
use crate::app::browser::{focus, happened_in, is_typing, value_of, window};
use crate::app::store::{Lab, LabProps, Same};
use crate::app::ui::{AnswerForm, Icon, icon_button, prose, select, switch};
use crate::document::{Cursor, Stage};
use crate::film::caption::caption;
use crate::film::prose::marked_up;
use crate::state::{Action, EditAction, PlayAction, PointAction};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(Properties, PartialEq)]
pub struct TransportProps {
    pub lab: Lab,
    pub position: f64,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Transport(TransportProps { lab, position, children }: &TransportProps) -> Html {
    use_keys(lab);
    let (step, last) = (lab.step(), lab.film.as_ref().map_or(1, |film| film.last_step()));
    // A stage's first step plays in the stretch before it, and the very first step has no stretch.
    let segment = |stage: Stage| {
        let steps = lab.film.as_ref().map_or(0..0, |film| film.steps_of(stage));
        let (from, to) = (steps.start.saturating_sub(1) as f64, steps.end.saturating_sub(1) as f64);
        let rect = |to: f64, opacity: &'static str| {
            html! {
                <rect class={stage.key()} x={from.to_string()} width={(to - from).max(0.0).to_string()}
                    height="1"
                    {opacity}/>
            }
        };
        html! { <>{rect(to, "0.3")}{rect(to.min(*position), "1")}</> }
    };
    let scrub = lab.on(|lab, event: InputEvent| lab.send(PlayAction::Scrub(value_of(&event).parse().ok())));
    html! {
        <section class="transport" aria-label="Playback">
            <Caption lab={lab.clone()}/>
            <div class="row wrap controls">
                <Buttons lab={lab.clone()}/>
                <div class="track">
                    <svg viewBox={format!("0 0 {last} 1")} preserveAspectRatio="none" aria-hidden="true">
                        {for Stage::ALL.map(segment)}</svg>
                    <input type="range" class="scrubber" aria-label="Step" min="0" max={last.to_string()}
                        step="any" value={position.to_string()}
                        aria-valuetext={format!("{}, step {step} of {last}", lab.player.cursor.stage.title())}
                            oninput={scrub} onchange={lab.does(PlayAction::Scrub(None))}/>
                </div>
                <Options lab={lab.clone()}/>
                {children.clone()}
            </div>
        </section>
    }
}

#[component]
fn Buttons(LabProps { lab }: &LabProps) -> Html {
    html! {
        <div class="row buttons">
            {icon_button(Icon::Start, "Go to the start", true, lab.does(PlayAction::Go(Cursor::default())))}
            {icon_button(Icon::Back, "Step back", true, lab.does(PlayAction::Back))}
            <button type="button" class="primary play" onclick={lab.does(PlayAction::Toggle)}>
                if lab.player.is_playing { {Icon::Pause.view()}{"Pause"} } else { {Icon::Play.view()}{"Play"} }
            </button>
            {icon_button(Icon::Forward, "Step forward", true, lab.does(PlayAction::Forward))}
            {icon_button(Icon::End, "Go to the end", true, lab.does(PlayAction::Go(Cursor::end_of(Stage::Sigma))))}
        </div>
    }
}

#[component]
fn Options(LabProps { lab }: &LabProps) -> Html {
    let speed = SPEEDS.iter().position(|&speed| speed == lab.player.speed).unwrap_or(1);
    html! {
        <div class="row extras">
            {select("Speed", SPEEDS.map(|speed| format!("{speed}×")), speed,
                lab.on(|lab, index: usize| lab.send(PlayAction::Speed(SPEEDS[index]))))}
            {new_alpha(lab)}
            {switch("Predict", lab.player.predicts, lab.on(|lab, is_on| lab.send(PlayAction::Predict(is_on))))}
        </div>
    }
}

#[component]
fn Caption(LabProps { lab }: &LabProps) -> Html {
    let text = use_memo((lab.film.clone().map(Same), lab.step()), |(film, step)| {
        film.as_ref().map(|film| prose(&marked_up(&caption(film, film.steps[*step]))))
    });
    use_effect_with(lab.player.question.is_some(), |&is_asking| {
        if is_asking {
            focus(".prediction input")
        }
    });
    html! {
        <div class={classes!("caption", (!lab.is_solved()).then_some("stale"))}>
            <p aria-live="polite" aria-atomic="true"><span>{(*text).clone()}</span></p>
            if let Some(question) = lab.player.question.clone() {
                <div class="prediction">
                    <AnswerForm key={lab.player.moves} {question}><button type="button"
                        onclick={lab.does(PlayAction::Forward)}>{"Show the step"}</button></AnswerForm>
                </div>
            }
        </div>
    }
}

#[hook]
fn use_keys(lab: &Lab) {
    let latest = use_mut_ref(|| lab.clone());
    latest.replace(lab.clone());
    use_effect_with((), move |()| {
        let listener = EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let lab = latest.borrow().newest();
                if let Some(action) = event.dyn_ref().and_then(|event| action_of(&lab, event)) {
                    event.prevent_default();
                    lab.send(action);
                }
            },
        );
        move || drop(listener)
    });
}

fn action_of(lab: &Lab, event: &KeyboardEvent) -> Option<Action> {
    let key = event.key();
    // A clicker has to get past a question too.
    let is_clicker = key.starts_with("Page") && happened_in(event, ".prediction");
    if event.default_prevented() || event.alt_key() || (is_typing(event) && !is_clicker) {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(EditAction::Undo.into()),
            "y" | "z" => Some(EditAction::Redo.into()),
            _ => None,
        };
    }
    if key == "Escape" {
        return lab.pointer.pinned.map(|_| PointAction::Clear.into());
    }
    Some(Action::Play(match key.as_str() {
        " " if happened_in(event, "button, [type=checkbox]") && !happened_in(event, ".buttons, .stages") => {
            return None;
        }
        " " => PlayAction::Toggle,
        "ArrowRight" | "PageDown" => PlayAction::Forward,
        "ArrowLeft" | "PageUp" => PlayAction::Back,
        "Home" => PlayAction::Go(Cursor::default()),
        "End" => PlayAction::Go(Cursor::end_of(Stage::Sigma)),
        digit => PlayAction::Go(cursor_of(*Stage::ALL.get(digit.parse::<usize>().ok()?.checked_sub(1)?)?)),
    }))
}
