//! MONOUT: keeps the records of `$4` until the host has acknowledged them (6.3, 4.28, 4.30, 4.31).

use super::{Happening, Millis, Terminal};
use crate::terminal::{
    CR, LAST_RECORD_NUMBER, Quirk, Ring, cv, decimal, put_decimal, wire::Envelope,
};
use std::collections::VecDeque;

/// The values of P3.
const ONLINE: u8 = b'0';
const OFFLINE: u8 = b'1';
const SEND_ONE: u8 = b'2';
const ONE_ACKNOWLEDGED: u8 = b'3';
const ONE_TIMED_OUT: u8 = b'4';

/// The figures of [`Quirk::SlowBookings`] and [`Quirk::ReserveInBookings`].
const SLOW_BLOCK: Millis = 300;
const RESERVE: usize = 32;

#[derive(Clone)]
pub struct Booking {
    /// As the program wrote it, without the CR.
    pub bytes: Vec<u8>,
    /// It was in the buffer while the terminal was offline.
    pub buffered: bool,
    /// MONOUT's own empty record.
    pub closing: bool,
}

#[derive(Clone, Default)]
pub struct Monout {
    pub bookings: VecDeque<Booking>,
    /// What `WO` has written since the last CR.
    pub unfinished: Vec<u8>,
    /// The bytes of all that, with a CR for each record.
    pub used: usize,
    /// The number of the first record, less one.
    pub numbered: u32,
    /// An offline time has to be closed by the empty record.
    pub was_offline: bool,
    pub last_had_routing: bool,
    /// How many records at the front the host has been sent.
    sent: usize,
    /// When the acknowledgement time ends.
    deadline: Option<Millis>,
    /// The next block is a repeat of so many records, whatever the block size is.
    repeat: Option<usize>,
    /// When a slow terminal sends the next block.
    due: Option<Millis>,
}

impl Monout {
    pub fn deadline(&self) -> Option<Millis> {
        super::earlier(self.deadline, self.due)
    }

    /// After this, no acknowledgement counts until the records have been sent again.
    pub fn forget_sent(&mut self) {
        self.sent = 0;
        self.deadline = None;
        self.repeat = None;
    }

    pub fn push(&mut self, booking: Booking) {
        self.used += booking.bytes.len() + 1;
        self.bookings.push_back(booking);
    }

    fn remove(&mut self, index: usize) -> Option<Booking> {
        self.bookings
            .remove(index)
            .inspect(|booking| self.used -= booking.bytes.len() + 1)
    }

    fn number_of(&self, index: usize) -> u32 {
        (self.numbered + index as u32) % LAST_RECORD_NUMBER + 1
    }
}

/// What P10, P20+22 and CV+44 say about the form of a record.
pub struct RecordFormat {
    pub transparent: bool,
    pub routing_length: usize,
    pub number_position: Option<usize>,
    pub separator: u8,
    online_only_flag: bool,
    block: usize,
}

impl RecordFormat {
    /// The routing bytes, the status flag and the data. A record without a flag gets one in front.
    fn split<'a>(&self, bytes: &'a [u8]) -> (&'a [u8], u8, &'a [u8]) {
        match bytes.split_at_checked(self.routing_length) {
            Some((routing, [flag @ Envelope::CURRENT, data @ ..])) => (routing, *flag, data),
            Some((routing, [flag @ Envelope::ONLINE_ONLY, data @ ..])) if self.online_only_flag => {
                (routing, *flag, data)
            }
            _ => (&[], Envelope::CURRENT, bytes),
        }
    }

    pub fn seal(&self, bytes: &[u8], buffered: bool, number: u32) -> Vec<u8> {
        if self.transparent {
            return bytes.to_vec();
        }
        let (routing, flag, data) = self.split(bytes);
        let mut digits = [0; 4];
        put_decimal(&mut digits, number);
        let status = if buffered && flag == Envelope::CURRENT {
            Envelope::BUFFERED
        } else {
            flag
        };
        Envelope {
            routing,
            status,
            data,
            number: self.number_position.map(|position| (digits, position)),
        }
        .seal()
    }

    fn is_online_only(&self, bytes: &[u8]) -> bool {
        !self.transparent && self.split(bytes).1 == Envelope::ONLINE_ONLY
    }
}

impl Terminal {
    /// The bookings in `$4`, as the program wrote them.
    pub fn bookings(&self) -> impl Iterator<Item = &[u8]> {
        self.monout
            .bookings
            .iter()
            .filter(|booking| !booking.closing)
            .map(|booking| &booking.bytes[..])
    }

