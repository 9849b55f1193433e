//! CSV, with any of the usual separators.

use super::{CellCount, HEADING_ROWS, Origin, Row, Sheet, SheetError};

/// Of two that serve alike, the earlier is taken.
const SEPARATORS: &[u8] = b";\t,|";
/// A last row that no text has. If a quote is never closed, it ends up inside that cell.
const LAST_ROW: &str = "\0";

pub fn read(text: &str, headings_in: &dyn Fn(&Row) -> usize) -> Result<Sheet, SheetError> {
    let text = format!("{text}\n{LAST_ROW}");
    let (mut separator, mut best) = (SEPARATORS[0], (0, 0));
    for &candidate in SEPARATORS {
        for row in rows(&text, candidate, HEADING_ROWS).unwrap_or_default() {
            let score = (headings_in(&row), row.cells.len());
            if score > best {
                (separator, best) = (candidate, score);
            }
        }
    }
    let mut rows = rows(&text, separator, usize::MAX)?;
    if let Some(last) = rows.pop()
        && last.cell(0) != Some(LAST_ROW)
    {
        return Err(SheetError::OpenQuote { row: last.number });
    }
    Ok(Sheet {
        name: String::new(),
        origin: Origin::Delimited,
        rows,
    })
}

fn rows(text: &str, separator: u8, most: usize) -> Result<Vec<Row>, SheetError> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut count) = (Vec::new(), CellCount::default());
    let (mut record, mut number) = (csv::StringRecord::new(), 0);
    while rows.len() < most {
        // The reader passes over empty lines, which a spreadsheet counts as rows.
        let rest = &text.as_bytes()[reader.position().byte() as usize..];
        number += 1 + rest.iter().take_while(|&&byte| byte == b'\n').count();
        let has_more = reader.read_record(&mut record);
        if !has_more.map_err(|_| SheetError::Binary)? {
            break;
        }
        let mut cells = Vec::new();
        for (column, cell) in record.iter().enumerate() {
            if !cell.trim().is_empty() {
                count.add_one()?;
                cells.push((column, without_late_quotes(cell)));
            }
        }
        if !cells.is_empty() {
            rows.push(Row {
                number,
                cells,
                width: record.len(),
            });
        }
    }
    Ok(rows)
}

/// In `1, "Ada"`, the blank keeps the reader from seeing the quotes.
fn without_late_quotes(cell: &str) -> String {
    if cell.starts_with(' ')
        && let Some(rest) = cell.trim().strip_prefix('"')
        && let Some(inner) = rest.strip_suffix('"')
    {
        return inner.replace("\"\"", "\"");
    }
    cell.into()
}
