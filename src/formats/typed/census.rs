//! Counts how many lines of a file are in a typed notation, without reading it.

use super::lexer::opens_collection;
use super::line::{self, Line, Notation};
use crate::formats::numbered::data_lines;
use crate::formats::tokens::Quotes;

#[derive(Default)]
pub struct Census {
    /// A statement over several lines counts once.
    pub statements: usize,
    /// Those with `name:` before plain members.
    pub named: usize,
    /// Those with brackets or arrows.
    pub sets: usize,
    /// Those of `sets` in which a bracket opens the line, or follows a name and its sign.
    pub bracketed: usize,
    /// Whether there is a `vertices:`, `k=` or `w=`.
    pub has_keywords: bool,
    /// Whether some colon seems to stand in a cell of a table.
    pub has_colon_in_cell: bool,
    /// The first line with any of these.
    pub first_marked: Option<usize>,
    /// How many statements come before that line.
    pub unmarked_at_top: usize,
    marked_at_top: Vec<usize>,
}

/// Tables start within this many lines.
const TOP_LINES: usize = 40;

impl Census {
    pub fn of(text: &str) -> Self {
        let mut census = Self::default();
        let mut depth = 0;
        let mut is_in_list = false;
        for (number, content) in data_lines(text, "#%") {
            if depth > 0 {
                depth += nesting(content);
                continue;
            }
            let item = line::without_bullet(content);
            if (item.is_some() && is_in_list) || content.starts_with("// ") {
                continue;
            }
            is_in_list = content.ends_with(':');
            let content = item.unwrap_or(content);
            let is_set = line::notation(content) != Notation::Words && !is_pair_with_attributes(content);
            let words =
                content.contains([':', '=']).then(|| Line::split(content, Quotes::Any).ok()).flatten();
            let is_named = !is_set
                && !content.contains(" {")
                && words.as_ref().is_some_and(|words| words.name.is_some())
                && !has_comma_in_name(content);
            census.has_colon_in_cell |=
                !is_set && content.contains(':') && (has_comma_in_name(content) || content.contains('\t'));
            let has_keyword = words.is_some_and(|words| words.declares_vertices() || words.has_options());
            if is_set {
                depth = nesting(content).max(0);
                let opens = |text: &str| {
                    text.trim_start().starts_with(['{', '[', '(']) || opens_collection(text.trim_start())
                };
                census.bracketed += usize::from(content.split([':', '=']).take(2).any(opens));
            }
            census.count(number, is_named, is_set, has_keyword);
        }
        census
    }

    fn count(&mut self, line: usize, is_named: bool, is_set: bool, has_keyword: bool) {
        if is_named || is_set || has_keyword {
            if self.first_marked.is_none() {
                self.first_marked = Some(line);
                self.unmarked_at_top = self.statements;
            }
            if self.statements < TOP_LINES {
                self.marked_at_top.push(line);
            }
        }
        self.statements += 1;
        self.named += usize::from(is_named);
        self.sets += usize::from(is_set);
        self.has_keywords |= has_keyword;
    }

    /// Only for a line near the top.
    pub fn is_marked(&self, line: usize) -> bool {
        self.marked_at_top.contains(&line)
    }
}

/// How many more brackets the line opens than it closes, outside quotes.
fn nesting(content: &str) -> i64 {
    let mut quote = None;
    let mut depth = 0;
    for byte in content.bytes() {
        match (quote, byte) {
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            (None, b'{' | b'[' | b'(') => depth += 1,
            (None, b'}' | b']' | b')') => depth -= 1,
            _ => {}
        }
    }
    depth
}

/// networkx's `u v {'weight': 7}` belongs to an edge list.
fn is_pair_with_attributes(content: &str) -> bool {
    content.split_once(" {").is_some_and(|(pair, attributes)| {
        let is_dictionary = attributes == "}" || attributes.contains("': ") || attributes.contains("\": ");
        pair.split_whitespace().count() == 2
            && !pair.ends_with([':', '='])
            && !pair.contains(['{', '[', '('])
            && is_dictionary
    })
}

/// A colon after a separator stands in a later cell of a table.
fn has_comma_in_name(content: &str) -> bool {
    let name = content.split(':').next().unwrap_or_default();
    name.split('"').step_by(2).any(|outside| outside.trim().contains([',', ';', '\t']))
}
