//! A graph's edge list: `u v`, `u v weight`, networkx's `u v {'weight': 7}`, or a table with a header.

use super::columns::{self, MAX_SEARCHED, Options, Pair, Verdicts};
use super::counted;
use crate::formats::draft::{Draft, DraftEdge};
use crate::formats::meaning::Meaning;
use crate::formats::numbered::{check_count, data_lines, header, whole};
use crate::formats::proposal::{Fit, Proposal, Reader, for_table};
use crate::formats::source::Source;
use crate::formats::table::{Row, Table, cells, words};
use crate::formats::tallies::{FURTHER_COLUMNS, MISSING};
use crate::formats::{AtLine, ReadError, objections, quoted, tokens};

pub const READER: Reader = Reader::unmarked(|source| for_table(source, |table| propose(source, table)));

/// Which columns are read.
#[derive(Clone, Copy)]
struct Layout {
    ends: Pair,
    options: Options,
    verdicts: Option<Verdicts>,
    /// Whether the header says which columns are the ends.
    is_named: bool,
}

fn propose<'a>(source: &'a Source, table: &'a Table) -> Vec<Proposal<'a>> {
    let layout = Layout::usual(table);
    let as_table = |fit, layout: Layout| Proposal::of_table(fit, move |draft| read(table, layout, draft));
    let under_counts = counted::proposal(source, &[], read_counted);
    let mut proposals = if under_counts.fit > Fit::OnRequest {
        let fit = if are_ascending_triples(table) { Fit::Possible } else { under_counts.fit };
        vec![Proposal { fit, ..under_counts }]
    } else {
        vec![as_table(fit(source, table, layout), layout).preferred()]
    };
    let asked = source.hints.variant.and_then(columns::from_variant);
    if let Some((fit, ends)) =
        asked.map(|ends| (Fit::Possible, ends)).or_else(|| ends_alone(source, table, layout))
    {
        let layout = Layout { ends, options: Options { weight: None, need: None }, verdicts: None, ..layout };
        proposals.push(as_table(fit, layout).variant(columns::variant(ends)));
    }
    proposals
        .push(Proposal::of_table(hyphens_fit(table), |draft| read_hyphens(table, draft)).variant("hyphens"));
    proposals
}

impl Layout {
    fn usual(table: &Table) -> Self {
        let named = words::ends(&table.header);
        let ends = named.unwrap_or((table.first_column, table.first_column + 1));
        let mut options = Options::named_in(table);
        let verdicts = Verdicts::beside(table, ends).filter(|verdicts| {
            let is_only_other =
                columns::others(table, ends).count() == 1 && table.column(verdicts.column).numbers == 0;
            !options.has(verdicts.column) && (verdicts.is_evident || is_only_other)
        });
        let third = ends.1 + 1;
        let is_attribute =
            words::says(table.heading(third), words::ATTRIBUTES) || table.column(third).is_dates();
        if named.is_none()
            && options.weight.is_none()
            && options.need.is_none()
            && verdicts.is_none()
            && !is_attribute
        {
            options.weight =
                Some(third).filter(|_| !table.has_header() || !table.column(third).is_mostly_text());
        }
        Self { ends, options, verdicts, is_named: named.is_some() }
    }
}

fn fit(source: &Source, table: &Table, layout: Layout) -> Fit {
    let (first, second) = layout.ends;
    if layout.is_named {
        return Fit::Strong;
    }
    if words::sides(&table.header).is_some() {
        return Fit::Possible;
    }
    let width = table.width() - table.first_column.min(table.width());
    if !table.is_full(first) || !table.is_full(second) || table.len() == 0 {
        return Fit::OnRequest;
    }
    if width == 2 {
        // Transposed, a plain list of pairs is a list of tests and what they cover.
        return if source.hints.transpose { Fit::Possible } else { Fit::Likely };
    }
    let third = table.column(second + 1);
    let thirds = || table.sample().map(|row| row.get(second + 1)).filter(|cell| !cell.is_empty());
    let is_broken_number = |cell: &str| cell.parse::<f64>().is_ok();
    let has_attributes = thirds().all(|cell| cell == "{}" || (cell.starts_with('{') && cell.contains(':')));
    let has_weights =
        thirds().all(|cell| cells::is_number(cell) || is_broken_number(cell)) || third.is_numbers();
    let has_numbered_ends = table.column(first).is_numbers() || table.column(second).is_numbers();
    let is_announced = source.is_called_edge_list() || source.text.trim_start().starts_with('%');
    let is_weight_named = table.has_header() && columns::weight_column(table).is_some();
    let is_even = table.is_rectangular();
    let has_ends_alike = table.column(first).is_numbers() == table.column(second).is_numbers();
    Fit::first_of([
        (has_attributes, Fit::Strong),
        (is_weight_named || layout.verdicts.is_some(), Fit::Likely),
        (table.has_header() && layout.options.weight.is_none(), Fit::Plausible),
        (!has_weights || width > 4, Fit::OnRequest),
        (columns::holds_times(table, second + 1), Fit::Possible),
        (is_announced && is_even, Fit::Likely),
        (width == 3 && has_ends_alike && (!third.is_ids() || !has_numbered_ends), Fit::Likely),
        (width == 3 && is_even && !are_ascending_triples(table), Fit::Plausible),
        (is_even, Fit::Possible),
    ])
}

