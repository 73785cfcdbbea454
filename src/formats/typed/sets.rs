//! What a statement in set notation means: which groups are edges, which are families, and which list the vertices.

use super::items::{Item, is_called, items};
use super::options::{OPTIONS, set_option};
use super::shapes::{
    apply_attributes, apply_option, field, is_family, is_flat, is_number, is_numeral, is_short, is_trimming,
    listed_members, names_in, record_name, whole,
};
use super::tree::{Group, Node};
use crate::formats::draft::{Draft, DraftEdge, Need};
use crate::formats::tallies::DIRECTIONS;
use crate::formats::tokens::{self, Token, is_one_of};
use crate::formats::{AtLine, ReadError, quoted};
use std::borrow::Cow;

const VERTEX_LISTS: [&str; 5] = ["vertices", "nodes", "universe", "ground set", "ground_set"];
const NAME_KEYS: [&str; 4] = ["name", "id", "label", "key"];
const FAMILY_KEYS: [&str; 8] = ["edges", "hyperedges", "sets", "subsets", "links", "family", "groups", "e"];
const ELLIPSES: [&str; 6] = ["...", "…", "..", "\\dots", "\\ldots", "\\cdots"];

/// How to read what the notation leaves open.
#[derive(Clone, Default, PartialEq)]
pub struct Style {
    /// Whether `(a, b, 3)` is a pair and its weight.
    pub third_is_weight: bool,
    /// Whether `A -> a, b` names an edge, instead of linking A to each.
    pub arrows_name: bool,
    /// Whether only commas separate members, as in `A: Ann Lee, Bob Ray`.
    pub keeps_phrases: bool,
    /// Lines before this one are titles.
    pub first_line: usize,
    /// Sets that only list other sets, as in `H = (V, E)`.
    pub indexes: Vec<String>,
}

/// What reading has shown about the notation.
#[derive(Default)]
pub struct Findings {
    pub has_sets: bool,
    /// Unnamed triples in round or square brackets that end in a number.
    pub triples: usize,
    /// Whether some triple's third differs in kind from its first two.
    pub has_evident_weight: bool,
    pub has_arrow_to_list: bool,
    /// Whether a line has several words between its commas.
    pub has_phrases: bool,
    /// Whether any edge has an option, so that repeated pairs are meant.
    pub has_options: bool,
    /// The names of the families and of the lists of vertices.
    pub outer_names: Vec<String>,
    /// Whether the first edge may be the list of vertices, as in `V = {…}`.
    pub may_open_with_universe: bool,
}

pub struct Interpreter<'s> {
    pub draft: &'s mut Draft,
    pub style: &'s Style,
    pub findings: &'s mut Findings,
}

