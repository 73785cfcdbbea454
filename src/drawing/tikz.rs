//! A scene as a LaTeX document that pdflatex compiles.

use super::ink::{Ink, Theme};
use super::latex::{PREAMBLE, escape};
use super::scene::{Anchor, Mark, Scene, Shape};
use crate::model::Point;

/// Points to a pixel.
const SCALE: f64 = 0.6;
/// In small sizes Latin Modern runs wider than the page's font, for which the labels were placed.
const FONT_SCALE: f64 = 0.9;

pub fn document(scene: &Scene) -> String {
    let colours = Ink::all().map(|ink| {
        format!(
            "\\definecolor{{ms-{}}}{{HTML}}{{{}}}\n",
            ink.name(),
            ink.hex(Theme::Light)[1..].to_ascii_uppercase()
        )
    });
    let cells: Vec<Mark> = scene.raster.iter().flat_map(|raster| raster.marks()).collect();
    format!(
        "\\documentclass[tikz]{{standalone}}\n{PREAMBLE}{}\\begin{{document}}\n\
         \\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, line join=round, line cap=round, inner sep=0pt]\n\
         \\clip (0,0) rectangle ({:.1},{:.1});\n{}\\end{{tikzpicture}}\n\\end{{document}}\n",
        colours.collect::<String>(),
        scene.size.width,
        scene.size.height,
        cells.iter().chain(&scene.marks).filter_map(command).collect::<String>()
    )
}

fn command(mark: &Mark) -> Option<String> {
    // TeX cannot count beyond some 16,000 points.
    let place = |point: Point| format!("({:.1},{:.1})", point.x.clamp(-9e3, 9e3), point.y.clamp(-9e3, 9e3));
    let mut style = Vec::from_iter(
        mark.fill.map(|paint| format!("fill=ms-{}, fill opacity={:.2}", paint.ink.name(), paint.opacity)),
    );
    style.extend(mark.stroke.map(|stroke| {
        let dashes = if stroke.dashed { ", dashed" } else { "" };
        format!(
            "draw=ms-{}, draw opacity={:.2}, line width={:.2}pt{dashes}",
            stroke.paint.ink.name(),
            stroke.paint.opacity,
            stroke.width * SCALE
        )
    }));
    style.first()?;
    let path = match &mark.shape {
        Shape::Rect { rect, radius } => {
            let radius = radius.min(rect.width / 2.0).min(rect.height / 2.0);
            style.extend((radius > 0.0).then(|| format!("rounded corners={:.2}pt", radius * SCALE)));
            format!(
                "{} rectangle {}",
                place(Point::new(rect.x, rect.y)),
                place(Point::new(rect.right(), rect.bottom()))
            )
        }
        Shape::Circle { center, radius } => {
            format!("{} circle[radius={:.2}pt]", place(*center), radius * SCALE)
        }
        Shape::Path { points, is_closed } => {
            points.first()?;
            let corners =
                points.iter().map(|&point| place(point)).chain(is_closed.then(|| "cycle".to_owned()));
            corners.collect::<Vec<_>>().join(" -- ")
        }
        Shape::Text { at, text, size, anchor, bold } => {
            let anchor = match anchor {
                Anchor::Start => "base west",
                Anchor::Middle => "base",
                Anchor::End => "base east",
            };
            let paint = mark.fill?;
            let points = size * SCALE * FONT_SCALE;
            let series = if *bold { "\\bfseries" } else { "" };
            return Some(format!(
                "\\node[anchor={anchor}, text=ms-{}, text opacity={:.2}, \
                    font=\\fontsize{{{points:.1}}}{{{points:.1}}}\\sffamily{series}] at {} {{{}}};\n",
                paint.ink.name(),
                paint.opacity,
                place(*at + Point::new(0.0, 0.35 * size)),
                escape(text)
            ));
        }
    };
    Some(format!("\\path[{}] {path};\n", style.join(", ")))
}
