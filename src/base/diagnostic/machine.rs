//! The forms that editors and CI read: one line each, and JSON.

use super::{Diagnostic, Severity};
use crate::base::{
    source::{FileId, Sources, Span},
    text::printable,
};
use codespan_reporting::{
    diagnostic::{self as codespan, Label},
    files::{Error, Files},
    term::{self, DisplayStyle},
};
use serde::Serialize;
use std::{
    io::{self, Write},
    ops::Range,
};

impl<'a> Files<'a> for Sources {
    type FileId = FileId;
    type Name = String;
    type Source = &'a str;

    fn name(&'a self, id: FileId) -> Result<String, Error> {
        Ok(printable(&self.file(id).name))
    }

    fn source(&'a self, id: FileId) -> Result<&'a str, Error> {
        Ok(&self.file(id).text)
    }

    fn line_index(&'a self, id: FileId, offset: usize) -> Result<usize, Error> {
        Ok(self.file(id).location(offset).line - 1)
    }

    fn column_number(&'a self, id: FileId, _line: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.file(id).location(offset).column)
    }

    fn line_range(&'a self, id: FileId, index: usize) -> Result<Range<usize>, Error> {
        Ok(self.file(id).line_range(index + 1))
    }
}

/// All that a finding says, safe to print.
pub fn one_line(found: &Diagnostic, sources: &Sources) -> String {
    let mut message = found.headline();
    for (span, note) in &found.related {
        message += &format!("; {}: {note}", sources.place(*span));
    }
    message.extend(found.help.iter().map(|help| format!("; {help}")));
    printable(&message)
}

pub fn write_short(found: &Diagnostic, sources: &Sources, out: &mut dyn Write) -> io::Result<()> {
    let severity = match found.severity {
        Severity::Warning => codespan::Severity::Warning,
        Severity::Error => codespan::Severity::Error,
    };
    let line = codespan::Diagnostic::new(severity)
        .with_code(found.code)
        .with_message(one_line(found, sources))
        .with_label(Label::primary(found.span.file, found.span.range()));
    let config = term::Config {
        display_style: DisplayStyle::Short,
        ..Default::default()
    };
    out.write_all(
        term::emit_into_string(&config, sources, &line)
            .map_err(io::Error::other)?
            .as_bytes(),
    )
}

#[derive(Serialize)]
pub struct JsonSpan<'a> {
    pub file: &'a str,
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
}

impl<'a> JsonSpan<'a> {
    pub fn new(sources: &'a Sources, span: Span) -> Self {
        let file = sources.file(span.file);
        let (start, end) = (sources.location(span), file.location(span.end as usize));
        Self {
            file: &file.name,
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
        }
    }
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: JsonSpan<'a>,
}

#[derive(Serialize)]
struct Finding<'a> {
    code: &'a str,
    severity: &'a str,
    message: String,
    terminal_error: Option<u16>,
    #[serde(flatten)]
    place: JsonSpan<'a>,
    help: Option<String>,
    related: Vec<Related<'a>>,
}

pub fn write_json<'a>(
    all: impl IntoIterator<Item = (&'a Diagnostic, &'a Sources)>,
    out: &mut dyn Write,
) -> io::Result<()> {
    out.write_all(b"[")?;
    let mut empty = true;
    for (found, sources) in all {
        let related = found.related.iter().map(|(span, message)| Related {
            message,
            place: JsonSpan::new(sources, *span),
        });
        let finding = Finding {
            code: found.code.name(),
            severity: found.severity.name(),
            message: printable(&found.message),
            terminal_error: found.terminal_error,
            place: JsonSpan::new(sources, found.span),
            help: found.help.as_deref().map(printable),
            related: related.collect(),
        };
        out.write_all(if std::mem::take(&mut empty) {
            b"\n  "
        } else {
            b",\n  "
        })?;
        serde_json::to_writer(&mut *out, &finding)?;
    }
    out.write_all(if empty { b"]\n" } else { b"\n]\n" })
}
