//! Takes the bookings out of `$4`, each only after it is safe in a log (6.3).
//!
//! Without record numbers, `Q` deletes whatever MONOUT has sent last, seen by us or not. So a
//! booking counts only when the terminal has sent it twice, the second time on request, and it is
//! asked to send them singly. `S` repeats the last block, so that takes effect only after a `Q`.

mod form;
mod sighting;

use super::{
    Disturbance, Event, Fault, Refusal, Session, Step,
    booking_log::{Booking, Entry, Keeper},
    facts::Facts,
    failure::has_link,
    read::{self, unreadable},
};
use crate::terminal::RECORD_BYTES;
use form::Form;
use sighting::{Sighting, is_among, is_same_block};
use std::time::Duration;

/// Half of the shortest acknowledgement time. After that time MONOUT may go on to something else.
const FRESH: Duration = Duration::from_secs(1);
/// MONOUT is a process of its own, and may be so much slower than the answer to a probe.
const MONOUT_DELAY: Duration = Duration::from_secs(1);
/// A block has ended when none of its records has come for so long.
const BLOCK_GAP: Duration = Duration::from_millis(150);
/// Two sightings of a transparent booking count only within so much time.
const LONGEST_SPAN: Duration = Duration::from_secs(5);
/// The most records in a block (4.31).
const LARGEST_BLOCK: usize = 25;
/// Rounds in a row that take no booking out.
const MOST_IDLE_ROUNDS: usize = 24;
/// Rounds in which `$4` gets no emptier than it has been.
const MOST_LOSING_ROUNDS: usize = 200;
const SINGLY: &str = "01";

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
}

/// What the terminal says at the start of a round.
struct Status {
    free_bytes: usize,
    /// Under P3 from '2' up, a booking is sent only on request (4.30).
    sends_on_request: bool,
    sends_singly: bool,
    records: Vec<Vec<u8>>,
}

/// Notices a drain that gets nowhere.
struct Headway {
    most: usize,
    least: usize,
    last: usize,
    idle_rounds: usize,
    losing_rounds: usize,
}

impl Headway {
    fn new(waiting: usize) -> Self {
        Self {
            most: waiting,
            least: waiting,
            last: waiting,
            idle_rounds: 0,
            losing_rounds: 0,
        }
    }

    /// Returns whether `$4` has got emptier since the round before.
    fn note(&mut self, waiting: usize) -> Result<bool, Fault> {
        let has_shrunk = waiting < self.last;
        self.last = waiting;
        self.most = self.most.max(waiting);
        self.idle_rounds = if has_shrunk { 0 } else { self.idle_rounds + 1 };
        self.losing_rounds = if waiting < self.least {
            0
        } else {
            self.losing_rounds + 1
        };
        self.least = self.least.min(waiting);
        if self.losing_rounds > MOST_LOSING_ROUNDS {
            return Err(Refusal::BooksTooFast.into());
        }
        if self.idle_rounds > MOST_IDLE_ROUNDS {
            return Err(Disturbance::BookingStuck.into());
        }
        Ok(has_shrunk)
    }
}

