//! Names for new vertices and edges.

use std::collections::HashSet;

pub const LETTERS: usize = 26;

/// a, b, …, z, a2, b2, …, starting from the letter `first`.
pub fn letter_name(index: usize, first: u8) -> String {
    let letter = char::from(first + (index % LETTERS) as u8);
    if index < LETTERS { letter.to_string() } else { format!("{letter}{}", index / LETTERS + 1) }
}

pub fn unused_name<'a>(names: impl Iterator<Item = &'a String>, first: u8) -> String {
    let taken: HashSet<&String> = names.collect();
    (0..=taken.len())
        .map(|index| letter_name(index, first))
        .find(|name| !taken.contains(name))
        .unwrap_or_default()
}
