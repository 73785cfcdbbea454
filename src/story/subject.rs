//! What the viewer can point at.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Vertex(usize),
    Edge(usize),
    Slot(usize),
    /// A vertex and a slot.
    Cell(usize, usize),
    /// The α of a vertex.
    Alpha(usize),
    /// A vertex and an edge, whether or not the edge holds it.
    Incidence(usize, usize),
}

impl Subject {
    pub fn vertex(self) -> Option<usize> {
        match self {
            Self::Vertex(v) | Self::Cell(v, _) | Self::Alpha(v) | Self::Incidence(v, _) => Some(v),
            Self::Edge(_) | Self::Slot(_) => None,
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

    /// The value of a mark's `data-subject` attribute, such as "vertex 3".
    pub fn encode(self) -> String {
        match self {
            Self::Vertex(v) => format!("vertex {v}"),
            Self::Edge(e) => format!("edge {e}"),
            Self::Slot(t) => format!("slot {t}"),
            Self::Cell(v, t) => format!("cell {v} {t}"),
            Self::Alpha(v) => format!("alpha {v}"),
            Self::Incidence(v, e) => format!("incidence {v} {e}"),
        }
    }

    pub fn decode(text: &str) -> Option<Self> {
        let mut words = text.split(' ');
        let kind = words.next()?;
        let mut index = || words.next()?.parse().ok();
        Some(match kind {
            "vertex" => Self::Vertex(index()?),
            "edge" => Self::Edge(index()?),
            "slot" => Self::Slot(index()?),
            "cell" => Self::Cell(index()?, index()?),
            "alpha" => Self::Alpha(index()?),
            "incidence" => Self::Incidence(index()?, index()?),
            _ => return None,
        })
    }
}
