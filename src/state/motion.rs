//! Glides from step to step, and says when playing should take the next one. Time comes in as frames.

use super::playback::Player;
use crate::document::{Cursor, Stage};
use crate::film::{Act, Film};

// All times are milliseconds at normal speed.
const PLAYED_GLIDE: f64 = 1_100.0;
const STEPPED_GLIDE: f64 = 800.0;
const RAIN: f64 = 6_000.0;
/// For reading the sentence about a slot, and the longer ones that open and close a stage or bring a new idea.
const SLOT_DWELL: f64 = 1_600.0;
const IDEA_DWELL: f64 = 6_500.0;
/// For the picture that opens stage 3, which has words of its own.
const BAD_LUCK_DWELL: f64 = 18_000.0;
/// Between steps that have no sentence.
const BREATH: f64 = 400.0;
/// A frame counts at least this much, so that a clock that repeats itself stalls nothing.
const SHORTEST_FRAME: f64 = 1.0;
/// And at most this much, so that a tab that was hidden goes on from where it was.
const LONGEST_FRAME: f64 = 250.0;
/// A jump over more steps than this is a cut.
const LONGEST_GLIDE: f64 = 2.0;

#[derive(Debug, PartialEq, Eq)]
pub enum Due {
    Nothing,
    Redraw,
    NextStep,
}

#[derive(Default)]
pub struct Motion {
    moves: u32,
    position: f64,
    /// How many steps the picture is behind the cursor.
    lag: f64,
    /// How long the finished step has been shown.
    dwelt: f64,
    frame_time: Option<f64>,
}

impl Motion {
    pub fn new(player: &Player) -> Self {
        Self { moves: player.moves, ..Self::default() }
    }

    /// Catches up with the player, and returns the position to draw. `cuts` is for reduced motion.
    pub fn follow(&mut self, player: &Player, film: Option<&Film>, cuts: bool) -> f64 {
        let target = film.map_or(0, |film| film.index(player.cursor)) as f64;
        if let Some(held) = player.held {
            self.lag = target - held;
        } else if self.moves != player.moves {
            let distance = target - self.position;
            // The first step shows the whole order, just as the last step of its stage does.
            let enters_algorithm = self.position == 0.0 && player.cursor == Cursor::start_of(Stage::X);
            let is_near = distance.abs() <= LONGEST_GLIDE || enters_algorithm;
            self.lag = if is_near && !cuts { distance.clamp(-1.0, 1.0) } else { 0.0 };
            self.dwelt = 0.0;
            self.frame_time = None;
        }
        self.moves = player.moves;
        self.position = target - self.lag;
        self.position
    }

    pub fn needs_frames(&self, player: &Player) -> bool {
        let is_gliding = self.lag != 0.0 && player.held.is_none();
        is_gliding || (player.is_playing && player.question.is_none())
    }

    pub fn frame(&mut self, time: f64, player: &Player, film: Option<&Film>) -> Due {
        let passed = self.frame_time.replace(time).map_or(0.0, |before| time - before);
        let elapsed = passed.clamp(SHORTEST_FRAME, LONGEST_FRAME) * player.speed;
        if !self.needs_frames(player) || self.moves != player.moves {
            return Due::Nothing;
        }
        if self.lag != 0.0 {
            let is_raining = self.lag > 0.0
                && film.is_some_and(|film| film.steps[film.index(player.cursor)].act == Act::Draws);
            let glide = match (is_raining, player.is_playing) {
                (true, _) => RAIN,
                (false, true) => PLAYED_GLIDE,
                (false, false) => STEPPED_GLIDE,
            };
            self.lag = self.lag.signum() * (self.lag.abs() - elapsed / glide).max(0.0);
            return Due::Redraw;
        }
        let Some(film) = film else { return Due::Nothing };
        let index = film.index(player.cursor);
        let dwell = match film.steps[index].act {
            _ if index == film.last_step() => 0.0,
            _ if player.goal.is_some() => BREATH,
            Act::Opening if player.cursor.stage == Stage::Z && film.run().kernel.has_tail() => BAD_LUCK_DWELL,
            Act::Slots { after, last } if brings_idea(film, player.cursor.stage, after, last) => IDEA_DWELL,
            Act::Slots { .. } | Act::Choices { .. } => SLOT_DWELL,
            _ => IDEA_DWELL,
        };
        self.dwelt += elapsed;
        if self.dwelt >= dwell { Due::NextStep } else { Due::Nothing }
    }
}

/// Whether the sentence about these slots says something new: the first slot, the filler, or the late trails.
fn brings_idea(film: &Film, stage: Stage, after: usize, last: usize) -> bool {
    match stage {
        Stage::X => after == 0 || after >= film.solved.horizon,
        Stage::Z => last > after + 1,
        Stage::Tau => after == 0,
        Stage::Instance | Stage::Sigma => false,
    }
}
