//! Writes rows as CSV or JSON, one by one.

use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SheetFormat {
    Csv,
    /// CSV that a German Excel opens with a double click: semicolons, a byte-order mark, and CR LF.
    ExcelCsv,
    Json,
}

pub struct SheetWriter<'a>(Output<'a>);

enum Output<'a> {
    Csv(Box<csv::Writer<&'a mut dyn Write>>),
    Json {
        out: &'a mut dyn Write,
        headings: Vec<String>,
        has_rows: bool,
    },
}

impl<'a> SheetWriter<'a> {
    pub fn begin(
        out: &'a mut dyn Write,
        format: SheetFormat,
        headings: Vec<String>,
    ) -> io::Result<Self> {
        let mut builder = csv::WriterBuilder::new();
        match format {
            SheetFormat::Json => {
                out.write_all(b"[")?;
                return Ok(Self(Output::Json {
                    out,
                    headings,
                    has_rows: false,
                }));
            }
            SheetFormat::ExcelCsv => {
                out.write_all("\u{FEFF}".as_bytes())?;
                builder.delimiter(b';').terminator(csv::Terminator::CRLF);
            }
            SheetFormat::Csv => {}
        }
        if headings.len() == 1 {
            // Nothing else shows a reader which separator is meant.
            builder.quote_style(csv::QuoteStyle::Always);
        }
        let mut writer = builder.from_writer(out);
        writer.write_record(headings).map_err(io_error)?;
        Ok(Self(Output::Csv(Box::new(writer))))
    }

    /// There is a cell for each heading. In CSV, null is an empty cell.
    pub fn row(&mut self, cells: &[serde_json::Value]) -> io::Result<()> {
        match &mut self.0 {
            Output::Csv(writer) => {
                let texts = cells.iter().map(|cell| match cell {
                    serde_json::Value::Null => String::new(),
                    serde_json::Value::String(text) => text.clone(),
                    other => other.to_string(),
                });
                writer.write_record(texts).map_err(io_error)
            }
            Output::Json {
                out,
                headings,
                has_rows,
            } => {
                let mut members = Vec::new();
                for (heading, cell) in headings.iter().zip(cells) {
                    members.push(format!("{}: {cell}", serde_json::to_string(heading)?));
                }
                let comma = if *has_rows { "," } else { "" };
                *has_rows = true;
                write!(out, "{comma}\n  {{{}}}", escaped(&members.join(", ")))
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self.0 {
            Output::Csv(mut writer) => writer.flush(),
            Output::Json { out, .. } => out.write_all(b"\n]\n"),
        }
    }
}

/// Keeps the kind of the error, by which a closed pipe is known.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

/// JSON itself escapes only the control characters below 32.
fn escaped(json: &str) -> String {
    let mut text = String::with_capacity(json.len());
    for letter in json.chars() {
        if letter.is_control() {
            text += &format!("\\u{:04x}", u32::from(letter));
        } else {
            text.push(letter);
        }
    }
    text
}
