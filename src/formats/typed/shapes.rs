//! Tells a set from a family, a record and a list of attributes.

use super::options::set_option;
use super::tree::{Entry, Group, Node};
use crate::formats::draft::DraftEdge;
use crate::formats::quoted;
use crate::formats::tokens::{self, Token};

const MEMBER_KEYS: [&str; 8] = ["members", "vertices", "nodes", "elements", "items", "set", "tests", "edge"];

pub fn field<'t, 'a>(record: &'t Group<'a>, keys: &[&str]) -> Option<&'t Node<'a>> {
    record.entries.iter().find(|entry| entry.is_called(keys)).map(|entry| &entry.value)
}

/// The first value of a record that has one list, such as `{"paper": "On sets", "authors": […]}`.
pub fn record_name<'t, 'a>(record: &'t Group<'a>) -> Option<&'t Node<'a>> {
    let first = record.entries.first().filter(|first| is_scalar_field(first) && !first.is_option())?;
    let mut lists = record.entries.iter().filter(|entry| !is_scalar_field(entry));
    let list = lists.next().filter(|list| list.key.is_some())?.value.group()?;
    (is_flat(list) && lists.next().is_none()).then_some(&first.value)
}

pub fn listed_members<'t, 'a>(record: &'t Group<'a>) -> Option<&'t Group<'a>> {
    let only_list = || record_name(record).and(record.entries.iter().find_map(|entry| entry.value.group()));
    field(record, &MEMBER_KEYS).and_then(Node::group).or_else(only_list)
}

/// Whether an entry among a set's members is none of them: `k=2`, or networkx's `{'weight': 2}`.
pub fn is_trimming(entry: &Entry) -> bool {
    let is_dictionary = |group: &Group| group.bracket == '{' && group.entries.iter().all(is_scalar_field);
    entry.is_option() || (entry.key.is_none() && entry.value.group().is_some_and(is_dictionary))
}

fn is_scalar_field(entry: &Entry) -> bool {
    entry.name().is_some() && entry.value.is_text()
}

fn is_member(entry: &Entry) -> bool {
    entry.key.is_none() && entry.value.is_text()
}

/// Whether the group lists names.
pub fn is_flat(group: &Group) -> bool {
    let members = group.entries.iter().take_while(|entry| is_member(entry)).count();
    let rest = &group.entries[members..];
    // In ('A', {}) the braces are an empty set, and in ('a', 'b', {}) they are attributes.
    let follows_members = |entry: &Entry| members > usize::from(!entry.is_option());
    rest.iter().all(|entry| is_trimming(entry) && follows_members(entry))
}

/// Whether the group holds sets, and is not itself one edge or one vertex's neighbours.
pub fn is_family(group: &Group) -> bool {
    let holds_sets = |list: &Group| {
        !list.entries.is_empty() && !is_flat(list) && !list.entries.iter().all(is_scalar_field)
    };
    let has_members = field(group, &MEMBER_KEYS).and_then(Node::group).is_some_and(is_flat);
    let has_other_sets = || {
        group.entries.iter().any(|entry| {
            !entry.is_called(&MEMBER_KEYS)
                && entry
                    .value
                    .group()
                    .is_some_and(|inner| holds_sets(inner) || (is_flat(inner) && !inner.entries.is_empty()))
        })
    };
    let is_record = (has_members && !has_other_sets())
        || record_name(group).is_some()
        || field(group, &["source", "from"]).is_some_and(Node::is_text);
    let is_neighbour = |entry: &Entry| {
        let is_attributes = |inner: &Group| {
            let is_empty_dictionary = inner.bracket == '{' && inner.entries.is_empty();
            is_empty_dictionary
                || (inner.entries.iter().all(is_scalar_field) && inner.entries.iter().any(Entry::is_option))
        };
        entry.name().is_some() && (entry.value.is_text() || entry.value.group().is_some_and(is_attributes))
    };
    !is_flat(group) && !is_record && !group.entries.iter().all(is_neighbour)
}

/// Whether `group` gives the attributes of `before`, and is no set of its own.
pub fn is_attributes(group: &Group, is_set_off: bool, before: &Node) -> bool {
    match group.entries[..] {
        [] => !is_set_off && before.group().is_none() && group.bracket == '{',
        _ if is_set_off => group.entries.iter().all(Entry::is_option),
        _ => {
            group.entries.iter().all(is_scalar_field)
                && (before.group().is_none() || group.entries.iter().any(Entry::is_option))
        }
    }
}

pub fn apply_option(entry: &Entry, edge: &mut DraftEdge) -> Result<(), String> {
    set_option(&entry.name().unwrap_or_default(), &entry.value.text().unwrap_or_default(), edge)
}

pub fn apply_attributes(attributes: &Node, edge: &mut DraftEdge) -> Result<(), String> {
    let entries = attributes.group().into_iter().flat_map(|group| &group.entries);
    entries.filter(|entry| entry.is_option()).try_for_each(|entry| apply_option(entry, edge))
}

/// The names in a flat group. Between commas, a name may hold blanks.
pub fn names_in<'a>(group: &Group<'a>) -> Vec<Token<'a>> {
    let mut names = Vec::with_capacity(group.entries.len());
    for entry in group.entries.iter().filter(|entry| is_member(entry)) {
        let words = entry.value.words();
        let is_one_name =
            group.has_commas && words.iter().all(|word| !word.is_quoted) && !words.iter().all(is_short);
        if is_one_name {
            names.extend(whole(&entry.value));
        } else {
            names.extend_from_slice(words);
        }
    }
    names
}

/// The words of `node` as one name.
pub fn whole<'a>(node: &Node<'a>) -> Option<Token<'a>> {
    Some(Token { text: node.text()?, is_quoted: node.words().iter().any(|word| word.is_quoted) })
}

/// Numbers and single letters side by side are several names with a comma left out.
pub fn is_short(word: &Token) -> bool {
    is_numeral(&word.text) || word.text.chars().count() == 1
}

pub fn is_numeral(text: &str) -> bool {
    tokens::number(text).is_some()
}

pub fn is_number(node: &Node) -> bool {
    matches!(node.words(), [word] if word.bare().is_some_and(is_numeral))
}

pub fn is_bullet(word: &str) -> bool {
    ["-", "*", "•", "–", "and"].contains(&word)
}

pub fn outside_set(words: &Node) -> String {
    let words = quoted(&words.text().unwrap_or_default());
    format!("{words} stands outside the brackets. Move it into a set, or put a name with brackets in quotes")
}
