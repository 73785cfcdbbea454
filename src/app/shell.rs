//! The frame round every tab: the header, messages, and files that are dropped or pasted anywhere.

use super::analysis::Analysis;
use super::browser::{address_with, document, is_typing, set_body_data, window};
use super::keeping::{first_state, read_address, use_keeping};
use super::lab::LabPage;
use super::menus::{Actions, KeysDialog};
use super::state::{Action, Lab, LabProps, Same, use_lab, use_page_hooks};
use super::teaching::{Exercises, Lesson};
use super::ui::{Icon, icon_button};
use crate::story::link::{Link, Panels, Route, pack};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer};
use yew::prelude::*;

pub fn href(route: Route) -> String {
    format!("#{}", Link { route, ..Link::default() }.write())
}

pub fn navigate(route: Route) {
    window().location().set_hash(&href(route)).ok();
}

#[component]
pub fn Shell() -> Html {
    let embed = *use_memo((), |()| read_address().ok().and_then(|link| link.embed));
    let lab = use_lab(first_state);
    let route = use_keeping(&lab, embed);
    let (is_presenting, shows_keys) = (use_state(|| false), use_state(|| false));
    use_page_hooks(&lab, !matches!(route, Route::Lesson(_)));
    use_effect_with(Same(lab.document().clone()), |document| super::crash::remember(&document.0));
    use_dropped_files(&lab, route == Route::Lab);
    use_presenting(&is_presenting, embed.is_some());
    let show_keys = shows_keys.setter();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "?") && !is_typing(event) {
                show_keys.set(true);
            }
        });
        move || drop(listener)
    });

    let (present, keys) = (is_presenting.setter(), shows_keys.setter());
    let (present, keys) = (Callback::from(move |on| present.set(on)), Callback::from(move |on| keys.set(on)));
    let panels =
        if *is_presenting { Panels { graph: false, ..Panels::ALL } } else { embed.unwrap_or(Panels::ALL) };
    let extra = match embed {
        _ if *is_presenting => {
            Some(html! { <button type="button" onclick={present.reform(|_| false)}>{"Leave"}</button> })
        }
        Some(_) => Some(html! { <FullPageLink lab={lab.clone()}/> }),
        None => None,
    };
    html! {
        <>
            if extra.is_none() {
                <header class="top">
                    <h1>{"minsum"}</h1>
                    {tabs(&route)}
                    if route == Route::Lab {
                        <Actions lab={lab.clone()} onpresent={present.reform(|()| true)}/>
                    }
                    <button type="button" class="square quiet help" aria-label="Keys and help" onclick={keys.reform(|_| true)}>{"?"}</button>
                </header>
            }
            <main>
                if extra.is_some() {
                    <h1 class="unseen">{"minsum"}</h1>
                }
                {match &route {
                    Route::Lab => html! { <LabPage lab={lab.clone()} {panels} {extra}/> },
                    Route::Lesson(key) => html! { <Lesson chapter={key.clone()}/> },
                    &Route::Exercises { seed, count } => html! { <Exercises key={format!("{seed}/{count}")} {seed} {count}/> },
                    Route::Analysis(key) => html! { <Analysis lab={lab.clone()} view={key.clone()}/> },
                }}
                <Toast lab={lab.clone()}/>
            </main>
            if *shows_keys {
                <KeysDialog onclose={keys.reform(|()| false)}/>
            }
        </>
    }
}

fn tabs(route: &Route) -> Html {
    let exercises = if let Route::Exercises { .. } = route {
        route.clone()
    } else {
        Route::Exercises { seed: 1, count: 7 }
    };
    let all = [
        ("Lab", Route::Lab),
        ("Lesson", Route::Lesson(String::new())),
        ("Exercises", exercises),
        ("Analysis", Route::Analysis(String::new())),
    ];
    let tab = |(name, target): (&'static str, Route)| {
        let is_current = std::mem::discriminant(route) == std::mem::discriminant(&target);
        html! { <a href={href(target)} aria-current={is_current.then_some("page")}>{name}</a> }
    };
    html! { <nav class="tabs" aria-label="Sections">{for all.into_iter().map(tab)}</nav> }
}

#[component]
fn FullPageLink(LabProps { lab }: &LabProps) -> Html {
    let packed = use_memo(Same(lab.document().clone()), |document| pack(document));
    let link = Link { packed: (*packed).clone(), cursor: lab.cursor, ..Link::default() };
    html! { <a class="button" href={address_with(&link.write())} target="_blank" rel="noopener">{"Open in minsum"}</a> }
}

#[component]
pub fn Toast(LabProps { lab }: &LabProps) -> Html {
    let refusal = lab.refusal().map(|cause| (format!("Not solved: {cause}."), true));
    let Some((text, is_error)) =
        lab.message.clone().map(|message| (message.text, message.is_error)).or(refusal)
    else {
        return html! {};
    };
    html! {
        <div class={classes!("toast", is_error.then_some("error"))}>
            <p key={text.clone()} role={if is_error { "alert" } else { "status" }}>{&text}</p>
            if lab.message.is_some() {
                {icon_button(Icon::Close, "Dismiss", true, lab.does(Action::Say(None)))}
            } else {
                <button type="button" disabled={!lab.history.can_undo()} onclick={lab.does(Action::Undo)}>{"Undo"}</button>
            }
        </div>
    }
}

/// Full screen and large type. Leaving full screen ends it.
#[hook]
fn use_presenting(is_presenting: &UseStateHandle<bool>, is_embedded: bool) {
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
            document()
                .document_element()
                .filter(|_| document().fullscreen_enabled())
                .and_then(|root| root.request_fullscreen().ok());
        } else if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let listen = |kind: &'static str, ends: fn(&Event) -> bool| {
            let setter = setter.clone();
            EventListener::new(&document(), kind, move |event| {
                ends(event).then(|| setter.set(false)).unwrap_or_default()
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
fn use_dropped_files(lab: &Lab, is_in_lab: bool) {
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
                    let (file, text) = (
                        content.files().and_then(|files| files.get(0)),
                        content.get_data("text/plain").unwrap_or_default(),
                    );
                    let takes_text = is_in_lab && !is_typing(event);
                    match file {
                        _ if kind == "dragover" => {
                            return (takes_text || content.types().includes(&"Files".into(), 0))
                                .then(|| event.prevent_default())
                                .unwrap_or_default();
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
        let listeners = [
            listen("dragover", dragged),
            listen("drop", dragged),
            listen("paste", |event| event.dyn_ref::<ClipboardEvent>()?.clipboard_data()),
        ];
        move || drop(listeners)
    });
}
