//! METIS: `vertices edges [fmt [weights per vertex]]`, then the neighbours of each vertex.

use super::counted;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, header, id};
use crate::formats::proposal::Reader;
use crate::formats::tallies::VERTEX_WEIGHTS;
use crate::formats::{AtLine, ReadError, tokens};
use std::collections::HashMap;

pub const READER: Reader =
    Reader::unmarked(|source| vec![counted::proposal(source, &["graph", "metis"], read).preferred()]);

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    let (header_line, [n, m, code, constraints]) =
        header(&mut data_lines(text, "%#"), 4, "vertices edges [fmt]")?;
    if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&code) {
        return Err(ReadError::at(
            header_line,
            format!("the format code is {code}. Use up to three digits, each 0 or 1"),
        ));
    }
    draft.declare(n, m).at(header_line)?;
    // A blank line is a vertex without neighbours, unless there are enough lines without the blanks.
    let filled = data_lines(text, "%#").count() - 1;
    let lines = (1..)
        .zip(text.lines().map(str::trim))
        .skip(header_line)
        .filter(|(_, line)| !line.starts_with(['%', '#']));
    let lines = lines.filter(|(_, line)| !line.is_empty() || (filled as u64) < n);
    let used = lines
        .clone()
        .enumerate()
        .filter(|(_, (_, line))| !line.is_empty())
        .last()
        .map_or(0, |(last, _)| last + 1);
    if used as u64 > n {
        return check_count(header_line, n, used, "vertices");
    }
    // The digits of the code say whether a line opens with a size, and with weights of the vertex.
    let skipped = (code / 100 + code / 10 % 10 * constraints.clamp(1, 1_000)) as usize;
    let has_edge_weights = code % 10 == 1;
    let mut unanswered = HashMap::new();
    let mut entries = 0;
    for (u, (line, content)) in lines.take(used).enumerate() {
        let mut words = content.split_whitespace().skip(skipped);
        while let Some(word) = words.next() {
            let v = id(word, n).at(line)?;
            let weight = has_edge_weights
                .then(|| tokens::weight(words.next().unwrap_or_default()))
                .transpose()
                .at(line)?;
            entries += 1;
            if unanswered.remove(&(v, u)).is_none() {
                unanswered.insert((u, v), line);
                draft.add(DraftEdge::of(vec![u, v], weight)).at(line)?;
            }
        }
    }
    check_count(header_line, 2 * m, entries, "neighbours (two for each edge)")?;
    if let Some((line, (u, v))) = unanswered.into_iter().map(|(pair, line)| (line, pair)).min() {
        let (u, v) = (u + 1, v + 1);
        return Err(ReadError::at(
            line,
            format!("vertex {u} lists {v}, but {v} does not list {u}. METIS needs both"),
        ));
    }
    draft.tally(VERTEX_WEIGHTS, if skipped > 0 { n as usize } else { 0 });
    Ok(())
}
