//! One type for everything that tclc has to say about a file, and its renderers. Knows nothing about TCL.

mod chain;
mod ci;
mod code;
mod human;
mod machine;

pub use chain::{Chain, Via, macro_calls, with_chain};
pub use code::Code;

use crate::base::source::{Sources, Span};
use std::{
    io::{self, Write},
    ops::Range,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Warning,
    Error,
}

impl Severity {
    fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Details {
    pub severity: Severity,

    pub code: Code,
    pub message: String,
    pub span: Span,
    pub help: Option<String>,
    /// Other places that matter: the other party of a clash, or the calls and includes that led here.
    pub related: Vec<(Span, String)>,
    /// Which of `related` are those calls and includes.
    pub led_by: Range<usize>,
    pub shows_source: bool,
    pub fix: Option<Fix>,
    /// The terminal's number for it, and the line that the terminal would show.
    pub terminal_error: Option<u16>,
    pub terminal_line: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<(Span, String)>,
    /// Nothing else can have been meant, so it may be applied unasked.
    pub is_safe: bool,
}

impl std::ops::Deref for Diagnostic {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            severity: Severity::Error,
            code,
            message: message.into(),
            span,
            help: None,
            related: Vec::new(),
            led_by: 0..0,
            shows_source: true,
            fix: None,
            terminal_error: None,
            terminal_line: None,
        }))
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self::error(code, span, message).severity(Severity::Warning)
    }

    pub fn severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.maybe_help(Some(help.into()))
    }

    pub fn maybe_help(mut self, help: Option<String>) -> Self {
        self.0.help = help.or(self.0.help);
        self
    }

    pub fn related(mut self, span: Span, note: impl Into<String>) -> Self {
        self.0.related.push((span, note.into()));
        self
    }

    pub fn fix(mut self, fix: Fix) -> Self {
        self.0.fix = Some(fix);
        self
    }

    /// Adds a safe fix that does what the help says, unless there are no edits.
    pub fn mended(self, edits: Vec<(Span, String)>) -> Self {
        let title = match &self.help {
            Some(help) if !edits.is_empty() => format!("Fix: {help}"),
            _ => return self,
        };
        self.fix(Fix {
            title,
            edits,
            is_safe: true,
        })
    }

    pub fn numbered(mut self, number: u16) -> Self {
        self.0.terminal_error = Some(number);
        self
    }

    pub fn shown_as(mut self, line: impl ToString) -> Self {
        self.0.terminal_line = Some(line.to_string());
        self
    }

    /// For a line that may hold a password or a key.
    pub fn without_source(mut self) -> Self {
        self.0.shows_source = false;
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The message with the terminal's number.
    pub fn headline(&self) -> String {
        match self.terminal_error {
            Some(number) => format!("{} (terminal error {number})", self.message),
            None => self.message.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Human { colour: bool },
    Short,
    Json,
    Terminal,
    Sarif,
    Github,
}

/// Each diagnostic comes with the sources of its own build.
pub fn render<'a>(
    all: impl IntoIterator<Item = (&'a Diagnostic, &'a Sources)>,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    match format {
        Format::Json => return machine::write_json(all, out),
        Format::Sarif => return ci::write_sarif(all, out),
        _ => {}
    }
    all.into_iter()
        .try_for_each(|(found, sources)| match (format, &found.terminal_line) {
            (Format::Human { colour }, _) => human::write(found, sources, colour, out),
            (Format::Terminal, Some(line)) => writeln!(out, "{line}"),
            (Format::Github, _) => ci::write_annotation(found, sources, out),
            _ => machine::write_short(found, sources, out),
        })
}

/// "did you mean ...?", if one of `known` is close to `written`.
pub fn suggest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    nearest(written, known).map(|name| format!("did you mean `{name}`?"))
}

pub fn nearest<'a>(written: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = (written.len() / 3).clamp(1, 3);
    let near = known
        .into_iter()
        .filter(|name| name.len().abs_diff(written.len()) <= allowed);
    let (distance, name) = near
        .map(|name| (strsim::osa_distance(written, name), name))
        .min()?;
    if distance <= allowed {
        Some(name)
    } else {
        None
    }
}