impl Interpreter<'_> {
    pub fn statement(&mut self, statement: &Group) -> Result<(), ReadError> {
        self.findings.has_sets = true;
        self.family(statement)
    }

    fn family(&mut self, family: &Group) -> Result<(), ReadError> {
        let items = items(family, self.draft)?;
        let holds_family = |item: &Item| item.body.group().is_some_and(is_family);
        let has_families = items.iter().any(holds_family);
        let has_edge_list = items.iter().any(|item| holds_family(item) && is_called(item, &FAMILY_KEYS));
        let first_edge = self.draft.edges().len();
        let mut columns = Vec::new();
        for item in items {
            let line = item.line;
            match item.body {
                Node::Group(list) if is_called(&item, &VERTEX_LISTS) => {
                    self.declare(list, item.name).at(line)?
                }
                Node::Group(list) if has_families && is_called(&item, &["weights", "weight", "w", "k"]) => {
                    columns.push((item, list))
                }
                Node::Group(group) if is_family(group) => {
                    self.findings.outer_names.extend(item.name.map(Cow::into_owned));
                    self.family(group)?;
                }
                Node::Group(_) if has_edge_list && !is_called(&item, &["v", "u"]) && item.name.is_some() => {
                    self.ignore_key()
                }
                Node::Group(group) => {
                    let may_be_universe =
                        is_called(&item, &["v", "u", "x", "Ω"]) || (has_families && family.bracket != '{');
                    self.findings.may_open_with_universe |= may_be_universe && self.draft.edges().is_empty();
                    self.set(item, group).at(line)?;
                }
                Node::Chain { ends, is_directed } => self.chain(item, ends, *is_directed).at(line)?,
                _ if family.bracket == ' ' => self.bare_set(item).at(line)?,
                _ => self.ignore_key(),
            }
        }
        columns
            .into_iter()
            .try_for_each(|(item, list)| self.fill_column(&item, list, first_edge).at(item.line))
    }

    fn ignore_key(&mut self) {
        self.draft.tally(("entry that is no set", "entries that are no sets", "ignored"), 1);
    }

    fn declare(&mut self, list: &Group, name: Option<Cow<str>>) -> Result<(), String> {
        self.findings.outer_names.extend(name.map(Cow::into_owned));
        if is_flat(list) {
            return self.members(list).map(drop);
        }
        for entry in &list.entries {
            let record = entry.value.group().and_then(|record| field(record, &NAME_KEYS)?.text());
            let name = entry.name().or(record).or(entry.value.text());
            self.draft.vertex(&name.ok_or("a vertex in this list has no name. Give it an id")?)?;
        }
        Ok(())
    }

    /// Takes k or the weights from a list that runs beside the edges.
    fn fill_column(&mut self, item: &Item, list: &Group, first_edge: usize) -> Result<(), String> {
        let key = if is_called(item, &["k"]) { "k" } else { "w" };
        let values: Vec<&Token> = list.entries.iter().flat_map(|entry| entry.value.words()).collect();
        let edges = self.draft.take_edges_from(first_edge);
        if values.len() != edges.len() || !is_flat(list) {
            return Err(format!(
                "there are {} values of {key} for {} edges. List one for each edge, in order",
                values.len(),
                edges.len()
            ));
        }
        self.findings.has_options = true;
        edges.into_iter().zip(values).try_for_each(|(mut edge, value)| {
            set_option(key, &value.text, &mut edge)?;
            self.draft.add_reserved(edge)
        })
    }

    fn set<'a>(&mut self, mut item: Item<'_, 'a>, group: &Group<'a>) -> Result<(), String> {
        if item.name.as_ref().is_some_and(|name| self.style.indexes.iter().any(|index| index == name)) {
            self.draft
                .tally(("set that only lists other sets", "sets that only list other sets", "skipped"), 1);
            return Ok(());
        }
        if is_flat(group) {
            return self.flat_set(item, group);
        }
        let ends = field(group, &["source", "from"]).zip(field(group, &["target", "to"]));
        item.edge.members = match (listed_members(group), ends) {
            (Some(members), _) => self.members(members)?,
            (None, Some((source, target))) => [self.end(source)?, self.end(target)?].concat(),
            (None, None) => return self.neighbours(item, group),
        };
        item.name = item.name.or_else(|| field(group, &NAME_KEYS).or(record_name(group))?.text());
        apply_attributes(item.body, &mut item.edge)?;
        self.add(item)
    }

    fn flat_set(&mut self, mut item: Item, group: &Group) -> Result<(), String> {
        for entry in group.entries.iter().filter(|entry| is_trimming(entry)) {
            match entry.value.group() {
                Some(_) => apply_attributes(&entry.value, &mut item.edge)?,
                None => apply_option(entry, &mut item.edge)?,
            }
        }
        let mut names = names_in(group);
        if let [first, second, third] = &names[..]
            && group.bracket != '{'
            && item.name.is_none()
            && third.bare().is_some_and(is_numeral)
        {
            let is_word = |end: &Token| end.bare().is_none_or(|text| !is_numeral(text));
            let is_fraction = |number: &Token| !tokens::is_digits(&number.text);
            self.findings.triples += 1;
            self.findings.has_evident_weight |=
                (is_word(first) && is_word(second)) || (is_fraction(third) && !is_fraction(first));
            if self.style.third_is_weight {
                item.edge.weight = names.pop().and_then(|weight| tokens::number(&weight.text));
                item.edge.members = self.vertices(&names)?;
                return self.draft.add(item.edge);
            }
        }
        item.edge.members = self.vertices(&names)?;
        self.add(item)
    }

    /// networkx's dictionary of dictionaries: `'a': {'b': 2}` or `'a': {'b': {'weight': 2}}`.
    fn neighbours(&mut self, item: Item, group: &Group) -> Result<(), String> {
        const NO_SET: &str =
            "this holds keys and values, but no sets. List the members of each edge, like {a, b}";
        let u = self.draft.vertex(&item.name.ok_or(NO_SET)?)?;
        self.draft.doubt(
            "A dictionary in a dictionary was read as a vertex with its neighbours and their weights.",
        );
        for entry in &group.entries {
            let mut edge = DraftEdge::of(vec![u, self.draft.vertex(&entry.name().ok_or(NO_SET)?)?], None);
            match entry.value.text() {
                Some(weight) => edge.weight = Some(tokens::number(&weight).ok_or(NO_SET)?),
                None => apply_attributes(&entry.value, &mut edge)?,
            }
            self.draft.add(edge)?;
        }
        Ok(())
    }

    /// Members without brackets, as in `S = a, b`.
    fn bare_set(&mut self, mut item: Item) -> Result<(), String> {
        if let Some(name) = &item.name
            && item.more.is_empty()
            && is_number(item.body)
        {
            if is_one_of(name, &["n", "m"]) {
                self.ignore_key();
                return Ok(());
            }
            let option = quoted(&format!("{name}={}", item.body.text().unwrap_or_default()));
            return Err(if is_one_of(name, &OPTIONS) {
                format!("{option} has no set before it. Put it after the members")
            } else {
                format!("{option} is neither k= nor w=. If it is a name, put it in quotes")
            });
        }
        let names: Vec<Token> = match item.more[..] {
            [] => item.body.words().to_vec(),
            _ => [item.body].iter().chain(&item.more).filter_map(|node| whole(node)).collect(),
        };
        item.edge.members = self.vertices(&names)?;
        if is_called(&item, &VERTEX_LISTS) { Ok(()) } else { self.add(item) }
    }

    fn chain<'a>(
        &mut self,
        mut item: Item<'_, 'a>,
        ends: &[Node<'a>],
        is_directed: bool,
    ) -> Result<(), String> {
        let (last, others) = ends.split_last().ok_or("an arrow has no ends")?;
        let mut groups =
            others.iter().map(|end| self.named_end(end, ends.len())).collect::<Result<Vec<_>, _>>()?;
        let has_plain_start = ends[0].words().len() == 1;
        let mut targets = match last.words() {
            [end, weight]
                if has_plain_start
                    && item.more.is_empty()
                    && weight.bare().is_some_and(is_numeral)
                    && !is_numeral(&end.text) =>
            {
                self.draft.doubt("A number after a link was read as its weight; w= before it would say so.");
                item.edge.weight = tokens::number(&weight.text);
                vec![self.draft.vertex(&end.text)?]
            }
            words @ [_, _, ..] if words.iter().all(is_short) => self.vertices(words)?,
            _ => self.end(last)?,
        };
        for end in &item.more {
            targets.extend(self.end(end)?);
        }
        self.findings.has_arrow_to_list |= targets.len() > 1;
        if self.style.arrows_name && ends.len() == 2 {
            item.name = ends[0].text();
            item.edge.members = targets;
            return self.add(item);
        }
        groups.push(targets);
        for pair in groups.windows(2) {
            for (&u, &v) in pair[0].iter().flat_map(|u| pair[1].iter().map(move |v| (u, v))) {
                self.draft.tally(DIRECTIONS, usize::from(is_directed));
                let edge = DraftEdge { members: vec![u, v], ..item.edge.clone() };
                self.add(Item { edge, name: item.name.clone(), more: Vec::new(), ..item })?;
            }
        }
        Ok(())
    }

    /// An end before an arrow. Where arrows name edges, it is no vertex.
    fn named_end(&mut self, end: &Node, ends: usize) -> Result<Vec<usize>, String> {
        if self.style.arrows_name && ends == 2 { Ok(Vec::new()) } else { self.end(end) }
    }

    fn end(&mut self, end: &Node) -> Result<Vec<usize>, String> {
        match end.group() {
            Some(group) => self.members(group),
            None => Ok(vec![self.draft.vertex(&end.text().unwrap_or_default())?]),
        }
    }

    fn add(&mut self, Item { name, mut edge, .. }: Item) -> Result<(), String> {
        edge.name = name.map(Cow::into_owned);
        self.findings.has_options |= edge.weight.is_some() || !matches!(edge.k, Need::One);
        self.draft.add(edge)
    }

    fn members(&mut self, group: &Group) -> Result<Vec<usize>, String> {
        if !is_flat(group) {
            return Err("these members are no plain list of names. Write them like {a, b}".to_owned());
        }
        self.vertices(&names_in(group))
    }

    /// Writes out a run such as `1, …, 5`.
    fn vertices(&mut self, names: &[Token]) -> Result<Vec<usize>, String> {
        let mut members = Vec::with_capacity(names.len());
        for (index, name) in names.iter().enumerate() {
            if !name.bare().is_some_and(|text| ELLIPSES.contains(&text)) {
                members.push(self.draft.vertex(&name.text)?);
                continue;
            }
            let number = |back: usize| names.get((index + 1).checked_sub(back)?)?.bare()?.parse::<u32>().ok();
            let counts_by_one = |before: u32| index < 2 || number(3) == before.checked_sub(1);
            let run =
                number(2).zip(number(0)).filter(|&(before, after)| before < after && counts_by_one(before));
            let (before, after) = run.ok_or("the dots leave members out. Write them all")?;
            for id in before + 1..after {
                members.push(self.draft.vertex(&id.to_string())?);
            }
        }
        Ok(members)
    }
}
