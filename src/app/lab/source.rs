//! The line under the header: which file is open, and how it was read.

use super::readings::readings;
use crate::app::store::{Lab, LabProps};
use crate::app::ui::{Icon, icon_button, select, switch};
use crate::document::examples::{Example, JUDGMENTS, JUDGMENTS_FILE};
use crate::formats::{Format, ReadOptions};
use crate::model::number::counted;
use crate::state::{FileAction, Outcome, Source};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn SourceBar(LabProps { lab }: &LabProps) -> Html {
    let document = lab.document();
    let source = lab.files.source_of(document);
    let outcome = source.and_then(|source| source.outcome.as_ref());
    // The controls stay while a switch has the open file read again, so that they keep the focus.
    let arriving = lab.files.upload.as_ref().filter(|upload| upload.id != document.id);
    let line = match (arriving, source, outcome) {
        (Some(_), ..) => html! { <span class="note" role="status">{"Reading…"}</span> },
        (None, Some(source), Some(outcome)) => switches(lab, source, outcome),
        (None, Some(source), None) => second_try(lab, source),
        _ if document.example == Some(Example::Judgments) => judgments(lab),
        _ => return html! {},
    };
    let title = arriving.map_or(document.title.as_str(), |upload| upload.title());
    let open = source.zip(outcome).filter(|_| arriving.is_none());
    let notices = open.map_or(&[][..], |(_, outcome)| &outcome.reading.notices);
    let choices = open.filter(|_| lab.files.shows_choices);
    html! {
        <section class="source" aria-label="Instance">
            <div class="row wrap">
                <h2 class="title" title={title.to_owned()}>{title}</h2>
                {line}
            </div>
            {choices.map(|(source, outcome)| readings(lab, source, outcome))}
            if !notices.is_empty() {
                <ul class="notices" aria-label="Notices">
                    {for notices.iter().map(|notice| html! { <li>{notice}</li> })}</ul>
            }
        </section>
    }
}

/// Reads the file again, with options that `change` makes of the present ones and a control's value.
fn again<T: 'static>(lab: &Lab, source: &Rc<Source>, change: fn(&mut ReadOptions, T)) -> Callback<T> {
    let source = source.clone();
    lab.on(move |lab, value| {
        let mut options = source.options.clone();
        change(&mut options, value);
        lab.read(source.bytes.clone(), options, source.outcome.is_some());
    })
}

/// A variant and a topic belong to their format. A workbook's sheet is kept.
fn set_format(options: &mut ReadOptions, index: usize) {
    options.part.take_if(|_| options.format == Some(Format::Qrels));
    options.variant = None;
    options.format = Format::all().nth(index);
}

fn format_titles() -> impl Iterator<Item = String> {
    Format::all().map(|format| format.title().to_owned())
}

fn second_try(lab: &Lab, source: &Rc<Source>) -> Html {
    let name = source.options.file_name.as_deref().unwrap_or("the pasted text");
    let onpick = again(lab, source, |options, index: usize| set_format(options, index.wrapping_sub(1)));
    html! {
        <>
            <span class="note">{format!("is still open. Try reading {name} as")}</span>
            {select("Format", ["choose a format".to_owned()].into_iter().chain(format_titles()), 0, onpick)}
            {icon_button(Icon::Close, "Forget that file", true, lab.does(FileAction::Forget))}
        </>
    }
}

fn switches(lab: &Lab, source: &Rc<Source>, outcome: &Outcome) -> Html {
    let reading = &outcome.reading;
    let incidences = counted(outcome.graph.incidences(), "incidence", "incidences");
    let is_shown = lab.files.shows_choices;
    let use_weights = (reading.has_weights && !source.options.transpose).then(|| {
        let onchange = again(lab, source, |options, is_on: bool| options.unweighted = !is_on);
        switch("Use weights", !source.options.unweighted, onchange)
    });
    html! {
        <>
            <span class="note">{format!("{}, {incidences}, read as", outcome.graph.size())}</span>
            {select("Format", format_titles(), reading.format as usize, again(lab, source, set_format))}
            <span class="note meaning">{&reading.account.meaning}</span>
            {switch("Transpose", source.options.transpose,
                again(lab, source, |options, is_on| options.transpose = is_on))}
            {use_weights}
            <button type="button" class="link" aria-expanded={is_shown.to_string()}
                onclick={lab.does(FileAction::ShowChoices(!is_shown))}>
                {if outcome.choices.candidates.len() > 1 { "Other readings" } else { "First lines" }}</button>
        </>
    }
}

fn judgments(lab: &Lab) -> Html {
    let onclick = lab.on(|lab, _| {
        let options = ReadOptions { file_name: Some(JUDGMENTS_FILE.to_owned()), ..ReadOptions::default() };
        lab.read(JUDGMENTS.as_bytes().into(), options, false);
    });
    let first = JUDGMENTS.lines().next().unwrap_or_default();
    html! {
        <>
            <span class="note">
                {format!("Made up, in the form of TREC's files: “{first}” is a topic, a subtopic, a page and its grade.")}</span>
            <button type="button" class="link" {onclick}>{"Open them as a file"}</button>
        </>
    }
}
