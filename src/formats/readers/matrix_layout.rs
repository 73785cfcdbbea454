//! Where a matrix has its labels and its values, and how much a table looks like one.

use super::columns::MAX_SEARCHED;
use crate::formats::meaning::Side;
use crate::formats::proposal::Fit;
use crate::formats::table::{Row, Table, are_distinct, cells, words};

/// Among other numbers than 0 and 1, this share of zeros marks a matrix.
const SPARSE: f64 = 0.15;
/// Without labels, a list of ids from 0 has zeros too, but at most one on each line.
const SPARSE_UNLABELLED: f64 = 0.34;

#[derive(Clone)]
pub struct Layout {
    pub label: Option<usize>,
    /// The columns of values.
    pub columns: Vec<usize>,
    /// How many columns hold remarks, totals or attributes.
    pub skipped: usize,
    /// A column of other numbers among those of 0 and 1, which was skipped though its heading is not known.
    pub doubted: Option<usize>,
    /// Whether the last column says if each test passed, as in Defects4J's coverage matrices.
    pub has_verdicts: bool,
}

impl Layout {
    pub fn new(table: &Table, skips_attributes: bool) -> Self {
        let width =
            if table.has_header() { table.header.len().max(usual_width(table)) } else { usual_width(table) };
        let is_bits = |column: usize| table.column(column).bits == table.column(column).filled;
        let label = label(table, width);
        let last = width.saturating_sub(1);
        let is_of_numbers = |column: usize| table.column(column).numbers > 0;
        let is_sign = |row: Row| ["+", "-"].contains(&row.get(last));
        let has_verdicts = width > 2
            && is_of_numbers(last - 1)
            && !is_of_numbers(last)
            && (table.column(last).verdicts > 0 || table.sample().all(is_sign));
        let is_aside = |column: usize| {
            let is_remark = table.has_header()
                && (table.column(column).is_mostly_text()
                    || words::says(table.heading(column), words::TOTALS) && !is_bits(column));
            is_remark
                || column < table.first_column
                || (has_verdicts && column == last)
                || words::says(table.heading(column), &["total"])
        };
        let mut columns: Vec<usize> =
            (0..width).filter(|&column| Some(column) != label && !is_aside(column)).collect();
        let attributes: Vec<usize> = columns.iter().copied().filter(|&column| !is_bits(column)).collect();
        let is_named = |column: usize| words::says(table.heading(column), words::ATTRIBUTES);
        let is_attribute = |&column: &usize| {
            table.column(column).is_numbers()
                && (is_named(column) || (table.column(column).zeros == 0 && table.is_full(column)))
        };
        let mut doubted = None;
        if skips_attributes && columns.len() >= attributes.len() + 2 && attributes.iter().all(is_attribute) {
            doubted = attributes.iter().copied().find(|&column| !is_named(column));
            columns.retain(|&column| is_bits(column));
        }
        let numbering = usize::from(table.first_column == 1 && label != Some(0));
        let skipped = width.saturating_sub(
            columns.len() + usize::from(label.is_some()) + numbering + usize::from(has_verdicts),
        );
        Self { label, columns, skipped, doubted, has_verdicts }
    }

