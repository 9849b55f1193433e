//! The records that have come from the terminal and are not yet read.

use crate::terminal::{CR, SEND_BYTES, wire::Framer};
use std::collections::VecDeque;

/// What a record starts with that carries a field's content for us.
pub const REPLY: &str = "tclc=";
/// What stands around a reply whose bytes may be anything, also CR.
pub const RAW_START: &str = "tclc<";
pub const RAW_END: &str = ">tclc";
/// A peer that floods the line cannot fill our memory.
const MOST_RECORDS: usize = 20_000;

#[derive(Default)]
pub struct Inbox {
    pub framer: Framer,
    pub records: VecDeque<Vec<u8>>,
    pub has_had_bytes: bool,
    /// A raw reply, up to a CR that was part of it.
    unfinished: Option<Vec<u8>>,
}

pub fn find(record: &[u8], text: &str) -> Option<usize> {
    record
        .windows(text.len())
        .position(|part| part == text.as_bytes())
}

/// The content of a reply. A program may have left the start of a record in front of ours.
pub fn reply_in(record: &[u8]) -> Option<&[u8]> {
    if let Some(start) = find(record, RAW_START) {
        return Some(&record[start + RAW_START.len()..]);
    }
    Some(&record[find(record, REPLY)? + REPLY.len()..])
}

impl Inbox {
    /// The records that these bytes complete.
    pub fn frame(&mut self, bytes: &[u8]) -> Vec<Vec<u8>> {
        self.has_had_bytes |= !bytes.is_empty();
        let mut whole = Vec::new();
        for piece in self.framer.extend(bytes) {
            let record = match self.unfinished.take() {
                Some(start) => [&start[..], &[CR], &piece].concat(),
                None => piece,
            };
            let is_open = find(&record, RAW_START).is_some() && find(&record, RAW_END).is_none();
            if is_open && record.len() < SEND_BYTES {
                self.unfinished = Some(record);
            } else {
                whole.push(record);
            }
        }
        whole
    }

    pub fn keep(&mut self, record: Vec<u8>) {
        if self.records.len() < MOST_RECORDS {
            self.records.push_back(record);
        }
    }
}
