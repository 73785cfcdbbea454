//! Changes to the document, undo, and the text box.

use super::message::Message;
use crate::document::edit::Edit;
use crate::document::{Document, History, Typed};
use crate::drawing::graph::layout::replaced;
use std::rc::Rc;

#[derive(Clone)]
pub enum EditAction {
    /// Changes that name the same gesture are one step of undo.
    Change(Rc<Document>, Option<&'static str>),
    Edit(Edit),
    Open(Rc<Document>),
    /// The text box now holds this.
    Type(String),
    DiscardDraft,
    EndGesture,
    Undo,
    Redo,
}

#[derive(Clone)]
pub struct Editor {
    pub history: History,
    /// Counts the changes after which the text box must be written anew.
    pub rewrites: u32,
    /// The document when the last whole word was typed. Text with an error falls back to it, so that the
    /// `k` of a half-typed `k=3` does not stay as a vertex.
    last_whole_word: Rc<Document>,
}

impl Editor {
    pub fn new(document: Document) -> Self {
        let history = History::new(document);
        Self { last_whole_word: history.present().clone(), history, rewrites: 0 }
    }

    pub fn document(&self) -> &Rc<Document> {
        self.history.present()
    }

    /// Returns what the user should be told.
    pub fn apply(&mut self, action: EditAction) -> Option<Message> {
        let before = self.document().clone();
        let mut message = None;
        match action {
            EditAction::Type(text) => {
                self.type_text(text);
                return None;
            }
            EditAction::Change(document, gesture) => self.change(Rc::unwrap_or_clone(document), gesture),
            EditAction::Edit(edit) => message = self.edit(edit),
            EditAction::Open(document) => self.history.change(Rc::unwrap_or_clone(document), None),
            EditAction::DiscardDraft => {
                self.history.change(Document { typed: None, ..Document::clone(&before) }, None);
            }
            EditAction::EndGesture => self.history.end_gesture(),
            EditAction::Undo => self.travel(History::undo, History::can_undo),
            EditAction::Redo => self.travel(History::redo, History::can_redo),
        }
        let after = self.document().clone();
        if !Rc::ptr_eq(&after.graph, &before.graph) || after.typed != before.typed {
            self.rewrites = self.rewrites.wrapping_add(1);
        }
        if !Rc::ptr_eq(&after, &before) {
            self.last_whole_word = after;
        }
        message
    }

    fn change(&mut self, mut document: Document, gesture: Option<&'static str>) {
        if !Rc::ptr_eq(&document.graph, &self.document().graph) {
            document.typed = document.draft().cloned();
        }
        self.record(document, gesture);
    }

    /// An example that is changed becomes the user's own.
    fn record(&mut self, mut document: Document, gesture: Option<&'static str>) {
        if let Some(example) = document.example {
            let open = self.document();
            let is_edited = !Rc::ptr_eq(&document.graph, &open.graph)
                || document.positions != open.positions
                || document.typed.is_some();
            if is_edited {
                document.title += ", edited";
            }
            if document.title != example.title() {
                document.example = None;
            }
        }
        self.history.change(document, gesture);
    }

    fn edit(&mut self, edit: Edit) -> Option<Message> {
        let gesture = matches!(edit, Edit::MoveVertex(..)).then_some("move");
        match self.document().edited(edit) {
            Ok((document, notice)) => {
                self.change(document, gesture);
                notice.map(Message::note)
            }
            Err(cause) => Some(Message::error(cause)),
        }
    }

    fn type_text(&mut self, text: String) {
        let open = self.document().clone();
        let base = self.last_whole_word.clone();
        let ends_a_word = match &open.typed {
            Some(before) => ends_a_word(&before.text, &text),
            None => ends_a_word(&crate::formats::writers::text::write(&open.graph), &text),
        };
        let (typed, graph) = Typed::read(text);
        let mut document = match graph {
            Some(graph) if graph == *open.graph => Document::clone(&open),
            Some(graph) if graph != *base.graph => replaced(&base, graph),
            _ => Document::clone(&base),
        };
        document.typed = Some(Rc::new(typed));
        self.record(document, Some("typing"));
        if ends_a_word {
            self.last_whole_word = self.document().clone();
        }
    }

    /// Undoes or redoes. A draft stays in the box, so a step that only typed it is passed over.
    fn travel(&mut self, step: fn(&mut History), can_step: fn(&History) -> bool) {
        let start = self.document().clone();
        while can_step(&self.history) {
            step(&mut self.history);
            let reached = Document::clone(self.document());
            let Some(draft) = start.draft().filter(|_| reached.id == start.id) else { return };
            let carried =
                Document { typed: Some(draft.clone()), title: start.title.clone(), example: None, ..reached };
            let is_unchanged = carried == *start;
            self.history.amend(carried);
            if !is_unchanged {
                return;
            }
        }
    }
}

/// Whether the change from `before` to `after` typed a blank or a line break, or pasted something.
fn ends_a_word(before: &str, after: &str) -> bool {
    let same = |pair: &(char, char)| pair.0 == pair.1;
    let head = before.chars().zip(after.chars()).take_while(same).count();
    let shared = before.chars().count().min(after.chars().count()) - head;
    let tail = before.chars().rev().zip(after.chars().rev()).take(shared).take_while(same).count();
    let inserted: Vec<char> = after.chars().skip(head).take(after.chars().count() - head - tail).collect();
    match inserted[..] {
        [] => false,
        [typed] => typed.is_whitespace(),
        _ => true,
    }
}
