//! Finds the source of what a terminal has refused.

use super::unit::Unit;
use crate::{
    base::diagnostic::{Code, Diagnostic},
    host::session::Complaint,
    terminal::{
        Address,
        error::{self, ErrorLine, Process},
    },
};

/// Puts what the terminal said about a window at its source.
pub fn locate(window: &[&Unit], complaints: &[Complaint]) -> Vec<Diagnostic> {
    let records: Vec<_> = window.iter().flat_map(|unit| &unit.records).collect();
    let Some(first) = records.first() else {
        return Vec::new();
    };
    // A program that is still running raises run-time errors of its own.
    let is_ours = |line: &ErrorLine| {
        line.process == Process::MONIN
            || (first.address == Address::Immediate && !window[0].is_reset)
    };
    let mut found = Vec::new();
    for complaint in complaints {
        let Complaint::Error(line) = complaint else {
            continue;
        };
        if !is_ours(line) {
            continue;
        }
        let mut at = window
            .iter()
            .flat_map(|unit| &unit.statements)
            .filter(|(position, _)| position.as_reported() == line.position);
        let (span, help) = match (at.next(), at.next()) {
            _ if line.number == error::LABEL_TOO_LARGE => (
                refused_label(window, line),
                "the terminal's label table (CV+63) is smaller than the build assumed; enlarge it, or renumber",
            ),
            (Some((_, span)), None) if line.process != Process::MONIN => {
                (Some(*span), "correct the statement")
            }
            (Some((_, span)), None) => (
                Some(*span),
                "the file is correct, so the line has garbled it, or the terminal's TCL is older; check the line, and flash again",
            ),
            _ => (
                None,
                "the terminal does not say where: it is this record, or one of the next few",
            ),
        };
        let message = format!(
            "the terminal reports {line}: {}",
            error::meaning(line.number)
        );
        found.push(
            Diagnostic::error(Code::Refused, span.unwrap_or(first.span), message)
                .help(help)
                .numbered(line.number)
                .shown_as(line),
        );
    }
    // Once DL is full, every later record is answered with DE too (8.3.1).
    let refused = complaints
        .iter()
        .filter(|complaint| **complaint == Complaint::Full)
        .count();
    if refused > 0 && first.address == Address::Download {
        let record = records[records.len().saturating_sub(refused)];
        let full = Diagnostic::error(
            Code::ProgramTooLarge,
            record.span,
            "the terminal reports DE: its program area is full from this record on",
        );
        found.push(
            full.help(
                "shorten the program with --optimize, or make TF or the booking buffer smaller",
            )
            .shown_as("DE"),
        );
    }
    found
}

/// A refused label is reported as the next statement after the last label that was taken.
fn refused_label(window: &[&Unit], line: &ErrorLine) -> Option<crate::base::source::Span> {
    let statements: Vec<_> = window.iter().flat_map(|unit| &unit.statements).collect();
    let taken = statements
        .iter()
        .position(|(position, _)| position.as_reported().label == line.position.label)?;
    let nth = line
        .position
        .statement
        .checked_sub(statements[taken].0.statement)?;
    statements
        .get(taken + nth as usize)
        .map(|statement| statement.1)
}
