//! Edges that gather their members bit by bit, in order of first mention.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::nfc::composed;
use crate::formats::{ReadError, quoted};
use std::collections::HashMap;

pub struct Grouped {
    indices: HashMap<String, usize>,
    edges: Vec<DraftEdge>,
    is_verbatim: bool,
}

impl Grouped {
    pub fn new(draft: &Draft) -> Self {
        Self { indices: HashMap::new(), edges: Vec::new(), is_verbatim: draft.is_verbatim }
    }

    pub fn named(&mut self, id: &str) -> &mut DraftEdge {
        let id = if self.is_verbatim { id.into() } else { composed(id) };
        let index = self.indices.get(&*id).copied().unwrap_or_else(|| {
            self.indices.insert(id.to_string(), self.edges.len());
            self.edges.push(DraftEdge { name: Some(id.to_string()), ..DraftEdge::default() });
            self.edges.len() - 1
        });
        &mut self.edges[index]
    }

    pub fn add_to(self, draft: &mut Draft) -> Result<(), ReadError> {
        self.edges.into_iter().try_for_each(|edge| {
            let name = quoted(edge.name.as_deref().unwrap_or_default());
            draft.add_reserved(edge).map_err(|cause| ReadError::new(format!("Edge {name}: {cause}")))
        })
    }
}
