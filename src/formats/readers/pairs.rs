//! A row for each vertex and edge that holds it. The two kinds of id have nothing to do with each other.

use super::columns::{self, MAX_SEARCHED, Options, Pair, Verdicts};
use super::grouped::Grouped;
use super::list_cells;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::{Meaning, Side};
use crate::formats::proposal::{Fit, Proposal, Reader, for_table};
use crate::formats::source::Source;
use crate::formats::table::{Table, words};
use crate::formats::tallies::{FURTHER_COLUMNS, INCIDENCE_WEIGHTS};
use crate::formats::{ReadError, objections, quoted};

pub const READER: Reader = Reader::unmarked(|source| for_table(source, |table| propose(source, table)));

/// Under Source and Target, fewer rows than this are too few to show two kinds of thing.
const FEW_ROWS: usize = 6;
/// A graph has few loops. Pairs whose two kinds are both numbered have about one for each id.
const IDS_PER_LOOP: usize = 8;

fn propose<'a>(source: &'a Source, table: &'a Table) -> Vec<Proposal<'a>> {
    let named = words::sides(&table.header);
    let sides =
        named.or_else(|| words::ends(&table.header)).unwrap_or((table.first_column, table.first_column + 1));
    // KONECT's mark for a network with two kinds of node.
    let is_two_mode = source.text.starts_with("% bip ");
    let fit = if is_two_mode { Fit::Strong } else { fit(table, sides, named.is_some()) };
    let reading =
        |fit, sides, verdicts| Proposal::of_table(fit, move |draft| read(table, sides, verdicts, draft));
    let verdicts = Verdicts::beside(table, sides);
    let swapped_fit = if named.is_some()
        || fit < Fit::Plausible
        || (fit == Fit::Plausible && words::ends(&table.header).is_some())
    {
        Fit::OnRequest
    } else {
        fit
    };
    let mut proposals = vec![
        reading(fit, sides, verdicts).contesting_if(named.is_none() && fit == Fit::Likely),
        reading(swapped_fit, sides, verdicts).transposed(),
    ];
    let doubted = verdicts.filter(|verdicts| !verdicts.is_evident).map(|_| sides);
    if let Some(sides) = source.hints.variant.and_then(columns::from_variant).or(doubted) {
        proposals.push(reading(fit.min(Fit::Possible), sides, None).variant(columns::variant(sides)));
    }
    proposals
}

fn fit(table: &Table, sides: Pair, is_named: bool) -> Fit {
    let others = || columns::others(table, sides);
    let is_matrix = others().filter(|&column| table.column(column).is_bits()).count() > 1
        || table.column(sides.1).is_bits() && others().any(|column| table.column(column).is_bits());
    let has_repeats = || {
        [sides.0, sides.1]
            .into_iter()
            .any(|column| table.distinct(column).len() < table.column(column).filled)
    };
    if is_named {
        let is_other_layout = (is_matrix && !has_repeats()) || list_cells::is_evident(table);
        return if is_other_layout { Fit::Plausible } else { Fit::Strong };
    }
    let has_only_values = others().all(|column| !table.column(column).is_mostly_text());
    let is_narrow = others().count() <= if table.has_header() { MAX_SEARCHED } else { 1 };
    if table.len() == 0
        || !table.is_full(sides.0)
        || !table.is_full(sides.1)
        || !is_narrow
        || is_matrix
        || !(has_only_values || table.has_header())
    {
        return Fit::OnRequest;
    }
    let has_ends = words::ends(&table.header).is_some();
    let are_two_kinds = columns::are_two_kinds(table, sides);
    let loops = table.sample().filter(|row| row.get(sides.0) == row.get(sides.1)).count();
    let has_many_loops = loops > 1
        && table.column(sides.0).is_ids()
        && loops * IDS_PER_LOOP >= table.distinct(sides.0).len().min(table.distinct(sides.1).len());
    let is_of_numbers =
        others().count() > 1 && others().chain([sides.1]).all(|column| table.column(column).is_numbers());
    let is_all_ids = table.column(sides.0).is_ids() && table.column(sides.1).is_ids();
    Fit::first_of([
        (has_ends && are_two_kinds && table.len() >= FEW_ROWS, Fit::Likely),
        (has_ends, Fit::Plausible),
        (is_of_numbers, Fit::Remote),
        (
            are_two_kinds
                && tests(table, sides) == Some(Side::Vertices)
                && is_labelled(table, sides.1, words::is_fault_label),
            Fit::Strong,
        ),
        (
            are_two_kinds && (table.len() >= FEW_ROWS || !is_all_ids || table.has_header()) || has_many_loops,
            Fit::Plausible,
        ),
        (others().count() == 0 || !is_all_ids || table.has_header(), Fit::Possible),
    ])
}

