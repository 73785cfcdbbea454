//! Decides which entry of the storage a document is saved to, so that no tab overwrites another's work.

use super::storage::{self, EXAMPLE_ENTRY, Entry};
use crate::app::browser::fresh_id;
use crate::document::Document;
use crate::document::examples::Example;
use std::rc::Rc;

/// What this tab has saved.
pub struct Ledger {
    /// The document that needs no saving: the one last saved, or one that was opened and is not changed yet.
    pub settled: Option<Rc<Document>>,
    /// For each document id, the entry that it goes to and the text last seen there.
    entries: Vec<(u64, u64, Option<String>)>,
    has_warned: bool,
}

impl Ledger {
    pub fn new(settled: Option<Rc<Document>>) -> Self {
        Self { settled, entries: Vec::new(), has_warned: false }
    }

    /// Notes what is stored for a document as it is opened, to tell later whether another tab has written there.
    pub fn track(&mut self, id: u64) -> usize {
        self.entries.iter().position(|known| known.0 == id).unwrap_or_else(|| {
            self.entries.drain(..self.entries.len().saturating_sub(3));
            self.entries.push((id, id, storage::read_entry(id)));
            self.entries.len() - 1
        })
    }

    /// Saves `document` if it needs that. Returns a warning when saving begins to fail.
    pub fn keep(&mut self, document: &Rc<Document>) -> Option<String> {
        let before = self.settled.replace(document.clone());
        let is_blank = document.graph.n() == 0 && storage::read_entry(self.entry_of(document.id)).is_none();
        if is_blank || before.is_some_and(|before| Rc::ptr_eq(&before, document) || before == *document) {
            return None;
        }
        let failure = self.save(document).err();
        let has_warned = std::mem::replace(&mut self.has_warned, failure.is_some());
        failure.filter(|_| !has_warned)
    }

    fn save(&mut self, document: &Document) -> Result<(), String> {
        if Example::titled(&document.title).is_some_and(|example| example.document().graph == document.graph)
            && storage::read_entry(EXAMPLE_ENTRY)
                .is_none_or(|text| Entry::new(EXAMPLE_ENTRY, text).open().is_some())
        {
            return storage::write_entry(EXAMPLE_ENTRY, document).map(drop);
        }
        let index = self.track(document.id);
        let (_, entry, seen) = &mut self.entries[index];
        // What another tab wrote stays, and this tab goes on in a copy.
        if storage::read_entry(*entry).is_some_and(|text| Some(text) != *seen) {
            *entry = fresh_id();
        }
        *seen = Some(storage::write_entry(*entry, document)?);
        Ok(())
    }

    /// The entry that holds `document`, unless saving fails.
    pub fn holder_of(&self, document: &Document) -> Option<u64> {
        let is_example = Example::titled(&document.title).is_some();
        (!self.has_warned).then(|| if is_example { EXAMPLE_ENTRY } else { self.entry_of(document.id) })
    }

    pub fn entry_of(&self, id: u64) -> u64 {
        self.entries.iter().find(|known| known.0 == id).map_or(id, |known| known.1)
    }
}
