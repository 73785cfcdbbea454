//! Where a table starts, and whether its first row is a header.

use super::cells::{self, is_number};
use super::grid::{Grid, Row};
use super::profile::{self, Column};
use super::words;
use crate::formats::objections::is_date;
use crate::formats::quoted;
use crate::formats::tokens::is_digits;
use std::collections::{HashMap, HashSet};

/// How many rows at the top may be titles.
const MAX_TITLES: usize = 6;
/// How many rows under them tell titles from the table.
const SHAPE_ROWS: usize = 200;
/// In a table of this many rows, a first row that stands apart is more likely a header than an edge.
const MANY_ROWS: usize = 8;
const MAX_COUNTS: usize = 4;

pub enum Verdict {
    Header,
    Data,
    /// With the reason that it is open.
    Open {
        is_header: bool,
        doubt: String,
    },
}

pub fn headings(row: Row) -> Vec<String> {
    row.cells().map(str::to_owned).collect()
}

/// Whether the words of row `index` name the columns under it.
fn is_known(grid: &Grid, index: usize) -> bool {
    let header = headings(grid.row(index));
    let below = || {
        grid.rows().skip(index + 1).take(SHAPE_ROWS).filter(|row| !row.cells().eq(grid.row(index).cells()))
    };
    // Under "node1 node2" may come "node2 node3".
    let is_unlike_data = |column: usize| {
        let stem = words::stem(&header[column]);
        !below().flat_map(Row::filled).any(|cell| {
            cell == header[column] || (stem.len() < header[column].len() && words::stem(cell) == stem)
        })
    };
    let has_source_and_target =
        words::column(&header, words::SOURCES).zip(words::column(&header, words::TARGETS));
    let is_worded =
        has_source_and_target.is_some_and(|(source, _)| words::stem(&header[source]) == header[source]);
    let lists_members = header.len() > 1
        && header.iter().rposition(|heading| words::is_numbered_member(heading)).is_some_and(is_unlike_data);
    let is_named_list = header.len() > 1
        && words::says(&header[0], words::NAMES)
        && header.iter().any(|heading| words::names_vertices(heading));
    is_worded
        || words::ends(&header).is_some_and(|(first, second)| is_unlike_data(first) && is_unlike_data(second))
        || words::sides(&header)
            .is_some_and(|(vertices, edges)| is_unlike_data(vertices) || is_unlike_data(edges))
        || lists_members
        || is_named_list
}

fn recurs(grid: &Grid, index: usize) -> bool {
    let row = grid.row(index);
    let words: HashSet<&str> = row.filled().collect();
    let mut below =
        grid.rows().skip(index + 1).filter(|other| !other.cells().eq(row.cells()) || words.len() < row.len());
    below.any(|other| other.filled().any(|cell| words.contains(cell)))
}

/// How many rows stand above the table.
pub fn titles(grid: &Grid) -> usize {
    let rows: Vec<Row> = grid.rows().take(SHAPE_ROWS).collect();
    let top = &rows[..rows.len().min(MAX_TITLES + 1)];
    let heads_table = |&index: &usize| {
        let below = &rows[index + 1..];
        let fitting = below.iter().filter(|row| (2..=rows[index].len() + 1).contains(&row.len())).count();
        2 * fitting >= below.len() && is_known(grid, index) && (index == 0 || !below.is_empty())
    };
    if grid.declares_header {
        return 0;
    }
    if opens_with_matrix_size(grid) {
        return 1;
    }
    if let Some(index) = (0..top.len()).find(heads_table) {
        return index;
    }
    // Above rows of values, all rows of words but the last are titles.
    let has_words = |row: &Row| row.cells().skip(1).any(|cell| cells::value(cell).is_none());
    let is_lone_word = |row: &Row| row.len() == 1 && !is_number(row.get(0));
    let worded = top.iter().rposition(has_words).map_or(0, |last| last + 1);
    if worded > 1
        && rows.len() > worded + 1
        && !rows[worded..].iter().any(has_words)
        && rows[worded..].iter().any(|row| row.len() > 1)
    {
        // A title is sparser than its header; a row of units, or one with a damaged cell, is not.
        let header = rows[worded - 1];
        let is_sparse = |row: &Row| 2 * row.filled().count() <= header.filled().count() + 1 || row.len() == 1;
        let is_prose = |row: &Row| !grid.has_borders() && row.len() != header.len() && !is_number(row.get(0));
        let has_few_values = 2 * header.filled().filter(|cell| is_number(cell)).count() < header.len();
        if has_few_values
            && rows[..worded - 1].iter().all(|row| is_sparse(row) || is_prose(row))
            && !recurs(grid, 0)
        {
            return worded - 1;
        }
    }
    let lone = top.iter().take_while(|row| is_lone_word(row)).count();
    let rest = &rows[lone..];
    let is_prose = rows[..lone].iter().any(|row| row.get(0).contains(' '));
    let is_table = rest.iter().all(|row| row.len() > 1);
    let are_titles =
        lone <= MAX_TITLES && rest.len() > 1 && (!rest[1..].iter().any(has_words) || (is_prose && is_table));
    if are_titles && !(0..lone).any(|index| recurs(grid, index)) { lone } else { 0 }
}

