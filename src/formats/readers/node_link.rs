//! A graph as JSON with lists of nodes and links: NetworkX, d3, Cytoscape, vis.js and the JSON Graph Format.

use crate::formats::ReadError;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::json::{self, field, id, read_edge_attributes, read_position};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::source::Source;
use crate::formats::tallies::{DIRECTIONS, UNDECLARED};
use serde_json::Value;
use std::borrow::Cow;

pub const READER: Reader =
    Reader { has_marker, propose: |source| Proposal::only(|draft| read(source.json()?, draft)) };

fn has_marker(source: &Source) -> bool {
    if !["source", "from", "links", "adjacency", "multigraph"]
        .into_iter()
        .any(|key| source.mentions_in_json(key))
    {
        return false;
    }
    let Ok(root) = source.json() else {
        return source.mentions_in_json("nodes") && !source.text.contains('\'');
    };
    let Parts { nodes, links, .. } = Parts::of(root);
    match links.first() {
        Some(link) => ends(data(link)).is_some(),
        None => {
            nodes.first().is_some_and(|(_, node)| node.is_object()) || field(root, "multigraph").is_some()
        }
    }
}

struct Parts<'a> {
    /// With the key under which each is filed, if any.
    nodes: Vec<(Option<&'a str>, &'a Value)>,
    links: Vec<&'a Value>,
    /// NetworkX's other layout: for each node, its neighbours.
    adjacency: &'a [Value],
}

fn list<'a>(object: &'a Value, key: &str) -> Option<&'a [Value]> {
    field(object, key)?.as_array().map(Vec::as_slice)
}

/// Cytoscape keeps everything under "data".
fn data(record: &Value) -> &Value {
    field(record, "data")
        .filter(|data| field(data, "id").or(field(data, "source")).is_some())
        .unwrap_or(record)
}

fn ends(link: &Value) -> Option<(&Value, &Value)> {
    [("source", "target"), ("from", "to")]
        .into_iter()
        .find_map(|(from, to)| field(link, from).zip(field(link, to)))
}

impl<'a> Parts<'a> {
    fn of(root: &'a Value) -> Self {
        let has_lists = |object: &&Value| {
            ["nodes", "edges", "links"]
                .into_iter()
                .any(|key| field(object, key).is_some_and(|part| part.is_array() || part.is_object()))
        };
        let inner = ["elements", "graph", "data"].into_iter().filter_map(|key| field(root, key));
        let graph = [root]
            .into_iter()
            .chain(inner)
            .chain(list(root, "graphs").and_then(<[_]>::first))
            .find(has_lists);
        let Some(graph) = graph else {
            let elements = list(root, "elements").or(root.as_array().map(Vec::as_slice)).unwrap_or_default();
            let (links, nodes): (Vec<_>, Vec<_>) =
                elements.iter().partition(|element| ends(data(element)).is_some());
            let nodes = nodes.into_iter().filter(|_| !links.is_empty()).map(|node| (None, node)).collect();
            return Self { nodes, links, adjacency: &[] };
        };
        let nodes = match field(graph, "nodes").or(field(graph, "vertices")) {
            Some(Value::Array(nodes)) => nodes.iter().map(|node| (None, node)).collect(),
            Some(Value::Object(nodes)) => {
                nodes.iter().map(|(key, node)| (Some(key.as_str()), node)).collect()
            }
            _ => Vec::new(),
        };
        let links = ["links", "edges"].into_iter().filter_map(|key| list(graph, key)).flatten().collect();
        Self { nodes, links, adjacency: list(graph, "adjacency").unwrap_or_default() }
    }
}

/// An id, which NetworkX writes as a list if it is a tuple, and d3 replaces by the node itself.
fn name(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::Array(_) => Some(value.to_string().into()),
        Value::Object(_) => {
            ["id", "key", "name", "label"].into_iter().find_map(|key| name(field(value, key)?))
        }
        _ => id(value),
    }
}

