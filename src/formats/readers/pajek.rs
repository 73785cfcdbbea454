//! Pajek: `*Vertices n`, then sections of edges, arcs, lists of neighbours or a matrix.

use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Meaning;
use crate::formats::numbered::{data_lines, id, whole};
use crate::formats::proposal::{Fit, Proposal, Reader};
use crate::formats::tallies::{DIAGONAL, DIRECTIONS, INCIDENCE_WEIGHTS};
use crate::formats::tokens::{self, is_one_of};
use crate::formats::{AtLine, ReadError, quoted};

pub const READER: Reader = Reader {
    has_marker: |source| vertices_line(source.text).is_some(),
    propose: |source| {
        // A second number says how many vertices are of the first of two kinds.
        let has_two_modes =
            vertices_line(source.text).is_some_and(|line| line.split_whitespace().count() > 2);
        let fit = if has_two_modes { Fit::Strong } else { Fit::OnRequest };
        vec![
            Proposal::new(Fit::OnRequest, |draft| read(source.text, draft)),
            Proposal::new(fit, |draft| read_two_modes(source.text, draft))
                .variant("two-mode")
                .contesting_if(true),
        ]
    },
};

const MAX_LINES_ABOVE: usize = 10;
/// Pajek draws in the unit square.
const CANVAS: f64 = 600.0;

#[derive(Clone, Copy)]
enum Section {
    Skipped,
    Vertices,
    Pairs { is_directed: bool },
    Lists { is_directed: bool },
    Matrix { row: usize },
}

fn vertices_line(text: &str) -> Option<&str> {
    let is_keyword = |line: &&str| {
        line.split_whitespace().next().is_some_and(|word| word.eq_ignore_ascii_case("*vertices"))
    };
    data_lines(text, "%#").take(MAX_LINES_ABOVE).map(|(_, line)| line).find(is_keyword)
}

fn first_mode(text: &str) -> Option<usize> {
    vertices_line(text)?.split_whitespace().nth(2)?.parse().ok()
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    if vertices_line(text).is_none() {
        return Err(ReadError::at(
            1,
            "Pajek opens with “*Vertices”, and this does not. Choose another format",
        ));
    }
    draft.is_graph = true;
    let first_mode = first_mode(text).unwrap_or(0);
    let mut section = Section::Skipped;
    let mut has_vertices = false;
    for (line, content) in data_lines(text, "%#") {
        let Some(heading) = content.strip_prefix('*') else {
            read_line(content, &mut section, first_mode, draft).at(line)?;
            continue;
        };
        let mut words = heading.split_whitespace();
        let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
        section = match keyword.as_str() {
            _ if has_vertices
                && is_one_of(
                    &keyword,
                    &["vertices", "network", "partition", "vector", "permutation", "cluster"],
                ) =>
            {
                draft.notice(format!(
                    "The file goes on after the first network, at line {line}; only that network was read."
                ));
                break;
            }
            "vertices" => {
                has_vertices = true;
                draft.declare(whole(words.next().unwrap_or_default()).at(line)?, 0).at(line)?;
                Section::Vertices
            }
            "edges" | "arcs" => Section::Pairs { is_directed: keyword == "arcs" },
            "edgeslist" | "arcslist" => Section::Lists { is_directed: keyword == "arcslist" },
            "matrix" => Section::Matrix { row: 0 },
            _ => Section::Skipped,
        };
    }
    Ok(())
}

fn read_line(
    content: &str,
    section: &mut Section,
    first_mode: usize,
    draft: &mut Draft,
) -> Result<(), String> {
    let n = draft.n() as u64;
    let mut words = content.split_whitespace();
    let mut next_id = || {
        id(
            words
                .next()
                .ok_or_else(|| format!("{} is not an edge with two ends. Complete it", quoted(content)))?,
            n,
        )
    };
    match section {
        Section::Skipped => {
            draft.tally(("line outside the network", "lines outside the network", "skipped"), 1)
        }
        Section::Vertices => read_vertex(next_id()?, content, draft),
        Section::Pairs { is_directed } => {
            let members = vec![next_id()?, next_id()?];
            draft.tally(DIRECTIONS, usize::from(*is_directed));
            // What follows the ends is a weight, unless it is a key of the drawing such as "c Blue".
            let weight = words
                .next()
                .filter(|word| !word.starts_with(|first: char| first.is_alphabetic() || first == '['));
            draft.add(DraftEdge::of(members, weight.map(tokens::weight).transpose()?))?;
        }
        Section::Lists { is_directed } => {
            let u = next_id()?;
            for word in words {
                draft.tally(DIRECTIONS, usize::from(*is_directed));
                draft.add(DraftEdge::of(vec![u, id(word, n)?], None))?;
            }
        }
        Section::Matrix { row } => {
            let values = words.map(tokens::weight).collect::<Result<Vec<_>, _>>()?;
            if *row >= draft.n() || first_mode + values.len() != draft.n() {
                return Err(format!(
                    "this row of {} numbers does not fit a matrix of {n} vertices. Correct it",
                    values.len()
                ));
            }
            for (v, weight) in (first_mode..).zip(values).filter(|&(_, weight)| weight != 0.0) {
                if v == *row {
                    draft.tally(DIAGONAL, 1);
                } else {
                    draft.add(DraftEdge::of(vec![*row, v], Some(weight)))?;
                }
            }
            *row += 1;
        }
    }
    Ok(())
}

/// After the number come the label, and perhaps x and y.
fn read_vertex(v: usize, content: &str, draft: &mut Draft) {
    let rest = content.split_once(char::is_whitespace).map_or("", |(_, rest)| rest.trim_start());
    let split = match rest.strip_prefix('"') {
        Some(inside) => inside.split_once('"'),
        None => rest.split_once(char::is_whitespace),
    };
    let (label, after) = split.unwrap_or((rest, ""));
    draft.label(v, label);
    let mut coordinates = after.split_whitespace().map(|word| Some(CANVAS * tokens::number(word)?));
    let (x, y) = (coordinates.next().flatten(), coordinates.next().flatten());
    // networkx writes 0 0 for a vertex without a place.
    if (x, y) != (Some(0.0), Some(0.0)) {
        draft.place(v, x, y);
    }
}

/// The vertices of the second kind become edges of their neighbours.
fn read_two_modes(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    let mut graph = Draft::new(true);
    read(text, &mut graph)?;
    let misfit = || ReadError::new("This network does not link two kinds of vertex. Read it as a graph");
    let first_mode = first_mode(text).filter(|&count| count <= graph.n()).ok_or_else(misfit)?;
    let graph = graph.finish(false, false)?.hypergraph;
    draft.meaning = Meaning::sides("those of the first kind", "those of the second");
    let (vertices, edge_names) = graph.vertices().split_at(first_mode);
    draft.vertices(vertices.iter().map(String::as_str)).map_err(ReadError::new)?;
    let mut edges: Vec<DraftEdge> = edge_names
        .iter()
        .map(|name| DraftEdge { name: Some(name.clone()), ..DraftEdge::default() })
        .collect();
    for link in graph.edges() {
        let &[u, v] = &link.members[..] else { return Err(misfit()) };
        let edge = u.max(v).checked_sub(first_mode).filter(|_| u.min(v) < first_mode).ok_or_else(misfit)?;
        edges[edge].members.push(u.min(v));
        draft.tally(INCIDENCE_WEIGHTS, usize::from(link.weight != 1.0));
    }
    edges.into_iter().try_for_each(|edge| draft.add(edge)).map_err(ReadError::new)
}
