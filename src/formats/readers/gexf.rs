//! Gephi's GEXF.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::{DIRECTIONS, UNDECLARED};
use crate::formats::xml::{self, Xml, children, is, required};
use crate::formats::{ReadError, tokens};
use roxmltree::Node;

pub const READER: Reader = Reader {
    has_marker: |source| xml::root_name(source.text).is_some_and(|name| name.eq_ignore_ascii_case("gexf")),
    propose: |source| Proposal::only(|draft| read(source.text, draft)),
};

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let xml = Xml::parse(text)?;
    let root = xml.root();
    let no_graph =
        || xml.error(root, "this XML is no GEXF with a <graph>. Export the graph again".to_owned());
    let graph = children(root, "graph").next().filter(|_| is(root, "gexf")).ok_or_else(no_graph)?;
    draft.is_graph = true;
    let all = |name| graph.descendants().filter(move |&part| is(part, name));
    for node in all("node") {
        read_node(node, draft).map_err(|cause| xml.error(node, cause))?;
    }
    let declared = draft.n();
    // Older files keep the weight among the attributes.
    let is_weight = |attribute: &Node| {
        let is_of_edges = attribute.parent().and_then(|list| list.attribute("class")) == Some("edge");
        is_of_edges && attribute.attribute("title").is_some_and(|title| title.eq_ignore_ascii_case("weight"))
    };
    let weight_id = all("attribute").find(is_weight).and_then(|attribute| attribute.attribute("id"));
    for edge in all("edge") {
        let kind = edge.attribute("type").or(graph.attribute("defaultedgetype"));
        draft.tally(DIRECTIONS, usize::from(kind == Some("directed")));
        read_edge(edge, weight_id, draft).map_err(|cause| xml.error(edge, cause))?;
    }
    draft.tally(UNDECLARED, draft.n() - declared);
    Ok(())
}

fn read_node(node: Node, draft: &mut Draft) -> Result<(), String> {
    let v = draft.vertex(required(node, "id")?)?;
    draft.label(v, node.attribute("label").unwrap_or_default());
    let coordinate = |axis| tokens::number(children(node, "position").next()?.attribute(axis)?);
    // Gephi's y points up.
    draft.place(v, coordinate("x"), coordinate("y").map(|y| -y));
    Ok(())
}

fn read_edge(edge: Node, weight_id: Option<&str>, draft: &mut Draft) -> Result<(), String> {
    let members = draft.vertices([required(edge, "source")?, required(edge, "target")?])?;
    let mut values = children(edge, "attvalues").flat_map(|list| list.children());
    let attribute = values
        .find(|value| weight_id.is_some() && value.attribute("for").or(value.attribute("id")) == weight_id);
    let weight = edge.attribute("weight").or(attribute.and_then(|value| value.attribute("value")));
    draft.add(DraftEdge::of(members, weight.map(tokens::weight).transpose()?))
}
