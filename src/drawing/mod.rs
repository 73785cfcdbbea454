//! Layout, hulls, scenes and charts, as pure functions.

pub mod ink;
pub mod scene;
