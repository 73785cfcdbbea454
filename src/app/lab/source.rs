//! The line under the header: what is open and, for a file, how it was read.

use crate::app::store::{Lab, LabProps};
use crate::app::ui::{Icon, icon_button, select, switch};
use crate::formats::{Format, ReadOptions};
use crate::model::number::counted;
use crate::state::{FileAction, Source};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn SourceBar(LabProps { lab }: &LabProps) -> Html {
    let document = lab.document();
    let source = lab.files.source_of(document);
    let outcome = source.and_then(|source| source.outcome.as_ref());
    let title = lab.files.upload.as_ref().map_or(document.title.as_str(), |upload| upload.title());
    if source.is_none() && lab.files.upload.is_none() {
        return html! {};
    }
    html! {
        <section class="source" aria-label="Instance">
            <div class="row wrap">
                <h2 class="title" title={title.to_owned()}>{title}</h2>
                if lab.files.upload.is_some() {
                    <span class="note" role="status">{"Reading…"}</span>
                } else if let Some(source) = source {
                    {reading(lab, source)}
                }
            </div>
            if let Some(outcome) = outcome.filter(|outcome| !outcome.reading.notices.is_empty()) {
                <ul class="notices" aria-label="Notices">
                    {for outcome.reading.notices.iter().map(|notice| html! { <li>{notice}</li> })}</ul>
            }
        </section>
    }
}

fn reading(lab: &Lab, source: &Rc<Source>) -> Html {
    fn again<T: 'static>(
        lab: &Lab,
        source: &Rc<Source>,
        change: impl Fn(&mut ReadOptions, T) + 'static,
    ) -> Callback<T> {
        let source = source.clone();
        lab.on(move |lab, value| {
            let mut options = source.options.clone();
            change(&mut options, value);
            lab.read(source.bytes.clone(), options, source.outcome.is_some());
        })
    }
    let titles = Format::all().map(|format| format.title().to_owned());
    let Some(outcome) = &source.outcome else {
        let name = source.options.file_name.as_deref().unwrap_or("the pasted text");
        let onpick = again(lab, source, |options, index: usize| {
            options.format = Format::all().nth(index.wrapping_sub(1))
        });
        return html! {
            <>
                <span class="note">{format!("is still open. Try reading {name} as")}</span>
                {select("Format", ["choose a format".to_owned()].into_iter().chain(titles), 0, onpick)}
                {icon_button(Icon::Close, "Forget that file", true, lab.does(FileAction::Forget))}
            </>
        };
    };
    let graph = &outcome.graph;
    let incidences = counted(graph.incidences(), "incidence", "incidences");
    let alternative = |&format: &Format| {
        let onclick = again(lab, source, move |options, _| options.format = Some(format));
        html! { <button type="button" {onclick}>{format!("Read as {}", format.title())}</button> }
    };
    html! {
        <>
            <span class="note">{format!("{}, {incidences}, read as", graph.size())}</span>
            {select("Format", titles, outcome.reading.format as usize,
                again(lab, source, |options, index| options.format = Format::all().nth(index)))}
            {for outcome.reading.alternatives.iter().take(2).map(alternative)}
            {switch("Transpose", source.options.transpose,
                again(lab, source, |options, is_on| options.transpose = is_on))}
            if outcome.reading.has_weights && !source.options.transpose {
                {switch("Use weights", !source.options.unweighted,
                    again(lab, source, |options, is_on: bool| options.unweighted = !is_on))}
            }
        </>
    }
}
