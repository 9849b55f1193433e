//! The formats. Each is the same from run to run, and in each the program's own text stays text.

mod anchors;
mod dot;
mod html;
mod json;
mod markup;
mod output;
mod pictures;
mod prose;
mod source;

use super::report::Report;
use output::ReportWriter;
use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Markdown,
    Json,
    Dot,
    Html,
}

impl Report<'_> {
    pub fn write(&self, format: Format, to: &mut dyn Write) -> io::Result<()> {
        let mut out = ReportWriter::new(to);
        match format {
            Format::Text => prose::text(&mut out, self),
            Format::Markdown => prose::markdown(&mut out, self),
            Format::Json => json::render(&mut out, self),
            Format::Dot => out.push_str(&dot::render(self)),
            Format::Html => html::render(&mut out, self),
        }
        out.finish()
    }
}
