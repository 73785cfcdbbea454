//! The project's own format: an optional `name:`, the members, then optional `k=` and `w=`.

use crate::formats::draft::{Draft, DraftEdge, Need};
use crate::formats::tokens::{self, Token};
use crate::formats::writers::text::{POSITIONS, STAMP, VERSION};
use crate::formats::{AtLine, ReadError, quoted};

pub fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let (mut words, mut is_plain) = (Vec::new(), true);
    for (line, content) in (1..).zip(text.lines()) {
        read_comment(content, draft).at(line)?;
        words.clear();
        tokens::split(content, &mut words).at(line)?;
        let name = take_name(&mut words);
        is_plain &= name.is_none() && !words.iter().any(is_option);
        match name {
            Some(name) if name.bare().is_some_and(|name| name.eq_ignore_ascii_case("vertices")) => {
                words.iter().try_for_each(|word| draft.vertex(&word.text).map(drop)).at(line)?;
            }
            None if words.is_empty() => {}
            name => read_edge(name.map(|name| name.text.into_owned()), &words, draft).at(line)?,
        }
    }
    draft.is_graph = is_plain && draft.has_only_pairs();
    Ok(())
}

/// The first line that makes `text` the text format proper and no plain list.
pub fn first_marker(text: &str) -> Option<usize> {
    let mut words = Vec::new();
    let mut is_marked = |content| {
        words.clear();
        // A line with an open quote still shows its markers; reading it then reports the quote.
        tokens::split(content, &mut words).ok();
        take_name(&mut words).is_some() || words.iter().any(is_option)
    };
    let candidates = (1..).zip(text.lines()).filter(|(_, content)| content.contains([':', '=']));
    let mut candidates =
        candidates.filter(|(_, content)| !content.contains(" {") && !content.starts_with('%'));
    candidates.find(|&(_, content)| is_marked(content)).map(|(line, _)| line)
}

/// The two comments that saved files use.
fn read_comment(content: &str, draft: &mut Draft) -> Result<(), String> {
    let version = content.strip_prefix(STAMP).and_then(|version| version.trim().parse::<u64>().ok());
    if let Some(version) = version.filter(|&version| version > VERSION) {
        return Err(format!(
            "this is version {version} of the text format, and this minsum reads up to {VERSION}. Use a \
             newer minsum"
        ));
    }
    let points = content.strip_prefix(POSITIONS).unwrap_or_default().split_whitespace().take(draft.n());
    for (v, (x, y)) in points.filter_map(|point| point.split_once(',')).enumerate() {
        draft.place(v, x.parse().ok(), y.parse().ok());
    }
    Ok(())
}

/// Removes the words up to a colon, and joins them.
fn take_name<'a>(words: &mut Vec<Token<'a>>) -> Option<Token<'a>> {
    let has_colon = |word: &Token| word.bare().is_some_and(|text| text.contains(':'));
    let Some(last) = words.iter().position(|word| word.bare().is_some_and(|text| text.ends_with(':'))) else {
        // "A:a b" has a name; "chr1:5 chr2:7" has none.
        let is_alone = words.len() > 1 && words.iter().filter(|word| has_colon(word)).count() == 1;
        let (name, member) = words.first()?.bare().filter(|_| is_alone)?.split_once(':')?;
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
    let key = word.bare().and_then(|text| text.split_once('=')).map(|(key, _)| key.to_ascii_lowercase());
    matches!(key.as_deref(), Some("" | "k" | "w" | "weight"))
}

fn read_edge(name: Option<String>, words: &[Token], draft: &mut Draft) -> Result<(), String> {
    let mut edge = DraftEdge { name, ..DraftEdge::default() };
    let mut words = words.iter().peekable();
    while let Some(word) = words.next() {
        let sign = words.next_if(|next| next.bare().is_some_and(|text| text.starts_with('=')));
        if sign.is_none() && !word.bare().is_some_and(|text| text.contains('=')) {
            edge.members.push(draft.vertex(&word.text)?);
            continue;
        }
        let option = format!("{}{}", word.text, sign.map_or("", |sign| &sign.text));
        let (key, value) = option.split_once('=').unwrap_or_default();
        let value = if value.is_empty() { words.next().map_or("", |next| &next.text) } else { value };
        match key.to_ascii_lowercase().as_str() {
            "k" | "w" | "weight" if value.is_empty() => {
                return Err(format!("“{key}=” needs a value, such as {key}=2"));
            }
            "k" if value.eq_ignore_ascii_case("all") => edge.k = Need::All,
            "k" => {
                let k = value
                    .parse()
                    .map_err(|_| format!("k is {}. Use a whole number or “all”", quoted(value)))?;
                edge.k = Need::Exactly(k);
            }
            "w" | "weight" => edge.weight = Some(tokens::weight(value)?),
            _ => {
                return Err(format!(
                    "{} is neither k= nor w=. If it is a name, put it in quotes",
                    quoted(&option)
                ));
            }
        }
    }
    draft.add(edge)
}
