//! What the paper proves, as functions.

pub mod guarantee;
