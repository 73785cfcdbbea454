//! A Lab's state, as pure reducers. The main page has one Lab, and each chapter of the lesson has its own.

mod editing;
mod files;
mod lab;
mod message;
mod motion;
mod playback;
mod pointing;
pub mod saving;
mod solving;
#[cfg(test)]
mod tests;

pub use editing::EditAction;
pub use files::{FileAction, Outcome, Source, Upload};
pub use lab::{Action, State};
pub use message::{Message, Tone};
pub use motion::{Due, Motion};
pub use playback::PlayAction;
pub use pointing::PointAction;
pub use solving::{Answer, Request, SolveAction};
