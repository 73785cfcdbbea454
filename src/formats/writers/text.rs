//! The project's own text format.

use crate::formats::tokens::{TIGHT_ARROWS, is_arrow, is_separator};
use crate::model::{Edge, Hypergraph, Point, default_edge_name};
use std::borrow::Cow;
use std::fmt::Write;

pub const VERSION: u64 = 1;
pub const STAMP: &str = "# minsum text, version ";
pub const POSITIONS: &str = "# positions: ";

/// The text of a saved file, with its version and positions.
pub fn file(graph: &Hypergraph, positions: Option<&[Point]>) -> String {
    let mut text = format!("{STAMP}{VERSION}\n{}", write(graph));
    if let Some(points) = positions.filter(|points| !points.is_empty()) {
        let points: Vec<String> = points.iter().map(|Point { x, y }| format!("{x},{y}")).collect();
        text += &format!("{POSITIONS}{}\n", points.join(" "));
    }
    text
}

/// The text as a person would type it.
pub fn write(graph: &Hypergraph) -> String {
    let names: Vec<Cow<str>> = graph.vertices().iter().map(|name| word(name)).collect();
    let mut text = if names.is_empty() { String::new() } else { format!("vertices: {}\n", names.join(" ")) };
    for (index, Edge { name, members, k, weight }) in graph.edges().iter().enumerate() {
        let mut words = Vec::new();
        if *name != default_edge_name(index) {
            words.push(Cow::Owned(format!("{}:", word(name))));
        }
        words.extend(members.iter().map(|&v| Cow::Borrowed(&*names[v])));
        words.extend((*k != 1).then(|| format!("k={k}").into()));
        let is_long = !(1e-6..1e15).contains(weight);
        words.extend(
            (*weight != 1.0)
                .then(|| if is_long { format!("w={weight:e}") } else { format!("w={weight}") }.into()),
        );
        text += &words.join(" ");
        text.push('\n');
    }
    text
}

/// `name`, in quotes if any reader could take it for something else.
pub fn word(name: &str) -> Cow<'_, str> {
    let is_invisible = |c: char| c.is_control() || matches!(c, '\u{feff}' | '\u{2028}' | '\u{2029}');
    let is_special = |c: char| is_separator(c) || is_invisible(c) || ":=\"“{}[]()∅".contains(c);
    let is_keyword = name.eq_ignore_ascii_case("vertices");
    let is_link = is_arrow(name) || TIGHT_ARROWS.iter().any(|arrow| name.contains(arrow));
    let opens_oddly = name.is_empty() || name.starts_with(['#', '%', '\'', '‘']);
    if !(is_keyword || is_link || opens_oddly || name.contains(is_special)) {
        return Cow::Borrowed(name);
    }
    let mut quoted = String::from('"');
    for character in name.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            _ if is_invisible(character) => drop(write!(quoted, "\\u{:04x}", u32::from(character))),
            _ => quoted.push(character),
        }
    }
    Cow::Owned(quoted + "\"")
}