/// Many rows whose three numbers rise, the third among the others, are triples and no weighted pairs.
fn are_ascending_triples(table: &Table) -> bool {
    const MANY_ROWS: usize = 8;
    let ascends = |row: Row| row.cells().filter_map(tokens::number).is_sorted_by(|a, b| a < b);
    table.len() >= MANY_ROWS
        && table.width() == 3
        && table.sample().skip(1).all(ascends)
        && columns::overlap(table, (1, 2)) > 0.5
}

/// Two columns that share their names, beside others that hold something else: dates, kinds or ids.
fn ends_alone(source: &Source, table: &Table, usual: Layout) -> Option<(Fit, Pair)> {
    let all = table.first_column..table.width();
    if !(3..=MAX_SEARCHED).contains(&all.len()) || !(table.has_header() || table.is_rectangular()) {
        return None;
    }
    if usual.is_named {
        return usual.verdicts.filter(|verdicts| !verdicts.is_evident).map(|_| (Fit::Possible, usual.ends));
    }
    if words::sides(&table.header).is_some() {
        return None;
    }
    let full: Vec<usize> =
        all.clone().filter(|&column| table.is_full(column) && !table.column(column).is_bits()).collect();
    let pairs = full.iter().flat_map(|&first| {
        full.iter().filter(move |&&second| first < second).map(move |&second| (first, second))
    });
    let meeting: Vec<Pair> = pairs.filter(|&pair| columns::overlap(table, pair) > 0.0).collect();
    let is_value = |column: usize| table.column(column).is_dates() || columns::holds_times(table, column);
    let ends = match meeting[..] {
        [pair] => pair,
        [] if source.ends_in(&["sif"]) => (0, 2),
        [] if is_value(usual.ends.1 + 1) && full.len() > 2 => usual.ends,
        _ => return None,
    };
    let rest = || columns::others(table, ends);
    let is_kind = |column: usize| {
        table.distinct(column).len() < table.column(column).filled && table.column(column).is_mostly_text()
    };
    let has_weight = ends == usual.ends
        && usual.options.weight.is_some_and(|weight| table.column(weight).is_numbers() && !is_value(weight));
    let fit = Fit::first_of([
        (has_weight && table.has_header() && columns::weight_column(table).is_none(), Fit::Plausible),
        (has_weight || !table.is_rectangular(), Fit::Possible),
        (rest().all(is_value) || source.ends_in(&["sif"]), Fit::Likely),
        (rest().any(is_kind) || rest().any(is_value) || table.has_header(), Fit::Plausible),
        (true, Fit::Possible),
    ]);
    Some((fit, ends))
}

fn read(table: &Table, layout: Layout, draft: &mut Draft) -> Result<(), ReadError> {
    let Layout { ends, options, verdicts, is_named } = layout;
    draft.is_graph = true;
    let weighted = options.weight.filter(|&column| table.column(column).filled > 0);
    let is_plain =
        ends == (0, 1) && table.width() <= 2 + usize::from(weighted.is_some()) && !table.has_header();
    let between = if is_plain {
        "each line is an edge".to_owned()
    } else {
        format!("each row links {} to {}", table.called(ends.0), table.called(ends.1))
    };
    draft.meaning = Meaning::plain(match weighted {
        Some(column) => format!("{between}, weighted by {}", table.called(column)),
        None => between,
    });
    let is_used = |column| options.has(column) || verdicts.is_some_and(|verdicts| verdicts.column == column);
    draft.tally(FURTHER_COLUMNS, columns::others(table, ends).filter(|&column| !is_used(column)).count());
    let widest = table.width();
    table.read(is_named, draft, |row, draft| {
        let (u, v) = (row.get(ends.0), row.get(ends.1));
        if u.is_empty() || v.is_empty() {
            return Err(format!(
                "{} is not an edge with two ends. Complete it, or choose another format",
                quoted(&row.text())
            ));
        }
        let is_beyond = |length: usize| row.len() > length && !is_used(row.len() - 1);
        draft.tally(
            ("line with further cells", "lines with further cells", "those ignored"),
            usize::from(is_beyond(widest)),
        );
        if table.has_header() && is_beyond(table.header.len().max(2)) {
            draft.doubt("Some rows have more cells than the header.");
        }
        let mut edge = DraftEdge::of(draft.vertices([u, v])?, None);
        if let Some(verdicts) = verdicts
            && !verdicts.counts(table, row, draft)?
        {
            return Ok(());
        }
        match options.weight.map_or("", |column| row.get(column)) {
            attributes if attributes.starts_with('{') => edge.weight = weight_in(attributes)?,
            "NA" | "N/A" | "#N/A" => draft.tally(MISSING, 1),
            _ => options.apply(table, row, &mut edge)?,
        }
        draft.add(edge)
    })?;
    if !is_named {
        objections::to_table(table.opens_with_counts(), draft);
    }
    Ok(())
}

