//! The keys that drive a Lab.

use crate::app::browser::{happened_in, is_typing, window};
use crate::app::store::Lab;
use crate::document::{Cursor, Stage};
use crate::state::{Action, EditAction, PlayAction, PointAction};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[hook]
pub fn use_keys(lab: &Lab) {
    let lab = lab.clone();
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if let Some(action) = event.dyn_ref().and_then(|event| action_of(&lab.newest(), event)) {
                event.prevent_default();
                lab.send(action);
            }
        });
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
    let presses_control =
        happened_in(event, "button, [type=checkbox]") && !happened_in(event, ".buttons, .timeline");
    Some(match key.as_str() {
        "Escape" if lab.pointer.pinned.is_some() => PointAction::Clear.into(),
        "Escape" if lab.pointer.shown.is_some() => PointAction::Show(None).into(),
        " " if !presses_control => PlayAction::Toggle.into(),
        "ArrowRight" | "PageDown" => PlayAction::Forward.into(),
        "ArrowLeft" | "PageUp" => PlayAction::Back.into(),
        "Home" => PlayAction::Go(Cursor::default()).into(),
        "End" => PlayAction::Go(Cursor::end_of(Stage::Sigma)).into(),
        digit => {
            PlayAction::Go(Cursor::picture_of(*Stage::ALL.get(digit.parse::<usize>().ok()?.checked_sub(1)?)?))
                .into()
        }
    })
}
