//! The parts that every view is built from.

mod answer;
mod canvas;
mod chart;
mod controls;
mod copyable;
mod icon;
mod keys;
mod overlay;
mod painter;
mod prose;

pub use answer::AnswerForm;
pub use canvas::{Canvas, Input, Picture, use_size};
pub use chart::{ChartView, table};
pub use controls::{Field, Slider, choice, panel_switches, select, switch};
pub use copyable::Copyable;
pub use icon::{Icon, icon_button};
pub use keys::KeysDialog;
pub use overlay::{Dialog, Menu};
pub use prose::{explained, prose};

use yew::Callback;

trait Sift<T> {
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
