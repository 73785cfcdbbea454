//! What the commands print about how a file was read.

use super::summary::{printable, table};
use crate::formats::{Candidate, Reading};
use crate::model::number::{count, counted};
use serde_json::{Value, json};

/// `info --json` has them all.
const LISTED_READINGS: usize = 6;

pub fn json(reading: &Reading) -> Value {
    let Reading { hypergraph: graph, format, notices, alternatives, account, .. } = reading;
    let other = |Candidate { label, options, vertices, edges, .. }: &Candidate| json!({"label": label, "options": options.flags(), "vertices": vertices, "edges": edges});
    json!({
        "format": format.key(),
        "vertices": graph.n(),
        "edges": graph.edges().len(),
        "incidences": graph.incidences(),
        "kind": graph.kind(),
        "notices": notices,
        "alternatives": alternatives.iter().map(|format| format.key()).collect::<Vec<_>>(),
        "sure": reading.is_sure(),
        "doubts": account.doubts,
        "readings": reading.others().iter().map(other).collect::<Vec<_>>(),
    })
}

pub fn text(reading: &Reading) -> String {
    let Reading { hypergraph: graph, format, account, .. } = reading;
    let rows = [
        ("Format", format!("{format} ({})", format.title())),
        ("Layout", printable(&account.meaning)),
        ("Vertices", count(graph.n())),
        ("Edges", count(graph.edges().len())),
        ("Incidences", count(graph.incidences())),
        ("Kind", graph.kind().title().to_owned()),
        ("Sure", if reading.is_sure() { "yes" } else { "no" }.to_owned()),
    ];
    let rows = rows.into_iter().filter(|(_, value)| !value.is_empty());
    let summary = table(&rows.map(|(name, value)| [name.to_owned(), value]).collect::<Vec<_>>(), &[]);
    // An unsure reading has listed the others in its warning.
    if reading.is_sure() && !reading.others().is_empty() {
        format!("{summary}\nMight also be\n{}", listed(reading.others()))
    } else {
        summary
    }
}

/// For a reading that is not sure: why, and the flags for each way to read the file.
pub fn warning(reading: &Reading) -> String {
    let (chosen, others) = reading.account.candidates.split_at(1);
    let doubts = printable(&reading.account.doubts.join(" "));
    let instead =
        if others.is_empty() { String::new() } else { format!("It could also be\n{}", listed(others)) };
    format!("warning: This reading is not sure. {doubts}\nIt was read as\n{}{instead}", listed(chosen))
}

fn listed(candidates: &[Candidate]) -> String {
    let entry = |Candidate { label, options, vertices, edges, first_edges }: &Candidate| {
        let flags: Vec<String> = options.flags().iter().map(|flag| for_shell(flag)).collect();
        let size =
            format!("{}, {}", counted(*vertices, "vertex", "vertices"), counted(*edges, "edge", "edges"));
        let more = if *edges > first_edges.len() { " …" } else { "" };
        let lines = [flags.join(" "), label.clone(), format!("{size}: {}{more}", first_edges.join(" "))];
        let [flags, label, edges] = lines.map(|line| printable(&line));
        format!("  {flags}\n      {label}\n      {edges}\n")
    };
    let mut text: String = candidates.iter().take(LISTED_READINGS).map(entry).collect();
    if candidates.len() > LISTED_READINGS {
        text += &format!("  and {} more (info --json has all)\n", candidates.len() - LISTED_READINGS);
    }
    text
}

fn for_shell(word: &str) -> String {
    let is_plain = word.chars().all(|character| character.is_alphanumeric() || "-_.,".contains(character));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', "'\\''")) }
}
