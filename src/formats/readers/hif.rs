//! The Hypergraph Interchange Format.

use super::grouped::Grouped;
use crate::formats::ReadError;
use crate::formats::draft::{Draft, Tally};
use crate::formats::json::{field, id, read_edge_attributes, read_position};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::{DIRECTIONS, INCIDENCE_WEIGHTS, VERTEX_WEIGHTS};
use crate::formats::writers::hif::{VERSION, VERSION_KEY};
use serde_json::Value;
use std::borrow::Cow;

pub const READER: Reader = Reader {
    has_marker: |source| source.has_json_key("incidences") || source.has_json_key("network-type"),
    propose: |source| Proposal::only(|draft| read(source.json()?, draft)),
};

fn read(root: &Value, draft: &mut Draft) -> Result<(), ReadError> {
    if field(root, "incidences").is_none() {
        return Err(ReadError::new("This JSON has no “incidences”, which HIF needs. Export it again"));
    }
    let version = field(root, "metadata").and_then(|metadata| field(metadata, VERSION_KEY)?.as_u64());
    if let Some(version) = version.filter(|&version| version > VERSION) {
        return Err(ReadError::new(format!(
            "This file has minsum's HIF version {version}, and this minsum reads up to {VERSION}. Use a \
                newer minsum"
        )));
    }
    draft.is_verbatim = version.is_some();
    check_keys(root, &["incidences", "nodes", "edges", "metadata", "network-type"], draft);
    let network = field(root, "network-type");
    let is_odd_type =
        network.is_some_and(|kind| !matches!(kind.as_str(), Some("undirected" | "directed" | "asc")));
    let is_odd_metadata = field(root, "metadata").is_some_and(|metadata| !metadata.is_object());
    draft.tally(OUTSIDE_SCHEMA, usize::from(is_odd_type) + usize::from(is_odd_metadata));

    for_each_record(root, "nodes", |record| {
        check_keys(record, &["node", "weight", "attrs"], draft);
        let v = draft.vertex(&required_id(record, "node")?)?;
        let is_fraction = field(record, "node").is_some_and(Value::is_f64);
        draft.tally(
            ("id with a decimal point", "ids with a decimal point", "read as names"),
            usize::from(is_fraction),
        );
        draft.tally(VERTEX_WEIGHTS, usize::from(has_weight(record)));
        if let Some(attributes) = field(record, "attrs") {
            read_position(attributes, v, draft);
        }
        Ok(())
    })?;
    let mut edges = Grouped::new(draft);
    for_each_record(root, "edges", |record| {
        check_keys(record, &["edge", "weight", "attrs"], draft);
        draft.reserve(1)?;
        let edge = edges.named(&required_id(record, "edge")?);
        let attributes = field(record, "attrs");
        // minsum numbers edges whose names repeat, and keeps the name here.
        if let Some(name) = attributes
            .and_then(|attributes| field(attributes, "name")?.as_str())
            .filter(|_| version.is_some())
        {
            edge.name = Some(name.to_owned());
        }
        [Some(record), attributes]
            .into_iter()
            .flatten()
            .try_for_each(|source| read_edge_attributes(source, edge, draft))
    })?;
    for_each_record(root, "incidences", |record| {
        check_keys(record, &["edge", "node", "weight", "direction", "attrs"], draft);
        draft.tally(INCIDENCE_WEIGHTS, usize::from(has_weight(record)));
        draft.tally(DIRECTIONS, usize::from(field(record, "direction").is_some()));
        draft.reserve(1)?;
        edges.named(&required_id(record, "edge")?).members.push(draft.vertex(&required_id(record, "node")?)?);
        Ok(())
    })?;
    edges.add_to(draft)
}

const OUTSIDE_SCHEMA: Tally = ("entry that HIF does not allow", "entries that HIF does not allow", "ignored");

fn for_each_record(
    root: &Value,
    key: &str,
    mut visit: impl FnMut(&Value) -> Result<(), String>,
) -> Result<(), ReadError> {
    match field(root, key) {
        None | Some(Value::Null) => Ok(()),
        Some(Value::Array(records)) => (1..).zip(records).try_for_each(|(number, record): (usize, _)| {
            visit(record).map_err(|cause| ReadError::new(format!("Entry {number} of “{key}”: {cause}")))
        }),
        Some(_) => Err(ReadError::new(format!("“{key}” must be a list. Export the file again as HIF"))),
    }
}

fn required_id<'a>(record: &'a Value, key: &str) -> Result<Cow<'a, str>, String> {
    field(record, key)
        .and_then(id)
        .ok_or_else(|| format!("it has no “{key}” id. Give it a string or a whole number"))
}

fn has_weight(record: &Value) -> bool {
    field(record, "weight").is_some_and(|weight| weight.as_f64() != Some(1.0))
}

fn check_keys(record: &Value, allowed: &[&str], draft: &mut Draft) {
    let keys = record.as_object().into_iter().flat_map(|fields| fields.keys());
    draft.tally(
        OUTSIDE_SCHEMA,
        keys.filter(|key| !allowed.iter().any(|known| known.eq_ignore_ascii_case(key))).count(),
    );
}
