//! Prose as a value, and what may fill its placeholders.

use super::markup::{CLOSE, FIRST_CODE, OPEN, PLACEHOLDER, SECTION, Tag, is_mark};
use super::tree::{self, Node};
use crate::model::number::{count, short};
use std::fmt;

/// A phrase, a sentence or some paragraphs. A string becomes prose as plain text, never as markup.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Prose(String);

/// What a placeholder takes: prose, plain text, a count, or a number, which is shown short.
pub trait Fill {
    fn append_to(&self, prose: &mut Prose);
}

impl Prose {
    /// The one interpreter of the build script's templates.
    #[inline(never)]
    pub(super) fn filled(template: &str, values: &[&dyn Fill]) -> Self {
        let mut pieces = template.split(PLACEHOLDER);
        let mut prose = Self(pieces.next().unwrap_or_default().to_owned());
        for piece in pieces {
            values[usize::from(piece.as_bytes()[0] - FIRST_CODE)].append_to(&mut prose);
            prose.0.push_str(&piece[1..]);
        }
        prose
    }

    pub fn join(parts: &[Self], separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, part) in parts.iter().enumerate() {
            if index > 0 {
                separator.append_to(&mut joined);
            }
            part.append_to(&mut joined);
        }
        joined
    }

    pub fn within(&self, tag: Tag) -> Self {
        Self(format!("{OPEN}{}{}{CLOSE}", tag.code(), self.0))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it is a formula and nothing else.
    pub fn is_formula(&self) -> bool {
        matches!(self.nodes()[..], [Node::Element(Tag::Formula, _)])
    }

    pub fn nodes(&self) -> Vec<Node> {
        tree::read(&mut self.0.as_str())
    }

    /// Without markup, for labels and tests. Paragraphs are lines.
    pub fn plain(&self) -> String {
        tree::plain(&self.nodes())
    }
}

impl fmt::Debug for Prose {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.plain().fmt(formatter)
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        let mut prose = Self::default();
        text.append_to(&mut prose);
        prose
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl Fill for Prose {
    fn append_to(&self, prose: &mut Prose) {
        prose.0.push_str(&self.0);
    }
}

impl Fill for str {
    fn append_to(&self, prose: &mut Prose) {
        let harmless = |character| if is_mark(character) { char::REPLACEMENT_CHARACTER } else { character };
        prose.0.extend(self.chars().map(harmless));
    }
}

impl Fill for String {
    fn append_to(&self, prose: &mut Prose) {
        self.as_str().append_to(prose);
    }
}

impl Fill for usize {
    fn append_to(&self, prose: &mut Prose) {
        count(*self).append_to(prose);
    }
}

impl Fill for f64 {
    fn append_to(&self, prose: &mut Prose) {
        short(*self).append_to(prose);
    }
}

impl<T: Fill + ?Sized> Fill for &T {
    fn append_to(&self, prose: &mut Prose) {
        (**self).append_to(prose);
    }
}

/// The sections of a file, in its order. Names may repeat.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sections(Vec<(String, Prose)>);

impl Sections {
    #[inline(never)]
    pub(super) fn filled(template: &str, values: &[&dyn Fill]) -> Self {
        let whole = Prose::filled(template, values);
        let mut pieces = whole.0.split(SECTION).skip(1);
        let mut sections = Vec::new();
        while let (Some(name), Some(body)) = (pieces.next(), pieces.next()) {
            sections.push((name.to_owned(), Prose(body.to_owned())));
        }
        Self(sections)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Prose)> {
        self.0.iter().map(|(name, prose)| (name.as_str(), prose))
    }

    /// The first section of that name.
    pub fn get(&self, name: &str) -> Option<&Prose> {
        self.iter().find(|section| section.0 == name).map(|section| section.1)
    }
}