fn read(root: &Value, draft: &mut Draft) -> Result<(), ReadError> {
    let Parts { nodes, links, adjacency } = Parts::of(root);
    if nodes.is_empty() && links.is_empty() && field(root, "nodes").is_none() {
        return Err(ReadError::new("This JSON has no “nodes”, “links” or “edges”. Choose another format"));
    }
    draft.is_graph = true;
    let mut by_place = Vec::with_capacity(nodes.len());
    for (place, &(key, node)) in nodes.iter().enumerate() {
        by_place.push(
            read_node(place, key, node, draft)
                .map_err(|cause| ReadError::new(format!("Node {}: {cause}", place + 1)))?,
        );
    }
    let declared = draft.n();
    let is_directed = field(root, "directed").and_then(Value::as_bool) == Some(true);
    let all_ends = || links.iter().filter_map(|link| ends(data(link))).flat_map(|(from, to)| [from, to]);
    let is_place = |end: &Value| end.as_u64().is_some_and(|place| place < by_place.len() as u64);
    let has_numbered_nodes =
        nodes.iter().any(|(_, node)| field(data(node), "id").is_some_and(Value::is_number));
    let are_all_ids = all_ends().all(|end| name(end).is_some_and(|name| draft.find(&name).is_some()));
    let has_ids = nodes.iter().any(|(key, node)| key.is_some() || field(data(node), "id").is_some());
    let links_by_place = all_ends().all(is_place) && !(are_all_ids && (has_ids || has_numbered_nodes));
    let end = |end: &Value, draft: &mut Draft| match end.as_u64().filter(|_| links_by_place && is_place(end))
    {
        Some(place) => Ok(by_place[place as usize]),
        None => draft.vertex(&name(end).ok_or("an end is no id. Give it a string or a number")?),
    };
    for (number, link) in (1..).zip(links.iter().map(|link| data(link))) {
        let in_link = |cause: String| ReadError::new(format!("Link {number}: {cause}"));
        let (from, to) =
            ends(link).ok_or_else(|| in_link("it has no “source” and “target”. Add them".to_owned()))?;
        let members = vec![end(from, draft).map_err(in_link)?, end(to, draft).map_err(in_link)?];
        add_link(members, link, is_directed, draft).map_err(in_link)?;
    }
    for (&u, neighbours) in by_place.iter().zip(adjacency) {
        for neighbour in neighbours.as_array().into_iter().flatten() {
            let v = end(neighbour, draft).map_err(ReadError::new)?;
            add_link(vec![u, v], neighbour, is_directed, draft).map_err(ReadError::new)?;
        }
    }
    draft.tally(UNDECLARED, if nodes.is_empty() { 0 } else { draft.n() - declared });
    Ok(())
}

fn read_node(place: usize, key: Option<&str>, node: &Value, draft: &mut Draft) -> Result<usize, String> {
    let record = data(node);
    let name = key.map(Cow::Borrowed).or_else(|| name(record)).unwrap_or_else(|| place.to_string().into());
    let v = match draft.find(&name) {
        // Nodes that are linked by their place may share a name.
        Some(_) if field(record, "id").is_none() => draft.vertex(&format!("{name} ({})", place + 1))?,
        _ => draft.vertex(&name)?,
    };
    let attributes = field(record, "attributes").unwrap_or(record);
    if let Some(label) = field(attributes, "label").or(field(attributes, "name")).and_then(Value::as_str) {
        draft.label(v, label);
    }
    read_position(field(node, "position").unwrap_or(attributes), v, draft);
    Ok(v)
}

fn add_link(members: Vec<usize>, link: &Value, is_directed: bool, draft: &mut Draft) -> Result<(), String> {
    let attributes = field(link, "attributes").unwrap_or(link);
    let mut edge = DraftEdge::of(members, None);
    read_edge_attributes(attributes, &mut edge, draft)?;
    if let (None, Some(value)) = (edge.weight, field(attributes, "value")) {
        edge.weight = json::number(value);
        let no_number = ("value that is no number", "values that are no numbers", "not used as a weight");
        draft.tally(no_number, usize::from(edge.weight.is_none()));
    }
    draft.tally(DIRECTIONS, usize::from(is_directed));
    draft.add(edge)
}
