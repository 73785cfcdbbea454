//! The hypergraph as text. What the user typed stays as typed until the hypergraph changes in another way.

use crate::app::browser::value_of;
use crate::app::state::{Action, LabProps, Same};
use crate::drawing::graph::layout::replaced;
use crate::formats::{parse_text, writers};
use crate::model::Hypergraph;
use yew::prelude::*;

/// A text box gets slow beyond this many vertices and members, or this many pasted bytes.
const MOST_WRITTEN: usize = 6_000;
const MOST_TYPED: usize = 200_000;

#[derive(Clone)]
struct Draft {
    text: AttrValue,
    /// The hypergraph that the text stands for, or that stayed because of an error in it.
    graph: Same<Hypergraph>,
    is_valid: bool,
    notices: String,
}

#[component]
pub fn TextBox(LabProps { lab }: &LabProps) -> Html {
    let draft = use_mut_ref(|| None::<Draft>);
    let graph = Same(lab.document().graph.clone());
    let is_large = graph.n() + graph.incidences() > MOST_WRITTEN;
    let written = use_memo(graph.clone(), |graph| {
        AttrValue::from(if is_large { String::new() } else { writers::text::write(graph) })
    });
    // A draft with an error goes when the error does, since the text would otherwise be wrong without saying so.
    let is_current = |draft: &Draft| draft.graph == graph && (lab.text_error.is_some() || draft.is_valid);
    let current = draft.take().filter(is_current);
    draft.replace(current.clone());

    let oninput = lab.on(move |lab, event: InputEvent| {
        let text = value_of(&event);
        if text.len() > MOST_TYPED {
            return lab.open_text(&text);
        }
        let mut typed = Draft {
            text: text.into(),
            graph: Same(lab.document().graph.clone()),
            notices: String::new(),
            is_valid: false,
        };
        let action = match parse_text(&typed.text) {
            Ok(reading) => {
                (typed.notices, typed.is_valid) = (reading.notices.join(" "), true);
                if reading.hypergraph == *typed.graph {
                    Action::TextError(None)
                } else {
                    let document = replaced(lab.document(), reading.hypergraph);
                    typed.graph = Same(document.graph.clone());
                    Action::Change(document.into(), Some("typing"))
                }
            }
            Err(error) => Action::TextError(Some(format!("{error}."))),
        };
        draft.replace(Some(typed));
        lab.send(action);
    });
    let placeholder = if is_large {
        "This instance is too large to edit as text. Type here to replace it."
    } else {
        "A: a b c k=2 w=1.5\nB: b d"
    };
    let notices = current.as_ref().map(|draft| draft.notices.clone()).filter(|notices| !notices.is_empty());
    html! {
        <div class="text-box">
            <textarea aria-label="Hypergraph as text" spellcheck="false" autocapitalize="off" wrap="off" {placeholder}
                aria-invalid={lab.text_error.is_some().to_string()} value={current.map_or_else(|| (*written).clone(), |draft| draft.text)}
                {oninput} onblur={lab.does(Action::EndGesture)}/>
            if let Some(error) = &lab.text_error {
                <p class="error" role="alert">{error}</p>
            } else if let Some(notices) = notices {
                <p class="note" role="status">{notices}</p>
            }
        </div>
    }
}
