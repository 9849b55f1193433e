//! Finds the source of what a terminal reports by number.

use crate::{
    base::source::{Sources, Span},
    compile::program::Program,
    terminal::error::{self, ErrorLine, Position, Process},
};

/// The source of each loaded statement, by its position in an error line.
pub struct Places<'a> {
    program: &'a Program,
    statements: Vec<(Position, Option<u32>, Span)>,
}

impl<'a> Places<'a> {
    pub fn of(program: &'a Program) -> Self {
        let all = program.loaded_statements().into_iter();
        Self {
            program,
            statements: all
                .map(|(it, span)| (it.position.as_reported(), it.op.label(), span))
                .collect(),
        }
    }

    /// Of two equal labels, the terminal uses the last.
    pub fn statement_at(&self, position: Position) -> Option<Span> {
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
                Some(format!(
                    "{meaning}, at {}: {statement}",
                    sources.place(span)
                ))
            }
            _ => Some(meaning.to_string()),
        }
    }

    /// The name and the place of a label.
    pub fn explain_label(&self, label: u32, sources: &Sources) -> Option<String> {
        let mut statements = self.statements.iter();
        let (_, _, span) = statements.rfind(|statement| statement.1 == Some(label))?;
        let name = self.program.label_name(label);
        Some(format!("{name} at {}", sources.place(*span)))
    }
}
