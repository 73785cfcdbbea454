//! What is open when the page starts.

use super::address::Address;
use crate::app::storage::{Local, note_unsaved, unsaved_note};
use crate::app::store::adopted;
use crate::document::examples::Example;
use crate::document::{Cursor, Document};
use crate::state::saving::entries;
use crate::state::{Message, State};

/// The state to begin with: the link's, else the last saved work, else the opening example.
pub fn first_state() -> State {
    let address = Address::current();
    let (link, damage) = match address.link().and_then(|link| Ok((address.document(&link)?, link))) {
        Ok((Some(document), link)) if link.saved.is_none() => return State::new(document, link.cursor),
        Ok(found) => (Some(found), None),
        Err(cause) => (None, Some(Message::error(cause))),
    };
    let is_embedded = address.link().is_ok_and(|link| link.embed.is_some());
    let cursor = link.as_ref().map_or(Cursor::default(), |(_, link)| link.cursor);
    let (saved, trouble) = if is_embedded { (None, None) } else { latest_saved() };
    let document = link.and_then(|(document, _)| document).or(saved);
    let mut state = State::new(document.unwrap_or_else(|| adopted(Example::Search.document())), cursor);
    state.message = damage.or(trouble.map(Message::note));
    state
}

/// The latest work that can be read, and what the user should know of the rest.
fn latest_saved() -> (Option<Document>, Option<String>) {
    let entries = entries(&Local);
    let found = entries.iter().enumerate().find_map(|(place, entry)| Some((place, entry.open(&Local)?)));
    let skipped = found.as_ref().map_or(entries.len(), |(place, _)| *place);
    let is_any_unreadable = skipped > 0 || entries.iter().any(|entry| entry.json().is_none());
    let unreadable = is_any_unreadable
        .then(|| "Some saved work could not be read. It is kept as it is: see Saved.".to_owned());
    let unsaved = unsaved_note()
        .map(|note| format!("{note} What you see is the last work that was. Open its file again."));
    note_unsaved(None);
    (found.map(|(_, document)| document), unsaved.or(unreadable))
}
