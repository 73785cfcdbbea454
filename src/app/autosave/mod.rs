//! Keeps the address and the browser's storage current, and follows them when they change.

mod address;
mod start;

pub use address::Address;
pub use start::first_state;

use super::browser::{document, window};
use super::storage::{Local, note_unsaved};
use super::store::{Lab, Same};
use crate::document::link::{Link, Panels, Route, pack};
use crate::document::{Document, stored};
use crate::state::saving::{Entry, Saver, entry_key};
use crate::state::{Action, EditAction, Message, PlayAction, Tone};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;
use yew::prelude::*;

/// Milliseconds of quiet before a change is written.
const DELAY: u32 = 120;

struct Autosave {
    lab: Lab,
    route: Route,
    embed: Option<Panels>,
    saver: Saver,
    address: Address,
    /// The document that the present place in the browser's history stands for.
    addressed: u64,
}

/// The route, which follows the address.
#[hook]
pub fn use_autosave(lab: &Lab, embed: Option<Panels>) -> Route {
    let redraw = use_force_update();
    let autosave = use_mut_ref(|| Autosave::new(lab, embed));
    let route = autosave.borrow().route.clone();
    // Writing the address is slow enough to drop a frame, so it waits until the animation rests.
    let resting_cursor = (!lab.player.is_playing && lab.player.held.is_none()).then_some(lab.player.cursor);
    let waiting = autosave.clone();
    use_effect_with((Same(lab.document().clone()), resting_cursor, route.clone()), move |(document, ..)| {
        if embed.is_none() {
            waiting.borrow_mut().saver.track(&Local, document.id);
        }
        let timer = Timeout::new(DELAY, move || waiting.borrow_mut().flush());
        move || drop(timer)
    });
    use_effect_with((), move |()| {
        let navigated = move |autosave: &mut Autosave, _: &Event| {
            autosave.follow_address();
            redraw.force_update();
        };
        let listeners = [
            listen(&autosave, &window(), "hashchange", navigated.clone()),
            listen(&autosave, &window(), "popstate", navigated),
            listen(&autosave, &window(), "storage", Autosave::follow_storage),
            listen(&autosave, &document(), "visibilitychange", |autosave, _| autosave.flush()),
        ];
        move || drop(listeners)
    });
    route
}

fn listen(
    autosave: &Rc<RefCell<Autosave>>,
    target: &web_sys::EventTarget,
    kind: &'static str,
    handle: impl Fn(&mut Autosave, &Event) + 'static,
) -> EventListener {
    let autosave = autosave.clone();
    EventListener::new(target, kind, move |event| handle(&mut autosave.borrow_mut(), event))
}

impl Autosave {
    fn new(lab: &Lab, embed: Option<Panels>) -> Self {
        let address = Address::current();
        let link = address.link().unwrap_or_default();
        let mut saver = Saver::default();
        // Someone's link is saved only once it is changed.
        if link.packed.is_some() && lab.message.is_none() {
            saver.settled = Some(lab.document().clone());
        }
        Self { lab: lab.clone(), route: link.route, embed, saver, address, addressed: lab.document().id }
    }

    fn flush(&mut self) {
        let lab = self.lab.newest();
        let document = lab.document();
        let is_another = self.addressed != document.id;
        // The last edits of an instance may still be waiting when the next one is opened.
        if let Some(left) = lab.editor.history.latest(self.addressed).filter(|_| is_another) {
            self.save(left);
        }
        self.save(document);
        let mut link = Link {
            route: self.route.clone(),
            cursor: lab.player.cursor,
            embed: self.embed,
            ..Link::default()
        };
        if matches!(link.route, Route::Lab | Route::Analysis(_)) {
            link.packed = pack(document);
            link.saved = self.saver.holder_of(document).filter(|_| link.packed.is_none());
        }
        // An instance that came with a new tab has its place in the history already.
        let is_new_place = is_another && self.embed.is_none() && self.address.bookmark.is_some();
        self.address.write(&link, self.saver.entry_of(document.id), is_new_place);
        self.addressed = document.id;
    }

    fn save(&mut self, document: &Rc<Document>) {
        if self.embed.is_some() {
            return;
        }
        if let Some(refusal) = self.saver.keep(&Local, document) {
            let text = refusal.explain(document);
            note_unsaved(Some(&text.replace(" is not saved", " was not saved")));
            self.lab.send(Action::Say(Some(Message { text, tone: Tone::Unsaved })));
        } else if self.saver.holder_of(document).is_some() {
            note_unsaved(None);
        }
    }

    fn follow_address(&mut self) {
        if !self.address.catch_up() {
            return;
        }
        let lab = self.lab.newest();
        self.save(lab.document());
        let found = self.address.link().and_then(|link| Ok((self.addressed_document(&lab, &link)?, link)));
        let (document, link) = match found {
            Ok(found) => found,
            Err(cause) => return lab.fail(cause),
        };
        if let Some(document) = document.filter(|document| !Rc::ptr_eq(document, lab.document())) {
            self.addressed = document.id;
            self.saver.settled = Some(document.clone());
            lab.send(EditAction::Open(document));
        }
        if link.packed.is_some() || link.saved.is_some() {
            lab.send(PlayAction::Go(link.cursor));
        }
        self.route = link.route;
        self.flush();
    }

    /// An instance that this tab has had open comes back as it was left, whatever the address holds.
    fn addressed_document(&self, lab: &Lab, link: &Link) -> Result<Option<Rc<Document>>, String> {
        let id = self.address.bookmark.map(|bookmark| self.saver.document_of(bookmark.entry));
        if let Some(latest) = id.and_then(|id| lab.editor.history.latest(id)) {
            return Ok(Some(latest.clone()));
        }
        let is_new = |document: &Document| stored::write(document) != stored::write(lab.document());
        Ok(self.address.document(link)?.filter(is_new).map(Rc::new))
    }

    /// When another tab overwrites what this tab has open, this tab's version is saved as a copy.
    fn follow_storage(&mut self, event: &Event) {
        let event = event.unchecked_ref::<StorageEvent>();
        let document = self.lab.newest().document().clone();
        let id = self.saver.entry_of(document.id);
        let differs = |text: String| Entry::new(id, text).json() != Some(&stored::write(&document));
        if event.key() == Some(entry_key(id)) && event.new_value().is_some_and(differs) {
            self.saver.settled = None;
            self.flush();
        }
    }
}
