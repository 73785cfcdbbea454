//! Text to cells: CSV with any usual separator, Markdown, words between blanks, or nested lists.

use super::grid::{Divider, Grid, Row};
use crate::formats::numbered::data_lines;
use crate::formats::tokens::{self, Quotes};
use crate::formats::{AtLine, ReadError, typed};
use std::collections::{HashMap, HashSet};

/// How many lines decide the separator.
const SNIFFED_LINES: usize = 200;
/// Between equals, the earlier wins: a comma may be decimal, and a bar part of a name.
const SEPARATORS: [u8; 4] = *b"\t;,|";
const BOX_SIDES: [char; 4] = ['│', '┃', '┆', '║'];
const COMMENTS: [char; 2] = ['#', '%'];

pub fn split(text: &str) -> Result<Grid, ReadError> {
    if let Some(rows) = typed::table_in(text) {
        let mut grid = Grid::of_cells();
        grid.declares_header = rows.has_keys;
        for (line, cells) in &rows.rows {
            grid.push(*line, cells.iter().map(|cell| &**cell)).at(*line)?;
        }
        return Ok(grid);
    }
    let lines: Vec<&str> = data_lines(text, "#%").take(SNIFFED_LINES).map(|(_, line)| line).collect();
    if lines.iter().any(|line| is_rule(line) && line.contains(['|', '+'])) {
        return split_drawn(text);
    }
    if lines.iter().any(|line| line.contains(BOX_SIDES)) {
        return split_drawn(&text.chars().map(in_ascii).collect::<String>());
    }
    // Excel honours a first line such as "sep=;".
    let grid = match text.as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, b'\n', ..] => {
            split_csv(text, *separator, 1)?
        }
        _ => match separator(&lines, text) {
            Some(separator) => split_csv(text, separator, 0)?,
            None if is_aligned(&lines) => return split_aligned(text),
            None => return split_words(text),
        },
    };
    let grid = if text.contains(" # ") { without_remarks(&grid) } else { grid };
    Ok(without_margin(grid))
}

/// How many cells `separator` makes of `line`.
fn width(line: &str, separator: u8) -> usize {
    let mut in_quotes = false;
    let mut depth = 0;
    let divides = |&byte: &u8| {
        in_quotes ^= byte == b'"';
        // networkx ends a line with a dictionary of attributes.
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        byte == separator && !in_quotes && depth <= 0
    };
    1 + line.bytes().filter(divides).count()
}

/// The most common number of cells, and how many lines have it.
fn usual_width(lines: &[&str], separator: u8) -> (usize, usize) {
    let mut counts: HashMap<usize, usize> = HashMap::new();
    for line in lines {
        *counts.entry(width(line, separator)).or_default() += 1;
    }
    counts.into_iter().max_by_key(|&(width, count)| (count, width)).unwrap_or((1, 0))
}

fn separator(lines: &[&str], text: &str) -> Option<u8> {
    let joins_numbers = |line: &str, separator: u8| {
        let mut cells = line.split(char::from(separator)).map(str::trim);
        cells.any(|cell| {
            cell.contains(' ') && cell.split_whitespace().all(|word| tokens::number(word).is_some())
        })
    };
    let is_even = |&separator: &u8| {
        let (width, count) = usual_width(lines, separator);
        width > 1 && count == lines.len() && count > 1 && !joins_numbers(lines[0], separator)
    };
    let divided = lines.iter().filter(|line| line.contains(|c| tokens::is_separator(c) || c == '|')).count();
    let most_lines =
        |test: &dyn Fn(&str) -> bool| 2 * lines.iter().filter(|line| test(line)).count() > divided;
    let divides = |&separator: &u8| most_lines(&|line| width(before_remark(line), separator) > 1);
    // Numbers side by side in one cell show that blanks separate too.
    let is_alone = |&separator: &u8| !most_lines(&|line| joins_numbers(line, separator));
    let opens_with_empty_cell = |&separator: &u8| {
        separator == b'\t' && text.starts_with('\t') && lines.len() > 1 && divides(&separator)
    };
    let tabbed = lines.iter().filter(|line| line.contains('\t')).count();
    let has_tabs_and_blanks =
        |line: &&str| line.contains('\t') && line.contains(' ') && !joins_numbers(line, b'\t');
    let separators = SEPARATORS.into_iter();
    (separators.clone().find(opens_with_empty_cell))
        .or_else(|| separators.clone().find(is_even))
        .or_else(|| separators.clone().find(divides).filter(is_alone))
        .or_else(|| lines.iter().any(has_tabs_and_blanks).then_some(b'\t').filter(|_| 2 * tabbed >= divided))
}

fn before_remark(line: &str) -> &str {
    let is_remark = |(_, after): &(&str, &str)| !after.starts_with(|first: char| first.is_ascii_digit());
    line.split_once(" # ").filter(is_remark).map_or(line, |(before, _)| before)
}

