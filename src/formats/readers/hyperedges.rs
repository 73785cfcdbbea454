//! A plain list: each line holds the members of one edge.

use super::is_known_header;
use crate::formats::ReadError;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::table::Table;

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let outline = Table::new(text).outline(is_known_header)?;
    let only_numbers = |cells: &Vec<String>| cells.iter().all(|cell| outline.table.number(cell).is_some());
    let has_heading = outline.has_words_above_numbers() && outline.sample.iter().all(only_numbers);
    let body = outline.body(has_heading, draft);
    if has_heading {
        draft.skipped_heading(outline.head_line, &outline.head.join(" "));
    }
    body.for_each(|row| {
        let members = row.cells.iter().filter(|cell| !cell.is_empty()).map(|cell| draft.vertex(cell));
        let members = members.collect::<Result<_, _>>()?;
        draft.add(DraftEdge::of(members, None))
    })?;
    draft.is_graph = draft.has_only_pairs();
    Ok(())
}
