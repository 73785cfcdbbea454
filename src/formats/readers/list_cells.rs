//! A table with a list of members in one cell of each row.

use super::columns::{MAX_SEARCHED, Options};
use super::grouped::Grouped;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::{Meaning, Side};
use crate::formats::proposal::{Fit, Proposal};
use crate::formats::table::cells::{self, LIST_SEPARATORS};
use crate::formats::table::{Table, are_distinct, words};
use crate::formats::tallies::FURTHER_COLUMNS;
use crate::formats::{ReadError, objections};
use std::collections::HashMap;

#[derive(Clone, Copy)]
struct Layout {
    lists: usize,
    separator: char,
    is_bracketed: bool,
    label: Option<usize>,
}

pub fn proposal(table: &Table) -> Option<Proposal<'_>> {
    let (fit, layout) = best_fit(table)?;
    let proposal = Proposal::of_table(fit, move |draft| read(table, layout, draft));
    Some(proposal.variant("cells").preferred().contesting_if(fit >= Fit::Likely))
}

pub fn is_evident(table: &Table) -> bool {
    best_fit(table).is_some_and(|(fit, _)| fit == Fit::Strong)
}

fn best_fit(table: &Table) -> Option<(Fit, Layout)> {
    let columns = table.first_column..table.width().min(MAX_SEARCHED);
    columns.filter_map(|column| fit(table, column)).max_by_key(|&(fit, _)| fit)
}

fn fit(table: &Table, lists: usize) -> Option<(Fit, Layout)> {
    let cells = || table.sample().map(|row| row.get(lists)).filter(|cell| !cell.is_empty());
    let profile = table.column(lists);
    let is_decimal = profile.is_numbers() && !words::names_vertices(table.heading(lists));
    if is_decimal || profile.is_dates() || profile.is_bits() {
        return None;
    }
    let is_bracketed = profile.filled > 0 && cells().all(|cell| cells::inside_brackets(cell).is_some());
    let separator =
        LIST_SEPARATORS.into_iter().find(|&separator| cells().any(|cell| cell.contains(separator)));
    let separator = separator.or(is_bracketed.then_some(','))?;
    // In how many different cells each member occurs, and how long the lists are.
    let mut occurrences = HashMap::new();
    let mut lengths = Vec::new();
    for cell in table.distinct(lists) {
        let members = cells::members(cell, separator, is_bracketed);
        lengths.push(members.len());
        for member in members {
            *occurrences.entry(member).or_insert(0) += 1;
        }
    }
    let recurring = occurrences.values().filter(|&&cells| cells > 1).count();
    let varies = lengths.iter().any(|&length| length != lengths[0]);
    let heading = table.heading(lists);
    let is_known = words::names_vertices(heading) || words::names_edges(heading);
    let is_plural =
        is_known && (words::plain(heading).ends_with('s') || words::plain(heading).ends_with("by"));
    let is_label =
        |&column: &usize| column != lists && table.is_full(column) && !Options::named_in(table).has(column);
    let labels = || (table.first_column..table.width().min(MAX_SEARCHED)).filter(is_label);
    let is_unique = |&column: &usize| are_distinct(table.sample().map(|row| row.get(column)));
    let label = labels()
        .find(|&column| words::names_edges(table.heading(column)))
        .or_else(|| labels().find(is_unique));
    // A name may hold a blank, a slash or one comma; the other signs hardly ever.
    let is_punctuated = is_bracketed || ";|\n".contains(separator) || (separator == ',' && varies);
    let is_one_of_a_kind = label
        .is_some_and(|label| is_unique(&label) && table.distinct(label).is_disjoint(&table.distinct(lists)))
        || table.width() == 1;
    let has_short_members = occurrences
        .keys()
        .all(|member| member.ends_with(|last: char| last.is_ascii_digit()) || member.chars().count() == 1);
    let fit = Fit::first_of([
        (words::ends(&table.header).is_some() && !is_punctuated, Fit::OnRequest),
        (words::ends(&table.header).is_some(), Fit::Possible),
        (is_plural && (is_punctuated || separator == ',' || has_short_members), Fit::Strong),
        (
            (is_plural || is_known && (is_punctuated && recurring == 0 || varies && recurring > 1))
                && is_one_of_a_kind,
            Fit::Likely,
        ),
        (!is_one_of_a_kind, Fit::OnRequest),
        (is_bracketed || (recurring > 0 && (is_punctuated || has_short_members)), Fit::Strong),
        (
            is_punctuated || (recurring > 1 && (varies || separator == ',')) || has_short_members,
            Fit::Plausible,
        ),
        (is_known, Fit::Possible),
    ]);
    let has_value_columns = (0..table.width()).filter(|&column| table.column(column).is_bits()).count() > 1;
    let is_list_of_rows = table.has_header() || (table.is_rectangular() && table.width() <= 3);
    (fit > Fit::OnRequest && is_list_of_rows && (is_plural || !has_value_columns))
        .then_some((fit, Layout { lists, separator, is_bracketed, label }))
}

fn read(
    table: &Table,
    Layout { lists, separator, is_bracketed, label }: Layout,
    draft: &mut Draft,
) -> Result<(), ReadError> {
    let options = Options::named_in(table);
    let label_heading = label.map_or("", |label| table.heading(label));
    let lists_tests =
        words::says(table.heading(lists), words::TESTS) || words::says(label_heading, words::FAULTS);
    let labels_tests = words::says(label_heading, words::TESTS);
    let rows_are_vertices = label.is_some()
        && !words::names_vertices(table.heading(lists))
        && (labels_tests || words::names_vertices(label_heading) && words::names_edges(table.heading(lists)));
    let listed = format!("the names in {}", table.called(lists));
    let meaning =
        if rows_are_vertices { Meaning::sides("rows", &listed) } else { Meaning::sides(&listed, "rows") };
    draft.meaning = meaning.with_tests((labels_tests || lists_tests).then_some(Side::Vertices));
    let is_used = |column: usize| {
        column == lists || Some(column) == label || (options.has(column) && !rows_are_vertices)
    };
    draft.tally(
        FURTHER_COLUMNS,
        (table.first_column..table.width()).filter(|&column| !is_used(column)).count(),
    );
    let mut covered = Grouped::new(draft);
    table.read(true, draft, |row, draft| {
        let members = cells::members(row.get(lists), separator, is_bracketed);
        let name = label.map(|label| row.get(label));
        if rows_are_vertices {
            let v = draft.vertex(name.unwrap_or_default())?;
            for edge in &members {
                covered.named(edge).members.push(v);
            }
            return draft.reserve(members.len());
        }
        let members = draft.vertices(members.iter().map(|member| &**member))?;
        let mut edge = DraftEdge { name: name.map(str::to_owned), members, ..DraftEdge::default() };
        options.apply(table, row, &mut edge)?;
        draft.add(edge)
    })?;
    covered.add_to(draft)?;
    if table.has_header() && table.width() > table.header.len() {
        draft.object("Some rows have more cells than the header.");
    } else if !table.has_header() {
        objections::to_names(draft);
        if label.is_some_and(|label| label > lists && table.column(label).is_numbers()) {
            draft.doubt(
                "The number after each list was read as its name. A heading “weight” would make it that.",
            );
        }
    }
    Ok(())
}
