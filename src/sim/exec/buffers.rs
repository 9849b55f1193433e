//! The statements on ring buffers: `SE`, `SR`, `WR`, `WO`, `RD` and `RS`.

use super::InDl;
use crate::{
    sim::{
        Millis, Terminal, Trap,
        interpreter::{Flow, Wait},
        memory::Cells,
        require,
    },
    syntax::{JumpTarget, Number, Piece, Place, RingRef, Send, TextOperand, Timeout, Write},
    terminal::{CR, Field, Quirk, Ring, SEND_BYTES, error},
};

/// How long a statement waits for a ring buffer: with a label to go to, and without.
const SHORT_WAIT: Millis = 1000;
const LONG_WAIT: Millis = 25_000;
const TENTH: Millis = 100;

fn about(ring: Ring, number: u16) -> Trap {
    Trap::with(number, ring.number().into())
}

impl Terminal {
    pub(super) fn send(
        &mut self,
        kind: Send,
        pieces: &[Piece],
        failed: &Option<JumpTarget>,
        timeout: &Option<Timeout>,
        in_dl: InDl,
    ) -> Result<Flow, Trap> {
        let mut record = self.join(pieces, SEND_BYTES)?;
        let ring = if kind == Send::Booking {
            Ring::BOOKINGS
        } else {
            Ring::TO_HOST
        };
        require(
            kind == Send::Direct
                || self.monout_format().seal(&record, false, 1).len() <= SEND_BYTES,
            error::TEXT_TOO_LONG,
        )?;
        let reaction = match timeout {
            Some(timeout) => Some((
                self.duration(&timeout.time, TENTH)?,
                self.destination(&timeout.target, in_dl)?,
            )),
            None => None,
        };
        if kind == Send::Direct && !self.is_online() {
            return Ok(reaction.map_or(Flow::Next, |(_, target)| Flow::Jump(target)));
        }
        record.push(CR);
        if self.push_to_ring(ring, &record) {
            if let Some((time, target)) = reaction {
                self.interpreter.wait = Some(Wait::Host {
                    deadline: self.now + time,
                    received: self.link.received,
                    target,
                });
            }
            return Ok(Flow::Next);
        }
        if self.keep_waiting(if failed.is_some() {
            SHORT_WAIT
        } else {
            LONG_WAIT
        }) {
            return Ok(Flow::Retry);
        }
        if kind == Send::Direct {
            self.note_stalled_host();
        }
        let p1_has_label = self.memory.number(self.memory.parameter(1), 1, 4) > Some(0);
        let is_silent =
            kind == Send::Booking && (p1_has_label || self.has(Quirk::FullBookingsSilent));
        match failed {
            Some(target) => self.jump(target, in_dl),
            None if is_silent => Ok(Flow::Next),
            None => Err(about(ring, error::RING_WRITE)),
        }
    }

    pub(super) fn write_ring(
        &mut self,
        kind: Write,
        ring: &RingRef,
        source: &TextOperand,
        length: &Option<Number>,
    ) -> Result<Flow, Trap> {
        let (ring, text) = (self.ring(ring)?, self.text(source)?);
        if ring == Ring::EVENTS {
            return Err(about(ring, error::BAD_RING));
        }
        let length = self.optional(length)?.unwrap_or(usize::MAX).min(text.len());
        require(length <= SEND_BYTES, error::TEXT_TOO_LONG)?;
        let mut bytes = self.bytes(&text, length)?.into_owned();
        if kind == Write::Record {
            bytes.push(CR);
        }
        if (ring == Ring::TO_HOST && !self.is_online()) || self.push_to_ring(ring, &bytes) {
            return Ok(Flow::Next);
        }
        if self.keep_waiting(LONG_WAIT) {
            Ok(Flow::Retry)
        } else {
            Err(about(ring, error::RING_WRITE))
        }
    }

    pub(super) fn read_ring(
        &mut self,
        ring: &RingRef,
        into: &Place,
        length: &Option<Number>,
        timeout: &Option<Timeout>,
        in_dl: InDl,
    ) -> Result<Flow, Trap> {
        let (ring, cells, length) = (self.ring(ring)?, self.place(into)?, self.optional(length)?);
        if ring == Ring::EVENTS {
            return Err(about(ring, error::BAD_RING));
        }
        if timeout.is_none() && length.is_some_and(|length| length > ring.capacity()) {
            self.starred(error::READ_TOO_LONG)?;
        }
        let patience = timeout
            .as_ref()
            .map_or(Ok(LONG_WAIT), |timeout| self.duration(&timeout.time, TENTH))?;
        let complete = self.take_from_ring(ring, cells, length.unwrap_or(ring.capacity()))?;
        if !complete && self.is_set_up(ring) && self.keep_waiting(patience) {
            return Ok(Flow::Retry);
        }
        if self.memory.byte(self.memory.parameter(20), 1) == b'1' {
            self.memory.put_number(
                self.memory.field(Field::ResultLength),
                0,
                3,
                self.interpreter.read as u32,
            );
        }
        match timeout {
            _ if complete => Ok(Flow::Next),
            Some(timeout) => self.jump(&timeout.target, in_dl),
            None => Err(about(ring, error::RING_READ)),
        }
    }

    /// Moves what is there into `cells`, after what earlier tries have read. Returns whether the read is complete.
    fn take_from_ring(&mut self, ring: Ring, cells: Cells, length: usize) -> Result<bool, Trap> {
        let read = if self.interpreter.wait.is_some() {
            self.interpreter.read
        } else {
            0
        };
        let (mut bytes, complete) = if ring == Ring::BOOKINGS {
            self.take_booking()
                .map_or((Vec::new(), false), |booking| (booking, true))
        } else if ring.sends() {
            (Vec::new(), false)
        } else {
            let flags = self.memory.get(self.memory.parameter(20).part(2, 2));
            let transparent = u16::from_le_bytes([flags[0], flags[1]]) >> ring.number() & 1 == 1;
            let wanted = cells.first(length).after(read).len();
            let buffer = self.rings.get(ring);
            let end = buffer
                .iter()
                .take(wanted)
                .position(|&byte| byte == CR && !transparent);
            let mut bytes: Vec<u8> = buffer
                .drain(..end.map_or(wanted.min(buffer.len()), |end| end + 1))
                .collect();
            bytes.truncate(end.unwrap_or(wanted));
            let complete = end.is_some() || bytes.len() == wanted;
            (bytes, complete)
        };
        bytes.truncate(cells.len());
        self.interpreter.read = read + bytes.len();
        self.store(cells.after(read), &bytes)?;
        Ok(complete)
    }

    pub(super) fn start_watch(
        &mut self,
        ring: &RingRef,
        count: &Number,
        target: &JumpTarget,
        in_dl: InDl,
    ) -> Result<(), Trap> {
        self.watch_ring(
            self.open_ring(ring)?,
            self.number(count)? as usize,
            self.goal(target, in_dl)?,
        );
        Ok(())
    }
}
