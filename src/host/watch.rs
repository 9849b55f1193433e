//! What the monitor needs of a session: errors and labels for a while (4.47), and the end of the answers.

use super::{
    Fault, LinkError, Session, Step,
    data::builds::{BuildId, Holding},
    failure::has_link,
    load::TO_HOST,
    read,
};
use crate::{base::hex::hex, terminal::decimal};
use std::time::Duration;

/// The routing bytes in TR+7 by which a traced label is told from a number in an answer.
const LABEL_ROUTING: &[u8; 2] = b"#~";
const NO_ROUTING: &[u8] = b"00";
/// What a line of unknown speed is taken to need for a byte: that of 9600 baud.
const BYTE_TIME: Duration = Duration::from_micros(1150);

pub struct Watch {
    /// TR+4 to TR+8 as they were, if they were changed.
    before: Option<[u8; 5]>,
    traces_labels: bool,
}

pub struct Watched {
    /// As the terminal would have sent it without our routing bytes.
    pub record: Vec<u8>,
    pub label: Option<u32>,
}

/// The wait for the answers to all that was sent.
pub struct End {
    token: String,
    deadline: Duration,
}

fn write(cells: &[u8]) -> String {
    format!("K,\"{}\",TR+4:", hex(cells))
}

impl Watch {
    /// Opens the session. If nothing is asked for, nothing is sent, so it works on a program that never stops too.
    pub fn begin(session: &mut Session, errors: bool, labels: bool) -> Result<Self, Fault> {
        let mut watch = Self {
            before: None,
            traces_labels: labels,
        };
        if errors || labels {
            session.greet()?;
            let [cells] = session.query(&[read::text("TR+4,5")])?;
            let before: [u8; 5] = cells.try_into().map_err(|_| read::unreadable())?;
            let [mut label, delay, mut routing, mut first, mut second] = before;
            if labels {
                label = b'1';
                [first, second] = *LABEL_ROUTING;
            }
            if errors {
                routing |= TO_HOST;
            }
            session.send(
                format!("I{}\r", write(&[label, delay, routing, first, second])).as_bytes(),
            )?;
            watch.before = Some(before);
        } else {
            session.open()?;
        }
        session.begin(Step::Listening);
        Ok(watch)
    }

    /// The build that the terminal holds.
    pub fn build(
        &self,
        session: &mut Session,
        expected: BuildId,
    ) -> Result<Option<BuildId>, Fault> {
        let holding = Holding::read(session, Some(expected))?;
        session.begin(Step::Listening);
        Ok(holding.build)
    }

    pub fn sort(&self, record: &[u8]) -> Watched {
        let (true, Some([.., first, second]), Some(rest)) = (
            self.traces_labels,
            self.before,
            record.strip_prefix(LABEL_ROUTING),
        ) else {
            return Watched {
                record: record.into(),
                label: None,
            };
        };
        let own = [first, second];
        let routing = if own == NO_ROUTING { &[][..] } else { &own };
        Watched {
            record: [routing, rest].concat(),
            label: decimal(rest),
        }
    }

    /// `traffic` is how many bytes may still be on their way, in both directions.
    pub fn ask_for_end(session: &mut Session, traffic: usize) -> Result<End, Fault> {
        let token = format!("tclc{:08x}", fastrand::u32(..));
        session.send(format!("ISR,'{token}':\r").as_bytes())?;
        let on_the_line = session
            .line_time(traffic)
            .max(BYTE_TIME.mul_f64(traffic as f64));
        Ok(End {
            token,
            deadline: session.now() + session.patience() + on_the_line,
        })
    }

    /// Puts TR back, if the terminal still listens.
    pub fn end<T>(self, session: &mut Session, result: Result<T, Fault>) -> Result<T, Fault> {
        if let Some(before) = self.before
            && has_link(&result)
        {
            session.begin(Step::RestoringTrace);
            session.uninterrupted(|session| session.ask(&write(&before)))?;
        }
        result
    }
}

impl End {
    /// `None` once the terminal has dealt with all that was sent.
    pub fn next_record(&mut self, session: &mut Session) -> Result<Option<Vec<u8>>, Fault> {
        let left = self.deadline.saturating_sub(session.now());
        let record = match session.next_record(left)? {
            Some(record) if !left.is_zero() => record,
            _ => return Err(LinkError::Silent(session.link.timeout).into()),
        };
        match record.strip_suffix(self.token.as_bytes()) {
            Some(_) => Ok(None),
            None => Ok(Some(record)),
        }
    }
}
