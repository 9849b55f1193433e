//! Tries whether the line carries a program's special bytes, before anything is changed.
//!
//! A device server may swallow XON, strip the eighth bit, or take byte 255 for a telnet command. In
//! a text, that gives a wrong program and no error, and the same one in a second load.

use super::Plan;
use crate::{
    base::hex::unhex,
    host::{
        Fault, Refusal, Session, Step,
        read::{SCRATCH_BYTES, text},
        transport::Medium,
    },
    terminal::wire::{XOFF, XON},
};
use std::collections::BTreeSet;

/// Each byte is followed by a letter, which a telnet command takes along in the place of our quote.
const PADDING: u8 = b'x';
/// A byte and its padding come back as four hex digits. One more byte may be needed for XON.
const BYTES_A_TRIAL: usize = SCRATCH_BYTES / 4 - 1;

pub fn check(plan: &Plan, session: &mut Session) -> Result<(), Fault> {
    if session.transport.medium() == Medium::Simulated {
        return Ok(());
    }
    let all = plan.records().flat_map(|record| &record.text);
    let special: BTreeSet<u8> = all
        .copied()
        .filter(|byte| !(b' '..=b'~').contains(byte))
        .collect();
    for bytes in Vec::from_iter(special).chunks(BYTES_A_TRIAL) {
        session.begin(Step::CheckingLine);
        let mut sample: Vec<u8> = bytes.iter().flat_map(|&byte| [byte, PADDING]).collect();
        // An XOFF that takes effect would silence the terminal.
        if bytes.contains(&XOFF) {
            sample.push(XON);
        }
        // One failure may be a passing fault.
        if !arrives(&sample, session)? && !arrives(&sample, session)? {
            return Err(Refusal::LineChangesBytes.into());
        }
    }
    Ok(())
}

fn arrives(sample: &[u8], session: &mut Session) -> Result<bool, Fault> {
    let scratch = session.scratch()?;
    let cell = scratch.cell(0);
    let reply = text(&format!("{cell},{}", 2 * sample.len()));
    let rest = format!("',{cell}:{reply}{}", scratch.restore());
    // The bytes may be those of a key.
    let token = session.send_with_probe(&[b"KW,0,'", sample, rest.as_bytes()].concat(), true)?;
    Ok(unhex(&session.answer(token)?.replies.concat()).as_deref() == Some(sample))
}
