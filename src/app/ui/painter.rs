//! Puts a scene into the DOM, touching only the marks that changed since the last one.

use crate::app::browser::{document, is_dark};
use crate::drawing::ink::{Ink, Theme};
use crate::drawing::scene::{Handle, Mark, Raster, Role, Scene, Shape};
use std::collections::VecDeque;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

const LOOK_AHEAD: usize = 12;

/// Controls have a layer of their own, in which each keeps its element, and so the focus.
#[derive(Default)]
pub struct Painter {
    marks: Vec<(Mark, Element)>,
    handles: Vec<(Mark, Element)>,
    raster: Option<(Raster, Theme)>,
}

impl Painter {
    /// `svg` has the two layers as its children.
    pub fn paint(
        &mut self,
        svg: &Element,
        canvas: Option<HtmlCanvasElement>,
        scene: &Scene,
    ) -> Result<(), JsValue> {
        let layers = svg.first_element_child().zip(svg.last_element_child()).ok_or(JsValue::NULL)?;
        patch(&layers.0, &mut self.marks, scene.marks.iter().filter(|mark| mark.handle.is_none()))?;
        patch(&layers.1, &mut self.handles, scene.marks.iter().filter(|mark| mark.handle.is_some()))?;
        let Some((raster, canvas)) = scene.raster.as_ref().zip(canvas) else {
            self.raster = None;
            return Ok(());
        };
        let theme = if is_dark() { Theme::Dark } else { Theme::Light };
        if self.raster.as_ref().is_none_or(|(drawn, drawn_theme)| drawn != raster || *drawn_theme != theme) {
            paint_raster(&canvas, raster, theme, scene)?;
            self.raster = Some((raster.clone(), theme));
        }
        Ok(())
    }

    pub fn handle_of(&self, element: &JsValue) -> Option<&Handle> {
        self.handles.iter().find(|(_, own)| AsRef::<JsValue>::as_ref(own) == element)?.0.handle.as_deref()
    }
}

/// Marks come and go in the middle of a scene. Looking a little ahead finds the old element of an unchanged
/// mark, where pairing by place would rewrite every element after it.
fn patch<'a>(
    layer: &Element,
    drawn: &mut Vec<(Mark, Element)>,
    marks: impl Iterator<Item = &'a Mark>,
) -> Result<(), JsValue> {
    let marks: Vec<&Mark> = marks.collect();
    let mut old = VecDeque::from(std::mem::take(drawn));
    for (index, &mark) in marks.iter().enumerate() {
        let is_control = mark.handle.is_some();
        let gone = old
            .iter()
            .take(LOOK_AHEAD)
            .position(|(known, _)| known.shape == mark.shape)
            .filter(|_| !is_control);
        for (_, element) in old.drain(..gone.unwrap_or(0)) {
            element.remove();
        }
        let is_needed_later =
            |known: &Mark| marks[index + 1..].iter().take(LOOK_AHEAD).any(|later| later.shape == known.shape);
        let fits = |(known, _): &(Mark, Element)| {
            known.shape.tag() == mark.shape.tag() && (is_control || gone.is_some() || !is_needed_later(known))
        };
        match old.front().is_some_and(fits).then(|| old.pop_front()).flatten() {
            Some(unchanged) if unchanged.0 == *mark => drawn.push(unchanged),
            Some((known, element)) => {
                update(&element, Some(&known), mark)?;
                drawn.push((mark.clone(), element));
            }
            None => {
                let element =
                    document().create_element_ns(Some("http://www.w3.org/2000/svg"), mark.shape.tag())?;
                update(&element, None, mark)?;
                layer.insert_before(&element, old.front().map(|(_, next)| next.as_ref()))?;
                drawn.push((mark.clone(), element));
                if old.front().is_some_and(|(known, _)| !is_needed_later(known))
                    && let Some((_, element)) = old.pop_front()
                {
                    element.remove();
                }
            }
        }
    }
    for (_, element) in old {
        element.remove();
    }
    Ok(())
}

fn update(element: &Element, old: Option<&Mark>, mark: &Mark) -> Result<(), JsValue> {
    let set_changed = |attributes: &dyn Fn(&Mark) -> Vec<(&'static str, String)>| {
        let before = old.map(attributes).unwrap_or_default();
        for (index, attribute) in attributes(mark).iter().enumerate() {
            let (name, value) = attribute;
            match before.get(index) {
                Some(known) if known == attribute => {}
                Some(_) if value.is_empty() => element.remove_attribute(name)?,
                None if value.is_empty() => {}
                _ => element.set_attribute(name, value)?,
            }
        }
        Ok(())
    };
    if old.is_none_or(|old| old.shape != mark.shape) {
        set_changed(&|mark| mark.shape.attributes())?;
        if text_of(mark) != old.and_then(text_of) {
            element.set_text_content(text_of(mark));
        }
    }
    match &mark.handle {
        Some(_) => set_changed(&|mark| mark.handle.as_deref().map(handle_attributes).unwrap_or_default()),
        None if old.is_some_and(|old| (old.fill, old.stroke) == (mark.fill, mark.stroke)) => Ok(()),
        None => set_changed(&|mark| mark.paint_attributes(|ink| format!("var(--{})", ink.name()))),
    }
}

fn text_of(mark: &Mark) -> Option<&str> {
    if let Shape::Text { text, .. } = &mark.shape { Some(text) } else { None }
}

fn handle_attributes(Handle { name, role, .. }: &Handle) -> Vec<(&'static str, String)> {
    let mut attributes = vec![("tabindex", "0".to_owned()), ("aria-label", name.clone())];
    match *role {
        Role::Button { is_pressed } => {
            attributes.extend([("role", "button".to_owned()), ("aria-pressed", is_pressed.to_string())])
        }
        Role::Slider { value, least, most } => {
            attributes.push(("role", "slider".to_owned()));
            attributes.extend(
                [("aria-valuenow", value), ("aria-valuemin", least), ("aria-valuemax", most)]
                    .map(|(name, value)| (name, value.to_string())),
            );
        }
    }
    attributes
}

fn paint_raster(
    canvas: &HtmlCanvasElement,
    raster: &Raster,
    theme: Theme,
    scene: &Scene,
) -> Result<(), JsValue> {
    let rect = raster.rect;
    let size = scene.size;
    let style = canvas.style();
    for (name, share) in [
        ("left", rect.x / size.width),
        ("top", rect.y / size.height),
        ("width", rect.width / size.width),
        ("height", rect.height / size.height),
    ] {
        style.set_property(name, &format!("{}%", share * 100.0))?;
    }
    let columns = raster.columns as u32;
    let rows = (raster.cells.len() / raster.columns) as u32;
    if (canvas.width(), canvas.height()) != (columns, rows) {
        canvas.set_width(columns);
        canvas.set_height(rows);
    }
    let mut last = (Ink::X, Ink::X.rgb(theme));
    let mut pixels = Vec::with_capacity(4 * raster.cells.len());
    for &(ink, opacity) in &raster.cells {
        last = if last.0 == ink { last } else { (ink, ink.rgb(theme)) };
        pixels.extend([last.1[0], last.1[1], last.1[2], opacity]);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.put_image_data(&ImageData::new_with_u8_clamped_array(Clamped(&pixels), columns)?, 0.0, 0.0)
}