    /// The record with which a host would acknowledge all that it has been sent, and how many bookings that is.
    pub fn acknowledgement(&self) -> Option<(Vec<u8>, usize)> {
        let last = self.monout.number_of(self.monout.sent.checked_sub(1)?);
        let record = self
            .monout_format()
            .number_position
            .map_or("Q\r".into(), |_| format!("Q{last:04}\r"));
        Some((
            record.into_bytes(),
            self.monout
                .bookings
                .iter()
                .take(self.monout.sent)
                .filter(|booking| !booking.closing)
                .count(),
        ))
    }

    pub(super) fn monout_format(&self) -> RecordFormat {
        let p10 = self.memory.parameter(10);
        let cell =
            |offset, length| self.memory.number(p10, offset, length).unwrap_or_default() as usize;
        let transparent = self.memory.byte(self.memory.parameter(20), 22) == b'1';
        let is_numbered = !transparent && self.setup[cv::RECORD_NUMBERS] == 1;
        RecordFormat {
            transparent,
            routing_length: cell(8, 1).min(8),
            number_position: if is_numbered { Some(cell(9, 1)) } else { None },
            separator: self.memory.byte(p10, 14),
            online_only_flag: cell(11, 1) == 1,
            block: if transparent {
                1
            } else {
                cell(12, 2).clamp(1, 25)
            },
        }
    }

    fn operating_status(&self) -> u8 {
        self.memory.byte(self.memory.parameter(3), 0)
    }

    pub(super) fn booking_room(&self) -> usize {
        let size = cv::size(&self.setup, cv::BOOKINGS_SIZE) as usize * 1024;
        let reserve = if self.has(Quirk::ReserveInBookings) {
            RESERVE
        } else {
            0
        };
        size.saturating_sub(reserve + self.monout.used)
    }

    /// Stops waiting for the acknowledgement of the last block. Its records are sent anew.
    pub(super) fn give_up_block(&mut self) {
        let size = match self.monout.sent {
            0 => self.monout.repeat,
            sent => Some(sent),
        };
        self.monout.forget_sent();
        if self.has(Quirk::BlockKeptUntilAcknowledged) {
            self.monout.repeat = size;
        }
    }

    /// Writes into `$4`, or sets P1 if there is no room.
    pub(super) fn store_booking(&mut self, bytes: &[u8]) -> bool {
        if bytes.len() > self.booking_room() {
            self.set_status(self.memory.parameter(1), b'1');
            return false;
        }
        let (format, offline) = (self.monout_format(), self.operating_status() == OFFLINE);
        for part in bytes.split_inclusive(|&byte| byte == CR) {
            let monout = &mut self.monout;
            monout.used -= monout.unfinished.len();
            monout.unfinished.extend_from_slice(part);
            if monout.unfinished.pop_if(|last| *last == CR).is_none() {
                monout.used += monout.unfinished.len();
                continue;
            }
            let bytes = std::mem::take(&mut monout.unfinished);
            if !(offline && format.is_online_only(&bytes)) {
                monout.push(Booking {
                    bytes: bytes.clone(),
                    buffered: offline,
                    closing: false,
                });
                self.note(Happening::Booked(bytes));
            }
        }
        // A block fills until the interpreter gives way; a single record leaves at once.
        if format.block == 1 {
            self.run_monout();
        }
        true
    }

    /// `RD,$4`
    pub(super) fn take_booking(&mut self) -> Option<Vec<u8>> {
        let index = self
            .monout
            .bookings
            .iter()
            .position(|booking| !booking.closing)?;
        let booking = self.monout.remove(index)?;
        self.monout.forget_sent();
        self.after_removal();
        Some(booking.bytes)
    }

    fn after_removal(&mut self) {
        if self.booking_room() >= Ring::DATA.capacity() {
            self.set_status(self.memory.parameter(1), b'0');
        }
        let (format, p10) = (self.monout_format(), self.memory.parameter(10));
        if self.monout.bookings.is_empty()
            && std::mem::take(&mut self.monout.was_offline)
            && !format.transparent
            && self.memory.byte(p10, 10) == b'1'
        {
            let routed = [
                self.memory.get(p10.first(format.routing_length)),
                &[Envelope::CURRENT],
            ]
            .concat();
            let bytes = if self.monout.last_had_routing {
                routed
            } else {
                Vec::new()
            };
            self.monout.push(Booking {
                bytes,
                buffered: false,
                closing: true,
            });
        }
    }

    /// The program has written P3.
    pub(super) fn operating_status_written(&mut self) {
        match self.operating_status() {
            SEND_ONE => self.monout.forget_sent(),
            OFFLINE => self.go_offline(),
            ONLINE => {}
            _ => self.monout.deadline = None,
        }
    }

