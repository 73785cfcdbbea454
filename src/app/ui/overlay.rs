//! Menus and dialogs.

use super::icon::{Icon, icon_button};
use super::sift::Sift;
use crate::app::browser::{document, happened_in};
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement, Node};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub name: AttrValue,
    /// What it is for, if its name does not say.
    #[prop_or_default]
    pub purpose: Option<AttrValue>,
    /// Makes the content, only while it is open.
    pub content: Callback<(), Html>,
}

/// A button that unfolds a list of buttons and links. Using one folds it again.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let is_open = use_state(|| false);
    let node = use_node_ref();
    let button = use_node_ref();
    let close = is_open.setter();
    let menu = node.clone();
    use_effect_with(*is_open, move |&is_open| {
        let listen = |kind: &'static str| {
            let close = close.clone();
            let menu = menu.clone();
            EventListener::new(&document(), kind, move |event| {
                let target = event.target();
                if menu.get().is_some_and(|menu| {
                    !menu.contains(target.as_ref().and_then(|target| target.dyn_ref::<Node>()))
                }) {
                    close.set(false);
                }
            })
        };
        let listeners = is_open.then(|| ["pointerdown", "focusin"].map(listen));
        move || drop(listeners)
    });
    let setter = is_open.setter();
    let opener = button.clone();
    let fold = Callback::from(move |()| {
        setter.set(false);
        if let Some(button) = opener.cast::<HtmlElement>() {
            button.focus().ok();
        }
    });
    let toggle = is_open.clone();
    html! {
        <div class="menu" ref={node}
            onkeydown={fold.sift(|event: KeyboardEvent| (event.key() == "Escape").then_some(()))}>
            <button type="button" ref={button} aria-expanded={is_open.to_string()}
                onclick={move |_| toggle.set(!*toggle)}>
                <span class="label">{&props.name}</span>
                if let Some(purpose) = &props.purpose { <span class="unseen">{": "}{purpose}</span> }
                {Icon::More.view()}
            </button>
            if *is_open {
                <div class="menu-list"
                    onclick={fold.sift(|event: MouseEvent| happened_in(&event, "button, a").then_some(()))}>
                    {props.content.emit(())}
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    pub children: Html,
}

/// A modal dialog, open for as long as it is rendered.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    let onclose = props.onclose.clone();
    use_effect_with((), move |()| {
        let dialog = dialog.cast::<HtmlDialogElement>().filter(|dialog| dialog.show_modal().is_ok());
        let listener = dialog.map(|dialog| EventListener::new(&dialog, "close", move |_| onclose.emit(())));
        move || drop(listener)
    });
    let dialog = node.clone();
    // Closing it properly gives the focus back to what opened it.
    let close = Callback::from(move |_: MouseEvent| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    let on_backdrop = close.sift(|event: MouseEvent| {
        (event.detail() > 0 && !happened_in(&event, ".dialog-body, button")).then_some(event)
    });
    html! {
        <dialog ref={node} aria-label={&props.title} onmousedown={on_backdrop}>
            <div class="dialog-body">
                <div class="row spread"><h2>{&props.title}</h2>
                    {icon_button(Icon::Close, "Close", true, close)}</div>
                {props.children.clone()}
            </div>
        </dialog>
    }
}
