//! Exchanges records with a terminal. Every wait has a bound, however much the terminal chatters.
//!
//! A terminal acknowledges nothing. So the session sends probes: `I` records that make it send a
//! token back. Since it works in order, the token proves that it has dealt with everything before.

mod connecting;
mod greeting;
mod inbox;
mod login;
mod pipeline;
mod probes;
mod trace;

pub(super) use connecting::LineChange;
pub use inbox::{RAW_END, RAW_START, REPLY};
pub use login::Password;
pub use pipeline::{Parcel, Pipeline};
pub use probes::{Answer, Complaint, Token};
pub use trace::Trace;

use super::{
    LinkError, ProgramState, Step, TerminalState,
    read::{RawReading, Scratch},
    transport::{Medium, Transport},
};
use crate::terminal::{
    Quirks, Version,
    wire::{Cipher, Framer},
};
use inbox::Inbox;
use login::LoginState;
use std::{
    collections::VecDeque,
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

/// The longest that one call of the transport waits, so that an interruption is soon noticed.
const TURN: Duration = Duration::from_millis(100);
/// The most bits that a byte takes on a serial line, with its start, parity and stop bits.
const BITS_A_BYTE: f64 = 11.0;

pub enum Event {
    Step(Step),
    Progress {
        done: usize,
        total: usize,
    },
    Warning(String),
    /// There is no more progress to show.
    Quiet,
}

/// How to talk to one terminal.
#[derive(Default)]
pub struct Link<'a> {
    pub timeout: Duration,
    /// A pause after each record, for a line without working flow control.
    pub pace: Option<Duration>,
    /// The speed of a serial line behind a device server, if the user has given it.
    pub baud: Option<u32>,
    /// How often to start again after a fault of the line.
    pub retries: u32,
    pub password: Password<'a>,
    pub key: Option<[u8; 16]>,
    pub initial_vector: [u8; 16],
    /// What a probe has found out about this terminal.
    pub quirks: Quirks,
    /// Makes the tokens the same at each run. Without it they are random.
    pub token_seed: Option<u16>,
    pub trace: Option<(&'a Trace, String)>,
    pub interrupted: Option<&'a AtomicBool>,
    pub observer: Option<Box<dyn FnMut(Event) + 'a>>,
}

/// What has happened on the line, for whoever studies the terminal's ways.
pub enum Tapped {
    Opened,
    /// Decrypted, and never empty.
    Bytes(Vec<u8>),
    Closed,
}

pub struct Session<'a> {
    pub(super) transport: &'a mut dyn Transport,
    pub(super) link: Link<'a>,
    pub(super) state: TerminalState,
    /// Something was sent that must not be sent twice.
    pub(super) is_committed: bool,
    /// TR+6, as the terminal or the loaded file wants it.
    pub(super) routing: u8,
    /// As the terminal gave it in its greeting.
    pub(super) version: Option<Version>,
    pub(super) scratch: Option<Scratch>,
    pub(super) raw_reading: RawReading,
    /// TF has changed while it served for checksums of DL, so it serves for them no more.
    pub(super) spares_tf: bool,
    /// The cell that each probe shows, while a restart of the terminal would be a fault.
    pub(super) restart_mark: Option<String>,
    /// What the terminal has sent in answer to a file's own records.
    pub(super) overheard: Vec<Vec<u8>>,
    /// While this is there, it gets all that comes, with its time.
    pub(super) tap: Option<Vec<(Duration, Tapped)>>,
    /// While this is there, it gets the terminal's own records that come between a probe and its answer.
    pub passed_over: Option<Vec<Vec<u8>>>,
    /// No record goes into the trace any more.
    pub conceals: bool,
    step: Step,
    /// For receiving and for sending.
    ciphers: Option<[Cipher; 2]>,
    inbox: Inbox,
    heard: Answer,
    login: LoginState,
    /// The serial numbers of the terminal that answered first.
    identity: Option<Vec<u8>>,
    /// Those of another terminal that has answered in its place.
    stranger: Option<Vec<u8>>,
    /// What the line has been seen to carry in a window's time.
    measured_window: usize,
    /// Sets this session's tokens apart from what an earlier one left on the line.
    nonce: u16,
    probes: u32,
}

impl<'a> Session<'a> {
    pub fn new(transport: &'a mut dyn Transport, link: Link<'a>) -> Self {
        Self {
            transport,
            nonce: link.token_seed.unwrap_or_else(|| fastrand::u16(..)),
            link,
            state: TerminalState::default(),
            is_committed: false,
            routing: b'1',
            version: None,
            scratch: None,
            raw_reading: RawReading::Untried,
            spares_tf: false,
            restart_mark: None,
            overheard: Vec::new(),
            tap: None,
            passed_over: None,
            conceals: false,
            step: Step::default(),
            ciphers: None,
            inbox: Inbox::default(),
            heard: Answer::default(),
            login: LoginState::default(),
            identity: None,
            stranger: None,
            measured_window: pipeline::SMALLEST_WINDOW,
            probes: 0,
        }
    }

    /// What came after the last answer, and the start of an unfinished record.
    pub fn into_unread(self) -> (VecDeque<Vec<u8>>, Framer) {
        (self.inbox.records, self.inbox.framer)
    }

    /// What the terminal has sent while it dealt with a loaded file's `I` and `J` records.
    pub fn take_overheard(&mut self) -> Vec<Vec<u8>> {
        std::mem::take(&mut self.overheard)
    }

    /// The state in which the steps so far may have left the terminal.
    pub fn state(&self) -> TerminalState {
        self.state
    }

    pub fn tell(&mut self, event: Event) {
        if let Event::Step(step) = event {
            self.step = step;
        }
        if let Some(observer) = &mut self.link.observer {
            observer(event);
        }
    }

