//! Shows a scene, and turns mouse, touch, pen and keys on it into one kind of input.

use super::painter::Painter;
use super::sift::Sift;
use super::size::{use_size, view_box, visibility};
use super::touches::{Input, Touches, WHEEL_PIXELS};
use crate::app::browser::happened_in;
use crate::app::store::Same;
use crate::drawing::scene::{Scene, Size};
use crate::film::Subject;
use crate::model::Point;
use gloo_events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

const MIDDLE_BUTTON: i16 = 1;
/// A wheel that counts lines is taken to move this far for each.
const LINE_PIXELS: f64 = 30.0;
/// One turn of a fast wheel zooms no more than this many pixels do.
const MOST_WHEEL_PIXELS: f64 = 150.0;

#[derive(Properties, PartialEq)]
pub struct CanvasProps {
    /// Give the same one to [`use_size`].
    pub node: NodeRef,
    pub scene: Same<Scene>,
    pub name: AttrValue,
    #[prop_or_default]
    pub oninput: Option<Callback<Input>>,
    /// Takes the wheel and every touch, instead of letting them scroll the page.
    #[prop_or_default]
    pub is_movable: bool,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let svg = use_node_ref();
    let canvas = use_node_ref();
    let painter = use_mut_ref(Painter::default);
    let touches = use_mut_ref(Touches::default);
    use_effect_with((props.scene.clone(), svg.clone(), canvas.clone()), {
        let painter = painter.clone();
        move |(scene, svg, canvas)| {
            if let Some(svg) = svg.cast::<Element>() {
                painter.borrow_mut().paint(&svg, canvas.cast(), scene).ok();
            }
        }
    });
    use_held_sliders(&svg);
    let width = props.scene.size.width;
    let is_movable = props.is_movable;
    let send = props.oninput.clone().unwrap_or_default();
    let surface = svg.clone();
    let locate = Rc::new(move |event: &MouseEvent| {
        let Some(rect) = surface.cast::<Element>().map(|svg| svg.get_bounding_client_rect()) else {
            return Point::default();
        };
        Point::new(f64::from(event.client_x()) - rect.x(), f64::from(event.client_y()) - rect.y())
            * (width / rect.width().max(1.0))
    });
    let pointer = |translate: fn(&mut Touches, &PointerEvent, Point) -> Option<Input>| {
        let touches = touches.clone();
        let locate = locate.clone();
        send.sift(move |event: PointerEvent| translate(&mut touches.borrow_mut(), &event, locate(&event)))
    };
    let onpointerdown = pointer(|touches, event, point| {
        let surface = event
            .target_dyn_into::<Element>()
            .filter(|_| event.button() <= MIDDLE_BUTTON)?
            .closest("svg")
            .ok()??;
        surface.set_pointer_capture(event.pointer_id()).ok();
        Some(touches.down(event.pointer_id(), point, event.button() == MIDDLE_BUTTON))
    });
    let onpointermove = pointer(|touches, event, point| touches.moved(event.pointer_id(), point));
    let onpointerup = pointer(|touches, event, point| touches.up(event.pointer_id(), Some(point)));
    let onpointercancel = pointer(|touches, event, _| touches.up(event.pointer_id(), None));
    let onwheel = send.sift(move |event: WheelEvent| {
        if !is_movable {
            return None;
        }
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { LINE_PIXELS };
        Some(Input::Transform {
            from: locate(&event),
            to: locate(&event),
            factor: libm::exp(-pixels.clamp(-MOST_WHEEL_PIXELS, MOST_WHEEL_PIXELS) / WHEEL_PIXELS),
        })
    });
    // Painting can move the focus, so the painter may be busy when a focus event comes.
    let subject_of = Rc::new(move |event: &Event| {
        Some(painter.try_borrow().ok()?.handle_of(&event.target()?.into())?.subject)
    });
    let focused = subject_of.clone();
    let onfocusin = send.sift(move |event: FocusEvent| {
        let is_by_key = event.target_dyn_into::<Element>()?.matches(":focus-visible").ok()?;
        is_by_key.then(|| Input::Focus(focused(&event)))
    });
    let onkeydown = send.sift(move |event: KeyboardEvent| {
        let input = input_of_key(&event.key(), subject_of(&event)?)?;
        event.prevent_default();
        Some(input)
    });
    html! {
        <div ref={&props.node} class={classes!("canvas", is_movable.then_some("movable"), props.class.clone())}>
            if props.scene.raster.is_some() {
                <canvas ref={canvas} aria-hidden="true"/>
            }
            <svg ref={svg} viewBox={view_box(props.scene.size)} visibility={visibility(props.scene.size)}
                aria-label={&props.name}
                role={if props.oninput.is_some() { "group" } else { "img" }}
                {onpointerdown} {onpointermove} {onpointerup} {onpointercancel} {onwheel} {onfocusin}
                    {onkeydown}
                onpointerleave={send.reform(|_| Input::Hover(None))}
                    onfocusout={send.reform(|_| Input::Focus(None))}>
                <g aria-hidden="true"/>
                <g class="handles"/>
            </svg>
            {props.children.clone()}
        </div>
    }
}

/// Keeps a finger on a slider from scrolling the page. Browsers ignore `touch-action` inside an SVG.
#[hook]
fn use_held_sliders(svg: &NodeRef) {
    use_effect_with(svg.clone(), |svg| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = svg.get().map(|svg| {
            EventListener::new_with_options(&svg, "touchstart", options, |event| {
                if happened_in(event, "[role=slider]") {
                    event.prevent_default();
                }
            })
        });
        move || drop(listener)
    });
}

fn input_of_key(key: &str, subject: Subject) -> Option<Input> {
    let nudge = |x, y| Input::Nudge(subject, Point::new(x, y));
    // Sliders leave Space to Play.
    let is_slider = matches!(subject, Subject::Alpha(_) | Subject::Token(_));
    Some(match key {
        "ArrowLeft" => nudge(-1.0, 0.0),
        "ArrowRight" => nudge(1.0, 0.0),
        "ArrowUp" => nudge(0.0, -1.0),
        "ArrowDown" => nudge(0.0, 1.0),
        " " if is_slider => return None,
        "Enter" | " " => Input::Activate(subject),
        "Delete" | "Backspace" => Input::Remove(subject),
        _ => return None,
    })
}

#[derive(Properties, PartialEq)]
pub struct PictureProps {
    pub name: AttrValue,
    pub draw: Callback<Size, Scene>,
    #[prop_or_default]
    pub class: Classes,
}

/// A scene that is only looked at.
#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let mut scene = props.draw.emit(use_size(&node));
    scene.marks.retain(|mark| mark.handle.is_none());
    html! { <Canvas {node} scene={Same(Rc::new(scene))} name={&props.name} class={props.class.clone()}/> }
}
