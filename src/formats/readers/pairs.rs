//! A row for each vertex and edge that holds it. The two kinds of id have nothing to do with each other.

use super::{INCIDENCE_WEIGHTS, column, edges, is_known_header};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::table::Table;
use crate::formats::{ReadError, quoted};
use std::collections::HashMap;

/// The columns of the vertex and of the edge, if `header` names them.
pub fn columns(header: &[String]) -> Option<(usize, usize)> {
    let header = Some(header).filter(|cells| cells.len() <= 4)?;
    let vertex = column(header, &["vertex", "vertices", "node", "nodes", "member", "test"])?;
    Some((vertex, column(header, &["edge", "edges", "hyperedge", "hyperedges", "group", "set", "fault"])?))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let outline = Table::new(text).outline(is_known_header)?;
    let named =
        columns(&outline.head).or_else(|| edges::columns(&outline.head).map(|(from, to, _)| (from, to)));
    let is_word =
        |cells: &[String], at: usize| cells.get(at).is_some_and(|cell| outline.table.number(cell).is_none());
    let heads_numbers = |at| is_word(&outline.head, at) && !outline.sample.iter().any(|row| is_word(row, at));
    let has_header = named.is_some() || (!outline.sample.is_empty() && (0..3).any(heads_numbers));
    let body = outline.body(has_header, draft);
    if has_header && named.is_none() {
        draft.skipped_heading(outline.head_line, &outline.head.join(" "));
    }
    let (vertex_column, edge_column) = named.unwrap_or((0, 1));
    let mut edges = Grouped::default();
    body.for_each(|row| {
        let cell = |index: usize| row.cells.get(index).filter(|cell| !cell.is_empty());
        let (Some(vertex), Some(edge)) = (cell(vertex_column), cell(edge_column)) else {
            return Err(format!(
                "{} is not a vertex and an edge. Complete it, or choose another format",
                quoted(&row.cells.join(" "))
            ));
        };
        draft.tally(INCIDENCE_WEIGHTS, usize::from(row.cells.len() > 2));
        draft.reserve(1)?;
        edges.named(edge).members.push(draft.vertex(vertex)?);
        Ok(())
    })?;
    edges.add_to(draft)
}

/// Edges that gather their members bit by bit, in order of first mention.
#[derive(Default)]
pub struct Grouped {
    indices: HashMap<String, usize>,
    edges: Vec<DraftEdge>,
}

impl Grouped {
    pub fn named(&mut self, id: &str) -> &mut DraftEdge {
        let index = self.indices.get(id).copied().unwrap_or_else(|| {
            self.indices.insert(id.to_owned(), self.edges.len());
            self.edges.push(DraftEdge { name: Some(id.to_owned()), ..DraftEdge::default() });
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
