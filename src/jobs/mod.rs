//! What the page asks of its worker, and what comes back.
//!
//! A message is an array of two byte arrays: a job or reply, and perhaps a `Groundwork`. The page keeps
//! that groundwork without decoding it, and sends it back to have it rounded again.

#[cfg(feature = "worker")]
pub mod worker;

use crate::formats::writers::{Target, Written};
use crate::formats::{ReadError, ReadOptions, Reading};
use crate::lp::Engine;
use crate::model::{Hypergraph, Point};
use crate::rounding::Dice;
use crate::solve::{Run, Settings};
use crate::theory::chain::Chain;
use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Job {
    /// With a groundwork attached, it only rounds.
    Solve(Rc<Hypergraph>, Settings),
    /// The file is attached.
    Read(ReadOptions),
    Write(Target, Rc<Hypergraph>, Option<Rc<Vec<Point>>>, f64),
    /// The run as JSON, for these dice. A groundwork is attached.
    Report(Rc<Hypergraph>, Settings, Dice),
    /// A groundwork is attached.
    Chain(Rc<Hypergraph>, Settings),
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
    Chain(Chain),
    Warm,
    Failed(String),
}

pub(crate) fn encode(value: &impl Serialize) -> Uint8Array {
    Uint8Array::from(postcard::to_allocvec(value).unwrap_or_default().as_slice())
}

pub(crate) fn decode<T: DeserializeOwned>(bytes: &Uint8Array) -> Option<T> {
    postcard::from_bytes(&bytes.to_vec()).ok()
}

pub(crate) fn write_message(value: &impl Serialize, attachment: Option<&Uint8Array>) -> Array {
    Array::of2(&encode(value), attachment.map_or(&JsValue::NULL, AsRef::as_ref))
}

pub(crate) fn read_message<T: DeserializeOwned>(message: &JsValue) -> Option<(T, Option<Uint8Array>)> {
    let parts = message.dyn_ref::<Array>()?;
    Some((decode(parts.get(0).dyn_ref()?)?, parts.get(1).dyn_into().ok()))
}
