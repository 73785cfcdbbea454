//! The project's own format, and sets. One parser reads both, so that they can be mixed in the text box.

use super::neighbours;
use crate::formats::ReadError;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Side;
use crate::formats::proposal::{Fit, Proposal, Reader};
use crate::formats::source::Source;
use crate::formats::table::{Table, words};
use crate::formats::typed::{self, Style, Typed};
use crate::formats::writers::text::STAMP;

pub const TEXT: Reader = Reader { has_marker, propose: |source| propose(source, source.census().sets == 0) };
pub const SETS: Reader = Reader::unmarked(|source| propose(source, source.census().sets > 0));

/// How many lines above the first marked one may be titles.
const MAX_TITLES: usize = 3;

fn has_marker(source: &Source) -> bool {
    source.text.trim_start().starts_with(STAMP) || source.text.starts_with("vertices: ")
}

fn fit(source: &Source) -> Fit {
    // This spares a saved file being cut up as a table, which takes a third of the time.
    if has_marker(source) {
        return Fit::Strong;
    }
    let census = source.census();
    let marked = census.named + census.sets;
    // A colon or a bracket in a cell, or in a title, makes no text of a table.
    let is_in_table = || {
        source.table().is_ok_and(|table| {
            let is_table = table.has_borders() && table.is_rectangular() && table.width() > 1;
            (is_table || table.has_header() && table.width() > 1)
                && !census.is_marked(table.first_line())
                && census.sets < census.statements
        })
    };
    let may_be_title = marked == 1 && census.unmarked_at_top == 0 && census.statements > 2;
    Fit::first_of([
        (census.first_marked.is_none(), Fit::OnRequest),
        (
            is_in_table()
                && (!census.has_keywords
                    || source.table().is_ok_and(|table| table.has_header() && table.doubt().is_none())),
            Fit::Possible,
        ),
        (
            census.has_colon_in_cell
                && marked < census.statements
                && !census.has_keywords
                && census.sets == 0,
            Fit::Plausible,
        ),
        (census.has_keywords || 2 * marked >= census.statements, Fit::Strong),
        (may_be_title || census.named == 0, Fit::Plausible),
        (true, Fit::Likely),
    ])
}

/// A table that is sure of itself outranks a failure. So does any, if only signs in some cells spoke for sets.
fn most_for_failure(source: &Source) -> Fit {
    let census = source.census();
    let marked = census.named + census.bracketed;
    let is_table = |table: &Table| {
        table.has_borders()
            && (2 * marked < census.statements || (marked < census.statements && table.is_rectangular()))
    };
    if census.sets > 0 && !census.has_keywords && source.table().is_ok_and(is_table) {
        Fit::Possible
    } else {
        Fit::Likely
    }
}

/// Whether each line is a test and what it covers, which is the instance the other way round.
fn lists_tests(draft: &Draft) -> bool {
    let is_test = |edge: &DraftEdge| edge.name.as_deref().is_some_and(words::is_test_label);
    draft.edges().len() > 1 && draft.edges().iter().all(is_test)
}

fn read(text: &str, will_transpose: bool, draft: &mut Draft) -> Result<(), ReadError> {
    *draft = typed::read(text, will_transpose)?.draft;
    draft.meaning = draft.meaning.clone().with_tests(lists_tests(draft).then_some(Side::Edges));
    Ok(())
}

/// Unless the file `is_meant` for this one of the two formats, it is read only on request.
fn propose<'a>(source: &'a Source, is_meant: bool) -> Vec<Proposal<'a>> {
    let transpose = source.hints.transpose;
    let fit = if is_meant { fit(source) } else { Fit::OnRequest };
    if fit == Fit::OnRequest && source.hints.variant.is_none() {
        return Proposal::only(move |draft| read(source.text, transpose, draft));
    }
    let Typed { mut draft, findings, style } = match typed::read(source.text, transpose) {
        Ok(typed) => typed,
        Err(error) => return vec![Proposal::made(fit.min(most_for_failure(source)), Err(error))],
    };
    let in_style = |fit: Fit, variant: &str, style: Style| {
        let read = move |draft: &mut _| {
            typed::read_in(source.text, style, transpose).map(|typed| *draft = typed.draft)
        };
        Proposal::new(fit, read).variant(variant).contesting_if(true)
    };
    let census = source.census();
    let is_saved = draft.is_verbatim || (census.has_keywords && census.sets == 0);
    let rival = if is_saved { Fit::OnRequest } else { fit.min(Fit::Likely) };
    let mut others = Vec::new();
    if findings.triples > 0 && findings.triples == draft.edges().len() {
        let (fit, variant) =
            if style.third_is_weight { (Fit::Possible, "triples") } else { (rival, "weights") };
        others.push(in_style(
            fit,
            variant,
            Style { third_is_weight: !style.third_is_weight, ..style.clone() },
        ));
    }
    if findings.has_arrow_to_list {
        let variant = if style.arrows_name { "links" } else { "names" };
        others.push(in_style(rival, variant, Style { arrows_name: !style.arrows_name, ..style.clone() }));
    }
    if findings.has_phrases {
        others.push(in_style(fit, "commas", Style { keeps_phrases: true, ..style.clone() }).preferred());
    }
    if lists_tests(&draft) && !is_saved {
        draft.meaning = draft.meaning.clone().with_tests(Some(Side::Edges));
        let as_tests = move |draft: &mut Draft| read(source.text, !transpose, draft);
        let fit = if transpose { Fit::Possible } else { rival };
        others.push(Proposal::new(fit, as_tests).transposed().contesting_if(true));
    }
    let is_marked_below = census.named + census.sets + census.unmarked_at_top == census.statements;
    if let Some(first_line) = census.first_marked
        && (1..=MAX_TITLES).contains(&census.unmarked_at_top)
        && is_marked_below
    {
        let fit = if census.sets > 0 { fit } else { rival };
        others.push(in_style(fit, "title", Style { first_line, ..style.clone() }).preferred());
    }
    if census.sets > 0 && census.named + census.sets < census.statements && !census.has_keywords {
        draft.object("Only some of the lines are written as sets.");
    }
    let as_neighbours = move |draft: &mut _| {
        let mut lists = typed::read_in(source.text, style, transpose)?.draft;
        lists.link_names_to_members().map_err(ReadError::new)?;
        *draft = lists;
        Ok(())
    };
    others.push(
        Proposal::new(neighbours::fit(&draft).min(rival), as_neighbours)
            .variant("neighbours")
            .contesting_if(true),
    );
    others.insert(0, Proposal::made(fit, Ok(draft)));
    others
}
