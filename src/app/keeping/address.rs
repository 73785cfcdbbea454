//! The page's address, and the document that it stands for.

use super::storage::{self, EXAMPLE_ENTRY};
use crate::app::browser::{fresh_id, window};
use crate::drawing::graph::layout::placed;
use crate::story::link::{Link, unpack};
use crate::story::{Document, stored};
use wasm_bindgen::JsValue;

/// Replaces the address, so that Back is not filled with every step.
pub fn write_address(link: &Link) {
    let fragment = format!("#{}", link.write());
    window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&fragment)))
        .ok();
}

pub fn read_address() -> Result<Link, String> {
    Link::read(&window().location().hash().unwrap_or_default())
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
