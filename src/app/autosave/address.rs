//! The page's address, and the document that it stands for.

use crate::app::browser::{fresh_id, window};
use crate::app::storage::Local;
use crate::document::link::{Link, unpack};
use crate::document::{Document, stored};
use crate::drawing::graph::layout::placed;
use crate::state::saving::{EXAMPLE_ENTRY, Entry, Storage, entries};
use wasm_bindgen::JsValue;

/// What the page attaches to a place in the browser's history. The address there is a snapshot; this
/// names the instance, so that Back can open it as it is now.
#[derive(Clone, Copy, PartialEq)]
pub struct Bookmark {
    pub entry: u64,
    /// Milliseconds since 1970.
    written_at: u64,
}

/// The address as the page last read or wrote it. The browser tells of a navigation only some time after it.
#[derive(PartialEq)]
pub struct Address {
    fragment: String,
    pub bookmark: Option<Bookmark>,
}

impl Address {
    pub fn current() -> Self {
        Self { fragment: window().location().hash().unwrap_or_default(), bookmark: current_bookmark() }
    }

    pub fn link(&self) -> Result<Link, String> {
        Link::read(&self.fragment)
    }

    /// Whether the user has navigated since the last call.
    pub fn catch_up(&mut self) -> bool {
        std::mem::replace(self, Self::current()) != *self
    }

    /// With `is_new_place`, Back returns to the address before. A navigation that waits is left alone.
    pub fn write(&mut self, link: &Link, entry: u64, is_new_place: bool) {
        let Ok(history) = window().history() else { return };
        if *self != Self::current() {
            return;
        }
        let state = JsValue::from(format!("{entry} {}", Local.now()));
        let address = format!("#{}", link.write());
        if is_new_place {
            history.push_state_with_url(&state, "", Some(&address)).ok();
        } else {
            history.replace_state_with_url(&state, "", Some(&address)).ok();
        }
        *self = Self::current();
    }

    /// The document that the address holds, or the version of it that was saved since.
    pub fn document(&self, link: &Link) -> Result<Option<Document>, String> {
        let saved_since = self.bookmark.and_then(|bookmark| {
            Entry::read(&Local, bookmark.entry)
                .filter(|entry| entry.saved_at >= bookmark.written_at)?
                .open(&Local)
        });
        if saved_since.is_some() {
            return Ok(saved_since);
        }
        if let Some(id) = link.saved {
            let absent =
                "This link points to an instance that is saved in another browser. Ask for it as a file.";
            return Entry::read(&Local, id)
                .and_then(|entry| entry.open(&Local))
                .map(Some)
                .ok_or(absent.to_owned());
        }
        let Some(document) = link.packed.as_deref().map(unpack).transpose()? else { return Ok(None) };
        let known = match self.bookmark {
            Some(bookmark) => Some(bookmark.entry),
            None if link.embed.is_some() => None,
            None => entry_holding(&document),
        };
        Ok(Some(Document { id: known.unwrap_or_else(fresh_id), ..placed(document) }))
    }
}

fn current_bookmark() -> Option<Bookmark> {
    let state = window().history().ok()?.state().ok()?.as_string()?;
    let (entry, written_at) = state.split_once(' ')?;
    Some(Bookmark { entry: entry.parse().ok()?, written_at: written_at.parse().ok()? })
}

fn entry_holding(document: &Document) -> Option<u64> {
    let json = stored::write(document);
    let holds = |entry: &Entry| entry.id != EXAMPLE_ENTRY && entry.json() == Some(&json);
    entries(&Local).into_iter().find(holds).map(|entry| entry.id)
}
