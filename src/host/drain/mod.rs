//! Takes the bookings out of `$4`, each only after it is safe in a log (6.3).
//!
//! Without record numbers, `Q` deletes whatever MONOUT has sent last, seen by us or not. So a
//! booking counts only when the terminal has sent it twice, the second time on request, and it is
//! asked to send them singly. `S` repeats the last block, so that takes effect only after a `Q`.
//!
//! A round proves one block, logs it and acknowledges it. A full round can do that in any state.
//! Short rounds follow it for as long as nothing unexpected happens.

mod form;
mod full;
mod short;
mod sighting;
mod status;

use super::{
    Fault, Refusal, Session, Step,
    booking_log::{Booking, Entry, Keeper, stored_bytes},
    facts::Facts,
    failure::has_link,
    read::{self, unreadable},
};
use form::Form;
use full::Rounds;
use short::ShortRounds;
use sighting::{Proven, is_among};
use status::{Headway, SINGLY, Status};
use std::time::Duration;

/// Half of the shortest acknowledgement time. After that time MONOUT may go on to something else.
const FRESH: Duration = Duration::from_secs(1);
/// MONOUT is a process of its own, and may be so much slower than the answer to a probe.
const MONOUT_DELAY: Duration = Duration::from_secs(1);
/// With its CR (5.34).
const LONGEST_BOOKING: usize = 256;
const REPEAT: &[u8] = b"S\r";
/// Makes a MONOUT that sends only on request send one booking (4.30).
const SEND_ONE: &[u8] = b"IK,'2',P3:\r";

/// One terminal's drain. It outlasts a broken connection.
pub struct Drain<'a> {
    keeper: &'a dyn Keeper,
    name: String,
    /// The build that the terminal holds, for the log.
    pub build: Option<String>,
    /// How many entries the log has got.
    pub kept: usize,
    /// What was logged and is not known to have left `$4`.
    unsettled: Vec<Booking>,
    /// P10+12 before it was changed.
    block_size: Option<u32>,
    /// How MONOUT has last sent on this connection.
    form: Option<Form>,
    /// The free bytes of `$4` when it was last proved empty on this connection.
    free_when_empty: Option<usize>,
}

/// One emptying of `$4`.
struct Pass<'p> {
    facts: &'p Facts,
    rounds: Rounds<'p>,
    short_rounds: ShortRounds,
    headway: Headway,
    /// What the last status has said.
    sends_on_request: bool,
}

impl Pass<'_> {
    fn request(&self) -> &'static [u8] {
        if self.sends_on_request {
            SEND_ONE
        } else {
            REPEAT
        }
    }
}

impl<'a> Drain<'a> {
    pub fn new(keeper: &'a dyn Keeper, name: &str) -> Self {
        Self {
            keeper,
            name: name.into(),
            build: None,
            kept: 0,
            unsettled: Vec::new(),
            block_size: None,
            form: None,
            free_when_empty: None,
        }
    }

    /// Returns when `$4` is empty.
    pub fn run(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        (self.form, self.free_when_empty) = (None, None);
        self.resume(session, facts)
    }

    /// The same after a `run` on this connection, with fewer questions.
    ///
    /// It trusts a single reading that says `$4` is empty. So it is for a host that asks again later.
    pub fn resume(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        let drained = self.take_waiting(session, facts);
        if let Some(size) = self.block_size
            && has_link(&drained)
        {
            let restore = [format!("K,'{size:02}',P10+12:{}", read::text("P10+12,2"))];
            let restored = session.uninterrupted(|session| session.query(&restore));
            if restored.is_ok_and(|[shown]| shown == format!("{size:02}").as_bytes()) {
                session.state.single_blocks = false;
                self.block_size = None;
            }
        }
        drained?;
        if self.block_size.is_some() {
            Err(unreadable())
        } else {
            Ok(())
        }
    }

    fn take_waiting(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        session.begin(Step::AskingBookings);
        let since = session.now();
        let status = Status::read(session)?;
        if self.is_empty(session, facts, &status)? {
            return Ok(());
        }
        session.begin(Step::Draining);
        let form = match self.form.take() {
            Some(known) if Form::glance(session)? == known => known,
            _ => Form::read(session)?,
        };
        let mut rounds = Rounds::new(&form, since);
        // One booking that is all there is in `$4` is no part of a larger block.
        let sent: Vec<Booking> = status.records.iter().flat_map(|it| form.open(it)).collect();
        if let [only] = &sent[..]
            && stored_bytes(&only.routing, &only.data) == facts.taken(status.free_bytes)
        {
            rounds.may_send_block = false;
        }
        self.take_all(session, facts, rounds, status)?;
        self.form = Some(form);
        Ok(())
    }

    fn is_empty(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        status: &Status,
    ) -> Result<bool, Fault> {
        let is_empty = self.free_when_empty == Some(status.free_bytes)
            || (facts.may_be_empty(status.free_bytes) && facts.waiting(session)? == 0);
        if is_empty {
            self.free_when_empty = Some(status.free_bytes);
            self.unsettled.clear();
        }
        Ok(is_empty)
    }

