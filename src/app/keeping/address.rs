//! The page's address, and the document that it stands for.

use super::storage::{self, EXAMPLE_ENTRY};
use crate::app::browser::{fresh_id, window};
use crate::document::link::{Link, unpack};
use crate::document::{Document, stored};
use crate::drawing::graph::layout::placed;
use wasm_bindgen::JsValue;

/// The fragment as the page last read or wrote it. The browser tells of a navigation only some time after it.
pub struct Address(String);

impl Address {
    pub fn current() -> Self {
        Self(fragment())
    }

    /// Whether the user has navigated since the last call.
    pub fn catch_up(&mut self) -> bool {
        std::mem::replace(&mut self.0, fragment()) != self.0
    }

    /// Replaces the address, so that Back is not filled with every step. A navigation that waits is left alone.
    pub fn write(&mut self, link: &Link) {
        if self.0 == fragment() {
            let new = format!("#{}", link.write());
            window()
                .history()
                .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&new)))
                .ok();
            self.0 = fragment();
        }
    }
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn read_address() -> Result<Link, String> {
    Link::read(&fragment())
}

/// What the link holds. A document that is already saved is recognised, as it is after a reload.
pub fn linked(link: &Link) -> Result<Option<Document>, String> {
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
