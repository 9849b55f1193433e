//! Brings a program to rest, so that no booking can arise between a look at `$4` and a reset.

use super::{Fault, ProgramState, Session, Step, read};
use crate::base::hex::hex;

/// What a warm start switches off too: timers, inputs, ring buffers and digital inputs (8.5.4).
const STOP_EVENTS: &str = "R,T:R,E:R,R:K,'0',P2:";
/// Starts the program again after a minute, in case the host has died.
const RESTART_TIMER: &str = "T600,@0:";
/// An event that was already waiting may switch some on again.
const REPEATS: usize = 3;

/// The cells by which something may still be booked after that, with the value that prevents it:
/// the labels for events (table 2.1), and what the three channels do with their records.
const CELLS: [(&str, &str); 9] = [
    ("P1+1", "0000"),
    ("P3+1", "0000"),
    ("PO+1", "0000"),
    ("P21+2", "0000"),
    ("TR+27", "0000"),
    ("LS+92", "0000"),
    ("D2", "5"),
    ("D3", "5"),
    ("D4", "5"),
];

/// What [`Session::halt`] overwrites.
pub struct Switches(Vec<u8>);

impl Session<'_> {
    pub(super) fn switches(&mut self) -> Result<Switches, Fault> {
        let pieces = CELLS
            .map(|(cell, off)| format!("{cell},{}", off.len()))
            .join("&");
        let [bytes] = self.agreed(|session| session.query(&[read::text(&pieces)]))?;
        let length: usize = CELLS.iter().map(|(_, off)| off.len()).sum();
        if bytes.len() != length {
            return Err(read::unreadable());
        }
        Ok(Switches(bytes))
    }

    fn stop_program(&mut self, state: ProgramState, statements: &str) -> Result<(), Fault> {
        self.begin(Step::Halting);
        if matches!(
            self.state.program,
            ProgramState::Untouched | ProgramState::Paused
        ) {
            self.state.program = state;
        }
        // A restart would undo it.
        self.watch_for_restart("")?;
        for _ in 0..REPEATS {
            self.ask(statements)?;
        }
        Ok(())
    }

    /// Stops the program as the warm start that follows would.
    pub(super) fn pause(&mut self) -> Result<(), Fault> {
        self.stop_program(
            ProgramState::Paused,
            &format!("{STOP_EVENTS}{RESTART_TIMER}"),
        )
    }

    /// Switches off all events, for a cold start.
    pub(super) fn halt(&mut self) -> Result<(), Fault> {
        let switch_off = CELLS
            .map(|(cell, off)| format!("K,'{off}',{cell}:"))
            .concat();
        self.stop_program(ProgramState::Halted, &(switch_off + STOP_EVENTS))
    }

    pub(super) fn restore_switches(&mut self, switches: &Switches) -> Result<(), Fault> {
        let (mut statements, mut rest) = (String::new(), &switches.0[..]);
        for (cell, off) in CELLS {
            let value = rest.split_off(..off.len()).unwrap_or_default();
            statements += &format!("K,\"{}\",{cell}:", hex(value));
        }
        self.ask(&statements)?;
        Ok(())
    }

    /// Starts a stopped program again, as a warm start would. Returns whether it has a label 0.
    pub(super) fn resume(&mut self) -> Result<bool, Fault> {
        let is_stopped = matches!(
            self.state.program,
            ProgramState::Paused | ProgramState::Halted
        );
        if is_stopped {
            self.ask("R,T:")?;
            self.state.program = ProgramState::Halted;
        }
        let has_label_zero = self.jump_to_label_zero()?;
        if is_stopped && has_label_zero {
            self.state.program = ProgramState::Untouched;
        }
        Ok(has_label_zero)
    }
}
