//! The state in which a job may have left a terminal.
//!
//! A job notes the state before it takes the step that leads there, so a failure can always name it.

use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProgramState {
    #[default]
    Untouched,
    /// Its events may be switched off, and a timer will start it again.
    Paused,
    /// Its events may be switched off, so that it books no more.
    Halted,
    /// It may have had some of a file that is no whole program.
    SomeRecords,
    /// The old program may be gone, and no label 0 is known to be there.
    Emptied,
    /// Part of the new program is there, without a guard.
    Half,
    /// Its label 0 does nothing: it is the stub, or the guard holds it.
    Parked,
    /// All was taken, but the start was not confirmed.
    Loaded,
    Started,
    /// A cold start may have removed it.
    Wiped,
    /// It has got records of which tclc does not know the effect.
    Unknown,
}

impl ProgramState {
    fn sentence(self) -> &'static str {
        match self {
            Self::Untouched => "Its program is unchanged.",
            Self::Paused => {
                "Its program may be stopped. It starts again at label 0 within a minute."
            }
            Self::Halted => {
                "Its program may be stopped, so that it books nothing. Run this command again, or \
                 restart the terminal."
            }
            Self::SomeRecords => {
                "It may have taken only some of the records, and a reset would start its program \
                 with those."
            }
            Self::Emptied => {
                "The program was not started. The terminal may have no program now. A reset would \
                 then be a cold start and lose its bookings, so flash again first."
            }
            Self::Half => {
                "The program was not started, but a reset would start the part of it that arrived. \
                 If label 0 is not in that part, a reset would lose the bookings. So flash again \
                 first."
            }
            Self::Parked => {
                "The program was not started. The terminal has an empty one in its place, which \
                 books nothing. A reset keeps the waiting bookings."
            }
            Self::Loaded => {
                "It has taken the whole program, but has not confirmed the start: flash again."
            }
            Self::Started => "The program was started.",
            Self::Unknown => "It may have acted on the records that were typed.",
            Self::Wiped => "A cold start may have removed its program: flash it again.",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TerminalState {
    pub program: ProgramState,
    /// New settings may be written and not yet in effect.
    pub setup_pending: bool,
    /// The block size in P10 may still be 1.
    pub single_blocks: bool,
}

impl fmt::Display for TerminalState {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.program.sentence())?;
        if self.setup_pending {
            out.write_str(
                " Its new set-up may be written and not yet in effect: run `tclc config set --reset`.",
            )?;
        }
        if self.single_blocks {
            out.write_str(
                " It may now send its bookings one by one instead of in blocks (P10+12).",
            )?;
        }
        Ok(())
    }
}
