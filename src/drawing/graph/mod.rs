//! The hypergraph as a drawing, and as an incidence table.

mod badge;
mod camera;
mod geometry;
pub mod incidence;
mod labels;
pub mod layout;
mod outline;
mod picture;
mod springs;
#[cfg(test)]
mod tests;
mod thumbnail;

pub use camera::Camera;
pub use geometry::is_inside;
pub use layout::is_drawable;
pub use picture::Picture;
pub use thumbnail::thumbnail;

use super::scene::{Scene, Size};
use crate::document::Document;
use crate::film::{Look, Subject};
use crate::model::{Hypergraph, Point};

/// Whether outlines would hide more than they show.
pub fn is_crowded(graph: &Hypergraph) -> bool {
    graph.edges().iter().filter(|edge| edge.members.len() > 2).count() > 14 || graph.edges().len() > 260
}

/// The whole hypergraph in a panel of `size`: a drawing if it has one, and otherwise the start of its table.
pub fn fitted(positions: Option<&[Point]>, look: Look, size: Size) -> Scene {
    match positions.filter(|_| is_drawable(look.graph)) {
        Some(positions) => {
            Picture::new(look.graph, positions, Camera::fit(positions, size), size).scene(look, &[], None)
        }
        None => incidence::Table::new(look.graph, size, (0, 0)).scene(
            look,
            &Vec::from_iter(0..look.graph.n()),
            (0, 0),
        ),
    }
}

/// The same, with nothing placed yet.
pub fn still(document: &Document, subject: Option<Subject>, size: Size) -> Scene {
    fitted(document.points(), Look::still(&document.graph, subject), size)
}
