//! Tries the readings that the formats propose, picks the best, and judges whether it is sure.

use super::draft::{Draft, Finished};
use super::format::Format;
use super::proposal::{Fit, Proposal};
use super::reading::{Candidate, ReadOptions, Reading};
use super::source::Source;
use super::writers::text::word;
use super::{ReadError, foreign, quoted};
use crate::model::{Edge, Hypergraph, default_edge_name};
use std::cmp::Reverse;

/// How many steps of `Fit` evidence against a reading costs it. Two, so that it is no rival to its equals.
const OBJECTION_STEPS: i8 = 2;
const SHOWN_EDGES: usize = 3;
const SHOWN_MEMBERS: usize = 8;

/// A proposal that has been read.
struct Trial {
    format: Format,
    options: ReadOptions,
    /// The fit, less the evidence against it.
    rank: i8,
    is_preferred: bool,
    contests: bool,
    is_table: bool,
    outcome: Result<Finished, ReadError>,
}

impl Trial {
    fn rivals(&self, best_rank: i8) -> bool {
        let is_close = best_rank <= Fit::Likely as i8 && self.rank + 1 >= best_rank;
        self.rank >= best_rank || is_close || (self.contests && self.rank >= Fit::Plausible as i8)
    }
}

/// Whether a reading is worth showing beside the best one, and so worth making.
fn is_in_reach(rank: i8, is_of_same_format: bool, best_rank: i8) -> bool {
    const REACH: i8 = 2;
    rank + 1 >= best_rank || (rank >= Fit::Possible as i8 && (is_of_same_format || rank + REACH >= best_rank))
}

struct Ranking {
    best: Trial,
    others: Vec<Trial>,
    /// Formats that proposed a reading too far behind to be made.
    untried: Vec<Format>,
}

pub fn best_reading(source: &Source, options: &ReadOptions) -> Result<Reading, ReadError> {
    let Ranking { mut best, mut others, untried } = rank(source, options)?;
    let excuse = fall_back_on_a_part(&mut best, &mut others);
    let Trial { format, options: mut chosen, rank, is_table, outcome, .. } = best;
    let mut reading = Reading::new(format, outcome?);
    reading.account.doubts.extend(excuse);
    let mut alternatives: Vec<Format> =
        others.iter().filter(|other| other.outcome.is_ok()).map(|other| other.format).collect();
    alternatives.extend(untried);
    others.retain(|other| is_in_reach(other.rank, other.format == format, rank));
    if is_table
        && let Ok(table) = source.table()
        && let Some(doubt) = table.doubt()
    {
        reading.account.doubts.push(doubt.to_owned());
        chosen.header = Some(table.has_header());
        others.splice(0..0, with_other_header(source, options, &chosen));
    }
    let mut kept: Vec<Hypergraph> = Vec::new();
    let mut candidates = vec![candidate(format, chosen, &reading.hypergraph, &reading.account.meaning)];
    let mut has_rival = false;
    for other in others {
        let is_rival = other.rivals(rank);
        let Ok(Finished { hypergraph, meaning, .. }) = other.outcome else { continue };
        let is_new = !kept.iter().chain([&reading.hypergraph]).any(|known| are_alike(known, &hypergraph));
        if is_new && !hypergraph.edges().is_empty() {
            has_rival |= is_rival;
            candidates.push(candidate(other.format, other.options, &hypergraph, &meaning));
            kept.push(hypergraph);
        }
    }
    if options.format.is_none() && reading.is_sure() {
        if has_rival {
            reading.account.doubts.push("The content fits more than one reading.".to_owned());
        } else if rank < Fit::Likely as i8 && reading.hypergraph.n() > 0 {
            reading.account.doubts.push("The content fits no format well.".to_owned());
        }
    }
    for other in alternatives {
        if other != format && !reading.alternatives.contains(&other) {
            reading.alternatives.push(other);
        }
    }
    reading.account.candidates = candidates;
    Ok(reading)
}

