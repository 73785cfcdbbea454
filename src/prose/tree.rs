//! Prose as a tree, for whoever shows it.

use super::markup::{CLOSE, FIRST_CODE, OPEN, Tag, is_mark};

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Text(String),
    Element(Tag, Vec<Node>),
}

/// Reads nodes up to the end of the element that `rest` is in.
pub(super) fn read(rest: &mut &str) -> Vec<Node> {
    let mut nodes = Vec::new();
    loop {
        let (text, marked) = rest.split_at(rest.find(is_mark).unwrap_or(rest.len()));
        if !text.is_empty() {
            nodes.push(Node::Text(text.to_owned()));
        }
        let Some(element) = marked.strip_prefix(OPEN) else {
            *rest = marked.strip_prefix(CLOSE).unwrap_or_default();
            return nodes;
        };
        let tag = Tag::ALL[usize::from(element.as_bytes()[0] - FIRST_CODE)];
        *rest = &element[1..];
        let children = read(rest);
        match tag {
            Tag::Value => nodes.push(in_formula(children)),
            // A placeholder that stands alone may be filled with whole paragraphs.
            Tag::Paragraph if children.first().is_some_and(Node::is_block) => nodes.extend(children),
            _ => nodes.push(Node::Element(tag, children)),
        }
    }
}

/// A formula joins the formula round it. Anything else enters it as a number or as words.
fn in_formula(value: Vec<Node>) -> Node {
    if let [Node::Element(Tag::Formula | Tag::DisplayedFormula, parts)] = &value[..] {
        return Node::Element(Tag::Row, parts.clone());
    }
    let text = plain(&value);
    let is_number = text.chars().all(|character| character.is_ascii_digit() || ".,/−".contains(character));
    let tag = if is_number { Tag::Number } else { Tag::Words };
    Node::Element(tag, vec![Node::Text(text.replace(' ', "\u{a0}"))])
}

pub fn plain(nodes: &[Node]) -> String {
    let mut text = String::new();
    for node in nodes {
        node.write_plain(&mut text);
    }
    text.truncate(text.trim_end_matches('\n').len());
    text
}

impl Node {
    pub fn is_block(&self) -> bool {
        use Tag::{Bullets, Heading, Item, Numbered, Paragraph, Table, TableRow};
        matches!(self, Self::Element(Paragraph | Heading | Bullets | Numbered | Item | Table | TableRow, _))
    }

    pub fn plain(&self) -> String {
        plain(std::slice::from_ref(self))
    }

    fn write_plain(&self, text: &mut String) {
        let (tag, children) = match self {
            Self::Text(words) => return text.push_str(words),
            Self::Element(Tag::Attribute, _) => return,
            Self::Element(tag, children) => (tag, children),
        };
        let separator = match tag {
            Tag::Fraction => "/",
            Tag::Superscript => "^",
            Tag::TableRow | Tag::Lines => "; ",
            _ => "",
        };
        for (index, child) in children.iter().enumerate() {
            if index > 0 {
                text.push_str(separator);
            }
            child.write_plain(text);
        }
        if self.is_block() && !text.ends_with('\n') {
            text.push('\n');
        }
    }
}
