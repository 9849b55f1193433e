//! Reads a terminal's fields without disturbing its program.
//!
//! Bytes travel as hex and sizes as digits, which takes a few cells to convert them in. These are TR+9 to TR+26, the
//! text of the last error: the terminal overwrites that at any time, so no program can keep anything there. The
//! statements of one `I` record run without a program's in between.

use super::{Event, Failure, Fault, Session, session::REPLY};
use crate::{
    base::hex::unhex,
    terminal::{RECORD_BYTES, decimal},
};
use std::ops::Range;

const SCRATCH: &str = "TR+9";
const SCRATCH_BYTES: usize = 18;
/// How often a value is read for two readings in a row to agree.
const READINGS: usize = 4;

/// The statement that sends what `SR` would.
pub fn text(pieces: &str) -> String {
    format!("SR,'{REPLY}'&{pieces}:")
}

/// The statements that send up to five numbers, such as `/TF/`, and leave EV and EZ as they were.
pub fn numbers(numbers: &[&str]) -> String {
    let each = numbers.iter().map(|number| {
        format!(
            "AD,{number},0,{SCRATCH},8:{}",
            text(&format!("{SCRATCH},8"))
        )
    });
    format!(
        "K,<EV&EZ>,TR+19:{}K,TR+19,EV:K,TR+20,EZ:",
        each.collect::<String>()
    )
}

/// The statements that send some cells as hex, a few at a time.
pub fn binary(field: &str, cells: Range<usize>) -> impl Iterator<Item = String> {
    cells.clone().step_by(SCRATCH_BYTES / 2).map(move |start| {
        let count = (cells.end - start).min(SCRATCH_BYTES / 2);
        format!(
            "KW,0,{field}+{start},{SCRATCH},{count}:{}",
            text(&format!("{SCRATCH},{}", 2 * count))
        )
    })
}

pub fn unreadable() -> Fault {
    Fault::garbled("an answer was garbled or missing")
}

pub fn number(reply: &[u8]) -> Result<usize, Fault> {
    decimal(reply)
        .map(|value| value as usize)
        .ok_or_else(unreadable)
}

impl Session<'_> {
    /// Runs groups of statements, each within one record. Returns their replies, and all else that came meanwhile.
    pub(super) fn query_and_listen(
        &mut self,
        groups: &[String],
    ) -> Result<[Vec<Vec<u8>>; 2], Fault> {
        let mut records: Vec<String> = Vec::new();
        for group in groups {
            match records
                .last_mut()
                .filter(|last| last.len() + group.len() <= RECORD_BYTES)
            {
                Some(last) => *last += group,
                None => records.push(group.clone()),
            }
        }
        let (mut replies, mut others, size) = (
            Vec::new(),
            Vec::new(),
            (self.window() / RECORD_BYTES).max(1),
        );
        for (nth, window) in records.chunks(size).enumerate() {
            window
                .iter()
                .try_for_each(|record| self.send(format!("I{record}\r").as_bytes()))?;
            let answer = self.ask("")?;
            if answer.replies.len()
                != window
                    .iter()
                    .map(|record| record.matches(REPLY).count())
                    .sum::<usize>()
            {
                return Err(unreadable());
            }
            replies.extend(answer.replies);
            others.extend(answer.records);
            if records.len() > size {
                self.tell(Event::Progress {
                    done: nth * size + window.len(),
                    total: records.len(),
                });
            }
        }
        Ok([replies, others])
    }

    pub(super) fn query<const N: usize>(
        &mut self,
        groups: &[String],
    ) -> Result<[Vec<u8>; N], Fault> {
        let [replies, _] = self.query_and_listen(groups)?;
        replies.try_into().map_err(|_| unreadable())
    }

    /// The bytes of some runs of cells, one after the other.
    pub(super) fn read<'f>(
        &mut self,
        runs: impl IntoIterator<Item = (&'f str, Range<usize>)>,
    ) -> Result<Vec<u8>, Fault> {
        let runs: Vec<_> = runs.into_iter().collect();
        let groups: Vec<_> = runs
            .iter()
            .flat_map(|(field, cells)| binary(field, cells.clone()))
            .collect();
        let [replies, _] = self.query_and_listen(&groups)?;
        let length: usize = runs.iter().map(|run| run.1.len()).sum();
        unhex(&replies.concat())
            .filter(|bytes| bytes.len() == length)
            .ok_or_else(unreadable)
    }

    /// How much of DL is loaded.
    pub(super) fn program_bytes(&mut self) -> Result<usize, Fault> {
        let [size, free] = self.query(&[numbers(&["/DL/", "/@/"])])?;
        number(&size)?
            .checked_sub(number(&free)?)
            .ok_or_else(unreadable)
    }

    /// A line can change a digit in a question or in its answer, so what matters is read until two readings agree.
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
        Err(Fault::garbled("no two readings agree"))
    }

    /// [`Session::attempt`], for a job that must leave no trace.
    pub fn attempt_tidily<T>(
        &mut self,
        mut job: impl FnMut(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Failure> {
        self.attempt(|session| session.tidily(&mut job))
    }

    /// Does a job that reads, and puts the text of the last error back.
    fn tidily<T>(&mut self, job: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        let [before] = self.query(&[text(&format!("{SCRATCH},{SCRATCH_BYTES}"))])?;
        let result = job(self);
        if before.len() == SCRATCH_BYTES && result.as_ref().err().is_none_or(|fault| fault.has_link)
        {
            let restored = self.ask(&format!(
                "K,\"{}\",{SCRATCH}:",
                crate::base::hex::hex(&before)
            ));
            return result.and_then(|value| Ok(restored.map(|_| value)?));
        }
        result
    }
}
