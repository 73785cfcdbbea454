//! How much room a picture has.

use crate::app::browser::{document, window};
use crate::drawing::scene::Size;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// At this size of the page's type, a scene's pixel is a CSS pixel.
const USUAL_TYPE_SIZE: f64 = 16.0;

/// The size of an element in scene pixels, which grow with the page's type.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let measure = move || setter.set(measured.as_ref().map(size_of).unwrap_or_default());
        measure();
        let callback = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(element)) = (&observer, &element) {
            observer.observe(element);
        }
        move || {
            if let Some(observer) = observer {
                observer.disconnect();
            }
            drop(callback);
        }
    });
    *size
}

pub fn view_box(size: Size) -> String {
    format!("0 0 {} {}", size.width.max(1.0), size.height.max(1.0))
}

/// Until its element has been measured, one pixel of a picture would be stretched over all of it.
pub fn visibility(size: Size) -> Option<&'static str> {
    (size.width < 1.0).then_some("hidden")
}

fn size_of(element: &Element) -> Size {
    let scale = type_size().unwrap_or(USUAL_TYPE_SIZE) / USUAL_TYPE_SIZE;
    Size::new(f64::from(element.client_width()) / scale, f64::from(element.client_height()) / scale)
}

fn type_size() -> Option<f64> {
    let style = window().get_computed_style(&document().document_element()?).ok()??;
    style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
}
