//! What the whole window listens for: full screen, dropped and pasted files, and keys that belong to no tab.

use super::browser::{document, happened_in, is_typing, set_body_data, window};
use super::route::navigate;
use super::store::Lab;
use crate::document::link::Route;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, HtmlElement};
use yew::prelude::*;

/// Full screen and large type. Leaving full screen ends it.
#[hook]
pub fn use_presenting(is_presenting: &UseStateHandle<bool>, is_embedded: bool) {
    let setter = is_presenting.setter();
    use_effect_with(**is_presenting, move |&is_presenting| {
        set_body_data(
            "mode",
            if is_presenting {
                "present"
            } else if is_embedded {
                "embed"
            } else {
                "full"
            },
        );
        if is_presenting {
            if let Some(root) = document().document_element()
                && document().fullscreen_enabled()
            {
                root.request_fullscreen().ok();
            }
        } else if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let listen = |kind: &'static str, ends: fn(&Event) -> bool| {
            let setter = setter.clone();
            EventListener::new(&document(), kind, move |event| {
                if ends(event) {
                    setter.set(false)
                }
            })
        };
        let is_escape =
            |event: &Event| event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape");
        let listeners = is_presenting.then(|| {
            [
                listen("fullscreenchange", |_| document().fullscreen_element().is_none()),
                listen("keydown", is_escape),
            ]
        });
        move || drop(listeners)
    });
}

#[hook]
pub fn use_dropped_files(lab: &Lab, is_in_lab: bool) {
    let lab = lab.clone();
    use_effect_with(is_in_lab, move |&is_in_lab| {
        let listen = |kind: &'static str, content: fn(&Event) -> Option<DataTransfer>| {
            let lab = lab.clone();
            EventListener::new_with_options(
                &window(),
                kind,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let Some(content) = content(event) else { return };
                    let file = content.files().and_then(|files| files.get(0));
                    let text = content.get_data("text/plain").unwrap_or_default();
                    let takes_text = is_in_lab && !is_typing(event);
                    match file {
                        _ if kind == "dragover" => {
                            if takes_text || content.types().includes(&"Files".into(), 0) {
                                event.prevent_default()
                            }
                            return;
                        }
                        // Spreadsheets put a picture of the cells on the clipboard beside their text.
                        Some(file)
                            if kind == "drop"
                                || text.trim().is_empty()
                                || !file.type_().starts_with("image/") =>
                        {
                            lab.open_file(file)
                        }
                        _ if takes_text && !text.trim().is_empty() => lab.open_text(&text),
                        _ => return,
                    }
                    event.prevent_default();
                    if !is_in_lab {
                        navigate(Route::Lab);
                    }
                },
            )
        };
        let dragged = |event: &Event| event.dyn_ref::<DragEvent>()?.data_transfer();
        let shows_target = |kind: &'static str| {
            let files_worker = lab.files_worker().clone();
            EventListener::new(&window(), kind, move |event| {
                let has_file =
                    dragged(event).is_some_and(|content| content.types().includes(&"Files".into(), 0));
                if has_file {
                    files_worker.warm_up();
                }
                set_body_data("dropping", if has_file && kind == "dragover" { "file" } else { "" });
            })
        };
        let listeners = [
            shows_target("dragover"),
            shows_target("dragleave"),
            shows_target("drop"),
            listen("dragover", dragged),
            listen("drop", dragged),
            listen("paste", |event| event.dyn_ref::<ClipboardEvent>()?.clipboard_data()),
        ];
        move || drop(listeners)
    });
}

/// `?` asks for the list of keys.
#[hook]
pub fn use_help_key(show_keys: UseStateSetter<bool>) {
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "?") && !is_typing(event) {
                show_keys.set(true);
            }
        });
        move || drop(listener)
    });
}

/// A button that was clicked would keep the focus, and take Space away from Play.
#[hook]
pub fn use_blur_after_click() {
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), "click", |event| {
            let is_by_pointer = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 0);
            let keeps_focus = happened_in(event, ".menu > button, dialog");
            let button =
                document().query_selector("button:focus:not(dialog *), .switch input:focus").ok().flatten();
            if let Some(button) = button
                && is_by_pointer
                && !keeps_focus
            {
                button.unchecked_into::<HtmlElement>().blur().ok();
            }
        });
        move || drop(listener)
    });
}
