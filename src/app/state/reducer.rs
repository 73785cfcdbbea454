//! What a Lab knows, and how each action changes it.

use super::Source;
use crate::document::edit::Edit;
use crate::document::examples::Example;
use crate::document::{Cursor, Document, History};
use crate::drawing::graph::layout::replaced;
use crate::film::question::Question;
use crate::film::{Film, Solved, Subject, predict};
use crate::formats::parse_text;
use crate::jobs::{Effort, Progress};
use crate::model::Hypergraph;
use crate::solve::Settings;
use js_sys::Uint8Array;
use std::rc::Rc;
use yew::Reducible;

#[derive(Clone, PartialEq)]
pub struct Message {
    pub text: String,
    pub is_error: bool,
}

/// A result, what it answers, and its groundwork for rounding again.
pub struct Solution {
    pub solved: Rc<Solved>,
    pub asked: Settings,
    pub groundwork: Uint8Array,
    pub effort: Effort,
}

/// A solve under way.
pub struct Pending {
    pub graph: Rc<Hypergraph>,
    pub reports: Vec<Progress>,
    pub groundwork: Uint8Array,
}

#[derive(Clone)]
pub enum Action {
    /// Changes that name the same gesture are one step of undo.
    Change(Rc<Document>, Option<&'static str>),
    Edit(Edit),
    Open(Rc<Document>, Option<Cursor>),
    EndGesture,
    Undo,
    Redo,
    Go(Cursor),
    Forward,
    Back,
    /// Holds the animation at a position, or lets it go.
    Scrub(Option<f64>),
    Play(bool),
    Speed(f64),
    Predict(bool),
    Point(Option<Subject>),
    Pin(Option<Subject>),
    Say(Option<Message>),
    /// The text box now holds this.
    Type(String),
    LeaveText,
    Reading,
    Source(Option<Rc<Source>>),
    Pending(Option<Rc<Pending>>),
    Solved(Rc<Solution>),
    /// Keeps the film, but no longer takes it for the answer.
    Unsettle,
    Unsolvable(Rc<Hypergraph>, Settings, String),
}

#[derive(Clone)]
pub struct State {
    /// Counts all changes, and those that do more than move the cursor or the pointer.
    pub revision: u64,
    pub still_revision: u64,
    pub history: Rc<History>,
    pub solution: Option<Rc<Solution>>,
    is_unsettled: bool,
    pub pending: Option<Rc<Pending>>,
    /// Why these settings cannot be solved on this hypergraph.
    refusal: Option<(Rc<Hypergraph>, Settings, String)>,
    /// It is of an older document while a solve is under way.
    pub film: Option<Rc<Film>>,
    pub cursor: Cursor,
    /// Counts the moves of the cursor, each of which starts a motion.
    pub moves: u32,
    pub held: Option<f64>,
    pub is_playing: bool,
    pub speed: f64,
    pub predicts: bool,
    /// What is asked about the next step.
    pub question: Option<Rc<Question>>,
    pointed: Option<Subject>,
    pub pinned: Option<Subject>,
    pub message: Option<Message>,
    /// An error in the text box, or its notices.
    pub text_remark: Option<Message>,
    /// Counts the changes after which the text box must be written anew.
    pub rewrites: u32,
    pub is_reading: bool,
    pub source: Option<Rc<Source>>,
}

impl State {
    pub fn new(document: Document, cursor: Cursor) -> Self {
        Self {
            revision: 0,
            still_revision: 0,
            history: Rc::new(History::new(document)),
            solution: None,
            is_unsettled: false,
            pending: None,
            refusal: None,
            film: None,
            cursor,
            moves: 0,
            held: None,
            is_playing: false,
            speed: 1.0,
            predicts: false,
            question: None,
            pointed: None,
            pinned: None,
            message: None,
            text_remark: None,
            rewrites: 0,
            is_reading: false,
            source: None,
        }
    }

    pub fn document(&self) -> &Rc<Document> {
        self.history.present()
    }

    /// What the worker is asked for. The page rolls the seed's draw itself, so a new seed needs no job.
    pub fn wanted(&self) -> Settings {
        Settings { seed: 0, ..self.document().settings.clone() }
    }

