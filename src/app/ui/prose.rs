//! Prose as HTML and MathML.

use crate::prose::{Node, Prose, Sections, Tag, sections};
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// A phrase comes without an element round it; several paragraphs come as `<p>`s.
pub fn prose(text: &Prose) -> Html {
    nodes(text.nodes(), None)
}

/// Each formula that has known symbols explains them on hover and focus.
pub fn explained(text: &Prose) -> Html {
    nodes(text.nodes(), Some(&sections!(glossary)))
}

fn nodes(siblings: Vec<Node>, glossary: Option<&Sections>) -> Html {
    let mut siblings = siblings.into_iter().peekable();
    let mut parts = Vec::new();
    while let Some(sibling) = siblings.next() {
        let is_formula = matches!(sibling, Node::Element(Tag::Formula, _));
        let shown = node(sibling, glossary);
        parts.push(match siblings.peek_mut() {
            // A line may break after any formula, which would leave its comma to start the next.
            Some(Node::Text(text)) if is_formula && !text.starts_with(' ') => {
                let attached: String = text.drain(..text.find(' ').unwrap_or(text.len())).collect();
                html! { <span class="unbroken">{shown}{attached}</span> }
            }
            _ => shown,
        });
    }
    parts.into_iter().collect()
}

fn node(node: Node, glossary: Option<&Sections>) -> Html {
    let mut meanings = Vec::new();
    if let (Node::Element(Tag::Formula | Tag::DisplayedFormula, _), Some(glossary)) = (&node, glossary) {
        find_meanings(&node, glossary, &mut meanings);
    }
    let shown = match node {
        Node::Text(text) => return text.into(),
        Node::Element(tag, children) => element(tag, children, glossary),
    };
    if meanings.is_empty() {
        return shown;
    }
    let meaning = prose(&Prose::join(&meanings, " "));
    html! { <span class="term" tabindex="0">{shown}<span role="tooltip">{meaning}</span></span> }
}

fn element(tag: Tag, mut children: Vec<Node>, glossary: Option<&Sections>) -> Html {
    let mut element = VTag::new(tag.name());
    if let Some(Node::Element(Tag::Attribute, value)) = children.first() {
        let value: String = value.iter().map(Node::plain).collect();
        match tag {
            Tag::Link => element.add_attribute("href", value),
            Tag::Space => element.add_attribute("width", value),
            _ => element.add_attribute("class", format!("inked {value}")),
        }
        children.remove(0);
    }
    let fixed = match (tag, &children[..]) {
        (Tag::DisplayedFormula, _) => Some(("display", "block")),
        (Tag::Upright, _) => Some(("mathvariant", "normal")),
        (Tag::Operator, _) => Some(("stretchy", "false")),
        (Tag::Identifier, [Node::Text(symbol)]) => stage_class(symbol).map(|class| ("class", class)),
        _ => None,
    };
    if let Some((name, value)) = fixed {
        element.add_attribute(name, value);
    }
    element.add_child(nodes(children, glossary));
    element.into()
}

fn stage_class(symbol: &str) -> Option<&'static str> {
    match symbol {
        "x" => Some("x"),
        "z" => Some("z"),
        "τ" | "α" => Some("tau"),
        "σ" => Some("sigma"),
        _ => None,
    }
}

/// A symbol with a subscript may have a meaning of its own, which then hides those of its parts.
fn find_meanings(node: &Node, glossary: &Sections, meanings: &mut Vec<Prose>) {
    let Node::Element(tag, children) = node else { return };
    let meaning = match (tag, &children[..]) {
        (Tag::Identifier, _) => glossary.get(&node.plain()),
        (Tag::Subscript, [base, below]) => glossary.get(&format!("{}_{}", base.plain(), below.plain())),
        _ => None,
    };
    match meaning {
        Some(meaning) if meanings.contains(meaning) => {}
        Some(meaning) => meanings.push(meaning.clone()),
        None => {
            for child in children {
                find_meanings(child, glossary, meanings);
            }
        }
    }
}
