//! OR-Library set cover: `rows columns`, a cost for each column, then each row's size and columns.
//! The railway instances list each column instead: its cost, its size and its rows.

use super::counted;
use crate::formats::draft::{Draft, DraftEdge, Tally};
use crate::formats::meaning::Meaning;
use crate::formats::numbered::{check_count, data_lines, id, whole};
use crate::formats::proposal::Reader;
use crate::formats::{AtLine, ReadError, tokens};

pub const READER: Reader = Reader::unmarked(|source| {
    vec![
        counted::proposal(source, &["scp"], read_rows),
        counted::proposal(source, &[], read_columns).variant("columns"),
    ]
});

const COSTS: Tally = ("column cost", "column costs", "ignored");

/// A word and its line.
type Word<'a> = (usize, &'a str);

struct Header {
    line: usize,
    rows: u64,
    columns: u64,
}

fn open<'a>(
    text: &'a str,
    draft: &mut Draft,
) -> Result<(Header, impl Iterator<Item = Word<'a>> + use<'a>), ReadError> {
    let mut words =
        data_lines(text, "%#").flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)));
    let (line, rows) = words.next().unwrap_or((1, ""));
    let rows = whole(rows).at(line)?;
    let columns = whole(words.next().unwrap_or_default().1).at(line)?;
    draft.declare(columns, rows).at(line)?;
    draft.meaning = Meaning::sides("columns", "rows");
    Ok((Header { line, rows, columns }, words))
}

/// As many ids, from 1 to `most`, as `size` says.
fn list<'a>(
    (line, size): Word,
    words: impl Iterator<Item = Word<'a>>,
    most: u64,
) -> Result<Vec<usize>, ReadError> {
    let size = whole(size).at(line)?;
    let ids = words.take(size.min(2 * most) as usize).map(|(line, word)| id(word, most).at(line));
    let ids = ids.collect::<Result<Vec<_>, _>>()?;
    if ids.len() as u64 != size {
        let cause =
            format!("this list promises {size} ids, but has {}. Check that the file is complete", ids.len());
        return Err(ReadError::at(line, cause));
    }
    Ok(ids)
}

fn read_rows(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let (header, mut words) = open(text, draft)?;
    let costs =
        words.by_ref().take(header.columns as usize).map(|(line, word)| tokens::weight(word).at(line));
    let costs = costs.collect::<Result<Vec<_>, _>>()?;
    check_count(header.line, header.columns, costs.len(), "column costs")?;
    draft.tally(COSTS, costs.len());
    while let Some(size) = words.next() {
        let members = list(size, &mut words, header.columns)?;
        draft.add(DraftEdge::of(members, None)).at(size.0)?;
    }
    check_count(header.line, header.rows, draft.edges().len(), "rows")
}

fn read_columns(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let (header, mut words) = open(text, draft)?;
    draft.meaning = Meaning::sides("lines", "the rows that they list");
    let mut rows = vec![DraftEdge::default(); header.rows as usize];
    let mut column = 0;
    while let Some((line, cost)) = words.next() {
        tokens::weight(cost).at(line)?;
        let covered = list(words.next().unwrap_or((line, "")), &mut words, header.rows)?;
        draft.reserve(covered.len()).at(line)?;
        for row in covered {
            rows[row].members.push(column);
        }
        column += 1;
    }
    check_count(header.line, header.columns, column, "columns")?;
    draft.tally(COSTS, column);
    rows.into_iter().try_for_each(|row| draft.add_reserved(row)).at(header.line)
}
