//! Evidence against a reading, found in what it has read. It is for layouts that have no marker to vouch for them.

use super::draft::{Draft, REPEATED_MEMBERS};
use super::quoted;
use super::tokens::{self, TIGHT_ARROWS, is_digits, is_one_of};

/// Words that fill a table's cells and name nothing.
const FILLERS: [&str; 14] = [
    "yes", "no", "true", "false", "na", "n/a", "nan", "null", "none", "pass", "fail", "killed", "survived",
    "and",
];
/// One member in this many may be a repeat before the repeats count against a reading.
const MEMBERS_PER_REPEAT: usize = 8;
/// With fewer edges, it is no wonder if none of them meet.
const FEW_EDGES: usize = 3;

/// For a list whose cells were all taken as names.
pub fn to_list(draft: &mut Draft) {
    to_repeats(draft);
    to_loose_edges(draft);
}

pub fn to_names(draft: &mut Draft) {
    let edge_names = draft.edges().iter().filter_map(|edge| edge.name.as_ref());
    let stray = draft.names().iter().chain(edge_names).find(|name| is_stray(name));
    let stray = stray.map(|name| format!("{} does not look like a name.", quoted(name)));
    let measure =
        draft.names().iter().find(|name| is_date(name) || is_measure(name) || is_one_of(name, &FILLERS));
    let measure =
        measure.map(|name| format!("{} was taken for a vertex, but looks like a value.", quoted(name)));
    if let Some(objection) = stray.or(measure) {
        draft.object(objection);
    }
}

pub fn to_repeats(draft: &mut Draft) {
    let repeats = draft.tallied(REPEATED_MEMBERS);
    let members: usize = draft.edges().iter().map(|edge| edge.members.len()).sum();
    if repeats > 1 && repeats * MEMBERS_PER_REPEAT > members + repeats {
        draft.object("Many members are repeated within their edge, as in a table of values.");
    }
}

fn to_loose_edges(draft: &mut Draft) {
    let edges = draft.edges();
    let members: usize = edges.iter().map(|edge| edge.members.len()).sum();
    if !edges.is_empty() && edges.iter().all(|edge| edge.members.len() <= 1) {
        draft.object("No edge has more than one member.");
    } else if edges.len() == 1 && members > FEW_EDGES {
        draft.doubt("The whole file was read as one edge.");
    } else if edges.len() >= FEW_EDGES && members == draft.n() {
        draft.doubt("No two edges share a vertex.");
    }
}

/// Whether `name` holds a piece of some notation.
fn is_stray(name: &str) -> bool {
    const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return false;
    }
    let joins_numbers = name.contains(' ') && name.split(' ').all(is_digits);
    let is_index_and_value = name
        .split_once(':')
        .is_some_and(|(index, value)| is_digits(index) && tokens::number(value).is_some());
    !tokens::is_balanced(name)
        || name.starts_with(QUOTES)
        || name.starts_with(['(', '[', '{', '<', '⟨', '*'])
        || name.ends_with([':', '"', '”', '>', ',', '!', '?'])
        || name.contains(['=', '|', ';', '\t', '{'])
        || [": ", "# ", " - "].iter().chain(&TIGHT_ARROWS).any(|sign| name.contains(sign))
        || name.chars().all(|character| character.is_ascii_punctuation() || "…–—•✓✔✗✘".contains(character))
        || joins_numbers
        || is_index_and_value
}

/// A number that is no id: it has a fraction or a sign.
fn is_measure(name: &str) -> bool {
    !is_digits(name)
        && name.contains(['.', ',', '-', '+'])
        && tokens::number(name.trim_end_matches('%')).is_some()
}

/// Such as 2024-03-01, 1/3/24 or 12:30, with or without more after it.
pub fn is_date(cell: &str) -> bool {
    const MAX_YEAR_DIGITS: usize = 4;
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let parts =
        |separator: char| start.split(separator).map(|part| if is_digits(part) { part.len() } else { 0 });
    let is_day = |separator| {
        parts(separator).count() == 3
            && parts(separator).all(|digits| (1..=MAX_YEAR_DIGITS).contains(&digits))
            && parts(separator).any(|digits| digits > 1)
    };
    let is_time = || start.contains(':') && parts(':').all(|digits| digits == 2);
    start.starts_with(|first: char| first.is_ascii_digit())
        && (['-', '/', '.'].into_iter().any(is_day) || is_time())
}

/// For rows of names that no header vouches for.
pub fn to_table(opens_with_counts: bool, draft: &mut Draft) {
    if opens_with_counts {
        draft.demote();
    }
    to_names(draft);
}
