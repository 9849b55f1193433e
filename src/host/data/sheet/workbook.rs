//! XLSX. Each cell becomes the text that it would be in a clean CSV file.

use super::{CellCount, MOST_UNPACKED_BYTES, Origin, Row, Sheet, SheetError, json::number_text};
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use std::{
    collections::BTreeMap,
    fmt::Display,
    io::{self, Cursor, Read},
};
use zip::ZipArchive;

/// A workbook stores a text once for all the cells that have it, so its size does not bound their sum.
const MOST_TEXT_BYTES: usize = MOST_UNPACKED_BYTES as usize;

fn damaged(error: impl Display) -> SheetError {
    SheetError::DamagedWorkbook(error.to_string())
}

/// The sheets that are not hidden.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, SheetError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut count, mut text_bytes) = (Vec::new(), CellCount::default(), 0);
    for about in workbook.sheets_metadata().to_vec() {
        if about.typ != SheetType::WorkSheet || about.visible != SheetVisible::Visible {
            continue;
        }
        let mut by_row: BTreeMap<u32, Vec<(usize, String)>> = BTreeMap::new();
        let reader = workbook.worksheet_cells_reader(&about.name);
        let mut reader = reader.map_err(damaged)?;
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            let ((row, column), text) = (cell.get_position(), text_of(cell.get_value()));
            text_bytes += text.len();
            if text_bytes > MOST_TEXT_BYTES {
                return Err(SheetError::TooLarge);
            }
            if !text.trim().is_empty() {
                count.add_one()?;
                by_row.entry(row).or_default().push((column as usize, text));
            }
        }
        let mut rows = Vec::new();
        for (index, mut cells) in by_row {
            cells.sort_by_key(|cell| cell.0);
            rows.push(Row {
                number: index as usize + 1,
                width: cells.last().map_or(0, |cell| cell.0 + 1),
                cells,
            });
        }
        sheets.push(Sheet {
            name: about.name,
            origin: Origin::Workbook,
            rows,
        });
    }
    Ok(sheets)
}

/// Unpacks all parts, since the sizes that a file states may be untrue.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), SheetError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MOST_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(SheetError::TooLarge);
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or(SheetError::TooLarge)?;
    }
    Ok(())
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Int(number) => number_text(*number as f64),
        DataRef::Float(number) => number_text(*number),
        DataRef::Bool(flag) => u8::from(*flag).to_string(),
        DataRef::DateTime(moment) => moment_text(moment),
        DataRef::Error(error) => error.to_string(),
    }
}

/// A spreadsheet counts days, so a time of day is less than 1, and a date is a whole number.
fn moment_text(moment: &ExcelDateTime) -> String {
    const SECONDS_A_DAY: f64 = 86_400.0;
    /// Those up to the end of the year 9999.
    const MOST_DAYS: f64 = 2_958_466.0;
    let days = moment.as_f64();
    if !(0.0..MOST_DAYS).contains(&days) {
        return number_text(days);
    }
    let is_time = days < 1.0 || moment.is_duration();
    let seconds = (if is_time { days } else { days.fract() } * SECONDS_A_DAY).round() as u64;
    let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    let time = format!("{hour:02}:{minute:02}:{second:02}");
    if is_time {
        return time;
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if seconds == 0 {
        date
    } else {
        format!("{date} {time}")
    }
}
