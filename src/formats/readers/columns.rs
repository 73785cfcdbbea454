//! What the readers of pair tables share: how two columns relate, and the columns beside them.

use crate::formats::draft::{Draft, DraftEdge, Need, Tally};
use crate::formats::table::{Row, Table, cells, words};
use crate::formats::{quoted, tokens};

/// Wider tables are not searched for a pair of columns.
pub const MAX_SEARCHED: usize = 8;

/// Two columns, from 0.
pub type Pair = (usize, usize);

/// A pair of columns as `--variant` names it, from 1.
pub fn variant((first, second): Pair) -> String {
    format!("{},{}", first + 1, second + 1)
}

pub fn from_variant(variant: &str) -> Option<Pair> {
    let column = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
    let (first, second) = variant.split_once(',')?;
    column(first).zip(column(second))
}

/// The share of the smaller column's different cells that the other has too.
pub fn overlap(table: &Table, (first, second): Pair) -> f64 {
    let first = table.distinct(first);
    let second = table.distinct(second);
    first.intersection(&second).count() as f64 / first.len().min(second.len()).max(1) as f64
}

/// Whether the two columns share no name, while each repeats its own: two kinds of thing, as in vertex–edge pairs.
pub fn are_two_kinds(table: &Table, pair: Pair) -> bool {
    let repeats = |column| (2..table.column(column).filled).contains(&table.distinct(column).len());
    (repeats(pair.0) || repeats(pair.1))
        && table.distinct(pair.0).len() > 1
        && table.distinct(pair.1).len() > 1
        && overlap(table, pair) == 0.0
}

pub fn others(table: &Table, (first, second): Pair) -> impl Iterator<Item = usize> + Clone + '_ {
    (table.first_column..table.width())
        .filter(move |&column| column != first && column != second && table.column(column).filled > 0)
}

pub fn weight_column(table: &Table) -> Option<usize> {
    let holds_numbers = |&column: &usize| !table.column(column).is_mostly_text();
    words::column(&table.header, words::WEIGHTS)
        .or_else(|| words::column(&table.header, words::LIKE_WEIGHTS).filter(holds_numbers))
}

/// The columns that give an edge its k and weight.
#[derive(Clone, Copy)]
pub struct Options {
    pub weight: Option<usize>,
    pub need: Option<usize>,
}

impl Options {
    pub fn named_in(table: &Table) -> Self {
        Self { weight: weight_column(table), need: words::column(&table.header, words::NEEDS) }
    }

    pub fn has(self, column: usize) -> bool {
        self.weight == Some(column) || self.need == Some(column)
    }

    pub fn apply(self, table: &Table, row: Row, edge: &mut DraftEdge) -> Result<(), String> {
        let cell =
            |column: Option<usize>| column.map(|column| row.get(column)).filter(|cell| !cell.is_empty());
        edge.weight = cell(self.weight).map(|weight| table.weight(weight)).transpose()?;
        edge.k = cell(self.need).map_or(Ok(Need::One), Need::parse)?;
        Ok(())
    }
}

/// A column that says whether a row's pair counts.
#[derive(Clone, Copy)]
pub struct Verdicts {
    pub column: usize,
    /// Whether its heading or its words leave no doubt about that.
    pub is_evident: bool,
    is_reversed: bool,
}

impl Verdicts {
    pub fn beside(table: &Table, pair: Pair) -> Option<Self> {
        let holds_values = |&column: &usize| table.column(column).values == table.column(column).filled;
        let is_reversed = |column: usize| words::says(table.heading(column), words::REVERSED_VERDICTS);
        let is_named = |&column: &usize| {
            words::says(table.heading(column), words::VERDICTS)
                || is_reversed(column)
                || table.column(column).verdicts > 0
        };
        let has_both = |&column: &usize| {
            let profile = table.column(column);
            profile.is_bits() && (profile.zeros > profile.missing || !table.is_full(column))
        };
        let named = others(table, pair).filter(holds_values).find(is_named);
        let column = named.or_else(|| others(table, pair).find(has_both))?;
        let is_reversed = is_reversed(column) && table.column(column).verdicts == 0;
        Some(Self {
            column,
            is_evident: named.is_some() || Some(column) == weight_column(table),
            is_reversed,
        })
    }

    pub fn counts(self, table: &Table, row: Row, draft: &mut Draft) -> Result<bool, String> {
        let cell = row.get(self.column);
        let value = cells::value(cell)
            .ok_or_else(|| format!("{} is neither yes nor no. Write 1 or 0", quoted(cell)))?;
        let counts = (value > 0.0) != self.is_reversed && !cells::is_missing(cell);
        if !counts && draft.tallied(NOT_COUNTED) == 0 && !self.is_evident {
            draft.doubt(format!("Whether a row counts was taken from {}.", table.called(self.column)));
        }
        draft.tally(NOT_COUNTED, usize::from(!counts));
        Ok(counts)
    }
}

const NOT_COUNTED: Tally = ("row whose pair does not count", "rows whose pair does not count", "left out");

/// Whether a column's numbers look like years or clock readings, which are no weights.
pub fn holds_times(table: &Table, column: usize) -> bool {
    const YEARS: std::ops::Range<f64> = 1900.0..2100.0;
    const EPOCH_SECONDS: f64 = 1e8;
    let numbers = || table.sample().filter_map(|row| tokens::number(row.get(column)));
    table.column(column).is_ids()
        && (numbers().all(|year| YEARS.contains(&year)) || numbers().all(|time| time > EPOCH_SECONDS))
}
