//! Jobs and replies as the browser carries them.

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};

pub(crate) fn encode(value: &impl Serialize) -> Uint8Array {
    Uint8Array::from(postcard::to_allocvec(value).unwrap_or_default().as_slice())
}

pub(crate) fn decode<T: DeserializeOwned>(bytes: &Uint8Array) -> Option<T> {
    postcard::from_bytes(&bytes.to_vec()).ok()
}

pub(crate) fn write_message(value: &impl Serialize, attachment: Option<&Uint8Array>) -> Array {
    Array::of2(&encode(value), attachment.map_or(&JsValue::NULL, AsRef::as_ref))
}

pub(crate) fn read_message<T: DeserializeOwned>(message: &JsValue) -> Option<(T, Option<Uint8Array>)> {
    let parts = message.dyn_ref::<Array>()?;
    Some((decode(parts.get(0).dyn_ref()?)?, parts.get(1).dyn_into().ok()))
}
