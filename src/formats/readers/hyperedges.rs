//! A plain list: each line holds the members of one edge. Almost any text can be read so, so it must earn its place.

use super::columns::{self, Options};
use super::{list_cells, neighbours};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::{Meaning, Side};
use crate::formats::proposal::{Fit, Proposal, Reader, for_table};
use crate::formats::source::Source;
use crate::formats::table::{Row, Table, are_distinct, cells, words};
use crate::formats::tallies::MISSING;
use crate::formats::{AtLine, ReadError, objections, quoted, tokens};
use std::collections::HashSet;

pub const READER: Reader = Reader::unmarked(|source| for_table(source, |table| propose(source, table)));

/// A pattern in fewer rows than this may be chance.
const FEW_ROWS: usize = 3;

/// What a line has beside its members.
#[derive(Clone, Copy, PartialEq)]
enum Extra {
    Nothing,
    NameFirst,
    SizeFirst,
    WeightFirst,
    WeightLast,
    EndMark,
}

fn propose<'a>(source: &'a Source, table: &'a Table) -> Vec<Proposal<'a>> {
    let rows = |fit, extra| {
        Proposal::of_table(fit, move |draft| read_rows(table, extra, source.hints.transpose, draft))
    };
    let as_neighbours = |draft: &mut Draft| {
        read_members(table, Extra::NameFirst, draft)?;
        draft.link_names_to_members().map_err(ReadError::new)?;
        objections::to_table(table.opens_with_counts(), draft);
        Ok(())
    };
    let is_weight = |cell: &str| cells::is_number(cell);
    let has_weights = |pick: fn(Row<'_>) -> &str| {
        let differs = |row: Row| {
            !tokens::is_digits(pick(row))
                || row.filled().filter(|cell| !is_weight(cell)).count() + 1 == row.len()
        };
        let is_edge_list = table.width() == 3 && table.is_rectangular() && table.column(2).is_numbers();
        table.width() > 2
            && !is_edge_list
            && !table.has_header()
            && table.sample().all(|row| row.len() > 1 && is_weight(pick(row)))
            && table.sample().any(differs)
    };
    let weight_fit = |pick| Fit::first_of([(has_weights(pick), Fit::Plausible)]);
    let mut proposals = vec![
        rows(plain_fit(source, table), Extra::Nothing),
        rows(names_fit(table), Extra::NameFirst).variant("names"),
        rows(sizes_fit(table), Extra::SizeFirst).variant("sizes").preferred(),
        rows(weight_fit(|row| row.get(0)), Extra::WeightFirst).variant("weight-first"),
        rows(weight_fit(|row| row.get(row.len() - 1)), Extra::WeightLast).variant("weight-last"),
        rows(end_marks_fit(table), Extra::EndMark).variant("end-marks").preferred(),
        Proposal::of_table(neighbours_fit(source, table), as_neighbours).variant("neighbours"),
        Proposal::of_table(columns_fit(table), |draft| read_columns(table, draft)).variant("columns"),
    ];
    proposals.extend(list_cells::proposal(table));
    proposals
}

fn lists_members(table: &Table) -> bool {
    let is_member = |heading: &String| words::is_numbered_member(heading);
    table.header.iter().filter(|heading| is_member(heading)).count() > 2
}

fn has_name_column(table: &Table) -> bool {
    let heading = table.heading(table.first_column);
    words::says(heading, words::NAMES) || words::names_edges(heading)
}

fn plain_fit(source: &Source, table: &Table) -> Fit {
    let is_of_pairs = table.width() == table.first_column + 2 && table.is_full(table.first_column + 1);
    let is_over_numbers =
        table.sample().flat_map(Row::filled).all(tokens::is_digits) && !table.is_rectangular();
    Fit::first_of([
        (table.len() == 0 && !table.has_header(), Fit::Likely),
        (lists_members(table) && !has_name_column(table), Fit::Strong),
        (words::ends(&table.header).or(words::sides(&table.header)).is_some(), Fit::Remote),
        (table.has_header() && is_over_numbers, Fit::Likely),
        (table.has_header() && table.doubt().is_none() && source.hints.header.is_none(), Fit::Possible),
        (is_of_pairs && !source.hints.transpose, Fit::Remote),
        (true, Fit::Likely),
    ])
}

fn firsts(table: &Table) -> impl Iterator<Item = &str> + Clone {
    table.sample().map(|row| row.get(table.first_column))
}

