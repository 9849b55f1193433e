//! The mark by which a terminal tells which build it holds.
//!
//! It is two records at the end of DL, which no jump leads to. Each has half of the build's name
//! in a text, and texts stand in DL as they are. So it takes no cell and no label of the program's,
//! and reading it runs nothing. It follows the record that starts the program, so half a load has
//! none. If the line loses that record, the guard's flag is still set, and the mark does not count.

use super::BuildId;
use crate::{
    base::text::printable_bytes,
    host::{
        Cause, Event, Fault, Session, Step,
        facts::Facts,
        load::{FLAG, FLAG_CELL},
        read::{DIGITS, PROGRAM_BYTES, RawQuestion, numbers_in, text, unreadable},
        session::Token,
        transport::Medium,
    },
    terminal::{Quirk, Target},
};
use sha2::{Digest, Sha256};
use std::time::Duration;

const PREFIXES: [&str; 2] = ["tclc1:", "tclc2:"];
const HALF_DIGITS: usize = 16;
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
    /// Asks for the end of DL before its length is known, and twice for the cell of the guard's flag.
    pub(in crate::host) fn question(session: &mut Session) -> Result<Option<RawQuestion>, Fault> {
        if session.link.quirks.has(Quirk::UnreadableCode) {
            return Ok(None);
        }
        let scratch = session.scratch()?;
        let start = scratch.cells(DIGITS);
        Ok(Some(RawQuestion {
            preparation: scratch.calculate(&[format!("{PROGRAM_BYTES}+{TAIL_BYTES}")]),
            pieces: format!("DL+({start}),{TAIL_BYTES}&{FLAG_CELL}&{FLAG_CELL}"),
            length: TAIL_BYTES + 2,
        }))
    }

    fn glance(session: &mut Session) -> Result<Self, Fault> {
        let scratch = session.scratch()?;
        let pieces = scratch.cells(2 * DIGITS) + "&LS+70,16";
        let group = scratch.calculate(&["AD,/TF/,0", PROGRAM_BYTES]) + &text(&pieces);
        let question = Self::question(session)?;
        let answer = session.query_with_raw(&[group], question)?;
        let reply = answer.replies.concat();
        let (sizes, serial) = reply.split_at_checked(2 * DIGITS).ok_or_else(unreadable)?;
        let [tf_bytes, used] = numbers_in(sizes)?;
        let serial = printable_bytes(serial.trim_ascii());
        Self::new(session, serial, tf_bytes, used, answer.bytes.as_deref())
    }

    /// `answer` is that to [`Self::question`]. Without a usable one, this asks in a slower way.
    fn new(
        session: &mut Session,
        serial: String,
        tf_bytes: usize,
        used: usize,
        answer: Option<&[u8]>,
    ) -> Result<Self, Fault> {
        let (tail, is_unfinished) = match answer {
            Some(answer) if used >= TAIL_BYTES => {
                let (tail, flags) = answer.split_at(TAIL_BYTES);
                (tail.to_vec(), flags.contains(&FLAG))
            }
            _ => {
                let tail = read_tail(session, used)?;
                let is_unfinished = marked(&tail).is_some() && session.has_unfinished_load()?;
                (tail, is_unfinished)
            }
        };
        let hash = Sha256::new()
            .chain_update(used.to_string())
            .chain_update(&tail);
        Ok(Self {
            serial,
            tf_bytes,
            build: if is_unfinished { None } else { marked(&tail) },
            program_end: hash.finalize()[..8].to_vec(),
        })
    }

    /// No fault of the line makes up the `expected` build, so that is believed at the first reading.
    pub fn read(session: &mut Session, expected: Option<BuildId>) -> Result<Self, Fault> {
        session.begin(Step::Identifying);
        Self::glance(session)?.confirmed(session, expected.as_slice())
    }

    /// The same. The first reading is made of facts, and of the answer to [`Self::question`] that came with them.
    pub(in crate::host) fn read_after(
        session: &mut Session,
        facts: &Facts,
        answer: &[u8],
        expected: &[BuildId],
    ) -> Result<Self, Fault> {
        session.begin(Step::Identifying);
        let (serial, used) = (facts.serial.clone(), facts.program_used);
        Self::new(session, serial, facts.table, used, Some(answer))?.confirmed(session, expected)
    }

    fn confirmed(self, session: &mut Session, expected: &[BuildId]) -> Result<Self, Fault> {
        let has_possible_size = self
            .tf_bytes
            .is_multiple_of(Target::MEMORY_STEP as usize * 1024);
        if self.build.is_some_and(|it| expected.contains(&it)) && has_possible_size {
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
        tail[start + prefix.len()..].split_at_checked(HALF_DIGITS)
    };
    let ((first, after_first), (second, after_second)) = (half(PREFIXES[0])?, half(PREFIXES[1])?);
    // The terminal's code is unknown, but it ends both records alike. More is a later load.
    let is_last = after_first.len() > after_second.len() && after_first.starts_with(after_second);
    if !is_last {
        return None;
    }
    BuildId::parse(&[first, second].concat())
}

/// A mark that is on its way to the terminal.
pub struct Marking(Option<Token>);

impl Marking {
    pub fn send(session: &mut Session, build: BuildId) -> Result<Self, Fault> {
        let digits = build.to_string();
        let (first, second) = digits.split_at(HALF_DIGITS);
        for (prefix, half) in PREFIXES.iter().zip([first, second]) {
            session.send(format!("DS:SR,'{prefix}{half}':\r").as_bytes())?;
        }
        // Whoever uses the built-in terminal wants to see what its program has sent.
        if session.transport.medium() == Medium::Simulated {
            return Ok(Self(None));
        }
        Ok(Self(Some(session.send_with_probe(b"", false)?)))
    }

    /// Warns if the terminal has refused it.
    pub fn confirm(self, session: &mut Session) -> Result<(), Fault> {
        let Some(token) = self.0 else { return Ok(()) };
        let answer = session.answer_within(&[token], ANSWER_TIME + session.line_time(256))?;
        if answer.is_some_and(|answer| answer.complaints.iter().any(|it| it.is_from_loading())) {
            session.tell(Event::Warning(
                "it has not taken the mark that names its build, so tclc will not recognise its \
                 program later; leave 100 bytes of DL free"
                    .into(),
            ));
        }
        Ok(())
    }
}
