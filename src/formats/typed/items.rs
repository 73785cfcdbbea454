//! Cuts a family into its sets and links, each with its own name and options.

use super::shapes::{apply_attributes, apply_option, is_attributes, is_bullet, is_number, outside_set};
use super::tree::{Entry, Group, Node};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::tokens::{self, is_one_of};
use crate::formats::{AtLine, ReadError};
use std::borrow::Cow;

/// A set or a link, with the name before it and the options after it.
pub struct Item<'t, 'a> {
    pub line: usize,
    pub name: Option<Cow<'a, str>>,
    pub body: &'t Node<'a>,
    /// Words that go on with `body`, as in `S = a, b` and `a -> b, c`.
    pub more: Vec<&'t Node<'a>>,
    pub edge: DraftEdge,
}

pub fn is_called(item: &Item, names: &[&str]) -> bool {
    item.name.as_ref().is_some_and(|name| is_one_of(name, names))
}

/// Joins each name and option to the set that it belongs to.
pub fn items<'t, 'a>(family: &'t Group<'a>, draft: &mut Draft) -> Result<Vec<Item<'t, 'a>>, ReadError> {
    let is_statement = family.bracket == ' ';
    let mut items: Vec<Item> = Vec::new();
    let mut entries = family.entries.iter().peekable();
    while let Some(entry) = entries.next() {
        let Entry { line, key, value, is_set_off } = entry;
        let item =
            |name, body| Item { line: *line, name, body, more: Vec::new(), edge: DraftEdge::default() };
        let is_loose = key.is_none() && value.is_text();
        let is_last = entries.peek().is_none();
        match (items.last_mut(), key.as_deref()) {
            (Some(last), _) if entry.is_option() => apply_option(entry, &mut last.edge).at(*line)?,
            (Some(last), None)
                if value.group().is_some_and(|group| is_attributes(group, *is_set_off, last.body)) =>
            {
                apply_attributes(value, &mut last.edge).at(*line)?;
            }
            // A set as the key of its weight.
            (_, Some(set)) if !set.is_text() => {
                let mut item = item(None, set);
                match value.text() {
                    Some(weight) => item.edge.weight = Some(tokens::weight(&weight).at(*line)?),
                    None => apply_attributes(value, &mut item.edge).at(*line)?,
                }
                items.push(item);
            }
            (Some(last), None) if is_loose && last.body.group().is_none() && is_statement => {
                last.more.push(value)
            }
            (Some(_), None)
                if is_loose && value.text().is_some_and(|word| is_one_of(&word, &[".", "and"])) => {}
            (Some(last), None) if is_loose && is_last && last.edge.weight.is_none() && is_number(value) => {
                last.edge.weight = value.text().and_then(|weight| tokens::number(&weight));
                draft.doubt("A number after a set was read as its weight; w= before it would say so.");
            }
            (_, None) if is_loose => {
                let is_set = |next: &&Entry| next.key.is_none() && next.value.group().is_some();
                let is_pair = value.words().len() > 1;
                match entries.next_if(is_set) {
                    // networkx writes a pair and then its attributes.
                    Some(next)
                        if is_pair
                            && next.value.group().is_some_and(|group| is_attributes(group, false, value)) =>
                    {
                        items.push(item(None, value));
                        let last = items.len() - 1;
                        apply_attributes(&next.value, &mut items[last].edge).at(*line)?;
                    }
                    Some(next) => items.push(item(value.text().filter(|name| !is_bullet(name)), &next.value)),
                    None => return Err(ReadError::at(*line, outside_set(value))),
                }
            }
            _ => items.push(item(entry.name(), value)),
        }
    }
    Ok(items)
}
