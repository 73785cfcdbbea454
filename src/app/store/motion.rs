//! Gives the animation its frames.

use super::lab::Lab;
use crate::app::browser::prefers_reduced_motion;
use crate::app::browser::window;
use crate::state::{Due, Motion, PlayAction};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

/// The position that views should draw in this frame.
#[hook]
pub fn use_position(lab: &Lab) -> f64 {
    let redraw = use_force_update();
    let motion = use_mut_ref(|| Motion::new(&lab.player));
    let cuts = *use_memo(lab.player.moves, |_| prefers_reduced_motion());
    let position = motion.borrow_mut().follow(&lab.player, lab.film.as_deref(), cuts);
    let needs_frames = motion.borrow().needs_frames(&lab.player);
    let on_frame = lab.on(move |lab, time: f64| {
        let due = motion.borrow_mut().frame(time, &lab.player, lab.film.as_deref());
        match due {
            Due::Nothing => {}
            Due::Redraw => redraw.force_update(),
            Due::NextStep => lab.send(PlayAction::Forward),
        }
    });
    use_effect_with(needs_frames, move |&needs_frames| {
        let frames = needs_frames.then(|| Frames::start(on_frame));
        move || drop(frames)
    });
    position
}

/// Calls back in every frame until it is dropped, whatever time the frames give.
struct Frames {
    callback: OnceCell<Closure<dyn Fn(f64)>>,
    request: Cell<Option<i32>>,
}

impl Frames {
    fn start(on_frame: Callback<f64>) -> Rc<Self> {
        let frames = Rc::new(Self { callback: OnceCell::new(), request: Cell::new(None) });
        let own = Rc::downgrade(&frames);
        frames.callback.get_or_init(|| {
            Closure::new(move |time: f64| {
                if let Some(frames) = own.upgrade() {
                    frames.ask();
                }
                on_frame.emit(time);
            })
        });
        frames.ask();
        frames
    }

    fn ask(&self) {
        if let Some(callback) = self.callback.get() {
            self.request.set(window().request_animation_frame(callback.as_ref().unchecked_ref()).ok());
        }
    }
}

impl Drop for Frames {
    fn drop(&mut self) {
        if let Some(request) = self.request.get() {
            window().cancel_animation_frame(request).ok();
        }
    }
}
