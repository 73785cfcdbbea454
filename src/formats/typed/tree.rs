//! A statement in set notation as a tree of keys and values.

use super::lexer::{Lexer, Piece};
use super::options::{OPTIONS, lacks_value};
use crate::formats::draft::MAX_LISTED;
use crate::formats::tokens::{Token, is_one_of};
use crate::formats::{MAX_DEPTH, ReadError, over_limit, too_deep};
use crate::model::limits::MAX_INCIDENCES;
use std::borrow::Cow;

/// A statement is held whole, so its size is bounded. Keys, brackets and commas count too.
const MAX_PIECES: usize = 6 * MAX_LISTED;

pub enum Node<'a> {
    Word(Token<'a>),
    /// Several words with only blanks between them.
    Words(Vec<Token<'a>>),
    Group(Group<'a>),
    /// Ends with arrows between them.
    Chain {
        ends: Vec<Node<'a>>,
        is_directed: bool,
    },
}

pub struct Group<'a> {
    /// The opening bracket; a blank for the statement itself.
    pub bracket: char,
    pub entries: Vec<Entry<'a>>,
    /// With commas, blanks are part of the names.
    pub has_commas: bool,
}

pub struct Entry<'a> {
    pub line: usize,
    pub key: Option<Box<Node<'a>>>,
    pub value: Node<'a>,
    /// Whether a comma or semicolon stands before it.
    pub is_set_off: bool,
}

impl<'a> Node<'a> {
    /// The words as one name.
    pub fn text(&self) -> Option<Cow<'a, str>> {
        match self {
            Self::Word(word) => Some(word.text.clone()),
            Self::Words(_) => {
                Some(self.words().iter().map(|word| &*word.text).collect::<Vec<_>>().join(" ").into())
            }
            _ => None,
        }
    }

    pub fn words(&self) -> &[Token<'a>] {
        match self {
            Self::Word(word) => std::slice::from_ref(word),
            Self::Words(words) => words,
            _ => &[],
        }
    }

    pub fn group(&self) -> Option<&Group<'a>> {
        if let Self::Group(group) = self { Some(group) } else { None }
    }

    pub fn is_text(&self) -> bool {
        !self.words().is_empty()
    }

    fn of(mut words: Vec<Token<'a>>) -> Self {
        if words.len() == 1 { Self::Word(words.remove(0)) } else { Self::Words(words) }
    }
}

impl<'a> Entry<'a> {
    pub fn name(&self) -> Option<Cow<'a, str>> {
        self.key.as_ref()?.text()
    }

    pub fn is_called(&self, names: &[&str]) -> bool {
        self.name().is_some_and(|name| is_one_of(&name, names))
    }

    /// Whether it is such as `k=2`.
    pub fn is_option(&self) -> bool {
        self.value.is_text() && self.is_called(&OPTIONS)
    }
}

pub struct Parser<'a> {
    pub lexer: Lexer<'a>,
    pieces: usize,
}

/// The entries of a group so far, and the parts of the next.
#[derive(Default)]
struct Builder<'a> {
    entries: Vec<Entry<'a>>,
    key: Option<Node<'a>>,
    words: Vec<Token<'a>>,
    /// A group that has closed. It may yet turn out to be a key or an end.
    group: Option<Node<'a>>,
    ends: Vec<Node<'a>>,
    is_directed: bool,
    is_set_off: bool,
    line: usize,
}

impl<'a> Parser<'a> {
    pub fn new(lexer: Lexer<'a>) -> Self {
        Self { lexer, pieces: 0 }
    }

