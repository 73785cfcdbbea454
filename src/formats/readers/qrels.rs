//! TREC diversity judgments: topic, subtopic, document, grade. Each subtopic is an edge of its relevant documents.

use super::grouped::Grouped;
use crate::formats::draft::Draft;
use crate::formats::meaning::Meaning;
use crate::formats::proposal::{Fit, Proposal, Reader, for_table};
use crate::formats::source::Source;
use crate::formats::table::{Row, Table, words};
use crate::formats::{ReadError, quoted};
use std::ops::RangeInclusive;

pub const READER: Reader = Reader::unmarked(|source| for_table(source, |table| propose(source, table)));

const TOPIC: usize = 0;
const SUBTOPIC: usize = 1;
const DOCUMENT: usize = 2;
const GRADE: usize = 3;
/// From spam to a page that is navigated to.
const GRADES: RangeInclusive<i32> = -2..=4;
/// Each topic that is offered takes a pass over the file. TREC's own tracks have 50.
const MAX_OFFERED: usize = 100;

fn propose<'a>(source: &'a Source, table: &'a Table) -> Vec<Proposal<'a>> {
    let fit = fit(source, table);
    let mut topics: Vec<&str> = Vec::new();
    for row in table.rows().take_while(|_| fit > Fit::Possible) {
        if topics.len() < MAX_OFFERED
            && topics.last() != Some(&row.get(TOPIC))
            && !topics.contains(&row.get(TOPIC))
        {
            topics.push(row.get(TOPIC));
        }
    }
    topics.extend(
        source
            .hints
            .part
            .filter(|part| !topics.contains(part) && table.rows().any(|row| row.get(TOPIC) == *part)),
    );
    let alone = |topic: &'a str| {
        Proposal::new(Fit::Possible, move |draft| read(table, Some(topic), draft)).part(topic)
    };
    let all = Proposal::new(fit, |draft| read(table, None, draft)).preferred();
    [all].into_iter().chain(topics.into_iter().map(alone)).collect()
}

fn fit(source: &Source, table: &Table) -> Fit {
    const FEWEST_ROWS: usize = 3;
    let is_judgment =
        |row: Row| row.len() == 4 && row.get(GRADE).parse().is_ok_and(|grade| GRADES.contains(&grade));
    let misfits = table.sample().filter(|&row| !is_judgment(row)).count();
    if table.len() == 0 || misfits > usize::from(table.len() > FEWEST_ROWS) {
        return Fit::OnRequest;
    }
    let is_named = words::says(table.heading(SUBTOPIC), &["subtopic", "intent", "aspect"])
        || source.hints.file_name.to_lowercase().contains("qrel");
    let is_mostly_ids = |column: usize| table.column(column).ids + misfits >= table.column(column).filled;
    let has_subtopics = is_mostly_ids(SUBTOPIC) || table.sample().all(|row| row.get(SUBTOPIC) == "Q0");
    let has_few_topics = 2 * table.distinct(TOPIC).len() <= table.len();
    let has_few_subtopics = table.distinct(SUBTOPIC).len() < table.len();
    let is_matrix = table.column(DOCUMENT).is_bits();
    Fit::first_of([
        (is_named, Fit::Strong),
        (!has_subtopics || is_matrix || table.has_header(), Fit::OnRequest),
        // A matrix would hardly have its labels in the third column.
        (table.column(DOCUMENT).is_mostly_text() && has_few_topics && is_mostly_ids(TOPIC), Fit::Marked),
        (table.column(DOCUMENT).is_mostly_text() && (is_mostly_ids(TOPIC) || has_few_topics), Fit::Strong),
        (
            has_few_topics
                && has_few_subtopics
                && table.len() > FEWEST_ROWS
                && table.column(DOCUMENT).is_ids(),
            Fit::Likely,
        ),
    ])
}

fn read(table: &Table, topic: Option<&str>, draft: &mut Draft) -> Result<(), ReadError> {
    let subtopics = topic.map_or("subtopics".to_owned(), |topic| format!("the subtopics of topic {topic}"));
    draft.meaning = Meaning::sides("documents", &subtopics);
    let mut edges = Grouped::new(draft);
    table.read(true, draft, |row, draft| {
        if topic.is_some_and(|topic| topic != row.get(TOPIC)) {
            draft.tally(("judgment of another topic", "judgments of other topics", "left out"), 1);
            return Ok(());
        }
        let Some(grade) = row.get(GRADE).parse::<f64>().ok().filter(|_| row.len() == 4) else {
            return Err(format!(
                "{} is not a topic, a subtopic, a document and a grade. Correct it",
                quoted(&row.text())
            ));
        };
        let v = draft
            .vertex(row.get(DOCUMENT))
            .map_err(|cause| format!("{cause}, such as one topic (--part {})", row.get(TOPIC)))?;
        let edge = edges.named(&format!("{}.{}", row.get(TOPIC), row.get(SUBTOPIC)));
        if grade > 0.0 {
            draft.tally(
                ("grade above 1", "grades above 1", "read as relevant, like 1"),
                usize::from(grade > 1.0),
            );
            draft.reserve(1)?;
            edge.members.push(v);
        }
        Ok(())
    })?;
    edges.add_to(draft)
}
