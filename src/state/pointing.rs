//! What the user points at, has selected, and has chosen to look at.

use crate::film::{Rung, Subject};

#[derive(Clone, Copy, Debug)]
pub enum PointAction {
    Hover(Option<Subject>),
    /// Keeps a subject lit, or lets go of it if it is the one kept.
    Pin(Subject),
    /// Adds a vertex to the selection, or takes it out.
    Pick(usize),
    Clear,
    /// Shows an order in place of the stage.
    Show(Option<Rung>),
    /// Shows or hides the drawing tools.
    Draw(bool),
}

#[derive(Clone, Default, PartialEq)]
pub struct Pointer {
    pub hovered: Option<Subject>,
    pub pinned: Option<Subject>,
    pub picked: Vec<usize>,
    pub shown: Option<Rung>,
    pub is_drawing: bool,
}

impl Pointer {
    pub fn apply(&mut self, action: PointAction) {
        match action {
            PointAction::Hover(subject) => self.hovered = subject,
            PointAction::Pin(subject) => {
                self.pinned = Some(subject).filter(|_| self.pinned != Some(subject));
                self.picked.clear();
            }
            PointAction::Pick(v) => {
                match self.picked.iter().position(|&other| other == v) {
                    Some(place) => _ = self.picked.remove(place),
                    None => self.picked.push(v),
                }
                self.pinned = if let [only] = self.picked[..] { Some(Subject::Vertex(only)) } else { None };
            }
            PointAction::Clear => {
                self.pinned = None;
                self.picked.clear();
            }
            PointAction::Show(rung) => self.shown = rung,
            PointAction::Draw(is_drawing) => self.is_drawing = is_drawing,
        }
    }

    pub fn subject(&self) -> Option<Subject> {
        self.hovered.or(self.pinned)
    }
}