fn split_words(text: &str) -> Result<Grid, ReadError> {
    let mut grid = Grid::new(Divider::Blanks);
    let mut words = Vec::new();
    for (line, content) in data_lines(text, "") {
        if content.starts_with(COMMENTS) {
            // Without a blank after the sign, it may have been meant as a name.
            grid.comments += usize::from(content[1..].starts_with(char::is_alphanumeric));
            continue;
        }
        if is_rule(content) && grid.len() == 1 {
            grid.declares_header = true;
            continue;
        }
        let has_attributes = content.ends_with('}');
        let (code, attributes) =
            content.find(" {").filter(|_| has_attributes).map_or((content, ""), |at| content.split_at(at));
        words.clear();
        tokens::split(code, Quotes::Any, &mut words).at(line)?;
        let cells = words.iter().map(|word| &*word.text);
        grid.push(line, cells.chain(has_attributes.then(|| attributes.trim()))).at(line)?;
    }
    Ok(grid)
}

fn aligned_cells(line: &str) -> impl Iterator<Item = &str> {
    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty())
}

/// Whether wide gaps make the same columns of every line, where single blanks would cut names apart.
fn is_aligned(lines: &[&str]) -> bool {
    let width = lines.first().map_or(0, |line| aligned_cells(line).count());
    let is_phrase = |cell: &str| cell.contains(' ') && cell.starts_with(char::is_alphabetic);
    let has_numbers = |cell: &str| cell.split(' ').filter(|word| tokens::number(word).is_some()).count() > 1;
    let cells = || lines.iter().flat_map(|line| aligned_cells(line));
    width > 1
        && lines.len() > 2
        && lines.iter().all(|line| aligned_cells(line).count() == width && !line.contains(['"', '#', '{']))
        && lines.iter().any(|line| line.split_whitespace().count() != lines[0].split_whitespace().count())
        && cells().any(is_phrase)
        && !cells().any(has_numbers)
}

fn split_aligned(text: &str) -> Result<Grid, ReadError> {
    let mut grid = Grid::new(Divider::Blanks);
    for (line, content) in data_lines(text, "#%") {
        grid.push(line, aligned_cells(content)).at(line)?;
    }
    Ok(grid)
}

/// Terminals draw tables with Unicode's box characters.
fn in_ascii(character: char) -> char {
    match character {
        _ if BOX_SIDES.contains(&character) => '|',
        '─'..='╿' => '-',
        _ => character,
    }
}

/// A line such as `|---|:-:|` or `+----+----+`.
fn is_rule(line: &str) -> bool {
    let is_drawn = line.chars().all(|character| "-=:|+ \t".contains(character));
    is_drawn && (line.contains("--") || line.contains("==") || line.contains("|-|") || line.contains(":-"))
}

/// A table between bars, as Markdown and databases draw it. What stands around it is comment.
fn split_drawn(text: &str) -> Result<Grid, ReadError> {
    const ESCAPED_BAR: &str = "\0";
    let mut grid = Grid::of_cells();
    for (line, content) in data_lines(text, "") {
        if is_rule(content) {
            grid.declares_header |= grid.len() == 1;
        } else if content.contains('|') {
            let content = content.strip_prefix('|').unwrap_or(content).replace("\\|", ESCAPED_BAR);
            let cells: Vec<String> =
                content.split('|').map(|cell| unadorned(cell).replace(ESCAPED_BAR, "|")).collect();
            grid.push(line, cells.iter().map(String::as_str)).at(line)?;
        } else {
            grid.comments += 1;
        }
    }
    Ok(grid)
}

fn unadorned(cell: &str) -> &str {
    let cell = cell.trim();
    ["**", "`"].into_iter().find_map(|mark| cell.strip_prefix(mark)?.strip_suffix(mark)).unwrap_or(cell)
}

