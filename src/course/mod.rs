//! The logic of the lesson and the exercises.

pub mod exercises;
pub mod lesson;
#[cfg(test)]
mod tests;
