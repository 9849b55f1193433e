//! The findings of a build, and how a step of it fails.

use crate::base::{
    diagnostic::{Chain, Code, Diagnostic, with_chain},
    source::Span,
};
use std::collections::HashSet;

pub enum Failure {
    New(Diagnostic),
    /// It follows from an error that is in the report already.
    Reported,
}

impl From<Diagnostic> for Failure {
    fn from(found: Diagnostic) -> Self {
        Self::New(found)
    }
}

pub type Checked<T = ()> = Result<T, Failure>;

#[derive(Default)]
pub struct Report {
    pub found: Vec<Diagnostic>,
    seen: HashSet<(Span, String)>,
    /// A limit was passed, so nothing more is tried.
    pub is_halted: bool,
}

impl Report {
    /// Notes a finding with the chain that led to it. One that a macro repeats is noted once.
    pub fn add(&mut self, found: Diagnostic, chain: &Chain) {
        if self.is_halted || !self.seen.insert((found.span, found.message.clone())) {
            return;
        }
        self.is_halted = found.code == Code::Limit;
        self.found.push(with_chain(found, chain));
    }

    pub fn stop_at_errors(&self) -> Checked {
        if self.found.iter().any(Diagnostic::is_error) {
            Err(Failure::Reported)
        } else {
            Ok(())
        }
    }
}
