//! Runs the solver once on made-up instances, so that the browser has optimised it before it is needed.

use super::client::Client;
use crate::jobs::Job;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Milliseconds after the first picture.
const DELAY: u32 = 300;

/// It has a worker of its own, so that it delays no solve.
#[hook]
pub fn use_warm_up(is_idle: bool) {
    let spare = use_mut_ref(|| None::<Client>);
    use_effect_with(is_idle, move |&is_idle| {
        let is_due = is_idle && spare.borrow().is_none();
        let start = move || spare.borrow_mut().insert(Client::default()).submit(Job::WarmUp, None, |_, _| {});
        let timer = is_due.then(|| Timeout::new(DELAY, start));
        move || drop(timer)
    });
}
