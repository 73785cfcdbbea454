//! The steps of the animation, and moments within them.

use crate::document::Stage;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    /// Says why the stage is needed.
    Opening,
    /// One mass of x slides into its tail, before all the others do.
    OneMass,
    /// The slots `after` < t ≤ `last`.
    Slots { after: usize, last: usize },
    /// Without dice: the choices of slots or of ties with the numbers `after` < i ≤ `last`.
    Choices { after: usize, last: usize },
    /// Says what the stage has achieved.
    Closing,
    /// Further draws rain into the histogram.
    Draws,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub stage: Stage,
    pub act: Act,
}

/// Part of the way through a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub stage: Stage,
    pub act: Act,
    /// How far the step has come, from 0 to 1.
    pub share: f64,
    /// The slots that this stage has been through. It is infinite once they are all done.
    pub time: f64,
}

impl Moment {
    pub fn new(Step { stage, act }: Step, share: f64) -> Self {
        let time = match act {
            Act::Opening | Act::OneMass | Act::Choices { .. } => 0.0,
            Act::Slots { after, last } => after as f64 + share * (last - after) as f64,
            Act::Closing | Act::Draws => f64::INFINITY,
        };
        Self { stage, act, share, time }
    }

    /// How far `stage` has faded in: 0 before it, and 1 once its opening is over.
    pub fn presence(self, stage: Stage) -> f64 {
        match self.act {
            Act::Opening if self.stage == stage => self.share,
            _ => f64::from(self.stage >= stage),
        }
    }

    /// The slots that `stage` has been through: none before it, and all after it.
    pub fn time_in(self, stage: Stage) -> f64 {
        match self.stage.cmp(&stage) {
            Ordering::Less => 0.0,
            Ordering::Equal => self.time,
            Ordering::Greater => f64::INFINITY,
        }
    }

    /// How far the choice with this index has come, from 0 to 1.
    pub fn through_choice(self, index: usize) -> f64 {
        match self.act {
            Act::Opening => 0.0,
            Act::Choices { after, last } => {
                (after as f64 + self.share * (last - after) as f64 - index as f64).clamp(0.0, 1.0)
            }
            _ => 1.0,
        }
    }

    /// How far `stage` is through `slot`, from 0 to 1.
    pub fn through(self, stage: Stage, slot: usize) -> f64 {
        (self.time_in(stage) - slot as f64 + 1.0).clamp(0.0, 1.0)
    }
}
