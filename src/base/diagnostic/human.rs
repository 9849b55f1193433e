//! The full form: the source line with the place marked.

use super::{Diagnostic, Severity};
use crate::base::{
    source::{Sources, Span},
    text::{printable, printable_letter},
};
use ariadne::{Color, Config, Label, Report, ReportKind, Source};
use std::{
    io::{self, Write},
    ops::Range,
};

/// Bytes of a line that are shown on each side of the start of the mark.
const CONTEXT: usize = 260;

/// The one line that a mark needs. ariadne gets nothing more, as it indexes and prints whatever it is given.
struct Excerpt {
    source: Source<String>,
    /// In characters.
    mark: Range<usize>,
    line: usize,
}

impl Excerpt {
    fn new(sources: &Sources, span: Span) -> Self {
        let file = sources.file(span.file);
        let text = &file.text;
        let line = sources.location(span).line;
        let whole = file.line_range(line);
        let start = text.floor_char_boundary((span.start as usize).clamp(whole.start, whole.end));
        let from = text.floor_char_boundary(start.saturating_sub(CONTEXT).max(whole.start));
        let to = text.floor_char_boundary((start + CONTEXT).min(whole.end));
        let end = text.floor_char_boundary((span.end as usize).clamp(start, to));
        let shown = text[from..to].chars().map(|letter| {
            if letter == '\t' {
                ' '
            } else {
                printable_letter(letter)
            }
        });
        // The blank gives a mark at the end of the line something to stand under.
        let shown: String = shown.chain([' ']).collect();
        let first = text[from..start].chars().count();
        let mark = first..first + text[start..end].chars().count().max(1);
        Self {
            source: Source::from(shown),
            mark,
            line,
        }
    }
}

pub fn write(
    found: &Diagnostic,
    sources: &Sources,
    colour: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    if !found.shows_source {
        let help = found
            .help
            .as_ref()
            .map(|help| format!("; {help}"))
            .unwrap_or_default();
        let text = printable(&format!("{}{help}", found.headline()));
        return writeln!(
            out,
            "{}: {}[{}]: {text} (the line may hold a secret)",
            sources.place(found.span),
            found.severity.name(),
            found.code
        );
    }
    let (kind, tint) = match found.severity {
        Severity::Error => (ReportKind::Error, Color::Red),
        Severity::Warning => (ReportKind::Warning, Color::Yellow),
    };
    let excerpt = Excerpt::new(sources, found.span);
    let name = printable(&sources.file(found.span.file).name);
    let mark = (name.clone(), excerpt.mark.clone());
    let mut report = Report::build(kind, mark.clone())
        .with_code(found.code)
        .with_config(Config::default().with_color(colour))
        .with_message(printable(&found.headline()))
        .with_label(Label::new(mark).with_color(tint).with_message("here"));
    if let Some(help) = &found.help {
        report.set_help(printable(help));
    }
    for (span, note) in &found.related {
        report.add_note(format!("{}: {}", sources.place(*span), printable(note)));
    }
    let mut drawn = Vec::new();
    report
        .finish()
        .write((name.clone(), excerpt.source), &mut drawn)?;
    // To ariadne the excerpt is line 1, and starts in column 1. So the place and the margin are put right here.
    let (counted, line) = (
        format!("{name}:1:{}", excerpt.mark.start + 1),
        excerpt.line.to_string(),
    );
    let drawn = String::from_utf8_lossy(&drawn);
    let last = drawn.lines().count().saturating_sub(1);
    for (index, text) in drawn.lines().map(str::trim_end).enumerate() {
        let margin = if index == last { "─" } else { " " }.repeat(line.len() - 1);
        match index {
            0 => writeln!(out, "{text}"),
            1 => writeln!(
                out,
                "{margin}{}",
                text.replacen(&counted, &sources.place(found.span), 1)
            ),
            3 => writeln!(out, "{}", text.replacen("1 │", &format!("{line} │"), 1)),
            _ => writeln!(out, "{margin}{text}"),
        }?;
    }
    Ok(())
}
