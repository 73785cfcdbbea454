//! Tables of numbers: an incidence matrix with a row for each vertex, or a graph's adjacency matrix.

use super::{DIAGONAL, INCIDENCE_WEIGHTS};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::table::{Outline, Table};
use crate::formats::{AtLine, Format, ReadError, quoted};
use std::collections::HashSet;

/// Where the numbers are.
struct Layout {
    /// The columns' names, if there is a header.
    columns: Option<Vec<String>>,
    has_labels: bool,
}

fn value(table: &Table, cell: &str) -> Option<f64> {
    match cell {
        "" | "0" | "-" | "." => Some(0.0),
        "1" | "x" | "X" => Some(1.0),
        _ if cell.eq_ignore_ascii_case("true") => Some(1.0),
        _ if cell.eq_ignore_ascii_case("false") => Some(0.0),
        _ => table.number(cell),
    }
}

fn layout(Outline { head, sample, table, .. }: &Outline) -> Layout {
    let is_value = |cell: &String| value(table, cell).is_some();
    let is_bit = |cell: &String| matches!(value(table, cell), Some(0.0 | 1.0));
    let rest_is_bits = sample.iter().all(|row| row[1..].iter().all(is_bit));
    let firsts: HashSet<&String> = sample.iter().map(|row| &row[0]).collect();
    let are_ids = firsts.len() == sample.len() && rest_is_bits && !firsts.iter().all(|cell| is_bit(cell));
    let has_corner = head.first().is_some_and(String::is_empty)
        && !head[1..].iter().all(|cell| cell.is_empty() || is_bit(cell));
    let has_labels = has_corner || are_ids || !firsts.iter().all(|cell| is_value(cell));
    let names = head.get(usize::from(has_labels)..).unwrap_or_default();
    let has_header = has_corner
        || !names.iter().all(is_value)
        || (rest_is_bits && !sample.is_empty() && !names.iter().all(is_bit));
    // R, and any table between blanks, leaves the corner out.
    let lacks_corner = has_labels && !has_corner && sample.iter().any(|row| row.len() == head.len() + 1);
    Layout {
        columns: has_header.then(|| if lacks_corner { head.clone() } else { names.to_vec() }),
        has_labels,
    }
}

/// Which kind of matrix the table is, if it looks like one, and what else it might be.
pub fn detect(outline: &Outline) -> Option<(Format, Vec<Format>)> {
    let (Layout { columns, has_labels }, Outline { head, sample, table, .. }) = (layout(outline), outline);
    let rows: Vec<&[String]> = columns
        .is_none()
        .then_some(head)
        .into_iter()
        .chain(sample)
        .map(|row| row.get(usize::from(has_labels)..).unwrap_or_default())
        .collect();
    let width =
        columns.as_ref().map_or_else(|| rows.iter().map(|row| row.len()).max().unwrap_or(0), Vec::len);
    // CSV may leave zeros blank, and blanks at the end of a row are gone.
    let may_be_short = table.is_csv() && columns.is_some() && has_labels;
    let fitting = rows.iter().filter(|row| row.len() == width || (may_be_short && row.len() < width)).count();
    let values: Vec<Option<f64>> = rows.iter().copied().flatten().map(|cell| value(table, cell)).collect();
    let share = |test: fn(&Option<f64>) -> bool| {
        values.iter().filter(|value| test(value)).count() as f64 / values.len() as f64
    };
    // One damaged row or cell should be reported as such, not turn the matrix into a list.
    let slack = usize::from(rows.len() > 2);
    if sample.is_empty()
        || fitting + slack < rows.len()
        || values.iter().filter(|value| value.is_none()).count() > slack
    {
        return None;
    }
    let (bits, zeros) =
        (share(|value| matches!(value, None | Some(0.0 | 1.0))), share(|value| *value == Some(0.0)));
    let is_matrix = match (&columns, has_labels) {
        (Some(_), true) => {
            width >= 2 && (bits == 1.0 || zeros > 0.0 || head[0].is_empty() || (width > 2 && slack > 0))
        }
        (None, true) => width >= 2 && bits == 1.0,
        (_, false) => width >= 3 && (bits == 1.0 || (zeros > 0.34 && width > 3)),
    };
    let labels = sample.iter().map(|row| &row[0]);
    let agree = |names: &Vec<String>| {
        labels.clone().all(|label| names.contains(label))
            && (sample.len() == width || sample.len() * width > 10_000)
    };
    is_matrix.then(|| match columns.filter(agree) {
        Some(_) if has_labels => (Format::Adjacency, vec![Format::Matrix]),
        _ if rows.len() == width => (Format::Matrix, vec![Format::Adjacency, Format::Hyperedges]),
        _ => (Format::Matrix, vec![Format::Hyperedges]),
    })
}

