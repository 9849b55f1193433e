//! Sends many records in windows. One window is on the line while the one before is confirmed.

use super::{Answer, Session, probes::Token};
use crate::host::{LinkError, transport::Medium};
use std::{collections::VecDeque, ops::Range, time::Duration};

pub(super) const SMALLEST_WINDOW: usize = 256;
/// Any terminal is assumed to compile so much in time, if its line is fast enough.
const USUAL_WINDOW: usize = 2048;
const LARGEST_WINDOW: usize = 8192;
const LONGEST_WINDOW_TIME: Duration = Duration::from_secs(3);
const WINDOWS_IN_FLIGHT: usize = 2;

/// Records between which no probe may come.
#[derive(Default)]
pub struct Parcel {
    /// Each with its address byte and its CR.
    pub records: Vec<Vec<u8>>,
    /// It stays out of the trace.
    pub is_secret: bool,
    /// About how much the terminal will send in reply.
    pub reply_bytes: usize,
}

impl Parcel {
    /// One record, from its address byte to its last statement.
    pub fn of(record: &str) -> Self {
        Self {
            records: vec![format!("{record}\r").into()],
            ..Self::default()
        }
    }

    fn weight(&self) -> usize {
        self.records
            .iter()
            .map(Vec::len)
            .sum::<usize>()
            .max(self.reply_bytes)
    }
}

struct Window {
    parcels: Range<usize>,
    weight: usize,
    token: Token,
    sent_at: Duration,
}

pub struct Pipeline<'p> {
    parcels: &'p [Parcel],
    /// Statements that share the record of the last probe.
    last_question: String,
    sent: usize,
    in_flight: VecDeque<Window>,
    last_answer_at: Duration,
}

impl<'p> Pipeline<'p> {
    pub fn new(parcels: &'p [Parcel]) -> Self {
        Self {
            parcels,
            last_question: String::new(),
            sent: 0,
            in_flight: VecDeque::new(),
            last_answer_at: Duration::ZERO,
        }
    }

    /// Adds statements that run after the last parcel, without a round trip of their own.
    pub fn end_with(&mut self, statements: String) {
        self.last_question = statements;
    }

    /// The parcels of the next window and its answer, or `None` once all are confirmed.
    pub fn next_answer(
        &mut self,
        session: &mut Session,
    ) -> Option<(Range<usize>, Result<Answer, LinkError>)> {
        let depth = if session.goes_step_by_step() {
            1
        } else {
            WINDOWS_IN_FLIGHT
        };
        while self.in_flight.len() < depth && self.sent < self.parcels.len() {
            let unconfirmed = self
                .in_flight
                .front()
                .map_or(self.sent, |first| first.parcels.start);
            if let Err(error) = self.send_window(session) {
                return Some((unconfirmed..self.sent, Err(error)));
            }
        }
        let window = self.in_flight.pop_front()?;
        let answer = session.answer(window.token);
        session.measure(window.weight, window.sent_at, self.last_answer_at);
        self.last_answer_at = session.now();
        Some((window.parcels, answer))
    }

    fn send_window(&mut self, session: &mut Session) -> Result<(), LinkError> {
        let (first, most, sent_at) = (self.sent, session.window(), session.now());
        let mut weight = 0;
        for parcel in &self.parcels[first..] {
            if self.sent > first && weight + parcel.weight() > most {
                break;
            }
            weight += parcel.weight();
            self.sent += 1;
            for record in &parcel.records {
                session.send_as(record, parcel.is_secret)?;
            }
        }
        let is_last = self.sent == self.parcels.len();
        let question = if is_last { &self.last_question } else { "" };
        let token = session.send_with_probe(question.as_bytes(), false)?;
        self.in_flight.push_back(Window {
            parcels: first..self.sent,
            weight,
            token,
            sent_at,
        });
        Ok(())
    }
}

impl Session<'_> {
    /// Each record is confirmed before the next is sent.
    pub(in crate::host) fn goes_step_by_step(&self) -> bool {
        self.link.pace.is_some() || self.could_send_into_prompt()
    }

    /// A window takes about this long, so that all that is in flight arrives well within the time-out.
    fn window_time(&self) -> Duration {
        LONGEST_WINDOW_TIME.min(self.link.timeout * 3 / 10)
    }

    /// How many bytes to send before asking whether they were taken.
    fn window(&self) -> usize {
        if self.goes_step_by_step() {
            return 0;
        }
        if self.transport.medium() == Medium::Simulated {
            return USUAL_WINDOW;
        }
        match self.baud() {
            Some(_) => {
                let bytes = self.window_time().div_duration_f64(self.line_time(1));
                USUAL_WINDOW.max(self.measured_window).min(bytes as usize)
            }
            // A slow serial line may lie behind the network, so the window starts small.
            None => self.measured_window,
        }
    }

    /// Sizes the next window by one whose answer has just come.
    pub(super) fn measure(&mut self, bytes: usize, sent_at: Duration, last_answer_at: Duration) {
        let rate_since = |start: Duration| {
            let took = self
                .now()
                .saturating_sub(start)
                .max(Duration::from_millis(1));
            (bytes as f64 * self.window_time().div_duration_f64(took)) as usize
        };
        let proved = rate_since(sent_at).min(4 * self.measured_window);
        // The gap between two answers leaves out the round trip. But answers may come in a bunch.
        let likely = rate_since(sent_at.max(last_answer_at)).min(2 * self.measured_window);
        self.measured_window = proved.max(likely).clamp(SMALLEST_WINDOW, LARGEST_WINDOW);
    }
}
