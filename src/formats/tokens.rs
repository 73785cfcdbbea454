//! Splits a line of the text format, or of a plain list, into words.

use super::quoted;
use std::borrow::Cow;

pub struct Token<'a> {
    pub text: Cow<'a, str>,
    /// Quoted words are always names, whatever they hold.
    pub is_quoted: bool,
}

impl Token<'_> {
    pub fn bare(&self) -> Option<&str> {
        (!self.is_quoted).then_some(&self.text)
    }
}

pub fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ',' || character == ';'
}

/// Appends the words of `line`, up to a comment.
pub fn split<'a>(line: &'a str, tokens: &mut Vec<Token<'a>>) -> Result<(), String> {
    let mut rest = line.trim_start_matches(is_separator);
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        let (text, after) = match first {
            '"' | '“' => unquote(&rest[first.len_utf8()..], if first == '"' { '"' } else { '”' })
                .ok_or_else(|| {
                    format!("the quote in {} is never closed. Add the closing quote", quoted(rest))
                })?,
            _ => {
                let mut end = rest.find(is_separator).unwrap_or(rest.len());
                // A decimal comma belongs to its weight.
                let is_weight = rest.get(..2).is_some_and(|key| key.eq_ignore_ascii_case("w="));
                if is_weight
                    && rest[end..]
                        .strip_prefix(',')
                        .is_some_and(|r| r.starts_with(|c: char| c.is_ascii_digit()))
                {
                    end += 1 + rest[end + 1..].find(is_separator).unwrap_or(rest.len() - end - 1);
                }
                (Cow::Borrowed(&rest[..end]), &rest[end..])
            }
        };
        tokens.push(Token { text, is_quoted: matches!(first, '"' | '“') });
        rest = after.trim_start_matches(is_separator);
    }
    Ok(())
}

/// The text up to `closing`, and what follows. A backslash that escapes nothing stands for itself.
fn unquote(text: &str, closing: char) -> Option<(Cow<'_, str>, &str)> {
    let (mut word, mut rest) = (String::new(), text);
    loop {
        let character = rest.chars().next()?;
        rest = &rest[character.len_utf8()..];
        let escaped = if character == '\\' { escape(rest) } else { None };
        match escaped {
            Some((meant, length)) => {
                word.push(meant);
                rest = &rest[length..];
            }
            None if character == closing => return Some((Cow::Owned(word), rest)),
            None => word.push(character),
        }
    }
}

/// The character that follows a backslash stands for, and the length of its code.
fn escape(code: &str) -> Option<(char, usize)> {
    match code.chars().next()? {
        same @ ('"' | '\\') => Some((same, 1)),
        'u' => Some((char::from_u32(u32::from_str_radix(code.get(1..5)?, 16).ok()?)?, 5)),
        _ => None,
    }
}

/// A number, with a decimal point or comma.
pub fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    let starts_well = text.starts_with(|c: char| c.is_ascii_digit() || "+-.,−".contains(c));
    let value = text
        .parse()
        .ok()
        .or_else(|| starts_well.then(|| text.replacen(',', ".", 1).replacen('−', "-", 1).parse().ok())?);
    value.filter(|value: &f64| value.is_finite())
}

pub fn weight(text: &str) -> Result<f64, String> {
    number(text).ok_or_else(|| format!("the weight {} is not a number. Write it like 2 or 0.5", quoted(text)))
}
