//! Names, lists and amounts, as they stand in a sentence.

use super::{Prose, Tag, say};
use crate::model::number::{fraction, short};

/// Users' text, with the middle left out if it is long.
pub fn shortened(text: &str) -> String {
    const HEAD: usize = 16;
    const TAIL: usize = 8;
    match text.char_indices().nth(HEAD).zip(text.char_indices().nth_back(TAIL - 1)) {
        Some(((head, _), (tail, _))) if head < tail => format!("{}…{}", &text[..head], &text[tail..]),
        _ => text.to_owned(),
    }
}

/// The name of a vertex or an edge: shortened, and bold.
pub fn name(text: &str) -> Prose {
    Prose::from(shortened(text)).within(Tag::Bold)
}

/// "a", "a and b", "a, b and c", "a, b, c and 5 more".
pub fn list(items: impl IntoIterator<Item = Prose>) -> Prose {
    const MOST_SHOWN: usize = 4;
    let mut items = items.into_iter();
    let shown = items.by_ref().take(MOST_SHOWN).collect();
    listed(shown, items.count())
}

fn listed(mut shown: Vec<Prose>, left_out: usize) -> Prose {
    let mut last = shown.pop().unwrap_or_default();
    if left_out > 0 {
        last = say!(words::more, count = left_out + 1);
    }
    if shown.is_empty() { last } else { say!(words::and, others = Prose::join(&shown, ", "), last) }
}

/// A fraction if it is a clean one, otherwise a decimal.
pub fn amount(value: f64) -> String {
    const LEAST_FRACTION: f64 = 1e-3;
    fraction(value).filter(|_| value >= LEAST_FRACTION || value == 0.0).unwrap_or_else(|| short(value))
}