fn is_labelled(table: &Table, column: usize, test: fn(&str) -> bool) -> bool {
    table.len() > 0 && table.sample().all(|row| test(row.get(column)))
}

/// Which side the headings or the labels show to be tests.
fn tests(table: &Table, (vertices, edges): Pair) -> Option<Side> {
    let holds_tests = |column| {
        words::says(table.heading(column), words::TESTS) || is_labelled(table, column, words::is_test_label)
    };
    let holds_faults = |column| words::says(table.heading(column), words::FAULTS);
    [(vertices, edges, Side::Vertices), (edges, vertices, Side::Edges)]
        .into_iter()
        .find(|&(own, other, _)| holds_tests(own) || holds_faults(other))
        .map(|(.., side)| side)
}

fn read(table: &Table, sides: Pair, verdicts: Option<Verdicts>, draft: &mut Draft) -> Result<(), ReadError> {
    let names = |column| format!("the names in {}", table.called(column));
    draft.meaning =
        Meaning::sides(&names(sides.0), &names(sides.1)).naming_tests(tests(table, sides), |side| {
            let (tests, faults) = if side == Side::Vertices { sides } else { (sides.1, sides.0) };
            format!(
                "each row pairs a test ({}) with what it detects ({})",
                table.called(tests),
                table.called(faults)
            )
        });
    let is_named = words::sides(&table.header).is_some();
    // A weight on a row belongs to the incidence, but k can only belong to the edge.
    let options = Options { weight: None, ..Options::named_in(table) };
    let is_used = |column| options.has(column) || verdicts.is_some_and(|verdicts| verdicts.column == column);
    let (numbers, further): (Vec<usize>, Vec<usize>) = columns::others(table, sides)
        .filter(|&column| !is_used(column))
        .partition(|&column| table.column(column).is_numbers());
    draft.tally(FURTHER_COLUMNS, further.len());
    let mut edges = Grouped::new(draft);
    table.read(is_named || words::ends(&table.header).is_some(), draft, |row, draft| {
        let (vertex, edge) = (row.get(sides.0), row.get(sides.1));
        if vertex.is_empty() || edge.is_empty() {
            return Err(format!(
                "{} is not a vertex and an edge. Complete it, or choose another format",
                quoted(&row.text())
            ));
        }
        draft
            .tally(INCIDENCE_WEIGHTS, usize::from(numbers.iter().any(|&column| !row.get(column).is_empty())));
        let v = draft.vertex(vertex)?;
        let edge = edges.named(edge);
        if options.need.is_some_and(|column| !row.get(column).is_empty()) {
            let mut given = DraftEdge::default();
            options.apply(table, row, &mut given)?;
            edge.k = given.k;
        }
        if verdicts.map_or(Ok(true), |verdicts| verdicts.counts(table, row, draft))? {
            draft.reserve(1)?;
            edge.members.push(v);
        }
        Ok(())
    })?;
    edges.add_to(draft)?;
    if !is_named {
        objections::to_table(table.opens_with_counts(), draft);
    }
    Ok(())
}