/// Whether the first row only gives the numbers of rows and columns of the 0 and 1 under it.
fn opens_with_matrix_size(grid: &Grid) -> bool {
    if grid.len() < 3 {
        return false;
    }
    let height = grid.len() - 1;
    let width = grid.row(1).len();
    let sizes: Option<Vec<usize>> = grid.row(0).cells().take(3).map(|cell| cell.parse().ok()).collect();
    let fits = sizes.is_some_and(|sizes| match sizes[..] {
        [side] => side == height || side == width,
        _ => sizes == [height, width] || sizes == [width, height],
    });
    let is_of_bits = |row: Row| row.len() == width && row.cells().all(|cell| cell == "0" || cell == "1");
    fits && width > 2 && grid.rows().skip(1).all(is_of_bits)
}

/// How many rows from `head` on could be counts, such as "6 4" above 4 lines with ids up to 6.
pub fn count_rows(grid: &Grid, head: usize) -> usize {
    let rows = || grid.rows().skip(head);
    let lone = rows().take(MAX_COUNTS).take_while(|row| row.len() == 1).count().min(2);
    let top = lone.max(1);
    let counts: Option<Vec<u64>> =
        rows().take(top).flat_map(Row::cells).take(MAX_COUNTS + 1).map(|cell| cell.parse().ok()).collect();
    let lines = grid.len().saturating_sub(head + top) as u64;
    let Some(counts) = counts.filter(|counts| (1..=MAX_COUNTS).contains(&counts.len()) && lines > 1) else {
        return 0;
    };
    let most = counts.iter().copied().max().unwrap_or(0);
    // A third column may hold weights, which say nothing about the number of vertices.
    let ids = rows().skip(top).flat_map(|row| row.cells().take(if row.len() == 3 { 2 } else { usize::MAX }));
    let largest = ids.map(|cell| cell.parse::<u64>().unwrap_or(0)).max().unwrap_or(0);
    let counts_lines = counts.contains(&lines);
    let differs_in_shape = rows().skip(top).all(|row| row.len() != grid.row(head).len());
    let has_numbers_below = rows().skip(top).take(SHAPE_ROWS).all(|row| row.filled().all(is_number));
    // Counts are at least as large as the ids under them. An edge that is, is rare in a longer list.
    let most_ids = counts.iter().take(2).copied().max().unwrap_or(0);
    let bounds_ids = has_numbers_below && largest <= most_ids && lines <= most && counts.len() <= 3;
    let is_counts = most > 1
        && (bounds_ids
            || (counts_lines
                && ((differs_in_shape && (largest <= most || lines > MAX_COUNTS as u64))
                    || lone > 0
                    || !has_numbers_below)));
    if is_counts { top } else { 0 }
}

pub fn verdict(grid: &Grid, head: usize) -> Verdict {
    if is_known(grid, head) {
        return Verdict::Header;
    }
    let first = grid.row(head);
    let below: Vec<Row> =
        profile::sample(grid, head + 1..grid.len()).into_iter().map(|index| grid.row(index)).collect();
    if below.is_empty() {
        return if grid.declares_header { Verdict::Header } else { Verdict::Data };
    }
    let columns = profile::columns(below.iter().copied());
    if has_corner(first, &below)
        || has_right_corner(first, &below)
        || lacks_corner(first, &below)
        || differs_in_kind(first, &below, &columns)
    {
        return Verdict::Header;
    }
    if grid.declares_header {
        let doubt =
            format!("Line {} is drawn as a header, but its words occur in the rows too.", first.line());
        return if recurs(grid, head) { Verdict::Open { is_header: true, doubt } } else { Verdict::Header };
    }
    if first.filled().any(is_number) || is_like(first, &below) || recurs(grid, head) {
        return Verdict::Data;
    }
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for cell in below.iter().flat_map(|row| row.filled()) {
        *counts.entry(cell).or_default() += 1;
    }
    let apart = below.iter().filter(|row| row.filled().all(|cell| counts[cell] == 1)).count();
    let spans_table = grid.has_borders() && below.iter().all(|row| row.len() <= first.len());
    let is_header = spans_table && below.len() >= MANY_ROWS && apart * MANY_ROWS <= below.len();
    let doubt = format!(
        "The words of line {} ({}) occur nowhere else, so it may be a header.",
        first.line(),
        quoted(&first.text())
    );
    Verdict::Open { is_header, doubt }
}