/// Judgments of many topics may be over the limits, while each topic is within them.
fn fall_back_on_a_part(best: &mut Trial, others: &mut Vec<Trial>) -> Option<String> {
    let error = best.outcome.as_ref().err().filter(|_| best.options.part.is_none())?;
    let excuse = format!("Only a part was read, since the whole could not be. {error}.");
    let is_part =
        |other: &Trial| other.format == best.format && other.options.part.is_some() && other.outcome.is_ok();
    *best = Trial { rank: best.rank, ..others.remove(others.iter().position(is_part)?) };
    Some(excuse)
}

fn rank(source: &Source, options: &ReadOptions) -> Result<Ranking, ReadError> {
    let marked = || Format::all().find(|format| (format.reader().has_marker)(source));
    let is_fitting = |proposal: &Proposal| proposal.fit > Fit::OnRequest;
    if let Some(format) = options.format.or_else(marked) {
        let mut proposals = (format.reader().propose)(source);
        let asked = proposals.remove(asked_for(format, &proposals, options)?);
        let best = run(format, Proposal { fit: Fit::Marked, ..asked }, options);
        let mut others: Vec<Trial> =
            proposals.into_iter().filter(is_fitting).map(|other| run(format, other, options)).collect();
        sort(&mut others);
        return Ok(Ranking { best, others, untried: Vec::new() });
    }
    foreign::refuse(source.text, source.hints.file_name)?;
    let proposed_by = |format: Format| {
        (format.reader().propose)(source)
            .into_iter()
            .filter(is_fitting)
            .map(move |proposal| (format, proposal))
    };
    let mut proposals: Vec<(Format, Proposal)> = Format::all().flat_map(proposed_by).collect();
    proposals.sort_by_key(|(_, proposal)| Reverse(proposal.fit));
    let can_win = |trial: &Trial| {
        trial.options.transpose == options.transpose
            && trial.options.part == options.part
            && (options.variant.is_none() || trial.options.variant == options.variant)
    };
    let mut others: Vec<Trial> = Vec::new();
    let mut untried = Vec::new();
    for (format, proposal) in proposals {
        let leader = others
            .iter()
            .filter(|trial| can_win(trial) && trial.outcome.is_ok())
            .max_by_key(|trial| trial.rank);
        if leader.is_none_or(|leader| is_in_reach(proposal.fit as i8, format == leader.format, leader.rank)) {
            others.push(run(format, proposal, options));
        } else {
            untried.push(format);
        }
    }
    sort(&mut others);
    let nothing_fits = || ReadError::new("No format reads this file with these options. Name the format too");
    let best = others.remove(others.iter().position(can_win).ok_or_else(nothing_fits)?);
    Ok(Ranking { best, others, untried })
}

/// A reading that fails comes before its equals: damage is reported, and not read as something else.
fn sort(trials: &mut [Trial]) {
    trials.sort_by_key(|trial| {
        let is_damage = trial.outcome.is_err() && trial.rank >= Fit::Likely as i8;
        let is_weak_failure = trial.outcome.is_err() && trial.rank <= Fit::Possible as i8;
        Reverse((!is_weak_failure, trial.rank, trial.is_preferred, is_damage, trial.outcome.is_ok()))
    });
}

fn asked_for(format: Format, proposals: &[Proposal], options: &ReadOptions) -> Result<usize, ReadError> {
    let is_asked = |proposal: &Proposal| {
        !proposal.is_transposed && proposal.variant == options.variant && proposal.part == options.part
    };
    proposals.iter().position(is_asked).ok_or_else(|| {
        let has_part = proposals.iter().any(|proposal| proposal.part == options.part);
        let (what, asked) = if has_part { ("variant", &options.variant) } else { ("part", &options.part) };
        let known =
            proposals.iter().filter_map(|own| if has_part { &own.variant } else { &own.part }.as_deref());
        let mut known: Vec<&str> = known.collect();
        known.dedup();
        let remedy =
            if known.is_empty() { "Leave it out".to_owned() } else { format!("Use {}", known.join(", ")) };
        let asked = quoted(asked.as_deref().unwrap_or_default());
        ReadError::new(format!("Read as {}, this file has no {what} {asked}. {remedy}", format.title()))
    })
}

