//! Glides from step to step, and keeps stepping while the animation plays.

use super::{Action, Lab};
use crate::app::browser::{prefers_reduced_motion, window};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

/// Milliseconds for a step at normal speed, and for reading its caption afterwards.
const GLIDE: f64 = 1_000.0;
const DWELL: f64 = 1_500.0;

#[derive(Default)]
struct Motion {
    moves: u32,
    position: f64,
    /// How many steps the picture is behind the cursor.
    lag: f64,
    frame_time: Option<f64>,
}

/// The position that views should draw in this frame.
#[hook]
pub fn use_position(lab: &Lab) -> f64 {
    let redraw = use_force_update();
    let motion = use_mut_ref(|| Motion { moves: lab.moves, ..Motion::default() });
    let target = lab.step() as f64;
    let (position, lag) = {
        let mut motion = motion.borrow_mut();
        if let Some(held) = lab.held {
            (motion.moves, motion.lag) = (lab.moves, target - held);
        } else if std::mem::replace(&mut motion.moves, lab.moves) != lab.moves {
            let distance = target - motion.position;
            motion.lag = if distance.abs() > 2.0 || prefers_reduced_motion() {
                0.0
            } else {
                distance.clamp(-1.0, 1.0)
            };
            motion.frame_time = None;
        }
        motion.position = target - motion.lag;
        (motion.position, motion.lag)
    };

    let duration = GLIDE / lab.speed * if lab.is_playing { 1.0 } else { 0.7 };
    let is_gliding = lag != 0.0 && lab.held.is_none();
    let stamp = motion.borrow().frame_time.map(f64::to_bits);
    use_effect_with((is_gliding, stamp, lab.moves), move |&(is_gliding, ..)| {
        let on_frame = Closure::<dyn Fn(f64)>::new(move |time: f64| {
            let mut state = motion.borrow_mut();
            let elapsed = state.frame_time.replace(time).map_or(16.0, |before| (time - before).min(100.0));
            state.lag = state.lag.signum() * (state.lag.abs() - elapsed / duration).max(0.0);
            drop(state);
            redraw.force_update();
        });
        let request = is_gliding
            .then(|| window().request_animation_frame(on_frame.as_ref().unchecked_ref()).ok())
            .flatten();
        move || {
            request.and_then(|request| window().cancel_animation_frame(request).ok());
            drop(on_frame);
        }
    });

    let (forward, dwell) = (lab.does(Action::Forward), if lab.is_at_end() { 0.0 } else { DWELL / lab.speed });
    use_effect_with(
        (lab.is_playing && lag == 0.0 && lab.question.is_none(), lab.moves),
        move |&(is_waiting, _)| {
            let timer = is_waiting.then(|| Timeout::new(dwell as u32, move || forward.emit(())));
            move || drop(timer)
        },
    );
    position
}
