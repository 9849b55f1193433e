//! Finds the source of what a terminal reports by number.

use crate::{
    base::source::{Sources, Span},
    compile::program::Program,
    terminal::error::{self, ErrorLine, Position, Process},
};

/// The source of each loaded statement, by its position in an error line.
pub struct Places<'a> {
    program: &'a Program,
    /// Under this label, a terminal that `flash` has loaded reports what follows label 0.
    start: Option<u32>,
    statements: Vec<(Position, Option<u32>, Span)>,
}

impl<'a> Places<'a> {
    pub fn of(program: &'a Program) -> Self {
        let all = program.loaded_statements().into_iter();
        Self {
            program,
            start: program.guard_labels().map(|guard| guard.start),
            statements: all
                .map(|(it, span)| (it.position.as_reported(), it.op.label(), span))
                .collect(),
        }
    }

    fn as_in_source(&self, label: u32) -> u32 {
        if self.start == Some(label) { 0 } else { label }
    }

    /// Of two equal labels, the terminal uses the last.
    pub fn statement_at(&self, mut position: Position) -> Option<Span> {
        position.label = self.as_in_source(position.label);
        self.statements
            .iter()
            .rfind(|statement| statement.0 == position)
            .map(|statement| statement.2)
    }

    /// What an error line means, and where that is in the source.
    pub fn explain_error(&self, record: &[u8], sources: &Sources) -> Option<String> {
        let line = ErrorLine::find(record)?;
        let meaning = error::meaning(line.number);
        match self.statement_at(line.position) {
            Some(span) if line.process == Process::INTERP => {
                let statement = sources.text(span).lines().next().unwrap_or_default();
                let place = sources.place(span);
                // A terminal reports the statements of an `I` record under label 0 too.
                if line.position.label == 0 {
                    Some(format!(
                        "{meaning}, in an I record or at {place}: {statement}"
                    ))
                } else {
                    Some(format!("{meaning}, at {place}: {statement}"))
                }
            }
            _ => Some(meaning.to_string()),
        }
    }

    /// The name and the place of a label.
    pub fn explain_label(&self, label: u32, sources: &Sources) -> Option<String> {
        let label = self.as_in_source(label);
        let mut statements = self.statements.iter();
        let (_, _, span) = statements.rfind(|statement| statement.1 == Some(label))?;
        let name = self.program.label_name(label);
        Some(format!("{name} at {}", sources.place(*span)))
    }
}
