//! PACE and DIMACS, which share `c` comments and a line `p kind vertices edges`.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, ids, whole};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::VERTEX_WEIGHTS;
use crate::formats::{AtLine, ReadError, quoted, tokens};

pub const PACE: Reader = Reader {
    has_marker: |source| is_of(source.text, &["hs", "ds", "tw", "td", "vc", "cep", "tww"]),
    propose: |source| Proposal::only(|draft| read(source.text, draft)),
};
pub const DIMACS: Reader = Reader { has_marker: |source| is_of(source.text, &DIMACS_KINDS), ..PACE };

const DIMACS_KINDS: [&str; 5] = ["edge", "edges", "col", "clq", "sp"];
const COMMENTS: &str = "cC%#";
/// How many other lines may stand above the problem line.
const MAX_STRAY_LINES: usize = 20;

/// The kind and the two counts of a problem line.
fn problem(line: &str) -> Option<(String, &str, &str)> {
    match line.split_whitespace().take(6).collect::<Vec<_>>()[..] {
        ["p" | "P", kind, n, m, ..] if whole(n).is_ok() && whole(m).is_ok() => {
            Some((kind.to_ascii_lowercase(), n, m))
        }
        _ => None,
    }
}

/// How many lines that are no comments come before the problem line.
fn stray_lines(text: &str) -> usize {
    data_lines(text, COMMENTS)
        .take(MAX_STRAY_LINES)
        .position(|(_, line)| problem(line).is_some())
        .unwrap_or(0)
}

fn is_of(text: &str, kinds: &[&str]) -> bool {
    let line = data_lines(text, COMMENTS).nth(stray_lines(text));
    line.and_then(|(_, line)| problem(line)).is_some_and(|(kind, ..)| kinds.contains(&kind.as_str()))
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut lines = data_lines(text, COMMENTS);
    for (line, content) in lines.by_ref().take(stray_lines(text)) {
        draft.skipped_heading(line, content);
    }
    let (header_line, header) = lines.next().unwrap_or((1, ""));
    let Some((kind, n, m)) = problem(header).filter(|(kind, _, _)| kind != "cnf") else {
        let cause = format!(
            "{} is not a line like “p hs 6 5” or “p edge 6 8”. Correct it, or choose another format",
            quoted(header)
        );
        return Err(ReadError::at(header_line, cause));
    };
    let n = whole(n).at(header_line)?;
    let m = whole(m).at(header_line)?;
    draft.declare(n, m).at(header_line)?;
    draft.is_graph = kind != "hs";
    let is_dimacs = DIMACS_KINDS.contains(&kind.as_str());
    let mut pairs = Vec::new();
    for (line, content) in lines {
        let words: Vec<&str> = content.split_whitespace().collect();
        let (members, weight) = match words[..] {
            ["n" | "N" | "v" | "V", ..] => {
                draft.tally(VERTEX_WEIGHTS, 1);
                continue;
            }
            ["e" | "E" | "a" | "A", _, _] => (&words[1..], None),
            ["e" | "E" | "a" | "A", _, _, weight] => (&words[1..3], Some(tokens::weight(weight).at(line)?)),
            [key, ..]
                if is_dimacs && key.len() == 1 && whole(key).is_err() && !key.eq_ignore_ascii_case("e") =>
            {
                draft.tally(("line that is no edge", "lines that are no edges", "skipped"), 1);
                continue;
            }
            _ if words.len() == 2 || !draft.is_graph => (&words[..], None),
            _ => {
                return Err(ReadError::at(
                    line,
                    format!("{} is not an edge with two ends. Complete or remove the line", quoted(content)),
                ));
            }
        };
        let members = ids(members.iter().copied(), n).at(line)?;
        pairs.push((members.iter().min().copied(), members.iter().max().copied()));
        draft.add(DraftEdge::of(members, weight)).at(line)?;
    }
    // In DIMACS files, m may count each edge both ways, or the lines may.
    let listed = pairs.len();
    pairs.sort_unstable();
    pairs.dedup();
    let counts_otherwise = is_dimacs && [pairs.len(), 2 * pairs.len()].contains(&(m as usize));
    if counts_otherwise && m == 2 * listed as u64 && m > 0 {
        draft.notice(format!(
            "The header promises {m} edges and the file has {listed}: it was taken to count both directions."
        ));
    }
    if counts_otherwise { Ok(()) } else { check_count(header_line, m, listed, "edges") }
}
