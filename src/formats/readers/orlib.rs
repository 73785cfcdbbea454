//! OR-Library set cover: `rows columns`, a cost for each column, then each row's size and columns.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, id, whole};
use crate::formats::{AtLine, ReadError, tokens};

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut words =
        data_lines(text, "%#").flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)));
    let (header_line, m) = words.next().unwrap_or((1, ""));
    let (m, n) = (whole(m).at(header_line)?, whole(words.next().unwrap_or_default().1).at(header_line)?);
    draft.declare(n, m).at(header_line)?;
    let costs = words.by_ref().take(n as usize).map(|(line, word)| tokens::weight(word).at(line));
    let costs = costs.collect::<Result<Vec<_>, _>>()?;
    check_count(header_line, n, costs.len(), "column costs")?;
    draft.tally(("column cost", "column costs", "ignored"), costs.len());
    let mut rows = 0;
    while let Some((line, size)) = words.next() {
        let size = whole(size).at(line)?;
        let members = words.by_ref().take(size.min(2 * n) as usize).map(|(line, word)| id(word, n).at(line));
        let members = members.collect::<Result<Vec<_>, _>>()?;
        if members.len() as u64 != size {
            return Err(ReadError::at(
                line,
                format!(
                    "this row promises {size} columns, but has {}. Check that the file is complete",
                    members.len()
                ),
            ));
        }
        draft.add(DraftEdge::of(members, None)).at(line)?;
        rows += 1;
    }
    check_count(header_line, m, rows, "rows")
}
