//! GraphML, with hyperedges.

use super::DIRECTIONS;
use crate::formats::draft::{Draft, DraftEdge, Need};
use crate::formats::numbered::whole;
use crate::formats::{MAX_DEPTH, ReadError, quoted, tokens, too_deep};
use roxmltree::{Document, Node, ParsingOptions};
use std::collections::HashMap;

/// What each `<key>` stands for, and the defaults by element and attribute.
#[derive(Default)]
struct Keys<'a> {
    names: HashMap<&'a str, String>,
    defaults: HashMap<(&'a str, String), &'a str>,
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    check_shape(text)?;
    let start = text.len() - text.trim_start().len();
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(&text[start..], options).map_err(|error| {
        use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
        if matches!(error, UnclosedRootNode | UnexpectedEndOfStream) {
            return ReadError::at_offset(
                text,
                text.trim_end().len(),
                "the XML ends too soon. Check that the file is complete",
            );
        }
        let line = text[..start].matches('\n').count() + error.pos().row as usize;
        ReadError::at(line, format!("this is not valid XML ({error}). Correct it, or export the file again"))
    })?;
    let fail = |node: Node, cause: String| ReadError::at_offset(text, start + node.range().start, cause);
    let root = document.root_element();
    if !is(root, "graphml") && !is(root, "graph") {
        return Err(fail(
            root,
            format!(
                "this XML is {}, not GraphML. Export the graph as GraphML",
                quoted(root.tag_name().name())
            ),
        ));
    }
    draft.is_graph = true;
    let mut keys = Keys::default();
    for key in root.children().filter(|&child| is(child, "key")) {
        let id = key.attribute("id").unwrap_or_default();
        let name = key.attribute("attr.name").unwrap_or(id).to_ascii_lowercase();
        if let Some(default) =
            key.children().find(|&child| is(child, "default")).and_then(|child| child.text())
        {
            keys.defaults.insert((key.attribute("for").unwrap_or("all"), name.clone()), default);
        }
        keys.names.insert(id, name);
    }
    // Drawing tools keep their own <node> and <edge> elements inside <data>.
    let parts = || root.descendants().filter(|node| node.parent().is_some_and(|parent| is(parent, "graph")));
    for node in parts().filter(|&part| is(part, "node")) {
        read_node(node, &keys, draft).map_err(|cause| fail(node, cause))?;
    }
    let declared = draft.n();
    for edge in parts().filter(|&part| is(part, "edge") || is(part, "hyperedge")) {
        read_edge(edge, &keys, draft).map_err(|cause| fail(edge, cause))?;
    }
    draft.tally(("vertex without a <node>", "vertices without a <node>", "added"), draft.n() - declared);
    Ok(())
}

/// The parser recurses and expands entities, so both are bounded before it starts.
fn check_shape(text: &str) -> Result<(), ReadError> {
    if let Some(offset) = text.find("<!ENTITY") {
        return Err(ReadError::at_offset(
            text,
            offset,
            "XML entities of the file's own are not supported. Export it without them",
        ));
    }
    let (mut depth, mut at) = (0, 0);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let tag = &text[start..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">"), ("</", ">")];
        let length = match skipped.into_iter().find(|(opening, _)| tag.starts_with(opening)) {
            Some((opening, closing)) => {
                depth -= usize::from(opening == "</" && depth > 0);
                tag.find(closing)
            }
            None => tag_end(tag).inspect(|&end| depth += usize::from(!tag[..end].ends_with('/'))),
        };
        if depth > MAX_DEPTH {
            return Err(ReadError::at_offset(text, start, too_deep()));
        }
        at = length.map_or(text.len(), |length| start + length + 1);
    }
    Ok(())
}

/// The first `>` outside quotes.
fn tag_end(tag: &str) -> Option<usize> {
    let mut quote = None;
    tag.bytes().position(|byte| {
        match quote {
            None if byte == b'"' || byte == b'\'' => quote = Some(byte),
            Some(open) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == b'>'
    })
}

fn is(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

fn required<'a>(node: Node<'a, '_>, name: &str) -> Result<&'a str, String> {
    node.attribute(name).ok_or_else(|| format!("<{}> has no “{name}”. Add it", node.tag_name().name()))
}

impl<'a> Keys<'a> {
    fn value(&self, node: Node<'a, '_>, name: &str) -> Option<&'a str> {
        let is_wanted = |data: &Node| {
            data.attribute("key").is_some_and(|key| self.names.get(key).map_or(key, String::as_str) == name)
        };
        let own =
            node.children().filter(|&child| is(child, "data")).find(is_wanted).and_then(|data| data.text());
        let default = || {
            [node.tag_name().name(), "all"]
                .into_iter()
                .find_map(|kind| self.defaults.get(&(kind, name.to_owned())).copied())
        };
        own.or_else(default).map(str::trim).filter(|value| !value.is_empty())
    }
}

fn read_node<'a>(node: Node<'a, '_>, keys: &Keys<'a>, draft: &mut Draft) -> Result<(), String> {
    let v = draft.vertex(required(node, "id")?)?;
    let coordinate = |name| keys.value(node, name).and_then(tokens::number);
    draft.place(v, coordinate("x"), coordinate("y"));
    draft.label(v, keys.value(node, "label").or_else(|| keys.value(node, "name")).unwrap_or_default());
    Ok(())
}

fn read_edge<'a>(edge: Node<'a, '_>, keys: &Keys<'a>, draft: &mut Draft) -> Result<(), String> {
    let ends: Result<Vec<&str>, String> = if is(edge, "edge") {
        ["source", "target"].into_iter().map(|end| required(edge, end)).collect()
    } else {
        // A repeated hyperedge adds cost, so a file with any is no graph.
        draft.is_graph = false;
        edge.children().filter(|&child| is(child, "endpoint")).map(|end| required(end, "node")).collect()
    };
    let members = ends?.into_iter().map(|name| draft.vertex(name)).collect::<Result<_, _>>()?;
    let by_default = edge.parent().and_then(|graph| graph.attribute("edgedefault")) == Some("directed");
    draft.tally(DIRECTIONS, usize::from(edge.attribute("directed").map_or(by_default, |own| own == "true")));
    let weight = keys.value(edge, "weight").map(tokens::weight).transpose()?;
    let k = keys
        .value(edge, "k")
        .filter(|_| is(edge, "hyperedge"))
        .map(whole)
        .transpose()?
        .map_or(Need::One, Need::Exactly);
    draft.add(DraftEdge { name: edge.attribute("id").map(str::to_owned), members, k, weight })
}
