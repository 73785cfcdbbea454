//! TeX to MathML, in the form of `markup`.

use crate::markup::Tag;
use crate::template::{element, is_stand_in};
use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};
use roxmltree::{Document, Node};

const FUNCTION_APPLICATION: &str = "\u{2061}";

pub fn formula(tex: &str, is_displayed: bool) -> Result<String, String> {
    let storage = Storage::new();
    let events: Vec<_> = Parser::new(tex, &storage).collect();
    if let Some(Err(error)) = events.iter().find(|event| event.is_err()) {
        return Err(format!("{} in ${tex}$", error.to_string().lines().next().unwrap_or_default()));
    }
    let display_mode = if is_displayed { DisplayMode::Block } else { DisplayMode::Inline };
    let mut mathml = String::new();
    push_mathml(&mut mathml, events.into_iter(), RenderConfig { display_mode, ..Default::default() })
        .map_err(|error| error.to_string())?;
    // The library writes HTML, which allows these two.
    let xml = mathml.replace("&nbsp;", "\u{a0}").replace("><</", ">&lt;</");
    let document = Document::parse(&xml).map_err(|error| format!("{error} in ${tex}$"))?;
    let content = children(document.root_element()).map_err(|fault| format!("{fault} in ${tex}$"))?;
    Ok(element(if is_displayed { Tag::DisplayedFormula } else { Tag::Formula }, &content))
}

fn children(node: Node) -> Result<String, String> {
    node.children().filter(Node::is_element).map(converted).collect()
}

fn converted(node: Node) -> Result<String, String> {
    let name = node.tag_name().name();
    if node.has_attribute("style") {
        return Err("the page's policy allows no colours or styles".to_owned());
    }
    match name {
        "mi" | "mn" | "mo" | "mtext" => Ok(leaf(node)),
        "mspace" => Ok(element(Tag::Space, &element(Tag::Attribute, node.attribute("width").unwrap_or("0")))),
        "mrow" if node.children().count() == 1 => children(node),
        _ => {
            let tag = Tag::ALL.iter().find(|tag| tag.name() == name);
            Ok(element(*tag.ok_or(format!("<{name}> is not supported"))?, &children(node)?))
        }
    }
}

fn leaf(node: Node) -> String {
    // The page's font has the one dot only.
    let text = node.text().unwrap_or_default().replace('⋅', "·");
    let tag = match node.tag_name().name() {
        _ if text.contains(is_stand_in) => Tag::Value,
        "mo" if text == FUNCTION_APPLICATION => return String::new(),
        // As an operator, a slash would get too much space round it.
        "mo" if text == "/" => Tag::Words,
        "mo" if node.attribute("stretchy") == Some("true") => Tag::StretchyOperator,
        "mo" => Tag::Operator,
        "mi" if node.has_attribute("mathvariant") => Tag::Upright,
        "mi" => Tag::Identifier,
        "mn" => Tag::Number,
        _ => Tag::Words,
    };
    element(tag, &text)
}
