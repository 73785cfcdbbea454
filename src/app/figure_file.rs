//! Saves a scene as an SVG or PNG file that looks the same on a machine without the page's font.

use super::browser::{blob, document, download, window};
use crate::drawing::scene::{Scene, Size};
use crate::drawing::svg;
use js_sys::{Function, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

const FONT_FILE: &str = "fonts/inter.woff2";
/// Pixels of the PNG to a pixel of the scene, which is enough for print.
const PNG_SCALE: f64 = 3.0;

#[derive(Clone, Copy)]
pub enum Kind {
    Svg,
    Png,
}

/// The error is a sentence for the user.
pub async fn save(kind: Kind, name: &str, scene: &Scene, title: &str) -> Result<(), String> {
    let font = load_font().await.ok();
    let svg = svg::document(scene, title, font.as_deref());
    let content = match kind {
        Kind::Svg => blob(&svg, "application/octet-stream"),
        Kind::Png => rasterise(&svg, scene.size).await,
    };
    if content.and_then(|content| download(name, &content)).is_err() {
        return Err(format!("The browser could not make {name}. Try another format."));
    }
    if font.is_none() {
        return Err(format!(
            "{name} is saved, but without its font. Check the connection, and export it again."
        ));
    }
    Ok(())
}

/// boot.js knows whether the site is served or packed into one file.
async fn load_font() -> Result<Vec<u8>, JsValue> {
    let load: Function = Reflect::get(&window(), &"minsumLoad".into())?.dyn_into()?;
    let loading: Promise = load.call1(&window(), &FONT_FILE.into())?.dyn_into()?;
    Ok(Uint8Array::new(&JsFuture::from(loading).await?).to_vec())
}

async fn rasterise(svg: &str, size: Size) -> Result<Blob, JsValue> {
    let address = Url::create_object_url_with_blob(&blob(svg, "image/svg+xml")?)?;
    let image = HtmlImageElement::new()?;
    image.set_src(&address);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&address)?;
    decoded?;

    let width = size.width * PNG_SCALE;
    let height = size.height * PNG_SCALE;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            reject.call1(&JsValue::NULL, &error).ok();
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}
