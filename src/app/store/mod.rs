//! Connects the pure state to yew and to the workers.

mod files;
mod lab;
mod motion;

pub use super::same::Same;
pub use lab::{Lab, use_lab};
pub use motion::use_position;

use super::browser::{fresh_id, fresh_seed, set_body_data};
use crate::app::storage::Local;
use crate::document::{Cursor, Document};
use crate::drawing::graph::layout::placed;
use crate::model::Hypergraph;
use crate::state::PointAction;
use crate::state::saving::entries;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LabProps {
    pub lab: Lab,
}

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub lab: Lab,
    pub onclose: Callback<()>,
}

/// For views that move with the animation.
#[derive(Properties, PartialEq)]
pub struct FrameProps {
    pub lab: Lab,
    pub position: f64,
}

/// `lab` as it was at the last change that did more than move the cursor or the pointer. A view that
/// reads neither takes this one, and so is not rendered again in each frame.
#[hook]
pub fn use_still(lab: &Lab) -> Lab {
    let parts = (Same(lab.editor.clone()), Same(lab.solver.clone()), Same(lab.files.clone()));
    let selection =
        (lab.pointer.pinned, lab.pointer.picked.clone(), lab.pointer.shown, lab.pointer.is_drawing);
    let options = (lab.player.speed, lab.player.predicts);
    Lab::clone(&use_memo((parts, selection, options, lab.message.clone()), |_| lab.clone()))
}

/// Keeps `<body data-status data-stage>` true to the Lab on screen, if `lab` is that one.
#[hook]
pub fn use_page_hooks(lab: &Lab, is_shown: bool) {
    use_effect_with(is_shown.then(|| (lab.status(), lab.player.cursor.stage)), |hooks| {
        if let Some((status, stage)) = hooks {
            set_body_data("status", status);
            set_body_data("stage", stage.key());
        }
    });
}

/// Gives a new document its positions, an entry in storage and a draw of its own.
pub fn adopted(document: Document) -> Document {
    Document { id: fresh_id(), ..placed(document).with_seed(fresh_seed()) }
}

/// Opens an empty canvas with its tools. Its title is numbered, so that saved ones can be told apart.
pub fn open_blank(lab: &Lab) {
    let saved = entries(&Local);
    let is_free = |title: &String| {
        let stored = format!("\"title\":\"{title}\"");
        *title != lab.document().title && !saved.iter().any(|entry| entry.text.contains(&stored))
    };
    let title = (1..).map(|number| format!("Drawing {number}")).find(is_free).unwrap_or_default();
    lab.open(adopted(Document::new(title, Hypergraph::default())), Some(Cursor::default()));
    lab.send(PointAction::Draw(true));
}
