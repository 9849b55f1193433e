//! Brings a program to rest, and finds out whether a reset would start one.

use super::{Fault, ProgramLeft, Session, read};
use crate::terminal::error;

/// The cells by which something may still be booked once timers and inputs are off, with the value that prevents it:
/// the labels for events, the switch for digital inputs, and what the three channels do with their records.
const CELLS: [(&str, &str); 9] = [
    ("P1+1", "0000"),
    ("P3+1", "0000"),
    ("PO+1", "0000"),
    ("TR+27", "0000"),
    ("LS+92", "0000"),
    ("P2", "0"),
    ("D2", "5"),
    ("D3", "5"),
    ("D4", "5"),
];

/// More than any code for `#0:S:` can take.
const STUB_BYTES: usize = 32;

/// What [`Session::halt`] overwrites.
pub struct Switches(Vec<u8>);

impl Session<'_> {
    pub(super) fn switches(&mut self) -> Result<Switches, Fault> {
        let pieces = CELLS
            .map(|(cell, off)| format!("{cell},{}", off.len()))
            .join("&");
        let [bytes] = self.agreed(|session| session.query(&[read::text(&pieces)]))?;
        let length: usize = CELLS.iter().map(|cell| cell.1.len()).sum();
        (bytes.len() == length)
            .then_some(Switches(bytes))
            .ok_or_else(read::unreadable)
    }

    /// Switches off all events (8.5.4), so that no booking can arise between a look at `$4` and a cold start.
    pub(super) fn halt(&mut self) -> Result<(), Fault> {
        self.begin("stopping its program");
        if self.left.program == ProgramLeft::Untouched {
            self.left.program = ProgramLeft::Halted;
        }
        let statements = CELLS
            .map(|(cell, off)| format!("K,'{off}',{cell}:"))
            .concat()
            + "R,T:R,E:R,R:";
        // An event that was already waiting may switch some on again.
        (0..3).try_for_each(|_| self.ask(&statements).map(drop))?;
        Ok(())
    }

    /// Starts a halted program again, as a warm start would.
    pub(super) fn resume(&mut self, switches: &Switches) -> Result<(), Fault> {
        let mut rest = &switches.0[..];
        let restore = CELLS.map(|(cell, off)| {
            format!(
                "K,\"{}\",{cell}:",
                crate::base::hex::hex(rest.split_off(..off.len()).unwrap_or_default())
            )
        });
        self.ask(&restore.concat())?;
        if self.has_label_zero()? && self.left.program == ProgramLeft::Halted {
            self.left.program = ProgramLeft::Untouched;
        }
        Ok(())
    }

    /// Jumps to label 0, which is what a warm start does, and the only sure way to know that it is there.
    pub(super) fn has_label_zero(&mut self) -> Result<bool, Fault> {
        let jump = [format!("K,'000',TR+10:@0:{}", read::text("TR+10,3"))];
        self.agreed(|session| {
            Ok(
                read::number(&session.query::<1>(&jump)?[0])?
                    != usize::from(error::UNDEFINED_LABEL),
            )
        })
    }

    /// Leaves a program that does nothing. A reset then neither starts half a program, nor is a cold start.
    pub(super) fn park(&mut self) -> Result<(), Fault> {
        self.left.program = ProgramLeft::Emptied;
        self.agreed(|session| Ok(session.ask("R,S:")?.routing))?;
        self.send(b"D#0:S:\r")?;
        // The jump that checks it must not start what a lost reset has left.
        if self.program_bytes()? > STUB_BYTES || !self.has_label_zero()? {
            return Err(read::unreadable());
        }
        self.left.program = ProgramLeft::Parked;
        Ok(())
    }
}
