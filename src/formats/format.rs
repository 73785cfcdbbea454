//! The formats that can be read.

use serde::{Deserialize, Serialize};
use std::fmt;

/// A file format. It displays as the name that `--format` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// The project's own text format.
    Text,
    /// A plain list with the members of one edge on each line.
    Hyperedges,
    /// The Hypergraph Interchange Format.
    Hif,
    /// XGI's JSON.
    Xgi,
    /// hMETIS.
    Hmetis,
    /// METIS neighbour lists.
    Metis,
    /// PACE hitting set and graph files.
    Pace,
    /// DIMACS graphs.
    Dimacs,
    /// OR-Library set cover.
    Orlib,
    /// Steiner triple systems.
    Steiner,
    /// A graph's edge list.
    Edges,
    /// A row for each vertex and edge that holds it.
    Pairs,
    /// An incidence matrix with a row for each vertex.
    Matrix,
    /// An adjacency matrix.
    Adjacency,
    /// Matrix Market.
    Mtx,
    /// GraphML.
    Graphml,
    /// GML.
    Gml,
    /// Graphviz DOT.
    Dot,
}

/// Each format's key and title, in the order of the enum.
const NAMES: [(Format, &str, &str); 18] = [
    (Format::Text, "text", "minsum text"),
    (Format::Hyperedges, "hyperedges", "hyperedge list"),
    (Format::Hif, "hif", "HIF"),
    (Format::Xgi, "xgi", "XGI JSON"),
    (Format::Hmetis, "hmetis", "hMETIS"),
    (Format::Metis, "metis", "METIS graph"),
    (Format::Pace, "pace", "PACE"),
    (Format::Dimacs, "dimacs", "DIMACS graph"),
    (Format::Orlib, "orlib", "OR-Library set cover"),
    (Format::Steiner, "steiner", "Steiner triples"),
    (Format::Edges, "edges", "graph edge list"),
    (Format::Pairs, "pairs", "vertex–edge pairs"),
    (Format::Matrix, "matrix", "incidence matrix"),
    (Format::Adjacency, "adjacency", "adjacency matrix"),
    (Format::Mtx, "mtx", "Matrix Market"),
    (Format::Graphml, "graphml", "GraphML"),
    (Format::Gml, "gml", "GML"),
    (Format::Dot, "dot", "Graphviz DOT"),
];

impl Format {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        NAMES.into_iter().map(|(format, _, _)| format)
    }

    pub(crate) fn key(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub(crate) fn title(self) -> &'static str {
        NAMES[self as usize].2
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.key())
    }
}
