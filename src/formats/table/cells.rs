//! What one cell holds: a number, a word or tick that stands for 1 or 0, or a list.

use crate::formats::tokens::{self, Quotes, is_one_of};
use std::borrow::Cow;

/// A word or sign in place of a number.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Yes,
    No,
    Missing,
    /// A test that fails on a fault, or kills a mutant, detects it.
    Detects,
    Misses,
}

const YES: [&str; 27] = [
    "x", "y", "yes", "true", "t", "+", "*", "✓", "✔", "✅", "☑", "☒", "√", "●", "•", "■", "[x]", "ja", "oui",
    "sí", "si", "sim", "wahr", "vrai", "present", "covered", "member",
];
const NO: [&str; 23] = [
    "n",
    "no",
    "false",
    "f",
    "-",
    "–",
    "—",
    ".",
    "·",
    "✗",
    "✘",
    "❌",
    "☐",
    "○",
    "□",
    "[ ]",
    "nein",
    "non",
    "falsch",
    "faux",
    "absent",
    "not covered",
    "uncovered",
];
const MISSING: [&str; 9] = ["na", "n/a", "#n/a", "<na>", "nan", "null", "none", "?", "\\n"];
const DETECTS: [&str; 12] = [
    "killed",
    "kill",
    "fail",
    "failed",
    "fails",
    "failure",
    "error",
    "detected",
    "timed_out",
    "timeout",
    "memory_error",
    "run_error",
];
const MISSES: [&str; 14] = [
    "survived",
    "live",
    "alive",
    "ok",
    "pass",
    "passed",
    "passes",
    "no_coverage",
    "not killed",
    "not detected",
    "undetected",
    "missed",
    "skipped",
    "non_viable",
];
/// No mark is longer than this many bytes.
const LONGEST_MARK: usize = 12;

pub fn mark(cell: &str) -> Option<Mark> {
    if cell.len() > LONGEST_MARK || cell.ends_with(|last: char| last.is_ascii_digit()) {
        return None;
    }
    // Ticks may come with a selector that asks for their coloured form.
    let cell = cell.trim_end_matches('\u{fe0f}');
    let kinds: [(&[&str], Mark); 5] = [
        (&YES, Mark::Yes),
        (&NO, Mark::No),
        (&MISSING, Mark::Missing),
        (&DETECTS, Mark::Detects),
        (&MISSES, Mark::Misses),
    ];
    kinds.into_iter().find(|(words, _)| is_one_of(cell, words)).map(|(_, mark)| mark)
}

pub fn is_missing(cell: &str) -> bool {
    mark(cell) == Some(Mark::Missing)
}

/// The number that a matrix's cell stands for. A blank or missing one is 0.
pub fn value(cell: &str) -> Option<f64> {
    match cell {
        "" | "0" => Some(0.0),
        "1" => Some(1.0),
        _ => match mark(cell) {
            Some(Mark::Yes | Mark::Detects) => Some(1.0),
            Some(Mark::No | Mark::Missing | Mark::Misses) => Some(0.0),
            None => tokens::number(cell),
        },
    }
}

pub fn is_bit(cell: &str) -> bool {
    matches!(value(cell), Some(0.0 | 1.0))
}

pub fn is_number(cell: &str) -> bool {
    tokens::is_digits(cell) || tokens::number(cell).is_some()
}

/// What may stand between the members in one cell, the surer first.
pub const LIST_SEPARATORS: [char; 6] = [';', '|', ',', '\n', '/', ' '];

/// What stands between the brackets of a cell such as `['a', 'b']`.
pub fn inside_brackets(cell: &str) -> Option<&str> {
    let brackets = [("[", "]"), ("{", "}"), ("(", ")"), ("c(", ")"), ("set(", ")"), ("frozenset({", "})")];
    brackets.into_iter().find_map(|(opening, closing)| cell.strip_prefix(opening)?.strip_suffix(closing))
}

pub fn members(cell: &str, separator: char, is_bracketed: bool) -> Vec<Cow<'_, str>> {
    let list = inside_brackets(cell).filter(|_| is_bracketed).unwrap_or(cell).trim();
    let mut words = Vec::new();
    if list.starts_with(['\'', '"']) && tokens::split(list, Quotes::Any, &mut words).is_ok() {
        return words.into_iter().map(|word| word.text).collect();
    }
    if is_missing(list) || list == "-" {
        return Vec::new();
    }
    list.split(separator).map(str::trim).filter(|member| !member.is_empty()).map(Cow::Borrowed).collect()
}
