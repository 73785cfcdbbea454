//! One reader for each format. A reader reports what the file lists; `Draft` applies the common rules.

pub mod dot;
mod dot_tokens;
pub mod edges;
pub mod gml;
mod graphml;
pub mod hif;
mod hmetis;
mod hyperedges;
pub mod matrix;
mod metis;
mod mtx;
mod orlib;
pub mod pairs;
pub mod problem_line;
mod steiner;
pub mod text;
pub mod xgi;

use super::draft::{Draft, Tally};
use super::{Format, ReadError, ReadOptions, json};

const VERTEX_WEIGHTS: Tally = ("vertex weight", "vertex weights", "ignored");
const INCIDENCE_WEIGHTS: Tally = ("incidence weight", "incidence weights", "ignored");
const DIRECTIONS: Tally = ("direction", "directions", "ignored");
const DIAGONAL: Tally = ("diagonal entry", "diagonal entries", "ignored");

pub fn read(format: Format, text: &str, options: &ReadOptions) -> Result<Draft, ReadError> {
    let mut draft = Draft::new(options);
    match format {
        Format::Text => text::read(text, &mut draft),
        Format::Hyperedges => hyperedges::read(text, &mut draft),
        Format::Hif => hif::read(&json::parse(text)?, &mut draft),
        Format::Xgi => xgi::read(&json::parse(text)?, &mut draft),
        Format::Hmetis => hmetis::read(text, &mut draft),
        Format::Metis => metis::read(text, &mut draft),
        Format::Pace | Format::Dimacs => problem_line::read(text, &mut draft),
        Format::Orlib => orlib::read(text, &mut draft),
        Format::Steiner => steiner::read(text, &mut draft),
        Format::Edges => edges::read(text, &mut draft),
        Format::Pairs => pairs::read(text, &mut draft),
        Format::Matrix => matrix::read_incidence(text, &mut draft),
        Format::Adjacency => matrix::read_adjacency(text, &mut draft),
        Format::Mtx => mtx::read(text, &mut draft),
        Format::Graphml => graphml::read(text, &mut draft),
        Format::Gml => gml::read(text, &mut draft),
        Format::Dot => dot::read(text, &mut draft),
    }?;
    // Transposed, each line of a plain list is a vertex of its own, even if another line is the same.
    draft.is_graph &= !(options.transpose && matches!(format, Format::Text | Format::Hyperedges));
    Ok(draft)
}

pub fn is_known_header(cells: &[String]) -> bool {
    edges::columns(cells).is_some() || pairs::columns(cells).is_some()
}

/// The column whose heading, without case, blanks, punctuation or a final "id", is one of `names`.
fn column(header: &[String], names: &[&str]) -> Option<usize> {
    header.iter().take(50).position(|cell| {
        let letters = cell.to_ascii_lowercase().replace([' ', '_', '-', '.'], "");
        names.contains(&letters.strip_suffix("id").unwrap_or(&letters))
    })
}