    pub fn is_solved(&self) -> bool {
        !self.is_unsettled
            && self
                .solution
                .as_ref()
                .is_some_and(|solution| self.wants(&solution.solved.graph, &solution.asked))
    }

    pub fn refusal(&self) -> Option<&str> {
        self.refusal
            .as_ref()
            .filter(|(graph, settings, _)| self.wants(graph, settings))
            .map(|refusal| refusal.2.as_str())
    }

    fn wants(&self, graph: &Rc<Hypergraph>, settings: &Settings) -> bool {
        Rc::ptr_eq(graph, &self.document().graph) && *settings == self.wanted()
    }

    pub fn has_text_error(&self) -> bool {
        self.text_remark.as_ref().is_some_and(|remark| remark.is_error)
    }

    pub fn status(&self) -> &'static str {
        let has_error = self.has_text_error()
            || self.refusal().is_some()
            || self.message.as_ref().is_some_and(|message| message.is_error);
        match (has_error, self.is_solved() && !self.is_reading) {
            (true, _) if !self.is_reading => "error",
            (false, true) => "ready",
            _ => "solving",
        }
    }

    pub fn subject(&self) -> Option<Subject> {
        self.pointed.or(self.pinned)
    }

    /// The step that the animation is at, or is moving to.
    pub fn step(&self) -> usize {
        self.film.as_ref().map_or(0, |film| film.index(self.cursor))
    }

    pub fn is_at_end(&self) -> bool {
        self.film.as_ref().is_none_or(|film| self.step() == film.last_step())
    }

    fn apply(&mut self, action: Action) {
        // A message covers the caption, so it goes when the user moves on.
        let is_by_hand =
            matches!(action, Action::Go(_) | Action::Back | Action::Scrub(_) | Action::Play(true));
        if is_by_hand || (matches!(action, Action::Forward) && !self.is_playing) {
            self.message = None;
        }
        match action {
            Action::Change(document, gesture) => self.change(Rc::unwrap_or_clone(document), gesture),
            Action::Edit(edit) => self.edit(edit),
            Action::Open(document, cursor) => {
                self.rewrite(|history| history.change(Rc::unwrap_or_clone(document), None));
                (self.pinned, self.is_playing, self.cursor) = (None, false, cursor.unwrap_or(self.cursor));
            }
            Action::EndGesture => Rc::make_mut(&mut self.history).end_gesture(),
            Action::Undo => self.rewrite(History::undo),
            Action::Redo => self.rewrite(History::redo),
            Action::Go(cursor) => self.go(cursor),
            Action::Forward => self.forward(),
            Action::Back => {
                self.is_playing = false;
                self.go_to_step(self.step().saturating_sub(usize::from(self.question.is_none())));
            }
            Action::Scrub(position) => {
                position.into_iter().for_each(|position| self.go_to_step(position.ceil() as usize));
                (self.held, self.is_playing) = (position, false);
            }
            Action::Play(true) if self.is_at_end() => {
                self.go(Cursor::default());
                self.is_playing = true;
            }
            Action::Play(is_playing) => {
                self.is_playing = is_playing;
                if is_playing {
                    self.forward();
                }
            }
            Action::Speed(speed) => self.speed = speed,
            Action::Predict(predicts) => (self.predicts, self.question) = (predicts, None),
            Action::Point(subject) => self.pointed = subject,
            Action::Pin(subject) => self.pinned = subject,
            Action::Say(message) => (self.message, self.is_reading) = (message, false),
            Action::Type(text) => self.typed(&text),
            Action::LeaveText => self.text_remark = None,
            Action::Reading => (self.is_reading, self.message) = (true, None),
            Action::Source(source) => (self.source, self.is_reading) = (source, false),
            Action::Pending(pending) => self.pending = pending,
            // An outdated job can finish just as an undo makes the old solution right again.
            Action::Solved(_) if self.is_solved() => {}
            Action::Solved(solution) => {
                (self.solution, self.pending, self.is_unsettled) = (Some(solution), None, false);
                self.develop();
            }
            Action::Unsettle => self.is_unsettled = true,
            Action::Unsolvable(graph, settings, cause) => {
                (self.refusal, self.pending) = (Some((graph, settings, cause)), None)
            }
        }
    }

