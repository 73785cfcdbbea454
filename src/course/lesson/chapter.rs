//! A chapter as data. Its words are in `www/course/lesson/`, in the file that has its key as its name.

use crate::course::task::Task;
use crate::document::Document;
use crate::film::Film;
use crate::prose::Prose;

/// Every chapter has this many sets of numbers, which take turns.
pub const ROUNDS: usize = 3;

pub struct Chapter {
    /// Its name in links and in saved progress.
    pub key: &'static str,
    pub title: fn() -> Prose,
    /// The instance to solve in a round.
    pub instance: fn(usize) -> Document,
    pub pose: fn(Option<&Film>, usize) -> Option<Task>,
}

impl Chapter {
    /// `round` counts how often the reader has asked for fresh numbers.
    pub fn document(&self, round: usize) -> Document {
        (self.instance)(round % ROUNDS)
    }

    /// `None` while it waits for the film of its document.
    pub fn task(&self, film: Option<&Film>, round: usize) -> Option<Task> {
        (self.pose)(film, round % ROUNDS)
    }
}

impl PartialEq for Chapter {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
