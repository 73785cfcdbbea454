//! Helpers for the formats that number their vertices and promise counts in a header.

use super::{ReadError, quoted};

/// The lines that are neither blank nor start with one of `comments`, with their numbers.
pub fn data_lines<'a>(text: &'a str, comments: &'a str) -> impl Iterator<Item = (usize, &'a str)> + Clone {
    let lines = (1..).zip(text.lines().map(str::trim));
    lines.filter(|(_, line)| line.starts_with(|first| !comments.contains(first)))
}

pub fn whole(word: &str) -> Result<u64, String> {
    word.parse()
        .map_err(|_| format!("{} is not a whole number. Correct it, or choose another format", quoted(word)))
}

/// The index of the vertex that `word` numbers, from 1 to `n`.
pub fn id(word: &str, n: u64) -> Result<usize, String> {
    match whole(word)? {
        id if (1..=n).contains(&id) => Ok(id as usize - 1),
        id => Err(format!(
            "there is no vertex {id}: the header numbers them from 1 to {n}. Correct the id or the header"
        )),
    }
}

pub fn ids<'a>(words: impl Iterator<Item = &'a str>, n: u64) -> Result<Vec<usize>, String> {
    words.map(|word| id(word, n)).collect()
}

/// The first of `lines` as two to `most` whole numbers, padded with zeros. `layout` describes them.
pub fn header<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    most: usize,
    layout: &str,
) -> Result<(usize, [u64; 4]), ReadError> {
    let (line, text) = lines.next().unwrap_or((1, ""));
    let numbers: Option<Vec<u64>> = text.split_whitespace().take(5).map(|word| word.parse().ok()).collect();
    match numbers.filter(|numbers| (2..=most).contains(&numbers.len())) {
        Some(numbers) => Ok((line, std::array::from_fn(|i| numbers.get(i).copied().unwrap_or(0)))),
        None => Err(ReadError::at(
            line,
            format!(
                "the header should be “{layout}”, but is {}. Correct it, or choose another format",
                quoted(text)
            ),
        )),
    }
}

/// Refuses a file whose header, on `line`, does not agree with its body.
pub fn check_count(line: usize, promised: u64, found: usize, what: &str) -> Result<(), ReadError> {
    if promised == found as u64 {
        return Ok(());
    }
    let remedy =
        if (found as u64) < promised { "Check that the file is complete" } else { "Correct the header" };
    Err(ReadError::at(
        line,
        format!("the header promises {promised} {what}, but the file has {found}. {remedy}"),
    ))
}
