//! Splits a statement in set notation into pieces. It runs to the end of the line on which its brackets close.

use crate::formats::tokens::{self, TIGHT_ARROWS, Token, is_one_of};
use crate::formats::{ReadError, quoted};

/// Calls whose brackets hold a set or a list.
const COLLECTIONS: [&str; 16] = [
    "set",
    "frozenset",
    "list",
    "tuple",
    "dict",
    "array",
    "np.array",
    "numpy.array",
    "matrix",
    "tensor",
    "c",
    "defaultdict",
    "ordereddict",
    "dict_values",
    "edgeview",
    "hypergraph",
];
/// What LaTeX puts around sets.
const ORNAMENTS: [&str; 8] = ["$", "\\\\", "\\left", "\\right", "\\[", "\\]", "\\,", "\\quad"];
const EMPTY_SETS: [&str; 3] = ["∅", "\\emptyset", "\\varnothing"];

pub enum Piece<'a> {
    Word(Token<'a>),
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    /// `:` or `=`.
    Sign(char),
    Arrow {
        is_directed: bool,
    },
    /// The end of a line inside brackets.
    Break,
    End,
}

pub struct Lexer<'a> {
    pub rest: &'a str,
    pub line: usize,
    depth: usize,
    /// Whether arrows need no blanks around them, and a hyphen between blanks is one.
    is_of_arrows: bool,
    /// Whether the last piece was a quoted word or a closing bracket, after which any colon is a sign.
    is_after_value: bool,
    /// Whether a number here is a weight outside brackets, which may have a decimal comma.
    expects_weight: bool,
    owes_closing: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, line: usize, is_of_arrows: bool) -> Self {
        Self {
            rest: text,
            line,
            depth: 0,
            is_of_arrows,
            is_after_value: false,
            expects_weight: false,
            owes_closing: false,
        }
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.line, cause)
    }

    pub fn next(&mut self) -> Result<Piece<'a>, ReadError> {
        let piece = self.scan()?;
        self.is_after_value = matches!(piece, Piece::Close(_) | Piece::Word(Token { is_quoted: true, .. }));
        self.expects_weight = match &piece {
            Piece::Word(word) => self.depth == 0 && is_one_of(&word.text, &["w", "weight"]),
            Piece::Sign(_) => self.expects_weight,
            _ => false,
        };
        match piece {
            Piece::Open(_) => self.depth += 1,
            Piece::Close(_) => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        Ok(piece)
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|after| self.rest = after).is_some()
    }

    fn skip_blanks_and_comments(&mut self) {
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
            let is_spaced = |sign| {
                self.rest.strip_prefix(sign).is_some_and(|after: &str| after.starts_with(char::is_whitespace))
            };
            if is_spaced("#") || is_spaced("//") || (self.depth == 0 && self.rest.starts_with('#')) {
                self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
            }
            let is_in_name = self.depth > 0 && self.rest.starts_with('$');
            if is_in_name || !ORNAMENTS.into_iter().any(|ornament| self.take(ornament)) {
                return;
            }
        }
    }

    fn scan(&mut self) -> Result<Piece<'a>, ReadError> {
        if std::mem::take(&mut self.owes_closing) {
            return Ok(Piece::Close('}'));
        }
        self.skip_blanks_and_comments();
        if EMPTY_SETS.into_iter().any(|sign| self.take(sign)) {
            self.owes_closing = true;
            return Ok(Piece::Open('{'));
        }
        if self.rest.starts_with("\\{") || self.rest.starts_with("\\}") {
            self.rest = &self.rest[1..];
        }
        if self.take(":=") || self.take("=>") || self.take("&=") {
            return Ok(Piece::Sign('='));
        }
        if let Some(arrow) = self.arrow() {
            self.rest = &self.rest[arrow.len()..];
            // R assigns with an arrow.
            let assigns = arrow == "<-" && opens_collection(self.rest.trim_start());
            return Ok(if assigns {
                Piece::Sign('=')
            } else {
                Piece::Arrow { is_directed: ["->", "<-", "-->", "→", "←"].contains(&arrow) }
            });
        }
        let piece = match self.rest.chars().next() {
            None => return Ok(Piece::End),
            Some('\n') if self.depth == 0 => return Ok(Piece::End),
            Some('\n') => {
                self.line += 1;
                Piece::Break
            }
            Some(bracket @ ('{' | '[' | '(')) => Piece::Open(bracket),
            Some(bracket @ ('}' | ']' | ')')) => Piece::Close(bracket),
            Some(',') => Piece::Comma,
            Some(';') => Piece::Semicolon,
            Some('=') => Piece::Sign('='),
            Some(':') if self.is_after_value || is_colon_a_sign(self.rest) => Piece::Sign(':'),
            Some(_) => return self.word(),
        };
        self.rest = &self.rest[1..];
        Ok(piece)
    }

    fn arrow(&self) -> Option<&'a str> {
        let rest = self.rest;
        if !rest.starts_with(['-', '<', '→', '←', '↔', '—', '–']) {
            return None;
        }
        let word = rest.split(char::is_whitespace).next().filter(|word| tokens::is_arrow(word));
        let is_dash = |word: &&str| ["-", "—", "–"].contains(word);
        let tight = || TIGHT_ARROWS.into_iter().find(|arrow| self.is_of_arrows && rest.starts_with(arrow));
        word.filter(|word| self.is_of_arrows || !is_dash(word)).or_else(tight)
    }

    fn word(&mut self) -> Result<Piece<'a>, ReadError> {
        let in_quotes = match self.rest.starts_with(['"', '“']) {
            true => Some(
                tokens::double_quoted(self.rest, tokens::program_escape)
                    .map_err(|cause| self.error(cause))?,
            ),
            false => tokens::single_quoted(self.rest),
        };
        if let Some((text, after)) = in_quotes {
            self.rest = after;
            return Ok(Piece::Word(Token { text, is_quoted: true }));
        }
        if self.rest.starts_with(['\'', '‘']) && self.depth > 0 {
            let line = self.rest.lines().next().unwrap_or_default();
            return Err(
                self.error(format!("the quote in {} is never closed. Add the closing quote", quoted(line)))
            );
        }
        // Python's defaultdict prints the class of its values first.
        if self.rest.starts_with("<class ")
            && let Some((_, after)) = self.rest.split_once(">,")
        {
            self.rest = after;
            return Ok(Piece::Comma);
        }
        if opens_collection(self.rest)
            && let Some((_, after)) = self.rest.split_once('(')
        {
            self.rest = after;
            return Ok(Piece::Open('('));
        }
        let (word, after) = self.rest.split_at(self.word_length());
        self.rest = after;
        // NumPy 2 prints np.int64(3).
        let scalar = word.strip_prefix("np.").and_then(|call| call.strip_suffix(')')?.split_once('('));
        let text = scalar.map_or(word, |(_, value)| value.trim_matches('\''));
        Ok(Piece::Word(Token { text: text.into(), is_quoted: false }))
    }

    /// Brackets inside a word, as in f(x), test[1] and S_{12}, belong to it.
    fn word_length(&self) -> usize {
        let mut inner_depth = 0;
        let mut before = ' ';
        let mut opened_at = 0;
        for (at, character) in self.rest.char_indices() {
            let rest = &self.rest[at..];
            let ends = match character {
                _ if at == 0 => false,
                '(' | '[' | '{' if character != '{' || before == '_' || before == '^' => {
                    opened_at = if inner_depth == 0 { at } else { opened_at };
                    inner_depth += 1;
                    false
                }
                ')' | ']' | '}' if inner_depth > 0 => {
                    inner_depth -= 1;
                    false
                }
                ',' if self.expects_weight => !rest[1..].starts_with(|next: char| next.is_ascii_digit()),
                '{' | ')' | ']' | '}' | ',' | ';' | '=' => true,
                ':' => is_colon_a_sign(rest),
                '\\' => rest.starts_with("\\{") || rest.starts_with("\\}") || rest.starts_with("\\right"),
                '$' => self.depth == 0,
                _ => {
                    character.is_whitespace()
                        || (self.is_of_arrows && TIGHT_ARROWS.iter().any(|arrow| rest.starts_with(arrow)))
                }
            };
            if ends {
                return if inner_depth > 0 { opened_at } else { at };
            }
            before = character;
        }
        if inner_depth > 0 { opened_at } else { self.rest.len() }
    }
}

/// A colon inside a word, as in chr1:5, is none.
fn is_colon_a_sign(text: &str) -> bool {
    let after = &text[1..];
    after.chars().next().is_none_or(|next| next.is_whitespace() || "{[(\"'=∅".contains(next))
        || opens_collection(after)
}

/// Whether `text` opens with a call such as `frozenset(`.
pub fn opens_collection(text: &str) -> bool {
    let end = text.find(|c: char| !(c.is_ascii_alphabetic() || c == '.' || c == '_')).unwrap_or(text.len());
    text[end..].starts_with('(') && is_one_of(&text[..end], &COLLECTIONS)
}
