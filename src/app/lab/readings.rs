//! The top of a file beside the ways to read it. It opens by itself when the reading is not sure.

use crate::app::store::Lab;
use crate::formats::{Candidate, ReadOptions};
use crate::model::number::counted;
use crate::state::{FileAction, Outcome, Source};
use std::rc::Rc;
use yew::prelude::*;

pub fn readings(lab: &Lab, source: &Rc<Source>, outcome: &Outcome) -> Html {
    let choices = &outcome.choices;
    let card = |(index, candidate): (usize, &Candidate)| {
        let is_chosen = index == outcome.chosen;
        let bytes = source.bytes.clone();
        let options = ReadOptions { unweighted: source.options.unweighted, ..candidate.options.clone() };
        let onclick = lab.on(move |lab, _| lab.read(bytes.clone(), options.clone(), true));
        html! {
            <button type="button" class="described" aria-pressed={is_chosen.to_string()} {onclick}>
                <b>{format!("Read as {}", candidate.label)}</b>
                <span class="note">{size(candidate)}</span>
                <code>{first_edges(candidate)}</code>
            </button>
        }
    };
    let question = match choices.doubts.join(" ") {
        doubts if doubts.is_empty() => "This reading is sure.".to_owned(),
        doubts => format!("Is this what the file means? {doubts}"),
    };
    html! {
        <div class="readings" role="group" aria-label="Readings">
            <p role="status">{question}</p>
            <button type="button" class="primary" onclick={lab.does(FileAction::ShowChoices(false))}>
                {"Keep this reading"}</button>
            <pre tabindex="0" role="group" aria-label="First lines of the file">{choices.first_lines.join("\n")}</pre>
            <div class="candidates">{for choices.candidates.iter().enumerate().map(card)}</div>
        </div>
    }
}

fn size(candidate: &Candidate) -> String {
    let vertices = counted(candidate.vertices, "vertex", "vertices");
    format!("{vertices}, {}", counted(candidate.edges, "edge", "edges"))
}

fn first_edges(candidate: &Candidate) -> String {
    let more = if candidate.edges > candidate.first_edges.len() { " …" } else { "" };
    candidate.first_edges.join("   ") + more
}
