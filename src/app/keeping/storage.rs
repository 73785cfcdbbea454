//! The browser's storage. Each instance has a key of its own, so that damage to one costs no other.
//!
//! `minsum/instance/<id>` holds the time of saving, a blank, and the versioned JSON of `document::stored`.
//! `minsum/lesson` holds a version, the chapter last open, and the chapters done, between blanks.

use crate::app::browser::{fresh_id, window};
use crate::document::{Document, stored};
use crate::drawing::graph::layout::placed;
use web_sys::Storage;

/// Every unedited example shares this entry, so that examples do not pile up among saved work.
pub const EXAMPLE_ENTRY: u64 = 0;
const INSTANCE: &str = "minsum/instance/";
const LESSON: &str = "minsum/lesson";
const LESSON_VERSION: &str = "1";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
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

    pub fn json(&self) -> Option<&str> {
        self.text.split_once(' ').filter(|_| self.saved_at > 0).map(|(_, json)| json)
    }

    /// `None` if it is damaged, or from a newer version.
    pub fn open(&self) -> Option<Document> {
        let document = stored::read(self.json()?).ok()?;
        Some(Document { id: if self.id == EXAMPLE_ENTRY { fresh_id() } else { self.id }, ..placed(document) })
    }

    pub fn is_example(&self) -> bool {
        self.id == EXAMPLE_ENTRY && self.open().is_some()
    }
}

pub fn entry_key(id: u64) -> String {
    format!("{INSTANCE}{id}")
}

/// The latest first.
pub fn entries() -> Vec<Entry> {
    let Some(storage) = storage() else { return Vec::new() };
    let ids = (0..storage.length().unwrap_or(0))
        .filter_map(|index| storage.key(index).ok()??.strip_prefix(INSTANCE)?.parse().ok());
    let mut entries: Vec<Entry> = ids.filter_map(|id| Some(Entry::new(id, read_entry(id)?))).collect();
    entries.sort_by_key(|entry| std::cmp::Reverse(entry.saved_at));
    entries
}

pub fn read_entry(id: u64) -> Option<String> {
    storage()?.get_item(&entry_key(id)).ok()?
}

/// Returns the text that was written.
pub fn write_entry(id: u64, document: &Document) -> Result<String, String> {
    let storage = storage().ok_or(
        "This browser blocks storage, so your work is not being saved. Use Share or Export to keep it.",
    )?;
    let text = format!("{} {}", js_sys::Date::now() as u64, stored::write(document));
    let full =
        "The browser's storage is full, so this is not saved. Export it, or delete something under Saved.";
    storage.set_item(&entry_key(id), &text).map(|()| text).map_err(|_| full.to_owned())
}

pub fn delete_entry(id: u64) {
    storage().and_then(|storage| storage.remove_item(&entry_key(id)).ok());
}

#[derive(Clone, Default, PartialEq)]
pub struct LessonProgress {
    pub last: String,
    pub done: Vec<String>,
}

fn lesson_text() -> Option<String> {
    storage()?.get_item(LESSON).ok()?
}

/// `None` before the lesson has been opened or declined.
pub fn lesson_progress() -> Option<LessonProgress> {
    let text = lesson_text()?;
    let mut words = text.split(' ').map(str::to_owned);
    words.next().filter(|version| version == LESSON_VERSION)?;
    Some(LessonProgress { last: words.next()?, done: words.collect() })
}

/// Adds to what is stored, which another tab may have changed. What cannot be read is left alone.
pub fn note_lesson(last: &str, done: Option<&str>) {
    let Some(mut progress) =
        lesson_progress().or_else(|| lesson_text().is_none().then(LessonProgress::default))
    else {
        return;
    };
    progress
        .done
        .extend(done.filter(|key| !progress.done.iter().any(|known| known == key)).map(str::to_owned));
    let words: Vec<&str> =
        [LESSON_VERSION, last].into_iter().chain(progress.done.iter().map(String::as_str)).collect();
    storage().and_then(|storage| storage.set_item(LESSON, &words.join(" ")).ok());
}
