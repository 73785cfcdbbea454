//! The file that is being read, and how the open one was read.

use super::message::Message;
use crate::document::Document;
use crate::drawing::graph::layout::placed;
use crate::formats::{Account, ReadOptions, Reading};
use crate::model::{Hypergraph, Point};
use std::rc::Rc;

/// Some tools place vertices between −1 and 1. A layout that reaches no further than this is enlarged.
const TINY_REACH: f64 = 20.0;
const VERTEX_SPACING: f64 = 100.0;

/// One attempt to read a file or pasted text.
pub struct Upload {
    pub options: ReadOptions,
    /// For the document that it becomes.
    pub id: u64,
    pub seed: u64,
}

#[derive(Clone)]
pub enum FileAction {
    Begin(Rc<Upload>),
    /// With the bytes, if the browser gave them.
    Answer(Rc<Upload>, Option<Rc<[u8]>>, Result<Box<Reading>, String>),
    ShowChoices(bool),
    Forget,
}

/// A file, kept so that a switch can read it another way.
pub struct Source {
    pub bytes: Rc<[u8]>,
    pub options: ReadOptions,
    /// `None` if it could not be read.
    pub outcome: Option<Outcome>,
}

pub struct Outcome {
    pub graph: Rc<Hypergraph>,
    /// Its hypergraph and positions have gone to the document.
    pub reading: Reading,
    /// The ways to read the file. They stay as they are while the user tries them.
    pub choices: Rc<Account>,
    pub chosen: usize,
}

#[derive(Clone, Default)]
pub struct Files {
    pub upload: Option<Rc<Upload>>,
    source: Option<Rc<Source>>,
    pub shows_choices: bool,
}

impl Upload {
    pub fn title(&self) -> &str {
        self.options.file_name.as_deref().unwrap_or("Pasted text")
    }
}

impl Files {
    /// The file that `document` was read from, if it is unchanged, or one that failed since.
    pub fn source_of(&self, document: &Document) -> Option<&Rc<Source>> {
        let is_open = |outcome: &Outcome| Rc::ptr_eq(&outcome.graph, &document.graph);
        self.source.as_ref().filter(|source| source.outcome.as_ref().is_none_or(is_open))
    }

    /// Another instance was opened, so a file that is still on its way must not replace it.
    pub fn move_on(&mut self) {
        self.upload = None;
        self.source.take_if(|source| source.outcome.is_none());
    }

    /// Returns the document to open, or what went wrong. `open` is the id of the open document.
    pub fn apply(&mut self, action: FileAction, open: u64) -> Option<Result<Document, Message>> {
        match action {
            FileAction::Begin(upload) => self.upload = Some(upload),
            FileAction::ShowChoices(is_shown) => self.shows_choices = is_shown,
            FileAction::Forget => self.source = None,
            FileAction::Answer(upload, bytes, result) => {
                self.upload.take_if(|awaited| Rc::ptr_eq(awaited, &upload))?;
                let source = |outcome| {
                    Some(Rc::new(Source { bytes: bytes?, options: upload.options.clone(), outcome }))
                };
                return Some(match result {
                    Ok(mut reading) => {
                        let document = document_of(&upload, &mut reading);
                        let (choices, chosen) = self.choose(&reading, upload.id == open);
                        let graph = document.graph.clone();
                        self.source = source(Some(Outcome { graph, reading: *reading, choices, chosen }));
                        Ok(document)
                    }
                    Err(cause) => {
                        // If a switch failed on the open file, its last good reading stays.
                        if upload.id != open {
                            self.source = source(None);
                        }
                        Err(Message::error(format!("{}: {cause}.", upload.title())))
                    }
                });
            }
        }
        None
    }

    /// The ways to read the file, and which of them `reading` is. New ones are shown if they are in doubt.
    fn choose(&mut self, reading: &Reading, is_again: bool) -> (Rc<Account>, usize) {
        let before = self.source.as_ref().and_then(|source| source.outcome.as_ref()).filter(|_| is_again);
        if let Some(Outcome { choices, .. }) = before
            && let Some(chosen) = choices.place_of(reading)
        {
            return (choices.clone(), chosen);
        }
        self.shows_choices = !reading.is_sure();
        (Rc::new(reading.account.clone()), 0)
    }
}

fn document_of(upload: &Upload, reading: &mut Reading) -> Document {
    let mut document = Document::new(upload.title(), std::mem::take(&mut reading.hypergraph));
    document.id = upload.id;
    document.positions = reading.positions.take().map(|points| Rc::new(rescaled(points)));
    document.is_test_table = reading.account.is_test_table;
    document.settings.seed = upload.seed;
    placed(document)
}

fn rescaled(points: Vec<Point>) -> Vec<Point> {
    let reach = points.iter().map(|point| point.distance(points[0])).fold(0.0, f64::max);
    if reach == 0.0 || reach > TINY_REACH {
        return points;
    }
    let scale = VERTEX_SPACING * (points.len() as f64).sqrt() / reach.max(1e-9);
    points.iter().map(|&point| (point - points[0]) * scale).collect()
}