    fn change(&mut self, mut document: Document, gesture: Option<&'static str>) {
        let (open, is_example) = (self.document(), Example::titled(&document.title).is_some());
        if is_example && (!Rc::ptr_eq(&document.graph, &open.graph) || document.positions != open.positions) {
            document.title += ", edited";
        }
        self.rewrite(|history| history.change(document, gesture));
    }

    fn typed(&mut self, text: &str) {
        let rewrites = self.rewrites;
        let (text, is_error) = match parse_text(text) {
            Ok(reading) => {
                if reading.hypergraph != *self.document().graph {
                    self.change(replaced(self.document(), reading.hypergraph), Some("typing"));
                }
                (reading.notices.join(" "), false)
            }
            Err(error) => (format!("{error}."), true),
        };
        (self.rewrites, self.message) = (rewrites, None);
        self.text_remark = (!text.is_empty()).then_some(Message { text, is_error });
    }

    fn edit(&mut self, edit: Edit) {
        let gesture = matches!(edit, Edit::MoveVertex(..)).then_some("move");
        let is_new_edge = matches!(edit, Edit::AddEdge(_));
        match self.document().edited(edit) {
            Ok((document, notice)) => {
                self.change(document, gesture);
                self.message = notice.map(|text| Message { text, is_error: false });
                // A new edge is selected, so that its k and weight are at hand.
                let newest = self.document().graph.edges().len().saturating_sub(1);
                self.pinned = if is_new_edge { Some(Subject::Edge(newest)) } else { self.pinned };
            }
            Err(text) => self.message = Some(Message { text, is_error: true }),
        }
    }

    fn rewrite(&mut self, change: impl FnOnce(&mut History)) {
        let before = self.document().clone();
        change(Rc::make_mut(&mut self.history));
        let after = self.document().clone();
        // Indices mean something else once a vertex or edge is gone.
        if after.graph.n() < before.graph.n()
            || after.graph.edges().len() < before.graph.edges().len()
            || after.id != before.id
        {
            (self.pinned, self.pointed) = (None, None);
        }
        if !Rc::ptr_eq(&after.graph, &before.graph) {
            (self.rewrites, self.text_remark) = (self.rewrites.wrapping_add(1), None);
        }
        self.message = None;
        self.source.take_if(|source| source.outcome.is_none() && after.id != before.id);
        if (after.settings.seed, &after.alphas, &after.trial)
            != (before.settings.seed, &before.alphas, &before.trial)
        {
            self.develop();
        }
    }

    fn develop(&mut self) {
        self.film = self
            .solution
            .as_ref()
            .map(|solution| Rc::new(Film::new(solution.solved.clone(), self.history.present())));
        self.question = None;
    }

    fn go(&mut self, cursor: Cursor) {
        (self.cursor, self.moves, self.question, self.held) =
            (cursor, self.moves.wrapping_add(1), None, None);
    }

    fn go_to_step(&mut self, step: usize) {
        self.go(self.film.as_ref().map_or(self.cursor, |film| film.cursor(step)));
    }

    fn forward(&mut self) {
        let Some(film) = self.film.as_ref().filter(|_| !self.is_at_end()) else {
            return self.is_playing = false;
        };
        let asks = self.predicts && self.question.is_none();
        self.question =
            asks.then(|| predict::question(film, film.steps[self.step() + 1]).map(Rc::new)).flatten();
        if self.question.is_none() {
            self.go_to_step(self.step() + 1);
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        if matches!(action, Action::Point(subject) if subject == self.pointed) {
            return self;
        }
        // Scrubbing within a step only moves the pictures, which get their position apart from the state.
        let is_within_step =
            matches!((&action, self.held), (Action::Scrub(Some(to)), Some(from)) if to.ceil() == from.ceil());
        let mut state = Rc::unwrap_or_clone(self);
        let only_moves = matches!(
            action,
            Action::Go(_) | Action::Forward | Action::Back | Action::Scrub(_) | Action::Point(_)
        );
        state.still_revision += u64::from(!only_moves);
        state.apply(action);
        state.revision += u64::from(!is_within_step);
        Rc::new(state)
    }
}
