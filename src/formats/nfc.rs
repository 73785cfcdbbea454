//! Unicode's composed form, in which names are compared: an accent may be typed with its letter or after it.

use std::borrow::Cow;

/// Text before this character is composed already.
const FIRST_COMBINING: char = '\u{300}';

pub fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || name.chars().all(|character| character < FIRST_COMBINING) {
        Cow::Borrowed(name)
    } else {
        Cow::Owned(compose(name))
    }
}

/// A browser has Unicode's tables already, so the page need not download them.
#[cfg(all(target_arch = "wasm32", feature = "browser"))]
fn compose(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFC").into()
}

#[cfg(not(all(target_arch = "wasm32", feature = "browser")))]
fn compose(name: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(name).collect()
}
