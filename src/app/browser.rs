//! Small things that the browser does for us.

use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{Blob, BlobPropertyBag, Document, Element, Event, HtmlAnchorElement, HtmlElement, Url, Window};

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// Short enough to read out to a class.
pub fn fresh_seed() -> u64 {
    fresh_id() % 1_000_000
}

pub fn fresh_id() -> u64 {
    (getrandom::u64().unwrap_or_else(|_| js_sys::Date::now().to_bits()) >> 12) + 1
}

pub fn prefers_reduced_motion() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// The user's choice in Settings, or else the system's.
pub fn is_dark() -> bool {
    let chosen = document().document_element().and_then(|root| root.get_attribute("data-theme"));
    chosen.map_or_else(|| matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark")
}

pub fn set_dark(is_dark: bool) {
    if let Some(root) = document().document_element() {
        root.set_attribute("data-theme", if is_dark { "dark" } else { "light" }).ok();
    }
}

pub fn set_body_data(name: &str, value: &str) {
    document().body().and_then(|body| body.dataset().set(name, value).ok());
}

/// Whether the event happened in an element that matches `selector`.
pub fn happened_in(event: &Event, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.closest(selector).is_ok_and(|found| found.is_some()))
}

/// Whether keys and pasted text belong to a field or dialog, and not to the page.
pub fn is_typing(event: &Event) -> bool {
    happened_in(event, "textarea, select, dialog, input:not([type=checkbox], [type=file], .scrubber)")
}

/// The `value` of the field, menu or text box that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub fn focus(selector: &str) {
    let element = document().query_selector(selector).ok().flatten();
    element.and_then(|element| element.dyn_into::<HtmlElement>().ok()?.focus().ok());
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or_default())
}

pub fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

pub fn download_text(file_name: &str, text: &str) {
    blob(text, "application/octet-stream").and_then(|blob| download(file_name, &blob)).ok();
}

pub fn download(file_name: &str, content: &Blob) -> Result<(), JsValue> {
    let address = Url::create_object_url_with_blob(content)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&address);
    link.set_download(file_name);
    link.click();
    gloo_timers::callback::Timeout::new(30_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

/// A title as the start of a file name.
pub fn file_stem(title: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    if words.is_empty() {
        "minsum".to_owned()
    } else {
        lower_case(&words.join("-")).chars().take(60).collect()
    }
}

/// Scrolls no further than it takes to show the element.
pub fn bring_into_view(node: &yew::NodeRef) {
    let Some(element) = node.get() else { return };
    let options = js_sys::JSON::parse(r#"{"block":"nearest"}"#).unwrap_or_default();
    if let Ok(scroll) = js_sys::Reflect::get(&element, &"scrollIntoView".into()) {
        js_sys::Function::from(scroll).call1(&element, &options).ok();
    }
}

/// The browser's tables of letters spare the download of Rust's.
pub fn lower_case(text: &str) -> String {
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        js_sys::JsString::from(text).to_lower_case().into()
    }
}
