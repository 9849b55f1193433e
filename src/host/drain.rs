//! Takes the bookings out of `$4`, each only after it is safe in a log (6.3).
//!
//! Without record numbers, `Q` deletes whatever MONOUT has sent last, seen by us or not. So a booking counts only when
//! the terminal has sent it twice, the second time on request, and it is asked to send them singly.

use super::{
    Event, Fault, LinkError, Session,
    booking_log::{Booking, Entry, Keeper},
    facts::Facts,
    read::{self, numbers, unreadable},
};
use crate::terminal::{CR, cv, decimal, wire::Envelope};
use std::time::Duration;

/// Half of the shortest acknowledgement time. After that time MONOUT may go on to something else.
const FRESH: Duration = Duration::from_secs(1);
/// Rounds in a row that take no booking out.
const MOST_IDLE_ROUNDS: usize = 8;
/// Rounds in which `$4` gets no emptier than it has been.
const MOST_LOSING_ROUNDS: usize = 200;
/// The cells of P10.
const ROUTING_LENGTH: usize = 8;
const NUMBER_POSITION: usize = 9;
const BLOCK: std::ops::Range<usize> = 12..14;
const SEPARATOR: usize = 14;

/// How MONOUT sends.
struct Form {
    p10: Vec<u8>,
    is_transparent: bool,
    is_numbered: bool,
}

fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

impl Form {
    fn read(session: &mut Session) -> Result<Self, Fault> {
        let cells = [
            ("P10", 0..SEPARATOR + 1),
            ("P20", 22..23),
            ("CV", cv::RECORD_NUMBERS..cv::RECORD_NUMBERS + 1),
        ];
        let bytes = session.agreed(|session| session.read(cells.clone()))?;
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

    /// The booking in a record, if its form and its checksum are right.
    fn open(&self, record: &[u8]) -> Option<Booking> {
        let record = if self.p10[SEPARATOR] == CR {
            record
        } else {
            record.strip_suffix(&self.p10[SEPARATOR..])?
        };
        let whole = latin1(record);
        if self.is_transparent {
            return Some(Booking {
                number: None,
                routing: String::new(),
                status: None,
                data: whole.clone(),
                record: whole,
            });
        }
        // A record number that is set in CV takes effect only with a reset, so both forms are tried.
        let position = Some(self.digit(NUMBER_POSITION));
        let positions = if self.is_numbered {
            [position, None]
        } else {
            [None, position]
        };
        let opened = positions
            .into_iter()
            .find_map(|at| Envelope::open(record, self.digit(ROUTING_LENGTH), at))?;
        let (routing, status, data) = (
            latin1(&opened.routing),
            Some(opened.status.into()),
            latin1(&opened.data),
        );
        Some(Booking {
            number: opened.number,
            routing,
            status,
            data,
            record: whole,
        })
    }

    /// The record with which MONOUT ends an offline time (6.3.1.6). One padded with blanks could be a booking.
    fn is_empty_record(&self, booking: &Booking) -> bool {
        let own_routing = latin1(&self.p10[..self.digit(ROUTING_LENGTH).min(ROUTING_LENGTH)]);
        !self.is_transparent
            && booking.data.is_empty()
            && ["", &own_routing].contains(&&*booking.routing)
    }
}

/// The status flag changes when the terminal goes offline.
fn is_same(a: &Booking, b: &Booking) -> bool {
    (a.number, &a.routing, &a.data) == (b.number, &b.routing, &b.data)
}

/// One terminal's drain. It outlasts a broken connection.
pub struct Drain<'a> {
    keeper: &'a dyn Keeper,
    name: &'a str,
    /// How many entries the log has got.
    pub kept: usize,
    /// What was logged and is not known to have left `$4`.
    unsettled: Vec<Booking>,
    /// P10+12 before it was changed.
    block: Option<u32>,
}

impl<'a> Drain<'a> {
    pub fn new(keeper: &'a dyn Keeper, name: &'a str) -> Self {
        Self {
            keeper,
            name,
            kept: 0,
            unsettled: Vec::new(),
            block: None,
        }
    }

    /// Returns when `$4` is empty.
    pub fn run(&mut self, session: &mut Session, facts: &Facts) -> Result<(), Fault> {
        session.begin("draining its bookings");
        let form = Form::read(session)?;
        self.block = self
            .block
            .or(decimal(&form.p10[BLOCK]).filter(|&block| block > 1));
        if self.block.is_some() {
            session.left.single_blocks = true;
            let [block] = session.query(&[format!("K,'01',P10+12:{}", read::text("P10+12,2"))])?;
            (block == b"01").then_some(()).ok_or_else(unreadable)?;
        }
        let drained = self.take_all(session, facts, &form);
        if let Some(block) = self
            .block
            .filter(|_| drained.as_ref().err().is_none_or(|fault| fault.has_link))
        {
            let restore = format!("K,'{block:02}',P10+12:");
            session.left.single_blocks = session
                .uninterrupted(|session| session.ask(&restore))
                .is_err();
        }
        drained?;
        if session.left.single_blocks {
            Err(unreadable())
        } else {
            Ok(())
        }
    }

