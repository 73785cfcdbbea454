//! Where the animation is, and whether it plays.

use crate::document::{Cursor, Stage};
use crate::film::question::Question;
use crate::film::{Film, predict};
use std::rc::Rc;

#[derive(Clone, Copy, Debug)]
pub enum PlayAction {
    Go(Cursor),
    /// Goes there without a glide.
    Cut(Cursor),
    /// Plays up to there, without stopping for the sentences to be read.
    PlayTo(Cursor),
    Forward,
    Back,
    /// Holds the animation at a position, or lets it go.
    Scrub(Option<f64>),
    /// Plays if it is paused, and pauses if it plays.
    Toggle,
    Pause,
    Speed(f64),
    Predict(bool),
}

#[derive(Clone)]
pub struct Player {
    pub cursor: Cursor,
    /// Counts the moves of the cursor, each of which starts a motion.
    pub moves: u32,
    pub held: Option<f64>,
    pub is_playing: bool,
    /// Where playing ends, if that is before the end.
    pub goal: Option<Cursor>,
    /// Whether the viewer has seen a final order of this instance.
    pub has_finished: bool,
    pub speed: f64,
    pub predicts: bool,
    /// What is asked about the next step.
    pub question: Option<Rc<Question>>,
}

impl Player {
    pub fn new(cursor: Cursor) -> Self {
        Self {
            cursor,
            moves: 0,
            held: None,
            is_playing: false,
            goal: None,
            has_finished: false,
            speed: 1.0,
            predicts: false,
            question: None,
        }
    }

    /// Without a film, as while the first solve runs, playing waits for one.
    pub fn apply(&mut self, action: PlayAction, film: Option<&Film>) {
        match (action, film) {
            (PlayAction::Go(cursor), _) => self.go(cursor),
            // A motion only starts when `moves` changes.
            (PlayAction::Cut(cursor), _) => self.cursor = cursor,
            (PlayAction::PlayTo(goal), _) => {
                self.goal = Some(goal);
                self.is_playing = true;
            }
            (PlayAction::Forward, Some(film)) => self.forward(film),
            (PlayAction::Back, Some(film)) => self.back(film),
            (PlayAction::Scrub(Some(position)), Some(film)) => {
                self.go(film.cursor(position.ceil() as usize));
                self.held = Some(position.clamp(0.0, film.last_step() as f64));
                self.is_playing = false;
            }
            (PlayAction::Scrub(_), _) => self.held = None,
            (PlayAction::Toggle, _) if !self.is_playing => self.play(film),
            (PlayAction::Toggle | PlayAction::Pause, _) => self.is_playing = false,
            (PlayAction::Speed(speed), _) => self.speed = speed,
            (PlayAction::Predict(predicts), _) => {
                self.predicts = predicts;
                self.question = None;
            }
            (PlayAction::Forward | PlayAction::Back, None) => {}
        }
    }

    /// Whether Play would leave the user's own order for the algorithm.
    pub fn is_at_start(&self) -> bool {
        self.cursor == Cursor::default()
    }

    fn play(&mut self, film: Option<&Film>) {
        self.is_playing = true;
        self.goal = None;
        self.held = None;
        let is_at_end = film.is_some_and(|film| film.index(self.cursor) == film.last_step());
        if is_at_end || self.is_at_start() {
            self.go(Cursor::start_of(Stage::X));
        } else if let Some(film) = film {
            self.forward(film);
        }
    }

    fn go(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.moves = self.moves.wrapping_add(1);
        self.question = None;
        self.held = None;
    }

    fn forward(&mut self, film: &Film) {
        let next = film.index(self.cursor) + 1;
        let is_wanted = self.goal.is_none_or(|goal| next <= film.index(goal));
        let Some(&step) = film.steps.get(next).filter(|_| is_wanted) else {
            self.is_playing = false;
            return;
        };
        let asks = self.predicts && self.question.is_none();
        self.question = if asks { predict::question(film, step).map(Rc::new) } else { None };
        if self.question.is_none() {
            self.go(film.cursor(next));
        }
    }

    /// With a question open, it only withdraws that.
    fn back(&mut self, film: &Film) {
        self.is_playing = false;
        let steps_back = usize::from(self.question.is_none());
        self.go(film.cursor(film.index(self.cursor).saturating_sub(steps_back)));
    }
}
