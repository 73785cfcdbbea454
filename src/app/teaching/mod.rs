//! The lesson and the exercises.

mod exercises;
mod lesson;

pub use exercises::Exercises;
pub use lesson::Lesson;
