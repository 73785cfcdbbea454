//! Saved work. Each instance has a key of its own in the storage, so that damage to one costs no other.
//!
//! `minsum/instance/<id>` holds the time of saving, a blank, and the versioned JSON of `document::stored`.

use crate::document::{Document, stored};
use crate::drawing::graph::layout::placed;
use crate::model::sorting::Sorting;
use std::rc::Rc;

/// Every unedited example shares this entry, so that examples do not pile up among saved work.
pub const EXAMPLE_ENTRY: u64 = 0;
const INSTANCE: &str = "minsum/instance/";
/// Browsers hold 2.5 to 5 million characters for a site. Deleting other work will not make room for more.
const TOO_LARGE: usize = 2_500_000;
/// How many documents a tab remembers the stored text of.
const TRACKED: usize = 4;

/// The browser's storage, with its clock and dice.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), Refusal>;
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
    fn fresh_id(&self) -> u64;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Blocked,
    Full,
    TooLarge,
}

impl Refusal {
    pub fn explain(self, document: &Document) -> String {
        let cause = match self {
            Self::Blocked => "this browser blocks storage",
            Self::Full => "the browser's storage is full",
            Self::TooLarge => "it is too large for the browser's storage",
        };
        format!("“{}” ({}) is not saved: {cause}.", document.title, document.graph.size())
    }
}

pub struct Entry {
    pub id: u64,
    pub text: String,
    /// Milliseconds since 1970.
    pub saved_at: u64,
}

impl Entry {
    pub fn new(id: u64, text: String) -> Self {
        Self { id, saved_at: text.split_once(' ').and_then(|(time, _)| time.parse().ok()).unwrap_or(0), text }
    }

    pub fn read(storage: &dyn Storage, id: u64) -> Option<Self> {
        Some(Self::new(id, storage.get(&entry_key(id))?))
    }

    pub fn json(&self) -> Option<&str> {
        self.text.split_once(' ').filter(|_| self.saved_at > 0).map(|(_, json)| json)
    }

    /// `None` if it is damaged, or from a newer version.
    pub fn open(&self, storage: &dyn Storage) -> Option<Document> {
        let document = stored::read(self.json()?).ok()?;
        let id = if self.id == EXAMPLE_ENTRY { storage.fresh_id() } else { self.id };
        Some(Document { id, ..placed(document) })
    }
}

pub fn entry_key(id: u64) -> String {
    format!("{INSTANCE}{id}")
}

/// The latest first.
pub fn entries(storage: &dyn Storage) -> Vec<Entry> {
    let entry = |key: &String| Entry::read(storage, key.strip_prefix(INSTANCE)?.parse().ok()?);
    let mut entries: Vec<Entry> = storage.keys().iter().filter_map(entry).collect();
    entries.order_by_key(|entry| std::cmp::Reverse(entry.saved_at));
    entries
}

/// Returns the text that was written.
pub fn write_entry(storage: &dyn Storage, id: u64, document: &Document) -> Result<String, Refusal> {
    let text = format!("{} {}", storage.now(), stored::write(document));
    match storage.set(&entry_key(id), &text) {
        Ok(()) => Ok(text),
        Err(Refusal::Full) if text.len() > TOO_LARGE => Err(Refusal::TooLarge),
        Err(refusal) => Err(refusal),
    }
}

struct Tracked {
    document: u64,
    entry: u64,
    /// What the entry held when this tab last looked.
    seen: Option<String>,
}

/// Decides which entry a document is saved to, so that no tab overwrites another's work.
#[derive(Default)]
pub struct Saver {
    /// The document that needs no saving: the one last saved, or one that was opened and is not changed yet.
    pub settled: Option<Rc<Document>>,
    tracked: Vec<Tracked>,
    /// The document that the last attempt failed to save.
    unsaved: Option<u64>,
}

impl Saver {
    /// Notes what is stored for a document as it is opened, to tell later whether another tab has written there.
    pub fn track(&mut self, storage: &dyn Storage, id: u64) -> usize {
        self.tracked.iter().position(|known| known.document == id).unwrap_or_else(|| {
            self.tracked.drain(..(self.tracked.len() + 1).saturating_sub(TRACKED));
            self.tracked.push(Tracked { document: id, entry: id, seen: storage.get(&entry_key(id)) });
            self.tracked.len() - 1
        })
    }

    /// Saves `document` if it needs that. Of the failures to save one document, it returns only the first.
    pub fn keep(&mut self, storage: &dyn Storage, document: &Rc<Document>) -> Option<Refusal> {
        let before = self.settled.replace(document.clone());
        let is_settled = before.is_some_and(|before| Rc::ptr_eq(&before, document) || before == *document);
        if is_settled || (document.is_blank() && Entry::read(storage, self.entry_of(document.id)).is_none()) {
            return None;
        }
        let refusal = self.save(storage, document).err();
        let was_unsaved = self.unsaved == Some(document.id);
        self.unsaved = refusal.map(|_| document.id);
        refusal.filter(|_| !was_unsaved)
    }

    fn save(&mut self, storage: &dyn Storage, document: &Document) -> Result<(), Refusal> {
        if document.example.is_some()
            && Entry::read(storage, EXAMPLE_ENTRY).is_none_or(|entry| entry.open(storage).is_some())
        {
            return write_entry(storage, EXAMPLE_ENTRY, document).map(drop);
        }
        let index = self.track(storage, document.id);
        let tracked = &mut self.tracked[index];
        // What another tab wrote stays, and this tab goes on in a copy.
        if storage.get(&entry_key(tracked.entry)).is_some_and(|text| Some(text) != tracked.seen) {
            tracked.entry = storage.fresh_id();
        }
        tracked.seen = Some(write_entry(storage, tracked.entry, document)?);
        Ok(())
    }

    /// The entry that holds `document`, unless saving it failed.
    pub fn holder_of(&self, document: &Document) -> Option<u64> {
        let entry = if document.example.is_some() { EXAMPLE_ENTRY } else { self.entry_of(document.id) };
        (self.unsaved != Some(document.id)).then_some(entry)
    }

    pub fn entry_of(&self, id: u64) -> u64 {
        self.tracked.iter().find(|known| known.document == id).map_or(id, |known| known.entry)
    }

    pub fn document_of(&self, entry: u64) -> u64 {
        self.tracked.iter().find(|known| known.entry == entry).map_or(entry, |known| known.document)
    }
}
