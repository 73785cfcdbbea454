//! Rows of cells, from CSV with any usual separator or from words between blanks.

use super::draft::Draft;
use super::numbered::data_lines;
use super::{AtLine, ReadError, tokens};

/// How many rows at the top may be titles.
const MAX_TITLES: usize = 6;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    text: &'a str,
    /// `None` splits at blanks.
    separator: Option<u8>,
    /// Rows on earlier lines are left out.
    first_line: usize,
}

/// A row, without the empty cells at its end.
pub struct Row<'a> {
    pub line: usize,
    pub cells: &'a [&'a str],
    /// How many empty cells followed.
    pub blanks: usize,
}

/// The top of a table, and what the rows under it have in common.
pub struct Outline<'a> {
    pub titles: Vec<(usize, String)>,
    /// The first row under the titles: a header, or data.
    pub head: Vec<String>,
    pub head_line: usize,
    /// The table from `head` on.
    pub table: Table<'a>,
    /// Up to a few thousand cells' worth of the rows under `head`.
    pub sample: Vec<Vec<String>>,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str) -> Self {
        // Excel honours a first line such as "sep=;".
        if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, b'\n', ..] = text.as_bytes() {
            return Self { text, separator: Some(*separator), first_line: 2 };
        }
        let lines: Vec<&str> = data_lines(text, "#%").take(200).map(|(_, line)| line).collect();
        let divided =
            lines.iter().filter(|line| line.contains(|c| tokens::is_separator(c) || c == '|')).count();
        let divides = |separator: char| {
            let holds = |line: &str| {
                let code = line.split(['{', '#']).next().unwrap_or_default();
                code.split('"').step_by(2).any(|outside| outside.contains(separator))
            };
            2 * lines.iter().filter(|line| holds(line)).count() > divided
        };
        let separator = ['\t', ';', ',', '|'].into_iter().find(|&separator| divides(separator));
        // Numbers side by side in one cell show that blanks separate too.
        let joins_numbers = |line: &&str| {
            let mut cells = line.split(separator.unwrap_or(' ')).map(str::trim);
            cells.any(|cell| {
                cell.contains(' ') && cell.split_whitespace().all(|word| tokens::number(word).is_some())
            })
        };
        let separator =
            separator.filter(|_| 2 * lines.iter().copied().filter(joins_numbers).count() <= divided);
        Self { text, separator: separator.map(|separator| separator as u8), first_line: 1 }
    }

    pub fn is_csv(&self) -> bool {
        self.separator.is_some()
    }

    pub fn after_line(self, line: usize) -> Self {
        Self { first_line: line + 1, ..self }
    }

    /// A number in a cell. Between commas, "1,234" could mean two things, so it is none.
    pub fn number(&self, cell: &str) -> Option<f64> {
        let is_ambiguous =
            self.separator == Some(b',') && cell.rsplit_once(',').is_some_and(|(_, end)| end.len() == 3);
        tokens::number(cell).filter(|_| !is_ambiguous)
    }

    pub fn for_each(&self, mut visit: impl FnMut(Row) -> Result<(), String>) -> Result<(), ReadError> {
        self.scan(&mut |row| visit(row).map(|()| true))
    }

    /// Visits rows for as long as `visit` says so.
    pub fn scan(&self, visit: &mut dyn FnMut(Row) -> Result<bool, String>) -> Result<(), ReadError> {
        let mut pass_on = |line: usize, cells: &[&str]| {
            let used = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
            if used == 0 || line < self.first_line {
                Ok(true)
            } else {
                visit(Row {
                    line,
                    cells: &cells[..used],
                    blanks: if self.is_csv() { cells.len() - used } else { 0 },
                })
                .at(line)
            }
        };
        let mut lines = (1..).zip(self.text.split_inclusive('\n'));
        let (mut words, mut fields, mut start) = (Vec::new(), Fields::new(self.separator), 0);
        while let Some((line, text)) = lines.next() {
            let from = start;
            start += text.len();
            if text.trim_start().starts_with(['#', '%']) {
                continue;
            }
            let go_on = if self.is_csv() {
                fields.clear();
                let mut part = text;
                // A quoted cell may run over several lines.
                while !fields.feed(part) {
                    let unclosed = || ReadError::at(line, "a quote is never closed. Add the closing quote");
                    part = lines.next().ok_or_else(unclosed)?.1;
                    start += part.len();
                }
                pass_on(line, &fields.cells(self.text[from..start].contains('"')))?
            } else {
                // networkx ends a line with a dictionary of attributes.
                let (code, attributes) = text.find(" {").map_or((text, ""), |at| text.split_at(at));
                words.clear();
                tokens::split(code, &mut words).at(line)?;
                pass_on(
                    line,
                    &words.iter().map(|word| &*word.text).chain([attributes.trim()]).collect::<Vec<_>>(),
                )?
            };
            if !go_on {
                break;
            }
        }
        Ok(())
    }

    /// Tells titles from the table. `is_header` recognises a header that is certainly one.
    pub fn outline(self, is_header: fn(&[String]) -> bool) -> Result<Outline<'a>, ReadError> {
        let (mut rows, mut size) = (Vec::new(), 0);
        self.scan(&mut |Row { line, cells, .. }| {
            rows.push((line, cells.iter().map(|&cell| cell.to_owned()).collect::<Vec<_>>()));
            size += cells.len();
            Ok(size < 20_000 || rows.len() < 2 * MAX_TITLES)
        })?;
        let is_words =
            |cells: &[String]| cells.iter().any(|cell| !cell.is_empty() && self.number(cell).is_none());
        let top = &rows[..rows.len().min(MAX_TITLES + 1)];
        let heads_table = |(line, head): &(usize, Vec<String>)| {
            let below = rows.iter().filter(|(other, _)| other > line);
            let fitting = below.clone().filter(|(_, cells)| (2..=head.len()).contains(&cells.len())).count();
            is_header(head) && 2 * fitting >= below.count()
        };
        // In a matrix, all rows of words but the last are titles.
        let is_wordy = |cells: &[String]| cells.len() == 1 || is_words(&cells[1..]);
        let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count();
        let wordy = top.iter().take_while(|(_, cells)| is_wordy(cells)).count();
        let has_two_headers = wordy > 1
            && rows.len() > wordy + 1
            && rows[wordy - 1].1.len() > 2
            // A title is sparser than its header; a row of units, or one with a damaged cell, is not.
            && rows[..wordy - 1].iter().all(|(_, cells)| 2 * filled(cells) <= filled(&rows[wordy - 1].1) + 1)
            && !rows[wordy..].iter().any(|(_, cells)| is_wordy(cells));
        let titles =
            top.iter().position(heads_table).or(has_two_headers.then(|| wordy - 1)).unwrap_or_else(|| {
                let narrow = top.iter().take_while(|(_, cells)| cells.len() == 1 && is_words(cells)).count();
                let rest = &rows[narrow..];
                let is_prose = rows[..narrow].iter().any(|(_, cells)| cells[0].contains(' '));
                let has_numbers = rest.iter().skip(1).all(|(_, cells)| !is_words(&cells[1..]));
                let is_table = rest.len() > 1 && rest.iter().all(|(_, cells)| cells.len() > 1);
                if narrow <= MAX_TITLES && rest.len() > 1 && (has_numbers || (is_prose && is_table)) {
                    narrow
                } else {
                    0
                }
            });
        let mut rows = rows.into_iter();
        let titles = rows.by_ref().take(titles).map(|(line, cells)| (line, cells.join(" "))).collect();
        let (head_line, head) = rows.next().unwrap_or((1, Vec::new()));
        let table = Self { first_line: head_line.max(self.first_line), ..self };
        Ok(Outline { titles, head, head_line, table, sample: rows.map(|(_, cells)| cells).collect() })
    }
}

