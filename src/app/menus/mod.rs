//! The buttons of the header, with their menus and dialogs.

mod export;
mod generate;
mod instances;
mod saved;
mod share;

pub use export::save_instance;
pub use instances::InstanceMenu;

use super::store::{LabProps, open_blank};
use super::ui::Menu;
use crate::state::PointAction;
use share::ShareDialog;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[component]
pub fn Actions(LabProps { lab }: &LabProps) -> Html {
    let picker = use_node_ref();
    let is_sharing = use_state(|| false);
    let setter = is_sharing.setter();
    let share = Callback::from(move |is_on| setter.set(is_on));
    let owner = lab.clone();
    let open_share = share.reform(|_| true);
    let content = move |()| {
        html! {
            <>
                <button type="button" onclick={&open_share}>{"Link, embed or offline copy…"}</button>
                <hr/>
                {export::menu(&owner)}
            </>
        }
    };
    let draw = lab.on(|lab, _| match lab.document().positions {
        Some(_) => lab.send(PointAction::Draw(!lab.pointer.is_drawing)),
        None => open_blank(lab),
    });
    let onchange = lab.on(|lab, event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            lab.open_file(file);
        }
        // Otherwise picking the same file again would do nothing.
        input.set_value("");
    });
    let input = picker.clone();
    let files_worker = lab.files_worker().clone();
    let pick = move |_| {
        files_worker.warm_up();
        if let Some(input) = input.cast::<HtmlElement>() {
            input.click();
        }
    };
    html! {
        <div class="row actions">
            <InstanceMenu lab={lab.clone()}/>
            <button type="button" aria-pressed={lab.pointer.is_drawing.to_string()} onclick={draw}>{"Draw"}</button>
            <button type="button" onclick={pick}>{"Open file"}</button>
            <input type="file" ref={picker} hidden=true {onchange}/>
            <Menu name="Share" {content}/>
            if *is_sharing {
                <ShareDialog lab={lab.clone()} onclose={share.reform(|()| false)}/>
            }
        </div>
    }
}
