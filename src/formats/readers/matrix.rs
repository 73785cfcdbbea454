//! Tables of values: an incidence matrix with a row for each vertex, or a graph's adjacency matrix.

use super::matrix_layout::{Layout, is_weights_label};
use crate::formats::draft::{Draft, DraftEdge, MAX_LISTED};
use crate::formats::meaning::{Meaning, Side};
use crate::formats::proposal::{Fit, Proposal, Reader, for_table};
use crate::formats::source::Source;
use crate::formats::table::cells::{self, Mark};
use crate::formats::table::{Row, Table, words};
use crate::formats::tallies::{DIAGONAL, INCIDENCE_WEIGHTS, MISSING};
use crate::formats::{AtLine, ReadError, objections, quoted, tokens};
use std::collections::HashMap;

pub const INCIDENCE: Reader =
    Reader::unmarked(|source| for_table(source, |table| propose_incidence(source, table)));
pub const ADJACENCY: Reader = Reader::unmarked(|source| for_table(source, propose_adjacency));

fn propose_incidence<'a>(source: &Source, table: &'a Table) -> Vec<Proposal<'a>> {
    let layout = Layout::new(table, true);
    let fit = match square(table, &layout) {
        Square::Named { is_numbered: false, .. } | Square::Named { is_symmetric: true, .. } => Fit::Possible,
        _ => Fit::Marked,
    }
    .min(layout.fit(table));
    let reading =
        |fit, layout: Layout| Proposal::of_table(fit, move |draft| read_incidence(table, &layout, draft));
    let corner = layout.label.map_or("", |label| table.heading(label));
    let are_rows_edges =
        !source.hints.transpose && (layout.tests(table) == Some(Side::Edges) || words::names_edges(corner));
    let mut proposals = vec![
        reading(fit, layout.clone()).preferred(),
        reading(if are_rows_edges { fit } else { fit.min(Fit::Possible) }, layout.clone()).transposed(),
    ];
    let all_fit = if layout.doubted.is_some() { fit } else { Fit::OnRequest };
    proposals.push(reading(all_fit, Layout::new(table, false)).variant("all-columns"));
    proposals
        .push(Proposal::of_table(digits_fit(table), |draft| read_digits(table, draft)).variant("digits"));
    proposals
}

fn propose_adjacency(table: &Table) -> Vec<Proposal<'_>> {
    let layout = Layout::new(table, false);
    let as_matrix = layout.fit(table);
    let fit = match square(table, &layout) {
        Square::No => Fit::OnRequest,
        Square::Named { is_numbered: true, is_symmetric: false } => as_matrix.min(Fit::Likely),
        Square::Named { .. } if as_matrix > Fit::OnRequest => Fit::Strong,
        Square::Named { .. } => Fit::Likely,
        Square::Unnamed { is_graph: true } => as_matrix,
        Square::Unnamed { is_graph: false } => as_matrix.min(Fit::Possible),
    };
    vec![Proposal::of_table(fit, move |draft| read_adjacency(table, &layout, draft)).contesting_if(true)]
}

enum Square {
    No,
    /// Rows and columns have the same labels. Numbers may be the same by chance.
    Named {
        is_numbered: bool,
        is_symmetric: bool,
    },
    /// `is_graph` if it is symmetric with an empty diagonal.
    Unnamed {
        is_graph: bool,
    },
}

fn square(table: &Table, layout: &Layout) -> Square {
    let is_data = |&row: &Row| layout.label.is_none() || layout.label_of(row).is_some();
    if layout.columns.len() < 2 || table.rows().filter(is_data).count() != layout.columns.len() {
        return Square::No;
    }
    const COMPARED_ROWS: usize = 200;
    let rows: Vec<Row> = table.rows().filter(is_data).take(COMPARED_ROWS).collect();
    let cell = |i: usize, j: usize| cells::value(rows[i].get(layout.columns[j]));
    let is_symmetric = (0..rows.len()).all(|i| (0..i).all(|j| cell(i, j) == cell(j, i)));
    let headings = || layout.columns.iter().map(|&column| table.heading(column));
    let labels = || rows.iter().filter_map(|&row| layout.label_of(row));
    // Rows a, b under columns A, B are usually vertices and edges, unless the numbers mirror each other.
    let is_heading = |label: &str| {
        headings().any(|heading| heading == label || (is_symmetric && heading.eq_ignore_ascii_case(label)))
    };
    match (table.has_header(), layout.label) {
        (true, Some(_)) if labels().all(is_heading) => {
            Square::Named { is_numbered: labels().all(tokens::is_digits), is_symmetric }
        }
        (true, Some(_)) => Square::No,
        _ => Square::Unnamed { is_graph: is_symmetric && (0..rows.len()).all(|i| cell(i, i) == Some(0.0)) },
    }
}

