//! The logic of the lesson and the exercises.

pub mod analysis;
pub mod exercises;
pub mod lesson;
#[cfg(test)]
mod tests;