    fn go_offline(&mut self) {
        self.set_status(self.memory.parameter(3), OFFLINE);
        self.give_up_block();
        self.monout.was_offline |= !self.monout.bookings.is_empty();
        let format = self.monout_format();
        for mut booking in std::mem::take(&mut self.monout.bookings) {
            if format.is_online_only(&booking.bytes) {
                self.monout.used -= booking.bytes.len() + 1;
            } else {
                booking.buffered = true;
                self.monout.bookings.push_back(booking);
            }
        }
        self.after_removal();
    }

    /// Returns whether it sent anything.
    pub(super) fn run_monout(&mut self) -> bool {
        if self.monout.deadline.is_some_and(|end| self.now >= end) {
            self.give_up_block();
            match self.operating_status() {
                ONLINE => self.go_offline(),
                SEND_ONE => self.set_status(self.memory.parameter(3), ONE_TIMED_OUT),
                _ => {}
            }
        }
        let due = self.monout.due.take();
        let status = self.operating_status();
        let may_send = matches!(status, ONLINE | OFFLINE | SEND_ONE);
        if self.monout.sent > 0 || self.monout.bookings.is_empty() || !may_send {
            return false;
        }
        let deadline = self.now + 2000 * u64::from(self.setup[cv::ACKNOWLEDGE_TIME].max(1));
        if !self.is_online() || self.ring_room(Ring::TO_HOST) < Ring::TO_HOST.capacity() {
            // The time runs even though nothing can be sent, so that P3 and the status flags tell the truth.
            if status != OFFLINE && !self.has(Quirk::AcknowledgeTimeNeedsHost) {
                self.monout.deadline.get_or_insert(deadline);
            }
            return false;
        }
        if self.has(Quirk::SlowBookings) && due.is_none_or(|due| self.now < due) {
            self.monout.due = Some(due.unwrap_or(self.now + SLOW_BLOCK));
            return false;
        }
        self.send_block(status);
        self.monout.deadline = Some(deadline);
        true
    }

    fn send_block(&mut self, status: u8) {
        let format = self.monout_format();
        let is_single =
            status == SEND_ONE || (status == OFFLINE && self.has(Quirk::OfflineSendsSingly));
        let size = match self.monout.repeat.take() {
            _ if is_single => 1,
            Some(size) => size,
            None => format.block,
        };
        let count = size.min(self.monout.bookings.len());
        let mut block = Vec::new();
        for (index, booking) in self.monout.bookings.iter().take(count).enumerate() {
            let buffered = booking.buffered || status == OFFLINE;
            block.extend(format.seal(&booking.bytes, buffered, self.monout.number_of(index)));
            block.push(format.separator);
            self.monout.last_had_routing = !format.split(&booking.bytes).0.is_empty();
        }
        if format.separator == CR || (self.has(Quirk::NoLastSeparator) && !format.transparent) {
            block.pop();
        }
        block.push(CR);
        self.send_for_system(&block);
        self.monout.was_offline |= status == OFFLINE;
        self.monout.sent = count;
    }

    /// A `Q` record, or an `S` record. `text` is what follows the address byte.
    pub(super) fn acknowledge(&mut self, text: &[u8], positive: bool) {
        if !positive && self.operating_status() == OFFLINE && self.has(Quirk::RepeatIgnoredOffline)
        {
            return;
        }
        let sent = self.monout.sent;
        let named = || (0..sent).find(|&index| Some(self.monout.number_of(index)) == decimal(text));
        let taken = match (self.monout_format().number_position, positive) {
            (None, true) => sent,
            (None, false) => 0,
            (Some(_), _) => named().map_or(0, |index| index + usize::from(positive)),
        };
        for _ in 0..taken {
            self.monout.remove(0);
        }
        self.monout.numbered = (self.monout.numbered + taken as u32) % LAST_RECORD_NUMBER;
        self.monout.sent -= taken;
        if sent > 0 && (!positive || taken == 0 || taken == sent) {
            self.monout.forget_sent();
            if taken < sent && !self.has(Quirk::RepeatRebuildsBlock) {
                self.monout.repeat = Some(sent - taken);
            }
        }
        if taken > 0 {
            match self.operating_status() {
                OFFLINE => self.set_status(self.memory.parameter(3), ONLINE),
                SEND_ONE => self.set_status(self.memory.parameter(3), ONE_ACKNOWLEDGED),
                _ => {}
            }
            self.after_removal();
        }
    }
}
