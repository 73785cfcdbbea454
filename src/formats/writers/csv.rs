//! Orders and cover times for spreadsheets.

use crate::model::cost::cover_times;
use crate::model::{Hypergraph, Order};

/// A row for each slot, and a column for each of the named orders.
pub fn orders(graph: &Hypergraph, orders: &[(&str, &Order)]) -> String {
    let header = orders.iter().map(|(name, _)| format!(",{name}"));
    let row = |slot: usize| {
        let cells =
            orders.iter().map(|(_, order)| format!(",{}", cell(&graph.vertices()[order.vertices[slot]])));
        format!("{}{}\r\n", slot + 1, cells.collect::<String>())
    };
    format!("slot{}\r\n{}", header.collect::<String>(), (0..graph.n()).map(row).collect::<String>())
}

/// A row for each edge, with its cover time in each of the named orders.
pub fn edge_times(graph: &Hypergraph, orders: &[(&str, &Order)]) -> String {
    let header = orders.iter().map(|(name, _)| format!(",cover_time_{name}"));
    let times: Vec<Vec<usize>> = orders.iter().map(|(_, order)| cover_times(graph, &order.slots())).collect();
    let rows = graph.edges().iter().enumerate().map(|(index, edge)| {
        let cells: String = times.iter().map(|times| format!(",{}", times[index])).collect();
        format!("{},{},{},{}{cells}\r\n", cell(&edge.name), edge.members.len(), edge.k, edge.weight)
    });
    format!("edge,size,k,weight{}\r\n{}", header.collect::<String>(), rows.collect::<String>())
}

/// Always quoted. An apostrophe keeps a spreadsheet from running a name as a formula.
fn cell(name: &str) -> String {
    let is_formula = name.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || name.starts_with(['\t', '\r', '\n']);
    format!("\"{}{}\"", if is_formula { "'" } else { "" }, name.replace('"', "\"\""))
}
