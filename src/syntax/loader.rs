//! The load compiler: records in, one at a time; statements and refusals out (3.1, 6.2, 8.5.2).
//!
//! The linter and the simulator's MONIN both use it, so they report the same numbers at the same positions.

use super::{
    Op, STATEMENT_BYTES, Statement,
    advice::advise,
    parser::{self, Dialect, ParseError, Resume, State},
};
use crate::{
    base::diagnostic::Code,
    terminal::{
        Address, RECORD_BYTES, Target,
        error::{self, ErrorLine, Position, Process},
    },
};
use bytes::Bytes;
use std::ops::Range;

/// A place in the stream: the record, counted from 0, and the offset after its address byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mark {
    pub record: usize,
    pub offset: usize,
}

#[derive(Debug)]
pub struct Compiled {
    pub address: Address,
    pub op: Op,
    pub range: Range<Mark>,
    pub position: Position,
}

#[derive(Debug)]
pub struct Refusal {
    pub line: ErrorLine,
    pub code: Code,
    pub message: String,
    pub help: Option<String>,
    /// What to mark, unless that is the address byte.
    pub range: Option<Range<Mark>>,
    /// What mends it, if that is certain.
    pub edits: Vec<(Range<Mark>, String)>,
    /// Where the statement began.
    pub start: Mark,
}

pub type Outcome = Result<Compiled, Box<Refusal>>;

#[derive(Clone)]
pub struct Loader {
    labels: u32,
    records: usize,
    /// The address of the last record, while statements may go on from it.
    run: Option<Address>,
    /// The start of a statement that goes on in the next record, and where each record's share of it begins.
    pending: Vec<u8>,
    shares: Vec<(usize, Mark)>,
    /// A faulty statement has been reported, and its colon is still to come.
    skipping: bool,
    download: Position,
    eeprom: Position,
    immediate: Position,
}

impl Loader {
    pub fn new(labels: u32) -> Self {
        Self {
            labels,
            records: 0,
            run: None,
            pending: Vec::new(),
            shares: Vec::new(),
            skipping: false,
            download: Position::default(),
            eeprom: Position::default(),
            immediate: Position::default(),
        }
    }

    /// Tells the loader that the program area now ends at `position`.
    pub fn rewind(&mut self, position: Position) {
        self.download = position;
    }

    /// Takes one record, without its CR. Returns its address, unless the record as a whole is refused or empty.
    pub fn push(&mut self, record: &[u8], each: &mut dyn FnMut(Outcome)) -> Option<Address> {
        let (&first, text) = record.split_first()?;
        let start = Mark {
            record: self.records,
            offset: 0,
        };
        self.records += 1;
        let address = Address::of(first);
        if address != self.run || text.len() > RECORD_BYTES {
            self.finish(each);
        }
        let Some(address) = address else {
            let help = "start the line with D to load it, or with I to run it at once; symbolic source goes in a .tcs file";
            let refusal = self.refusal(
                error::BAD_ADDRESS_BYTE,
                self.download,
                Code::BadAddressByte,
                help.into(),
                start,
                None,
            );
            each(Err(refusal));
            return None;
        };
        if text.len() > RECORD_BYTES {
            let range = Mark {
                offset: RECORD_BYTES,
                ..start
            }..Mark {
                offset: text.len(),
                ..start
            };
            let help = format!(
                "break the line, and start the next one with {} again",
                address.letter()
            );
            let mut refusal = self.refusal(
                error::TOO_LONG,
                self.download,
                Code::RecordTooLong,
                help,
                start,
                Some(range),
            );
            refusal.message = format!(
                "the record has {} bytes after its address byte, but the limit is {RECORD_BYTES}",
                text.len()
            );
            each(Err(refusal));
            return None;
        }
        if address.holds_statements() {
            self.compile(address, text, start, each);
        }
        Some(address)
    }

    /// Ends the stream, or a run of records with one address byte. An unfinished statement is a faulty one.
    pub fn finish(&mut self, each: &mut dyn FnMut(Outcome)) {
        if let Some(address) = self.run
            && !self.pending.is_empty()
        {
            self.parse(address, 0, true, each);
        }
        (self.run, self.skipping) = (None, false);
    }

    fn compile(
        &mut self,
        address: Address,
        text: &[u8],
        start: Mark,
        each: &mut dyn FnMut(Outcome),
    ) {
        let mut from = 0;
        if self.skipping {
            let Some(end) = parser::recover(Dialect::Records, text, &ParseError::unnamed(0)) else {
                return;
            };
            (from, self.skipping) = (end, false);
        }
        if self.pending.is_empty() {
            self.shares.clear();
            self.immediate = Position::default();
            if self.run.is_some() {
                from = after_blanks(text, from);
            }
        }
        self.run = Some(address);
        self.shares.push((self.pending.len(), start));
        self.pending.extend_from_slice(text);
        self.parse(address, from, false, each);
    }