/// An empty first cell above a column of labels.
fn has_corner(first: Row, below: &[Row]) -> bool {
    let labelled = below.iter().filter(|row| !row.get(0).is_empty());
    let has_labels = 2 * labelled.clone().count() > below.len()
        && (below.len() == 1 || !labelled.clone().all(|row| row.get(0) == below[0].get(0)));
    first.get(0).is_empty() && has_labels && are_distinct(first.filled()) && first.filled().count() > 1
}

/// An empty last cell above a column of labels, and words above the values before it.
fn has_right_corner(first: Row, below: &[Row]) -> bool {
    let is_labelled_last = |row: &Row| {
        row.len() == first.written()
            && row.cells().take(first.len()).all(|cell| cells::value(cell).is_some())
            && !is_number(row.get(first.len()))
    };
    first.written() == first.len() + 1
        && first.len() > 1
        && first.cells().all(|cell| cells::value(cell).is_none())
        && below.iter().all(is_labelled_last)
}

/// R and pandas print a header that is one cell short, above rows that each open with a label.
pub fn lacks_corner(first: Row, below: &[Row]) -> bool {
    let is_short = below.iter().all(|row| row.len() == first.len() + 1 || row.written() == first.len() + 1)
        && first.written() == first.len();
    let are_numbered = || below.iter().all(|row| is_digits(row.get(0))) && !first.cells().any(is_number);
    let hold_values = || below.iter().all(|row| row.cells().skip(1).all(|cell| cells::value(cell).is_some()));
    let hold_bits = || below.iter().all(|row| row.cells().skip(1).all(cells::is_bit));
    is_short
        && below.len() > 1
        && first.len() > 1
        && are_distinct(below.iter().map(|row| row.get(0)))
        && are_distinct(first.cells())
        && (are_numbered() || hold_bits() || (hold_values() && !first.cells().skip(1).any(is_number)))
}

/// Words above numbers, marks or dates; or different numbers above columns of 0 and 1.
fn differs_in_kind(first: Row, below: &[Row], columns: &[Column]) -> bool {
    let headed = || first.cells().zip(columns).filter(|(heading, _)| !heading.is_empty());
    let is_matrix = columns.len() > 2 && columns[1..].iter().all(|column| column.bits == column.filled);
    let is_word_above_values = |&(heading, column): &(&str, &Column)| {
        let is_word = cells::value(heading).is_none()
            || (column.is_nearly_numbers() && !is_number(heading) && !cells::is_missing(heading));
        let holds_values = column.is_nearly_numbers() || column.is_bits() || column.is_dates();
        let is_full = is_matrix || (below.len() > 1 && column.filled > 1 && 2 * column.filled > below.len());
        is_word && holds_values && is_full && !is_date(heading)
    };
    let is_value_above_values =
        |&(heading, column): &(&str, &Column)| is_number(heading) && column.is_numbers();
    let numbers_columns = is_matrix
        && are_distinct(first.cells().skip(1))
        && first.cells().skip(1).filter(|cell| !cells::is_bit(cell)).count() > 0
        && first.len() >= columns.len();
    let worded = headed().filter(is_word_above_values).count();
    let has_heading_of_matrix = numbers_columns
        && (first.len() > 3 || below.len() > 1)
        && (first.len() > 3 || !first.cells().any(|cell| cell == "0"));
    let is_of_values = columns.len() > 2 && columns[1..].iter().all(|column| column.values == column.filled);
    let headings: HashSet<&str> = first.filled().filter(|cell| cells::mark(cell).is_none()).collect();
    let has_name_of_data = below.iter().flat_map(|row| row.filled()).any(|cell| headings.contains(cell));
    has_heading_of_matrix
        || (worded > headed().filter(is_value_above_values).count() && (is_of_values || !has_name_of_data))
}

/// Whether the first row's words are built like those below: single letters, or a stem and a number.
fn is_like(first: Row, below: &[Row]) -> bool {
    let shape = |cell: &str| match words::stem(cell) {
        stem if stem.len() < cell.len() => Some(stem.to_owned()),
        _ => (cell.chars().count() == 1)
            .then(|| if cell.starts_with(char::is_uppercase) { "A" } else { "a" }.to_owned()),
    };
    let shapes: HashSet<String> =
        below.iter().take(SHAPE_ROWS).flat_map(|row| row.filled()).filter_map(shape).collect();
    let is_usual_heading = first.cells().take(2).eq(["u", "v"]) || first.cells().take(2).eq(["i", "j"]);
    !is_usual_heading && first.filled().all(|cell| shape(cell).is_some_and(|shape| shapes.contains(&shape)))
}

pub fn are_distinct<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = HashSet::new();
    cells.all(|cell| seen.insert(cell))
}
