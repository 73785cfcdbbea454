//! The editing tools, which appear once the user draws or selects.

use crate::app::store::{Lab, open_blank};
use crate::app::ui::{Icon, Menu, icon_button};
use crate::document::Document;
use crate::document::edit::Edit;
use crate::drawing::graph::layout::{free_spot, placed};
use crate::state::EditAction;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ToolsProps {
    pub lab: Lab,
    pub can_draw: bool,
    /// Tells that all vertices have moved.
    pub onlayout: Callback<()>,
}

#[component]
pub fn Tools(&ToolsProps { ref lab, can_draw, ref onlayout }: &ToolsProps) -> Html {
    let onlayout = onlayout.clone();
    let arrange = lab.on(move |lab, _| {
        lab.change(placed(Document { positions: None, ..Document::clone(lab.document()) }), None);
        onlayout.emit(());
    });
    let owner = lab.clone();
    let content = move |()| {
        html! {
            <>
                <button type="button" disabled={!can_draw} onclick={&arrange}>{"Automatic layout"}</button>
                <button type="button" onclick={owner.does(Edit::EveryKOne)}>{"Set every k to 1"}</button>
                <button type="button" onclick={owner.does(Edit::EveryKAll)}>{"Set every k to all"}</button>
            </>
        }
    };
    let add =
        lab.on(|lab, _| lab.send(Edit::AddVertex(free_spot(lab.document().points().unwrap_or_default()))));
    let history = &lab.editor.history;
    html! {
        <div class="row tools gap">
            {icon_button(Icon::Plus, "Add vertex", can_draw, add)}
            {icon_button(Icon::Undo, "Undo", history.can_undo(), lab.does(EditAction::Undo))}
            {icon_button(Icon::Redo, "Redo", history.can_redo(), lab.does(EditAction::Redo))}
            <Menu name="Edit" {content}/>
        </div>
    }
}

pub fn hint(lab: &Lab) -> Html {
    html! {
        <div class="row hint">
            <p class="note gap">{"Click to add a vertex. Drop one on another to join them, or draw a loop round several."}</p>
            <button type="button" disabled={lab.document().is_blank()} onclick={lab.on(|lab, _| open_blank(lab))}>{"Start blank"}</button>
        </div>
    }
}
