//! The Hypergraph Interchange Format, with k, weights and positions as attributes.

use crate::model::{Hypergraph, Point};
use serde_json::{Value, json};
use std::collections::HashSet;

pub const VERSION: u64 = 1;
pub const VERSION_KEY: &str = "minsum-version";

pub fn write(graph: &Hypergraph, positions: Option<&[Point]>) -> String {
    let edges = graph.edges();
    let names_are_ids = edges.iter().map(|edge| &edge.name).collect::<HashSet<_>>().len() == edges.len();
    let id = |index: usize| if names_are_ids { json!(edges[index].name) } else { json!(index) };
    let nodes = graph.vertices().iter().enumerate().map(|(v, name)| {
        match positions.and_then(|points| points.get(v)) {
            Some(Point { x, y }) => json!({"node": name, "attrs": {"x": x, "y": y}}),
            None => json!({"node": name}),
        }
    });
    let edge_records = edges.iter().enumerate().map(|(index, edge)| {
        // The schema has a place for the weight, but XGI only reads the one among the attributes.
        let mut attributes = json!({"k": edge.k, "weight": edge.weight});
        if !names_are_ids {
            attributes["name"] = json!(edge.name);
        }
        json!({"edge": id(index), "weight": edge.weight, "attrs": attributes})
    });
    let incidences = edges.iter().enumerate().flat_map(|(index, edge)| {
        edge.members.iter().map(move |&v| json!({"edge": id(index), "node": graph.vertices()[v]}))
    });
    let (nodes, edges, incidences) = (list(nodes), list(edge_records), list(incidences));
    format!(
        "{{\n\"network-type\": \"undirected\",\n\"metadata\": {{\"{VERSION_KEY}\": {VERSION}}},\n\
         \"nodes\": {nodes},\n\"edges\": {edges},\n\"incidences\": {incidences}\n}}\n"
    )
}

/// A record on each line. A byte-order mark in a name is escaped, as readers drop bare ones.
fn list(records: impl Iterator<Item = Value>) -> String {
    let lines: Vec<String> =
        records.map(|record| format!("\n{record}").replace('\u{feff}', "\\ufeff")).collect();
    format!("[{}\n]", lines.join(","))
}
