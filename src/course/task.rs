//! What a chapter and an exercise both are: words, a question, and a picture that then shows the answer.

use super::analysis::{self, Bench, Knob, Step};
use crate::document::Cursor;
use crate::film::Subject;
use crate::film::question::{Answer, Question, Slip};
use crate::prose::{Prose, Sections};

pub struct Task {
    pub text: Sections,
    pub question: Question,
    pub exhibit: Exhibit,
}

pub enum Exhibit {
    Film(Clip),
    Proof(Box<Demonstration>),
}

/// A part of the Lab's animation.
#[derive(Clone, Default)]
pub struct Clip {
    /// The picture beside the question.
    pub before: Cursor,
    /// The solution plays from the first of these to the second.
    pub plays: [Cursor; 2],
    pub subject: Option<Subject>,
    /// The order that the solution tries.
    pub order: Option<Vec<usize>>,
    pub has_hypergraph: bool,
}

/// The picture of a proof step, beside the question and beside the solution.
#[derive(Clone)]
pub struct Demonstration {
    pub step: &'static Step,
    pub before: Bench,
    pub after: Bench,
    /// Those of the step's controls that the words have introduced.
    pub knobs: &'static [Knob],
}

impl Task {
    pub fn new(text: Sections, answer: Answer, slips: &[Slip], exhibit: Exhibit) -> Self {
        Self { question: Question::from_text(&text, answer, slips), text, exhibit }
    }

    pub fn number(text: Sections, answer: f64, slips: &[Slip], exhibit: impl Into<Exhibit>) -> Option<Self> {
        Some(Self::new(text, Answer::Number(answer), slips, exhibit.into()))
    }

    pub fn section(&self, name: &str) -> Prose {
        self.text.get(name).cloned().unwrap_or_default()
    }
}

impl Clip {
    pub fn new(before: Cursor, after: Cursor) -> Self {
        Self { before, plays: [before, after], ..Self::default() }
    }

    pub fn lighting(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }

    pub fn with_hypergraph(self) -> Self {
        Self { has_hypergraph: true, ..self }
    }
}

impl Demonstration {
    /// The step with this key, as Analysis opens it.
    pub fn of(key: &str, knobs: &'static [Knob]) -> Option<Self> {
        let step = analysis::find(key)?;
        Some(Self::on(step, step.bench(None, None), knobs))
    }

    pub fn on(step: &'static Step, bench: Bench, knobs: &'static [Knob]) -> Self {
        Self { step, before: Bench { is_asking: true, ..bench.clone() }, after: bench, knobs }
    }

    /// Sets a knob from the start.
    pub fn with(mut self, knob: Knob, value: f64) -> Self {
        self.before.put(knob, value);
        self.then(knob, value)
    }

    /// Turns a knob with the solution.
    pub fn then(mut self, knob: Knob, value: f64) -> Self {
        self.after.put(knob, value);
        self
    }
}

impl From<Clip> for Exhibit {
    fn from(clip: Clip) -> Self {
        Self::Film(clip)
    }
}

impl From<Demonstration> for Exhibit {
    fn from(demonstration: Demonstration) -> Self {
        Self::Proof(Box::new(demonstration))
    }
}