/// The weight in a Python dictionary.
fn weight_in(attributes: &str) -> Result<Option<f64>, String> {
    let Some((_, after)) = attributes.split_once("'weight'").or_else(|| attributes.split_once("\"weight\""))
    else {
        return Ok(None);
    };
    let value = after.trim_start_matches([':', ' ']).split([',', '}', ')']).next().unwrap_or_default();
    // NumPy 2 prints np.float64(0.5).
    tokens::weight(value.rsplit('(').next().unwrap_or_default().trim_matches(['\'', '"', ' '])).map(Some)
}

/// The line `n m` above exactly m edges whose ids, from 0 or from 1, fit n vertices.
fn read_counted(text: &str, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    draft.meaning = Meaning::plain("each line under the counts is an edge");
    let mut lines = data_lines(text, "#%");
    let (header_line, [n, m, ..]) = header(&mut lines, 2, "vertices edges")?;
    check_count(header_line, m.max(2), lines.clone().count(), "edges")?;
    let starts_at_zero =
        lines.clone().any(|(_, content)| content.split_whitespace().take(2).any(|id| id == "0"));
    if starts_at_zero {
        draft.vertex("0").at(header_line)?;
    }
    draft.declare(n.saturating_sub(u64::from(starts_at_zero)), m).at(header_line)?;
    draft.notice(format!("Line {header_line} was read as the numbers of vertices and edges."));
    for (line, content) in lines {
        let misfit = || {
            ReadError::at(line, format!("{} is no edge between {n} vertices. Correct it", quoted(content)))
        };
        let words: Vec<&str> = content.split_whitespace().take(4).collect();
        let (&[u, v] | &[u, v, _]) = &words[..] else { return Err(misfit()) };
        let end = |id| draft.find(&whole(id).ok()?.to_string());
        let members = vec![end(u).ok_or_else(misfit)?, end(v).ok_or_else(misfit)?];
        let weight = words.get(2).map(|weight| tokens::weight(weight)).transpose().at(line)?;
        draft.add(DraftEdge::of(members, weight)).at(line)?;
    }
    Ok(())
}

fn hyphenated(cell: &str) -> Option<[&str; 2]> {
    let (u, v) = cell.split_once(['-', '–'])?;
    Some([u.trim(), v.trim()])
        .filter(|ends| ends.iter().all(|end| !end.is_empty() && !end.contains(['-', '–'])))
}

/// Pairs such as `1-2`, whose ends recur where whole cells do not.
fn hyphens_fit(table: &Table) -> Fit {
    let cells = || table.sample().flat_map(Row::filled);
    if table.len() == 0 || !cells().all(|cell| hyphenated(cell).is_some()) {
        return Fit::OnRequest;
    }
    let is_short = |end: &str| tokens::is_digits(end) || end.chars().count() == 1;
    let has_short_ends = cells().filter_map(hyphenated).flatten().all(is_short);
    let is_one_list = table.width() == 1 || table.len() == 1;
    Fit::first_of([
        (is_one_list && has_short_ends, Fit::Strong),
        (is_one_list || has_short_ends, Fit::Plausible),
    ])
}

fn read_hyphens(table: &Table, draft: &mut Draft) -> Result<(), ReadError> {
    draft.is_graph = true;
    draft.meaning = Meaning::plain("a hyphen links two vertices");
    table.read(false, draft, |row, draft| {
        row.filled().try_for_each(|cell| {
            let ends = hyphenated(cell)
                .ok_or_else(|| format!("{} is not a pair such as 1-2. Correct it", quoted(cell)))?;
            let members = draft.vertices(ends)?;
            draft.add(DraftEdge::of(members, None))
        })
    })
}