    fn parse(&mut self, address: Address, from: usize, last: bool, each: &mut dyn FnMut(Outcome)) {
        let text = Bytes::from(std::mem::take(&mut self.pending));
        let mut unfinished = None;
        parser::statements(
            Dialect::Records,
            text.clone(),
            from,
            State::default(),
            |range, parsed| {
                let end = match &parsed {
                    Err(fault) if !fault.is_about_a_value() => {
                        if !last
                            && may_go_on(&text[fault.at..])
                            && text.len() - range.start <= STATEMENT_BYTES
                        {
                            unfinished = Some(range.start);
                            return Resume::Stop;
                        }
                        parser::recover(Dialect::Records, &text, fault)
                    }
                    _ => Some(range.end),
                };
                each(self.judge(address, &text, range, parsed));
                self.skipping = end.is_none();
                end.map_or(Resume::Stop, |end| Resume::At(after_blanks(&text, end)))
            },
        );
        if let Some(start) = unfinished {
            let first = (0, self.mark(start));
            self.shares.retain(|share| share.0 > start);
            self.shares.iter_mut().for_each(|share| share.0 -= start);
            self.shares.insert(0, first);
            self.pending = text[start..].to_vec();
        }
    }

    fn mark(&self, offset: usize) -> Mark {
        let (begins, mark) = self
            .shares
            .iter()
            .rfind(|share| share.0 <= offset)
            .copied()
            .unwrap_or_default();
        Mark {
            offset: mark.offset + offset - begins,
            ..mark
        }
    }

    fn marks(&self, range: Range<usize>) -> Range<Mark> {
        let start = self.mark(range.start);
        if range.is_empty() {
            return start..start;
        }
        let last = self.mark(range.end - 1);
        start..Mark {
            offset: last.offset + 1,
            ..last
        }
    }

    fn judge(
        &mut self,
        address: Address,
        text: &[u8],
        range: Range<usize>,
        parsed: Result<Statement, ParseError>,
    ) -> Outcome {
        let op = match &parsed {
            Ok(Statement::Op(op)) => Some(op),
            _ => None,
        };
        let label = op.and_then(Op::label);
        let fitting_label = match label {
            Some(label) if label < self.labels && address != Address::Immediate => Some(label),
            _ => None,
        };
        let counter = match address {
            Address::Download => &mut self.download,
            Address::Eeprom => &mut self.eeprom,
            _ => &mut self.immediate,
        };
        if !matches!(op, Some(Op::Comment(_))) {
            *counter = counter.next(fitting_label);
        }
        let position = *counter;
        let marks = self.marks(range.clone());
        let refuse = |number, code, help| {
            Err(self.refusal(
                number,
                position,
                code,
                help,
                marks.start,
                Some(marks.clone()),
            ))
        };
        match (parsed, label) {
            _ if range.len() > STATEMENT_BYTES => refuse(
                error::TOO_LONG,
                Code::StatementTooLong,
                format!(
                    "a statement may have at most {STATEMENT_BYTES} bytes; look for a quote that \
                     is never closed"
                ),
            ),
            (_, Some(_)) if address == Address::Immediate => refuse(
                error::LABEL_IN_IMMEDIATE,
                Code::LabelInIRecord,
                "labels belong in D records".into(),
            ),
            (_, Some(label)) if label >= self.labels => refuse(
                error::LABEL_TOO_LARGE,
                Code::LabelTooLarge,
                label_advice(label, self.labels),
            ),
            (Ok(Statement::Op(op)), _) => Ok(Compiled {
                address,
                op,
                range: marks,
                position,
            }),
            (parsed, _) => {
                let fault = parsed.err().unwrap_or(ParseError::unnamed(range.start));
                let advice = advise(Dialect::Records, text, range.start, &fault);
                let line = monin(fault.want().0, position);
                let (code, message, help) = (advice.code, advice.message, advice.help);
                Err(Box::new(Refusal {
                    line,
                    code,
                    message,
                    help,
                    range: Some(self.marks(advice.range)),
                    edits: advice
                        .edits
                        .into_iter()
                        .map(|(range, text)| (self.marks(range), text))
                        .collect(),
                    start: marks.start,
                }))
            }
        }
    }

    fn refusal(
        &self,
        number: u16,
        position: Position,
        code: Code,
        help: String,
        start: Mark,
        range: Option<Range<Mark>>,
    ) -> Box<Refusal> {
        Box::new(Refusal {
            line: monin(number, position),
            code,
            message: error::meaning(number).into(),
            help: Some(help),
            range,
            edits: Vec::new(),
            start,
        })
    }
}

/// The remedy for a label that a table of `labels` labels does not hold.
pub fn label_advice(label: u32, labels: u32) -> String {
    let holds = format!("the table holds labels 0 to {}", labels.saturating_sub(1));
    match Target::label_table_for(label.saturating_add(1)) {
        Some(table) => {
            format!(
                "{holds}; renumber it, or set the terminal to {table} labels (CV+63) and pass --labels {table}"
            )
        }
        None => format!(
            "{holds}, and no terminal has more than {}; renumber it",
            Target::MOST_LABELS
        ),
    }
}

fn monin(number: u16, position: Position) -> ErrorLine {
    ErrorLine {
        process: Process::MONIN,
        number,
        detail: 0,
        position,
    }
}

fn after_blanks(text: &[u8], from: usize) -> usize {
    from + text[from..]
        .iter()
        .take_while(|&&byte| byte == b' ')
        .count()
}

/// Whether what is left of a record is nothing, or could be the first part of a name such as `AN` or `PIN[0]`.
fn may_go_on(rest: &[u8]) -> bool {
    matches!(rest, [] | [b'A'..=b'Z']) || b"PIN[0]".starts_with(rest)
}
