//! The playback buttons and the timeline, with the settings and Predict's question above them.

use super::keys::use_keys;
use super::settings;
use crate::app::browser::{focus, is_dark, set_dark, value_of};
use crate::app::store::{FrameProps, Lab, LabProps, use_still};
use crate::app::ui::{AnswerForm, Icon, KeysDialog, icon_button, select, switch};
use crate::document::{Cursor, Stage};
use crate::state::PlayAction;
use yew::prelude::*;

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(Properties, PartialEq)]
pub struct TransportProps {
    pub lab: Lab,
    pub position: f64,
    #[prop_or_default]
    pub more_settings: Option<Html>,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Transport(TransportProps { lab, position, more_settings, children }: &TransportProps) -> Html {
    use_keys(lab);
    let still = use_still(lab);
    let has_settings = use_state(|| false);
    let toggle = has_settings.clone();
    html! {
        <section class="transport" aria-label="Playback">
            if *has_settings {
                <div class="settings row wrap" role="group" aria-label="Settings">
                    <Settings lab={still}/>{more_settings.clone()}</div>
            }
            if lab.player.predicts {
                <Prediction lab={lab.clone()}/>
            }
            <div class="row controls">
                <Buttons lab={lab.clone()}/>
                <Timeline lab={lab.clone()} {position}/>
                <button type="button" class="opens-settings" aria-expanded={has_settings.to_string()}
                    onclick={move |_| toggle.set(!*toggle)}>{"Settings"}{Icon::More.view()}</button>
                {children.clone()}
            </div>
        </section>
    }
}

#[component]
fn Buttons(LabProps { lab }: &LabProps) -> Html {
    let (icon, name) = match (lab.player.is_playing, lab.player.is_at_start()) {
        (true, _) => (Icon::Pause, "Pause"),
        (false, true) => (Icon::Play, "Watch the algorithm"),
        (false, false) => (Icon::Play, "Play"),
    };
    html! {
        <div class="row buttons">
            {icon_button(Icon::Back, "Step back", true, lab.does(PlayAction::Back))}
            <button type="button" class="primary play" onclick={lab.does(PlayAction::Toggle)}>{icon.view()}{name}</button>
            {icon_button(Icon::Forward, "Step forward", true, lab.does(PlayAction::Forward))}
        </div>
    }
}

/// Each stage has a stretch of the same length, so that its name keeps its place.
#[component]
fn Timeline(FrameProps { lab, position }: &FrameProps) -> Html {
    let current = lab.player.cursor.stage;
    let progress = lab.film.as_ref().map_or(f64::from(current as u8), |film| film.progress(*position));
    let names = use_memo(current, |_| {
        let name = |stage: Stage| {
            html! {
                <button type="button" class={stage.key()} aria-current={(stage == current).then_some("step")}
                    onclick={lab.does(PlayAction::Go(Cursor::picture_of(stage)))}>
                    {stage as usize + 1}{" "}<span class="name">{stage.title()}</span>{" "}{stage.symbol()}
                </button>
            }
        };
        Stage::ALL.map(name).into_iter().collect::<Html>()
    });
    let stretch = |stage: Stage| {
        let filled = (progress - f64::from(stage as u8)).clamp(0.0, 1.0);
        html! {
            <svg class={stage.key()} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                <rect width={filled.to_string()} height="1"/></svg>
        }
    };
    let scrub = lab.on(|lab: &Lab, event: InputEvent| {
        let position = lab
            .film
            .as_ref()
            .zip(value_of(&event).parse().ok())
            .map(|(film, progress)| film.position(progress));
        lab.send(PlayAction::Scrub(position));
    });
    let last = lab.film.as_ref().map_or(0, |film| film.last_step());
    html! {
        <div class="timeline">
            <div class="stages" role="group" aria-label="Stages">{(*names).clone()}</div>
            <div class="track">
                {for Stage::ALL.map(stretch)}
                <input type="range" class="scrubber" aria-label="Step" min="0" max={Stage::ALL.len().to_string()}
                    step="any" value={progress.to_string()}
                    aria-valuetext={format!("{}, step {} of {last}", current.title(), lab.step())}
                    oninput={scrub} onchange={lab.does(PlayAction::Scrub(None))}/>
            </div>
        </div>
    }
}

#[component]
fn Settings(LabProps { lab }: &LabProps) -> Html {
    let redraw = use_force_update();
    let shows_keys = use_state(|| false);
    let speed = SPEEDS.iter().position(|&speed| speed == lab.player.speed).unwrap_or(1);
    let set_speed = lab.on(|lab, index: usize| lab.send(PlayAction::Speed(SPEEDS[index])));
    let set_theme = lab.on(move |lab, is_on| {
        set_dark(is_on);
        redraw.force_update();
        // A heat map is painted in the theme's colours.
        lab.send(PlayAction::Speed(lab.player.speed));
    });
    let setter = shows_keys.setter();
    let show_keys = Callback::from(move |is_on| setter.set(is_on));
    html! {
        <>
            {settings::kernel(lab)}{settings::beta(lab)}{settings::decay(lab)}{settings::exponent(lab)}
            {settings::knapsack_cover(lab)}
            <div class="row"><span aria-hidden="true">{"Speed"}</span>
                {select("Speed", SPEEDS.map(|speed| format!("{speed}×")), speed, set_speed)}</div>
            {switch("Predict", lab.player.predicts, lab.on(|lab, is_on| lab.send(PlayAction::Predict(is_on))))}
            {switch("Dark", is_dark(), set_theme)}
            <button type="button" onclick={show_keys.reform(|_| true)}>{"Keys and help"}</button>
            if *shows_keys {
                <KeysDialog onclose={show_keys.reform(|()| false)}/>
            }
        </>
    }
}

/// It keeps its room between questions, so that the pictures stay still.
#[component]
fn Prediction(LabProps { lab }: &LabProps) -> Html {
    use_effect_with(lab.player.question.is_some(), |&is_asking| {
        if is_asking {
            focus(".prediction input");
        }
    });
    html! {
        <div class={classes!("prediction", lab.player.question.is_some().then_some("asking"))}>
            if let Some(question) = lab.player.question.clone() {
                <AnswerForm key={lab.player.moves} {question}>
                    <button type="button" onclick={lab.does(PlayAction::Forward)}>{"Show the step"}</button>
                </AnswerForm>
            } else {
                <p class="note">{"Predict is on: step forward, and you are asked before each step that the picture gives away."}</p>
            }
        </div>
    }
}
