//! Hands each action to its reducer, and brings the others up to date with what it did.

use super::editing::{EditAction, Editor};
use super::files::{FileAction, Files};
use super::message::{Message, Tone};
use super::playback::{PlayAction, Player};
use super::pointing::{PointAction, Pointer};
use super::solving::{SolveAction, Solver};
use crate::document::edit::Edit;
use crate::document::{Cursor, Document, Stage};
use crate::film::MOST_BY_HAND;
use crate::film::{Film, Lineup, Look, Rung, Shot, Subject};
use std::rc::Rc;

#[derive(Clone)]
pub enum Action {
    Edit(EditAction),
    Play(PlayAction),
    Solve(SolveAction),
    File(FileAction),
    Point(PointAction),
    Say(Option<Message>),
}

/// Cloning is cheap, and a part that an action leaves alone keeps its identity.
#[derive(Clone)]
pub struct State {
    pub editor: Rc<Editor>,
    pub player: Player,
    pub solver: Rc<Solver>,
    pub files: Rc<Files>,
    pub pointer: Pointer,
    pub message: Option<Message>,
    /// The user's own order, which needs no solver.
    pub trial: Rc<Lineup>,
    /// While an edit is being solved, this is still of the version before it.
    pub film: Option<Rc<Film>>,
}

impl State {
    pub fn new(document: Document, cursor: Cursor) -> Self {
        let mut solver = Solver::default();
        solver.want(&document);
        Self {
            trial: Rc::new(Lineup::trial(&document)),
            editor: Rc::new(Editor::new(document)),
            player: Player::new(cursor),
            solver: Rc::new(solver),
            files: Rc::default(),
            pointer: Pointer::default(),
            message: None,
            film: None,
        }
    }

    pub fn document(&self) -> &Rc<Document> {
        self.editor.document()
    }

    /// Whether every figure is final, and no file is about to replace them.
    pub fn is_solved(&self) -> bool {
        self.solver.is_solved() && self.files.upload.is_none()
    }

    /// Whether the pictures of this stage are final. Those of x and z are before the draws and local search are done.
    pub fn has_final_pictures(&self) -> bool {
        let needs_only_x = self.player.cursor.stage <= Stage::Z && self.pointer.shown.is_none();
        self.is_solved() || (needs_only_x && self.solver.has_only_first_draw() && self.files.upload.is_none())
    }

    /// [`own_film`](Self::own_film), once it has its sample, its expectation and its best order.
    pub fn finished_film(&self) -> Option<&Film> {
        self.own_film().filter(|_| self.solver.solution.as_ref().is_some_and(|solution| solution.is_final))
    }

    /// The film, if it is of the hypergraph that is open.
    pub fn own_film(&self) -> Option<&Film> {
        self.film.as_deref().filter(|film| Rc::ptr_eq(&film.solved.graph, &self.document().graph))
    }

