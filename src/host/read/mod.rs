//! Reads a terminal's fields without disturbing its program.

mod raw;
mod scratch;

pub use raw::{RawAnswer, RawQuestion, RawReading};
pub use scratch::{MARK, SCRATCH_BYTES, Scratch};

use super::{
    Disturbance, Event, Fault, LinkError, Session,
    session::{Answer, Parcel, Pipeline, REPLY},
};
use crate::{
    base::hex::unhex,
    terminal::{RECORD_BYTES, decimal},
};
use std::{fmt::Display, ops::Range};

/// How often a value is read for two readings in a row to agree.
const READINGS: usize = 4;
/// A size has so many digits (4.9).
pub const DIGITS: usize = 8;
/// The calculation that gives how much of DL is loaded (4.9).
pub const PROGRAM_BYTES: &str = "SB,/DL/,/@/";
/// Where EV and EZ wait in the scratch cells while `AD` overwrites them.
const SAVED_FLAGS: usize = SCRATCH_BYTES - 4;

/// The statement that sends what `SR` would, as a reply. That must hold no CR.
pub fn text(pieces: &str) -> String {
    format!("SR,'{REPLY}'&{pieces}:")
}

pub fn unreadable() -> Fault {
    Disturbance::Unreadable.into()
}

pub fn number(reply: &[u8]) -> Result<usize, Fault> {
    decimal(reply)
        .map(|value| value as usize)
        .ok_or_else(unreadable)
}

/// The numbers in the reply to [`Scratch::numbers`].
pub fn numbers_in<const N: usize>(reply: &[u8]) -> Result<[usize; N], Fault> {
    if reply.len() != N * DIGITS {
        return Err(unreadable());
    }
    let mut numbers = [0; N];
    for (value, digits) in numbers.iter_mut().zip(reply.chunks(DIGITS)) {
        *value = number(digits)?;
    }
    Ok(numbers)
}

impl Scratch {
    /// The statements that leave the results of up to four calculations in the first cells.
    pub fn calculate(&self, calculations: &[impl Display]) -> String {
        let (sign, length) = (self.cell(SAVED_FLAGS), self.cell(SAVED_FLAGS + 1));
        let mut statements = format!("K,<EV&EZ>,{sign}:");
        for (nth, calculation) in calculations.iter().enumerate() {
            statements += &format!("{calculation},{},{DIGITS}:", self.cell(nth * DIGITS));
        }
        statements + &format!("K,{sign},EV:K,{length},EZ:")
    }

    /// The first cells, as an operand.
    pub fn cells(&self, count: usize) -> String {
        format!("{},{count}", self.cell(0))
    }

    /// The statements that send up to four numbers, such as `/TF/`, in one reply.
    pub fn numbers(&self, numbers: &[&str]) -> String {
        let sums: Vec<String> = numbers.iter().map(|it| format!("AD,{it},0")).collect();
        self.calculate(&sums) + &text(&self.cells(numbers.len() * DIGITS))
    }

    /// The groups of statements that send some cells as hex, with a reply each.
    pub fn hex(&self, field: &str, cells: Range<usize>) -> Vec<String> {
        let most = SCRATCH_BYTES / 2;
        let into = self.cell(0);
        let group = |start: usize| {
            let count = (cells.end - start).min(most);
            format!(
                "KW,0,{field}+{start},{into},{count}:{}",
                text(&format!("{into},{}", 2 * count))
            )
        };
        cells.clone().step_by(most).map(group).collect()
    }
}

/// Statements that stay in one record, so that no statement of a program comes between them.
pub struct Question {
    pub statements: Vec<u8>,
    /// About how much the terminal will send in reply.
    pub reply_bytes: usize,
}

impl Question {
    /// One whose reply is short.
    fn short(statements: impl AsRef<[u8]>) -> Self {
        Self {
            statements: statements.as_ref().into(),
            reply_bytes: 0,
        }
    }
}

/// Fills `I` records with questions. Each record ends with the statements of `ending`.
fn parcels(questions: impl IntoIterator<Item = Question>, ending: &str) -> Vec<Parcel> {
    let mut packed: Vec<Question> = Vec::new();
    for question in questions {
        let room = RECORD_BYTES.saturating_sub(question.statements.len() + ending.len());
        match packed.last_mut() {
            // A slow line must bring the replies to one record well within the time-out.
            Some(last) if last.statements.len() <= room && last.reply_bytes < 2 * RECORD_BYTES => {
                last.statements.extend(question.statements);
                last.reply_bytes += question.reply_bytes;
            }
            _ => packed.push(question),
        }
    }
    let parcel = |question: Question| {
        let text = [&question.statements[..], ending.as_bytes()].concat();
        let records = text
            .chunks(RECORD_BYTES)
            .map(|part| [b"I", part, b"\r"].concat());
        Parcel {
            records: records.collect(),
            is_secret: false,
            reply_bytes: question.reply_bytes,
        }
    };
    packed.into_iter().map(parcel).collect()
}

