//! The record stream that `build` writes, for a loader other than `flash`.
//!
//! `R,S` spares the event labels in P1, P3 and Ex (5.27), where an old program's numbers would lead into the new one.
//! So the stream clears them after the reset that a build has added. `flash` does that in its own way.

use crate::{
    compile::program::{Program, Record},
    terminal::{Address, CR, Field, RECORD_BYTES, STATIONS},
};

const RESET: &[u8] = b"R,S:";
/// Clears the labels in P1 and P3.
pub const CLEAR_STATUS_LABELS: &str = "K,'0000',P1+1:K,'0000',P3+1:";

/// The CR-ended records of a program, with those that clear the event labels.
pub fn bytes(program: &Program) -> Vec<u8> {
    let reset = added_reset(program);
    let mut stream = Vec::new();
    for (index, record) in program.records.iter().enumerate() {
        record.write_to(&mut stream);
        if reset == Some(index) {
            for text in clearing_records() {
                stream.push(Address::Immediate.byte());
                stream.extend(text.bytes());
                stream.push(CR);
            }
        }
    }
    stream
}

/// The indices of the records that clear the event labels, if a record file was written by a build.
pub fn clearing_in(records: &[Record]) -> Option<std::ops::Range<usize>> {
    let start = records.iter().position(is_reset)? + 1;
    let expected = clearing_records();
    let range = start..start + expected.len();
    let is_same = |(record, text): (&Record, &String)| {
        record.address == Address::Immediate && record.text == text.as_bytes()
    };
    if records
        .get(range.clone())?
        .iter()
        .zip(&expected)
        .all(is_same)
    {
        Some(range)
    } else {
        None
    }
}

fn is_reset(record: &Record) -> bool {
    record.address == Address::Immediate && record.text == RESET
}

/// The index of its record. A record file's own reset is sent as it is.
fn added_reset(program: &Program) -> Option<usize> {
    let first = program.provenance.iter().position(|it| it.is_generated)?;
    let span = *program.origins.get(first)?;
    let is_added = |record: &Record| is_reset(record) && record.span == span;
    program.records.iter().position(is_added)
}

/// The texts of `I` records that clear those labels.
pub fn clearing_records() -> Vec<String> {
    // These come first, since their events need not be switched on.
    let mut records = vec![String::from(CLEAR_STATUS_LABELS)];
    for station in 0..=STATIONS {
        for input in Field::Input.indices(station) {
            let statement = match station {
                0 => format!("K,'00',E{input}+2:"),
                _ => format!("K,'00',E[{station}]{input}+2:"),
            };
            match records.last_mut() {
                Some(last) if last.len() + statement.len() <= RECORD_BYTES => *last += &statement,
                _ => records.push(statement),
            }
        }
    }
    records
}
