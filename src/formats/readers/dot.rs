//! Graphviz DOT.

use super::dot_tokens::{Scanner, Token};
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::proposal::{Proposal, Reader};
use crate::formats::tallies::DIRECTIONS;
use crate::formats::{MAX_DEPTH, ReadError, tokens, too_deep};

pub const READER: Reader = Reader {
    has_marker: |source| opens(source.text),
    propose: |source| Proposal::only(|draft| read(source.text, draft)),
};

fn opens(text: &str) -> bool {
    Scanner::new(text).and_then(|mut scanner| opening(&mut scanner)).unwrap_or(false)
}

/// Reads up to and including the first brace.
fn opening(scanner: &mut Scanner) -> Result<bool, ReadError> {
    scanner.keyword("strict")?;
    if !scanner.keyword("graph")? && !scanner.keyword("digraph")? {
        return Ok(false);
    }
    scanner.id()?;
    scanner.sign('{')
}

fn read(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    let mut parser = Parser { scanner: Scanner::new(text)?, draft };
    if !opening(&mut parser.scanner)? {
        return Err(parser
            .scanner
            .error("DOT opens with “graph {” or “digraph {”, and this does not. Choose another format"));
    }
    parser.block(None, 1)?;
    if parser.scanner.token != Token::End {
        parser.draft.notice("The file goes on after the first graph; only that graph was read.");
    }
    Ok(())
}

struct Parser<'a, 'd> {
    scanner: Scanner<'a>,
    draft: &'d mut Draft,
}

impl Parser<'_, '_> {
    /// The statements up to a closing brace. Returns the vertices that they mention.
    fn block(&mut self, mut default_weight: Option<f64>, depth: usize) -> Result<Vec<usize>, ReadError> {
        if depth > MAX_DEPTH {
            return Err(self.scanner.error(too_deep()));
        }
        let mut mentioned = Vec::new();
        while !self.scanner.sign('}')? {
            if self.scanner.keyword("edge")? {
                default_weight = self.attributes(true)?.or(default_weight);
            } else if self.scanner.keyword("node")? || self.scanner.keyword("graph")? {
                self.attributes(false)?;
            } else if !self.scanner.sign(';')? {
                mentioned.extend(self.chain(default_weight, depth)?);
            }
        }
        mentioned.sort_unstable();
        mentioned.dedup();
        Ok(mentioned)
    }

    /// Groups of vertices with links between them, and their attributes.
    fn chain(&mut self, default_weight: Option<f64>, depth: usize) -> Result<Vec<usize>, ReadError> {
        let mut groups = vec![self.group(default_weight, depth)?];
        let mut is_directed = false;
        while let Token::Link { is_directed: points } = self.scanner.token {
            is_directed = points;
            self.scanner.advance()?;
            groups.push(self.group(default_weight, depth)?);
        }
        let weight = self.attributes(groups.len() > 1)?.or(default_weight);
        for pair in groups.windows(2) {
            for (&u, &v) in pair[0].iter().flat_map(|u| pair[1].iter().map(move |v| (u, v))) {
                self.draft.tally(DIRECTIONS, usize::from(is_directed));
                self.draft
                    .add(DraftEdge::of(vec![u, v], weight))
                    .map_err(|cause| self.scanner.error(cause))?;
            }
        }
        Ok(groups.concat())
    }

    /// A subgraph, or vertices with commas between them. A setting such as `rankdir=LR` is an empty group.
    fn group(&mut self, default_weight: Option<f64>, depth: usize) -> Result<Vec<usize>, ReadError> {
        let is_subgraph = self.scanner.keyword("subgraph")?;
        if is_subgraph {
            self.scanner.id()?;
        }
        if self.scanner.sign('{')? {
            return self.block(default_weight, depth + 1);
        }
        let mut vertices = Vec::new();
        while !is_subgraph && (vertices.is_empty() || self.scanner.sign(',')?) {
            let name = self.required_id("a vertex")?;
            if self.scanner.sign('=')? {
                return self.required_id("a value").map(|_| vertices);
            }
            vertices.push(self.draft.vertex(&name).map_err(|cause| self.scanner.error(cause))?);
            while self.scanner.sign(':')? {
                self.required_id("a port")?;
            }
        }
        Ok(vertices)
    }

    /// Skips lists of attributes, and returns the weight in them if they belong to edges.
    fn attributes(&mut self, of_edges: bool) -> Result<Option<f64>, ReadError> {
        let mut weight = None;
        while self.scanner.sign('[')? {
            while !self.scanner.sign(']')? {
                if self.scanner.sign(',')? || self.scanner.sign(';')? {
                    continue;
                }
                let key = self.required_id("an attribute")?;
                if self.scanner.sign('=')? {
                    let value = self.required_id("a value")?;
                    if of_edges && key.eq_ignore_ascii_case("weight") && !value.is_empty() {
                        weight = Some(tokens::weight(&value).map_err(|cause| self.scanner.error(cause))?);
                    }
                }
            }
        }
        Ok(weight)
    }

    fn required_id(&mut self, what: &str) -> Result<String, ReadError> {
        match self.scanner.id()? {
            Some(id) => Ok(id.into_owned()),
            None if self.scanner.token == Token::End => {
                Err(self.scanner.error("the file ends inside the graph. Check that it is complete"))
            }
            None => Err(self
                .scanner
                .error(format!("{what} should come here. Correct the line; odd names need quotes"))),
        }
    }
}
