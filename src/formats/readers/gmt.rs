//! GMT: a gene set on each line, as a name, a description and the members, between tabs.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Meaning;
use crate::formats::proposal::{Fit, Proposal, Reader};
use crate::formats::source::Source;
use crate::formats::table::are_distinct;
use crate::formats::tokens::is_one_of;
use crate::formats::{AtLine, ReadError, quoted};
use std::collections::HashSet;

pub const READER: Reader =
    Reader::unmarked(|source| vec![Proposal::new(fit(source), |draft| read(source.text, draft)).preferred()]);

const SNIFFED_LINES: usize = 200;

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && !line.starts_with("# "))
}

fn fit(source: &Source) -> Fit {
    let rows: Vec<Vec<&str>> = lines(source.text)
        .take(SNIFFED_LINES)
        .map(|(_, line)| line.trim_end().split('\t').take(SNIFFED_LINES).collect())
        .collect();
    let is_called_so = source.ends_in(&["gmt"]);
    if !rows.iter().any(|row| row.len() > 2) || rows.iter().any(|row| row.len() < 2) {
        return Fit::OnRequest;
    }
    let descriptions = || rows.iter().map(|row| row[1].trim());
    let members: HashSet<&str> = rows.iter().flat_map(|row| &row[2..]).copied().collect();
    let is_address = |text: &str| text.starts_with("http") || text.starts_with("www.");
    let is_placeholder = |text: &str| text.is_empty() || is_one_of(text, &["na", "n/a", "null", "none"]);
    let is_ragged = rows.iter().any(|row| row.len() != rows[0].len());
    let are_apart = are_distinct(rows.iter().map(|row| row[0]))
        && rows.iter().all(|row| !members.contains(row[0]) && !members.contains(row[1]));
    let has_names = members.iter().any(|member| member.len() > 1);
    Fit::first_of([
        (is_called_so, Fit::Strong),
        (!are_apart || !has_names, Fit::OnRequest),
        (descriptions().all(|text| is_address(text) || is_placeholder(text)), Fit::Strong),
        (is_ragged && descriptions().any(|text| text.contains(' ')), Fit::Likely),
        (
            is_ragged && rows.len() > 2 && !rows[0][0].starts_with(|first: char| first.is_ascii_digit()),
            Fit::Plausible,
        ),
    ])
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.meaning = Meaning::lists("line, after its name and description,");
    for (line, content) in lines(text) {
        let mut cells = content.split('\t').map(|cell| cell.trim().trim_matches('"'));
        let (Some(name), Some(_description)) = (cells.next(), cells.next()) else {
            return Err(ReadError::at(
                line,
                format!("{} has no tab after the name. GMT needs tabs between its cells", quoted(content)),
            ));
        };
        let members = draft.vertices(cells.filter(|cell| !cell.is_empty())).at(line)?;
        draft.add(DraftEdge { name: Some(name.to_owned()), members, ..DraftEdge::default() }).at(line)?;
    }
    Ok(())
}
