//! The text box reads text and sets. What is pasted into it may be a table or a file in another format.

use crate::app::store::Lab;
use crate::formats::{ReadOptions, Reading};
use crate::jobs::{FileJob, FileReply};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Text in the box, and what it is as a file.
pub struct OtherFormat {
    text: Rc<str>,
    reading: Box<Reading>,
}

/// Whether the text was pasted or dropped, and is not minsum's own.
pub fn may_be_file(event: &InputEvent, text: &str) -> bool {
    // Scripts and extensions send a plain `Event`, which has no input type.
    let is_inserted = event.is_instance_of::<InputEvent>() && event.input_type().starts_with("insertFrom");
    is_inserted && !text.starts_with("vertices: ")
}

/// Has the worker read `text` as a file.
pub fn check(lab: &Lab, text: &str, report: UseStateSetter<Option<OtherFormat>>) {
    let text: Rc<str> = text.into();
    let bytes = text.clone().into();
    lab.files_worker().submit(FileJob::Read(ReadOptions::default()), Some(bytes), move |reply| {
        if let Ok(FileReply::Read(Ok(reading))) = reply {
            report.set(Some(OtherFormat { text: text.clone(), reading }));
        }
    });
}

impl OtherFormat {
    /// An offer to open the text as a file, if the box still holds it and makes something else of it.
    pub fn offer(&self, lab: &Lab) -> Option<Html> {
        let document = lab.document();
        let typed = document.typed.as_ref().filter(|typed| typed.text == *self.text)?;
        let graph = &self.reading.hypergraph;
        let is_same =
            graph.size() == document.graph.size() && graph.incidences() == document.graph.incidences();
        if is_same && !typed.is_draft() {
            return None;
        }
        let text = self.text.clone();
        let format = self.reading.format.title();
        Some(html! {
            <p role="status">
                {format!("As a file ({format}), this has {}. ", graph.size())}
                <button type="button" class="link" onclick={lab.on(move |lab, _| lab.open_text(&text))}>
                    {"Read it as a file"}</button>
            </p>
        })
    }
}
