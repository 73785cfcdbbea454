//! The logic of the lesson, the proof steps and the exercises. Their words are in `www/course/`.

pub mod analysis;
pub mod exercises;
pub mod lesson;
pub mod task;
