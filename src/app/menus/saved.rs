//! The instances that this browser has saved.

use crate::app::browser::{download_text, fresh_id};
use crate::app::storage::{Local, delete_entry};
use crate::app::store::{DialogProps, Lab};
use crate::app::ui::{Dialog, Field, Picture};
use crate::document::Document;
use crate::drawing::graph::thumbnail;
use crate::state::saving::{EXAMPLE_ENTRY, Entry, entries, write_entry};
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

#[component]
pub fn SavedDialog(DialogProps { lab, onclose }: &DialogProps) -> Html {
    let doomed = use_state(|| None::<u64>);
    let deletions = use_state(|| 0);
    let document = lab.document();
    let others = use_memo((document.id, *deletions), |&(open, _)| {
        let listed = entries(&Local).into_iter().filter(|entry| entry.id != open);
        let opened = listed.map(|entry| (entry.open(&Local), entry));
        opened.filter(|(saved, entry)| entry.id != EXAMPLE_ENTRY || saved.is_none()).collect::<Vec<_>>()
    });
    let rename = lab.on(|lab, title: String| {
        if !title.is_empty() {
            lab.change(Document { title, ..Document::clone(lab.document()) }, None);
        }
    });
    let copy = lab.on(|lab, _| {
        let title = format!("{} (copy)", lab.document().title);
        let copy = Document { id: fresh_id(), title, example: None, ..Document::clone(lab.document()) };
        match write_entry(&Local, copy.id, &copy) {
            Ok(_) => lab.open(copy, None),
            Err(refusal) => lab.tell(refusal.explain(&copy)),
        }
    });
    let item = |(saved, entry): &(Option<Document>, Entry)| {
        let id = entry.id;
        let is_doomed = *doomed == Some(id);
        let doomed = doomed.clone();
        let deletions = deletions.clone();
        let delete = move |_| {
            doomed.set(Some(id));
            if is_doomed {
                delete_entry(id);
                deletions.set(*deletions + 1);
            }
        };
        html! {
            <li key={id} class="row">
                {saved.as_ref().map_or_else(|| unreadable(entry), |saved| readable(lab, saved, entry, onclose))}
                <button type="button" class={is_doomed.then_some("danger")} onclick={delete}>
                    {if is_doomed { "Delete for good" } else { "Delete" }}</button>
            </li>
        }
    };
    html! {
        <Dialog title="Saved in this browser" onclose={onclose}>
            <p class="note">{"Your work is saved as it changes, and an example once you edit or rename it. Browsers \
                may clear this storage; Safari does after a week away. Download what you want to keep."}</p>
            <div class="row">
                <span>{"Open now"}</span>
                <Field name="Name of this instance" value={document.title.clone()} oncommit={rename}/>
                <button type="button" onclick={copy}>{"Make a copy"}</button>
            </div>
            <ul class="saved">{for others.iter().map(item)}</ul>
            if others.is_empty() {
                <p class="note">{"Nothing else is saved."}</p>
            }
        </Dialog>
    }
}

fn readable(lab: &Lab, saved: &Document, entry: &Entry, onclose: &Callback<()>) -> Html {
    let document = saved.clone();
    let onclose = onclose.clone();
    let onclick = lab.on(move |lab, _| {
        lab.open(document.clone(), None);
        onclose.emit(());
    });
    let time =
        Date::new(&JsValue::from_f64(entry.saved_at as f64)).to_locale_string("default", &JsValue::UNDEFINED);
    let pictured = saved.clone();
    html! {
        <>
            <Picture class="thumbnail" name={format!("Picture of {}", saved.title)}
                draw={move |size| thumbnail(&pictured, size)}/>
            <button type="button" class="described gap" {onclick}>
                <b>{&saved.title}</b>{" "}
                <span class="note">{format!("{}; {}", saved.graph.size(), String::from(time))}</span>
            </button>
        </>
    }
}

fn unreadable(entry: &Entry) -> Html {
    let text = entry.text.clone();
    html! {
        <>
            <span class="note gap">{"This is damaged, or from a newer version of minsum."}</span>
            <button type="button" onclick={move |_| download_text("unreadable.txt", &text)}>
                {"Download"}</button>
        </>
    }
}
