//! Signs that typed text means something else than a list of edges.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::quoted;
use crate::formats::tokens::is_one_of;
use std::collections::HashSet;

/// What the parts of a graph or of a table are called.
const FIELDS: [&str; 9] =
    ["universe", "nodes", "columns", "index", "source", "target", "from", "weights", "costs"];
const FAMILIES: [&str; 4] = ["edges", "hyperedges", "sets", "links"];
const NO_MEMBERS: [&str; 4] = ["weight", "and", "sets", "edges"];

pub fn raise(draft: &mut Draft) {
    if let Some(doubt) = about_edges(draft.edges()).or_else(|| about_members(draft)) {
        draft.doubt(doubt);
    }
}

fn about_edges(edges: &[DraftEdge]) -> Option<String> {
    let mut names = HashSet::new();
    for (index, edge) in edges.iter().enumerate() {
        let Some(name) = edge.name.as_deref() else { continue };
        let next = edges.get(index + 1);
        let is_family = is_one_of(name, &FAMILIES);
        let is_v_and_e =
            edges.len() == 2 && name == "V" && next.is_some_and(|next| next.name.as_deref() == Some("E"));
        let remark = if is_one_of(name, &FIELDS) || is_v_and_e || (is_family && edge.members.len() > 2) {
            "was read as the name of one edge. Write “vertices:” before the vertices, and each edge on a line"
        } else if edge.members.is_empty() && !is_family && next.is_some_and(|next| next.name.is_none()) {
            "has no members, as each line under it was read as an edge. Put “- ” before those that are members"
        } else if !names.insert(name) {
            "names more than one edge, as the key of a record would"
        } else if name.contains("k=") || name.contains("w=") {
            "was read as a name. k= and w= go after the members"
        } else if edges.len() > 1 && index == 0 && name.contains(' ') && edges.iter().all(is_single) {
            "was read as a name, and no edge has more than one member. The members go after the colon"
        } else {
            continue;
        };
        return Some(format!("{} {remark}.", quoted(name)));
    }
    None
}

fn is_single(edge: &DraftEdge) -> bool {
    edge.members.len() == 1
}

fn about_members(draft: &Draft) -> Option<String> {
    let is_odd = |name: &&String| {
        is_one_of(name, &NO_MEMBERS)
            || name.starts_with("k:")
            || name.starts_with("w:")
            || name.split_once("..").is_some_and(|(first, _)| first.parse::<u32>().is_ok())
            || name.strip_suffix('.').is_some_and(|stem| draft.find(stem).is_some())
    };
    let odd = draft.names().iter().find(is_odd)?;
    Some(format!("{} was read as a vertex. A line looks like “A: a b c k=2 w=1.5”.", quoted(odd)))
}
