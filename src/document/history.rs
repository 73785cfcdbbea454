//! Undo and redo.

use super::Document;
use std::rc::Rc;

const MAX_STEPS: usize = 500;
/// The most vertices and members that old versions may hold between them.
const MAX_SIZE: usize = 2_000_000;

#[derive(Clone)]
pub struct History {
    past: Vec<Rc<Document>>,
    present: Rc<Document>,
    future: Vec<Rc<Document>>,
    /// Changes within one gesture, such as a drag, are one step.
    gesture: Option<&'static str>,
}

impl History {
    pub fn new(document: Document) -> Self {
        Self { past: Vec::new(), present: Rc::new(document), future: Vec::new(), gesture: None }
    }

    pub fn present(&self) -> &Rc<Document> {
        &self.present
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn change(&mut self, document: Document, gesture: Option<&'static str>) {
        if document == *self.present {
            return;
        }
        let before = std::mem::replace(&mut self.present, Rc::new(document));
        if gesture.is_none() || gesture != self.gesture {
            self.past.push(before);
            self.forget_oldest();
        }
        self.future.clear();
        self.gesture = gesture;
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Changes the present version without making a step.
    pub fn amend(&mut self, document: Document) {
        self.present = Rc::new(document);
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
        self.end_gesture();
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
        self.end_gesture();
    }

    /// The document `id` as it was last open.
    pub fn latest(&self, id: u64) -> Option<&Rc<Document>> {
        [&self.present].into_iter().chain(self.past.iter().rev()).find(|document| document.id == id)
    }

    fn forget_oldest(&mut self) {
        let mut size = 0;
        let mut kept = 0;
        let mut newer = &self.present;
        for document in self.past.iter().rev().take(MAX_STEPS) {
            size += document.trial.len();
            if !Rc::ptr_eq(&document.graph, &newer.graph) {
                size += document.graph.n() + document.graph.incidences();
            }
            if size > MAX_SIZE {
                break;
            }
            kept += 1;
            newer = document;
        }
        self.past.drain(..self.past.len() - kept);
    }
}
