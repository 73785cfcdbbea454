//! Keeps the address and the browser's storage current, and follows them when they change.

mod address;
mod ledger;
mod start;
pub mod storage;

pub use address::read_address;
pub use start::first_state;

use super::browser::{document, window};
use super::state::{Action, Lab, Same};
use crate::document::link::{Link, Panels, Route, pack};
use crate::document::stored;
use address::{Address, linked};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use ledger::Ledger;
use std::cell::RefCell;
use std::rc::Rc;
use storage::Entry;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;
use yew::prelude::*;

/// Milliseconds of quiet before a change is written.
const DELAY: u32 = 120;

/// The route, which follows the address.
#[hook]
pub fn use_keeping(lab: &Lab, embed: Option<Panels>) -> Route {
    let route = use_state(|| read_address().map(|link| link.route).unwrap_or_default());
    let has_link =
        *use_memo((), |()| read_address().is_ok_and(|link| link.packed.is_some() && linked(&link).is_ok()));
    let ledger = use_mut_ref(|| Ledger::new(has_link.then(|| lab.document().clone())));
    let address = use_mut_ref(Address::current);
    let latest = use_mut_ref(|| (lab.clone(), (*route).clone()));
    latest.replace((lab.clone(), (*route).clone()));

    let flush = {
        let (latest, ledger, address) = (latest.clone(), ledger.clone(), address.clone());
        Rc::new(move || {
            let (lab, route) = latest.borrow().clone();
            let link = save(&lab, route, embed, &ledger);
            address.borrow_mut().write(&link);
        })
    };
    // Writing the address is slow enough to drop a frame, so it waits until the animation rests.
    let resting_cursor = (!lab.is_playing && lab.held.is_none()).then_some(lab.cursor);
    {
        let (flush, ledger) = (flush.clone(), ledger.clone());
        use_effect_with(
            (Same(lab.document().clone()), resting_cursor, (*route).clone()),
            move |(document, ..)| {
                if embed.is_none() {
                    ledger.borrow_mut().track(document.id);
                }
                let timer = Timeout::new(DELAY, move || flush());
                move || drop(timer)
            },
        );
    }
    let set_route = route.setter();
    use_effect_with((), move |()| {
        let (on_storage, for_address) =
            (on_storage(latest.clone(), ledger.clone(), flush.clone()), flush.clone());
        let on_address = EventListener::new(&window(), "hashchange", move |_| {
            if !address.borrow_mut().catch_up() {
                return;
            }
            let lab = latest.borrow().0.clone();
            match read_address().and_then(|link| Ok((linked(&link)?, link))) {
                Ok((document, link)) => {
                    // Saving also writes the address, which must not fall back to the tab that was left.
                    latest.borrow_mut().1 = link.route.clone();
                    for_address();
                    if let Some(document) = document
                        .filter(|document| stored::write(document) != stored::write(lab.document()))
                        .map(Rc::new)
                    {
                        ledger.borrow_mut().settled = Some(document.clone());
                        lab.send(Action::Open(document, Some(link.cursor)));
                    } else if link.packed.is_some() {
                        lab.send(Action::Go(link.cursor));
                    }
                    set_route.set(link.route);
                }
                Err(cause) => lab.fail(cause),
            }
        });
        let on_hide = EventListener::new(&document(), "visibilitychange", move |_| flush());
        move || drop((on_address, on_hide, on_storage))
    });
    (*route).clone()
}

/// When another tab overwrites what this tab has open, this tab's version is saved as a copy.
fn on_storage(
    latest: Rc<RefCell<(Lab, Route)>>,
    ledger: Rc<RefCell<Ledger>>,
    flush: Rc<impl Fn() + 'static>,
) -> EventListener {
    EventListener::new(&window(), "storage", move |event| {
        let (event, document) = (event.unchecked_ref::<StorageEvent>(), latest.borrow().0.document().clone());
        let id = ledger.borrow().entry_of(document.id);
        let differs = |text: String| Entry::new(id, text).json() != Some(&stored::write(&document));
        if event.key() == Some(storage::entry_key(id)) && event.new_value().is_some_and(differs) {
            ledger.borrow_mut().settled = None;
            flush();
        }
    })
}

/// Returns the link to what it has saved.
fn save(lab: &Lab, route: Route, embed: Option<Panels>, ledger: &RefCell<Ledger>) -> Link {
    let document = lab.document();
    let warning = embed.is_none().then(|| ledger.borrow_mut().keep(document)).flatten();
    warning.into_iter().for_each(|warning| lab.tell(warning));
    let mut link = Link { route, cursor: lab.cursor, embed, ..Link::default() };
    if matches!(link.route, Route::Lab | Route::Analysis(_)) {
        link.packed = pack(document);
        link.saved = ledger.borrow().holder_of(document).filter(|_| link.packed.is_none());
    }
    link
}
