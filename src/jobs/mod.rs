//! What the page asks of its workers, and what comes back.
//!
//! A message is an array of two byte arrays: a job or reply, and perhaps a `Groundwork`. The page keeps
//! that groundwork without decoding it, and sends it back to have it rounded again.

#[cfg(feature = "files")]
pub mod file_worker;
#[cfg(any(feature = "page", feature = "files"))]
mod files;
#[cfg(any(feature = "worker", feature = "files"))]
mod scope;
#[cfg(feature = "browser")]
pub(crate) mod wire;
#[cfg(feature = "worker")]
pub mod worker;

#[cfg(any(feature = "page", feature = "files"))]
pub(crate) use files::{FileJob, FileReply};

use crate::lp::Engine;
use crate::model::Hypergraph;
use crate::rounding::derandomize;
use crate::solve::{Run, Settings};
use crate::theory::study::{Finding, Study};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The solver gets no such jobs, so it need not hold the code to decode and answer them.
#[cfg(not(any(feature = "page", feature = "files")))]
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum FileJob {}
#[cfg(not(any(feature = "page", feature = "files")))]
type FileReply = FileJob;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Job {
    /// With a groundwork attached, it only rounds.
    Solve(Rc<Hypergraph>, Settings),
    File(FileJob),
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
    /// On a large instance, a run with the final x comes ahead of the finished one.
    FirstDraw(Box<Run>),
    Solved(Box<Run>, Effort),
    File(FileReply),
    Found(Finding),
    Warm,
    Failed(String),
    /// The page called the job off, or gave its worker a newer one.
    Dropped,
}
