//! Handlers that may ignore an event.

use yew::Callback;

pub trait Sift<T> {
    /// A handler that passes on what `pick` makes of an event, if anything.
    fn sift<E>(&self, pick: impl Fn(E) -> Option<T> + 'static) -> Callback<E>;
}

impl<T: 'static> Sift<T> for Callback<T> {
    fn sift<E>(&self, pick: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
        let callback = self.clone();
        Callback::from(move |event| {
            if let Some(value) = pick(event) {
                callback.emit(value);
            }
        })
    }
}
