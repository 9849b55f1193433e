//! Exchanges records with a terminal. Every wait has a bound, however much the terminal chatters.
//!
//! A terminal acknowledges nothing. So the session sends probes: `I` records that make it send a token back.
//! Since it works in order, the token proves that it has dealt with everything before.

mod opening;
mod probes;
mod trace;

pub use opening::Password;
pub(super) use probes::{Answer, Complaint, REPLY};
pub use trace::Trace;

use super::{
    Left, LinkError, ProgramLeft,
    transport::{Medium, Transport},
};
use crate::terminal::wire::{Cipher, Framer, Login};
use std::{
    collections::VecDeque,
    hash::{BuildHasher, RandomState},
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

/// The longest that one call of the transport waits, so that an interruption is soon noticed.
const TURN: Duration = Duration::from_millis(100);

pub enum Event {
    /// What is being done, as in "while ...".
    Step(&'static str),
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
    /// How often to start again after a fault of the line.
    pub retries: u32,
    pub password: Password<'a>,
    pub key: Option<[u8; 16]>,
    pub initial_vector: [u8; 16],
    pub trace: Option<(&'a Trace, String)>,
    pub interrupted: Option<&'a AtomicBool>,
    pub observer: Option<Box<dyn FnMut(Event) + 'a>>,
}

pub struct Session<'a> {
    pub(super) transport: &'a mut dyn Transport,
    pub(super) link: Link<'a>,
    pub(super) left: Left,
    /// Something was sent that must not be sent twice.
    pub(super) is_committed: bool,
    /// TR+6, as the terminal or the loaded file wants it.
    pub(super) routing: u8,
    /// No record goes into the trace any more.
    pub conceals: bool,
    step: &'static str,
    /// For receiving and for sending.
    ciphers: Option<[Cipher; 2]>,
    framer: Framer,
    inbox: VecDeque<Vec<u8>>,
    heard: Answer,
    /// The last message of the login dialogue.
    login: Option<Login>,
    /// Sets this session's tokens apart from what an earlier one left on the line.
    nonce: u32,
    probes: u32,
}

impl<'a> Session<'a> {
    pub fn new(transport: &'a mut dyn Transport, link: Link<'a>) -> Self {
        Self {
            transport,
            link,
            left: Left::default(),
            is_committed: false,
            routing: b'1',
            conceals: false,
            step: "",
            ciphers: None,
            framer: Framer::default(),
            inbox: VecDeque::new(),
            heard: Answer::default(),
            login: None,
            nonce: RandomState::new().hash_one(0) as u32 & 0xFF_FFFF,
            probes: 0,
        }
    }

    /// What came after the last answer, and the start of an unfinished record.
    pub fn into_unread(self) -> (VecDeque<Vec<u8>>, Framer) {
        (self.inbox, self.framer)
    }

    pub fn tell(&mut self, event: Event) {
        if let Event::Step(step) = event {
            self.step = step;
        }
        if let Some(observer) = &mut self.link.observer {
            observer(event);
        }
    }

    pub(super) fn begin(&mut self, step: &'static str) {
        self.tell(Event::Step(step));
    }

    /// How many bytes to send before asking whether they were taken: about 2 s of the line, and well within the time-out.
    pub(super) fn window(&self) -> usize {
        let share = |baud: u32| {
            (f64::from(baud) / 10.0 * (self.link.timeout.as_secs_f64() / 4.0).min(2.0)) as usize
        };
        match self.transport.medium() {
            // After a reset, each record on its way would count as a wrong password.
            Medium::Serial { .. } if self.login.is_some() => 0,
            _ if self.link.pace.is_some() => 0,
            Medium::Serial { baud } => share(baud).min(2048),
            // There may be a serial line behind it.
            Medium::Network | Medium::Simulated => share(9600).max(1024),
        }
    }

    fn check_interruption(&self) -> Result<(), LinkError> {
        let is_interrupted = self
            .link
            .interrupted
            .is_some_and(|flag| flag.load(Ordering::Relaxed));
        if is_interrupted {
            Err(LinkError::Interrupted)
        } else {
            Ok(())
        }
    }

    /// For tidying up, which has to be done after an interruption too.
    pub(super) fn uninterrupted<T>(&mut self, job: impl FnOnce(&mut Self) -> T) -> T {
        let flag = self.link.interrupted.take();
        let result = job(self);
        self.link.interrupted = flag;
        result
    }

    fn trace(&self, direction: char, record: Option<&[u8]>) {
        if let Some((trace, name)) = &self.link.trace {
            trace.write(name, direction, record.filter(|_| !self.conceals));
        }
    }

    fn listen(&mut self, wait: Duration) -> Result<(), LinkError> {
        let mut bytes = self.transport.receive(wait.min(TURN))?;
        self.ciphers
            .iter_mut()
            .for_each(|[receiving, _]| receiving.apply(&mut bytes));
        for record in self.framer.extend(&bytes) {
            self.trace(
                '<',
                Some(&record[..]).filter(|record| probes::reply_in(record).is_none()),
            );
            match Login::of_record(&record) {
                Some(message) => self.login = Some(message),
                None => self.inbox.push_back(record),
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
        let deadline = self.transport.now() + wait;
        let mut has_listened = false;
        loop {
            let left = deadline.saturating_sub(self.transport.now());
            match found(self)? {
                None if left.as_millis() > 0 || !has_listened => self.check_interruption()?,
                result => return Ok(result),
            }
            self.listen(left)?;
            has_listened = true;
        }
    }

    /// The next record, unless `wait` passes first.
    pub fn next_record(&mut self, wait: Duration) -> Result<Option<Vec<u8>>, LinkError> {
        self.wait_for(wait, |session| {
            session.check_login().map(|()| session.inbox.pop_front())
        })
    }

    /// Sends one record, which ends in CR.
    pub fn send(&mut self, record: &[u8]) -> Result<(), LinkError> {
        self.send_as(record, false)
    }

    /// The same for one that someone has typed.
    pub fn send_typed(&mut self, record: &[u8]) -> Result<(), LinkError> {
        self.left.program = ProgramLeft::Unknown;
        self.send(record)
    }

    /// The same. A secret one stays out of the trace.
    pub(super) fn send_as(&mut self, record: &[u8], is_secret: bool) -> Result<(), LinkError> {
        self.check_login()?;
        self.transmit(record, is_secret)
    }

    fn transmit(&mut self, record: &[u8], is_secret: bool) -> Result<(), LinkError> {
        self.check_interruption()?;
        self.trace('>', record.strip_suffix(b"\r").filter(|_| !is_secret));
        let mut bytes = record.to_vec();
        self.ciphers
            .iter_mut()
            .for_each(|[_, sending]| sending.apply(&mut bytes));
        let (mut rest, deadline) = (&bytes[..], self.transport.now() + self.link.timeout);
        while !rest.is_empty() {
            let left = deadline.saturating_sub(self.transport.now());
            if left.is_zero() {
                return Err(LinkError::Blocked(self.link.timeout));
            }
            let sent = self.transport.send(rest, left.min(TURN))?;
            rest = &rest[sent..];
            if sent == 0 {
                // The terminal may be waiting for us to read.
                self.check_interruption()?;
                self.listen(Duration::ZERO)?;
                self.sort_inbox(&[]);
            }
        }
        let Some(pace) = self.link.pace else {
            return Ok(());
        };
        let on_the_line = match self.transport.medium() {
            Medium::Serial { baud } => {
                Duration::from_secs_f64(11.0 * bytes.len() as f64 / f64::from(baud))
            }
            _ => Duration::ZERO,
        };
        self.wait_for(on_the_line + pace, |_| Ok(None::<()>))
            .map(drop)
    }
}
