//! Says what a name, an expression or an operand stands for at a place in the source. Every pass asks it.

mod expressions;
mod layouts;
mod names;
mod operands;
mod resources;
mod text;

pub use expressions::wrong_kind;
pub use names::Aspect;
pub use resources::Language;

use super::{
    BuildError, Checked,
    findings::Findings,
    labels::Labels,
    symbols::{Scope, Sited, SourceSite, Symbols},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::{Options, program::Layouts, reading::Library},
};

/// How much is known.
pub enum Phase {
    /// Only the names so far.
    Reading,
    Translating,
    /// The number of each label too, unless it was dropped.
    Linked(Vec<Option<u32>>),
}

pub struct Evaluator<'a, 'f> {
    pub library: &'a mut Library<'f>,
    pub options: &'a Options,
    pub findings: Findings,
    pub symbols: Symbols,
    pub layouts: Layouts,
    pub labels: Labels,
    /// Where the work stands.
    pub site: SourceSite,
    pub phase: Phase,
    pub language: Language,
    /// How many evaluations wait for this one.
    depth: usize,
    /// What is needed may not be known yet, so a failure is not final.
    is_tentative: bool,
}

impl<'a, 'f> Evaluator<'a, 'f> {
    pub fn new(library: &'a mut Library<'f>, options: &'a Options, modules: usize) -> Self {
        Self {
            library,
            options,
            findings: Findings::default(),
            symbols: Symbols::new(modules, options.notes_names),
            layouts: Layouts::default(),
            labels: Labels::default(),
            site: SourceSite::start_of(Scope::default()),
            phase: Phase::Reading,
            language: Language::Unasked,
            depth: 0,
            is_tentative: false,
        }
    }

    /// An error about the current statement or directive.
    pub fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(code, self.site.span, message)
    }

    pub fn add_finding(&mut self, found: Diagnostic) {
        self.findings.add(found, &self.site.scope.chain);
    }

    /// The result of a step. If that has failed, the findings say so afterwards.
    pub fn reported<T>(&mut self, outcome: Checked<T>) -> Option<T> {
        match outcome {
            Ok(value) => return Some(value),
            Err(BuildError::New(found)) => self.add_finding(found),
            Err(BuildError::Reported) => {}
        }
        None
    }

    /// Does some work as if at another place, and comes back.
    pub fn at<T>(&mut self, site: &SourceSite, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.site, site.clone());
        let result = work(self);
        self.site = outer;
        result
    }

    /// The same, and a failure is reported from there.
    pub fn attempt_at<T>(
        &mut self,
        site: &SourceSite,
        work: impl FnOnce(&mut Self) -> Checked<T>,
    ) -> Option<T> {
        self.at(site, |eval| {
            let outcome = work(eval);
            eval.reported(outcome)
        })
    }

    /// Does some work whose failures are forgotten, so that it can be tried again.
    pub fn tentatively<T>(&mut self, work: impl FnOnce(&mut Self) -> Checked<T>) -> Option<T> {
        self.is_tentative = true;
        let outcome = work(self);
        self.is_tentative = false;
        outcome.ok()
    }

    pub fn sited<T>(&self, item: T) -> Sited<T> {
        Sited {
            item,
            site: self.site.clone(),
        }
    }
}
