//! What can go wrong with a terminal, and the state in which that leaves it.

use crate::base::diagnostic::Diagnostic;
use std::{fmt, io, time::Duration};

#[derive(Debug, thiserror::Error)]
pub enum LinkError {
    #[error("the terminal did not answer within {} s", .0.as_secs_f64())]
    Silent(Duration),
    #[error("the line took nothing for {} s, as under XOFF or without CTS", .0.as_secs_f64())]
    Blocked(Duration),
    #[error("the terminal closed the connection")]
    Closed,
    #[error("the line failed: {0}")]
    Failed(io::Error),
    #[error("the terminal asks for a login")]
    Prompt,
    /// Another try could lock the terminal.
    #[error("{0}")]
    Login(&'static str),
    #[error("interrupted")]
    Interrupted,
}

impl From<io::Error> for LinkError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof {
            Self::Closed
        } else {
            Self::Failed(error)
        }
    }
}

#[derive(Debug)]
pub struct Fault {
    pub cause: String,
    /// The terminal's own errors, at their source.
    pub diagnostics: Vec<Diagnostic>,
    /// Starting again may help.
    pub(super) is_transient: bool,
    /// The terminal may still be listening.
    pub(super) has_link: bool,
}

impl Fault {
    /// Something that would be the same next time.
    pub fn refusal(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            diagnostics: Vec::new(),
            is_transient: false,
            has_link: true,
        }
    }

    /// Something that a disturbed line can cause.
    pub(super) fn garbled(cause: impl Into<String>) -> Self {
        Self {
            is_transient: true,
            ..Self::refusal(cause)
        }
    }

    pub(super) fn at(self, diagnostics: Vec<Diagnostic>) -> Self {
        Self {
            diagnostics,
            ..self
        }
    }
}

impl From<LinkError> for Fault {
    fn from(error: LinkError) -> Self {
        Self {
            is_transient: !matches!(error, LinkError::Login(_) | LinkError::Interrupted),
            has_link: matches!(error, LinkError::Interrupted),
            ..Self::refusal(error.to_string())
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProgramLeft {
    #[default]
    Untouched,
    /// Its events are switched off, so that it books no more.
    Halted,
    /// It may have had some of a file that is no whole program.
    SomeRecords,
    /// The old program may be gone, and label 0 of the new one was not sent.
    Emptied,
    Half,
    /// It has a label 0 that does nothing.
    Parked,
    /// All was taken, but the start was not confirmed.
    Loaded,
    Started,
    /// A cold start has removed it.
    Wiped,
    /// It has got records of which tclc does not know the effect.
    Unknown,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Left {
    pub program: ProgramLeft,
    /// New settings may be written and not yet in effect.
    pub setup_pending: bool,
    /// The block size in P10 may still be 1.
    pub single_blocks: bool,
}

impl fmt::Display for Left {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self.program {
            ProgramLeft::Untouched => "Its program is unchanged.",
            ProgramLeft::Halted => "Its program is stopped, and books nothing: run this again, or restart it.",
            ProgramLeft::SomeRecords => {
                "It may have taken only some of the records, and a reset would start its program with those."
            }
            ProgramLeft::Emptied => {
                "The program was not started. The terminal may have none now, so that a reset would be a cold start \
                 and lose its bookings: flash again first."
            }
            ProgramLeft::Half => {
                "The program was not started, but a reset would start the part of it that arrived, or lose the \
                 bookings if label 0 is not in that part: flash again first."
            }
            ProgramLeft::Parked => {
                "The program was not started. The terminal has an empty one in its place, which books nothing, and \
                 which keeps its bookings through a reset."
            }
            ProgramLeft::Loaded => {
                "It has the whole program, which a reset would start, but has not confirmed the start."
            }
            ProgramLeft::Started => "The program was started.",
            ProgramLeft::Unknown => "It may have acted on the records that were typed.",
            ProgramLeft::Wiped => "A cold start may have removed its program: flash it.",
        })?;
        if self.setup_pending {
            f.write_str(" Its new set-up may be written and not yet in effect: run `tclc config set --reset`.")?;
        }
        if self.single_blocks {
            f.write_str(" It may now send its bookings singly instead of in blocks (P10+12).")?;
        }
        Ok(())
    }
}

#[derive(Debug, thiserror::Error)]
#[error("while {step}: {}. {left}", fault.cause)]
pub struct Failure {
    /// What was being done, as in "while ...".
    pub step: &'static str,
    pub fault: Fault,
    pub left: Left,
}
