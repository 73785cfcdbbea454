//! PACE and DIMACS, which share `c` comments and a line `p kind vertices edges`.

use super::VERTEX_WEIGHTS;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::numbered::{check_count, data_lines, ids, whole};
use crate::formats::{AtLine, Format, ReadError, quoted, tokens};

const COMMENTS: &str = "cC%#";

/// The kind and the two counts of a problem line.
fn problem(line: &str) -> Option<(String, &str, &str)> {
    match line.split_whitespace().take(6).collect::<Vec<_>>()[..] {
        ["p" | "P", kind, n, m, ..] if whole(n).is_ok() && whole(m).is_ok() => {
            Some((kind.to_ascii_lowercase(), n, m))
        }
        _ => None,
    }
}

pub fn format(text: &str) -> Option<Format> {
    let (kind, _, _) = problem(data_lines(text, COMMENTS).next()?.1)?;
    match kind.as_str() {
        "edge" | "edges" | "col" | "clq" | "sp" | "cnf" => Some(Format::Dimacs),
        "hs" | "ds" | "tw" | "td" | "vc" | "cep" | "tww" => Some(Format::Pace),
        _ => None,
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut lines = data_lines(text, COMMENTS);
    let (header_line, header) = lines.next().unwrap_or((1, ""));
    let Some((kind, n, m)) = problem(header).filter(|(kind, _, _)| kind != "cnf") else {
        let cause = format!(
            "{} is not a line like “p hs 6 5” or “p edge 6 8”. Correct it, or choose another format",
            quoted(header)
        );
        return Err(ReadError::at(header_line, cause));
    };
    let (n, m) = (whole(n).at(header_line)?, whole(m).at(header_line)?);
    draft.declare(n, m).at(header_line)?;
    draft.is_graph = kind != "hs";
    let (is_dimacs, mut pairs) = (format(text) == Some(Format::Dimacs), Vec::new());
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