impl<'a> Outline<'a> {
    /// Whether `head` is all words, above rows that open with numbers only.
    pub fn has_words_above_numbers(&self) -> bool {
        let is_number = |cell: &String| self.table.number(cell).is_some();
        let numbers = |cells: &Vec<String>| cells.iter().take(2).all(is_number);
        self.sample.len() > 1 && !self.head.iter().take(2).all(is_number) && self.sample.iter().all(numbers)
    }

    /// The data rows. What is skipped gets a notice, except a header that was understood.
    pub fn body(&self, has_header: bool, draft: &mut Draft) -> Table<'a> {
        self.titles.iter().for_each(|(line, text)| draft.skipped_heading(*line, text));
        if has_header { self.table.after_line(self.head_line) } else { self.table }
    }
}

/// One CSV record, which csv-core fills line by line so that comments and line numbers stay ours.
struct Fields {
    reader: csv_core::Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    used: (usize, usize),
}

impl Fields {
    fn new(separator: Option<u8>) -> Self {
        let mut builder = csv_core::ReaderBuilder::new();
        let reader =
            builder.delimiter(separator.unwrap_or(b',')).terminator(csv_core::Terminator::Any(b'\n')).build();
        Self { reader, bytes: Vec::new(), ends: Vec::new(), used: (0, 0) }
    }

    fn clear(&mut self) {
        self.used = (0, 0);
    }

    /// Whether `line` completes the record.
    fn feed(&mut self, line: &str) -> bool {
        if line == "\n" && self.used == (0, 0) {
            return true;
        }
        let (bytes, ends) = (self.used.0 + line.len() + 2, self.used.1 + line.len() + 2);
        self.bytes.resize(bytes.max(self.bytes.len()), 0);
        self.ends.resize(ends.max(self.ends.len()), 0);
        let parts = [line.strip_suffix('\n').unwrap_or(line), "\n"];
        parts.into_iter().filter(|part| !part.is_empty()).any(|part| {
            let (bytes, ends) = (&mut self.bytes[self.used.0..], &mut self.ends[self.used.1..]);
            let (result, _, written, ended) = self.reader.read_record(part.as_bytes(), bytes, ends);
            self.used = (self.used.0 + written, self.used.1 + ended);
            result == csv_core::ReadRecordResult::Record
        })
    }

    /// The trimmed cells, up to a comment. Nothing is a comment in a record with quotes.
    fn cells(&self, has_quotes: bool) -> Vec<&str> {
        let (mut cells, mut start) = (Vec::with_capacity(self.used.1), 0);
        for &end in &self.ends[..self.used.1] {
            let cell = std::str::from_utf8(&self.bytes[start..end]).unwrap_or_default();
            start = end;
            if let Some((code, _)) = (cell.len() > 3 && !has_quotes).then(|| cell.split_once(" # ")).flatten()
            {
                cells.push(code.trim());
                break;
            }
            // A blank before a quote hides the quote from the CSV reader.
            let padded =
                cell.strip_prefix(' ').and_then(|cell| cell.trim().strip_prefix('"')?.strip_suffix('"'));
            cells.push(padded.unwrap_or(cell).trim());
        }
        cells
    }
}
