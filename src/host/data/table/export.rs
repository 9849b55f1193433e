//! Writes a table's rows as a file that reads back into the same bytes.

use super::Rows;
use crate::{
    compile::program::{Column, Table},
    host::data::{
        sheet::{SheetFormat, SheetWriter},
        value::{as_spreadsheet_text, raw_cell, to_cell},
    },
    terminal::Charset,
};
use serde_json::Value;
use std::io::{self, Write};

/// `all` has the rows of each terminal, with its name. That gets a column if there are several.
pub fn export(
    out: &mut dyn Write,
    format: SheetFormat,
    (table, charset): (&Table, Charset),
    all: &[(&str, &Rows)],
) -> io::Result<()> {
    let is_for_spreadsheet = format != SheetFormat::Json;
    let given = table.columns.iter().filter(|it| it.constant.is_none());
    let columns: Vec<&Column> = given.collect();
    let mut headings: Vec<String> = columns.iter().map(|it| it.name.clone()).collect();
    let is_fleet = all.len() > 1;
    if is_fleet {
        let is_taken = headings.iter().any(|it| it == "terminal");
        headings.push(if is_taken { "(terminal)" } else { "terminal" }.into());
    }
    let mut writer = SheetWriter::begin(out, format, headings.clone())?;
    for (terminal, rows) in all {
        for row in &rows.0 {
            let mut cells = Vec::new();
            for column in &columns {
                let bytes = &row[column.range()];
                let cell = to_cell(bytes, column, charset, is_for_spreadsheet);
                let is_empty_key = cell.is_empty() && table.key_column() == Some(column);
                cells.push(if is_empty_key { raw_cell(bytes) } else { cell });
            }
            // A reader passes over a row that is empty, or that repeats the headings.
            let is_passed_over = cells.iter().all(String::is_empty) || cells == headings;
            if is_passed_over && let Some(first) = columns.first() {
                cells[0] = raw_cell(&row[first.range()]);
            }
            match (is_fleet, is_for_spreadsheet) {
                (true, true) => cells.push(as_spreadsheet_text(terminal)),
                (true, false) => cells.push((*terminal).into()),
                (false, _) => {}
            }
            writer.row(&cells.into_iter().map(Value::from).collect::<Vec<_>>())?;
        }
    }
    writer.finish()
}
