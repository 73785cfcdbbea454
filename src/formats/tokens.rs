//! Splits a line of the text format, or of a plain list, into words.

use super::quoted;
use std::borrow::Cow;

#[derive(Clone)]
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

/// Which quotes keep a name whole.
#[derive(Clone, Copy, PartialEq)]
pub enum Quotes {
    /// As in version 1 of the text format.
    Double,
    Any,
}

/// Appends the words of `line`, up to a comment.
pub fn split<'a>(line: &'a str, quotes: Quotes, tokens: &mut Vec<Token<'a>>) -> Result<(), String> {
    let mut rest = line.trim_start_matches(is_separator);
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        if quotes == Quotes::Any
            && let Some((text, after)) = single_quoted(rest)
        {
            tokens.push(Token { text, is_quoted: true });
            rest = after.trim_start_matches(is_separator);
            continue;
        }
        let (text, after) = match first {
            '"' | '“' => double_quoted(rest, escape)?,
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

/// Given what follows a backslash: the character meant, and the length of its code.
type Escape = fn(&str) -> Option<(char, usize)>;

/// The name that opens `text` with a double quote, and what follows it.
pub fn double_quoted(text: &str, escape: Escape) -> Result<(Cow<'_, str>, &str), String> {
    let name = match text.strip_prefix('“') {
        Some(inside) => unquote(inside, '”', escape),
        None => unquote(&text[1..], '"', escape),
    };
    let line = || text.lines().next().unwrap_or_default();
    name.ok_or_else(|| format!("the quote in {} is never closed. Add the closing quote", quoted(line())))
}

/// The name in single quotes that opens `text`, if one does. An apostrophe, as in 't Hooft, is no quote.
pub fn single_quoted(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let (name, after) = match text.strip_prefix('‘') {
        Some(inside) => unquote(inside, '’', program_escape)?,
        None => unquote(text.strip_prefix('\'')?, '\'', program_escape)?,
    };
    let ends_word = after.chars().next().is_none_or(|next| is_separator(next) || ")]}:=".contains(next));
    ends_word.then_some((name, after))
}

/// The text up to `closing` on this line, and what follows. A backslash that escapes nothing stands for itself.
fn unquote(text: &str, closing: char, escape: Escape) -> Option<(Cow<'_, str>, &str)> {
    let stop = text.find([closing, '\\', '\n'])?;
    if let Some(after) = text[stop..].strip_prefix(closing) {
        return Some((Cow::Borrowed(&text[..stop]), after));
    }
    let mut word = String::new();
    let mut rest = text;
    loop {
        let character = rest.chars().next().filter(|&character| character != '\n')?;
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

/// The escapes of JSON and Python.
pub fn program_escape(code: &str) -> Option<(char, usize)> {
    let hex = |digits: std::ops::Range<usize>| u32::from_str_radix(code.get(digits)?, 16).ok();
    match code.chars().next()? {
        same @ ('\'' | '/') => Some((same, 1)),
        'n' => Some(('\n', 1)),
        't' => Some(('\t', 1)),
        'r' => Some(('\r', 1)),
        'x' => Some((char::from_u32(hex(1..3)?)?, 3)),
        'u' if code.get(5..7) == Some("\\u") && escape(code).is_none() => {
            let surrogates = [hex(1..5)? as u16, hex(7..11)? as u16];
            Some((char::decode_utf16(surrogates).next()?.ok()?, 11))
        }
        _ => escape(code),
    }
}

/// The escapes of the text format.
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

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_one_of(word: &str, words: &[&str]) -> bool {
    words.iter().any(|known| word.eq_ignore_ascii_case(known))
}

/// Whether `word` closes every bracket that it opens, and no other.
pub fn is_balanced(word: &str) -> bool {
    let mut depth = 0;
    for byte in word.bytes() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth == 0 => return false,
            b')' | b']' | b'}' => depth -= 1,
            _ => {}
        }
    }
    depth == 0
}

pub fn is_arrow(word: &str) -> bool {
    ["--", "->", "<-", "<->", "-->", "---", "<-->", "→", "←", "↔", "—", "–", "-"].contains(&word)
}

/// The arrows that are told from a name even without blanks around them, the longer before its parts.
pub const TIGHT_ARROWS: [&str; 7] = ["<->", "-->", "---", "--", "->", "→", "↔"];

pub fn weight(text: &str) -> Result<f64, String> {
    number(text).ok_or_else(|| format!("the weight {} is not a number. Write it like 2 or 0.5", quoted(text)))
}
