//! How full `$4` is, and whether the drain gets anywhere.

use crate::host::{
    Disturbance, Event, Fault, Refusal, Session,
    read::{self, unreadable},
};

/// The block size in P10+12 with which MONOUT sends one booking at a time.
pub const SINGLY: &str = "01";
/// Rounds in a row that take no booking out.
const MOST_IDLE_ROUNDS: usize = 24;
/// Rounds in which `$4` gets no emptier than it has been.
const MOST_LOSING_ROUNDS: usize = 200;

/// What the terminal says at the start of a full round.
pub struct Status {
    pub free_bytes: usize,
    /// Under P3 from '2' up, a booking is sent only on request (4.30).
    pub sends_on_request: bool,
    pub sends_singly: bool,
    /// What has come before the answer.
    pub records: Vec<Vec<u8>>,
}

impl Status {
    pub fn read(session: &mut Session) -> Result<Self, Fault> {
        let free = session.scratch()?.numbers(&["/$4/"]);
        let answer = session.query_with_scratch(&[free + &read::text("P3,1&P10+12,2")])?;
        let [free, cells] = &answer.replies[..] else {
            return Err(unreadable());
        };
        let [free_bytes] = read::numbers_in(free)?;
        let (&operating_status, block_size) = cells.split_first().ok_or_else(unreadable)?;
        Ok(Self {
            free_bytes,
            sends_on_request: operating_status >= b'2',
            sends_singly: block_size <= SINGLY.as_bytes(),
            records: answer.records,
        })
    }
}

/// Notices a drain that gets nowhere.
pub struct Headway {
    most: usize,
    least: usize,
    last: usize,
    idle_rounds: usize,
    losing_rounds: usize,
}

impl Headway {
    pub fn new(waiting: usize) -> Self {
        Self {
            most: waiting,
            least: waiting,
            last: waiting,
            idle_rounds: 0,
            losing_rounds: 0,
        }
    }

    /// Takes the bytes that a status shows. Returns whether they are fewer than at the one before.
    pub fn note(&mut self, waiting: usize) -> Result<bool, Fault> {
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

    pub fn note_new_booking(&mut self) {
        self.idle_rounds = 0;
    }

    /// It counts as a losing one, unless the next status shows otherwise.
    pub fn note_short_round(&mut self) {
        self.losing_rounds += 1;
    }

    pub fn progress(&self, waiting: usize) -> Event {
        Event::Progress {
            done: self.most - waiting,
            total: self.most,
        }
    }
}
