//! What a format is to the rest of the program: a reader that also says how well a file fits it.

use super::ReadError;
use super::draft::Draft;
use super::source::Source;
use super::table::Table;

pub struct Reader {
    /// Whether the file announces the format, as `p edge` or `<graphml>` does. Then no other is tried.
    pub has_marker: fn(&Source) -> bool,
    /// The ways in which the format could read the file. The first is what `--format` alone selects.
    pub propose: for<'a> fn(&'a Source<'a>) -> Vec<Proposal<'a>>,
}

impl Reader {
    pub const fn unmarked(propose: for<'a> fn(&'a Source<'a>) -> Vec<Proposal<'a>>) -> Self {
        Self { has_marker: |_| false, propose }
    }
}

/// The evidence for a reading. One that is `Likely` or better is sure, unless a different one rivals it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// Nothing speaks for it; it is read only when asked for.
    OnRequest,
    /// It can be done, and would hardly give anything new.
    Remote,
    /// The shape allows it.
    Possible,
    /// Something speaks for it, enough to rival one that is only likely.
    Plausible,
    /// It is the usual meaning of such content.
    Likely,
    /// A header, counts that fit exactly or a notation of its own say so.
    Strong,
    /// The file has the format's marker.
    Marked,
}

impl Fit {
    /// The fit that goes with the first condition that holds.
    pub fn first_of<const N: usize>(cases: [(bool, Self); N]) -> Self {
        cases.into_iter().find(|&(holds, _)| holds).map_or(Self::OnRequest, |(_, fit)| fit)
    }
}

type Read<'a> = Box<dyn FnOnce(&mut Draft) -> Result<(), ReadError> + 'a>;

pub struct Proposal<'a> {
    pub fit: Fit,
    pub read: Read<'a>,
    pub variant: Option<String>,
    pub part: Option<String>,
    /// Whether it has vertices and edges the other way round from the format's own reading.
    pub is_transposed: bool,
    /// Whether it wins among readings that fit equally well.
    pub is_preferred: bool,
    /// Whether it makes even a better reading unsure.
    pub contests: bool,
    /// Whether it reads the file as a table, so that the question of a header arises.
    pub is_table: bool,
}

impl<'a> Proposal<'a> {
    pub fn new(fit: Fit, read: impl FnOnce(&mut Draft) -> Result<(), ReadError> + 'a) -> Self {
        Self {
            fit,
            read: Box::new(read),
            variant: None,
            part: None,
            is_transposed: false,
            is_preferred: false,
            contests: false,
            is_table: false,
        }
    }

    pub fn of_table(fit: Fit, read: impl FnOnce(&mut Draft) -> Result<(), ReadError> + 'a) -> Self {
        Self { is_table: true, ..Self::new(fit, read) }
    }

    /// The one reading of a format that is known by its marker alone.
    pub fn only(read: impl FnOnce(&mut Draft) -> Result<(), ReadError> + 'a) -> Vec<Self> {
        vec![Self::new(Fit::OnRequest, read)]
    }

    /// A reading that had to be made to learn how well it fits.
    pub fn made(fit: Fit, outcome: Result<Draft, ReadError>) -> Self {
        Self::new(fit, |draft| outcome.map(|made| *draft = made))
    }

    pub fn variant(self, name: impl Into<String>) -> Self {
        Self { variant: Some(name.into()), ..self }
    }

    pub fn part(self, name: impl Into<String>) -> Self {
        Self { part: Some(name.into()), ..self }
    }

    pub fn transposed(self) -> Self {
        Self { is_transposed: true, ..self }
    }

    pub fn contesting_if(self, contests: bool) -> Self {
        Self { contests, ..self }
    }

    pub fn preferred(self) -> Self {
        self.preferred_if(true)
    }

    pub fn preferred_if(self, is_preferred: bool) -> Self {
        Self { is_preferred, ..self }
    }
}

/// The proposals that `propose` makes for the file as a table. If it is none, the reason is the one proposal.
pub fn for_table<'a>(
    source: &'a Source,
    propose: impl FnOnce(&'a Table) -> Vec<Proposal<'a>>,
) -> Vec<Proposal<'a>> {
    let table = match source.table() {
        Ok(table) => table,
        Err(error) => return vec![Proposal::made(Fit::Plausible, Err(error))],
    };
    // Cutting JSON or Python at its commas makes no table.
    let census = source.census();
    let is_bracketed = census.sets == census.statements
        && (source.text.trim_start().starts_with(['{', '['])
            || 2 * census.bracketed >= census.statements.max(1));
    let most = if is_bracketed && !table.came_apart() { Fit::Remote } else { Fit::Marked };
    propose(table).into_iter().map(|proposal| Proposal { fit: proposal.fit.min(most), ..proposal }).collect()
}
