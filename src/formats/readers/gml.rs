//! GML: nested lists of keys and values.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::DIRECTIONS;
use crate::formats::{MAX_DEPTH, ReadError, quoted, tokens, too_deep};

pub const READER: Reader = Reader {
    has_marker: |source| opens(source.text),
    propose: |source| Proposal::only(|draft| read(source.text, draft)),
};

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
}

/// Tokens with their offsets. A string that is never closed ends them.
fn scan(text: &str) -> impl Iterator<Item = (usize, Token<'_>)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n')?.1.trim_start();
        }
        let offset = text.len() - rest.len();
        let token;
        (token, rest) = match rest.chars().next()? {
            '[' => (Token::Open, &rest[1..]),
            ']' => (Token::Close, &rest[1..]),
            '"' => rest[1..].split_once('"').map(|(word, after)| (Token::Word(word), after))?,
            _ => {
                let end =
                    rest.find(|c: char| c.is_whitespace() || c == '[' || c == ']').unwrap_or(rest.len());
                (Token::Word(&rest[..end]), &rest[end..])
            }
        };
        Some((offset, token))
    })
}

fn opens(text: &str) -> bool {
    let head: Vec<Token> = scan(text).take(20).map(|(_, token)| token).collect();
    head.chunks(2)
        .any(|pair| matches!(pair, [Token::Word(key), Token::Open] if key.eq_ignore_ascii_case("graph")))
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    if !opens(text) {
        return Err(ReadError::at(1, "GML opens with “graph [”, and this does not. Choose another format"));
    }
    draft.is_graph = true;
    let mut tokens = scan(text);
    // The keys of the lists that are open, and the values within the node or edge being read.
    let mut path: Vec<&str> = Vec::new();
    let mut fields: Vec<(&str, &str)> = Vec::new();
    let mut is_directed = false;
    let mut record_start = 0;
    while let Some((offset, token)) = tokens.next() {
        let fail = |cause: String| ReadError::at_offset(text, offset, cause);
        match (token, matches!(token, Token::Word(_)).then(|| tokens.next()).flatten()) {
            (Token::Word(_), Some((_, Token::Open))) if path.len() == MAX_DEPTH => {
                return Err(fail(too_deep()));
            }
            (Token::Word(key), Some((_, Token::Open))) => {
                path.push(key);
                record_start = if path.len() == 2 { offset } else { record_start };
            }
            (Token::Word(key), Some((_, Token::Word(value)))) => match path.len() {
                1 => is_directed |= key.eq_ignore_ascii_case("directed") && value == "1",
                2 => fields.push((key, value)),
                3 if path[2].eq_ignore_ascii_case("graphics") && matches!(key, "x" | "y") => {
                    fields.push((key, value))
                }
                _ => {}
            },
            (Token::Close, _) if !path.is_empty() => {
                if let [_, kind] = path[..] {
                    read_record(kind, &fields, is_directed, draft)
                        .map_err(|cause| ReadError::at_offset(text, record_start, cause))?;
                    fields.clear();
                }
                path.pop();
            }
            (Token::Word(_), None) if !path.is_empty() => break,
            (Token::Word(key), _) => {
                return Err(fail(format!("{} has no value. Give it one, or remove it", quoted(key))));
            }
            _ => return Err(fail("this bracket has no partner or no key. Correct the brackets".to_owned())),
        }
    }
    let cut_off = || {
        ReadError::at_offset(
            text,
            text.trim_end().len(),
            "the file ends inside a list. Check that it is complete",
        )
    };
    if path.is_empty() { Ok(()) } else { Err(cut_off()) }
}

fn read_record(
    kind: &str,
    fields: &[(&str, &str)],
    is_directed: bool,
    draft: &mut Draft,
) -> Result<(), String> {
    let value =
        |name: &str| fields.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|&(_, value)| value);
    let required = |name: &str| value(name).ok_or_else(|| format!("this {kind} has no “{name}”. Add it"));
    if kind.eq_ignore_ascii_case("node") {
        let v = draft.vertex(required("id")?)?;
        // GML writes every character beyond ASCII as an entity of HTML.
        let label = value("label").or_else(|| value("name")).unwrap_or_default();
        draft.label(v, &html_escape::decode_html_entities(label));
        draft.place(v, value("x").and_then(tokens::number), value("y").and_then(tokens::number));
    } else if kind.eq_ignore_ascii_case("edge") {
        let members = vec![draft.vertex(required("source")?)?, draft.vertex(required("target")?)?];
        let weight =
            value("weight").map(tokens::weight).transpose()?.or_else(|| tokens::number(value("value")?));
        draft.tally(DIRECTIONS, usize::from(is_directed));
        draft.add(DraftEdge::of(members, weight))?;
    }
    Ok(())
}
