//! Opens files, by having the clerk read them.

use super::{Action, Lab, adopted};
use crate::document::Document;
use crate::formats::{Format, ReadOptions, check_size};
use crate::jobs::{Job, Reply};
use crate::model::{Hypergraph, Point};
use js_sys::Uint8Array;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::File;

/// A file, kept so that a switch can read it another way.
pub struct Source {
    pub bytes: Uint8Array,
    pub options: ReadOptions,
    /// `None` if it could not be read.
    pub outcome: Option<Outcome>,
}

pub struct Outcome {
    pub graph: Rc<Hypergraph>,
    pub format: Format,
    pub notices: Vec<String>,
    pub alternatives: Vec<Format>,
    pub has_weights: bool,
}

impl Lab {
    pub fn open_file(&self, file: File) {
        if let Err(error) = check_size(file.size() as u64) {
            return self.fail(format!("{}: {error}.", file.name()));
        }
        self.send(Action::Reading);
        let lab = self.clone();
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => lab.read(
                    Uint8Array::new(&buffer),
                    ReadOptions { file_name: Some(file.name()), ..ReadOptions::default() },
                    false,
                ),
                Err(_) => lab
                    .fail(format!("{}: The browser could not read this file. Is it a folder?", file.name())),
            }
        });
    }

    pub fn open_text(&self, text: &str) {
        self.read(Uint8Array::from(text.as_bytes()), ReadOptions::default(), false);
    }

    /// `is_again` when a switch re-reads the file whose instance is open.
    pub fn read(&self, bytes: Uint8Array, options: ReadOptions, is_again: bool) {
        self.send(Action::Reading);
        let (dispatcher, known_id) = (self.dispatcher.clone(), is_again.then(|| self.document().id));
        self.clerk.submit(Job::Read(options.clone()), Some(bytes.clone()), move |reply, _| {
            let title = options.file_name.clone().unwrap_or_else(|| "Pasted text".to_owned());
            let source = |outcome| {
                Action::Source(Some(Rc::new(Source {
                    bytes: bytes.clone(),
                    options: options.clone(),
                    outcome,
                })))
            };
            let cause = match reply {
                Reply::Read(Ok(reading)) => {
                    let positions = reading.positions.map(|points| Rc::new(rescaled(points)));
                    let mut document =
                        adopted(Document { positions, ..Document::new(title, reading.hypergraph) });
                    document.id = known_id.unwrap_or(document.id);
                    let (format, notices, alternatives, has_weights) =
                        (reading.format, reading.notices, reading.alternatives, reading.has_weights);
                    let outcome =
                        Outcome { graph: document.graph.clone(), format, notices, alternatives, has_weights };
                    dispatcher.dispatch(Action::Open(Rc::new(document), None));
                    return dispatcher.dispatch(source(Some(outcome)));
                }
                Reply::Read(Err(error)) => error.to_string(),
                Reply::Failed(cause) => cause,
                _ => return,
            };
            if !is_again {
                dispatcher.dispatch(source(None));
            }
            dispatcher.dispatch(Action::Say(Some(super::Message {
                text: format!("{title}: {cause}."),
                is_error: true,
            })));
        });
    }
}

/// Some tools place vertices between −1 and 1, where ours would be pixels apart.
fn rescaled(points: Vec<Point>) -> Vec<Point> {
    let reach = points.iter().map(|point| point.distance(points[0])).fold(0.0, f64::max);
    if reach == 0.0 || reach > 20.0 {
        return points;
    }
    points
        .iter()
        .map(|&point| (point - points[0]) * (100.0 * (points.len() as f64).sqrt() / reach.max(1e-9)))
        .collect()
}
