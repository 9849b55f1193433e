//! Probes, and what the terminal has said by the time that it answers one.

use super::Session;
use crate::{
    host::LinkError,
    terminal::error::{DOWNLOAD_ERROR, ErrorLine},
};

/// What a record starts with that carries a field's content for us.
pub const REPLY: &str = "tclc=";
/// How many records of each kind are kept between two answers.
const KEPT: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Complaint {
    Error(ErrorLine),
    /// `DE`
    Full,
}

#[derive(Default)]
pub struct Answer {
    /// TR+6, which routes the terminal's errors.
    pub routing: u8,
    pub complaints: Vec<Complaint>,
    pub replies: Vec<Vec<u8>>,
    /// All but the replies: bookings, errors, and whatever else a program sends.
    pub records: Vec<Vec<u8>>,
}

/// A program may have left the start of a record in front of ours.
pub fn reply_in(record: &[u8]) -> Option<&[u8]> {
    let start = record
        .windows(REPLY.len())
        .position(|part| part == REPLY.as_bytes())?;
    Some(&record[start + REPLY.len()..])
}

impl Session<'_> {
    /// The statement that makes the terminal answer, and the token to wait for.
    pub(in crate::host) fn probe(&mut self) -> (String, String) {
        self.probes += 1;
        let token = format!("tclc{:06x}{:x}", self.nonce, self.probes);
        (format!("SR,'{token}'&TR+6,1:"), token)
    }

    /// Notes what has come, up to the answer with one of `tokens`.
    pub(super) fn sort_inbox(&mut self, tokens: &[String]) -> Option<Answer> {
        while let Some(record) = self.inbox.pop_front() {
            if let Some((&routing, head)) = record.split_last()
                && tokens.iter().any(|token| head.ends_with(token.as_bytes()))
            {
                return Some(Answer {
                    routing,
                    ..std::mem::take(&mut self.heard)
                });
            }
            let Answer {
                complaints,
                replies,
                records,
                ..
            } = &mut self.heard;
            if let Some(reply) = reply_in(&record) {
                replies.extend((replies.len() < KEPT).then(|| reply.to_vec()));
                continue;
            }
            let full = (record.trim_ascii() == DOWNLOAD_ERROR).then_some(Complaint::Full);
            complaints.extend(
                ErrorLine::find(&record)
                    .map(Complaint::Error)
                    .or(full)
                    .filter(|_| complaints.len() < KEPT),
            );
            records.extend((records.len() < KEPT).then_some(record));
        }
        None
    }

    /// What the terminal has reported since the last answer.
    pub(in crate::host) fn take_complaints(&mut self) -> Vec<Complaint> {
        std::mem::take(&mut self.heard.complaints)
    }

    /// Waits for one of `tokens`, for `share` of the time-out.
    pub(in crate::host) fn answer(
        &mut self,
        tokens: &[String],
        share: f64,
    ) -> Result<Answer, LinkError> {
        let answered = |session: &mut Self| match session.sort_inbox(tokens) {
            None => session.check_login().map(|()| None),
            answer => Ok(answer),
        };
        self.wait_for(self.link.timeout.mul_f64(share), answered)?
            .ok_or(LinkError::Silent(self.link.timeout))
    }

    /// Sends an `I` record of statements and a probe, and waits for its answer.
    pub(in crate::host) fn ask(&mut self, statements: &str) -> Result<Answer, LinkError> {
        let (probe, token) = self.probe();
        self.send(format!("I{statements}{probe}\r").as_bytes())?;
        self.answer(&[token], 1.0)
    }

    /// Runs statements. Returns the records that came until they were done.
    pub fn run(&mut self, statements: &str) -> Result<Vec<Vec<u8>>, LinkError> {
        self.ask(statements).map(|answer| answer.records)
    }
}
