//! Reads typed text, in which each line may have its own notation.

use super::doubts;
use super::lexer::Lexer;
use super::line::{self, Line, Notation};
use super::sets::{Findings, Interpreter, Style};
use super::tree::Parser;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Meaning;
use crate::formats::tokens::Quotes;
use crate::formats::writers::text::{POSITIONS, STAMP, VERSION};
use crate::formats::{AtLine, ReadError, objections, quoted};
use std::collections::HashSet;

pub struct Typed {
    pub draft: Draft,
    pub findings: Findings,
    pub style: Style,
}

/// Reads `text` in the style that its content suggests.
pub fn read(text: &str, will_transpose: bool) -> Result<Typed, ReadError> {
    let first = read_in(text, Style::default(), will_transpose)?;
    let Typed { draft, findings, .. } = &first;
    let style = Style {
        third_is_weight: findings.has_evident_weight && findings.triples == draft.edges().len(),
        arrows_name: findings.has_arrow_to_list && are_sides_apart(draft),
        keeps_phrases: false,
        first_line: 0,
        indexes: if findings.has_sets { indexes(draft, findings) } else { Vec::new() },
    };
    if style == first.style { Ok(first) } else { read_in(text, style, will_transpose) }
}

pub fn read_in(text: &str, style: Style, will_transpose: bool) -> Result<Typed, ReadError> {
    let mut draft = Draft::new(will_transpose);
    draft.is_verbatim = text.trim_start().starts_with(STAMP);
    let mut reader = Reader {
        typed: Typed { draft, findings: Findings::default(), style },
        has_declaration: false,
        open_list: None,
    };
    let mut rest = text;
    let mut line = 1;
    while !rest.is_empty() {
        (rest, line) = reader.statement(rest, line)?;
        rest = rest.strip_prefix('\n').unwrap_or(rest);
        line += 1;
    }
    reader.close_list()?;
    let Reader { mut typed, has_declaration, .. } = reader;
    let Typed { draft, findings, style } = &mut typed;
    if findings.may_open_with_universe && is_first_edge_the_universe(draft) {
        let name = draft.drop_first_edge().name.map_or("The first set".to_owned(), |name| quoted(&name));
        draft.notice(format!("{name} was read as the list of vertices, not as an edge."));
    }
    let is_dressed =
        has_declaration || draft.edges().iter().any(|edge| edge.name.is_some()) || findings.has_options;
    // Transposed, each line of a plain list is a vertex of its own, even if another line is the same.
    draft.is_graph = !is_dressed && !will_transpose && draft.has_only_pairs();
    draft.meaning = match style {
        Style { third_is_weight: true, .. } => Meaning::plain("each triple is a pair and its weight"),
        Style { arrows_name: false, .. } if findings.has_arrow_to_list => {
            Meaning::plain("each arrow links one vertex to each of the others")
        }
        Style { keeps_phrases: true, .. } => Meaning::lists("line, with commas between its members,"),
        _ => Meaning::lists(if findings.has_sets { "set" } else { "line" }),
    };
    if !draft.is_verbatim {
        objections::to_repeats(draft);
    }
    // All that minsum writes opens with its stamp or its list of vertices.
    if !draft.is_verbatim && !text.starts_with("vertices: ") {
        if findings.has_phrases && !style.keeps_phrases {
            draft
                .doubt("Blanks separate members, as commas do. Names with blanks go in quotes or in braces.");
        }
        doubts::raise(draft);
    }
    Ok(typed)
}

/// Adds a line that would be right to an error for the text box.
pub fn with_example(error: ReadError) -> ReadError {
    let example = if error.message.contains(['{', '}']) || error.message.contains("set") {
        "A: {a, b, c} k=2 w=1.5"
    } else {
        "A: a b c k=2 w=1.5"
    };
    match error.line {
        Some(_) => {
            ReadError { message: format!("{}. A line looks like “{example}”", error.message), ..error }
        }
        None => error,
    }
}

struct Reader {
    typed: Typed,
    has_declaration: bool,
    /// A name on a line of its own, whose members may follow as a bulleted list; and that line.
    open_list: Option<(usize, DraftEdge)>,
}

