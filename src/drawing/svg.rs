//! Marks as SVG elements, for the page and for files.

use super::ink::{Ink, Theme};
use super::scene::{Anchor, Mark, Paint, Scene, Shape};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use std::fmt::Write;

pub type Attributes = Vec<(&'static str, String)>;

/// To a tenth of a pixel. Whole numbers are much quicker to write than floats.
fn length(value: f64) -> String {
    let tenths = (value * 10.0).round() as i32;
    format!("{}{}.{}", if tenths < 0 { "-" } else { "" }, (tenths / 10).abs(), (tenths % 10).abs())
}

impl Shape {
    pub fn tag(&self) -> &'static str {
        match self {
            Self::Rect { .. } => "rect",
            Self::Circle { .. } => "circle",
            Self::Path { .. } => "path",
            Self::Text { .. } => "text",
        }
    }

    pub fn attributes(&self) -> Attributes {
        let lengths = |pairs: &[(&'static str, f64)]| {
            pairs.iter().map(|&(name, value)| (name, length(value))).collect::<Attributes>()
        };
        match self {
            Self::Rect { rect, radius } => lengths(&[
                ("x", rect.x),
                ("y", rect.y),
                ("width", rect.width.max(0.0)),
                ("height", rect.height.max(0.0)),
                ("rx", radius.max(0.0)),
            ]),
            Self::Circle { center, radius } => {
                lengths(&[("cx", center.x), ("cy", center.y), ("r", radius.max(0.0))])
            }
            Self::Path { points, is_closed } => {
                let mut path = String::new();
                for point in points {
                    path.extend([
                        if path.is_empty() { "M" } else { "L" },
                        &length(point.x),
                        " ",
                        &length(point.y),
                    ]);
                }
                vec![("d", path + if *is_closed && !points.is_empty() { "Z" } else { "" })]
            }
            Self::Text { at, size, anchor, bold, .. } => {
                let mut attributes = lengths(&[("x", at.x), ("y", at.y + 0.35 * size), ("font-size", *size)]);
                let anchor = match anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                attributes.extend([
                    ("text-anchor", anchor.to_owned()),
                    ("font-weight", if *bold { "600" } else { "400" }.to_owned()),
                ]);
                attributes
            }
        }
    }
}

impl Mark {
    /// Always the same names, so that nothing of an earlier mark is left behind. An empty value stands for SVG's
    /// default, and is left out: each attribute costs the browser time whenever the element changes.
    pub fn paint_attributes(&self, colour: impl Fn(Ink) -> String) -> Attributes {
        let opacity = |paint: Paint| match (paint.opacity * 100.0).round() as i32 {
            100 => String::new(),
            percent => format!("{percent}%"),
        };
        let stroke = self.stroke;
        let dashes = if stroke.is_some_and(|stroke| stroke.dashed) { "3 4" } else { "" };
        vec![
            ("fill", self.fill.map_or_else(|| "none".to_owned(), |paint| colour(paint.ink))),
            ("fill-opacity", self.fill.map(opacity).unwrap_or_default()),
            ("stroke", stroke.map(|stroke| colour(stroke.paint.ink)).unwrap_or_default()),
            ("stroke-opacity", stroke.map(|stroke| opacity(stroke.paint)).unwrap_or_default()),
            ("stroke-width", stroke.map(|stroke| length(stroke.width)).unwrap_or_default()),
            ("stroke-dasharray", dashes.to_owned()),
        ]
    }
}

/// A file in the light theme. With the page's `font`, in WOFF2, it needs nothing else.
pub fn document(scene: &Scene, title: &str, font: Option<&[u8]>) -> String {
    let width = length(scene.size.width);
    let height = length(scene.size.height);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"Inter, Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n\
         <title>{}</title>\n{}<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n<g shape-rendering=\"crispEdges\">\n",
        escape(title),
        font.map(font_face).unwrap_or_default(),
        Ink::Paper.hex(Theme::Light)
    );
    for cell in scene.raster.iter().flat_map(|raster| raster.marks()) {
        element(&mut svg, &cell);
    }
    svg += "</g>\n";
    for mark in scene.marks.iter().filter(|mark| mark.fill.is_some() || mark.stroke.is_some()) {
        element(&mut svg, mark);
    }
    svg + "</svg>\n"
}

fn font_face(font: &[u8]) -> String {
    format!(
        "<style>@font-face {{ font-family: Inter; font-weight: 400 700; src: url(data:font/woff2;base64,{}) }}</style>\n",
        STANDARD.encode(font)
    )
}

fn element(svg: &mut String, mark: &Mark) {
    svg.extend(["<", mark.shape.tag()]);
    for (name, value) in
        mark.shape.attributes().into_iter().chain(mark.paint_attributes(|ink| ink.hex(Theme::Light)))
    {
        // Drawing programs only take opacities as plain numbers.
        let value = value
            .strip_suffix('%')
            .and_then(|percent| percent.parse::<f64>().ok())
            .map_or(value, |percent| (percent / 100.0).to_string());
        if !value.is_empty() {
            write!(svg, " {name}=\"{value}\"").ok();
        }
    }
    match &mark.shape {
        Shape::Text { text, .. } => svg.extend([">", &escape(text), "</text>\n"]),
        _ => svg.push_str("/>\n"),
    }
}

pub fn escape(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
