//! Keeps a reset from starting half a program.
//!
//! A terminal starts at label 0 after a power cut, and without that label it makes a cold start,
//! which loses its bookings. So label 0 must be there all the time, and must do nothing until the
//! load is done. First a stub stands in for it. The program's own label 0 then wins over the stub
//! (8.3.1), and is followed by a test that leads to a stop while P0 holds the flag of a load. P0
//! belongs to a key switch that these terminals do not have, and outlasts a warm start (4.27).
//!
//! Loading label 0 last would need no test. But an overlay deletes every label after its own, and
//! would then take label 0 away.

use super::unit::{Unit, is_comment, written_parameter};
use crate::{
    base::{hex::hex, source::Span},
    compile::program::{GuardLabels, Program},
    syntax::{Compiled, JumpTarget, Mark, Visit},
    terminal::{Address, RECORD_BYTES},
};

/// The cell of the flag.
pub const FLAG_CELL: &str = "P0";
/// Its first byte is the flag, and `P` compares no more than that. The rest makes a guard known in DL.
pub const SIGNATURE: &[u8] = b"\xF7tclc";
pub const FLAG: u8 = SIGNATURE[0];

#[derive(Clone, Copy)]
pub struct Guard {
    pub labels: GuardLabels,
    /// Whether the test had to begin a record, and whether the statements after it had to.
    breaks_before: bool,
    breaks_after: bool,
}

#[derive(Default)]
struct RecordStartFinder(bool);

impl Visit for RecordStartFinder {
    fn on_target(&mut self, target: &JumpTarget) {
        self.0 |= matches!(target, JumpTarget::RecordStart);
    }
}

impl Guard {
    /// Gives each unit with a label 0 its guarded form. There is none if the program leaves no two
    /// labels free, sets P0 while it loads, or has an `@@` that the test would separate from its record.
    pub fn insert(
        program: &Program,
        statements: &[(Compiled, Span)],
        units: &mut [Unit],
    ) -> Option<Self> {
        let labels = program.guard_labels()?;
        let all = || statements.iter().map(|(compiled, _)| compiled);
        if all().any(|it| it.address == Address::Immediate && written_parameter(&it.op) == Some(0))
        {
            return None;
        }
        let mut guard = None;
        for label in all().filter(|it| it.address == Address::Download && it.op.label() == Some(0))
        {
            let Mark { record, offset } = label.range.end;
            let unit = units.iter_mut().rfind(|unit| unit.first_record <= record)?;
            let (head, rest) = program.records.get(record)?.text.split_at_checked(offset)?;
            let mut this = Self {
                labels,
                breaks_before: false,
                breaks_after: false,
            };
            let test_bytes = this.test().len();
            this.breaks_before = head.len() + test_bytes > RECORD_BYTES;
            this.breaks_after = head.len() + test_bytes + rest.len() > RECORD_BYTES;

            let (mut has_before, mut has_after, mut finder) =
                (false, false, RecordStartFinder::default());
            for neighbour in
                all().filter(|it| it.range.start.record == record && !is_comment(&it.op))
            {
                if neighbour.range.start.offset >= offset {
                    has_after = true;
                    finder.statement(&neighbour.op);
                } else {
                    has_before |= neighbour.op.label().is_none();
                }
            }
            if this.breaks_after && has_before && finder.0 {
                return None;
            }

            let mut texts: Vec<Vec<u8>> = unit
                .records
                .iter()
                .map(|record| record.text.clone())
                .collect();
            let nth = record - unit.first_record;
            texts.splice(nth..=nth, this.records(head, rest));
            unit.guarded_texts = Some(texts);
            // A record without a statement leaves nothing in DL.
            guard = Some(Self {
                breaks_after: this.breaks_after && has_after,
                ..this
            });
        }
        guard
    }

    /// The second label makes the terminal count the program's statements from 1 again, so that
    /// error lines keep their statement numbers.
    fn test(&self) -> String {
        let GuardLabels { stop, start } = self.labels;
        format!("P,{FLAG_CELL},=\"{}\",@{stop}:#{start}:", hex(SIGNATURE))
    }

    /// The texts of the records that have the test between `head` and `rest`.
    pub fn records(&self, head: &[u8], rest: &[u8]) -> Vec<Vec<u8>> {
        let test = self.test();
        let mut texts = vec![head.to_vec()];
        for (part, begins_record) in [
            (test.as_bytes(), self.breaks_before),
            (rest, self.breaks_after),
        ] {
            match texts.last_mut() {
                Some(last) if !begins_record || part.is_empty() => last.extend(part),
                _ => texts.push(part.to_vec()),
            }
        }
        texts
    }
}
