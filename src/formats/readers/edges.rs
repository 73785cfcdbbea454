//! A graph's edge list: `u v`, `u v weight`, networkx's `u v {'weight': 7}`, or a table with a header.

use super::{column, is_known_header};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{data_lines, header};
use crate::formats::table::Table;
use crate::formats::{AtLine, ReadError, quoted, tokens};

/// The columns of the two ends and of the weight, if `header` names the ends.
pub fn columns(header: &[String]) -> Option<(usize, usize, Option<usize>)> {
    let from =
        column(header, &["source", "from", "src", "node1", "vertex1", "fromnode", "sourcenode", "tail"])?;
    let to = column(
        header,
        &["target", "to", "dst", "dest", "destination", "node2", "vertex2", "tonode", "targetnode", "head"],
    )?;
    Some((from, to, weight_column(header)))
}

fn weight_column(header: &[String]) -> Option<usize> {
    column(header, &["weight", "weights"]).or_else(|| column(header, &["w", "value", "count"]))
}

/// The line `n m` above exactly m edges whose ids fit n vertices: its number, n, and the first id (0 or 1).
fn counts(text: &str) -> Option<(usize, u64, u64)> {
    let mut lines = data_lines(text, "#%");
    let (line, [n, m, ..]) = header(&mut lines, 2, "").ok()?;
    let (mut rows, mut least, mut most) = (0, 1, 0);
    for (_, content) in lines {
        let words: Vec<&str> = content.split_whitespace().take(4).collect();
        let (&[u, v] | &[u, v, _]) = &words[..] else { return None };
        let (u, v): (u64, u64) = (u.parse().ok()?, v.parse().ok()?);
        (rows, least, most) = (rows + 1, least.min(u).min(v), most.max(u).max(v));
    }
    (rows == m && m > 1 && most - least < n).then_some((line, n, least))
}

pub fn opens_with_counts(text: &str) -> bool {
    counts(text).is_some()
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    let outline = Table::new(text).outline(is_known_header)?;
    let named = columns(&outline.head);
    let has_header = is_known_header(&outline.head) || outline.has_words_above_numbers();
    let (from, to, weight) =
        named.unwrap_or_else(|| (0, 1, weight_column(&outline.head).filter(|_| has_header).or(Some(2))));
    let mut body = outline.body(has_header, draft);
    if has_header && named.is_none() {
        draft.skipped_heading(outline.head_line, &outline.head.join(" "));
    }
    if let Some((line, n, first)) = counts(text) {
        if first == 0 {
            draft.vertex("0").at(line)?;
        }
        draft.declare(n - (1 - first), 0).at(line)?;
        draft.notice(format!("Line {line} was read as the numbers of vertices and edges."));
        body = body.after_line(line);
    }
    body.for_each(|row| {
        let cell = |index: usize| row.cells.get(index).copied().filter(|cell| !cell.is_empty());
        let (Some(u), Some(v)) = (cell(from), cell(to)) else {
            return Err(format!(
                "{} is not an edge with two ends. Complete it, or choose another format",
                quoted(&row.cells.join(" "))
            ));
        };
        let weight = match weight.and_then(cell) {
            Some(attributes) if attributes.starts_with('{') => weight_in(attributes)?,
            Some(cell) if cell.contains(',') && body.number(cell).is_none() => {
                return Err(format!(
                    "the weight {} can be read in two ways. Write it without the comma",
                    quoted(cell)
                ));
            }
            cell => cell.map(tokens::weight).transpose()?,
        };
        let extra = usize::from(named.is_none() && row.cells.len() > 3);
        draft.tally(
            ("line with further columns", "lines with further columns", "only the first three used"),
            extra,
        );
        let members = vec![draft.vertex(u)?, draft.vertex(v)?];
        draft.add(DraftEdge::of(members, weight))
    })
}

/// The weight in a Python dictionary.
fn weight_in(attributes: &str) -> Result<Option<f64>, String> {
    let Some((_, after)) = attributes.split_once("'weight'").or_else(|| attributes.split_once("\"weight\""))
    else {
        return Ok(None);
    };
    let value = after.trim_start_matches([':', ' ']).split([',', '}', ')']).next().unwrap_or_default();
    // NumPy 2 prints np.float64(0.5).
    tokens::weight(value.rsplit('(').next().unwrap_or_default().trim_matches(['\'', '"', ' '])).map(Some)
}
