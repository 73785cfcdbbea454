//! Tables of numbers: an incidence matrix with a row for each vertex, or a graph's adjacency matrix.

use super::{DIAGONAL, INCIDENCE_WEIGHTS};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::table::{Outline, Table};
use crate::formats::{AtLine, Format, ReadError, quoted};
use std::collections::HashSet;

/// Where the numbers are.
struct Layout {
    /// The names of the columns of numbers, if there is a header.
    columns: Option<Vec<String>>,
    label: Option<usize>,
    /// Columns of remarks or totals.
    skipped: Vec<usize>,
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

fn is_total(label: &str) -> bool {
    ["total", "totals", "grand total", "sum"].iter().any(|word| label.eq_ignore_ascii_case(word))
}

impl Layout {
    fn new(Outline { head, sample, table, .. }: &Outline) -> Self {
        let is_value = |cell: &String| value(table, cell).is_some();
        let is_bit = |cell: &String| matches!(value(table, cell), Some(0.0 | 1.0));
        let rest_is_bits = sample.iter().all(|row| row[1..].iter().all(is_bit));
        let firsts: HashSet<&String> = sample.iter().map(|row| &row[0]).collect();
        let are_ids = firsts.len() == sample.len() && rest_is_bits && !firsts.iter().all(|cell| is_bit(cell));
        let has_corner = head.first().is_some_and(String::is_empty) && !head[1..].iter().all(is_bit);
        let is_text = |&column: &usize| {
            let cells = sample.iter().filter_map(|row| row.get(column)).filter(|cell| !cell.is_empty());
            let words = cells.clone().filter(|cell| !is_value(cell)).count();
            2 * words > cells.count()
        };
        let texts: Vec<usize> = (0..head.len().min(2_000)).filter(is_text).collect();
        let label = if has_corner || are_ids { Some(0) } else { texts.first().copied() };
        let mut layout = Self { columns: None, label, skipped: Vec::new() };

        let names = || layout.numbers(head);
        let has_header = has_corner
            || !names().all(is_value)
            || (rest_is_bits && !sample.is_empty() && !names().all(is_bit));
        // R, and any table between blanks, leaves the corner out.
        let lacks_corner =
            label == Some(0) && !has_corner && sample.iter().any(|row| row.len() == head.len() + 1);
        if has_header && lacks_corner {
            layout.columns = Some(head.clone());
        } else if has_header {
            let is_aside = |column: &usize| {
                Some(*column) != label && (texts.contains(column) || is_total(&head[*column]))
            };
            layout.skipped = (0..head.len()).filter(is_aside).collect();
            layout.columns = Some(layout.numbers(head).cloned().collect());
        }
        layout
    }

    fn numbers<'a, T>(&self, row: &'a [T]) -> impl Iterator<Item = &'a T> {
        let holds_numbers = |column: &usize| Some(*column) != self.label && !self.skipped.contains(column);
        row.iter().enumerate().filter(move |(column, _)| holds_numbers(column)).map(|(_, cell)| cell)
    }

    /// `None` for a row of totals or units.
    fn label_of<'a>(&self, row: &'a [impl AsRef<str>]) -> Option<&'a str> {
        row.get(self.label?).map(AsRef::as_ref).filter(|label| !label.is_empty() && !is_total(label))
    }
}

/// Which kind of matrix the table is, if it looks like one, and what else it might be.
pub fn detect(outline: &Outline) -> Option<(Format, Vec<Format>)> {
    let (layout, Outline { head, sample, table, .. }) = (Layout::new(outline), outline);
    let (columns, has_labels) = (&layout.columns, layout.label.is_some());
    let data = columns.is_none().then_some(head).into_iter().chain(sample);
    let data = data.filter(|row| !has_labels || layout.label_of(row).is_some());
    let rows: Vec<Vec<Option<f64>>> =
        data.map(|row| layout.numbers(row).map(|cell| value(table, cell)).collect()).collect();
    let width = columns.as_ref().map_or_else(|| rows.iter().map(Vec::len).max().unwrap_or(0), Vec::len);
    // CSV may leave zeros blank, and blanks at the end of a row are gone.
    let may_be_short = table.is_csv() && columns.is_some() && has_labels;
    let fitting = rows.iter().filter(|row| row.len() == width || (may_be_short && row.len() < width)).count();
    let values = rows.concat();
    let share = |test: fn(&Option<f64>) -> bool| {
        values.iter().filter(|value| test(value)).count() as f64 / values.len() as f64
    };
    // One damaged row or cell should be reported as such, not turn the matrix into a list.
    let slack = usize::from(rows.len() > 2);
    let damaged = values.iter().filter(|value| value.is_none()).count();
    if sample.is_empty() || fitting + slack < rows.len() || damaged > slack || layout.skipped.len() >= width {
        return None;
    }
    let (bits, zeros) =
        (share(|value| matches!(value, None | Some(0.0 | 1.0))), share(|value| *value == Some(0.0)));
    let is_matrix = match (columns, has_labels) {
        (Some(_), true) => {
            width >= 2 && (bits == 1.0 || zeros > 0.0 || head[0].is_empty() || (width > 2 && slack > 0))
        }
        (None, true) => width >= 2 && bits == 1.0,
        (_, false) => width >= 3 && (bits == 1.0 || (zeros > 0.34 && width > 3)),
    };
    let agree = |names: &Vec<String>| {
        // Rows a, b under columns A, B are usually vertices and edges, unless the numbers mirror each other.
        let cell = |i: usize, j: usize| rows.get(i).and_then(|row| *row.get(j)?).unwrap_or(0.0);
        let is_symmetric = (0..rows.len().min(width)).all(|i| (0..i).all(|j| cell(i, j) == cell(j, i)));
        let is_named = |label: &str| {
            names.iter().any(|name| name == label || (is_symmetric && name.eq_ignore_ascii_case(label)))
        };
        let is_square = rows.len() == width || rows.len() * width > 10_000;
        has_labels && is_square && sample.iter().filter_map(|row| layout.label_of(row)).all(is_named)
    };
    is_matrix.then(|| match columns.as_ref().is_some_and(agree) {
        true => (Format::Adjacency, vec![Format::Matrix]),
        false if rows.len() == width => (Format::Matrix, vec![Format::Adjacency, Format::Hyperedges]),
        false => (Format::Matrix, vec![Format::Hyperedges]),
    })
}