impl Session<'_> {
    /// Sends questions at the speed of the line. Returns all that came until the last was answered.
    pub(super) fn put_questions(
        &mut self,
        questions: impl IntoIterator<Item = Question>,
        ending: &str,
    ) -> Result<Answer, LinkError> {
        let parcels = parcels(questions, ending);
        if let [parcel] = &parcels[..]
            && let [record] = &parcel.records[..]
        {
            let token = self.send_with_probe(&record[1..record.len() - 1], false)?;
            return self.answer(token);
        }
        self.put_parcels(&parcels)
    }

    /// The same for records of any kind.
    pub(super) fn put_parcels(&mut self, parcels: &[Parcel]) -> Result<Answer, LinkError> {
        let mut all = Answer::default();
        let mut pipeline = Pipeline::new(parcels);
        while let Some((window, answer)) = pipeline.next_answer(self) {
            let answer = answer?;
            all.replies.extend(answer.replies);
            all.records.extend(answer.records);
            all.complaints.extend(answer.complaints);
            self.tell(Event::Progress {
                done: window.end,
                total: parcels.len(),
            });
        }
        Ok(all)
    }

    fn put_groups(&mut self, groups: &[String], ending: &str) -> Result<Answer, Fault> {
        let answer = self.put_questions(groups.iter().map(Question::short), ending)?;
        let expected: usize = groups
            .iter()
            .map(|group| group.matches(REPLY).count())
            .sum();
        if answer.replies.len() != expected {
            return Err(unreadable());
        }
        Ok(answer)
    }

    /// Runs groups of statements, each within one record. Returns their replies.
    pub(super) fn query<const N: usize>(
        &mut self,
        groups: &[String],
    ) -> Result<[Vec<u8>; N], Fault> {
        self.put_groups(groups, "")?
            .replies
            .try_into()
            .map_err(|_| unreadable())
    }

    /// The same for groups that use the scratch cells. The answer has a reply for each [`text`].
    pub(super) fn query_with_scratch(&mut self, groups: &[String]) -> Result<Answer, Fault> {
        let restore = self.scratch()?.restore();
        self.put_groups(groups, &restore)
    }

    /// One reading of up to four numbers, such as `/TF/`.
    pub(super) fn numbers<const N: usize>(
        &mut self,
        numbers: [&str; N],
    ) -> Result<[usize; N], Fault> {
        let group = self.scratch()?.numbers(&numbers);
        numbers_in(&self.query_with_scratch(&[group])?.replies.concat())
    }

    /// One reading of the results of up to four calculations, such as [`PROGRAM_BYTES`].
    pub(super) fn calculate<const N: usize>(
        &mut self,
        calculations: [&str; N],
    ) -> Result<[usize; N], Fault> {
        let scratch = self.scratch()?;
        let group = scratch.calculate(&calculations) + &text(&scratch.cells(N * DIGITS));
        numbers_in(&self.query_with_scratch(&[group])?.replies.concat())
    }

    /// One reading of some runs of cells, one after the other. They travel as hex.
    pub(super) fn read<'f>(
        &mut self,
        runs: impl IntoIterator<Item = (&'f str, Range<usize>)>,
    ) -> Result<Vec<u8>, Fault> {
        let scratch = self.scratch()?;
        let (mut groups, mut length) = (Vec::new(), 0);
        for (field, cells) in runs {
            length += cells.len();
            groups.extend(scratch.hex(field, cells));
        }
        match unhex(&self.query_with_scratch(&groups)?.replies.concat()) {
            Some(bytes) if bytes.len() == length => Ok(bytes),
            _ => Err(unreadable()),
        }
    }

    /// How much of DL is loaded.
    pub(super) fn program_bytes(&mut self) -> Result<usize, Fault> {
        let [used] = self.calculate([PROGRAM_BYTES])?;
        Ok(used)
    }

    /// A line can change a digit in a question or in its answer, so what matters is read until two
    /// readings agree.
    pub(super) fn agreed<T: PartialEq>(
        &mut self,
        mut read: impl FnMut(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let mut last = read(self)?;
        for _ in 1..READINGS {
            let next = read(self)?;
            if next == last {
                return Ok(last);
            }
            last = next;
        }
        Err(LinkError::Unsteady.into())
    }
}