    fn take_all(&mut self, session: &mut Session, facts: &Facts, form: &Form) -> Result<(), Fault> {
        let (mut most, mut before, mut idle_rounds, mut seen) = (0, usize::MAX, 0, Vec::new());
        let (mut least, mut losing_rounds) = (usize::MAX, 0);
        loop {
            let [replies, records] =
                session.query_and_listen(&[numbers(&["/$4/"]), read::text("P3,1")])?;
            let [free, status] = &replies[..] else {
                return Err(unreadable());
            };
            let waiting = facts.taken(free)?;
            if waiting == 0 && facts.waiting(session)? == 0 {
                return Ok(());
            }
            session.begin("draining its bookings");
            (most, least, losing_rounds) = (
                waiting.max(most),
                waiting.min(least),
                if waiting < least {
                    0
                } else {
                    losing_rounds + 1
                },
            );
            if losing_rounds > MOST_LOSING_ROUNDS {
                return Err(Fault::refusal(
                    "its program books faster than the line can take the bookings",
                ));
            }
            session.tell(Event::Progress {
                done: most - waiting,
                total: most,
            });
            if std::mem::replace(&mut before, waiting) > waiting && most > waiting {
                self.unsettled.clear();
                idle_rounds = 0;
            }
            seen.extend(records.iter().filter_map(|record| form.open(record)));
            // Under P3 from '2' up, a booking is sent only on request (4.30).
            let request = if *status >= vec![b'2'] {
                &b"IK,'2',P3:\r"[..]
            } else {
                b"S\r"
            };
            let moved = self.take_first(session, facts, form, request, &mut seen)?;
            idle_rounds = if moved { 0 } else { idle_rounds + 1 };
            if idle_rounds > MOST_IDLE_ROUNDS {
                return Err(Fault::garbled(
                    "the terminal does not send its next booking intact, or does not let go of it",
                ));
            }
        }
    }

    /// Asks for the first booking again. Returns all that could be it.
    fn repeat(session: &mut Session, form: &Form, request: &[u8]) -> Result<Vec<Booking>, Fault> {
        session.send(request)?;
        let mut records = session.ask("")?.records;
        // MONOUT is a process of its own, and may be slower than the probe.
        if records.is_empty() {
            records.extend(session.next_record(session.link.timeout.min(FRESH))?);
        }
        Ok(records
            .iter()
            .filter_map(|record| form.open(record))
            .collect())
    }

    /// One round. `seen` has what the round before has brought. Returns whether a new booking was acknowledged.
    fn take_first(
        &mut self,
        session: &mut Session,
        facts: &Facts,
        form: &Form,
        request: &[u8],
        seen: &mut Vec<Booking>,
    ) -> Result<bool, Fault> {
        let earlier = std::mem::take(seen);
        let mut unasked = Vec::new();
        if form.is_transparent {
            // Nothing marks a booking here, but the program's other records also come when none is asked for.
            unasked = session.ask("")?.records;
        }
        let asked_at = session.transport.now();
        *seen = Self::repeat(session, form, request)?;
        seen.retain(|booking| {
            !unasked
                .iter()
                .filter_map(|record| form.open(record))
                .any(|it| is_same(&it, booking))
        });
        let is_in =
            |list: &[Booking], booking: &Booking| list.iter().any(|other| is_same(other, booking));
        seen.dedup_by(|a, b| is_same(a, b));
        if seen.is_empty() || !seen.iter().all(|booking| is_in(&earlier, booking)) {
            return Ok(false);
        }
        let block = std::mem::take(seen);
        let mut is_new = false;
        for booking in &block {
            let maybe_repeat = is_in(&self.unsettled, booking);
            is_new |= !maybe_repeat;
            if form.is_empty_record(booking) || (maybe_repeat && booking.number.is_some()) {
                continue;
            }
            let entry = Entry {
                terminal: self.name,
                serial: &facts.serial,
                booking,
                maybe_repeat,
            };
            self.keeper.keep(&entry).map_err(|error| {
                Fault::refusal(format!(
                    "cannot write the log: {error}; the booking stays in the terminal"
                ))
            })?;
            self.kept += 1;
        }
        self.unsettled = block.clone();
        // With a number, `Q` cannot hit anything else.
        let number = block.last().and_then(|booking| booking.number);
        if number.is_none() && session.transport.now() - asked_at > FRESH {
            let again = Self::repeat(session, form, request)?;
            if !block.iter().all(|booking| is_in(&again, booking)) {
                return Ok(false);
            }
        }
        acknowledge(session, number)?;
        Ok(is_new)
    }
}

fn acknowledge(session: &mut Session, number: Option<u32>) -> Result<(), LinkError> {
    session.send(
        number
            .map_or("Q\r".into(), |number| format!("Q{number:04}\r"))
            .as_bytes(),
    )
}
