//! The hypergraph as text. What the user typed stays as typed until the hypergraph changes in another way,
//! and text with an error stays even then.

use super::pasted::{self, OtherFormat};
use crate::app::browser::value_of;
use crate::app::store::LabProps;
use crate::document::Document;
use crate::formats::writers;
use crate::state::EditAction;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A text box gets slow beyond this many vertices and members, or this many pasted bytes.
const MOST_WRITTEN: usize = 6_000;
const MOST_TYPED: usize = 200_000;
/// With more vertices, their wrapped list would fill the box.
const MOST_WRAPPED: usize = 12;

fn is_large(document: &Document) -> bool {
    document.graph.n() + document.graph.incidences() > MOST_WRITTEN
}

fn text_of(document: &Document) -> String {
    match &document.typed {
        Some(typed) => typed.text.clone(),
        None if is_large(document) => String::new(),
        None => writers::text::write(&document.graph),
    }
}

#[component]
pub fn TextBox(LabProps { lab }: &LabProps) -> Html {
    let node = use_node_ref();
    // The box is not bound to the state: a render that lagged behind the keys would move the caret.
    let area = node.clone();
    let rewrite = lab.on(move |lab, ()| {
        let text = text_of(lab.document());
        if let Some(area) = area.cast::<HtmlTextAreaElement>().filter(|area| area.value() != text) {
            area.set_value(&text);
        }
    });
    use_effect_with(lab.editor.rewrites, move |_| rewrite.emit(()));

    let other_format = use_state(|| None::<OtherFormat>);
    let report = other_format.setter();
    let oninput = lab.on(move |lab, event: InputEvent| {
        let text = value_of(&event);
        if text.len() > MOST_TYPED {
            return lab.open_text(&text);
        }
        if pasted::may_be_file(&event, &text) {
            pasted::check(lab, &text, report.clone());
        }
        lab.send(EditAction::Type(text));
    });
    let offer = other_format.as_ref().and_then(|other| other.offer(lab));
    let placeholder = if is_large(lab.document()) {
        "This instance is too large to edit as text. Type here to replace it."
    } else {
        "Or type edges, such as\nA: a b c k=2 w=1.5\nB = {b, d}"
    };
    let typed = lab.document().typed.as_deref();
    let error = typed.and_then(|typed| typed.error.as_ref());
    html! {
        <div class="text-box">
            <textarea ref={node} aria-label="Hypergraph as text" spellcheck="false" autocapitalize="off"
                wrap={if lab.document().graph.n() <= MOST_WRAPPED { "soft" } else { "off" }} {placeholder} aria-invalid={error.is_some().to_string()} {oninput}
                onblur={lab.does(EditAction::EndGesture)}/>
            if let Some(error) = error {
                <div class="remark">
                    <p class="error" role="alert">{error}</p>
                    <p class="note">
                        {"Your text is kept. The pictures wait until it is mended. "}
                        <button type="button" class="link" onclick={lab.does(EditAction::DiscardDraft)}>
                            {"Discard it"}</button>
                    </p>
                    {offer}
                </div>
            } else if let Some(offer) = offer {
                <div class="remark">{offer}</div>
            } else if let Some(typed) = typed.filter(|typed| !typed.notices.is_empty()) {
                <p class="remark note" role="status">{typed.notices.join(" ")}</p>
            }
        </div>
    }
}