impl Reader {
    /// Reads the statement that opens `text` on `line`. Returns what follows, and the line on which it ended.
    fn statement<'a>(&mut self, text: &'a str, line: usize) -> Result<(&'a str, usize), ReadError> {
        let (content, after) = text.split_at(text.find('\n').unwrap_or(text.len()));
        if line < self.typed.style.first_line {
            if !content.trim().is_empty() && !content.starts_with('#') {
                self.typed.draft.skipped_heading(line, content.trim());
            }
            return Ok((after, line));
        }
        read_comment(content, &mut self.typed.draft).at(line)?;
        if let Some(literal) = self.literal(content) {
            self.words(literal.at(line)?, line)?;
            return Ok((after, line));
        }
        if content.trim_start().starts_with("// ") {
            return Ok((after, line));
        }
        let item = line::without_bullet(content);
        let notation = line::notation(item.unwrap_or(content));
        if let (Some(item), Some((_, edge)), Notation::Words) = (item, &mut self.open_list, notation) {
            edge.members.push(self.typed.draft.vertex(item.trim().trim_matches(['"', '\''])).at(line)?);
            return Ok((after, line));
        }
        let content = item.unwrap_or(content);
        if notation == Notation::Words {
            let words = self.split(content).at(line)?;
            self.words(words, line)?;
            return Ok((after, line));
        }
        self.close_list()?;
        let start = text.len() - after.len() - content.len();
        let mut parser = Parser::new(Lexer::new(&text[start..], line, notation == Notation::Arrows));
        let statement = parser.statement()?;
        let Typed { draft, findings, style } = &mut self.typed;
        Interpreter { draft, style, findings }.statement(&statement)?;
        Ok((parser.lexer.rest, parser.lexer.line))
    }

    fn split<'a>(&mut self, content: &'a str) -> Result<Line<'a>, String> {
        let words = Line::split(content, Quotes::Any)?;
        let Typed { findings, style, .. } = &mut self.typed;
        let has_commas = content.trim_end_matches([',', ';', ' ']).contains([',', ';']);
        let phrases = (has_commas || style.keeps_phrases).then(|| Line::of_phrases(content)).flatten();
        let Some(phrases) = phrases else { return Ok(words) };
        findings.has_phrases |= has_commas && phrases.words.len() < words.words.len();
        Ok(if style.keeps_phrases { phrases } else { words })
    }

    /// The line by the rules of version 1, if minsum may have written it. It leaves most signs unquoted.
    fn literal<'a>(&self, content: &'a str) -> Option<Result<Line<'a>, String>> {
        let draft = &self.typed.draft;
        if draft.is_verbatim {
            return Some(Line::split(content, Quotes::Double));
        }
        if !self.has_declaration && !content.starts_with("vertices: ") {
            return None;
        }
        let line = Line::split(content, Quotes::Double).ok()?;
        let has_braces = line.words.iter().any(|word| word.bare().is_some_and(|text| text.contains('{')));
        let is_bracketed_list = has_braces
            || (content.contains(',')
                && line.words.first().is_some_and(|first| {
                    !first.is_quoted && first.text.starts_with(['[', '(', '\'']) && !content.contains('"')
                }));
        let is_literal =
            if line.declares_vertices() { !is_bracketed_list } else { line.has_only_known_members(draft) };
        is_literal.then_some(Ok(line))
    }

    fn words(&mut self, words: Line, line: usize) -> Result<(), ReadError> {
        if words.name.is_none() && words.words.is_empty() {
            return Ok(());
        }
        self.close_list()?;
        let draft = &mut self.typed.draft;
        if words.declares_vertices() {
            self.has_declaration = true;
            return draft.vertices(words.words.iter().map(|word| &*word.text)).map(drop).at(line);
        }
        self.typed.findings.has_options |= words.has_options();
        let is_name_alone = words.words.is_empty();
        let edge = words.edge(draft).at(line)?;
        if is_name_alone {
            self.open_list = Some((line, edge));
            return Ok(());
        }
        draft.add(edge).at(line)
    }

    fn close_list(&mut self) -> Result<(), ReadError> {
        self.open_list.take().map_or(Ok(()), |(line, edge)| self.typed.draft.add(edge).at(line))
    }
}

/// The two comments that saved files use.
fn read_comment(content: &str, draft: &mut Draft) -> Result<(), String> {
    let version = content.strip_prefix(STAMP).and_then(|version| version.trim().parse::<u64>().ok());
    if let Some(version) = version.filter(|&version| version > VERSION) {
        return Err(format!(
            "this is version {version} of the text format, and this minsum reads up to {VERSION}. Use a newer minsum"
        ));
    }
    let points = content.strip_prefix(POSITIONS).unwrap_or_default().split_whitespace().take(draft.n());
    for (v, (x, y)) in points.filter_map(|point| point.split_once(',')).enumerate() {
        draft.place(v, x.parse().ok(), y.parse().ok());
    }
    Ok(())
}

fn is_first_edge_the_universe(draft: &Draft) -> bool {
    matches!(draft.edges(), [first, _, ..] if first.members.len() == draft.n() && first.weight.is_none())
}

/// Whether no vertex before an arrow is ever after one.
fn are_sides_apart(draft: &Draft) -> bool {
    let starts: HashSet<usize> =
        draft.edges().iter().filter_map(|edge| edge.members.first().copied()).collect();
    draft.edges().iter().flat_map(|edge| edge.members.iter().skip(1)).all(|v| !starts.contains(v))
}

/// The names of the sets that only list other sets, which are members of nothing else.
fn indexes(draft: &Draft, findings: &Findings) -> Vec<String> {
    let edge_names = draft.edges().iter().filter_map(|edge| edge.name.as_deref());
    let names: HashSet<&str> = edge_names.chain(findings.outer_names.iter().map(String::as_str)).collect();
    let mut listings = vec![0; draft.n()];
    for &v in draft.edges().iter().flat_map(|edge| &edge.members) {
        listings[v] += 1;
    }
    let is_set = |&v: &usize| listings[v] == 1 && names.contains(&*draft.names()[v]);
    let is_index = |edge: &&DraftEdge| edge.members.len() > 1 && edge.members.iter().all(is_set);
    let is_usual =
        |name: &String| ["E", "F", "G", "H", "S", "C", "edges", "sets", "family"].contains(&name.as_str());
    draft
        .edges()
        .iter()
        .filter(is_index)
        .filter_map(|edge| edge.name.clone())
        .filter(is_usual)
        .take(MAX_INDEXES)
        .collect()
}

const MAX_INDEXES: usize = 4;
