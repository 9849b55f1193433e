//! JSON: a list of objects, an object that holds such lists, or one object a line.

use super::{CellCount, Origin, Row, Sheet, SheetError, plain_heading};
use serde_json::{Deserializer, Map, Value};
use std::collections::HashMap;

/// From here on, a spreadsheet or a floating-point number no longer holds each digit.
const FIRST_INEXACT: f64 = 1e15;

/// A title in brackets above a CSV file is not JSON.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|letter| !letter.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('['), Some('{' | '[' | ']') | None) | (Some('{'), _)
    )
}

/// A number that may have lost digits is written as a spreadsheet shows such a one.
pub fn number_text(number: f64) -> String {
    if number.abs() < FIRST_INEXACT {
        number.to_string()
    } else {
        format!("{number:E}").replace('E', "E+")
    }
}

pub fn read(text: &str) -> Result<Vec<Sheet>, SheetError> {
    // This is quick, and bounds the memory that the values take.
    if text.bytes().filter(|&byte| byte == b',').count() > 2 * super::MOST_CELLS {
        return Err(SheetError::TooManyCells);
    }
    let values = Deserializer::from_str(text).into_iter();
    let values: Vec<Value> = values.collect::<Result<_, _>>()?;
    let mut count = CellCount::default();
    match &values[..] {
        [Value::Array(entries)] => Ok(vec![sheet("", entries, &mut count)?]),
        [Value::Object(object)] if object.values().any(|it| entries_in(it).is_some()) => {
            let mut sheets = Vec::new();
            for (name, value) in object {
                if let Some(entries) = entries_in(value) {
                    sheets.push(sheet(name, entries, &mut count)?);
                }
            }
            Ok(sheets)
        }
        entries => Ok(vec![sheet("", entries, &mut count)?]),
    }
}

fn entries_in(value: &Value) -> Option<&[Value]> {
    match value {
        Value::Array(entries) if entries.iter().all(Value::is_object) => Some(entries),
        _ => None,
    }
}

/// The keys of all entries are the headings, in a row 0.
fn sheet(name: &str, entries: &[Value], count: &mut CellCount) -> Result<Sheet, SheetError> {
    let (mut headings, mut columns) = (Vec::new(), HashMap::new());
    let mut rows = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        let mut flat = Vec::new();
        flatten_object(
            "",
            entry.as_object().ok_or(SheetError::JsonShape)?,
            &mut flat,
        );
        let mut cells = Vec::new();
        for (key, text) in flat {
            count.add_one()?;
            let column = *columns.entry(plain_heading(&key)).or_insert_with(|| {
                headings.push((headings.len(), key));
                headings.len() - 1
            });
            cells.push((column, text));
        }
        cells.sort_by_key(|cell| cell.0);
        if cells.iter().any(|cell| !cell.1.trim().is_empty()) {
            rows.push(Row {
                number: index + 1,
                width: cells.len(),
                cells,
            });
        }
    }
    if !headings.is_empty() {
        let heading_row = Row {
            number: 0,
            width: headings.len(),
            cells: headings,
        };
        rows.insert(0, heading_row);
    }
    Ok(Sheet {
        name: name.into(),
        origin: Origin::Json,
        rows,
    })
}

fn flatten_object(prefix: &str, object: &Map<String, Value>, cells: &mut Vec<(String, String)>) {
    for (key, value) in object {
        flatten(format!("{prefix}{key}"), value, cells);
    }
}

/// Names what lies deeper as a layout's columns are named: `address.street`, `doors[2]`.
fn flatten(name: String, value: &Value, cells: &mut Vec<(String, String)>) {
    let text = match value {
        Value::Object(object) => return flatten_object(&format!("{name}."), object, cells),
        Value::Array(entries) => {
            for (index, entry) in entries.iter().enumerate() {
                flatten(format!("{name}[{index}]"), entry, cells);
            }
            return;
        }
        Value::Null => String::new(),
        Value::Bool(flag) => u8::from(*flag).to_string(),
        Value::String(text) => text.clone(),
        Value::Number(number) => match number.as_f64() {
            Some(inexact) if number.is_f64() => number_text(inexact),
            _ => number.to_string(),
        },
    };
    cells.push((name, text));
}