    /// The value of `<body data-status>`.
    pub fn status(&self) -> &'static str {
        let has_error = self.document().draft().is_some()
            || self.solver.refusal.is_some()
            || self.message.as_ref().is_some_and(|message| message.tone == Tone::Error);
        if has_error && self.files.upload.is_none() {
            return "error";
        }
        if self.is_solved() { "ready" } else { "solving" }
    }

    /// The step that the animation is at, or is moving to.
    pub fn step(&self) -> usize {
        self.film.as_ref().map_or(0, |film| film.index(self.player.cursor))
    }

    /// Whether the LP's figure means something yet. Whoever opens a file wants it at once.
    pub fn has_seen_lp(&self) -> bool {
        let is_own_data =
            self.files.source_of(self.document()).is_some() || self.document().graph.n() > MOST_BY_HAND;
        let paid =
            |film: &Film| film.moment(self.step() as f64).time_in(Stage::X) >= film.solved.horizon as f64;
        let is_past = self.player.cursor.stage >= Stage::X && self.film.as_deref().is_some_and(paid);
        is_own_data || is_past || self.has_seen_sigma()
    }

    /// Back in stage 1, σ stays on the ladder, to be beaten.
    pub fn has_seen_sigma(&self) -> bool {
        let paid = |film: &Film| {
            film.moment(self.step() as f64).time_in(Stage::Sigma) >= film.sigma.curve.len() as f64
        };
        match self.player.cursor.stage {
            Stage::Instance => self.player.has_finished,
            Stage::Sigma => self.film.as_deref().is_some_and(paid),
            _ => false,
        }
    }

    pub fn lineup(&self, rung: Rung) -> Option<&Rc<Lineup>> {
        if rung == Rung::Yours { Some(&self.trial) } else { self.own_film()?.lineup(rung) }
    }

    /// What the pictures show at `position`. `None` while that waits for the first result.
    pub fn shot(&self, position: f64) -> Option<Shot<'_>> {
        if let Some(lineup) = self.pointer.shown.and_then(|rung| self.lineup(rung)) {
            return Some(Shot::Order(lineup));
        }
        let is_trying = self.player.cursor.stage == Stage::Instance;
        match self.film.as_deref() {
            Some(film) if self.solver.is_solved() || !is_trying => {
                Some(Shot::Film(film, film.moment(position)))
            }
            _ => is_trying.then_some(Shot::Order(&self.trial)),
        }
    }

    /// How the open hypergraph looks at `position`.
    pub fn look(&self, position: f64) -> Look<'_> {
        let graph = &self.document().graph;
        match self.shot(position).filter(|shot| Rc::ptr_eq(shot.graph(), graph)) {
            Some(shot) => Look::of(shot, self.pointer.subject()),
            None => Look::still(graph, self.pointer.subject()),
        }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(action) => self.edit(action),
            Action::Play(action) => self.play(action),
            Action::Solve(action) => self.solve(|solver| solver.apply(action)),
            Action::File(action) => self.file(action),
            Action::Point(action) => {
                if matches!(action, PointAction::Show(Some(_))) {
                    self.player.is_playing = false;
                }
                self.pointer.apply(action);
            }
            Action::Say(message) => self.message = message,
        }
    }

    /// A message goes when the user moves on, unless work is at stake.
    fn hush(&mut self) {
        self.message.take_if(|message| message.tone != Tone::Unsaved);
    }

    fn play(&mut self, action: PlayAction) {
        let is_setting = matches!(action, PlayAction::Speed(_) | PlayAction::Predict(_));
        let is_automatic = matches!(action, PlayAction::Forward) && self.player.is_playing;
        if !is_setting && !is_automatic {
            self.hush();
            self.pointer.shown = None;
        }
        self.player.apply(action, self.film.as_deref());
        self.player.has_finished |= self.has_seen_sigma();
        self.player.is_playing &= self.solver.refusal.is_none();
    }

    fn file(&mut self, action: FileAction) {
        if matches!(action, FileAction::Begin(_)) {
            self.hush();
        }
        let open = self.document().id;
        match Rc::make_mut(&mut self.files).apply(action, open) {
            Some(Ok(document)) => self.edit(EditAction::Open(Rc::new(document))),
            Some(Err(message)) => self.message = Some(message),
            None => {}
        }
    }

    fn edit(&mut self, action: EditAction) {
        let before = self.document().clone();
        let opens = matches!(action, EditAction::Open(_));
        let adds_edge = matches!(action, EditAction::Edit(Edit::AddEdge(_)));
        if !matches!(action, EditAction::EndGesture) {
            self.hush();
        }
        if let Some(message) = Rc::make_mut(&mut self.editor).apply(action) {
            self.message = Some(message);
        }
        let after = self.document().clone();
        if opens || after.id != before.id {
            Rc::make_mut(&mut self.files).move_on();
            self.pointer = Pointer::default();
            self.player.is_playing = false;
            self.player.has_finished = false;
            self.message = None;
        }
        if Rc::ptr_eq(&after, &before) {
            return;
        }
        // Indices mean something else once a vertex or an edge is gone.
        if after.graph.n() < before.graph.n() || after.graph.edges().len() < before.graph.edges().len() {
            self.pointer.hovered = None;
            self.pointer.apply(PointAction::Clear);
        }
        if adds_edge {
            // Selected, its k and weight are at hand.
            self.pointer.apply(PointAction::Pin(Subject::Edge(after.graph.edges().len() - 1)));
        }
        let has_same_trial = after.trial == before.trial
            && Rc::ptr_eq(&after.graph, &before.graph)
            && after.settings.p == before.settings.p;
        if !has_same_trial {
            self.trial = Rc::new(Lineup::trial(&after));
        }
        self.solve(|solver| solver.want(&after));
    }

    fn solve(&mut self, change: impl FnOnce(&mut Solver)) {
        change(Rc::make_mut(&mut self.solver));
        self.player.is_playing &= self.solver.refusal.is_none();
        let Some(solution) = &self.solver.solution else {
            self.film = None;
            return;
        };
        let document = self.editor.document();
        let is_current =
            |film: &Rc<Film>| Rc::ptr_eq(&film.solved, &solution.solved) && film.follows(document);
        if Rc::ptr_eq(&solution.solved.graph, &document.graph) && !self.film.as_ref().is_some_and(is_current)
        {
            self.film = Some(Rc::new(Film::new(solution.solved.clone(), document)));
            self.player.question = None;
        }
    }
}

macro_rules! wraps {
    ($($variant:ident($inner:ty)),*) => {$(
        impl From<$inner> for Action {
            fn from(action: $inner) -> Self {
                Self::$variant(action)
            }
        }
    )*};
}

wraps!(Edit(EditAction), Play(PlayAction), Solve(SolveAction), File(FileAction), Point(PointAction));

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(EditAction::Edit(edit))
    }
}
