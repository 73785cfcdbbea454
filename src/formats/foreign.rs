//! Formats that are known and not read. They are refused by name, since almost any text would pass as a list.

use super::numbered::data_lines;
use super::tokens::{is_digits, is_one_of};
use super::{ReadError, quoted, xml};

/// How many lines at the top are looked at.
const TOP_LINES: usize = 30;
const BY_GEPHI: &str = "Open it in Gephi and export it as GEXF or GraphML";
const AS_EDGES: &str = "Copy its edges into a file with one on each line";
const AS_SETS: &str = "Write the members of one edge on each line";
const AS_MATRIX: &str = "Export a table with a row for each test and a column for each fault";

/// How a line near the top begins, in lower case; the format; and the way to convert it.
const OPENINGS: [(&str, &str, &str); 21] = [
    (">>graph6<<", "graph6", FROM_GRAPH6),
    (">>sparse6<<", "sparse6", FROM_GRAPH6),
    ("leda.graph", "a LEDA graph", "Convert it with networkx.read_leda and networkx.write_edgelist"),
    ("nodedef>", "GUESS's GDF", BY_GEPHI),
    ("(tlp ", "Tulip's TLP", BY_GEPHI),
    ("*node data", "Netdraw's VNA", BY_GEPHI),
    ("*tie data", "Netdraw's VNA", BY_GEPHI),
    ("33d32945", "SteinLib's STP", AS_EDGES),
    ("edge_weight_type", "TSPLIB", AS_EDGES),
    ("edge_data_format", "TSPLIB", AS_EDGES),
    ("@nodes", "LEMON's LGF", AS_EDGES),
    ("@relation ", "Weka's ARFF", "Save it from Weka as CSV"),
    ("\\begin{tabular}", "a LaTeX table", "Write its rows with commas between the cells"),
    ("@startuml", "a PlantUML diagram", AS_EDGES),
    ("p cnf ", "a formula in DIMACS CNF", AS_SETS),
    ("p wcnf ", "a formula in DIMACS WCNF", AS_SETS),
    ("subject to", "a linear program", AS_SETS),
    ("* #variable=", "a pseudo-Boolean program", AS_SETS),
    ("end_of_record", "an LCOV report", AS_MATRIX),
    ("sf:/", "an LCOV report", AS_MATRIX),
    ("@prefix ", "RDF in Turtle", AS_EDGES),
];
const FROM_GRAPH6: &str =
    "Convert it with nauty's listg -e, or with networkx.read_graph6 and networkx.write_edgelist";

pub fn refuse(text: &str, file_name: &str) -> Result<(), ReadError> {
    let lines: Vec<&str> = data_lines(text, "").take(TOP_LINES).map(|(_, line)| line).collect();
    let known = by_markup(text)
        .or_else(|| by_layout(&lines, file_name).map(|(name, remedy)| (name.to_owned(), remedy)));
    match known {
        Some((name, remedy)) => {
            Err(ReadError::new(format!("This file is {name}, which minsum does not read. {remedy}")))
        }
        None => Ok(()),
    }
}

fn by_markup(text: &str) -> Option<(String, &'static str)> {
    let root = xml::root_name(text)
        .filter(|_| text.trim_end().ends_with('>') && (text.contains("</") || text.contains("/>")))?;
    Some(match root.to_ascii_lowercase().as_str() {
        "html" | "table" => {
            ("a web page".to_owned(), "Download the file itself, or copy the table and paste it")
        }
        "testsuite" | "testsuites" => ("a JUnit report".to_owned(), AS_MATRIX),
        "workbook" => ("an XML spreadsheet".to_owned(), "Save it as .xlsx or CSV"),
        _ => (format!("XML of the kind {}", quoted(root)), "Export the graph as GraphML or GEXF"),
    })
}

fn by_layout(lines: &[&str], file_name: &str) -> Option<(&'static str, &'static str)> {
    let opens = |opening: &str| {
        lines
            .iter()
            .any(|line| line.get(..opening.len()).is_some_and(|start| start.eq_ignore_ascii_case(opening)))
    };
    if let Some(&(_, name, remedy)) = OPENINGS.iter().find(|(opening, ..)| opens(opening)) {
        return Some((name, remedy));
    }
    let first: Vec<&str> =
        lines.first()?.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).take(7).collect();
    let has_line = |word: &str| lines.contains(&word);
    let ending = file_name.rsplit_once('.').map_or("", |(_, ending)| ending);
    Some(match first[..] {
        [dl, ..]
            if dl.eq_ignore_ascii_case("dl")
                && (opens("data:") || opens("format") || lines[0].contains('=')) =>
        {
            ("UCINET's DL", BY_GEPHI)
        }
        ["graph" | "flowchart", "TD" | "TB" | "LR" | "RL" | "BT", ..] => ("a Mermaid diagram", AS_EDGES),
        ["version", address] if address.contains("git-lfs") => {
            ("a Git LFS pointer", "Fetch the data with git lfs pull")
        }
        [_, "Q0", _, rank, _, _] if is_digits(rank) => ("a TREC run", "Open the judgments (qrels) instead"),
        _ if has_line("ROWS") && opens("NAME") => ("a linear program in MPS", AS_SETS),
        _ if is_one_of(ending, &["g6", "s6", "d6"]) || lines.iter().all(|line| is_graph6(line)) => {
            ("graph6", FROM_GRAPH6)
        }
        _ if ending.eq_ignore_ascii_case("tgf") || is_tgf(lines) => {
            ("the Trivial Graph Format", "Open it in yEd and save it as GraphML")
        }
        _ if is_one_of(ending, &["rb", "hb", "rua", "rsa", "psa"])
            && lines.iter().any(|line| line.starts_with('(')) =>
        {
            ("a Harwell–Boeing matrix", "Use its Matrix Market form")
        }
        _ => return None,
    })
}

/// Numbered labels, then a line with only `#` before the edges.
fn is_tgf(lines: &[&str]) -> bool {
    let is_vertex = |line: &&str| {
        line.split_once(' ')
            .is_some_and(|(id, label)| is_digits(id) && label.starts_with(char::is_alphabetic))
    };
    lines
        .iter()
        .position(|&line| line == "#")
        .is_some_and(|mark| mark > 1 && lines[..mark].iter().all(is_vertex))
}

/// In graph6 the first character is the number of vertices, and that fixes the length.
fn is_graph6(line: &str) -> bool {
    const OFFSET: u8 = b'?';
    const BITS_PER_CHARACTER: usize = 6;
    let n = usize::from(line.as_bytes()[0].saturating_sub(OFFSET));
    let length = 1 + (n * n.saturating_sub(1) / 2).div_ceil(BITS_PER_CHARACTER);
    let is_no_word = line.contains(['?', '@', '`', '~', '^', '\\']);
    line.len() == length && is_no_word && line.bytes().all(|byte| (OFFSET..=b'~').contains(&byte))
}
