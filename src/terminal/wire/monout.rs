//! The form in which MONOUT sends a record (6.3.1).

/// The sum of the bytes modulo 256, as two hex digits.
pub fn checksum(bytes: &[u8]) -> [u8; 2] {
    let sum = bytes.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte));
    [sum >> 4, sum & 15].map(|nibble| b"0123456789ABCDEF"[usize::from(nibble)])
}

/// What stands before a record's checksum, if that is right.
pub(super) fn checked_body(record: &[u8]) -> Option<&[u8]> {
    let (body, sum) = record.split_last_chunk()?;
    if checksum(body) == *sum {
        Some(body)
    } else {
        None
    }
}

pub fn has_checksum(record: &[u8]) -> bool {
    checked_body(record).is_some_and(|body| !body.is_empty())
}

/// What a host has to know of P10 to take a booking apart.
#[derive(Clone, Copy)]
pub struct Opening<'a> {
    /// The routing bytes of the empty record. Those of a booking are as many.
    pub own_routing: &'a [u8],
    pub number_position: Option<usize>,
    /// `*` counts as a status flag.
    pub knows_online_only: bool,
}

impl Opening<'_> {
    /// Where the status flag stands: after the routing bytes, or in front where MONOUT has added it.
    fn flag_position(&self, body: &[u8]) -> Option<usize> {
        let routing_length = self.own_routing.len();
        let is_written_flag = |at: usize| match body.get(at) {
            Some(&Envelope::CURRENT) => true,
            Some(&Envelope::ONLINE_ONLY) => self.knows_online_only,
            _ => false,
        };
        let has_routing = is_written_flag(routing_length)
            || body.get(routing_length) == Some(&Envelope::BUFFERED);
        let starts_with_flag = matches!(
            body.first(),
            Some(&(Envelope::CURRENT | Envelope::BUFFERED))
        );
        // MONOUT adds no flag to a record that has one of its own.
        let may_be_added = starts_with_flag && !is_written_flag(routing_length + 1);
        match (may_be_added, has_routing) {
            // Both can be. Routing bytes that begin with a bracket are the rarer.
            (true, true) if body.starts_with(self.own_routing) => Some(routing_length),
            (false, true) => Some(routing_length),
            _ if starts_with_flag => Some(0),
            _ => None,
        }
    }
}

pub struct Envelope<'a> {
    pub routing: &'a [u8],
    pub status: u8,
    pub data: &'a [u8],
    /// The record number, and its position in the record.
    pub number: Option<([u8; 4], usize)>,
}

/// A booking as a host reads it.
pub struct Opened {
    pub number: Option<u32>,
    pub routing: Vec<u8>,
    pub status: u8,
    pub data: Vec<u8>,
}

impl Envelope<'_> {
    pub const CURRENT: u8 = b'[';
    pub const BUFFERED: u8 = b']';
    pub const ONLINE_ONLY: u8 = b'*';
    pub const LOGIN: u8 = b'!';

    /// The record with its checksum, but without its end.
    pub fn seal(&self) -> Vec<u8> {
        let mut record = [self.routing, &[self.status], self.data].concat();
        if let Some((digits, position)) = self.number {
            record.resize(record.len().max(position), b' ');
            record.splice(position..position, digits);
        }
        record.extend(checksum(&record));
        record
    }

    /// Takes a booking apart, if its checksum is right and it has a status flag.
    pub fn open(record: &[u8], opening: Opening) -> Option<Opened> {
        let mut body = checked_body(record)?.to_vec();
        let mut number = None;
        if let Some(at) = opening.number_position {
            number = Some(crate::terminal::decimal(body.get(at..at + 4)?)?);
            body.drain(at..at + 4);
        }
        let at = opening.flag_position(&body)?;
        Some(Opened {
            number,
            routing: body[..at].into(),
            status: body[at],
            data: body[at + 1..].into(),
        })
    }
}