/// What one connection's rounds know of MONOUT.
struct Rounds<'f> {
    form: &'f Form,
    /// What `Q` deletes may be more than one booking.
    may_send_block: bool,
    /// The last sighting that had bookings, since the last `Q`.
    earlier: Sighting,
    /// None of `earlier` came before this time.
    earlier_since: Duration,
    /// What the program has sent while no block was on its way.
    chatter: Vec<Vec<u8>>,
    /// The block that was acknowledged last, until it is known that no copy of it is under way.
    acknowledged: Vec<Booking>,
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
        }
    }

    /// Returns when `$4` is empty.
    pub fn run(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        let waiting = facts.waiting(session)?;
        let drained = if waiting == 0 {
            Ok(())
        } else {
            self.take_all(session, facts, waiting)
        };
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

    fn take_all(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        waiting: usize,
    ) -> Result<(), Fault> {
        session.begin(Step::Draining);
        let form = Form::read(session)?;
        self.block_size = self.block_size.or(form.large_block());
        let mut headway = Headway::new(waiting);
        let mut rounds = Rounds {
            form: &form,
            may_send_block: !form.is_transparent,
            earlier: Sighting::default(),
            earlier_since: session.now(),
            chatter: Vec::new(),
            acknowledged: Vec::new(),
        };
        loop {
            let status = Self::status(session)?;
            if facts.may_be_empty(status.free_bytes) && facts.waiting(session)? == 0 {
                self.unsettled.clear();
                return Ok(());
            }
            session.begin(Step::Draining);
            let waiting = facts.taken(status.free_bytes);
            let has_shrunk = headway.note(waiting)?;
            session.tell(Event::Progress {
                done: headway.most - waiting,
                total: headway.most,
            });
            if has_shrunk && !rounds.acknowledged.is_empty() {
                self.unsettled.clear();
                rounds.may_send_block = false;
            }
            if !status.sends_singly && !form.is_transparent {
                rounds.may_send_block = true;
                session.state.single_blocks = self.block_size.is_some();
                session.ask(&format!("K,'{SINGLY}',P10+12:"))?;
            }
            let request: &[u8] = if status.sends_on_request {
                b"IK,'2',P3:\r"
            } else {
                b"S\r"
            };
            if !rounds.may_send_block {
                rounds.note_unasked(status.records);
            }
            if self.take_first(session, facts, &mut rounds, request)? {
                headway.idle_rounds = 0;
            }
        }
    }

    fn status(session: &mut Session) -> Result<Status, Fault> {
        let free = session.scratch()?.numbers(&["/$4/"]);
        let answer = session.query_with_scratch(&[free + &read::text("P3,1&P10+12,2")])?;
        let [free, cells] = &answer.replies[..] else {
            return Err(unreadable());
        };
        let [free_bytes] = read::numbers_in(free)?;
        let (&operating_status, block_size) = cells.split_first().ok_or_else(unreadable)?;
        Ok(Status {
            free_bytes,
            sends_on_request: operating_status >= b'2',
            sends_singly: block_size <= SINGLY.as_bytes(),
            records: answer.records,
        })
    }

    /// One round. Returns whether a new booking was acknowledged.
    fn take_first(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        rounds: &mut Rounds,
        request: &[u8],
    ) -> Result<bool, Fault> {
        let Some((block, seen_at)) = rounds.prove_block(session, request)? else {
            return Ok(false);
        };
        let is_new = self.log(&block, facts, rounds.form)?;
        // With a number, `Q` cannot hit anything else.
        let number = block.last().and_then(|booking| booking.number);
        if number.is_none() && session.now() - seen_at > FRESH {
            let again = rounds.request(session, request)?;
            if again.is_empty()
                || !again
                    .bookings
                    .iter()
                    .all(|booking| is_among(booking, &block))
            {
                return Ok(false);
            }
        }
        match number {
            Some(number) => session.send(format!("Q{number:04}\r").as_bytes())?,
            None => session.send(b"Q\r")?,
        }
        rounds.acknowledged = block;
        rounds.earlier_since = session.now();
        Ok(is_new)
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

impl Rounds<'_> {
    /// MONOUT sends the next booking by itself after a `Q`, which is its first sighting.
    fn note_unasked(&mut self, records: Vec<Vec<u8>>) {
        self.earlier.add(records, self.form);
    }

    /// Asks for the block again. Returns it if that proves it, with the time when it was seen.
    fn prove_block(
        &mut self,
        session: &mut Session,
        request: &[u8],
    ) -> Result<Option<(Vec<Booking>, Duration)>, Fault> {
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
                Ok(Some((block, seen_at)))
            }
            _ => {
                self.earlier = sighting;
                self.earlier_since = asked_at;
                Ok(None)
            }
        }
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
        let span = session.now() - self.earlier_since;
        if span > LONGEST_SPAN + session.line_time(4 * RECORD_BYTES) {
            return Ok(None);
        }
        let unasked = self.overhear(session, span)?;
        candidates.retain(|candidate| !is_among(candidate, &unasked.bookings));
        Ok(if candidates.is_empty() {
            None
        } else {
            Some(candidates)
        })
    }

    /// Asks for the block again, and listens until it has come.
    fn request(&self, session: &mut Session, request: &[u8]) -> Result<Sighting, Fault> {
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
