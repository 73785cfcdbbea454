//! XGI's own JSON.

use super::grouped::Grouped;
use crate::formats::draft::Draft;
use crate::formats::json::{field, id, read_edge_attributes, read_position};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::{ReadError, quoted};
use serde_json::Value;

pub const READER: Reader = Reader {
    has_marker: |source| source.has_json_key("edge-dict"),
    propose: |source| Proposal::only(|draft| read(source.json()?, draft)),
};

fn read(root: &Value, draft: &mut Draft) -> Result<(), ReadError> {
    let entries = |key| field(root, key).and_then(Value::as_object).into_iter().flatten();
    if !field(root, "edge-dict").is_some_and(Value::is_object) {
        return Err(ReadError::new(
            "This JSON has no “edge-dict” that maps edges to their members. Export it again from XGI",
        ));
    }
    for (name, attributes) in entries("node-data") {
        let v = draft.vertex(name).map_err(ReadError::new)?;
        read_position(attributes, v, draft);
        if let Some(label) =
            field(attributes, "label").or_else(|| field(attributes, "name")).and_then(Value::as_str)
        {
            draft.label(v, label);
        }
    }
    let mut edges = Grouped::new(draft);
    let in_edge = |name: &str, cause: String| ReadError::new(format!("Edge {}: {cause}", quoted(name)));
    for (name, members) in entries("edge-dict") {
        let ids: Option<Vec<_>> = members.as_array().and_then(|members| members.iter().map(id).collect());
        let ids = ids.ok_or_else(|| {
            in_edge(
                name,
                "its members must be a list of strings or numbers. Export the file again".to_owned(),
            )
        })?;
        let members =
            draft.reserve(ids.len().max(1)).and_then(|()| ids.iter().map(|id| draft.vertex(id)).collect());
        edges.named(name).members = members.map_err(|cause| in_edge(name, cause))?;
    }
    for (name, attributes) in entries("edge-data") {
        read_edge_attributes(attributes, edges.named(name), draft).map_err(|cause| in_edge(name, cause))?;
    }
    edges.add_to(draft)
}
