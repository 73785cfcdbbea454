//! What the page asks of its worker, and what comes back.
//!
//! A message is an array of two byte arrays: a job or reply, and perhaps a `Groundwork`. The page keeps
//! that groundwork without decoding it, and sends it back to have it rounded again.

#[cfg(feature = "browser")]
pub(crate) mod wire;
#[cfg(feature = "worker")]
pub mod worker;

use crate::formats::writers::{Target, Written};
use crate::formats::{ReadError, ReadOptions, Reading};
use crate::lp::Engine;
use crate::model::{Hypergraph, Point};
use crate::rounding::{Dice, derandomize};
use crate::solve::{Run, Settings};
use crate::theory::study::{Finding, Study};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Job {
    /// With a groundwork attached, it only rounds.
    Solve(Rc<Hypergraph>, Settings),
    /// The file is attached.
    Read(ReadOptions),
    Write(Target, Rc<Hypergraph>, Option<Rc<Vec<Point>>>, f64),
    /// The run as JSON, for these dice. A groundwork is attached.
    Report(Rc<Hypergraph>, Settings, Dice),
    Study(Study),
    /// Browsers optimise wasm only after it has run for a while, and all workers share the result.
    WarmUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub seconds: f64,
    pub lower: f64,
    pub upper: f64,
    pub greedy: f64,
    /// `None` once the LP is done and rounding has begun.
    pub engine: Option<Engine>,
    /// While it rounds without dice.
    pub choices: Option<derandomize::Progress>,
}

/// What the LP took, and the most memory that the worker has had.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Effort {
    pub seconds: f64,
    pub bytes: u32,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Reply {
    /// Shows that the worker is alive.
    Started,
    /// The best groundwork so far may be attached.
    Progress(Progress),
    Solved(Box<Run>, Effort),
    Read(Result<Reading, ReadError>),
    Written(Written),
    Found(Finding),
    Warm,
    Failed(String),
    /// The page called the job off, or gave its worker a newer one.
    Dropped,
}
