//! Keeps the address and the browser's storage current, and restores from them.

pub mod storage;

use super::browser::{document, fresh_id, window};
use super::state::{Action, Lab, Message, Same, State, adopted};
use crate::drawing::graph::layout::placed;
use crate::story::examples::Example;
use crate::story::link::{Link, Panels, Route, pack, unpack};
use crate::story::{Cursor, Document, stored};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use storage::Entry;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::StorageEvent;
use yew::prelude::*;

/// Milliseconds of quiet before a change is written.
const DELAY: u32 = 120;
/// Every unedited example shares this entry, so that examples do not pile up among saved work.
const EXAMPLE_ENTRY: u64 = 0;

pub fn read_address() -> Result<Link, String> {
    Link::read(&window().location().hash().unwrap_or_default())
}

/// What the link holds. A document that is already saved is recognised, as it is after a reload.
fn linked(link: &Link) -> Result<Option<Document>, String> {
    if let Some(id) = link.saved {
        let absent = || {
            "This link points to an instance that is saved in another browser. Ask for it as a file."
                .to_owned()
        };
        return storage::entries()
            .into_iter()
            .find(|entry| entry.id == id)
            .and_then(|entry| entry.open())
            .map(Some)
            .ok_or_else(absent);
    }
    let Some(document) = link.packed.as_deref().map(unpack).transpose()? else { return Ok(None) };
    let json = stored::write(&document);
    let known = link
        .embed
        .is_none()
        .then(|| storage::entries().into_iter().find(|entry| entry.json() == Some(&json)))
        .flatten();
    Ok(Some(Document {
        id: known.map(|entry| entry.id).filter(|&id| id != EXAMPLE_ENTRY).unwrap_or_else(fresh_id),
        ..placed(document)
    }))
}

/// The state to begin with: the link's, else the last saved work, else the worked example.
pub fn first_state() -> State {
    let link = read_address();
    let mut message = None;
    match link.as_ref().map_err(String::clone).and_then(|link| Ok((linked(link)?, link.cursor))) {
        Ok((Some(document), cursor)) => return State::new(document, cursor),
        Ok((None, _)) => {}
        Err(text) => message = Some(Message { text, is_error: true }),
    }
    let entries = if link.is_ok_and(|link| link.embed.is_some()) { Vec::new() } else { storage::entries() };
    let latest = entries.first().map(Entry::open);
    if matches!(latest, Some(None)) || entries.iter().any(|entry| entry.json().is_none()) {
        let text = "Some saved work could not be read. It is kept as it is: see Saved.".to_owned();
        message = message.or(Some(Message { text, is_error: false }));
    }
    let document = latest.flatten().or_else(|| entries.iter().find_map(Entry::open));
    let mut state =
        State::new(document.unwrap_or_else(|| adopted(Example::Worked.document())), Cursor::default());
    state.message = message;
    state
}

/// What this tab has saved.
#[derive(Default)]
struct Ledger {
    /// The document that needs no saving: the one last saved, or one that was opened and is not changed yet.
    settled: Option<Rc<Document>>,
    /// For each document id, the entry that it goes to and the text last seen there.
    entries: Vec<(u64, u64, Option<String>)>,
    has_warned: bool,
}

impl Ledger {
    /// Notes what is stored for a document as it is opened, to tell later whether another tab has written there.
    fn track(&mut self, id: u64) -> usize {
        self.entries.iter().position(|known| known.0 == id).unwrap_or_else(|| {
            self.entries.drain(..self.entries.len().saturating_sub(3));
            self.entries.push((id, id, storage::read_entry(id)));
            self.entries.len() - 1
        })
    }

    /// The entry that now holds `document`.
    fn save(&mut self, document: &Rc<Document>) -> Result<u64, String> {
        self.settled = Some(document.clone());
        if Example::titled(&document.title).is_some_and(|example| example.document().graph == document.graph)
            && storage::read_entry(EXAMPLE_ENTRY)
                .is_none_or(|text| Entry::new(EXAMPLE_ENTRY, text).open().is_some())
        {
            return storage::write_entry(EXAMPLE_ENTRY, document).map(|_| EXAMPLE_ENTRY);
        }
        let index = self.track(document.id);
        let (_, entry, seen) = &mut self.entries[index];
        // What another tab wrote stays, and this tab goes on in a copy.
        if storage::read_entry(*entry).is_some_and(|text| Some(text) != *seen) {
            *entry = fresh_id();
        }
        *seen = Some(storage::write_entry(*entry, document)?);
        Ok(*entry)
    }

    fn entry_of(&self, id: u64) -> u64 {
        self.entries.iter().find(|known| known.0 == id).map_or(id, |known| known.1)
    }
}

/// The route, which follows the address.
#[hook]
pub fn use_keeping(lab: &Lab, embed: Option<Panels>) -> Route {
    let route = use_state(|| read_address().map(|link| link.route).unwrap_or_default());
    let has_link =
        *use_memo((), |()| read_address().is_ok_and(|link| link.packed.is_some() && linked(&link).is_ok()));
    let ledger =
        use_mut_ref(|| Ledger { settled: has_link.then(|| lab.document().clone()), ..Ledger::default() });
    let latest = use_mut_ref(|| (lab.clone(), (*route).clone()));
    latest.replace((lab.clone(), (*route).clone()));

    let flush = {
        let (latest, ledger) = (latest.clone(), ledger.clone());
        Rc::new(move || {
            let (lab, route) = latest.borrow().clone();
            write_all(&lab, route, embed, &ledger);
        })
    };
    {
        let (flush, ledger) = (flush.clone(), ledger.clone());
        use_effect_with(
            (Same(lab.document().clone()), lab.cursor, (*route).clone()),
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

fn write_all(lab: &Lab, route: Route, embed: Option<Panels>, ledger: &RefCell<Ledger>) {
    let document = lab.document();
    let is_settled = ledger
        .borrow()
        .settled
        .as_ref()
        .is_some_and(|settled| Rc::ptr_eq(settled, document) || settled == document);
    let saved = (embed.is_none() && !is_settled).then(|| ledger.borrow_mut().save(document));
    match &saved {
        Some(Err(cause)) if !std::mem::replace(&mut ledger.borrow_mut().has_warned, true) => lab.tell(cause),
        Some(Ok(_)) => ledger.borrow_mut().has_warned = false,
        _ => {}
    }
    let mut link = Link { route, cursor: lab.cursor, embed, ..Link::default() };
    if matches!(link.route, Route::Lab | Route::Analysis(_)) {
        link.packed = pack(document);
        let entry = if Example::titled(&document.title).is_some() {
            EXAMPLE_ENTRY
        } else {
            ledger.borrow().entry_of(document.id)
        };
        link.saved = (link.packed.is_none() && !ledger.borrow().has_warned).then_some(entry);
    }
    window()
        .history()
        .and_then(|history| {
            history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{}", link.write())))
        })
        .ok();
}