/// Calls `visit` with each row's name and its non-zero cells, by their place among the columns of values.
fn for_each_row(
    table: &Table,
    layout: &Layout,
    draft: &mut Draft,
    mut visit: impl FnMut(&mut Draft, &str, &[(usize, f64)]) -> Result<(), String>,
) -> Result<(), ReadError> {
    let has_blanks = table.has_borders() && !table.sample().flat_map(Row::cells).any(|cell| cell == "0");
    let width = layout.columns.len();
    let most_cells = layout.end().max(table.header.len()).max(layout.label.map_or(0, |label| label + 1))
        + usize::from(layout.has_verdicts);
    draft.tally(("column of remarks or totals", "columns of remarks or totals", "ignored"), layout.skipped);
    draft.tally(
        ("column of test verdicts", "columns of test verdicts", "ignored"),
        usize::from(layout.has_verdicts),
    );
    let mut entries = Vec::new();
    let mut rows = 0;
    table.read(true, draft, |row, draft| {
        let label = layout.label_of(row);
        if label.is_none() && layout.label.is_some() {
            draft.tally(("row of totals or without a label", "rows of totals or without a label", "ignored"), 1);
            return Ok(());
        }
        entries.clear();
        for (place, &column) in layout.columns.iter().enumerate().take_while(|&(_, &column)| column < row.len()) {
            let value = value_of(row.get(column), draft)?;
            entries.extend((value != 0.0).then_some((place, value)));
        }
        if row.len() > most_cells || (!has_blanks && row.written() < layout.end()) {
            let length = (row.len() + width).saturating_sub(layout.end());
            return Err(format!("this row has {length} numbers, but the matrix has {width} columns. Check that the row is complete"));
        }
        rows += 1;
        visit(draft, &label.map_or_else(|| rows.to_string(), str::to_owned), &entries)
    })
}

fn value_of(cell: &str, draft: &mut Draft) -> Result<f64, String> {
    match cells::mark(cell) {
        Some(Mark::Missing) => draft.tally(MISSING, 1),
        Some(Mark::Detects) => draft.tally(
            ("verdict such as FAIL or KILLED", "verdicts such as FAIL or KILLED", "read as a detection"),
            1,
        ),
        _ => {}
    }
    cells::value(cell)
        .ok_or_else(|| format!("{} is not a number. Write 1 for a member and 0 otherwise", quoted(cell)))
}

fn read_incidence(table: &Table, layout: &Layout, draft: &mut Draft) -> Result<(), ReadError> {
    let corner = layout.label.map_or("", |label| table.heading(label));
    let has_faults = words::says(corner, words::FAULTS)
        || (table.has_header()
            && layout.columns.iter().all(|&column| words::is_fault_label(table.heading(column))));
    let detected = if has_faults { "faults" } else { "what they detect or cover" };
    draft.meaning = Meaning::sides("rows", "columns").naming_tests(layout.tests(table), |side| match side {
        Side::Vertices => format!("rows are tests, columns are {detected}"),
        Side::Edges => format!("columns are tests, rows are {detected}"),
    });
    if let Some(column) = layout.doubted {
        draft.doubt(format!(
            "The numbers in {} were taken for a property of the rows, not for an edge.",
            table.called(column)
        ));
    }
    let first_line = table.first_line();
    draft.reserve(layout.columns.len() / 2).at(first_line)?;
    let named = |&column: &usize| {
        let name = Some(table.heading(column)).filter(|name| !name.is_empty());
        DraftEdge { name: name.map(str::to_owned), ..DraftEdge::default() }
    };
    let mut edges: Vec<DraftEdge> = layout.columns.iter().map(named).collect();
    for_each_row(table, layout, draft, |draft, name, entries| {
        if is_weights_label(name) && entries.iter().any(|&(_, value)| value != 1.0) {
            draft.notice(format!("The row {} was read as the edges' weights.", quoted(name)));
            for &(place, weight) in entries {
                edges[place].weight = Some(weight);
            }
            return Ok(());
        }
        let known = draft.n();
        let v = draft.vertex(name)?;
        draft.tally(
            ("row with a repeated label", "rows with a repeated label", "merged with the first"),
            usize::from(v < known),
        );
        draft.tally(INCIDENCE_WEIGHTS, entries.iter().filter(|&&(_, value)| value != 1.0).count());
        for &(place, _) in entries {
            edges[place].members.push(v);
        }
        draft.reserve(entries.len())
    })?;
    edges.into_iter().try_for_each(|edge| draft.add_reserved(edge)).at(first_line)?;
    if table.opens_with_counts() || (!table.has_header() && !table.has_borders()) {
        objections::to_table(table.opens_with_counts(), draft);
    }
    Ok(())
}

