//! hMETIS, which holds members and weights and nothing else.

use super::written::Written;
use crate::model::number::counted;
use crate::model::{Hypergraph, default_edge_name};

pub fn write(graph: &Hypergraph, has_positions: bool) -> Written {
    let edges = graph.edges();
    let is_weighted = edges.iter().any(|edge| edge.weight != 1.0);
    let mut text = format!("{} {}{}\n", edges.len(), graph.n(), if is_weighted { " 1" } else { "" });
    for edge in edges {
        let weight = is_weighted.then(|| edge.weight.to_string());
        let words: Vec<String> =
            weight.into_iter().chain(edge.members.iter().map(|v| (v + 1).to_string())).collect();
        text += &(words.join(" ") + "\n");
    }
    let named_vertices =
        (1..).zip(graph.vertices()).filter(|(id, name): &(usize, _)| **name != id.to_string()).count();
    let named_edges =
        edges.iter().enumerate().filter(|(index, edge)| edge.name != default_edge_name(*index)).count();
    let losses = [
        (
            edges.iter().filter(|edge| edge.k > 1).count(),
            "edge has",
            "edges have",
            "k above 1, which hMETIS cannot hold",
        ),
        (named_vertices + named_edges, "name is", "names are", "replaced by numbers"),
        (
            edges.iter().filter(|edge| edge.weight.fract() != 0.0).count(),
            "weight is",
            "weights are",
            "not whole, which other hMETIS readers may refuse",
        ),
        (if has_positions { graph.n() } else { 0 }, "position is", "positions are", "left out"),
    ];
    let losses = losses.into_iter().filter(|&(count, ..)| count > 0);
    Written {
        text,
        losses: losses
            .map(|(count, one, many, what)| format!("{} {what}.", counted(count, one, many)))
            .collect(),
    }
}