/// Names are all different, and are members of nothing.
fn names_fit(table: &Table) -> Fit {
    if table.width() < table.first_column + 3
        || table.len() < 2
        || !table.is_full(table.first_column)
        || !are_distinct(firsts(table))
    {
        return Fit::OnRequest;
    }
    let members = || {
        table
            .sample()
            .flat_map(|row| row.cells().skip(table.first_column + 1))
            .filter(|cell| !cell.is_empty())
    };
    let distinct: HashSet<&str> = members().collect();
    let stand_apart = firsts(table).all(|name| !distinct.contains(name));
    let members_recur = distinct.len() < members().count();
    let stems: HashSet<&str> = distinct.iter().map(|member| words::stem(member)).collect();
    let is_own_kind = |name: &str| words::stem(name).len() < name.len() && !stems.contains(words::stem(name));
    let differ_in_kind = firsts(table).all(is_own_kind)
        || (!firsts(table).any(cells::is_number) && members().all(tokens::is_digits));
    let counts_rows = table.len() > FEW_ROWS
        && firsts(table)
            .filter_map(|id| id.parse::<u64>().ok())
            .take(FEW_ROWS + 1)
            .eq(1..=FEW_ROWS as u64 + 1);
    let heads_members = table
        .header
        .iter()
        .skip(table.first_column + 1)
        .any(|heading| words::names_vertices(words::stem(heading)));
    let is_of_values = (table.first_column + 1..table.width())
        .any(|column| table.column(column).is_bits() && table.is_full(column));
    Fit::first_of([
        (
            has_name_column(table)
                && heads_members
                && (lists_members(table) || table.width() > table.header.len()),
            Fit::Strong,
        ),
        (
            words::ends(&table.header).or(words::sides(&table.header)).is_some()
                || is_of_values && table.len() > FEW_ROWS,
            Fit::OnRequest,
        ),
        (stand_apart && differ_in_kind && !table.has_header(), Fit::Likely),
        (
            stand_apart
                && members_recur
                && (table.len() >= FEW_ROWS || firsts(table).all(|name| name.len() > 1))
                || counts_rows,
            Fit::Plausible,
        ),
    ])
}

fn sizes_fit(table: &Table) -> Fit {
    let is_sized = table.len() > 1 && table.sample().all(|row| row.get(0).parse() == Ok(row.len() - 1));
    Fit::first_of([
        (is_sized && !table.is_rectangular() && table.len() >= FEW_ROWS, Fit::Likely),
        (is_sized && table.width() > 2, Fit::Plausible),
    ])
}

/// Lists of different lengths that each close with 0 or −1.
fn end_marks_fit(table: &Table) -> Fit {
    let closes = |mark: &&str| table.sample().all(|row| row.len() > 1 && row.get(row.len() - 1) == *mark);
    let fits = table.len() >= FEW_ROWS && !table.is_rectangular() && ["0", "-1"].iter().any(closes);
    Fit::first_of([(fits, Fit::Likely)])
}

fn neighbours_fit(source: &Source, table: &Table) -> Fit {
    let is_called_so = source.ends_in(&["adjlist", "adj"]);
    let mut lists = source.draft();
    let may_fit = (table.width() > 2 || !table.is_rectangular())
        && table.len() >= FEW_ROWS
        && are_distinct(firsts(table));
    if !(is_called_so || may_fit) || read_members(table, Extra::NameFirst, &mut lists).is_err() {
        return Fit::OnRequest;
    }
    // Every vertex has its line in such a file, even if it lists no neighbour.
    let names: HashSet<&str> = table.rows().map(|row| row.get(table.first_column)).collect();
    let is_complete = lists.names().iter().all(|name| names.contains(name.as_str()));
    Fit::first_of([(is_called_so, Fit::Strong), (is_complete, neighbours::fit(&lists).min(Fit::Plausible))])
}

/// Columns of names, each filled from the top, under a row of names that are members of nothing.
fn columns_fit(table: &Table) -> Fit {
    let Some(first) = table.first_row().filter(|_| table.has_borders() && table.first_column == 0) else {
        return Fit::OnRequest;
    };
    let is_headed = table.has_header() || table.doubt().is_some();
    let is_known =
        words::ends(&table.header).or(words::sides(&table.header)).is_some() || lists_members(table);
    if !is_headed
        || is_known
        || table.opens_with_counts()
        || table.width() > first.len()
        || first.len() != first.filled().count()
        || table.len() > table.sample().len()
    {
        return Fit::OnRequest;
    }
    let is_list = |column| {
        let cells = || table.rows().map(move |row| row.get(column));
        let members = || cells().take_while(|cell| !cell.is_empty());
        members().count() == table.column(column).filled && are_distinct(members())
    };
    let is_of_marks =
        (0..first.len()).any(|column| table.column(column).is_bits() && table.column(column).numbers == 0);
    if table.len() * first.len() > MAX_COLUMN_CELLS || is_of_marks || !(0..first.len()).all(is_list) {
        return Fit::OnRequest;
    }
    let has_gaps = table.sample().any(|row| row.filled().count() < row.len());
    let is_ragged = table.sample().any(|row| row.len() < first.len());
    Fit::first_of([
        (has_gaps, Fit::Likely),
        (is_ragged || first.len() > 2, Fit::Plausible),
        (true, Fit::Possible),
    ])
}

/// Looking down every column of a long and wide but sparse table would take time out of step with its size.
const MAX_COLUMN_CELLS: usize = 5_000_000;

