//! Shows what the page has to tell.

use super::menus::save_instance;
use super::store::LabProps;
use super::ui::{Icon, icon_button};
use crate::formats::writers::Target;
use crate::state::{Action, EditAction, Message, Tone};
use yew::prelude::*;

#[component]
pub fn Toast(LabProps { lab }: &LabProps) -> Html {
    let refusal = lab.solver.refusal.as_ref().map(|cause| Message::error(format!("Not solved: {cause}.")));
    let Some(Message { text, tone }) = lab.message.clone().or(refusal) else { return html! {} };
    let is_error = tone == Tone::Error;
    html! {
        <div class={classes!("toast", is_error.then_some("error"))}>
            <p key={text.clone()} class="gap" role={if is_error { "alert" } else { "status" }}>{&text}</p>
            if tone == Tone::Unsaved {
                <button type="button" class="primary" onclick={save_instance(lab, Target::Text, "txt")}>
                    {"Download it"}</button>
            }
            if lab.message.is_some() {
                {icon_button(Icon::Close, "Dismiss", true, lab.does(Action::Say(None)))}
            } else {
                <button type="button" disabled={!lab.editor.history.can_undo()}
                    onclick={lab.does(EditAction::Undo)}>{"Undo"}</button>
            }
        </div>
    }
}
