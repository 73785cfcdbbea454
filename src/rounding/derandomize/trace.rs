//! What rounding without dice reports. Every `expected` is the expected cost of σ, given the choices so far.

use crate::model::Order;
use crate::model::number::count;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::ControlFlow;

/// The most chances to tabulate, at 8 bytes each.
pub const MAX_TABLE: f64 = 2e7;
/// The most multiplications to risk. The count is an upper bound, and this many take about ten seconds.
pub const MAX_WORK: f64 = 3e10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Derandomized {
    /// Before any choice.
    pub expected: f64,
    /// One for each vertex, in the order in which they were fixed.
    pub slot_choices: Vec<SlotChoice>,
    /// In the order of the places that they fill. A vertex that is alone in its slot, or left over, needs none.
    pub tie_choices: Vec<TieChoice>,
    /// Each vertex's tentative slot, or `NEVER`.
    pub tau: Vec<usize>,
    /// Infinite if τ leaves an edge uncovered.
    pub tau_cost: f64,
    pub order: Order,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlotChoice {
    pub vertex: usize,
    /// Every slot that it could land in, rising; empty above `SHOWN_VERTICES`. After slot 3n, which only unproved
    /// kernels reach, an option stands for all slots up to the next.
    pub options: Vec<SlotOption>,
    pub slot: usize,
    pub expected: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlotOption {
    pub slot: usize,
    /// The chance that a random α lands the vertex here.
    pub chance: f64,
    pub expected: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TieChoice {
    /// The crowd's slot in τ.
    pub slot: usize,
    /// The slot of σ that is filled.
    pub place: usize,
    /// Everyone still in the crowd; empty above `SHOWN_VERTICES`.
    pub options: Vec<TieOption>,
    pub vertex: usize,
    pub expected: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TieOption {
    pub vertex: usize,
    pub expected: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// How many of the `vertices` have their slot.
    pub fixed: usize,
    pub vertices: usize,
    pub expected: f64,
}

/// Is called at every step, and may end the work.
pub type Watcher<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// Why there is no order. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Declined {
    Exponent,
    Memory(f64),
    Work(f64),
    Stopped,
}

impl fmt::Display for Declined {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let excess = |needed: f64, limit: f64, unit: f64, what: &str| {
            let in_units = |value: f64| count((value / unit).ceil() as usize);
            format!(
                "is declined: this instance is too large, with {} {what} where the limit is {}",
                in_units(needed),
                in_units(limit)
            )
        };
        let reason = match *self {
            Self::Exponent => {
                "needs p = 1, the only case in which the expected cost is known exactly".to_owned()
            }
            Self::Memory(size) => excess(size, MAX_TABLE, 1e6, "million pairs of a vertex and a slot"),
            Self::Work(work) => excess(work, MAX_WORK, 1e9, "billion operations"),
            Self::Stopped => "was stopped".to_owned(),
        };
        write!(formatter, "Rounding without dice {reason}.")
    }
}
