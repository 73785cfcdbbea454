//! The jobs of the worker that reads and writes files.

use crate::formats::writers::{Target, Written};
use crate::formats::{ReadError, ReadOptions, Reading};
use crate::model::{Hypergraph, Point};
use crate::rounding::Dice;
use crate::solve::Settings;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum FileJob {
    /// The file is attached.
    Read(ReadOptions),
    Write(Target, Rc<Hypergraph>, Option<Rc<Vec<Point>>>, f64),
    /// The run as JSON, for these dice. A groundwork is attached.
    Report(Rc<Hypergraph>, Settings, Dice),
}

#[derive(Serialize, Deserialize)]
pub(crate) enum FileReply {
    Read(Result<Box<Reading>, ReadError>),
    Written(Written),
}
