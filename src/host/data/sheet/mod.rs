//! Files of rows and columns, as offices and other programs save them: CSV, XLSX and JSON.

mod delimited;
mod json;
mod workbook;
mod writing;

pub use writing::{SheetFormat, SheetWriter};

use crate::base::source::{Encoding, decode};
use encoding_rs::WINDOWS_1252;

/// The most cells with something in them that a file may have.
pub const MOST_CELLS: usize = 2_000_000;
/// The most that an XLSX file, which is compressed, may unpack to.
pub const MOST_UNPACKED_BYTES: u64 = 128 << 20;
/// The headings must be among so many first rows that are not empty.
pub const HEADING_ROWS: usize = 100;

const ZIP_MARK: &[u8] = b"PK\x03\x04";
/// Starts a file of Excel before 2007, and a newer one that has a password.
const COMPOUND_FILE_MARK: &[u8] = b"\xD0\xCF\x11\xE0";

#[derive(Debug, thiserror::Error)]
pub enum SheetError {
    #[error("it has more than the limit of {MOST_CELLS} cells; is it the right file?")]
    TooManyCells,
    #[error("it unpacks to more than the limit of {} MiB; is it the right file?", MOST_UNPACKED_BYTES >> 20)]
    TooLarge,
    #[error("it is an old Excel file, or has a password; save it as XLSX or CSV, without one")]
    OldWorkbook,
    #[error("it cannot be read as XLSX ({0}); save it again as XLSX or CSV")]
    DamagedWorkbook(String),
    #[error("it is not a text file; save it as CSV, XLSX or JSON")]
    Binary,
    #[error("row {row}: {cause}; {remedy}")]
    Encoding {
        row: usize,
        cause: &'static str,
        remedy: &'static str,
    },
    #[error("row {row}: a quote `\"` opens a cell and is never closed; close it, or take it out")]
    OpenQuote { row: usize },
    #[error("it is no valid JSON: {0}")]
    Json(#[from] serde_json::Error),
    #[error(
        "its JSON is not a list of objects; write one object a row, with a key for each column"
    )]
    JsonShape,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A separator in a cell without quotes moves the cells after it.
    Delimited,
    Workbook,
    /// An empty cell is stated, so one that is not there is missing.
    Json,
}

pub struct Sheet {
    /// Only a workbook names its sheets.
    pub name: String,
    pub origin: Origin,
    /// Those that are not empty.
    pub rows: Vec<Row>,
}

pub struct Row {
    /// As a spreadsheet shows it, from 1.
    pub number: usize,
    /// The columns, counted from 0, that have something in them.
    pub cells: Vec<(usize, String)>,
    /// The same with the empty ones.
    pub width: usize,
}

impl Row {
    pub fn cell(&self, column: usize) -> Option<&str> {
        let found = self.cells.binary_search_by_key(&column, |cell| cell.0);
        Some(&self.cells[found.ok()?].1)
    }
}

/// A heading without what people write differently: its case, and what stands between its words.
pub fn plain_heading(heading: &str) -> String {
    let is_gap = |letter: char| letter.is_whitespace() || matches!(letter, '-' | '_' | '\u{FEFF}');
    let words: Vec<&str> = heading.split(is_gap).filter(|it| !it.is_empty()).collect();
    words.join("_").to_lowercase()
}

/// Counts the cells of a file against [`MOST_CELLS`].
#[derive(Default)]
struct CellCount(usize);

impl CellCount {
    fn add_one(&mut self) -> Result<(), SheetError> {
        self.0 += 1;
        if self.0 > MOST_CELLS {
            return Err(SheetError::TooManyCells);
        }
        Ok(())
    }
}

/// Reads a file by what it holds, whatever its name.
///
/// `headings_in` counts the wanted headings in a row, which shows the separator of a CSV file.
pub fn read(
    bytes: &[u8],
    encoding: Option<Encoding>,
    headings_in: &dyn Fn(&Row) -> usize,
) -> Result<Vec<Sheet>, SheetError> {
    if bytes.starts_with(ZIP_MARK) {
        return workbook::read(bytes);
    }
    if bytes.starts_with(COMPOUND_FILE_MARK) {
        return Err(SheetError::OldWorkbook);
    }
    let decoded = decode(bytes, encoding, windows_letter);
    let text = decoded.text.trim_start_matches('\u{FEFF}');
    if text.contains('\0') {
        return Err(SheetError::Binary);
    }
    if let Some((place, cause, remedy)) = decoded.doubt {
        let row = decoded.text[..place.start].split('\n').count();
        return Err(SheetError::Encoding { row, cause, remedy });
    }
    if json::is_json(text) {
        return json::read(text);
    }
    Ok(vec![delimited::read(text, headings_in)?])
}

fn windows_letter(byte: u8) -> char {
    let bytes = [byte];
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(&bytes);
    text.chars().next().unwrap_or(char::REPLACEMENT_CHARACTER)
}
