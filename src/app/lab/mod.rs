//! The Lab: a headline over the hypergraph, the stage and the cost, and a timeline under them.

mod cost;
mod design;
mod footer;
mod gestures;
mod headline;
mod keys;
mod ladder;
mod page;
mod program;
mod progress;
mod readings;
mod settings;
mod source;
mod stage;
mod transport;

pub use ladder::Ladder;
pub use page::{LabPage, Mode};
pub use stage::StagePanel;
