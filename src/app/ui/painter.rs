//! Puts a scene into the DOM, touching only the marks that changed since the last one.

use crate::app::browser::{document, matches_media};
use crate::drawing::ink::{Ink, Theme};
use crate::drawing::scene::{Handle, Mark, Raster, Role, Scene, Shape};
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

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
        let theme = if matches_media("(prefers-color-scheme: dark)") { Theme::Dark } else { Theme::Light };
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

fn patch<'a>(
    layer: &Element,
    drawn: &mut Vec<(Mark, Element)>,
    marks: impl Iterator<Item = &'a Mark>,
) -> Result<(), JsValue> {
    let mut count = 0;
    for mark in marks {
        match drawn.get_mut(count) {
            Some((old, _)) if old == mark => {}
            Some((old, element)) if old.shape.tag() == mark.shape.tag() => {
                update(element, Some(old), mark)?;
                old.clone_from(mark);
            }
            slot => {
                let element =
                    document().create_element_ns(Some("http://www.w3.org/2000/svg"), mark.shape.tag())?;
                update(&element, None, mark)?;
                match slot {
                    Some(slot) => std::mem::replace(slot, (mark.clone(), element.clone()))
                        .1
                        .replace_with_with_node_1(&element)?,
                    None => drawn.push((mark.clone(), layer.append_child(&element).map(|_| element)?)),
                }
            }
        }
        count += 1;
    }
    drawn.drain(count..).for_each(|(_, element)| element.remove());
    Ok(())
}

fn update(element: &Element, old: Option<&Mark>, mark: &Mark) -> Result<(), JsValue> {
    let set_changed = |attributes: &dyn Fn(&Mark) -> Vec<(&'static str, String)>| {
        let before = old.map(attributes).unwrap_or_default();
        let mut changed = attributes(mark).into_iter().filter(|attribute| !before.contains(attribute));
        changed.try_for_each(|(name, value)| element.set_attribute(name, &value))
    };
    if old.is_none_or(|old| old.shape != mark.shape) {
        set_changed(&|mark| mark.shape.attributes())?;
        if let Shape::Text { text, .. } = &mark.shape {
            element.set_text_content(Some(text));
        }
    }
    match &mark.handle {
        Some(_) => set_changed(&|mark| mark.handle.as_deref().map(handle_attributes).unwrap_or_default()),
        None if old.is_some_and(|old| (old.fill, old.stroke) == (mark.fill, mark.stroke)) => Ok(()),
        None => set_changed(&|mark| mark.paint_attributes(|ink| format!("var(--{})", ink.name()))),
    }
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
    let (rect, size, style) = (raster.rect, scene.size, canvas.style());
    for (name, share) in [
        ("left", rect.x / size.width),
        ("top", rect.y / size.height),
        ("width", rect.width / size.width),
        ("height", rect.height / size.height),
    ] {
        style.set_property(name, &format!("{}%", share * 100.0))?;
    }
    let (columns, rows) = (raster.columns as u32, (raster.cells.len() / raster.columns) as u32);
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
