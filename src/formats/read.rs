//! The two ways in: a file in any format, and the text box.

use super::format::Format;
use super::reading::{ReadOptions, Reading};
use super::source::{Hints, Source};
use super::{ReadError, decode, ranking, typed};

const SHOWN_LINES: usize = 10;
const SHOWN_CHARACTERS: usize = 120;

/// Reads a file in any [`Format`]. Check [`Reading::is_sure`] before relying on a format that was guessed.
///
/// # Errors
/// If the file is damaged, binary, in a format that is not read, or over the size limits.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    decode::check_size(bytes.len() as u64)?;
    #[cfg(feature = "workbooks")]
    if let Some(workbook) = super::workbook::Workbook::open(bytes)? {
        return sheets::read(workbook, options);
    }
    let (text, encoding_notice) = decode::decode(bytes)?;
    let mut reading = ranking::best_reading(&Source::new(&text, hints(options)), options)?;
    reading.notices.splice(0..0, encoding_notice);
    reading.account.first_lines = first_lines(text.trim().lines());
    Ok(reading)
}

/// Reads the text format and sets alone, so that the page need not link the other readers.
pub fn parse_text(text: &str) -> Result<Reading, ReadError> {
    let typed = typed::read(text, false).map_err(typed::with_example)?;
    let format = if typed.findings.has_sets { Format::Sets } else { Format::Text };
    let mut reading = Reading::new(format, typed.draft.finish(false, false)?);
    // The text box has no candidates to offer, so it shows its doubts as notices.
    reading.notices.extend(reading.account.doubts.clone());
    Ok(reading)
}

fn hints(options: &ReadOptions) -> Hints<'_> {
    Hints {
        file_name: options.file_name.as_deref().unwrap_or_default(),
        transpose: options.transpose,
        header: options.header,
        variant: options.variant.as_deref(),
        part: options.part.as_deref(),
    }
}

fn first_lines(lines: impl Iterator<Item = impl AsRef<str>>) -> Vec<String> {
    let shortened = |line: &str| match line.char_indices().nth(SHOWN_CHARACTERS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.to_owned(),
    };
    lines.take(SHOWN_LINES).map(|line| shortened(line.as_ref())).collect()
}

#[cfg(feature = "workbooks")]
mod sheets {
    use super::{Format, ReadError, ReadOptions, Reading, Source, first_lines, hints, ranking};
    use crate::formats::quoted;
    use crate::formats::table::Grid;
    use crate::formats::workbook::Workbook;

    /// Each sheet that is offered has to be read, so their number is bounded.
    const MAX_OFFERED: usize = 12;

    /// Reads the sheet asked for, or the first with data, and offers the others.
    pub fn read(mut workbook: Workbook, options: &ReadOptions) -> Result<Reading, ReadError> {
        let names = workbook.sheet_names();
        if let Some(part) = &options.part {
            if !names.contains(part) {
                let cause = format!("The workbook has no sheet {}. Use {}", quoted(part), names.join(", "));
                return Err(ReadError::new(cause));
            }
            return read_sheet(part, workbook.cells(part)?, options);
        }
        let mut sheets = Vec::new();
        for name in &names {
            match workbook.cells(name) {
                Ok(grid) if grid.is_empty() => {}
                Ok(grid) if sheets.len() <= MAX_OFFERED => {
                    sheets.push((name, read_sheet(name, grid, options)))
                }
                Ok(_) => break,
                Err(error) => sheets.push((name, Err(error))),
            }
        }
        if sheets.is_empty() {
            return Err(ReadError::new("The workbook has no sheet with data. Check that it was saved"));
        }
        let first = sheets.iter().position(|(_, sheet)| sheet.is_ok()).unwrap_or(0);
        let (name, reading) = sheets.remove(first);
        let mut reading = reading?;
        for (other, sheet) in sheets {
            match sheet {
                Ok(sheet) => reading.account.candidates.extend(sheet.account.candidates.into_iter().take(1)),
                Err(error) if first > 0 => reading.account.doubts.push(format!("{error}.")),
                Err(_) => {}
            }
            reading.notices.push(format!(
                "Sheet {} was left out; only {} was read.",
                quoted(other),
                quoted(name)
            ));
        }
        Ok(reading)
    }

    fn read_sheet(name: &str, grid: Grid, options: &ReadOptions) -> Result<Reading, ReadError> {
        let format = options.format.filter(|&format| format != Format::Xlsx);
        let options = ReadOptions { format, part: None, ..options.clone() };
        let first_lines = first_lines(grid.rows().map(|row| row.cells().collect::<Vec<_>>().join("\t")));
        let in_sheet = |error: ReadError| {
            let row = error.line.map(|row| format!(", row {row}")).unwrap_or_default();
            ReadError::new(format!("Sheet {}{row}: {}", quoted(name), error.message))
        };
        let mut reading =
            ranking::best_reading(&Source::of_sheet(grid, hints(&options)), &options).map_err(in_sheet)?;
        for candidate in &mut reading.account.candidates {
            candidate.label = format!("sheet {} as {}", quoted(name), candidate.label);
            candidate.options.part = Some(name.to_owned());
        }
        reading.format = Format::Xlsx;
        reading.account.first_lines = first_lines;
        Ok(reading)
    }
}
