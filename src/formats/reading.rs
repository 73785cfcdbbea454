//! What a caller asks for, and what comes back.

use super::draft::Finished;
use super::format::Format;
use crate::model::{Hypergraph, Point};
use serde::{Deserialize, Serialize};

/// What content cannot decide.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// `None` decides by content.
    pub format: Option<Format>,
    /// Swaps the roles of vertices and edges.
    pub transpose: bool,
    /// Gives every edge weight 1.
    pub unweighted: bool,
    /// Only breaks ties between formats.
    pub file_name: Option<String>,
    /// One of the format's other layouts, by the name that `--variant` takes.
    #[serde(default)]
    pub variant: Option<String>,
    /// Whether a table's first row is a header. `None` decides by content.
    #[serde(default)]
    pub header: Option<bool>,
    /// One sheet of a workbook, or one topic of TREC judgments.
    #[serde(default)]
    pub part: Option<String>,
}

impl ReadOptions {
    /// The command line's arguments for these options.
    pub(crate) fn flags(&self) -> Vec<String> {
        let valued = [
            ("--format", self.format.map(Format::key)),
            ("--variant", self.variant.as_deref()),
            ("--part", self.part.as_deref()),
        ];
        let switches = [
            ("--header", self.header == Some(true)),
            ("--no-header", self.header == Some(false)),
            ("--transpose", self.transpose),
            ("--unweighted", self.unweighted),
        ];
        let valued = valued.into_iter().filter_map(|(flag, value)| Some([flag, value?])).flatten();
        let switches = switches.into_iter().filter(|&(_, is_on)| is_on).map(|(flag, _)| flag);
        valued.chain(switches).map(str::to_owned).collect()
    }
}

/// A hypergraph, and how the file was read to get it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The instance.
    pub hypergraph: Hypergraph,
    /// The format it was read as.
    pub format: Format,
    /// One sentence for each decision that changed or dropped something.
    pub notices: Vec<String>,
    /// One per vertex, if the file places them all.
    pub(crate) positions: Option<Vec<Point>>,
    /// Other formats that the content also fits.
    pub(crate) alternatives: Vec<Format>,
    /// Whether the file has edge weights, used or not.
    pub(crate) has_weights: bool,
    #[serde(default)]
    pub(crate) account: Account,
}

/// What the file was taken for, how sure that is, and what else it might be.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Account {
    /// Such as "rows are tests, columns are faults". Empty where the format itself says what is what.
    pub meaning: String,
    /// Whether the vertices are tests, and the edges what they detect.
    pub is_test_table: bool,
    /// Why the reading is not sure, a sentence for each reason.
    pub doubts: Vec<String>,
    /// This reading, and after it the other plausible ones, the best first.
    pub candidates: Vec<Candidate>,
    /// The top of the file, shortened.
    pub first_lines: Vec<String>,
}

/// One way to read a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub label: String,
    /// What selects it.
    pub options: ReadOptions,
    pub vertices: usize,
    pub edges: usize,
    pub first_edges: Vec<String>,
}

impl Account {
    /// Which of the candidates `reading` is, with or without its weights.
    pub fn place_of(&self, reading: &Reading) -> Option<usize> {
        let own = &reading.account.candidates.first()?.options;
        let is_own = |candidate: &Candidate| {
            ReadOptions { unweighted: own.unweighted, ..candidate.options.clone() } == *own
        };
        self.candidates.iter().position(is_own)
    }
}

impl Reading {
    /// Whether the content leaves no real doubt that this is the instance meant.
    pub fn is_sure(&self) -> bool {
        self.account.doubts.is_empty()
    }

    /// The options that select each of the other plausible readings, the best first.
    pub fn other_options(&self) -> impl Iterator<Item = &ReadOptions> {
        self.others().iter().map(|candidate| &candidate.options)
    }

    pub(crate) fn others(&self) -> &[Candidate] {
        self.account.candidates.get(1..).unwrap_or_default()
    }

    pub(super) fn new(format: Format, finished: Finished) -> Self {
        let Finished { hypergraph, positions, notices, doubts, has_weights, meaning, vertices_are_tests } =
            finished;
        let account = Account { meaning, is_test_table: vertices_are_tests, doubts, ..Account::default() };
        Self { hypergraph, format, notices, positions, alternatives: Vec::new(), has_weights, account }
    }
}