    /// `status` shows that bookings are waiting.
    fn take_all(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        rounds: Rounds,
        mut status: Status,
    ) -> Result<(), Fault> {
        self.block_size = self.block_size.or(rounds.form.large_block());
        let mut pass = Pass {
            facts,
            rounds,
            short_rounds: ShortRounds::default(),
            headway: Headway::new(facts.taken(status.free_bytes)),
            sends_on_request: false,
        };
        let mut expected_free = None;
        loop {
            session.begin(Step::Draining);
            let free = status.free_bytes;
            let waiting = facts.taken(free);
            let has_shrunk = pass.headway.note(waiting)?;
            session.tell(pass.headway.progress(waiting));
            // After short rounds `$4` has shrunk anyway, even if their last `Q` was lost.
            let has_q_arrived = expected_free.map_or(has_shrunk, |expected| free == expected);
            if has_q_arrived && !pass.rounds.acknowledged.is_empty() {
                self.unsettled.clear();
                pass.rounds.may_send_block = false;
            }
            let is_acknowledged = self.take_in_full_round(session, &mut pass, status)?;
            expected_free = if is_acknowledged && !pass.rounds.may_send_block {
                self.take_in_short_rounds(session, &mut pass, free)?
            } else {
                None
            };
            status = Status::read(session)?;
            if self.is_empty(session, facts, &status)? {
                return Ok(());
            }
        }
    }

    /// Returns whether it has sent a `Q`.
    fn take_in_full_round(
        &mut self,
        session: &mut Session,
        pass: &mut Pass,
        status: Status,
    ) -> Result<bool, Fault> {
        pass.sends_on_request = status.sends_on_request;
        if !status.sends_singly && !pass.rounds.form.is_transparent {
            pass.rounds.may_send_block = true;
            session.state.single_blocks = self.block_size.is_some();
            session.ask(&format!("K,'{SINGLY}',P10+12:"))?;
        }
        let heard = std::mem::take(&mut pass.short_rounds.heard);
        if !pass.rounds.may_send_block {
            pass.rounds.note_unasked(heard);
            pass.rounds.note_unasked(status.records);
        }
        let request = pass.request();
        match pass.rounds.prove_block(session, request)? {
            Some(proven) => self.acknowledge(session, pass, proven),
            None => Ok(false),
        }
    }

    /// Goes on with the bookings that were waiting when `$4` had `free` bytes, before the last `Q`.
    ///
    /// If it has acknowledged any, it returns how many bytes should be free now.
    fn take_in_short_rounds(
        &mut self,
        session: &mut Session,
        pass: &mut Pass,
        mut free: usize,
    ) -> Result<Option<usize>, Fault> {
        let mut waiting = pass.facts.taken(free);
        let mut has_taken_any = false;
        loop {
            for booking in &pass.rounds.acknowledged {
                let bytes = stored_bytes(&booking.routing, &booking.data);
                (free, waiting) = (free + bytes, waiting.saturating_sub(bytes));
            }
            session.tell(pass.headway.progress(waiting));
            let may_be_reserve = waiting <= LONGEST_BOOKING && pass.facts.may_be_empty(free);
            if waiting == 0 || may_be_reserve {
                break;
            }
            if pass.sends_on_request {
                session.send(SEND_ONE)?;
            }
            let Some(proven) = pass.short_rounds.prove_next(session, &pass.rounds)? else {
                break;
            };
            has_taken_any = true;
            pass.headway.note_short_round();
            if !self.acknowledge(session, pass, proven)? {
                break;
            }
        }
        Ok(if has_taken_any { Some(free) } else { None })
    }

    /// Logs a block, and then sends its `Q`. Returns false if the block has gone stale meanwhile.
    fn acknowledge(
        &mut self,
        session: &mut Session,
        pass: &mut Pass,
        Proven { block, seen_at }: Proven,
    ) -> Result<bool, Fault> {
        let mut last_heard_at = session.now();
        let is_new = self.log(&block, pass.facts, pass.rounds.form)?;
        // With a number, `Q` cannot hit anything else.
        let number = block.last().and_then(|booking| booking.number);
        if number.is_none() && session.now() - seen_at > FRESH {
            let again = pass.rounds.request(session, pass.request())?;
            let is_unchanged = again.bookings.iter().all(|it| is_among(it, &block));
            if again.is_empty() || !is_unchanged {
                pass.rounds.acknowledged.clear();
                return Ok(false);
            }
            last_heard_at = session.now();
        }
        match number {
            Some(number) => session.send(format!("Q{number:04}\r").as_bytes())?,
            None => session.send(b"Q\r")?,
        }
        pass.rounds.acknowledged = block;
        pass.rounds.earlier_since = last_heard_at;
        if is_new {
            pass.headway.note_new_booking();
        }
        Ok(true)
    }

    /// Returns whether the block has a booking that was not logged before.
    fn log(&mut self, block: &[Booking], facts: &Facts, form: &Form) -> Result<bool, Fault> {
        let mut is_new = false;
        for booking in block {
            let maybe_repeat = is_among(booking, &self.unsettled);
            is_new |= !maybe_repeat;
            let is_repeat = maybe_repeat && booking.number.is_some();
            if is_repeat || form.is_empty_record(booking) {
                continue;
            }
            let build = self.build.as_deref();
            let entry = Entry {
                terminal: &self.name,
                serial: &facts.serial,
                booking,
                maybe_repeat,
                build,
            };
            self.keeper.keep(&entry).map_err(Refusal::Log)?;
            self.kept += 1;
        }
        self.unsettled = block.to_vec();
        Ok(is_new)
    }
}