fn split_csv(text: &str, separator: u8, skipped_lines: usize) -> Result<Grid, ReadError> {
    let mut grid = Grid::new(Divider::Character(separator));
    let mut record = Record::new(separator);
    let sniffed: Vec<&str> = text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with(COMMENTS))
        .take(SNIFFED_LINES)
        .collect();
    let (usual, _) = usual_width(&sniffed, separator);
    // A line such as `#rust` is no comment if other rows have it as a cell.
    let tags: HashSet<&str> = sniffed
        .iter()
        .flat_map(|line| line.split(char::from(separator)))
        .filter(|cell| cell.starts_with(COMMENTS))
        .collect();
    let mut lines = (1..).zip(text.lines()).skip(skipped_lines);
    while let Some((line, content)) = lines.next() {
        if let Some(remark) = content.trim_start().strip_prefix(COMMENTS) {
            let cells = width(content, separator);
            let is_spaced = remark.starts_with([' ', '#', '%']);
            let is_row = cells > 1
                && if is_spaced {
                    !grid.is_empty() && cells == usual
                } else {
                    !grid.is_empty() || cells >= usual
                };
            if !is_row
                && !content.split(char::from(separator)).next().is_some_and(|first| tags.contains(first))
            {
                grid.comments += usize::from(!grid.is_empty());
                continue;
            }
        }
        if !content.contains('"') {
            grid.push(line, content.split(char::from(separator)).map(unquoted)).at(line)?;
            continue;
        }
        record.clear();
        let mut part = content;
        // A quoted cell may run over several lines.
        while !record.feed(part) {
            part = lines
                .next()
                .ok_or_else(|| ReadError::at(line, "a quote is never closed. Add the closing quote"))?
                .1;
        }
        grid.push(line, record.cells()).at(line)?;
    }
    Ok(grid)
}

/// Drops the quotes that CSV does not know: single ones, and double ones after a blank.
fn unquoted(cell: &str) -> &str {
    let quotes =
        [('\'', '\''), ('‘', '’'), ('“', '”')].into_iter().chain(cell.starts_with(' ').then_some(('"', '"')));
    let cell = cell.trim();
    let mut insides = quotes.filter_map(|(opening, closing)| {
        cell.strip_prefix(opening)?.strip_suffix(closing).filter(|inside| !inside.contains(closing))
    });
    insides.next().unwrap_or(cell)
}

/// Cuts off remarks such as the end of `a,b # friends`. They are told from names such as `case # 1` by
/// what stands before the sign: a number, or a name that occurs on its own.
fn without_remarks(grid: &Grid) -> Grid {
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for cell in grid.rows().flat_map(Row::filled) {
        *counts.entry(cell).or_default() += 1;
    }
    let remark_in = |row: Row<'_>| {
        let column = row.cells().position(|cell| cell.contains(" # "))?;
        let (before, after) = row.get(column).split_once(" # ")?;
        let before = before.trim();
        let ends_row =
            column + 1 == row.len() && column > 0 && !after.starts_with(|c: char| c.is_ascii_digit());
        let is_name = ends_row && counts.contains_key(before) && counts[row.get(column)] == 1;
        (is_name || (column > 0 && tokens::number(before).is_some())).then_some((column, before.len()))
    };
    let mut cut = grid.rebuilt(|row| match remark_in(row) {
        Some((column, end)) => row.cells().take(column).chain([&row.get(column)[..end]]).collect(),
        None => (0..row.written()).map(|column| row.get(column)).collect(),
    });
    cut.comments += grid.rows().filter_map(remark_in).count();
    cut
}

/// Drops the empty columns left of a table that does not start in the sheet's first.
fn without_margin(grid: Grid) -> Grid {
    match grid.rows().map(|row| row.cells().take_while(|cell| cell.is_empty()).count()).min() {
        None | Some(0) => grid,
        Some(margin) => grid.rebuilt(|row| (margin..row.written()).map(|column| row.get(column)).collect()),
    }
}

/// One CSV record, which csv-core fills line by line so that comments and line numbers stay ours.
struct Record {
    reader: csv_core::Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    used_bytes: usize,
    used_ends: usize,
}

impl Record {
    fn new(separator: u8) -> Self {
        let reader = csv_core::ReaderBuilder::new()
            .delimiter(separator)
            .terminator(csv_core::Terminator::Any(b'\n'))
            .build();
        Self { reader, bytes: Vec::new(), ends: Vec::new(), used_bytes: 0, used_ends: 0 }
    }

    fn clear(&mut self) {
        self.used_bytes = 0;
        self.used_ends = 0;
    }

    /// Whether `line` completes the record.
    fn feed(&mut self, line: &str) -> bool {
        let room = line.len() + 2;
        self.bytes.resize(self.bytes.len().max(self.used_bytes + room), 0);
        self.ends.resize(self.ends.len().max(self.used_ends + room), 0);
        [line, "\n"].into_iter().filter(|part| !part.is_empty()).any(|part| {
            let bytes = &mut self.bytes[self.used_bytes..];
            let ends = &mut self.ends[self.used_ends..];
            let (result, _, written, ended) = self.reader.read_record(part.as_bytes(), bytes, ends);
            self.used_bytes += written;
            self.used_ends += ended;
            result == csv_core::ReadRecordResult::Record
        })
    }

    fn cells(&self) -> impl Iterator<Item = &str> {
        let ends = &self.ends[..self.used_ends];
        let starts = [&0].into_iter().chain(ends);
        starts
            .zip(ends)
            .map(|(&start, &end)| unquoted(std::str::from_utf8(&self.bytes[start..end]).unwrap_or_default()))
    }
}
