//! The form in which MONOUT sends a record (6.3.1).

/// The sum of the bytes modulo 256, as two hex digits.
pub fn checksum(bytes: &[u8]) -> [u8; 2] {
    let sum = bytes.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte));
    [sum >> 4, sum & 15].map(|nibble| b"0123456789ABCDEF"[usize::from(nibble)])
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
    pub fn open(
        record: &[u8],
        routing_length: usize,
        number_position: Option<usize>,
    ) -> Option<Opened> {
        let (body, _) = record
            .split_last_chunk()
            .filter(|(body, sum)| checksum(body) == **sum)?;
        let (mut body, mut number) = (body.to_vec(), None);
        if let Some(at) = number_position {
            number = Some(crate::terminal::decimal(body.get(at..at + 4)?)?);
            body.drain(at..at + 4);
        }
        let is_flag = |at: &usize| {
            matches!(
                body.get(*at),
                Some(&(Self::CURRENT | Self::BUFFERED | Self::ONLINE_ONLY))
            )
        };
        let at = [routing_length, 0].into_iter().find(is_flag)?;
        Some(Opened {
            number,
            routing: body[..at].into(),
            status: body[at],
            data: body[at + 1..].into(),
        })
    }
}