    pub(super) fn begin(&mut self, step: Step) {
        self.tell(Event::Step(step));
    }

    pub(super) fn now(&self) -> Duration {
        self.transport.now()
    }

    pub(super) fn is_serial(&self) -> bool {
        matches!(self.transport.medium(), Medium::Serial { .. })
    }

    fn baud(&self) -> Option<u32> {
        match self.transport.medium() {
            Medium::Serial { baud } => Some(baud),
            Medium::Network => self.link.baud,
            Medium::Simulated => None,
        }
    }

    /// How long the line takes for so many bytes, as far as that is known.
    pub(super) fn line_time(&self, bytes: usize) -> Duration {
        match self.baud() {
            Some(baud) => {
                Duration::from_secs_f64(BITS_A_BYTE * bytes as f64 / f64::from(baud.max(1)))
            }
            None => Duration::ZERO,
        }
    }

    fn check_interruption(&self) -> Result<(), LinkError> {
        match self.link.interrupted {
            Some(flag) if flag.load(Ordering::Relaxed) => Err(LinkError::Interrupted),
            _ => Ok(()),
        }
    }

    /// For tidying up, which has to be done after an interruption too.
    pub(super) fn uninterrupted<T>(&mut self, job: impl FnOnce(&mut Self) -> T) -> T {
        let flag = self.link.interrupted.take();
        let result = job(self);
        self.link.interrupted = flag;
        result
    }

    fn trace(&self, direction: char, record: &[u8], is_secret: bool) {
        if let Some((trace, name)) = &self.link.trace {
            let is_hidden = is_secret || self.conceals;
            trace.write(name, direction, if is_hidden { None } else { Some(record) });
        }
    }

    fn note_on_tap(&mut self, what: Tapped) {
        let now = self.now();
        if let Some(tap) = &mut self.tap {
            tap.push((now, what));
        }
    }

    fn listen(&mut self, wait: Duration) -> Result<(), LinkError> {
        let mut bytes = self
            .transport
            .receive(wait.min(TURN))
            .inspect_err(|_| self.note_on_tap(Tapped::Closed))?;
        if let Some([receiving, _]) = &mut self.ciphers {
            receiving.apply(&mut bytes);
        }
        if self.tap.is_some() && !bytes.is_empty() {
            self.note_on_tap(Tapped::Bytes(bytes.clone()));
        }
        for record in self.inbox.frame(&bytes) {
            self.trace('<', &record, inbox::reply_in(&record).is_some());
            if !self.login.hear(&record) {
                self.inbox.keep(record);
            }
        }
        Ok(())
    }

    /// Listens until `found` gives something, or `wait` has passed.
    fn wait_for<T>(
        &mut self,
        wait: Duration,
        mut found: impl FnMut(&mut Self) -> Result<Option<T>, LinkError>,
    ) -> Result<Option<T>, LinkError> {
        let deadline = self.now() + wait;
        let mut has_listened = false;
        loop {
            let left = deadline.saturating_sub(self.now());
            let result = found(self)?;
            let is_over = left.as_millis() == 0 && has_listened;
            if result.is_some() || is_over {
                return Ok(result);
            }
            self.check_interruption()?;
            self.listen(left)?;
            has_listened = true;
        }
    }

    /// Lets time pass. What comes meanwhile is part of the next answer.
    pub(super) fn linger(&mut self, time: Duration) -> Result<(), LinkError> {
        self.wait_for(time, |_| Ok(None::<()>)).map(drop)
    }

    /// Waits until a record has come, and leaves it unread. Returns false if `wait` passes first.
    pub fn await_record(&mut self, wait: Duration) -> Result<bool, LinkError> {
        let has_come = self.wait_for(wait, |session| {
            session.login.check()?;
            Ok(session.inbox.records.front().map(drop))
        })?;
        Ok(has_come.is_some())
    }

    /// The next record, unless `wait` passes first.
    pub fn next_record(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, LinkError> {
        self.await_record(wait)?;
        Ok(self.inbox.records.pop_front())
    }

    /// Sends one record, which ends in CR.
    pub fn send(&mut self, record: &[u8]) -> Result<(), LinkError> {
        self.send_as(record, false)
    }

    /// The same for one that someone has typed.
    pub fn send_typed(&mut self, record: &[u8]) -> Result<(), LinkError> {
        self.state.program = ProgramState::Unknown;
        self.send(record)
    }

    /// The same. A secret one stays out of the trace.
    pub(super) fn send_as(&mut self, record: &[u8], is_secret: bool) -> Result<(), LinkError> {
        self.login.check()?;
        self.transmit(record, is_secret)
    }

    pub(super) fn transmit(&mut self, record: &[u8], is_secret: bool) -> Result<(), LinkError> {
        self.check_interruption()?;
        self.trace('>', record.strip_suffix(b"\r").unwrap_or(record), is_secret);
        self.login.unanswered += 1;
        let mut bytes = record.to_vec();
        if let Some([_, sending]) = &mut self.ciphers {
            sending.apply(&mut bytes);
        }
        let deadline = self.now() + self.patience();
        let mut rest = &bytes[..];
        while !rest.is_empty() {
            let left = deadline.saturating_sub(self.now());
            if left.is_zero() {
                return Err(LinkError::Blocked(self.link.timeout));
            }
            let sent = self.transport.send(rest, left.min(TURN))?;
            rest = &rest[sent..];
            if sent == 0 {
                // Half a record cannot be taken back, but a line that takes nothing must not hold us.
                self.check_interruption()?;
                // The terminal may be waiting for us to read.
                self.listen(Duration::ZERO)?;
            }
        }
        match self.link.pace {
            Some(pace) => self.linger(self.line_time(bytes.len()) + pace),
            None => Ok(()),
        }
    }
}