fn read_rows(table: &Table, extra: Extra, will_transpose: bool, draft: &mut Draft) -> Result<(), ReadError> {
    read_members(table, extra, draft)?;
    // Transposed, each line is a vertex of its own, even if another line is the same.
    draft.is_graph = extra == Extra::Nothing && !will_transpose && draft.has_only_pairs();
    draft.meaning = match extra {
        Extra::Nothing => Meaning::lists("line").with_tests(Some(Side::Edges)),
        Extra::NameFirst => Meaning::lists("line, named by its first cell,")
            .with_tests(firsts(table).all(words::is_test_label).then_some(Side::Edges)),
        Extra::SizeFirst => Meaning::lists("line, after its size,"),
        Extra::WeightFirst => Meaning::lists("line, after its weight,"),
        Extra::WeightLast => Meaning::lists("line, before its weight,"),
        Extra::EndMark => Meaning::lists("line, before the mark that ends it,"),
    };
    if lists_members(table) {
        objections::to_repeats(draft);
        return Ok(());
    }
    objections::to_table(table.opens_with_counts(), draft);
    objections::to_list(draft);
    let kinds = || {
        (table.first_column..table.width().min(columns::MAX_SEARCHED))
            .filter(|&column| table.is_full(column))
            .map(|column| table.column(column))
    };
    if extra == Extra::Nothing
        && table.len() > 1
        && table.width() > 2
        && kinds().any(|column| column.is_numbers())
        && kinds().any(|column| column.values == 0)
    {
        draft.object("One column holds only numbers and another only words, so they are hardly all members.");
    }
    let is_constant = |&column: &usize| table.is_full(column) && table.distinct(column).len() == 1;
    let is_tag = |&column: &usize| {
        (column > 0 && table.is_rectangular())
            || table.column(column).is_numbers() != table.column(column + 1).is_numbers()
    };
    let searched = usize::from(!matches!(extra, Extra::Nothing | Extra::WeightLast | Extra::EndMark))
        ..table.width().min(columns::MAX_SEARCHED);
    if table.len() >= FEW_ROWS
        && table.width() > 2
        && let Some(column) = searched.filter(is_constant).find(is_tag)
    {
        let cell = table.sample().next().map_or("", |row| row.get(column));
        draft.object(format!("{} stands in the same place on every line, as a tag would.", quoted(cell)));
    }
    Ok(())
}

fn read_members(table: &Table, extra: Extra, draft: &mut Draft) -> Result<(), ReadError> {
    let options = Options::named_in(table);
    table.read(lists_members(table), draft, |row, draft| {
        let mut edge = DraftEdge::default();
        options.apply(table, row, &mut edge)?;
        let mut columns = table.first_column..row.len();
        match extra {
            Extra::Nothing => {}
            Extra::EndMark => columns.end -= 1,
            Extra::NameFirst => edge.name = columns.next().map(|column| row.get(column).to_owned()),
            Extra::SizeFirst if row.get(0).parse() == Ok(row.len() - 1) => columns.start = 1,
            Extra::SizeFirst => {
                return Err(format!(
                    "this line has {} members after the size {}. Correct it",
                    row.len() - 1,
                    quoted(row.get(0))
                ));
            }
            Extra::WeightFirst => {
                edge.weight = columns.next().map(|column| table.weight(row.get(column))).transpose()?
            }
            Extra::WeightLast => {
                edge.weight = columns.next_back().map(|column| table.weight(row.get(column))).transpose()?
            }
        }
        let members = columns.filter(|&column| !options.has(column)).map(|column| row.get(column));
        edge.members = names(table, members, draft)?;
        draft.add(edge)
    })
}

/// R and pandas fill a ragged table up with NA.
fn names<'a>(
    table: &Table,
    cells: impl Iterator<Item = &'a str>,
    draft: &mut Draft,
) -> Result<Vec<usize>, String> {
    let mut members = Vec::new();
    for cell in cells.filter(|cell| !cell.is_empty()) {
        if table.has_header() && ["NA", "NaN", "nan", "None", "N/A"].contains(&cell) {
            draft.tally(MISSING, 1);
        } else {
            members.push(draft.vertex(cell)?);
        }
    }
    Ok(members)
}

fn read_columns(table: &Table, draft: &mut Draft) -> Result<(), ReadError> {
    draft.meaning = Meaning::lists("column, named by its top cell,");
    let named = |name: &str| DraftEdge { name: Some(name.to_owned()), ..DraftEdge::default() };
    let mut edges: Vec<DraftEdge> = table.first_row().into_iter().flat_map(Row::cells).map(named).collect();
    let first_line = table.first_line();
    let mut is_top = !table.has_header();
    table.read(true, draft, |row, draft| {
        if std::mem::take(&mut is_top) {
            return Ok(());
        }
        if row.len() > edges.len() {
            return Err("this row has more cells than the first. Name every column".to_owned());
        }
        for (edge, cell) in edges.iter_mut().zip(row.cells()) {
            edge.members.extend(names(table, [cell].into_iter(), draft)?);
        }
        draft.reserve(row.filled().count())
    })?;
    edges.into_iter().try_for_each(|edge| draft.add_reserved(edge)).at(first_line)?;
    objections::to_names(draft);
    Ok(())
}
