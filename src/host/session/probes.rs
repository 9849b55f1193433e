//! Probes, and what the terminal has said by the time that it answers one.

use super::{
    Session,
    inbox::{find, reply_in},
};
use crate::{
    host::{LinkError, read::MARK},
    terminal::{
        RECORD_BYTES,
        error::{DOWNLOAD_ERROR, ErrorLine, Process},
    },
};
use std::time::Duration;

/// How many records of each kind are kept between two answers.
const KEPT: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Complaint {
    Error(ErrorLine),
    /// `DE`
    Full,
}

impl Complaint {
    /// It is about a record that was being loaded, and not about a statement that ran.
    pub fn is_from_loading(&self) -> bool {
        match self {
            Self::Error(line) => line.process == Process::MONIN,
            Self::Full => true,
        }
    }
}

#[derive(Default)]
pub struct Answer {
    /// TR+6, which routes the terminal's errors.
    pub routing: u8,
    pub complaints: Vec<Complaint>,
    pub replies: Vec<Vec<u8>>,
    /// All but the replies: bookings, errors, and whatever else a program sends.
    pub records: Vec<Vec<u8>>,
    /// What stood before the token in its record.
    pub(super) lead: Vec<u8>,
    /// The mark is gone, as after any start and after `R,V`.
    pub(in crate::host) has_restarted: bool,
}

/// What tells the answer to one probe from all other records.
pub struct Token {
    text: String,
    shows_mark: bool,
}

impl Answer {
    fn note(&mut self, record: Vec<u8>) {
        if let Some(reply) = reply_in(&record) {
            return push_bounded(&mut self.replies, reply.to_vec());
        }
        if let Some(line) = ErrorLine::find(&record) {
            push_bounded(&mut self.complaints, Complaint::Error(line));
        } else if record.trim_ascii() == DOWNLOAD_ERROR {
            push_bounded(&mut self.complaints, Complaint::Full);
        }
        push_bounded(&mut self.records, record);
    }

    /// Completes the answer, if this record is the one that a probe has asked for.
    fn close(&mut self, record: &[u8], token: &Token) -> bool {
        let Some(start) = find(record, &token.text) else {
            return false;
        };
        match (&record[start + token.text.len()..], token.shows_mark) {
            (&[routing], false) => self.routing = routing,
            (&[mark, routing], true) => {
                self.routing = routing;
                self.has_restarted = !MARK.as_bytes().starts_with(&[mark]);
            }
            _ => return false,
        }
        self.lead = record[..start].to_vec();
        true
    }
}

/// The lowest digits of a number in base 36. They are small letters: the rest of a torn record may
/// begin with one, and a capital could be an address byte.
fn short_number(mut value: u32, digits: usize) -> String {
    let mut text = String::new();
    for _ in 0..digits {
        text.insert(0, char::from_digit(value % 36, 36).unwrap_or('0'));
        value /= 36;
    }
    text
}

fn push_bounded<T>(list: &mut Vec<T>, item: T) {
    if list.len() < KEPT {
        list.push(item);
    }
}

impl Session<'_> {
    fn token_stem(&self) -> String {
        format!("tclc{}", short_number(self.nonce.into(), 3))
    }

    /// The statement that makes the terminal answer, and the token to wait for.
    pub(in crate::host) fn probe(&mut self) -> (String, Token) {
        self.probes += 1;
        let text = self.token_stem() + &short_number(self.probes, 2);
        let statement = match &self.restart_mark {
            Some(cell) => format!("SR,'{text}'&{cell},1&TR+6,1:"),
            None => format!("SR,'{text}'&TR+6,1:"),
        };
        let shows_mark = self.restart_mark.is_some();
        (statement, Token { text, shows_mark })
    }

    /// Notes what has come, up to the answer with one of `tokens`.
    fn sort_inbox(&mut self, tokens: &[Token]) -> Option<Answer> {
        while let Some(record) = self.inbox.records.pop_front() {
            if tokens.iter().any(|token| self.heard.close(&record, token)) {
                self.login.unanswered = 0;
                return Some(std::mem::take(&mut self.heard));
            }
            // The replies so far were those of a probe that we have stopped waiting for.
            if find(&record, &self.token_stem()).is_some() {
                self.heard.replies.clear();
                continue;
            }
            if let (Some(kept), None) = (&mut self.passed_over, reply_in(&record)) {
                kept.push(record.clone());
            }
            self.heard.note(record);
        }
        None
    }

    /// What the terminal has reported since the last answer.
    pub(in crate::host) fn take_complaints(&mut self) -> Vec<Complaint> {
        self.sort_inbox(&[]);
        std::mem::take(&mut self.heard.complaints)
    }

    /// Makes a complaint part of the next answer.
    pub(in crate::host) fn put_off(&mut self, complaint: Complaint) {
        self.heard.complaints.push(complaint);
    }

    /// The time-out, and on top of it what a slow line needs for a few records each way.
    pub(in crate::host) fn patience(&self) -> Duration {
        self.link.timeout + self.line_time(4 * RECORD_BYTES)
    }

    /// The answer with one of `tokens`, unless `wait` passes first.
    pub(in crate::host) fn answer_within(
        &mut self,
        tokens: &[Token],
        wait: Duration,
    ) -> Result<Option<Answer>, LinkError> {
        self.wait_for(wait, |session| match session.sort_inbox(tokens) {
            None => session.login.check().map(|()| None),
            answer => Ok(answer),
        })
    }

    pub(in crate::host) fn answer(&mut self, token: Token) -> Result<Answer, LinkError> {
        match self.answer_within(&[token], self.patience())? {
            Some(answer) if answer.has_restarted => Err(LinkError::Restarted),
            Some(answer) => Ok(answer),
            None => Err(LinkError::Silent(self.link.timeout)),
        }
    }

    /// Sends statements and a probe: in one `I` record if they fit, and else in two.
    pub(in crate::host) fn send_with_probe(
        &mut self,
        statements: &[u8],
        is_secret: bool,
    ) -> Result<Token, LinkError> {
        let (probe, token) = self.probe();
        let probe = probe.as_bytes();
        if statements.len() + probe.len() <= RECORD_BYTES {
            self.send_as(&[b"I", statements, probe, b"\r"].concat(), is_secret)?;
        } else {
            self.send_as(&[b"I", statements, b"\r"].concat(), is_secret)?;
            self.send(&[b"I", probe, b"\r"].concat())?;
        }
        Ok(token)
    }

    /// Runs statements that fit into one record, and waits until the terminal is past them.
    pub(in crate::host) fn ask(&mut self, statements: &str) -> Result<Answer, LinkError> {
        let token = self.send_with_probe(statements.as_bytes(), false)?;
        self.answer(token)
    }

    /// Runs statements. Returns the records that came until they were done.
    pub fn run(&mut self, statements: &str) -> Result<Vec<Vec<u8>>, LinkError> {
        self.ask(statements).map(|answer| answer.records)
    }
}
