//! What is shown of a test that has failed.

use super::{miss::Miss, run::Run};
use crate::{
    base::{
        diagnostic::{self, Code, Diagnostic, Format},
        source::Sources,
        text::printable,
    },
    sim::Terminal,
    tools::loaded::{Placement, Subject, with_calls},
};

pub struct TestFailure<'a> {
    pub diagnostic: Diagnostic,
    sources: &'a Sources,
    /// The display that the failing step is about.
    station: u32,
    display: String,
    last_labels: Vec<String>,
}

impl<'a> TestFailure<'a> {
    pub(super) fn new(
        diagnostic: Diagnostic,
        subject: &'a Subject,
        terminal: &Terminal,
        station: u32,
    ) -> Self {
        let placement = Placement::of(&subject.map, terminal);
        Self {
            diagnostic,
            sources: &subject.sources,
            station,
            display: terminal.screen(station).framed(),
            last_labels: placement.last_labels(&subject.map, &subject.program, terminal),
        }
    }

    pub fn of_run(run: &mut Run<'a>, miss: &Miss) -> Self {
        const SHOWN_INPUTS: usize = 3;
        let mut diagnostic = diagnose(run, miss);
        run.note_ignored();
        for ignored in &run.ignored[run.ignored.len().saturating_sub(SHOWN_INPUTS)..] {
            diagnostic = diagnostic.related(ignored.step, format!("ignored: {}", ignored.reason));
        }
        Self::new(diagnostic, run.subject, &run.terminal, run.station())
    }

    /// The diagnostic, the display and the last labels, safe to print.
    pub fn report(&self, format: Format) -> String {
        let mut diagnostic = Vec::new();
        let _cannot_fail =
            diagnostic::render([(&self.diagnostic, self.sources)], format, &mut diagnostic);
        let mut text = String::from_utf8_lossy(&diagnostic).into_owned();
        if self.station != 0 {
            text += &format!("station {}:\n", self.station);
        }
        let labels = if self.last_labels.is_empty() {
            "none".into()
        } else {
            self.last_labels.join(" > ")
        };
        format!(
            "{text}{}last labels passed: {}\n",
            self.display,
            printable(&labels)
        )
    }
}

/// A failure at its step, with the places that have led to it.
fn diagnose(run: &Run, miss: &Miss) -> Diagnostic {
    let mut found =
        Diagnostic::error(Code::TestFailed, run.step(), miss.to_string()).maybe_help(miss.help());
    let in_dl = match miss {
        Miss::Unexpected(raised) => raised.statement,
        Miss::NeverStops => run.terminal.next_statement(),
        _ => None,
    };
    if let Some(statement) =
        in_dl.and_then(|in_dl| run.placement.statement(&run.subject.map, in_dl))
    {
        found = with_calls(
            found.related(statement.span(), "at this statement"),
            statement,
        );
    }
    for (span, note) in run.enclosing_lines() {
        found = found.related(span, note);
    }
    found
}
