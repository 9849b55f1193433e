//! The short round: it proves a booking that follows another, with no status and no probe.
//!
//! After a `Q`, MONOUT sends the next booking by itself, and after an `S` once more. Where just that
//! happens, little else has to go over the line:
//!
//! - The booking differs from the one before. So it is no late copy of that, and the `Q` has arrived.
//! - With record numbers, it has the next number. `Q` with that number can delete nothing else.
//! - Without them, a fence stands between its two copies. So the second is not part of a block.
//! - In transparent mode, nothing comes for as long again, up to a fence. So it is no heartbeat.
//!
//! A fence is the shortest statement that makes the terminal answer. Whatever else happens ends the
//! round, with nothing logged or acknowledged, and a full round takes over.

use super::{
    MONOUT_DELAY, REPEAT,
    full::Rounds,
    sighting::{Proven, is_among, is_same},
};
use crate::{
    host::{Fault, Session, booking_log::Booking},
    terminal::{LAST_RECORD_NUMBER, RECORD_BYTES},
};
use std::collections::VecDeque;

/// The answers to the fences, in turn. Each byte here is paid for with each booking.
const FENCES: &[u8] = b"^_`{|}~";
/// How many of the program's own records are remembered.
const MOST_CHATTER: usize = 16;

enum Arrival {
    Booking(Booking),
    Fence,
    /// Silence, a block, or a record that may be a damaged booking.
    Doubtful,
}

#[derive(Default)]
pub struct ShortRounds {
    /// What has come in a round that has proved nothing, for the full round after it.
    pub heard: Vec<Vec<u8>>,
    /// Records that are no bookings, and that came before an earlier `Q`. So they belong to no block
    /// that is waiting now.
    chatter: VecDeque<Vec<u8>>,
    /// MONOUT may answer an `S` before the interpreter answers a fence that was sent first.
    is_fence_overtaken: bool,
    fences_sent: usize,
    /// The answer to the fence that is under way.
    fence: Option<u8>,
}

fn comes_next(booking: &Booking, acknowledged: &[Booking]) -> bool {
    let Some(last) = acknowledged.last() else {
        return false;
    };
    let next_number = last.number.map(|number| number % LAST_RECORD_NUMBER + 1);
    booking.number == next_number && !is_among(booking, acknowledged)
}

impl ShortRounds {
    /// For right after a `Q`, where MONOUT was sending singly.
    pub fn prove_next(
        &mut self,
        session: &mut Session,
        rounds: &Rounds,
    ) -> Result<Option<Proven>, Fault> {
        self.fence = None;
        let first = match self.next_arrival(session, rounds)? {
            Arrival::Booking(first) if comes_next(&first, &rounds.acknowledged) => first,
            _ => return Ok(None),
        };
        let is_transparent = rounds.form.is_transparent;
        if is_transparent || first.number.is_some() {
            session.send(REPEAT)?;
        } else if !self.repeat_behind_fence(session, rounds)? {
            return Ok(None);
        }
        let second = match self.next_arrival(session, rounds)? {
            Arrival::Booking(second) if is_same(&first, &second) => second,
            _ => return Ok(None),
        };
        let seen_at = session.now();
        session.note_answered();
        if is_transparent && !self.stays_silent(session, rounds)? {
            return Ok(None);
        }
        self.heard.clear();
        Ok(Some(Proven {
            block: vec![second],
            seen_at,
        }))
    }

    /// Sends a fence and an `S`. Returns whether the fence's answer was the next to come.
    fn repeat_behind_fence(
        &mut self,
        session: &mut Session,
        rounds: &Rounds,
    ) -> Result<bool, Fault> {
        let goes_step_by_step = self.is_fence_overtaken || session.could_send_into_prompt();
        self.send_fence(session)?;
        if !goes_step_by_step {
            session.send(REPEAT)?;
        }
        match self.next_arrival(session, rounds)? {
            Arrival::Fence => {}
            Arrival::Booking(_) => {
                self.is_fence_overtaken = true;
                return Ok(false);
            }
            Arrival::Doubtful => return Ok(false),
        }
        if goes_step_by_step {
            session.send(REPEAT)?;
        }
        Ok(true)
    }

    /// A heartbeat that has come twice in some time comes again in as much time, unasked.
    fn stays_silent(&mut self, session: &mut Session, rounds: &Rounds) -> Result<bool, Fault> {
        let Some(span) = rounds.span(session) else {
            return Ok(false);
        };
        session.linger(span)?;
        self.send_fence(session)?;
        let arrival = self.next_arrival(session, rounds)?;
        Ok(matches!(arrival, Arrival::Fence))
    }

    fn send_fence(&mut self, session: &mut Session) -> Result<(), Fault> {
        let answer = FENCES[self.fences_sent % FENCES.len()];
        self.fences_sent += 1;
        self.fence = Some(answer);
        Ok(session.send(format!("ISR,'{}':\r", char::from(answer)).as_bytes())?)
    }

    fn next_arrival(&mut self, session: &mut Session, rounds: &Rounds) -> Result<Arrival, Fault> {
        let wait = MONOUT_DELAY.min(session.link.timeout) + session.line_time(2 * RECORD_BYTES);
        let deadline = session.now() + wait;
        let is_numbered = rounds.acknowledged.iter().any(|it| it.number.is_some());
        while session.now() < deadline {
            let Some(record) = session.next_record(deadline.saturating_sub(session.now()))? else {
                break;
            };
            if self.fence.take_if(|answer| record == [*answer]).is_some() {
                session.note_answered();
                return Ok(Arrival::Fence);
            }
            let mut bookings = rounds.form.open(&record);
            if bookings.is_empty() {
                if is_numbered || self.chatter.contains(&record) {
                    continue;
                }
                self.remember(record.clone());
            }
            self.heard.push(record);
            return Ok(match bookings.pop() {
                Some(only) if bookings.is_empty() => Arrival::Booking(only),
                _ => Arrival::Doubtful,
            });
        }
        Ok(Arrival::Doubtful)
    }

    /// The next short round comes only after a full one has sent its `Q`.
    fn remember(&mut self, record: Vec<u8>) {
        if self.chatter.len() == MOST_CHATTER {
            self.chatter.pop_front();
        }
        self.chatter.push_back(record);
    }
}