fn run(format: Format, proposal: Proposal, options: &ReadOptions) -> Trial {
    let Proposal { fit, read, variant, part, is_transposed, is_preferred, contests, is_table } = proposal;
    let transpose = options.transpose != is_transposed;
    let options = ReadOptions { format: Some(format), variant, part, transpose, ..options.clone() };
    let mut draft = Draft::new(transpose);
    let read = read(&mut draft);
    let rank = fit as i8 - if draft.is_objectionable() { OBJECTION_STEPS } else { 0 };
    let outcome = read.and_then(|()| draft.finish(transpose, options.unweighted));
    Trial { format, options, rank, is_preferred, contests, is_table, outcome }
}

/// The readings of a table whose first row is taken the other way, the one like `chosen` first.
fn with_other_header(source: &Source, options: &ReadOptions, chosen: &ReadOptions) -> Vec<Trial> {
    let has_header = chosen.header != Some(true);
    let options = ReadOptions { header: Some(has_header), ..options.clone() };
    let Ok(Ranking { best, others: mut trials, .. }) = rank(&source.with_header(has_header), &options) else {
        return Vec::new();
    };
    let is_like_chosen =
        |trial: &Trial| ReadOptions { header: chosen.header, ..trial.options.clone() } == *chosen;
    trials.retain(|trial| trial.rank >= Fit::Plausible as i8 || is_like_chosen(trial));
    trials.insert(0, best);
    trials.retain(|trial| trial.is_table);
    trials
}

/// Whether two instances differ at most in the names of their edges and the order of their vertices.
fn are_alike(first: &Hypergraph, second: &Hypergraph) -> bool {
    fn members<'a>(graph: &'a Hypergraph, edge: &Edge) -> Vec<&'a String> {
        let mut names: Vec<&String> = edge.members.iter().map(|&v| &graph.vertices()[v]).collect();
        names.sort_unstable();
        names
    }
    let are_same = |(a, b): (&Edge, &Edge)| {
        a.k == b.k && a.weight == b.weight && members(first, a) == members(second, b)
    };
    first.n() == second.n()
        && first.edges().len() == second.edges().len()
        && first.edges().iter().zip(second.edges()).all(are_same)
}

fn candidate(format: Format, options: ReadOptions, graph: &Hypergraph, meaning: &str) -> Candidate {
    let header = match options.header {
        Some(true) => ", under a header",
        Some(false) => ", with no header",
        None => "",
    };
    let colon = if meaning.is_empty() { "" } else { ": " };
    Candidate {
        label: format!("{}{colon}{meaning}{header}", format.title()),
        options,
        vertices: graph.n(),
        edges: graph.edges().len(),
        first_edges: (0..graph.edges().len().min(SHOWN_EDGES))
            .map(|index| shown_edge(graph, index))
            .collect(),
    }
}

fn shown_edge(graph: &Hypergraph, index: usize) -> String {
    let Edge { name, members, k, weight } = &graph.edges()[index];
    let mut names: Vec<_> = members.iter().take(SHOWN_MEMBERS).map(|&v| word(&graph.vertices()[v])).collect();
    if members.len() > SHOWN_MEMBERS {
        names.push("…".into());
    }
    let name = if *name == default_edge_name(index) { String::new() } else { format!("{}: ", word(name)) };
    let k = if *k == 1 { String::new() } else { format!(" k={k}") };
    let weight = if *weight == 1.0 { String::new() } else { format!(" w={weight}") };
    format!("{name}{{{}}}{k}{weight}", names.join(", "))
}
