//! The tokens of Graphviz DOT.

use crate::formats::ReadError;
use std::borrow::Cow;

#[derive(Clone, PartialEq)]
pub enum Token<'a> {
    /// Unquoted, so it may be a keyword.
    Word(&'a str),
    Quoted(Cow<'a, str>),
    Link {
        is_directed: bool,
    },
    Sign(char),
    End,
}

pub struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
    offset: usize,
    pub token: Token<'a>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Result<Self, ReadError> {
        let mut scanner = Self { text, rest: text, offset: 0, token: Token::End };
        scanner.advance()?;
        Ok(scanner)
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at_offset(self.text, self.offset.min(self.text.trim_end().len()), cause)
    }

    /// Moves on if the token is this keyword.
    pub fn keyword(&mut self, keyword: &str) -> Result<bool, ReadError> {
        self.skip_if(matches!(self.token, Token::Word(word) if word.eq_ignore_ascii_case(keyword)))
    }

    pub fn sign(&mut self, sign: char) -> Result<bool, ReadError> {
        self.skip_if(self.token == Token::Sign(sign))
    }

    pub fn id(&mut self) -> Result<Option<Cow<'a, str>>, ReadError> {
        let mut id = match &self.token {
            Token::Word(word) => Cow::Borrowed(*word),
            Token::Quoted(text) => text.clone(),
            _ => return Ok(None),
        };
        self.advance()?;
        while self.sign('+')? {
            if let Token::Quoted(more) = &self.token {
                id.to_mut().push_str(more);
                self.advance()?;
            }
        }
        Ok(Some(id))
    }

    fn skip_if(&mut self, matches: bool) -> Result<bool, ReadError> {
        if matches { self.advance().map(|()| true) } else { Ok(false) }
    }

    pub fn advance(&mut self) -> Result<(), ReadError> {
        self.skip_blanks();
        let rest = self.rest;
        self.offset = self.text.len() - rest.len();
        let is_word =
            |c: char| c.is_alphanumeric() || c == '_' || c == '.' || !(c.is_ascii() || c.is_whitespace());
        let unclosed = || self.error("a string is never closed. Check that the file is complete");
        let length;
        (self.token, length) = match rest.chars().next() {
            None => (Token::End, 0),
            Some('-') if rest[1..].starts_with(['-', '>']) => {
                (Token::Link { is_directed: rest.starts_with("->") }, 2)
            }
            Some('"') => {
                let mut is_escaped = false;
                let end = rest.bytes().skip(1).position(|byte| {
                    let closes = byte == b'"' && !is_escaped;
                    is_escaped = byte == b'\\' && !is_escaped;
                    closes
                });
                let inside = &rest[1..=end.ok_or_else(unclosed)?];
                (Token::Quoted(inside.replace("\\\n", "").replace("\\\"", "\"").into()), inside.len() + 2)
            }
            Some('<') => {
                let mut depth = 0;
                let end = rest.bytes().position(|byte| {
                    depth += i32::from(byte == b'<') - i32::from(byte == b'>');
                    depth == 0
                });
                let inside = &rest[1..end.ok_or_else(unclosed)?];
                (Token::Quoted(inside.into()), inside.len() + 2)
            }
            Some(first) if is_word(first) || first == '-' => {
                let start = first.len_utf8();
                let end = rest[start..].find(|c| !is_word(c)).map_or(rest.len(), |end| start + end);
                (Token::Word(&rest[..end]), end)
            }
            Some(sign) => (Token::Sign(sign), sign.len_utf8()),
        };
        self.rest = &rest[length..];
        Ok(())
    }

    fn skip_blanks(&mut self) {
        loop {
            self.rest = self.rest.trim_start();
            let comments = [("//", "\n"), ("#", "\n"), ("/*", "*/")];
            let Some((_, closing)) = comments.into_iter().find(|(opening, _)| self.rest.starts_with(opening))
            else {
                return;
            };
            self.rest = self.rest.split_once(closing).map_or("", |(_, after)| after);
        }
    }
}
