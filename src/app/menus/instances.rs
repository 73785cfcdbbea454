//! The menu that names the open instance, and opens another.

use super::generate::GenerateDialog;
use super::saved::SavedDialog;
use crate::app::store::{Lab, LabProps, adopted, open_blank};
use crate::app::ui::Menu;
use crate::document::Cursor;
use crate::document::examples::Example;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Generate,
    Saved,
}

#[component]
pub fn InstanceMenu(LabProps { lab }: &LabProps) -> Html {
    let open = use_state(|| None);
    let setter = open.setter();
    let show = Callback::from(move |dialog| setter.set(dialog));
    let onclose = show.reform(|()| None);
    let owner = lab.clone();
    let content = move |()| {
        html! {
            <>
                <div class="row wrap own">
                    <button type="button" onclick={owner.on(|lab, _| open_blank(lab))}>{"Blank canvas"}</button>
                    <button type="button" onclick={show.reform(|_| Some(Open::Generate))}>{"Generate…"}</button>
                    <button type="button" onclick={show.reform(|_| Some(Open::Saved))}>{"Saved"}</button>
                </div>
                {for Example::all().map(|example| item(&owner, example))}
            </>
        }
    };
    let title = lab.files.upload.as_ref().map_or(lab.document().title.as_str(), |upload| upload.title());
    let lab = lab.clone();
    html! {
        <div class="instances">
            <Menu name={title.to_owned()} purpose="Examples and saved work" {content}/>
            {open.map(|dialog| match dialog {
                Open::Generate => html! { <GenerateDialog lab={lab.clone()} {onclose}/> },
                Open::Saved => html! { <SavedDialog lab={lab.clone()} {onclose}/> },
            })}
        </div>
    }
}

fn item(lab: &Lab, example: Example) -> Html {
    let onclick = lab.on(move |lab, _| lab.open(adopted(example.document()), Some(Cursor::default())));
    html! {
        <button type="button" class="described" {onclick}>
            <b>{example.title()}</b>{" "}<span class="note">{example.line()}</span></button>
    }
}
