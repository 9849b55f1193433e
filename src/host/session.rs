//! Exchanges records with a terminal. Every wait has a bound, however much the terminal chatters.
//!
//! A terminal acknowledges nothing. So the session sends probes: `I` records that make it send a token back.
//! Since it works in order, the token proves that it has dealt with everything before.

use super::transport::Transport;
use crate::{
    terminal::error::{DOWNLOAD_ERROR, ErrorLine},
    wire::{Framer, Login},
};
use std::{
    collections::VecDeque,
    hash::{BuildHasher, RandomState},
    io,
    time::Duration,
};

/// How many of the terminal's own records, and of its errors, are kept.
const KEPT: usize = 1000;
const TURN: Duration = Duration::from_millis(50);

#[derive(Debug, thiserror::Error)]
pub enum LinkError {
    #[error("the terminal did not answer within {} s", .0.as_secs_f64())]
    Silent(Duration),
    #[error("the line took nothing for {} s, as under XOFF or without CTS", .0.as_secs_f64())]
    Blocked(Duration),
    #[error("the terminal closed the connection")]
    Closed,
    #[error("the line failed: {0}")]
    Failed(io::Error),
    #[error("the terminal asks for a login, which tclc cannot do yet")]
    Login,
}

impl From<io::Error> for LinkError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof { Self::Closed } else { Self::Failed(error) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Complaint {
    Error(ErrorLine),
    /// `DE`
    Full,
}

pub struct Answer {
    /// TR+6, which routes the terminal's errors.
    pub routing: u8,
    /// What the terminal reported since the last answer.
    pub complaints: Vec<Complaint>,
}

pub struct Session<'a> {
    transport: &'a mut dyn Transport,
    timeout: Duration,
    framer: Framer,
    inbox: VecDeque<Vec<u8>>,
    complaints: Vec<Complaint>,
    /// Sets this session's tokens apart from what an earlier one left on the line.
    nonce: u32,
    probes: u32,
}

impl<'a> Session<'a> {
    pub fn new(transport: &'a mut dyn Transport, timeout: Duration) -> Self {
        let nonce = RandomState::new().hash_one(0) as u32 & 0xFF_FFFF;
        Self {
            transport,
            timeout,
            framer: Framer::default(),
            inbox: VecDeque::new(),
            complaints: Vec::new(),
            nonce,
            probes: 0,
        }
    }

    pub(super) fn window(&self) -> usize {
        self.transport.window()
    }

    /// What came after the last answer, and the start of an unfinished record.
    pub fn into_unread(self) -> (VecDeque<Vec<u8>>, Framer) {
        (self.inbox, self.framer)
    }

    pub(super) fn take_complaints(&mut self) -> Vec<Complaint> {
        std::mem::take(&mut self.complaints)
    }

    fn listen(&mut self, wait: Duration) -> Result<(), LinkError> {
        for record in self.framer.extend(&self.transport.receive(wait)?) {
            if matches!(Login::of_record(&record), Some(Login::Prompt | Login::Dropped | Login::Locked)) {
                return Err(LinkError::Login);
            }
            self.inbox.push_back(record);
        }
        Ok(())
    }

    fn note(&mut self, record: &[u8]) {
        let complaint = ErrorLine::find(record)
            .map(Complaint::Error)
            .or((record.trim_ascii() == DOWNLOAD_ERROR).then_some(Complaint::Full));
        self.complaints.extend(complaint.filter(|_| self.complaints.len() < KEPT));
    }

    pub(super) fn send(&mut self, mut bytes: &[u8]) -> Result<(), LinkError> {
        let deadline = self.transport.now() + self.timeout;
        while !bytes.is_empty() {
            let left = deadline.checked_sub(self.transport.now()).ok_or(LinkError::Blocked(self.timeout))?;
            let sent = self.transport.send(bytes, left.min(TURN))?;
            bytes = &bytes[sent..];
            if sent == 0 {
                // The terminal may be waiting for us to read.
                self.listen(Duration::ZERO)?;
                while let Some(record) = self.inbox.pop_front() {
                    self.note(&record);
                }
            }
        }
        Ok(())
    }

    /// The statement that makes the terminal answer, and the token to wait for.
    pub(super) fn probe(&mut self) -> (String, String) {
        self.probes += 1;
        let token = format!("tclc{:06x}{:x}", self.nonce, self.probes);
        (format!("SR,'{token}'&TR+6,1:"), token)
    }

    /// Waits for one of `tokens`, for `share` of the time-out.
    pub(super) fn answer(&mut self, tokens: &[String], share: f64) -> Result<Answer, LinkError> {
        let deadline = self.transport.now() + self.timeout.mul_f64(share);
        loop {
            while let Some(record) = self.inbox.pop_front() {
                // A program may have left the start of a record in front of the token.
                match record.split_last() {
                    Some((&routing, head)) if tokens.iter().any(|token| head.ends_with(token.as_bytes())) => {
                        return Ok(Answer { routing, complaints: self.take_complaints() });
                    }
                    _ => self.note(&record),
                }
            }
            let left = deadline
                .checked_sub(self.transport.now())
                .filter(|left| left.as_millis() > 0)
                .ok_or(LinkError::Silent(self.timeout))?;
            self.listen(left)?;
        }
    }

    /// Sends an `I` record of a probe between other statements, and waits for its answer.
    pub(super) fn ask(&mut self, before: &str, after: &[u8]) -> Result<Answer, LinkError> {
        let (probe, token) = self.probe();
        self.send(&[b"I", before.as_bytes(), probe.as_bytes(), after, b"\r"].concat())?;
        self.answer(&[token], 1.0)
    }
}
