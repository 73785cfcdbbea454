//! A link, a snippet for a course page, and the app as one file.

use super::export::save_instance;
use crate::app::browser::{address_with, document, window};
use crate::app::store::{DialogProps, Same};
use crate::app::ui::{Copyable, Dialog, panel_switches};
use crate::document::Document;
use crate::document::link::{Link, Panels, pack};
use crate::drawing::svg::escape;
use crate::formats::writers::Target;
use web_sys::Url;
use yew::prelude::*;

#[component]
pub fn ShareDialog(DialogProps { lab, onclose }: &DialogProps) -> Html {
    let panels = use_state(|| Panels::ALL);
    let packed = use_memo(Same(lab.document().clone()), |document| {
        // A draft is for its author, and would greet anyone else with an error.
        pack(&Document {
            typed: document.typed.clone().filter(|typed| !typed.is_draft()),
            ..Document::clone(document)
        })
    });
    // The header's `lab` does not follow the cursor.
    let cursor = lab.newest().player.cursor;
    let fragment = |embed| Link { packed: (*packed).clone(), cursor, embed, ..Link::default() }.write();
    let set_panels = panels.setter();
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
                {panel_switches(*panels, Callback::from(move |panels| set_panels.set(panels)))}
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
