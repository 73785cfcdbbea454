//! Steiner triple systems: `vertices triples`, then a triple on each line.

use super::counted;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, header, ids};
use crate::formats::proposal::Reader;
use crate::formats::{AtLine, ReadError, quoted};

pub const READER: Reader = Reader::unmarked(|source| vec![counted::proposal(source, &[], read)]);

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut lines = data_lines(text, "%#");
    let (header_line, [n, m, ..]) = header(&mut lines, 2, "vertices triples")?;
    draft.declare(n, m).at(header_line)?;
    check_count(header_line, m, lines.clone().count(), "triples")?;
    for (line, content) in lines {
        let members = ids(content.split_whitespace(), n).at(line)?;
        if !matches!(members[..], [a, b, c] if a != b && b != c && a != c) {
            return Err(ReadError::at(
                line,
                format!(
                    "{} is not three different vertices. Correct it, or choose another format",
                    quoted(content)
                ),
            ));
        }
        draft.add(DraftEdge::of(members, None)).at(line)?;
    }
    Ok(())
}
