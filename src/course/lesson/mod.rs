//! The guided lesson. A chapter sets up the Lab's own views, asks for something, and reacts to what it sees.

mod algorithm;
mod problem;
mod results;

use crate::document::examples::Example;
use crate::document::{Cursor, Document, Stage};
use crate::film::question::Question;
use crate::film::{Film, Subject};

/// Their numbers come from the film or from `theory`.
pub const CHAPTERS: [Chapter; 11] = [
    problem::ORDER,
    problem::GREEDY,
    problem::FRACTIONS,
    problem::PLAIN,
    algorithm::SPREAD,
    algorithm::ALPHA,
    algorithm::TIES,
    algorithm::EXPECTATION,
    results::KNAPSACK,
    results::GRAPHS,
    results::OPEN,
];

/// The control that a chapter's task needs, beside the pictures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Control {
    None,
    Kernel,
    Beta,
    NewAlpha,
    KnapsackCover,
}

/// What the reader has done in a chapter.
pub struct Seen<'a> {
    pub film: &'a Film,
    pub cursor: Cursor,
    pub pinned: Option<Subject>,
    /// The cost of σ in each draw so far.
    pub draws: &'a [f64],
    /// Whether the chapter's question has been answered rightly.
    pub is_answered: bool,
}

pub struct Reaction {
    pub is_done: bool,
    pub text: String,
}

pub struct Chapter {
    /// Its name in links and in saved progress.
    pub key: &'static str,
    pub title: &'static str,
    pub example: Example,
    pub prepare: fn(&mut Document),
    pub cursor: Cursor,
    pub control: Control,
    pub text: fn(&Film) -> Vec<String>,
    pub task: &'static str,
    pub question: Option<fn(&Film) -> Question>,
    pub react: fn(&Seen) -> Reaction,
}

impl Chapter {
    pub fn document(&self) -> Document {
        let mut document = self.example.document().with_seed(7);
        (self.prepare)(&mut document);
        document
    }
}

/// What a chapter has unless it says otherwise.
const BLANK: Chapter = Chapter {
    key: "",
    title: "",
    example: Example::Fano,
    prepare: |_| {},
    cursor: Cursor::end_of(Stage::Instance),
    control: Control::None,
    text: |_| Vec::new(),
    task: "",
    question: None,
    react: |seen| reaction(seen.is_answered, String::new(), String::new()),
};

fn reaction(is_done: bool, done: String, waiting: String) -> Reaction {
    Reaction { is_done, text: if is_done { done } else { waiting } }
}

/// The expected cost against the LP.
fn ratio(film: &Film) -> String {
    format!("{:.2}", film.run().expected_cost() / film.run().fractional_cost())
}
