//! The findings of a build, and how a step of it fails.

use crate::base::{
    diagnostic::{Chain, Code, Diagnostic, with_chain},
    source::Span,
};
use std::collections::HashSet;

pub enum BuildError {
    New(Diagnostic),
    /// It follows from an error that is among the findings already.
    Reported,
}

impl From<Diagnostic> for BuildError {
    fn from(found: Diagnostic) -> Self {
        Self::New(found)
    }
}

pub type Checked<T = ()> = Result<T, BuildError>;

#[derive(Default)]
pub struct Findings {
    pub all: Vec<Diagnostic>,
    seen: HashSet<(Span, String)>,
    /// A limit was passed, so nothing more is tried.
    pub is_halted: bool,
}

impl Findings {
    /// Notes a finding with the chain that led to it. One that a macro repeats is noted once.
    pub fn add(&mut self, found: Diagnostic, chain: &Chain) {
        if self.is_halted || !self.seen.insert((found.span, found.message.clone())) {
            return;
        }
        self.is_halted = found.code == Code::Limit;
        self.all.push(with_chain(found, chain));
    }

    pub fn stop_at_errors(&self) -> Checked {
        if self.all.iter().any(Diagnostic::is_error) {
            Err(BuildError::Reported)
        } else {
            Ok(())
        }
    }
}
