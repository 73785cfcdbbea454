//! A link, a snippet for a course page, and the app as one file.

use super::DialogProps;
use super::export::save_instance;
use crate::app::browser::{address_with, document, window};
use crate::app::store::Same;
use crate::app::ui::{Dialog, switch};
use crate::document::link::{Link, Panels, pack};
use crate::drawing::svg::escape;
use crate::formats::writers::Target;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{HtmlInputElement, Url};
use yew::prelude::*;

#[component]
pub fn ShareDialog(DialogProps { lab, onclose }: &DialogProps) -> Html {
    let panels = use_state(|| Panels::ALL);
    let packed = use_memo(Same(lab.document().clone()), |document| pack(document));
    let fragment = |embed| {
        Link { packed: (*packed).clone(), cursor: lab.player.cursor, embed, ..Link::default() }.write()
    };
    let toggle = |label, field: fn(&mut Panels) -> &mut bool| {
        let (mut changed, setter) = (*panels, panels.setter());
        let is_on = *field(&mut changed);
        *field(&mut changed) = !is_on;
        changed.stage |= !(changed.graph || changed.cost);
        switch(label, is_on, Callback::from(move |_| setter.set(changed)))
    };
    let snippet = format!(
        "<iframe src=\"{}\" title=\"minsum: {}\" sandbox=\"allow-scripts\" width=\"100%\" height=\"620\" \
         style=\"border: 0\"></iframe>",
        escape(&embed_address(&fragment(Some(*panels)))),
        escape(&lab.document().title)
    );
    let is_served = window().location().protocol().is_ok_and(|protocol| protocol != "file:");
    html! {
        <Dialog title="Share" onclose={onclose}>
            if packed.is_some() {
                <h3>{"Link"}</h3>
                <p class="note">{"It holds the hypergraph, the settings, this draw and this step. No \
                    server stores anything."}</p>
                <Copyable name="Link" text={address_with(&fragment(None))}/>
                <h3>{"Embed in a course page"}</h3>
                <div class="row wrap">{toggle("Hypergraph", |panels| &mut panels.graph)}
                    {toggle("Stage", |panels| &mut panels.stage)}
                    {toggle("Cost", |panels| &mut panels.cost)}</div>
                <Copyable name="Embed code" text={snippet}/>
            } else {
                <p>{"This instance is too large for a link. Send it as a file, which opens here with Open \
                    file."}</p>
                <div class="row"><button type="button" class="primary"
                    onclick={save_instance(lab, Target::Text, "txt")}>{"Download the instance"}</button></div>
            }
            if is_served {
                <h3>{"Offline"}</h3>
                <p><a href="minsum.html" download="minsum.html">{"Download minsum as one file"}</a>
                    {", which runs from disk with no network."}</p>
            } else {
                <p class="note">{"This is the offline file, so links only work where the file has the same \
                    path. Share from the served page instead."}</p>
            }
        </Dialog>
    }
}

/// A sandboxed frame cannot fetch the site's files from a plain server, so an embed is the single file.
fn embed_address(fragment: &str) -> String {
    let here = address_with(fragment);
    let is_single_file = document().get_element_by_id("app_bg.wasm").is_some();
    match Url::new_with_base(&format!("minsum.html#{fragment}"), &here) {
        Ok(beside) if !is_single_file => beside.href(),
        _ => here,
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyableProps {
    pub name: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { name, text }: &CopyableProps) -> Html {
    let (node, copied) = (use_node_ref(), use_state(|| None::<AttrValue>));
    let (field, content, confirm) = (node.clone(), text.clone(), copied.setter());
    // Without a secure connection there is no clipboard, and the selection is the next best thing.
    let onclick = move |_| {
        field.cast::<HtmlInputElement>().inspect(|field| field.select());
        let (clipboard, content, confirm) =
            (window().navigator().clipboard(), content.clone(), confirm.clone());
        if clipboard.has_type::<js_sys::Object>() {
            spawn_local(async move {
                confirm.set(JsFuture::from(clipboard.write_text(&content)).await.ok().map(|_| content))
            });
        }
    };
    html! {
        <div class="row">
            <input type="text" ref={node} readonly=true aria-label={name} value={text}/>
            <button type="button" class="copy" aria-label={format!("Copy {}", name.to_lowercase())} {onclick}>
                {if copied.as_ref() == Some(text) { "Copied" } else { "Copy" }}</button>
        </div>
    }
}
