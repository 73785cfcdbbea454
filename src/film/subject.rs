//! What the viewer can point at.

use crate::model::Hypergraph;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Vertex(usize),
    Edge(usize),
    Slot(usize),
    /// A vertex and a slot.
    Cell(usize, usize),
    /// The α of a vertex.
    Alpha(usize),
    /// A vertex in the order being tried.
    Token(usize),
    /// A vertex and an edge, whether or not the edge holds it.
    Incidence(usize, usize),
    /// The two handles on the first tail of z.
    Head,
    Tail,
}

impl Subject {
    pub fn vertex(self) -> Option<usize> {
        match self {
            Self::Vertex(v) | Self::Cell(v, _) | Self::Alpha(v) | Self::Token(v) | Self::Incidence(v, _) => {
                Some(v)
            }
            Self::Edge(_) | Self::Slot(_) | Self::Head | Self::Tail => None,
        }
    }

    pub fn edge(self) -> Option<usize> {
        match self {
            Self::Edge(e) | Self::Incidence(_, e) => Some(e),
            _ => None,
        }
    }

    pub fn slot(self) -> Option<usize> {
        match self {
            Self::Slot(t) | Self::Cell(_, t) => Some(t),
            _ => None,
        }
    }

    /// A subject can outlive the instance that it was taken from.
    pub fn exists_in(self, graph: &Hypergraph) -> bool {
        self.vertex().is_none_or(|v| v < graph.n()) && self.edge().is_none_or(|e| e < graph.edges().len())
    }
}
