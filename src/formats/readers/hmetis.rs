//! hMETIS: `edges vertices [fmt]`, a line for each edge, then perhaps a weight for each vertex.

use super::counted;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, header, ids};
use crate::formats::proposal::Reader;
use crate::formats::tallies::VERTEX_WEIGHTS;
use crate::formats::{AtLine, ReadError, quoted, tokens};

pub const READER: Reader =
    Reader::unmarked(|source| vec![counted::proposal(source, &["hgr", "hmetis"], read)]);

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut lines = data_lines(text, "%#");
    let (header_line, [m, n, code, _]) = header(&mut lines, 3, "edges vertices [fmt]")?;
    if ![0, 1, 10, 11].contains(&code) {
        return Err(ReadError::at(header_line, format!("the format code is {code}. Use 0, 1, 10 or 11")));
    }
    draft.declare(n, m).at(header_line)?;
    let has_vertex_weights = code >= 10;
    let has_edge_weights = code % 10 == 1;
    let weighted_vertices = if has_vertex_weights { n } else { 0 };
    let what = if has_vertex_weights { "lines of edges and vertex weights" } else { "edges" };
    check_count(header_line, m + weighted_vertices, lines.clone().count(), what)?;
    for (line, content) in lines.by_ref().take(m as usize) {
        let mut words = content.split_whitespace();
        let weight =
            if has_edge_weights { words.next().map(tokens::weight).transpose().at(line)? } else { None };
        draft.add(DraftEdge::of(ids(words, n).at(line)?, weight)).at(line)?;
    }
    if let Some((line, content)) = lines.find(|(_, content)| tokens::number(content).is_none()) {
        return Err(ReadError::at(
            line,
            format!("{} is not one vertex weight. Check the counts in the header", quoted(content)),
        ));
    }
    draft.tally(VERTEX_WEIGHTS, weighted_vertices as usize);
    Ok(())
}
