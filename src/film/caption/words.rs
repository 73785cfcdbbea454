//! What the captions of all stages share.

use crate::prose::{Prose, say};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub headline: Prose,
    /// The formula in use, or the reason for the step.
    pub detail: Prose,
}

impl Caption {
    pub fn new(headline: Prose, detail: Prose) -> Self {
        Self { headline, detail }
    }
}

pub fn span(after: usize, last: usize) -> Prose {
    if last == after + 1 {
        say!(lab::order::slot, slot = last)
    } else {
        say!(lab::order::slots, first = after + 1, last)
    }
}

/// A lower bound is rounded down, so that what is said of it stays true.
pub fn at_least(bound: f64) -> f64 {
    let unit = match bound {
        100_000.0.. => 1.0,
        0.1.. => 0.01,
        _ => return bound,
    };
    (bound / unit + 1e-6).floor() * unit
}
