//! Text with a button that copies it, and says whether that worked.

use crate::app::browser::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct CopyableProps {
    pub name: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { name, text }: &CopyableProps) -> Html {
    let node = use_node_ref();
    // The text that was last tried, and whether it reached the clipboard.
    let attempt = use_state(|| None::<(AttrValue, bool)>);
    let field = node.clone();
    let content = text.clone();
    let report = attempt.setter();
    let onclick = move |_| {
        // Where the clipboard is absent or refuses, the selection is the next best thing.
        if let Some(field) = field.cast::<HtmlInputElement>() {
            field.select();
        }
        let clipboard = window().navigator().clipboard();
        let content = content.clone();
        let report = report.clone();
        spawn_local(async move {
            let has_clipboard = clipboard.has_type::<js_sys::Object>();
            let is_copied = has_clipboard && JsFuture::from(clipboard.write_text(&content)).await.is_ok();
            report.set(Some((content, is_copied)));
        });
    };
    let outcome = attempt.as_ref().filter(|(tried, _)| tried == text).map(|&(_, is_copied)| is_copied);
    html! {
        <div class="row copyable">
            <input type="text" ref={node} readonly=true aria-label={name} value={text}/>
            <span role="status" class={classes!("note", outcome.map(|is_copied| if is_copied { "right" } else { "wrong" }))}>
                {outcome.map(|is_copied| if is_copied { "Copied" } else { "Not copied: press Ctrl+C" })}</span>
            <button type="button" aria-label={format!("Copy {}", name.to_ascii_lowercase())} {onclick}>{"Copy"}</button>
        </div>
    }
}
