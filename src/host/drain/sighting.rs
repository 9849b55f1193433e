//! What a terminal has sent in one stretch of time, and when two such stretches prove a block.

use super::form::Form;
use crate::host::booking_log::Booking;
use std::time::Duration;

/// A block that is known to be right, and to be what a `Q` would delete.
pub struct Proven {
    pub block: Vec<Booking>,
    /// When it came last.
    pub seen_at: Duration,
}

#[derive(Default)]
pub struct Sighting {
    /// In the order in which they came.
    pub bookings: Vec<Booking>,
    /// A program's own records, and bookings that the line has damaged.
    pub others: Vec<Vec<u8>>,
}

/// The status flag changes when the terminal goes offline.
pub fn is_same(a: &Booking, b: &Booking) -> bool {
    (a.number, &a.routing, &a.data) == (b.number, &b.routing, &b.data)
}

pub fn is_among(booking: &Booking, list: &[Booking]) -> bool {
    list.iter().any(|other| is_same(other, booking))
}

/// Whether one of the list is this booking, or what the line makes of it by damaging one byte.
pub fn is_nearly_among(booking: &Booking, list: &[Booking]) -> bool {
    (list.iter()).any(|other| strsim::levenshtein(&other.data, &booking.data) <= 1)
}

pub fn is_same_block(a: &[Booking], b: &[Booking]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
}

impl Sighting {
    pub fn add(&mut self, records: Vec<Vec<u8>>, form: &Form) {
        for record in records {
            let bookings = form.open(&record);
            if bookings.is_empty() {
                self.others.push(record);
            }
            self.bookings.extend(bookings);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.bookings.is_empty()
    }

    /// Where MONOUT sends singly: all that could be its booking, if each was also seen `earlier`.
    pub fn single_booking(&self, earlier: &Self) -> Option<Vec<Booking>> {
        let mut candidates: Vec<Booking> = Vec::new();
        for booking in &self.bookings {
            if !is_among(booking, &earlier.bookings) {
                return None;
            }
            if !is_among(booking, &candidates) {
                candidates.push(booking.clone());
            }
        }
        Some(candidates)
    }

    /// Where MONOUT may send a block: its bookings, if it came just so `earlier`. Equal ones count each.
    ///
    /// A record that comes with the block both times, and is not known as `chatter` of the program,
    /// may be a booking that the line always damages. `Q` would delete it with the rest.
    pub fn whole_block(&self, earlier: &Self, chatter: &[Vec<u8>]) -> Option<Vec<Booking>> {
        let may_be_damaged =
            |record: &Vec<u8>| earlier.others.contains(record) && !chatter.contains(record);
        if !is_same_block(&self.bookings, &earlier.bookings)
            || self.others.iter().any(may_be_damaged)
        {
            return None;
        }
        Some(self.bookings.clone())
    }
}
