//! Sentences with mathematics. `*…*` is bold, `$…$` is a formula, and a backslash makes the next
//! character plain. Formulas know `_`, `^`, `{}`, `\frac{}{}` and `\text{}`; symbols are typed as they are.

use crate::model::number::count;
use crate::prose::{Prose, Tag};
pub use crate::prose::{amount, shortened};
use std::iter::Peekable;
use std::str::Chars;

#[derive(Debug, PartialEq)]
pub enum Span {
    Text(String),
    Bold(String),
    Formula(Math),
}

/// An element of MathML: its tag, and its text or its children.
#[derive(Debug, PartialEq)]
pub enum Math {
    Leaf(&'static str, String),
    Branch(&'static str, Vec<Math>),
}

/// Users' text, shortened and made safe to put into a sentence.
pub fn escape(text: &str) -> String {
    let mut safe = String::new();
    for character in shortened(text).chars() {
        safe.extend("\\*${}".contains(character).then_some('\\'));
        safe.push(character);
    }
    safe
}

pub fn name(text: &str) -> String {
    format!("*{}*", escape(text))
}

/// "a", "a and b", "a, b and c", "a, b and 5 more".
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(4).collect();
    let rest = items.count();
    if rest > 0 {
        shown[3] = format!("{} more", count(rest + 1));
    }
    let last = shown.pop().unwrap_or_default();
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

pub fn parse(text: &str) -> Vec<Span> {
    let (mut characters, mut spans) = (text.chars().peekable(), Vec::new());
    while characters.peek().is_some() {
        spans.push(match characters.next_if(|&c| c == '*' || c == '$') {
            Some('*') => Span::Bold(closed(&mut characters, "*")),
            Some(_) => Span::Formula(row(&mut characters, '$')),
            None => Span::Text(until(&mut characters, "*$")),
        });
    }
    spans
}

/// The sentence as [`Prose`], for text that is not in Markdown yet.
pub fn marked_up(text: &str) -> Prose {
    fn converted(math: &Math) -> Prose {
        let (name, content) = match math {
            Math::Leaf(name, text) => (name, text.as_str().into()),
            Math::Branch(name, parts) => {
                (name, Prose::join(&Vec::from_iter(parts.iter().map(converted)), ""))
            }
        };
        content.within(Tag::ALL.iter().copied().find(|tag| tag.name() == *name).unwrap_or(Tag::Row))
    }
    let spans = parse(text);
    let stands_alone = spans.len() == 1 && text.contains(['=', '≥']);
    let part = |span| match span {
        Span::Text(text) => Prose::from(text),
        Span::Bold(text) => Prose::from(text).within(Tag::Bold),
        Span::Formula(math) if stands_alone => converted(&math).within(Tag::DisplayedFormula),
        Span::Formula(math) => converted(&math).within(Tag::Formula),
    };
    Prose::join(&Vec::from_iter(spans.into_iter().map(part)), "")
}

/// The sentence without markup, for labels.
#[cfg(test)]
pub fn plain(text: &str) -> String {
    marked_up(text).plain()
}

fn until(characters: &mut Peekable<Chars>, stops: &str) -> String {
    let mut text = String::new();
    while let Some(character) = characters.next_if(|&c| !stops.contains(c)) {
        text.extend(if character == '\\' { characters.next() } else { Some(character) });
    }
    text
}

fn closed(characters: &mut Peekable<Chars>, closing: &str) -> String {
    let text = until(characters, closing);
    characters.next();
    text
}

fn row(characters: &mut Peekable<Chars>, closing: char) -> Math {
    let mut parts = Vec::new();
    while let Some(&next) = characters.peek() {
        if next == closing || next == ' ' {
            characters.next();
            if next == closing {
                break;
            }
            continue;
        }
        let base = atom(characters);
        let [below, above] = ['_', '^'].map(|sign| characters.next_if_eq(&sign).map(|_| atom(characters)));
        parts.push(match (below, above) {
            (None, None) => base,
            (Some(below), None) => Math::Branch("msub", vec![base, below]),
            (None, Some(above)) => Math::Branch("msup", vec![base, above]),
            (Some(below), Some(above)) => Math::Branch("msubsup", vec![base, below, above]),
        });
    }
    Math::Branch("mrow", parts)
}

fn atom(characters: &mut Peekable<Chars>) -> Math {
    match characters.next().unwrap_or(' ') {
        '{' => row(characters, '}'),
        '\\' if closed(characters, "{") == "frac" => {
            Math::Branch("mfrac", vec![row(characters, '}'), atom(characters)])
        }
        '\\' => Math::Leaf("mtext", closed(characters, "}").replace(' ', "\u{a0}")),
        first @ '0'..='9' => {
            let mut digits = first.to_string();
            loop {
                let mut ahead = characters.clone();
                let mark = ahead.next_if(|&c| c == '.');
                let Some(digit) = ahead.next_if(char::is_ascii_digit) else { break Math::Leaf("mn", digits) };
                digits.extend(mark.into_iter().chain([digit]));
                *characters = ahead;
            }
        }
        letter if letter.is_alphabetic() || letter == '∞' => Math::Leaf("mi", letter.to_string()),
        // As operators, these would get too much space round them.
        tight @ ('′' | '/' | '|') => Math::Leaf("mtext", tight.to_string()),
        sign => Math::Leaf("mo", sign.to_string()),
    }
}
