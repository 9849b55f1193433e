//! What can go wrong with a terminal, and the state in which that leaves it.

mod causes;
mod state;
mod step;

pub use causes::{Disturbance, LinkError, LoginError, Misfit, Refusal, Threat};
pub use state::{ProgramState, TerminalState};
pub use step::Step;

use crate::base::diagnostic::Diagnostic;
use std::{error::Error, fmt};

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Disturbed(#[from] Disturbance),
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// A refusal by a job that has its own type for those.
    #[error(transparent)]
    Job(Box<dyn Error + Send + Sync>),
}

/// Why one attempt at a job has ended.
#[derive(Debug)]
pub struct Fault {
    pub cause: Cause,
    /// The terminal's own errors, at their source.
    pub diagnostics: Vec<Diagnostic>,
}

impl<C: Into<Cause>> From<C> for Fault {
    fn from(cause: C) -> Self {
        Self {
            cause: cause.into(),
            diagnostics: Vec::new(),
        }
    }
}

impl Fault {
    pub fn job(error: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Cause::Job(error.into()).into()
    }

    pub fn at(self, diagnostics: Vec<Diagnostic>) -> Self {
        Self {
            diagnostics,
            ..self
        }
    }

    /// Starting again may help.
    pub fn is_transient(&self) -> bool {
        match &self.cause {
            Cause::Link(
                LinkError::Login(_) | LinkError::Interrupted | LinkError::OtherTerminal,
            ) => false,
            Cause::Link(_) | Cause::Disturbed(_) => true,
            Cause::Refused(_) | Cause::Job(_) => false,
        }
    }

    /// The terminal may still be listening.
    pub fn has_link(&self) -> bool {
        match &self.cause {
            Cause::Link(error) => matches!(error, LinkError::Interrupted | LinkError::Restarted),
            _ => true,
        }
    }
}

/// Whether the terminal may still be listening after a step with this result.
pub fn has_link<T>(result: &Result<T, Fault>) -> bool {
    match result {
        Ok(_) => true,
        Err(fault) => fault.has_link(),
    }
}

/// Why a job was given up, and what that has left.
#[derive(Debug)]
pub struct Failure {
    pub step: Step,
    pub fault: Fault,
    /// What the user should know beside the cause.
    pub remarks: Vec<String>,
    pub state: TerminalState,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "while {}: {}", self.step, self.fault.cause)?;
        for remark in &self.remarks {
            write!(out, "; {remark}")?;
        }
        write!(out, ". {}", self.state)
    }
}

impl Error for Failure {}
