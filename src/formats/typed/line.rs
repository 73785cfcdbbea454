//! One line of the text format: an optional `name:`, the members, then optional `k=` and `w=`.

use super::lexer::opens_collection;
use super::options::{OPTIONS, set_option};
use super::shapes::is_short;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::quoted;
use crate::formats::tokens::{self, Quotes, TIGHT_ARROWS, Token, is_one_of};

pub struct Line<'a> {
    pub name: Option<Token<'a>>,
    pub words: Vec<Token<'a>>,
}

/// How a line is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Words,
    Sets,
    Arrows,
}

impl<'a> Line<'a> {
    pub fn split(content: &'a str, quotes: Quotes) -> Result<Self, String> {
        let mut words = Vec::new();
        tokens::split(content, quotes, &mut words)?;
        Ok(Self { name: take_name(&mut words, quotes), words })
    }

    /// The line with the words between two commas as one name. `None` if it has quotes, options or a comment.
    pub fn of_phrases(content: &'a str) -> Option<Self> {
        if content.contains(['"', '“', '=', '#']) || content.contains(" '") {
            return None;
        }
        let mut line = Self { name: None, words: Vec::new() };
        for (index, part) in content.split([',', ';']).enumerate() {
            let Self { name, words } = Self::split(part, Quotes::Double).ok()?;
            if index > 0 && name.is_some() {
                return None;
            }
            line.name = line.name.or(name);
            if words.iter().all(is_short) {
                line.words.extend(words);
            } else {
                let phrase = words.iter().map(|word| &*word.text).collect::<Vec<_>>().join(" ");
                line.words.push(Token { text: phrase.into(), is_quoted: true });
            }
        }
        Some(line)
    }

    pub fn declares_vertices(&self) -> bool {
        self.name.as_ref().and_then(Token::bare).is_some_and(|name| name.eq_ignore_ascii_case("vertices"))
    }

    pub fn has_options(&self) -> bool {
        let is_spaced_option = |pair: &[Token]| {
            is_one_of(&pair[0].text, &OPTIONS) && pair[1].bare().is_some_and(|sign| sign.starts_with('='))
        };
        self.words.iter().any(is_option) || self.words.windows(2).any(is_spaced_option)
    }

    /// Whether every member was declared, as in any text that minsum writes. Then no sign in it is notation.
    pub fn has_only_known_members(&self, draft: &Draft) -> bool {
        let mut members = self.words.iter().filter(|word| !is_option(word)).peekable();
        members.peek().is_some() && members.all(|word| draft.find(&word.text).is_some())
    }

    pub fn edge(self, draft: &mut Draft) -> Result<DraftEdge, String> {
        let mut edge =
            DraftEdge { name: self.name.map(|name| name.text.into_owned()), ..DraftEdge::default() };
        let mut words = self.words.iter().peekable();
        while let Some(word) = words.next() {
            let sign = words.next_if(|next| next.bare().is_some_and(|text| text.starts_with('=')));
            if sign.is_none() && !word.bare().is_some_and(|text| text.contains('=')) {
                edge.members.push(draft.vertex(&word.text)?);
                continue;
            }
            let option = format!("{}{}", word.text, sign.map_or("", |sign| &sign.text));
            let (key, value) = option.split_once('=').unwrap_or_default();
            if !is_one_of(key, &OPTIONS) {
                return Err(format!(
                    "{} is neither k= nor w=. If it is a name, put it in quotes",
                    quoted(&option)
                ));
            }
            let value = if value.is_empty() { words.next().map_or("", |next| &next.text) } else { value };
            set_option(key, value, &mut edge)?;
        }
        Ok(edge)
    }
}

/// Removes the words up to a colon, and joins them.
fn take_name<'a>(words: &mut Vec<Token<'a>>, quotes: Quotes) -> Option<Token<'a>> {
    let has_colon = |word: &Token| word.bare().is_some_and(|text| text.contains(':'));
    let Some(last) = words.iter().position(|word| word.bare().is_some_and(|text| text.ends_with(':'))) else {
        // "A:a b" has a name; "chr1:5 chr2:7" has none, nor has a path or an address.
        let is_alone = words.len() > 1 && words.iter().filter(|word| has_colon(word)).count() == 1;
        let (name, member) = words.first()?.bare().filter(|_| is_alone)?.split_once(':')?;
        if quotes == Quotes::Any && member.starts_with([':', '/', '\\']) {
            return None;
        }
        let name = Token { text: name.to_owned().into(), is_quoted: false };
        words[0].text = member.to_owned().into();
        return Some(name);
    };
    let parts: Vec<Token> = words.drain(..=last).collect();
    let texts =
        parts.iter().map(|part| part.bare().and_then(|text| text.strip_suffix(':')).unwrap_or(&part.text));
    let name = texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ");
    Some(Token { text: name.into(), is_quoted: parts.iter().any(|part| part.is_quoted) })
}

fn is_option(word: &Token) -> bool {
    word.bare().and_then(|text| text.split_once('=')).is_some_and(|(key, _)| is_one_of(key, &OPTIONS))
}

/// Whether `content` has any sign that could make it more than names between separators.
pub fn has_signs(content: &str) -> bool {
    !content.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" \t,;_.".contains(&byte))
}

/// `content` without the bullet of a list, if it has one.
pub fn without_bullet(content: &str) -> Option<&str> {
    let item = content.trim_start().strip_prefix(['-', '*', '•'])?;
    item.starts_with(' ').then_some(item)
}

pub fn notation(content: &str) -> Notation {
    const OPENINGS: [char; 3] = ['{', '[', '('];
    if !has_signs(content) {
        return Notation::Words;
    }
    let opens_set =
        |text: &str| text.starts_with(OPENINGS) || text.starts_with('∅') || opens_collection(text);
    if opens_set(content.trim_start()) {
        return Notation::Sets;
    }
    // A line with an open quote is judged by the words before it.
    let mut words = Vec::new();
    tokens::split(content, Quotes::Any, &mut words).ok();
    let assigns = match &words[..] {
        [first, ..] if is_option(first) || is_one_of(&first.text, &OPTIONS) => false,
        [first, second, ..] if second.bare().is_some_and(|sign| sign.starts_with('=') || sign == ":=") => {
            !first.text.ends_with(':')
        }
        [first, _, ..] => first.bare().is_some_and(|text| text.contains('=') && !text.contains(':')),
        _ => false,
    };
    let has_name = take_name(&mut words, Quotes::Any).is_some();
    let bare = || words.iter().filter_map(Token::bare);
    let has_tight_arrow = |word: &Token| {
        is_option(word)
            || word.bare().is_some_and(|text| TIGHT_ARROWS.iter().any(|arrow| text.contains(arrow)))
    };
    let is_named_set = has_name && words.first().and_then(Token::bare).is_some_and(opens_set);
    let is_set = |word: &str| {
        word.contains('{') && !word.contains("_{")
            || !tokens::is_balanced(word)
            || word.split_once([':', '=']).is_some_and(|(_, value)| opens_set(value))
    };
    let has_sets = assigns || is_named_set || bare().any(is_set);
    let has_spaced_arrow = words
        .iter()
        .skip(1)
        .filter_map(Token::bare)
        .any(|word| tokens::is_arrow(word) && !(has_sets && word == "-"));
    if has_spaced_arrow || (!words.iter().all(is_option) && words.iter().all(has_tight_arrow)) {
        Notation::Arrows
    } else if has_sets {
        Notation::Sets
    } else {
        Notation::Words
    }
}
