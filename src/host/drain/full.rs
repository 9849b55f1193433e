//! The full round: it proves a block whatever MONOUT and the program are doing, with a probe after each step.

use super::{
    MONOUT_DELAY,
    form::Form,
    sighting::{Proven, Sighting, is_nearly_among, is_same_block},
};
use crate::{
    host::{Fault, Session, booking_log::Booking},
    terminal::RECORD_BYTES,
};
use std::time::Duration;

/// A block has ended when none of its records has come for so long.
const BLOCK_GAP: Duration = Duration::from_millis(150);
/// Two sightings of a transparent booking count only within so much time.
const LONGEST_SPAN: Duration = Duration::from_secs(5);
/// On a line of unknown speed, a record may have waited so long behind another. That is right for 9600 baud.
const USUAL_QUEUE_TIME: Duration = Duration::from_millis(300);
/// The most records in a block (4.31).
const LARGEST_BLOCK: usize = 25;

/// What one connection's rounds know of MONOUT.
pub struct Rounds<'f> {
    pub form: &'f Form,
    /// What `Q` deletes may be more than one booking.
    pub may_send_block: bool,
    /// The last sighting that had bookings, since the last `Q`.
    earlier: Sighting,
    /// None of `earlier` came before this time.
    pub earlier_since: Duration,
    /// What the program has sent while no block was on its way.
    chatter: Vec<Vec<u8>>,
    /// The block that was acknowledged last, until it is known that no copy of it is under way.
    pub acknowledged: Vec<Booking>,
}

impl<'f> Rounds<'f> {
    /// Nothing that they get to see has come before `since`.
    pub fn new(form: &'f Form, since: Duration) -> Self {
        Self {
            form,
            may_send_block: !form.is_transparent,
            earlier: Sighting::default(),
            earlier_since: since,
            chatter: Vec::new(),
            acknowledged: Vec::new(),
        }
    }

    /// MONOUT sends the next booking by itself after a `Q`, which is its first sighting.
    pub fn note_unasked(&mut self, records: Vec<Vec<u8>>) {
        self.earlier.add(records, self.form);
    }

    /// Asks for the block again. Returns it if that proves it.
    pub fn prove_block(
        &mut self,
        session: &mut Session,
        request: &[u8],
    ) -> Result<Option<Proven>, Fault> {
        if self.may_send_block {
            let mut unasked = self.overhear(session, BLOCK_GAP)?;
            if unasked.is_empty() {
                self.chatter.append(&mut unasked.others);
            }
        }
        let asked_at = session.now();
        let sighting = self.request(session, request)?;
        let seen_at = session.now();
        if sighting.is_empty() {
            return Ok(None);
        }
        let mut proven = if self.may_send_block {
            sighting.whole_block(&self.earlier, &self.chatter)
        } else {
            sighting.single_booking(&self.earlier)
        };
        // What looks like the block before may be late copies of it, so it is asked for once more.
        let may_be_late =
            is_same_block(&sighting.bookings, &std::mem::take(&mut self.acknowledged));
        if self.form.is_transparent
            && !may_be_late
            && let Some(candidates) = proven
        {
            proven = self.without_chatter(session, candidates)?;
        }
        match proven {
            Some(block) if !may_be_late => {
                self.earlier = Sighting::default();
                Ok(Some(Proven { block, seen_at }))
            }
            _ => {
                self.earlier = sighting;
                self.earlier_since = asked_at;
                Ok(None)
            }
        }
    }

    /// The time within which both sightings have come, unless it is too long to wait once more.
    pub fn span(&self, session: &Session) -> Option<Duration> {
        let span = session.now() - self.earlier_since;
        if span > LONGEST_SPAN + session.line_time(4 * RECORD_BYTES) {
            return None;
        }
        Some(span)
    }

    /// What comes while nothing is asked for.
    fn overhear(&self, session: &mut Session, time: Duration) -> Result<Sighting, Fault> {
        session.linger(time)?;
        let mut unasked = Sighting::default();
        unasked.add(session.ask("")?.records, self.form);
        Ok(unasked)
    }

    /// Nothing marks a transparent booking, and a `Q` for a program's heartbeat would delete one that
    /// we have not seen. But a heartbeat that has come twice in some time comes again in as much time,
    /// unasked.
    fn without_chatter(
        &self,
        session: &mut Session,
        mut candidates: Vec<Booking>,
    ) -> Result<Option<Vec<Booking>>, Fault> {
        let Some(span) = self.span(session) else {
            return Ok(None);
        };
        // The first sighting may have waited behind a long answer, which makes the span seem shorter.
        let queue_time = session.line_time(2 * RECORD_BYTES).max(USUAL_QUEUE_TIME);
        let unasked = self.overhear(session, span + queue_time)?;
        candidates.retain(|candidate| !is_nearly_among(candidate, &unasked.bookings));
        Ok(if candidates.is_empty() {
            None
        } else {
            Some(candidates)
        })
    }

    /// Asks for the block again, and listens until it has come.
    pub fn request(&self, session: &mut Session, request: &[u8]) -> Result<Sighting, Fault> {
        session.send(request)?;
        let mut sighting = Sighting::default();
        sighting.add(session.ask("")?.records, self.form);
        let deadline = session.now() + MONOUT_DELAY.min(session.link.timeout);
        while sighting.is_empty() && session.now() < deadline {
            let record = session.next_record(deadline.saturating_sub(session.now()))?;
            sighting.add(Vec::from_iter(record), self.form);
        }
        // The answer to a probe may come in the middle of a block.
        let mut count = 0;
        while self.may_send_block && sighting.bookings.len() > count {
            count = sighting.bookings.len();
            if count > 2 * LARGEST_BLOCK {
                return Ok(Sighting::default());
            }
            session.linger(BLOCK_GAP)?;
            sighting.add(session.ask("")?.records, self.form);
        }
        Ok(sighting)
    }
}
