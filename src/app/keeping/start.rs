//! What is open when the page starts.

use super::address::{linked, read_address};
use super::storage::{self, Entry};
use crate::app::state::{Message, State, adopted};
use crate::document::Cursor;
use crate::document::examples::Example;

/// The state to begin with: the link's, else the last saved work, else the worked example.
pub fn first_state() -> State {
    let link = read_address();
    let mut message = None;
    match link.as_ref().map_err(String::clone).and_then(|link| Ok((linked(link)?, link.cursor))) {
        Ok((Some(document), cursor)) => return State::new(document, cursor),
        Ok((None, _)) => {}
        Err(text) => message = Some(Message { text, is_error: true }),
    }
    let cursor =
        link.as_ref().ok().filter(|_| message.is_none()).map_or(Cursor::default(), |link| link.cursor);
    let entries = if link.is_ok_and(|link| link.embed.is_some()) { Vec::new() } else { storage::entries() };
    let latest = entries.first().map(Entry::open);
    if matches!(latest, Some(None)) || entries.iter().any(|entry| entry.json().is_none()) {
        let text = "Some saved work could not be read. It is kept as it is: see Saved.".to_owned();
        message = message.or(Some(Message { text, is_error: false }));
    }
    let document = latest.flatten().or_else(|| entries.iter().find_map(Entry::open));
    let mut state = State::new(document.unwrap_or_else(|| adopted(Example::Worked.document())), cursor);
    state.message = message;
    state
}
