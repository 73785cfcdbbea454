//! Shows a scene, and turns mouse, touch, pen and keys on it into one kind of input.

use super::Sift;
use super::painter::Painter;
use crate::app::browser::{document, window};
use crate::app::store::Same;
use crate::drawing::scene::{Scene, Size};
use crate::film::Subject;
use crate::model::Point;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// A press that moves less than this is a click.
const CLICK_RADIUS: f64 = 6.0;
const KEYS: [&str; 8] =
    ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Enter", " ", "Delete", "Backspace"];

/// Points are in the scene's own pixels.
#[derive(Clone)]
pub enum Input {
    Hover(Option<Point>),
    Press(Point),
    Drag {
        from: Point,
        to: Point,
    },
    Click(Point),
    /// The end of a drag; `None` if it was called off.
    Release(Option<Point>),
    /// Two fingers, the wheel or the middle button: what is under `from` should go under `to`.
    Transform {
        from: Point,
        to: Point,
        factor: f64,
    },
    Focus(Option<Subject>),
    /// An arrow key on a control, as a step of length 1.
    Nudge(Subject, Point),
    Activate(Subject),
    Remove(Subject),
}

/// The size of an element in scene pixels, which grow with the page's type.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = move || {
            let type_size = document().document_element().and_then(|root| {
                window().get_computed_style(&root).ok()??.get_property_value("font-size").ok()
            });
            let scale =
                type_size.and_then(|size| size.trim_end_matches("px").parse::<f64>().ok()).unwrap_or(16.0)
                    / 16.0;
            let size = |element: &Element| {
                Size::new(
                    f64::from(element.client_width()) / scale,
                    f64::from(element.client_height()) / scale,
                )
            };
            setter.set(measured.as_ref().map(size).unwrap_or_default());
        };
        measure();
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
        move || {
            observer.inspect(ResizeObserver::disconnect);
            drop(callback);
        }
    });
    *size
}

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

/// The pointers that are down, and where the first one went down unless it has left there.
#[derive(Default)]
struct Touches {
    pointers: Vec<(i32, Point)>,
    click: Option<Point>,
    is_transform: bool,
}

impl Touches {
    fn down(&mut self, id: i32, point: Point, is_middle: bool) -> Input {
        self.pointers.retain(|&(known, _)| known != id);
        self.pointers.push((id, point));
        self.is_transform = is_middle || self.pointers.len() > 1;
        self.click = (!self.is_transform).then_some(point);
        if self.is_transform { Input::Release(None) } else { Input::Press(point) }
    }

    fn moved(&mut self, id: i32, to: Point) -> Option<Input> {
        let Some(index) = self.pointers.iter().position(|&(known, _)| known == id) else {
            return Some(Input::Hover(Some(to)));
        };
        if self.click.is_some_and(|start| start.distance(to) < CLICK_RADIUS) {
            return None;
        }
        self.click = None;
        let from = std::mem::replace(&mut self.pointers[index].1, to);
        Some(match self.pointers.iter().find(|&&(other, _)| other != id) {
            Some(&(_, other)) => {
                let factor = to.distance(other).max(1.0) / from.distance(other).max(1.0);
                Input::Transform { from: from.towards(other, 0.5), to: to.towards(other, 0.5), factor }
            }
            None if self.is_transform => Input::Transform { from, to, factor: 1.0 },
            None => Input::Drag { from, to },
        })
    }

    fn up(&mut self, id: i32, point: Option<Point>) -> Option<Input> {
        self.pointers.remove(self.pointers.iter().position(|&(known, _)| known == id)?);
        Some(match self.click.take().filter(|_| point.is_some()) {
            Some(start) => Input::Click(start),
            None => Input::Release(point.filter(|_| !self.is_transform)),
        })
    }
}

#[component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let (svg, canvas) = (use_node_ref(), use_node_ref());
    let (painter, touches) = (use_mut_ref(Painter::default), use_mut_ref(Touches::default));
    {
        let (svg, canvas, painter) = (svg.clone(), canvas.clone(), painter.clone());
        use_effect_with(props.scene.clone(), move |scene| {
            svg.cast::<Element>().and_then(|svg| painter.borrow_mut().paint(&svg, canvas.cast(), scene).ok());
        });
    }
    let (Size { width, height }, is_movable) = (props.scene.size, props.is_movable);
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
        let (touches, locate) = (touches.clone(), locate.clone());
        send.sift(move |event: PointerEvent| translate(&mut touches.borrow_mut(), &event, locate(&event)))
    };
    let onpointerdown = pointer(|touches, event, point| {
        let surface =
            event.target_dyn_into::<Element>().filter(|_| event.button() < 2)?.closest("svg").ok()??;
        surface.set_pointer_capture(event.pointer_id()).ok();
        Some(touches.down(event.pointer_id(), point, event.button() == 1))
    });
    let onpointermove = pointer(|touches, event, point| touches.moved(event.pointer_id(), point));
    let onpointerup = pointer(|touches, event, point| touches.up(event.pointer_id(), Some(point)));
    let onpointercancel = pointer(|touches, event, _| touches.up(event.pointer_id(), None));
    let onwheel = send.sift(move |event: WheelEvent| {
        is_movable.then(|| event.prevent_default())?;
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        Some(Input::Transform {
            from: locate(&event),
            to: locate(&event),
            factor: libm::exp(-pixels.clamp(-150.0, 150.0) / 400.0),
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
        let (subject, key) = (subject_of(&event)?, KEYS.iter().position(|&key| key == event.key())?);
        (key != 5 || !matches!(subject, Subject::Alpha(_) | Subject::Token(_)))
            .then(|| event.prevent_default())?;
        Some(match [(-1.0, 0.0), (1.0, 0.0), (0.0, -1.0), (0.0, 1.0)].get(key) {
            Some(&(x, y)) => Input::Nudge(subject, Point::new(x, y)),
            None if key < 6 => Input::Activate(subject),
            None => Input::Remove(subject),
        })
    });
    html! {
        <div ref={&props.node} class={classes!("canvas", is_movable.then_some("movable"), props.class.clone())}>
            if props.scene.raster.is_some() {
                <canvas ref={canvas} aria-hidden="true"/>
            }
            <svg ref={svg} viewBox={format!("0 0 {} {}", width.max(1.0), height.max(1.0))}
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
