//! The buttons of the header, with their menus and dialogs.

mod export;
mod generate;
mod keys;
mod saved;
mod share;

pub use export::save_instance;
pub use keys::KeysDialog;
pub use share::Copyable;

use super::store::{Lab, adopted};
use super::ui::Menu;
use crate::document::examples::Example;
use crate::document::{Cursor, Document};
use crate::model::Hypergraph;
use generate::GenerateDialog;
use saved::SavedDialog;
use share::ShareDialog;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Generate,
    Saved,
    Share,
}

#[derive(Properties, PartialEq)]
pub struct ActionsProps {
    pub lab: Lab,
    pub onpresent: Callback<()>,
}

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub lab: Lab,
    pub onclose: Callback<()>,
}

#[component]
pub fn Actions(ActionsProps { lab, onpresent }: &ActionsProps) -> Html {
    let (open, picker) = (use_state(|| None), use_node_ref());
    let setter = open.setter();
    let show = Callback::from(move |dialog| setter.set(dialog));
    let (for_examples, for_new, for_export, generate) =
        (lab.clone(), lab.clone(), lab.clone(), show.reform(|_| Some(Open::Generate)));
    let new = Callback::from(move |()| {
        let blank =
            for_new.on(|lab, _| lab.open(adopted(Document::new("Untitled", Hypergraph::default())), None));
        html! {
            <><button type="button" onclick={blank}>{"Blank canvas"}</button><button type="button"
                onclick={&generate}>{"Generate…"}</button></>
        }
    });
    let onchange = lab.on(|lab, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| lab.open_file(file));
        // Otherwise picking the same file again would do nothing.
        input.set_value("");
    });
    let (input, onclose, lab) = (picker.clone(), show.reform(|()| None), lab.clone());
    html! {
        <div class="row wrap actions">
            <Menu name="Examples" content={move |()| examples(&for_examples)}/>
            <Menu name="New" content={new}/>
            <button type="button"
                onclick={move |_| drop(input.cast::<HtmlElement>().inspect(|input| input.click()))}>
                {"Open file"}</button>
            <input type="file" ref={picker} hidden=true {onchange}/>
            <button type="button" onclick={show.reform(|_| Some(Open::Saved))}>{"Saved"}</button>
            <Menu name="Export" content={move |()| export::menu(&for_export)}/>
            <button type="button" onclick={show.reform(|_| Some(Open::Share))}>{"Share"}</button>
            <button type="button" class="present" onclick={onpresent.reform(drop)}>{"Present"}</button>
            {open.map(|dialog| match dialog {
                Open::Generate => html! { <GenerateDialog {lab} {onclose}/> },
                Open::Saved => html! { <SavedDialog {lab} {onclose}/> },
                Open::Share => html! { <ShareDialog {lab} {onclose}/> },
            })}
        </div>
    }
}

fn examples(lab: &Lab) -> Html {
    let item = |example: Example| {
        let onclick = lab.on(move |lab, _| lab.open(adopted(example.document()), Some(Cursor::default())));
        html! {
            <button type="button" class="described" {onclick}><b>{example.title()}</b>{" "}<span class="note">
                {example.line()}</span></button>
        }
    };
    Example::all().map(item).collect()
}
