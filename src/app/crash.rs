//! If the page panics, the user is told so and gets the instance to copy.

use super::browser::{document, set_body_data};
use crate::document::Document;
use crate::formats::writers;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use wasm_bindgen::JsValue;

thread_local! {
    static OPEN: RefCell<Option<Rc<Document>>> = const { RefCell::new(None) };
}

pub fn remember(document: &Rc<Document>) {
    OPEN.set(Some(document.clone()));
}

pub fn install() {
    // The wreck panics again at any key or timer, which must not disturb the user's copying.
    let has_crashed = AtomicBool::new(false);
    yew::set_custom_panic_hook(Box::new(move |panic| {
        web_sys::console::error_1(&panic.to_string().into());
        if !has_crashed.swap(true, Ordering::Relaxed) {
            show().ok();
        }
    }));
}

fn show() -> Result<(), JsValue> {
    let text = OPEN.take().map(|open| writers::text::file(&open.graph, open.points()));
    let notice = document().create_element("div")?;
    notice.set_class_name("page-notice");
    notice.set_inner_html(
        "<h1>minsum has stopped</h1><p role=\"alert\">Something went wrong in the page itself. Your hypergraph is below: \
         copy it, reload the page, and paste it back if it is not there.</p>\
         <textarea readonly rows=\"14\" aria-label=\"Your hypergraph\"></textarea>",
    );
    notice.last_child().inspect(|area| area.set_text_content(text.as_deref()));
    set_body_data("status", "error");
    document().body().inspect(|body| body.replace_children_with_node_1(&notice));
    Ok(())
}