/// Calls `visit` with each row's name and its non-zero cells. Returns the number of columns.
fn for_each_row(
    outline: &Outline,
    Layout { columns, has_labels }: &Layout,
    draft: &mut Draft,
    mut visit: impl FnMut(&mut Draft, &str, &[(usize, f64)]) -> Result<(), String>,
) -> Result<usize, ReadError> {
    let body = outline.body(columns.is_some(), draft);
    let first = usize::from(*has_labels);
    let widest =
        || outline.sample.iter().chain([&outline.head]).map(|row| row.len().saturating_sub(first)).max();
    let width = columns.as_ref().map_or_else(|| widest().unwrap_or(0), Vec::len);
    let has_blanks = body.is_csv() && !outline.sample.iter().flatten().any(|cell| cell == "0");
    let (mut entries, mut rows) = (Vec::new(), 0);
    body.for_each(|row| {
        let cells = &row.cells[first..];
        if cells.len() > width || (cells.len() < width && !has_blanks && row.blanks + cells.len() < width) {
            return Err(format!(
                "this row has {} numbers, but the matrix has {width} columns. Check that the row is complete",
                cells.len()
            ));
        }
        entries.clear();
        for (column, cell) in cells.iter().enumerate() {
            match value(&body, cell) {
                Some(0.0) => {}
                Some(value) => entries.push((column, value)),
                None => {
                    return Err(format!(
                        "{} is not a number. Write 1 for a member and 0 otherwise",
                        quoted(cell)
                    ));
                }
            }
        }
        rows += 1;
        visit(draft, &if *has_labels { row.cells[0].to_owned() } else { rows.to_string() }, &entries)
    })?;
    Ok(width)
}

pub fn read_incidence(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let outline = Table::new(text).outline(|_| false)?;
    let layout = layout(&outline);
    let mut members: Vec<Vec<usize>> = Vec::new();
    let width = for_each_row(&outline, &layout, draft, |draft, name, entries| {
        let known = draft.n();
        let v = draft.vertex(name)?;
        draft.tally(
            ("row with a repeated label", "rows with a repeated label", "merged with the first"),
            usize::from(v < known),
        );
        draft.tally(INCIDENCE_WEIGHTS, entries.iter().filter(|&&(_, value)| value != 1.0).count());
        draft.reserve(entries.len())?;
        for &(column, _) in entries {
            members.resize_with(members.len().max(column + 1), Vec::new);
            members[column].push(v);
        }
        Ok(())
    })?;
    draft.reserve(width / 2).at(outline.head_line)?;
    members.resize_with(width, Vec::new);
    let mut names = layout.columns.unwrap_or_default().into_iter();
    let edge = |members| DraftEdge {
        name: names.next().filter(|name| !name.is_empty()),
        members,
        ..DraftEdge::default()
    };
    members.into_iter().map(edge).try_for_each(|edge| draft.add_reserved(edge)).at(outline.head_line)
}

pub fn read_adjacency(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    let outline = Table::new(text).outline(|_| false)?;
    let layout = layout(&outline);
    let (mut row_vertices, mut cells) = (Vec::new(), Vec::new());
    let headed = layout.columns.iter().flatten().map(|name| draft.vertex(name));
    let headed: Vec<usize> = headed.collect::<Result<_, _>>().at(outline.head_line)?;
    let width = for_each_row(&outline, &layout, draft, |draft, name, entries| {
        let v = match headed.get(row_vertices.len()) {
            Some(&v) if !layout.has_labels => v,
            _ => draft.vertex(name)?,
        };
        row_vertices.push(v);
        cells.extend(entries.iter().map(|&(column, value)| (v, column, value)));
        draft.reserve(entries.len())
    })?;
    if row_vertices.len() != width || draft.n() != width {
        let cause = format!(
            "an adjacency matrix has the same rows as columns, but this has {} rows and {width} columns, or their labels differ. Read it as an incidence matrix",
            row_vertices.len()
        );
        return Err(ReadError::at(outline.head_line, cause));
    }
    let column_vertices = if headed.is_empty() { &row_vertices } else { &headed };
    for (u, column, weight) in cells {
        match column_vertices[column] {
            v if v == u => draft.tally(DIAGONAL, 1),
            v => draft.add_reserved(DraftEdge::of(vec![u, v], Some(weight))).map_err(ReadError::new)?,
        }
    }
    Ok(())
}