    /// `None` for a row of totals or units.
    pub fn label_of<'a>(&self, row: Row<'a>) -> Option<&'a str> {
        let is_total = |label: &str| {
            label.starts_with(['t', 'T', 'g', 'G', 's', 'S'])
                && words::says(label, &["total", "grandtotal", "sum"])
        };
        Some(row.get(self.label?)).filter(|label| !label.is_empty() && !is_total(label))
    }

    pub fn rows<'a>(&'a self, table: &'a Table) -> impl Iterator<Item = Row<'a>> + Clone {
        table.sample().filter(|&row| {
            self.label.is_none() || self.label_of(row).is_some_and(|label| !is_weights_label(label))
        })
    }

    /// The number of cells up to the last of values.
    pub fn end(&self) -> usize {
        self.columns.last().map_or(0, |last| last + 1)
    }

    pub fn fit(&self, table: &Table) -> Fit {
        let rows = self.rows(table).count();
        let width = self.columns.len();
        if width < 2 || rows == 0 || (rows == 1 && !table.has_header()) {
            return Fit::OnRequest;
        }
        let values = || {
            self.rows(table).flat_map(|row| {
                self.columns
                    .iter()
                    .take_while(move |&&column| column < row.len())
                    .map(move |&column| cells::value(row.get(column)))
            })
        };
        let damaged = values().filter(Option::is_none).count();
        // Zeros may be left blank, and blanks at the end of a row may be gone.
        let may_be_short = table.has_borders() && table.has_header() && self.label.is_some();
        let full_width = table.header.len().max(usual_width(table));
        let uneven = self
            .rows(table)
            .filter(|row| row.len() > full_width || (row.written() < self.end() && !may_be_short))
            .count();
        // One damaged row or cell should be reported as such, not turn the matrix into a list.
        let slack = usize::from(rows > 2);
        let is_bits = values().all(|value| matches!(value, None | Some(0.0 | 1.0)));
        let members = values().filter(|&value| value != Some(0.0)).count();
        let zeros = 1.0 - members as f64 / (rows * width) as f64;
        let has_repeated_labels = self.label.is_some_and(|label| 4 * table.distinct(label).len() < 3 * rows);
        let has_ends = words::ends(&table.header).is_some_and(|(first, _)| !table.column(first).is_bits());
        let has_written_zeros = self.columns.iter().any(|&column| table.column(column).zeros > 0);
        let is_framed = table.has_header() && self.label.is_some();
        let has_corner = is_framed && table.heading(0).is_empty();
        Fit::first_of([
            (has_ends || members == damaged && !is_framed, Fit::OnRequest),
            (
                damaged > slack || uneven > slack,
                if is_framed && is_bits && 4 * damaged < rows * width && uneven <= slack {
                    Fit::Likely
                } else {
                    Fit::OnRequest
                },
            ),
            (has_repeated_labels, Fit::Possible),
            (is_bits && (table.has_header() || width > 2 || self.label.is_some() && rows > 2), Fit::Strong),
            (is_bits, Fit::Plausible),
            (
                is_framed
                    && zeros >= SPARSE
                    && (has_written_zeros || has_corner)
                    && self.repeats_in_a_row(table, has_corner),
                Fit::Likely,
            ),
            (is_framed && (has_written_zeros || has_corner || zeros >= SPARSE), Fit::Plausible),
            (is_framed && width > 2, Fit::Possible),
            (zeros > SPARSE_UNLABELLED && width > 2 && has_written_zeros, Fit::Likely),
        ])
    }

    /// Whether the values cannot be lists of ids, in which none would come twice.
    fn repeats_in_a_row(&self, table: &Table, has_corner: bool) -> bool {
        has_corner
            || self.rows(table).any(|row| {
                !are_distinct(
                    self.columns
                        .iter()
                        .take_while(|&&column| column < row.len())
                        .map(|&column| row.get(column)),
                )
            })
    }

    /// Which side the labels or the cells show to be tests.
    pub fn tests(&self, table: &Table) -> Option<Side> {
        let corner = self.label.map_or("", |label| table.heading(label));
        let corner_says =
            |names| corner.split(['/', '\\']).next().is_some_and(|rows| words::says(rows, names));
        let rows_are = |test: fn(&str) -> bool| {
            self.label.is_some() && self.rows(table).filter_map(|row| self.label_of(row)).all(test)
        };
        let columns_are = |test: fn(&str) -> bool| {
            table.has_header() && self.columns.iter().all(|&column| test(table.heading(column)))
        };
        let has_verdicts =
            self.has_verdicts || self.columns.iter().any(|&column| table.column(column).verdicts > 0);
        if corner_says(words::TESTS) || rows_are(words::is_test_label) {
            Some(Side::Vertices)
        } else if corner_says(words::FAULTS) || columns_are(words::is_test_label) {
            Some(Side::Edges)
        } else {
            (has_verdicts || self.has_fault_columns(table)).then_some(Side::Vertices)
        }
    }

    /// Whether the headings are such as "fault 1". F1 or M1 alone could be anything.
    pub fn has_fault_columns(&self, table: &Table) -> bool {
        let is_fault = |heading: &str| words::is_fault_label(heading) && words::stem(heading).len() > 1;
        table.has_header() && self.columns.iter().all(|&column| is_fault(table.heading(column)))
    }
}

pub fn is_weights_label(label: &str) -> bool {
    label.starts_with(['w', 'W', 's', 'S']) && words::says(label, &["weight", "severity"])
}

/// The length of most rows, so that one damaged row does not set it.
fn usual_width(table: &Table) -> usize {
    let widest = table.width();
    let mut lengths: Vec<usize> = table.sample().map(|row| row.written().min(widest)).collect();
    lengths.sort_unstable();
    lengths.get(lengths.len() / 2).copied().unwrap_or(0)
}

fn label(table: &Table, width: usize) -> Option<usize> {
    let texts = || (0..width).filter(|&column| table.column(column).is_mostly_text());
    let is_unique = |&column: &usize| table.distinct(column).len() == table.column(column).filled;
    let has_corner = table.has_header() && table.heading(0).is_empty();
    if has_corner && table.first_column == 0 {
        return Some(0);
    }
    let is_named = |&column: &usize| words::names_vertices(table.heading(column));
    let holds_ids = |&column: &usize| table.is_full(column) && !table.column(column).is_bits();
    let named = (0..width.min(MAX_SEARCHED)).filter(is_named).filter(holds_ids).find(is_unique);
    let is_worded = |&column: &usize| table.column(column).values + 1 < table.column(column).filled;
    let text = named
        .or_else(|| Some(table.first_column).filter(is_worded).filter(is_unique))
        .or_else(|| texts().find(is_unique))
        .or_else(|| texts().next());
    let has_bits_after = (1..width).all(|column| table.column(column).bits == table.column(column).filled);
    let first = table.column(0);
    // Letters such as x, y and n are marks too, but marks repeat.
    let are_ids = is_unique(&0) && table.is_full(0) && !(first.is_bits() && first.numbers > 0);
    let is_headed_as_ids =
        is_named(&0) || words::says(table.heading(0), words::NAMES) || words::names_edges(table.heading(0));
    let are_labels = has_corner
        || (are_ids && (has_bits_after && (first.is_ids() || first.numbers == 0) || is_headed_as_ids))
        || (is_headed_as_ids && is_unique(&0) && table.is_full(0));
    text.or(are_labels.then_some(0))
}
