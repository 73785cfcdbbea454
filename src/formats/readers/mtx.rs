//! Matrix Market. A square matrix is a graph; otherwise each row is an edge.

use super::counted;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Meaning;
use crate::formats::numbered::{check_count, data_lines, header, whole};
use crate::formats::proposal::{Fit, Proposal, Reader};
use crate::formats::source::Source;
use crate::formats::tallies::{DIAGONAL, INCIDENCE_WEIGHTS};
use crate::formats::{AtLine, ReadError, quoted, tokens};
use std::collections::HashSet;

pub const READER: Reader = Reader { has_marker: |source| has_banner(source.text), propose };

fn has_banner(text: &str) -> bool {
    const BANNER: &str = "MatrixMarket";
    let comment = text.trim_start().strip_prefix('%').unwrap_or_default();
    let word = comment.trim_start_matches('%').trim_start().get(..BANNER.len());
    word.is_some_and(|word| word.eq_ignore_ascii_case(BANNER))
}

fn propose<'a>(source: &'a Source) -> Vec<Proposal<'a>> {
    let by_shape = counted::proposal(source, &["mtx"], |text, draft| read(text, true, draft));
    let is_open = (has_banner(source.text) || by_shape.fit > Fit::Possible) && is_lopsided(source.text);
    let fit = if is_open { Fit::Plausible } else { Fit::OnRequest };
    vec![
        by_shape,
        Proposal::new(fit, |draft| read(source.text, false, draft)).variant("rows").contesting_if(true),
    ]
}

/// A graph is stored whole or as one triangle. Any other square matrix may well be an incidence matrix.
fn is_lopsided(text: &str) -> bool {
    let mut lines = data_lines(text, "%");
    let is_square = header(&mut lines, 3, "").is_ok_and(|(_, [rows, columns, ..])| rows == columns);
    let banner = text.trim_start().lines().next().unwrap_or_default().to_ascii_lowercase();
    if !is_square || banner.contains("symmetric") || banner.contains("hermitian") {
        return false;
    }
    if banner.contains("array") {
        return true;
    }
    let place = |line: &str| {
        let mut indices = line.split_whitespace().map(str::parse::<u32>);
        Some((indices.next()?.ok()?, indices.next()?.ok()?))
    };
    let places: HashSet<(u32, u32)> = lines.filter_map(|(_, line)| place(line)).collect();
    let is_triangle =
        places.iter().all(|(row, column)| row < column) || places.iter().all(|(row, column)| row > column);
    !is_triangle && places.iter().any(|&(row, column)| !places.contains(&(column, row)))
}

fn read(text: &str, square_is_graph: bool, draft: &mut Draft) -> Result<(), ReadError> {
    let banner = text.trim_start().lines().next().filter(|line| line.starts_with('%')).unwrap_or_default();
    let says = |word: &str| banner.to_ascii_lowercase().contains(word);
    let is_array = says("matrixmarket") && says("array");
    let mut lines = data_lines(text, "%");
    let (header_line, [rows, columns, entries, _]) = match commented_size(text).filter(|_| !is_array) {
        Some(size) => size,
        None => header(&mut lines, 3, "rows columns entries")?,
    };
    draft.declare(columns, rows.max(entries)).at(header_line)?;
    draft.is_graph = square_is_graph && rows == columns;
    draft.meaning = if draft.is_graph { Meaning::adjacency() } else { Meaning::sides("columns", "rows") };
    let mut members = vec![Vec::new(); if draft.is_graph { 0 } else { rows as usize }];

    // An array lists its columns downwards; a symmetric one starts each at the diagonal.
    let is_triangle = ["symmetric", "hermitian"].into_iter().any(says);
    let top = |column: u64| if is_triangle { column + u64::from(says("skew")) } else { 0 };
    let mut places = (0..columns).flat_map(|column| (top(column)..rows).map(move |row| (row, column)));
    let promised =
        if is_array { (0..columns).map(|column| rows.saturating_sub(top(column))).sum() } else { entries };
    check_count(header_line, promised, lines.clone().count(), "entries")?;
    for (line, content) in lines {
        let mut words = content.split_whitespace();
        let (row, column) = match is_array.then(|| places.next()).flatten() {
            Some(place) => place,
            None => {
                (index(words.next(), rows, "row").at(line)?, index(words.next(), columns, "column").at(line)?)
            }
        };
        let parts = words.map(tokens::weight).collect::<Result<Vec<_>, _>>().at(line)?;
        let value = match parts[..] {
            [] => None,
            [real] => Some(real),
            [real, imaginary] => Some(libm::hypot(real, imaginary)),
            _ => {
                return Err(ReadError::at(
                    line,
                    format!("{} is not one entry. Correct it, or choose another format", quoted(content)),
                ));
            }
        };
        let (row, column) = (row as usize, column as usize);
        if value == Some(0.0) {
            draft.tally(("stored zero", "stored zeros", "ignored"), usize::from(!is_array));
        } else if !draft.is_graph {
            draft.tally(INCIDENCE_WEIGHTS, usize::from(value.is_some_and(|value| value != 1.0)));
            draft.reserve(1).at(line)?;
            members[row].push(column);
        } else if row == column {
            draft.tally(DIAGONAL, 1);
        } else {
            draft.add(DraftEdge::of(vec![row, column], value)).at(line)?;
        }
    }
    members
        .into_iter()
        .try_for_each(|members| draft.add_reserved(DraftEdge::of(members, None)))
        .at(header_line)
}

fn index(word: Option<&str>, size: u64, what: &str) -> Result<u64, String> {
    match whole(word.ok_or_else(|| format!("the {what} is missing. Check that the file is complete"))?)? {
        index if (1..=size).contains(&index) => Ok(index - 1),
        index => Err(format!(
            "there is no {what} {index}: the header has 1 to {size}. Correct the entry or the header"
        )),
    }
}

/// Some collections turn the size line into the last comment. It counts if it fits the lines that follow.
fn commented_size(text: &str) -> Option<(usize, [u64; 4])> {
    let (line, comment) = data_lines(text, "").take_while(|(_, line)| line.starts_with('%')).last()?;
    let size = header(&mut [(line, comment.trim_start_matches('%'))].into_iter(), 3, "").ok()?;
    let is_pair = |(_, first): (usize, &str)| first.split_whitespace().count() == 2;
    let mut lines = data_lines(text, "%");
    (size.1[2] > 0 && (size.1[2] == lines.clone().count() as u64 || lines.next().is_some_and(is_pair)))
        .then_some(size)
}
