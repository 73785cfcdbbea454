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

    pub fn undo(&mut self) {
        self.future.extend(self.past.pop().map(|document| std::mem::replace(&mut self.present, document)));
        self.end_gesture();
    }

    pub fn redo(&mut self) {
        self.past.extend(self.future.pop().map(|document| std::mem::replace(&mut self.present, document)));
        self.end_gesture();
    }

    fn forget_oldest(&mut self) {
        let (mut size, mut newer) = (0, &self.present);
        let kept = self.past.iter().rev().take(MAX_STEPS).take_while(|&document| {
            let is_shared = Rc::ptr_eq(&document.graph, &std::mem::replace(&mut newer, document).graph);
            size += document.trial.len()
                + if is_shared { 0 } else { document.graph.n() + document.graph.incidences() };
            size <= MAX_SIZE
        });
        let forgotten = self.past.len() - kept.count();
        self.past.drain(..forgotten);
    }
}
