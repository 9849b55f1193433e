//! The mark by which a terminal tells which build it holds.
//!
//! It is two records at the end of DL, which no jump leads to. Each has half of the build's name
//! in a text, and texts stand in DL as they are. So it takes no cell and no label of the program's,
//! and reading it runs nothing. It is loaded after the start, so half a load has none.

use super::BuildId;
use crate::{
    base::text::printable_bytes,
    host::{
        Cause, Event, Fault, Session, Step,
        facts::Facts,
        read::{numbers_in, text, unreadable},
        transport::Medium,
    },
    terminal::{Quirk, Target},
};
use sha2::{Digest, Sha256};
use std::time::Duration;

const PREFIXES: [&str; 2] = ["tclc1:", "tclc2:"];
const DIGITS: usize = 16;
/// The texts of both records lie within so many last bytes of DL, even if code is twice as long as its text.
const TAIL_BYTES: usize = 128;
/// A program that never stops answers nothing, so the wait for its answer is short.
const ANSWER_TIME: Duration = Duration::from_secs(2);

/// What a terminal says of itself and its program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Holding {
    pub serial: String,
    pub tf_bytes: usize,
    /// There is none unless `flash` has loaded all of its program, and nothing was added since.
    pub build: Option<BuildId>,
    /// A hash of the length and the end of DL. It shows whether the program has changed since.
    pub program_end: Vec<u8>,
}

impl Holding {
    fn glance(session: &mut Session) -> Result<Self, Fault> {
        let sizes = session.scratch()?.numbers(&["/TF/", "/DL/", "/@/"]);
        let replies = session
            .query_with_scratch(&[sizes + &text("LS+70,16")])?
            .replies;
        let [sizes, serial] = &replies[..] else {
            return Err(unreadable());
        };
        let [tf_bytes, size, free] = numbers_in(sizes)?;
        let used = size.checked_sub(free).ok_or_else(unreadable)?;
        Self::with_sizes(
            session,
            printable_bytes(serial.trim_ascii()),
            tf_bytes,
            used,
        )
    }

    fn with_sizes(
        session: &mut Session,
        serial: String,
        tf_bytes: usize,
        used: usize,
    ) -> Result<Self, Fault> {
        let tail = read_tail(session, used)?;
        let hash = Sha256::new()
            .chain_update(used.to_string())
            .chain_update(&tail);
        Ok(Self {
            serial,
            tf_bytes,
            build: marked(&tail),
            program_end: hash.finalize()[..8].to_vec(),
        })
    }

    /// The same as [`Self::read`], with the first reading made short by facts that were just read.
    pub fn read_after(
        session: &mut Session,
        facts: &Facts,
        expected: Option<BuildId>,
    ) -> Result<Self, Fault> {
        session.begin(Step::Identifying);
        let first = Self::with_sizes(
            session,
            facts.serial.clone(),
            facts.table,
            facts.program_used,
        )?;
        first.confirmed(session, expected)
    }

    /// No fault of the line makes up the `expected` build, so that is believed at the first reading.
    pub fn read(session: &mut Session, expected: Option<BuildId>) -> Result<Self, Fault> {
        session.begin(Step::Identifying);
        Self::glance(session)?.confirmed(session, expected)
    }

    fn confirmed(self, session: &mut Session, expected: Option<BuildId>) -> Result<Self, Fault> {
        let has_possible_size = self
            .tf_bytes
            .is_multiple_of(Target::MEMORY_STEP as usize * 1024);
        if expected.is_some() && self.build == expected && has_possible_size {
            return Ok(self);
        }
        let mut first = Some(self);
        session.agreed(|session| first.take().map_or_else(|| Self::glance(session), Ok))
    }
}

/// It is empty if the terminal does not let DL be read.
fn read_tail(session: &mut Session, used: usize) -> Result<Vec<u8>, Fault> {
    if session.link.quirks.has(Quirk::UnreadableCode) {
        return Ok(Vec::new());
    }
    match session.read_bulk("DL", used.saturating_sub(TAIL_BYTES)..used) {
        Err(fault) if matches!(fault.cause, Cause::Disturbed(_)) => Ok(Vec::new()),
        result => result,
    }
}

/// The build that the end of DL names.
fn marked(tail: &[u8]) -> Option<BuildId> {
    let half = |prefix: &str| {
        let start = tail
            .windows(prefix.len())
            .rposition(|it| it == prefix.as_bytes())?;
        tail[start + prefix.len()..].split_at_checked(DIGITS)
    };
    let ((first, after_first), (second, after_second)) = (half(PREFIXES[0])?, half(PREFIXES[1])?);
    // The terminal's code is unknown, but it ends both records alike. More is a later load.
    let is_last = after_first.len() > after_second.len() && after_first.starts_with(after_second);
    if !is_last {
        return None;
    }
    BuildId::parse(&[first, second].concat())
}

/// Marks a program that was just loaded and started.
pub fn set_mark(session: &mut Session, build: BuildId) -> Result<(), Fault> {
    let digits = build.to_string();
    for (prefix, half) in PREFIXES.iter().zip([&digits[..DIGITS], &digits[DIGITS..]]) {
        session.send(format!("DS:SR,'{prefix}{half}':\r").as_bytes())?;
    }
    // Whoever uses the built-in terminal wants to see what its program has sent.
    if session.transport.medium() == Medium::Simulated {
        return Ok(());
    }
    let token = session.send_with_probe(b"", false)?;
    let answer = session.answer_within(&[token], ANSWER_TIME + session.line_time(256))?;
    if answer.is_some_and(|answer| answer.complaints.iter().any(|it| it.is_from_loading())) {
        session.tell(Event::Warning(
            "it has not taken the mark of its build, so tclc will not know its program again; leave 100 bytes of DL free".into(),
        ));
    }
    Ok(())
}
