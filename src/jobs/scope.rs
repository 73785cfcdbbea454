//! A worker's side of the conversation.

use super::wire::{read_message, write_message};
use super::{Job, Reply};
use js_sys::{Date, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// How often a long job shows that it is alive.
pub(super) const PROGRESS_SECONDS: f64 = 0.1;

/// Answers each job with what `perform` makes of it and its attachment.
pub(super) fn listen(perform: fn(Job, Option<Uint8Array>) -> Result<Reply, String>) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        send(&Reply::Started, None);
        let outcome = read_message(&event.data())
            .ok_or_else(misunderstood)
            .and_then(|(job, attached)| perform(job, attached));
        send(&outcome.unwrap_or_else(Reply::Failed), None);
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn send(reply: &Reply, attached: Option<&Uint8Array>) {
    scope().post_message(&write_message(reply, attached)).ok();
}

pub(super) fn misunderstood() -> String {
    "The page and its worker are of different versions. Reload the page".to_owned()
}

/// In seconds.
pub(super) fn now() -> f64 {
    scope().performance().map_or_else(Date::now, |clock| clock.now()) / 1000.0
}
