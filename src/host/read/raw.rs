//! Reads long runs of bytes as they are, which takes a quarter of the time of hex.

use super::Question;
use crate::{
    base::hex::hex,
    host::{
        Fault, Session,
        session::{RAW_END, RAW_START},
    },
    terminal::wire::XON,
};
use std::ops::Range;

/// With its frame, a piece stays within the 255 bytes of `SR`.
const PIECE_BYTES: usize = 240;
/// Bytes that a line may swallow, change or double. XON and XOFF are not among them: a piece that
/// has lost those is too short, and is read again in hex.
const AWKWARD_BYTES: &[u8] = b"\x00a\r\na\r\x00\n\x1A\x1B\x7F\x80\xFE\xFFa";

/// Whether the line carries bytes from the terminal unchanged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RawReading {
    Untried,
    Works,
    Fails,
}

/// Statements, and the operand with the bytes that they lead to.
pub struct RawQuestion {
    pub preparation: String,
    pub pieces: String,
    pub length: usize,
}

pub struct RawAnswer {
    /// Those to the groups that went with the question, as far as they came.
    pub replies: Vec<Vec<u8>>,
    /// There are none unless they came whole.
    pub bytes: Option<Vec<u8>>,
}

/// An XOFF among the bytes would stop our side of the line, so XON follows them.
fn question(pieces: &str, length: usize) -> Question {
    let statement = format!("SR,'{RAW_START}'&{pieces}&'{RAW_END}'&\"{XON:02X}\":");
    Question {
        statements: statement.into(),
        reply_bytes: length,
    }
}

fn trial() -> Question {
    question(&format!("\"{}\"", hex(AWKWARD_BYTES)), 0)
}

fn content(reply: &[u8]) -> Option<&[u8]> {
    reply
        .strip_suffix(&[XON])
        .unwrap_or(reply)
        .strip_suffix(RAW_END.as_bytes())
}

impl Session<'_> {
    fn carries_raw_bytes(&mut self) -> Result<bool, Fault> {
        if self.raw_reading == RawReading::Untried {
            let token = self.send_with_probe(&trial().statements, false)?;
            let replies = self.answer(token)?.replies;
            let works = matches!(&replies[..], [reply] if content(reply) == Some(AWKWARD_BYTES));
            self.raw_reading = if works {
                RawReading::Works
            } else {
                RawReading::Fails
            };
        }
        Ok(self.raw_reading == RawReading::Works)
    }

    /// Runs groups that use the scratch cells and have one reply each, and asks for some bytes in
    /// the same round trip.
    pub(in crate::host) fn query_with_raw(
        &mut self,
        groups: &[String],
        raw: Option<RawQuestion>,
    ) -> Result<RawAnswer, Fault> {
        let mut questions: Vec<Question> = groups.iter().map(Question::short).collect();
        let mut length = None;
        if let Some(raw) = raw
            && self.raw_reading != RawReading::Fails
        {
            if self.raw_reading == RawReading::Untried {
                questions.push(trial());
            }
            let mut last = question(&raw.pieces, raw.length);
            last.statements.splice(..0, raw.preparation.bytes());
            questions.push(last);
            length = Some(raw.length);
        }
        let restore = self.scratch()?.restore();
        let mut replies = self.put_questions(questions, &restore)?.replies;
        let rest = replies.split_off(groups.len().min(replies.len()));
        let bytes = match (&rest[..], self.raw_reading) {
            ([trial, reply], RawReading::Untried) if content(trial) == Some(AWKWARD_BYTES) => {
                self.raw_reading = RawReading::Works;
                content(reply)
            }
            ([reply], RawReading::Works) => content(reply),
            _ => None,
        };
        let bytes = match bytes {
            Some(bytes) if Some(bytes.len()) == length => Some(bytes.into()),
            _ => None,
        };
        Ok(RawAnswer { replies, bytes })
    }

    /// One reading of a run of cells.
    pub(in crate::host) fn read_bulk(
        &mut self,
        field: &str,
        cells: Range<usize>,
    ) -> Result<Vec<u8>, Fault> {
        if cells.is_empty() {
            return Ok(Vec::new());
        }
        if !self.carries_raw_bytes()? {
            return self.read([(field, cells)]);
        }
        let pieces: Vec<Range<usize>> = cells
            .clone()
            .step_by(PIECE_BYTES)
            .map(|start| start..cells.end.min(start + PIECE_BYTES))
            .collect();
        let questions = pieces.iter().map(|piece| {
            question(
                &format!("{field}+{},{}", piece.start, piece.len()),
                piece.len(),
            )
        });
        let replies = self.put_questions(questions, "")?.replies;
        // The field may hold our own markers, which makes more replies or fewer.
        if replies.len() != pieces.len() {
            return self.read([(field, cells)]);
        }
        let mut bytes = Vec::with_capacity(cells.len());
        for (piece, reply) in pieces.into_iter().zip(&replies) {
            match content(reply) {
                Some(whole) if whole.len() == piece.len() => bytes.extend(whole),
                _ => bytes.extend(self.read([(field, piece)])?),
            }
        }
        Ok(bytes)
    }
}
