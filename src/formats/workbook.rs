//! The cells of an Excel workbook, within the limits that hold for any file.

use super::table::Grid;
use super::{ReadError, quoted};
use crate::model::limits::MAX_FILE_BYTES;
use calamine::{DataRef, Reader, SheetType, Xlsx};
use std::fmt::Display;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

pub struct Workbook<'a> {
    sheets: Xlsx<Cursor<&'a [u8]>>,
    /// What the sheets may still take as text. Cells can share one long string, or lie far apart.
    room: usize,
}

impl<'a> Workbook<'a> {
    /// `None` for a file that is no workbook.
    pub fn open(bytes: &'a [u8]) -> Result<Option<Self>, ReadError> {
        let archive = bytes.starts_with(ZIP_SIGNATURE).then(|| ZipArchive::new(Cursor::new(bytes)).ok());
        let Some(mut archive) = archive.flatten() else { return Ok(None) };
        if archive.index_for_name("xl/workbook.xml").is_none() {
            return Ok(None);
        }
        check_unpacked_size(&mut archive)?;
        Ok(Some(Self { sheets: Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, room: MAX_FILE_BYTES }))
    }

    pub fn sheet_names(&self) -> Vec<String> {
        let sheets = self.sheets.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| sheet.name.clone()).collect()
    }

    pub fn cells(&mut self, sheet: &str) -> Result<Grid, ReadError> {
        let mut reader = self.sheets.worksheet_cells_reader(sheet).map_err(damaged)?;
        let mut cells = Vec::new();
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            let text = text_of(cell.get_value());
            self.room = self.room.checked_sub(text.len()).ok_or_else(too_large)?;
            if !text.trim().is_empty() {
                cells.push((cell.get_position(), text));
            }
        }
        cells.sort_by_key(|&(place, _)| place);
        let first_column = cells.iter().map(|&((_, column), _)| column).min().unwrap_or(0);
        let mut grid = Grid::of_cells();
        for row in cells.chunk_by(|((above, _), _), ((below, _), _)| above == below) {
            let ((index, last_column), _) = row[row.len() - 1];
            let width = ((last_column - first_column) as usize).saturating_add(1);
            self.room = self.room.checked_sub(width).ok_or_else(too_large)?;
            let mut texts = vec![""; width];
            for ((_, column), text) in row {
                texts[(column - first_column) as usize] = text.trim();
            }
            let in_sheet = |cause| ReadError::new(format!("Sheet {}: {cause}", quoted(sheet)));
            grid.push((index as usize).saturating_add(1), texts).map_err(in_sheet)?;
        }
        Ok(grid)
    }
}

/// The sizes that an archive states may be wrong, so its parts are also unpacked, as far as the limit.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), ReadError> {
    let mut room = MAX_FILE_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(time) => date_of(time),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

fn date_of(time: &calamine::ExcelDateTime) -> String {
    /// 31 December 9999, Excel's last day.
    const LAST_DAY: f64 = 2_958_465.0;
    if !(0.0..=LAST_DAY).contains(&time.as_f64()) {
        return time.as_f64().to_string();
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}

fn too_large() -> ReadError {
    let limit = MAX_FILE_BYTES / 1_000_000;
    ReadError::new(format!(
        "Unpacked, the workbook is larger than the limit of {limit} MB. Save the sheet as CSV, or use a part of the data"
    ))
}

fn damaged(cause: impl Display) -> ReadError {
    ReadError::new(format!("The workbook is damaged ({cause}). Save it again, or save the sheet as CSV"))
}