    pub fn statement(&mut self) -> Result<Group<'a>, ReadError> {
        self.group(' ', 0)
    }

    fn group(&mut self, bracket: char, depth: usize) -> Result<Group<'a>, ReadError> {
        if depth > MAX_DEPTH {
            return Err(self.lexer.error(too_deep()));
        }
        let opened_on = self.lexer.line;
        let mut builder = Builder { line: opened_on, ..Builder::default() };
        let mut has_commas = false;
        loop {
            self.pieces += 1;
            if self.pieces > MAX_PIECES {
                return Err(self.lexer.error(over_limit("incidences", MAX_INCIDENCES)));
            }
            let piece = self.lexer.next()?;
            let line = self.lexer.line;
            let step = match piece {
                Piece::Word(word) => builder.word(word, line),
                Piece::Open(inner) => {
                    builder.make_room_for_group(line).map_err(|cause| self.lexer.error(cause))?;
                    builder.group = Some(Node::Group(self.group(inner, depth + 1)?));
                    Ok(())
                }
                Piece::Sign(sign) => builder.sign(sign),
                Piece::Arrow { is_directed } => builder.arrow(is_directed),
                Piece::Comma | Piece::Semicolon => {
                    has_commas = true;
                    builder.finish_entry().map(|()| builder.is_set_off = true)
                }
                Piece::Break if builder.has_value() => builder.finish_entry(),
                Piece::Break => Ok(()),
                Piece::End if depth > 0 => {
                    let closing = closing(bracket);
                    return Err(ReadError::at(
                        opened_on,
                        format!("the bracket {bracket} is never closed. Add its {closing}"),
                    ));
                }
                Piece::Close(found) if depth == 0 => {
                    Err(format!("the bracket {found} closes nothing. Remove it, or put the name in quotes"))
                }
                Piece::Close(found) if found != closing(bracket) => Err(format!(
                    "the bracket {bracket} from line {opened_on} is closed by {found}. Use {}",
                    closing(bracket)
                )),
                Piece::End | Piece::Close(_) => {
                    builder.finish_entry().map_err(|cause| self.lexer.error(cause))?;
                    return Ok(Group { bracket, entries: builder.entries, has_commas });
                }
            };
            step.map_err(|cause| self.lexer.error(cause))?;
        }
    }
}

fn closing(bracket: char) -> char {
    match bracket {
        '{' => '}',
        '[' => ']',
        _ => ')',
    }
}

impl<'a> Builder<'a> {
    fn has_value(&self) -> bool {
        self.group.is_some() || !self.words.is_empty()
    }

    fn take_value(&mut self) -> Option<Node<'a>> {
        self.group
            .take()
            .or_else(|| (!self.words.is_empty()).then(|| Node::of(std::mem::take(&mut self.words))))
    }

    fn note_start(&mut self, line: usize) {
        if !self.has_value() && self.key.is_none() && self.ends.is_empty() {
            self.line = line;
        }
    }

    fn word(&mut self, word: Token<'a>, line: usize) -> Result<(), String> {
        if self.group.is_some() {
            self.finish_entry()?;
        }
        self.note_start(line);
        self.words.push(word);
        Ok(())
    }

    fn make_room_for_group(&mut self, line: usize) -> Result<(), String> {
        if self.has_value() {
            self.finish_entry()?;
        }
        self.note_start(line);
        Ok(())
    }

    fn sign(&mut self, sign: char) -> Result<(), String> {
        let ends_in_option =
            self.words.last().and_then(Token::bare).is_some_and(|word| is_one_of(word, &OPTIONS));
        let is_busy = self.key.is_some() || !self.ends.is_empty();
        let key = match self.words.len() {
            // In "a b k=2" and "k=2 B: …" the last word alone is the key.
            2.. if (ends_in_option && sign == '=') || self.key.is_some() => {
                let key = self.words.pop().map(Node::Word);
                self.finish_entry()?;
                key
            }
            // In "a -- b: 3" the whole link is.
            _ if !self.ends.is_empty() && self.key.is_none() => {
                self.finish_entry()?;
                self.entries.pop().map(|entry| entry.value)
            }
            // In "E = S1 = {…}" the later name counts.
            _ if is_busy && !self.has_value() => None,
            _ => self.take_value(),
        };
        self.key =
            Some(key.ok_or_else(|| format!("“{sign}” has no name before it. Add one, or remove the sign"))?);
        Ok(())
    }

    fn arrow(&mut self, is_directed: bool) -> Result<(), String> {
        let end = self.take_value().ok_or(NO_END)?;
        self.ends.push(end);
        self.is_directed = is_directed;
        Ok(())
    }

    fn finish_entry(&mut self) -> Result<(), String> {
        let key = self.key.take();
        let value = match (self.take_value(), &key) {
            (None, _) if !self.ends.is_empty() => return Err(NO_END.to_owned()),
            (None, Some(key)) => return Err(lacks_value(&key.text().unwrap_or_default())),
            (None, None) => return Ok(()),
            (Some(value), _) if self.ends.is_empty() => value,
            (Some(last), _) => {
                self.ends.push(last);
                Node::Chain { ends: std::mem::take(&mut self.ends), is_directed: self.is_directed }
            }
        };
        let is_set_off = std::mem::take(&mut self.is_set_off);
        self.entries.push(Entry { line: self.line, key: key.map(Box::new), value, is_set_off });
        Ok(())
    }
}

const NO_END: &str = "an arrow needs a vertex on each side. Write it like a -- b";
