//! The Analysis tab: the map of the argument, and one view for all of its steps.

pub mod controls;
mod edges;
mod errands;
mod figure;
mod map;
mod quiz;
mod step;

pub use figure::FigureView;

use super::browser::{document, happened_in};
use super::route::{navigate, newest_route};
use super::store::Lab;
use crate::course::analysis::{self, Topic};
use crate::document::link::Route;
use gloo_events::{EventListener, EventListenerOptions};
use step::StepView;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    pub lab: Lab,
    pub view: AttrValue,
}

#[component]
pub fn Analysis(AnalysisProps { lab, view }: &AnalysisProps) -> Html {
    let current = analysis::find(view);
    let answered = use_state(Vec::<Topic>::new);
    let words = use_memo((), |()| analysis::map_text());
    use_paging();
    let Some(step) = current else { return map::overview(&words, &answered) };
    let onright = {
        let answered = answered.clone();
        move |()| answered.set([&answered[..], &[step.topic]].concat())
    };
    html! {
        <div class="proof">
            {map::bar(&words, step, &answered)}
            <StepView key={step.key} lab={lab.clone()} {step} {onright}/>
        </div>
    }
}

/// Page Up and Page Down step, as a presenter's remote sends them. So do the arrow keys, unless a control has them.
#[hook]
fn use_paging() {
    use_effect_with((), |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&document(), "keydown", options, move |event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            let is_plain = !(key.alt_key() || key.ctrl_key() || key.meta_key() || key.shift_key());
            let has_arrows = !happened_in(event, "input, [role=slider], [role=group]");
            let goes_on = match key.key().as_str() {
                _ if !is_plain || happened_in(event, "dialog, select") => return,
                "PageDown" => true,
                "PageUp" => false,
                "ArrowRight" if has_arrows => true,
                "ArrowLeft" if has_arrows => false,
                _ => return,
            };
            let Route::Analysis(view) = newest_route() else { return };
            event.prevent_default();
            let current = analysis::find(&view);
            let target = if goes_on {
                analysis::after(current).or(current)
            } else {
                current.and_then(analysis::before)
            };
            navigate(map::route(target));
        });
        move || drop(listener)
    });
}
