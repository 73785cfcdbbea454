//! The list of formats that can be read.

use super::proposal::Reader;
use super::readers;
use serde::{Deserialize, Serialize};
use std::fmt;

/// Names and readers are looked up apart, so that a program that only names formats links no reader.
macro_rules! formats {
    ($(#[$doc:meta] $name:ident: $key:literal, $title:literal, $reader:expr;)*) => {
        /// A file format. It displays as the name that `--format` takes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Format {
            $(#[$doc] $name,)*
        }

        impl Format {
            pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
                [$(Self::$name,)*].into_iter()
            }

            pub(crate) fn key(self) -> &'static str {
                match self {
                    $(Self::$name => $key,)*
                }
            }

            pub(crate) fn title(self) -> &'static str {
                match self {
                    $(Self::$name => $title,)*
                }
            }

            pub(super) fn reader(self) -> Reader {
                match self {
                    $(Self::$name => $reader,)*
                }
            }
        }
    };
}

// New formats go last: programs may have stored a format by its place.
formats! {
    /// The project's own text format.
    Text: "text", "minsum text", readers::text::TEXT;
    /// A plain list with the members of one edge on each line.
    Hyperedges: "hyperedges", "hyperedge list", readers::hyperedges::READER;
    /// The Hypergraph Interchange Format.
    Hif: "hif", "HIF", readers::hif::READER;
    /// XGI's JSON.
    Xgi: "xgi", "XGI JSON", readers::xgi::READER;
    /// hMETIS.
    Hmetis: "hmetis", "hMETIS", readers::hmetis::READER;
    /// METIS neighbour lists.
    Metis: "metis", "METIS graph", readers::metis::READER;
    /// PACE hitting set and graph files.
    Pace: "pace", "PACE", readers::problem_line::PACE;
    /// DIMACS graphs.
    Dimacs: "dimacs", "DIMACS graph", readers::problem_line::DIMACS;
    /// OR-Library set cover.
    Orlib: "orlib", "OR-Library set cover", readers::orlib::READER;
    /// Steiner triple systems.
    Steiner: "steiner", "Steiner triples", readers::steiner::READER;
    /// A graph's edge list.
    Edges: "edges", "graph edge list", readers::edges::READER;
    /// A row for each vertex and edge that holds it.
    Pairs: "pairs", "vertex–edge pairs", readers::pairs::READER;
    /// An incidence matrix with a row for each vertex.
    Matrix: "matrix", "incidence matrix", readers::matrix::INCIDENCE;
    /// An adjacency matrix.
    Adjacency: "adjacency", "adjacency matrix", readers::matrix::ADJACENCY;
    /// Matrix Market.
    Mtx: "mtx", "Matrix Market", readers::mtx::READER;
    /// GraphML.
    Graphml: "graphml", "GraphML", readers::graphml::READER;
    /// GML.
    Gml: "gml", "GML", readers::gml::READER;
    /// Graphviz DOT.
    Dot: "dot", "Graphviz DOT", readers::dot::READER;
    /// Sets as on a blackboard, or as Python and JSON print them.
    Sets: "sets", "sets", readers::text::SETS;
    /// A graph as JSON from NetworkX, d3 or Cytoscape.
    NodeLink: "node-link", "node-link JSON", readers::node_link::READER;
    /// TREC diversity judgments.
    Qrels: "qrels", "TREC judgments", readers::qrels::READER;
    /// Gephi's GEXF.
    Gexf: "gexf", "GEXF", readers::gexf::READER;
    /// Pajek networks.
    Pajek: "pajek", "Pajek", readers::pajek::READER;
    /// Gene sets in GMT.
    Gmt: "gmt", "GMT gene sets", readers::gmt::READER;
    /// An Excel workbook, whose sheets are read as tables.
    Xlsx: "xlsx", "Excel workbook", readers::xlsx::READER;
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.key())
    }
}
