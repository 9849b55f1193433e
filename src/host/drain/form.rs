//! How MONOUT sends, and so how to find the bookings in what a terminal has sent (6.3.1).

use crate::{
    base::text::latin1,
    host::{Fault, Session, booking_log::Booking, read::unreadable},
    terminal::{
        CR, cv, decimal,
        wire::{Envelope, Opening},
    },
};
use std::ops::Range;

/// The cells of P10 (4.31).
const ROUTING_LENGTH: usize = 8;
const NUMBER_POSITION: usize = 9;
const ONLINE_ONLY_FLAG: usize = 11;
const BLOCK: Range<usize> = 12..14;
const SEPARATOR: usize = 14;
/// The cell of P20 that switches the formatting off.
const TRANSPARENT: usize = 22;

#[derive(PartialEq)]
pub struct Form {
    p10: Vec<u8>,
    pub is_transparent: bool,
    is_numbered: bool,
}

impl Form {
    pub fn read(session: &mut Session) -> Result<Self, Fault> {
        session.agreed(Self::glance)
    }

    /// One reading, which the line may have changed.
    pub fn glance(session: &mut Session) -> Result<Self, Fault> {
        let cells = [
            ("P10", 0..SEPARATOR + 1),
            ("P20", TRANSPARENT..TRANSPARENT + 1),
            ("CV", cv::RECORD_NUMBERS..cv::RECORD_NUMBERS + 1),
        ];
        let bytes = session.read(cells)?;
        let (p10, &[transparent, numbered]) = bytes.split_last_chunk().ok_or_else(unreadable)?;
        Ok(Self {
            p10: p10.into(),
            is_transparent: transparent == b'1',
            is_numbered: numbered == 1,
        })
    }

    fn digit(&self, cell: usize) -> usize {
        usize::from(self.p10[cell].saturating_sub(b'0'))
    }

    fn own_routing(&self) -> &[u8] {
        &self.p10[..self.digit(ROUTING_LENGTH).min(ROUTING_LENGTH)]
    }

    /// How many bookings go into a block, if that is more than one.
    pub fn large_block(&self) -> Option<u32> {
        match decimal(&self.p10[BLOCK]) {
            Some(size @ 2..) if !self.is_transparent => Some(size),
            _ => None,
        }
    }

    /// The bookings in what came before a CR. There are none unless all of it is intact.
    pub fn open(&self, line: &[u8]) -> Vec<Booking> {
        let separator = self.p10[SEPARATOR];
        let records = line.strip_suffix(&[separator]).unwrap_or(line);
        if self.is_transparent {
            let data = latin1(records);
            let record = data.clone();
            return vec![Booking {
                number: None,
                routing: String::new(),
                status: None,
                data,
                record,
            }];
        }
        if separator == CR {
            return Vec::from_iter(self.open_record(line));
        }
        // The separator may also be the last digit of a checksum.
        self.separate(records)
            .or_else(|| self.separate(line))
            .unwrap_or_default()
    }

    /// The separator may also stand inside a booking. So the checksums tell where each one ends.
    ///
    /// One in 256 blocks has a right checksum as a whole, so the shortest first booking counts.
    fn separate(&self, block: &[u8]) -> Option<Vec<Booking>> {
        let mut ends: Vec<usize> = (0..block.len())
            .filter(|&at| block[at] == self.p10[SEPARATOR])
            .collect();
        ends.push(block.len());
        let (mut bookings, mut start) = (Vec::new(), 0);
        for end in ends {
            if let Some(booking) = self.open_record(&block[start..end]) {
                bookings.push(booking);
                start = end + 1;
            }
        }
        if start > block.len() {
            return Some(bookings);
        }
        // A booking's own bytes may look like the end of one.
        self.open_record(block).map(|booking| vec![booking])
    }

    fn open_record(&self, record: &[u8]) -> Option<Booking> {
        // A record number that is set in CV takes effect only with a reset, so both forms are tried.
        let position = Some(self.digit(NUMBER_POSITION));
        let positions = if self.is_numbered {
            [position, None]
        } else {
            [None, position]
        };
        let opened = positions.into_iter().find_map(|number_position| {
            let knows_online_only = self.p10[ONLINE_ONLY_FLAG] == b'1';
            Envelope::open(
                record,
                Opening {
                    own_routing: self.own_routing(),
                    number_position,
                    knows_online_only,
                },
            )
        })?;
        Some(Booking {
            number: opened.number,
            routing: latin1(&opened.routing),
            status: Some(opened.status.into()),
            data: latin1(&opened.data),
            record: latin1(record),
        })
    }

    /// The record with which MONOUT ends an offline time (6.3.1.6). One padded with blanks could be a booking.
    pub fn is_empty_record(&self, booking: &Booking) -> bool {
        let has_own_routing =
            booking.routing.is_empty() || booking.routing == latin1(self.own_routing());
        !self.is_transparent && booking.data.is_empty() && has_own_routing
    }
}