/// Calls `visit` with each row's name and its non-zero cells. Returns the number of columns.
fn for_each_row(
    outline: &Outline,
    layout: &Layout,
    draft: &mut Draft,
    mut visit: impl FnMut(&mut Draft, &str, &[(usize, f64)]) -> Result<(), String>,
) -> Result<usize, ReadError> {
    let body = outline.body(layout.columns.is_some(), draft);
    let widest = || outline.sample.iter().chain([&outline.head]).map(|row| layout.numbers(row).count()).max();
    let width = layout.columns.as_ref().map_or_else(|| widest().unwrap_or(0), Vec::len);
    let has_blanks = body.is_csv() && !outline.sample.iter().flatten().any(|cell| cell == "0");
    draft.tally(
        ("column of remarks or totals", "columns of remarks or totals", "ignored"),
        layout.skipped.len(),
    );
    let (mut entries, mut rows) = (Vec::new(), 0);
    body.for_each(|row| {
        let label = layout.label_of(row.cells);
        if label.is_none() && layout.label.is_some() {
            draft.tally(
                ("row of totals or without a label", "rows of totals or without a label", "ignored"),
                1,
            );
            return Ok(());
        }
        entries.clear();
        let mut length = 0;
        for cell in layout.numbers(row.cells) {
            match value(&body, cell) {
                Some(0.0) => {}
                Some(value) => entries.push((length, value)),
                None => {
                    return Err(format!(
                        "{} is not a number. Write 1 for a member and 0 otherwise",
                        quoted(cell)
                    ));
                }
            }
            length += 1;
        }
        if length > width || (!has_blanks && length + row.blanks < width) {
            return Err(format!(
                "this row has {length} numbers, but the matrix has {width} columns. Check \
                 that the row is complete"
            ));
        }
        rows += 1;
        visit(draft, &label.map_or_else(|| rows.to_string(), str::to_owned), &entries)
    })?;
    Ok(width)
}

pub fn read_incidence(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let outline = Table::new(text).outline(|_| false)?;
    let layout = Layout::new(&outline);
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
    let layout = Layout::new(&outline);
    let (mut row_vertices, mut cells) = (Vec::new(), Vec::new());
    // A header in other letter case still names the rows, and their own spelling is kept.
    let names = layout.columns.as_deref().unwrap_or_default();
    let headed: Vec<usize> =
        names.iter().map(|name| draft.vertex(name)).collect::<Result<_, _>>().at(outline.head_line)?;
    let width = for_each_row(&outline, &layout, draft, |draft, name, entries| {
        let column = names
            .iter()
            .position(|own| own == name)
            .or_else(|| names.iter().position(|own| own.eq_ignore_ascii_case(name)));
        let v = match headed.get(if layout.label.is_some() {
            column.unwrap_or(usize::MAX)
        } else {
            row_vertices.len()
        }) {
            Some(&v) => v,
            None => draft.vertex(name)?,
        };
        if layout.label.is_some() {
            draft.label(v, name);
        }
        row_vertices.push(v);
        cells.extend(entries.iter().map(|&(column, value)| (v, column, value)));
        draft.reserve(entries.len())
    })?;
    if row_vertices.len() != width || draft.n() != width {
        let cause = format!(
            "an adjacency matrix has the same rows as columns, but this has {} rows and {width} columns, \
             or their labels differ. Read it as an incidence matrix",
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
