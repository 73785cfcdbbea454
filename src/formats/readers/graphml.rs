//! GraphML, with hyperedges.

use crate::formats::draft::{Draft, DraftEdge, Need};
use crate::formats::numbered::whole;
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::DIRECTIONS;
use crate::formats::xml::{self, Xml, children, is, required};
use crate::formats::{ReadError, quoted, tokens};
use roxmltree::Node;
use std::collections::HashMap;

pub const READER: Reader = Reader {
    has_marker: |source| {
        xml::root_name(source.text).is_some_and(|name| ["graphml", "graph"].contains(&&*name.to_lowercase()))
    },
    propose: |source| Proposal::only(|draft| read(source.text, draft)),
};

/// What each `<key>` stands for, and the defaults by element and attribute.
#[derive(Default)]
struct Keys<'a> {
    names: HashMap<&'a str, String>,
    defaults: HashMap<(&'a str, String), &'a str>,
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let xml = Xml::parse(text)?;
    let fail = |node: Node, cause: String| xml.error(node, cause);
    let root = xml.root();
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
    for key in children(root, "key") {
        let id = key.attribute("id").unwrap_or_default();
        let name = key.attribute("attr.name").unwrap_or(id).to_ascii_lowercase();
        if let Some(default) = children(key, "default").next().and_then(|child| child.text()) {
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

impl<'a> Keys<'a> {
    fn value(&self, node: Node<'a, '_>, name: &str) -> Option<&'a str> {
        let is_wanted = |data: &Node| {
            data.attribute("key").is_some_and(|key| self.names.get(key).map_or(key, String::as_str) == name)
        };
        let own = children(node, "data").find(is_wanted).and_then(|data| data.text());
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
    let label = keys.value(node, "label").or_else(|| keys.value(node, "name")).or_else(|| drawn_label(node));
    draft.label(v, label.unwrap_or_default());
    Ok(())
}

/// yEd keeps a node's label among its graphics.
fn drawn_label<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let graphics = children(node, "data").flat_map(|data| data.descendants());
    let labels = graphics.filter(|&part| is(part, "NodeLabel") || is(part, "Label.Text"));
    labels.filter_map(|label| label.text()).find(|text| !text.trim().is_empty())
}

fn read_edge<'a>(edge: Node<'a, '_>, keys: &Keys<'a>, draft: &mut Draft) -> Result<(), String> {
    let ends: Result<Vec<&str>, String> = if is(edge, "edge") {
        ["source", "target"].into_iter().map(|end| required(edge, end)).collect()
    } else {
        // A repeated hyperedge adds cost, so a file with any is no graph.
        draft.is_graph = false;
        children(edge, "endpoint").map(|end| required(end, "node")).collect()
    };
    let members = draft.vertices(ends?)?;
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