/// Rows such as `0110`, perhaps after a label.
fn digits_fit(table: &Table) -> Fit {
    const SHORTEST: usize = 2;
    let width = table.width();
    let length = table.sample().next().map_or(0, |row| row.get(width - 1).len());
    let is_row = |row: Row| {
        let digits = row.get(width - 1);
        digits.len() == length && digits.bytes().all(|digit| digit == b'0' || digit == b'1')
    };
    let has_words_first = width == 2 && table.column(0).is_mostly_text();
    let fits = (SHORTEST..MAX_LISTED).contains(&length)
        && table.len() > 1
        && (width == 1 || has_words_first)
        && table.sample().all(is_row);
    Fit::first_of([(fits && length > SHORTEST, Fit::Strong), (fits, Fit::Plausible)])
}

fn read_digits(table: &Table, draft: &mut Draft) -> Result<(), ReadError> {
    if let Some(row) = table.rows().find(|row| row.get(row.len() - 1).len() >= MAX_LISTED - row.len()) {
        return Err(ReadError::at(
            row.line(),
            "this row has more digits than there may be edges. Use a part of the data",
        ));
    }
    let spread = table.rebuilt(|row| {
        let digits = row.get(row.len() - 1);
        if tokens::is_digits(digits) {
            row.cells().take(row.len() - 1).chain(digits.split_inclusive(|_| true)).collect()
        } else {
            row.cells().take(1).collect()
        }
    });
    read_incidence(&spread, &Layout::new(&spread, false), draft)
}

fn read_adjacency(table: &Table, layout: &Layout, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    draft.meaning = Meaning::adjacency();
    let first_line = table.first_line();
    let width = layout.columns.len();
    let headings = layout.columns.iter().filter(|_| table.has_header()).map(|&column| table.heading(column));
    let headed = draft.vertices(headings.clone()).at(first_line)?;
    // A header in other letter case still names the rows, and their own spelling is kept.
    let by_lower_case: HashMap<String, usize> =
        headings.map(str::to_lowercase).zip(headed.iter().copied()).collect();
    let mut row_vertices = Vec::new();
    let mut links = Vec::new();
    for_each_row(table, layout, draft, |draft, name, entries| {
        let known = match layout.label {
            Some(_) => draft.find(name).or_else(|| by_lower_case.get(&name.to_lowercase()).copied()),
            None => headed.get(row_vertices.len()).copied(),
        };
        let v = known.map_or_else(|| draft.vertex(name), Ok)?;
        if layout.label.is_some() {
            draft.label(v, name);
        }
        row_vertices.push(v);
        links.extend(entries.iter().map(|&(place, value)| (v, place, value)));
        draft.reserve(entries.len())
    })?;
    if row_vertices.len() != width || draft.n() != width {
        let cause = format!(
            "an adjacency matrix has the same rows as columns, but this has {} rows and {width} columns, \
             or their labels differ. Read it as an incidence matrix",
            row_vertices.len()
        );
        return Err(ReadError::at(first_line, cause));
    }
    let column_vertices = if headed.is_empty() { &row_vertices } else { &headed };
    for (u, place, weight) in links {
        match column_vertices[place] {
            v if v == u => draft.tally(DIAGONAL, 1),
            v => draft.add_reserved(DraftEdge::of(vec![u, v], Some(weight))).map_err(ReadError::new)?,
        }
    }
    Ok(())
}
