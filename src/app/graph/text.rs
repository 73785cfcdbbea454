//! The hypergraph as text. What the user typed stays as typed until the hypergraph changes in another way.

use crate::app::browser::value_of;
use crate::app::state::{Action, LabProps};
use crate::formats::writers;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A text box gets slow beyond this many vertices and members, or this many pasted bytes.
const MOST_WRITTEN: usize = 6_000;
const MOST_TYPED: usize = 200_000;

#[component]
pub fn TextBox(LabProps { lab }: &LabProps) -> Html {
    let (node, graph) = (use_node_ref(), lab.document().graph.clone());
    let is_large = graph.n() + graph.incidences() > MOST_WRITTEN;
    // The box is not bound to the state: a render that lagged behind the keys would move the caret.
    let area = node.clone();
    use_effect_with(lab.rewrites, move |_| {
        let text = if is_large { String::new() } else { writers::text::write(&graph) };
        area.cast::<HtmlTextAreaElement>().inspect(|area| area.set_value(&text));
    });
    let leave = lab.does(Action::LeaveText);
    use_effect_with((), move |()| move || leave.emit(()));

    let oninput = lab.on(|lab, event: InputEvent| match value_of(&event) {
        text if text.len() > MOST_TYPED => lab.open_text(&text),
        text => lab.send(Action::Type(text)),
    });
    let placeholder = if is_large {
        "This instance is too large to edit as text. Type here to replace it."
    } else {
        "Or type edges, such as\nA: a b c k=2 w=1.5\nB: b d"
    };
    html! {
        <div class="text-box">
            <textarea ref={node} aria-label="Hypergraph as text" spellcheck="false" autocapitalize="off"
                wrap="off" {placeholder}
                aria-invalid={lab.has_text_error().to_string()} {oninput}
                    onblur={lab.does(Action::EndGesture)}/>
            if let Some(remark) = &lab.text_remark {
                <p class={if remark.is_error { "error" } else { "note" }}
                    role={if remark.is_error { "alert" } else { "status" }}>{&remark.text}</p>
            }
        </div>
    }
}
