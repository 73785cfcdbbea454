//! Finds the tags of a page and the addresses in a style sheet, however they are spread over lines.

use crate::Result;
use std::fmt;

/// A start tag. Values are as they were written, with their character references.
#[derive(Clone)]
pub struct Tag {
    pub name: String,
    attributes: Vec<(String, String)>,
}

impl Tag {
    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.iter().find(|(name, _)| name == attribute).map(|(_, value)| value.as_str())
    }

    pub fn set(&mut self, attribute: &str, new: &str) {
        for (_, value) in self.attributes.iter_mut().filter(|(name, _)| name == attribute) {
            new.clone_into(value);
        }
    }

    pub fn is_link(&self, relation: &str) -> bool {
        self.name == "link" && self.get("rel") == Some(relation)
    }

    /// Reads what follows a `<`, and returns the text after the tag too.
    fn read(text: &str) -> Option<(Self, &str)> {
        let ends_name = |c: char| c.is_whitespace() || "=/>".contains(c);
        let (name, mut rest) = text.split_at(text.find(ends_name)?);
        let mut tag = Self { name: name.to_lowercase(), attributes: Vec::new() };
        loop {
            rest = rest.trim_start_matches(|c| ends_name(c) && c != '>');
            if let Some(after) = rest.strip_prefix('>') {
                return Some((tag, after));
            }
            let (attribute, after) = rest.split_at(rest.find(ends_name)?);
            let (value, after) = match after.trim_start().strip_prefix('=') {
                Some(written) => read_value(written, '>')?,
                None => ("", after),
            };
            tag.attributes.push((attribute.to_lowercase(), value.to_owned()));
            rest = after;
        }
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "<{}", self.name)?;
        for (name, value) in &self.attributes {
            write!(out, " {name}=\"{}\"", value.replace('"', "&quot;"))?;
        }
        out.write_str(">")
    }
}

/// A value in quotes, or a bare one up to a blank or `closer`; and the text after it.
fn read_value(text: &str, closer: char) -> Option<(&str, &str)> {
    let text = text.trim_start();
    match text.chars().next()? {
        quote @ ('"' | '\'') => text[1..].split_once(quote),
        _ => Some(text.split_at(text.find(|c: char| c.is_whitespace() || c == closer)?)),
    }
}

/// Lets `edit` change each start tag, or drop it by returning `None`. Comments are dropped.
/// The page has no inline script or style, whose text would need other rules: its policy forbids them.
pub fn edit_tags(page: &str, mut edit: impl FnMut(Tag) -> Result<Option<Tag>>) -> Result<String> {
    let mut edited = String::new();
    let mut rest = page;
    while let Some((before, after)) = rest.split_once('<') {
        edited += before;
        if after.starts_with("!--") {
            rest = after.split_once("-->").ok_or("a comment of the page is not closed")?.1;
        } else if after.starts_with(|c: char| c.is_ascii_alphabetic()) {
            let (tag, after) = Tag::read(after).ok_or("a tag of the page is not closed")?;
            edited.extend(edit(tag)?.map(|tag| tag.to_string()));
            rest = after;
        } else {
            edited.push('<');
            rest = after;
        }
    }
    Ok(edited + rest)
}

/// Replaces the address in each `url()` of a style sheet. Comments are dropped.
pub fn edit_urls(sheet: &str, edit: impl Fn(&str) -> Result<String>) -> Result<String> {
    let mut edited = String::new();
    let mut rest = sheet;
    while let Some(next) = rest.chars().next() {
        if rest.starts_with("/*") {
            rest = rest.split_once("*/").ok_or("a comment of a style sheet is not closed")?.1;
        } else if let Some(inside) = rest.strip_prefix("url(") {
            let (address, after) = read_value(inside, ')').ok_or("a url() is not closed")?;
            edited += &format!("url(\"{}\"", edit(address)?.replace('"', "%22"));
            rest = after;
        } else {
            // A string is copied whole, as it may hold what looks like a comment.
            let closer = rest.strip_prefix(['"', '\'']).and_then(|string| string.find(next));
            let (copied, after) = rest.split_at(closer.map_or(next.len_utf8(), |closer| closer + 2));
            edited += copied;
            rest = after;
        }
    }
    Ok(edited)
}
