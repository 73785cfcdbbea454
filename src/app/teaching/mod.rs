//! The lesson and the exercises.

mod chapter;
mod exercises;
mod exhibit;
mod lesson;
mod sheet;
mod stills;

pub use exercises::Exercises;
pub use lesson::Lesson;
