//! What must not be sent, whatever terminal it is for.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::program::Record,
    syntax::{Compiled, Op, RingRef, TextOperand},
    terminal::{Address, Ring},
};

const USE_SETUP: &str =
    "take it out of the file; `tclc config set` changes a set-up, and restarts, without loss";

/// A record written into `$1` is taken as one from the host, and `RD` deletes a booking.
fn takes_bookings(op: &Op) -> bool {
    let may_be = |ring: &RingRef, wanted: Ring| match ring {
        RingRef::Numbered { number, plus } => {
            *number == wanted.number() || (plus.is_some() && *number < wanted.number())
        }
        RingRef::Named(_) => true,
    };
    match op {
        Op::Write { ring, source, .. } => {
            let is_data = matches!(source, TextOperand::Constant(text) if text.bytes.starts_with(b"J") && !text.hex);
            may_be(ring, Ring::FROM_HOST) && !is_data
        }
        Op::Read { ring, .. } => may_be(ring, Ring::BOOKINGS),
        _ => false,
    }
}

pub fn to_record(record: &Record, may_write_eeprom: bool) -> Option<Diagnostic> {
    let (message, help) = match record.address {
        Address::Acknowledge | Address::Repeat => (
            "this record would acknowledge bookings, which the terminal then deletes",
            "take it out of the file",
        ),
        Address::Reset => (
            "this record restarts the terminal, and a cold start would lose its bookings",
            USE_SETUP,
        ),
        Address::Logout => (
            "this record would log the loader out",
            "take it out of the file",
        ),
        Address::Eeprom if !may_write_eeprom => (
            "this record writes the EEPROM, which survives only a limited number of writes",
            "pass --eeprom if the default program is to be replaced",
        ),
        _ => return None,
    };
    Some(Diagnostic::error(Code::UnsafeRecord, record.span, message).help(help))
}

pub fn to_statement((compiled, span): &(Compiled, Span)) -> Option<Diagnostic> {
    if compiled.address != Address::Immediate || !takes_bookings(&compiled.op) {
        return None;
    }
    let message = "this statement may restart the terminal, or take bookings out of it";
    Some(Diagnostic::error(Code::UnsafeRecord, *span, message).help(USE_SETUP))
}
