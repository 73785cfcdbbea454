//! The main picture. Stages 1 and 5 show an order over waiting bars; the stages between show a row for
//! each vertex. The vertices' tokens travel from one to the next.

mod bad_luck;
mod cast;
mod choices;
mod compose;
mod crowds;
mod draws;
mod grid;
mod heat;
mod landing;
mod masses;
mod ranking;
mod rows;
mod view;
mod waiting;

pub use compose::{Layout, fitted, heat_grid, scene};
pub use heat::Heat;
pub use view::{View, Window};
