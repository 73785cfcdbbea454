//! The browser's storage.
//!
//! Beside the entries of `state::saving`, `minsum/lesson` holds a version, the chapter last open and the
//! chapters done, between blanks. `minsum/unsaved` holds a version, a blank and a sentence on what was not kept.

use crate::app::browser::{fresh_id, window};
use crate::state::saving::{Refusal, Storage, entry_key};

const LESSON: &str = "minsum/lesson";
const LESSON_VERSION: &str = "1";
const UNSAVED: &str = "minsum/unsaved";
const UNSAVED_VERSION: &str = "1 ";

pub struct Local;

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

impl Storage for Local {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = storage() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        storage()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        storage().ok_or(Refusal::Blocked)?.set_item(key, value).map_err(|_| Refusal::Full)
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }

    fn fresh_id(&self) -> u64 {
        fresh_id()
    }
}

pub fn delete_entry(id: u64) {
    if let Some(storage) = storage() {
        storage.remove_item(&entry_key(id)).ok();
    }
}

/// The tab's own storage has a quota of its own, so a reload finds the note even when the other is full.
fn note_places() -> impl Iterator<Item = web_sys::Storage> {
    storage().into_iter().chain(window().session_storage().ok().flatten())
}

/// Leaves a sentence for the next start, or with `None` takes it back.
pub fn note_unsaved(sentence: Option<&str>) {
    for place in note_places() {
        match sentence {
            Some(sentence) => place.set_item(UNSAVED, &format!("{UNSAVED_VERSION}{sentence}")).ok(),
            None => place.remove_item(UNSAVED).ok(),
        };
    }
}

pub fn unsaved_note() -> Option<String> {
    let note = note_places().find_map(|place| place.get_item(UNSAVED).ok()?)?;
    note.strip_prefix(UNSAVED_VERSION).map(str::to_owned)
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
