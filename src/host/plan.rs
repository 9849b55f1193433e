//! Decides what a load sends: the program's own records in their order, and a reset and a start where it lacks them.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::program::{Program, Record},
    syntax::{Op, Reset, RingRef, Source, Target},
    terminal::{Address, Field, Ring, cv, error::Position},
};
use std::collections::HashSet;

/// The cell of TR that routes errors.
const ROUTING: std::ops::Range<usize> = 6..7;

const USE_SETUP: &str =
    "take it out of the file; `tclc config set` changes a set-up, and restarts, without loss";

#[derive(Debug)]
pub enum Unloadable {
    /// The file has nothing to send.
    Empty,
    /// The program is at fault.
    Faulty(Diagnostic),
    /// Sending it could lose bookings, or wear out the terminal.
    Unsafe(Diagnostic),
}

/// Records between which nothing else may be sent.
#[derive(Default)]
pub struct Unit {
    pub records: Vec<Record>,
    pub statements: Vec<(Position, Span)>,
    /// It is `R,S:` and nothing else.
    pub is_reset: bool,
    /// It puts TR+6 back to its default, or sets it.
    pub clears_routing: bool,
    pub sets_routing: bool,
    pub moves_load_pointer: bool,
    pub has_label_zero: bool,
    /// It may hold a password or a key.
    pub is_secret: bool,
    resets: bool,
    jump: Option<Option<u32>>,
}

impl Unit {
    pub fn address(&self) -> Option<Address> {
        self.records.first().map(|record| record.address)
    }

    pub fn bytes(&self) -> usize {
        self.records
            .iter()
            .map(|record| record.text.len() + 2)
            .sum()
    }

    fn added(text: &[u8], span: Span) -> Self {
        Self {
            records: vec![Record {
                address: Address::Immediate,
                text: text.into(),
                span,
            }],
            ..Self::default()
        }
    }

    fn note(&mut self, op: &Op) {
        self.is_reset = op.is_system_reset() && self.statements.len() == 1;
        self.resets |= op.is_system_reset();
        self.clears_routing |= op.clears_fields();
        self.sets_routing =
            (self.sets_routing && !op.clears_fields()) || op.may_write(Field::Trace, &[ROUTING]);
        self.moves_load_pointer |= op.rewinds_program();
        if let Op::Jump(Target::Label(label)) = op {
            self.jump = self.jump.or(Some(label.constant()));
        }
    }
}

pub struct Plan {
    pub(super) load: Vec<Unit>,
    pub(super) start: Option<Unit>,
    /// The file's own records after its start.
    pub(super) after: Vec<Unit>,
    /// The load replaces whatever program is there.
    pub is_whole: bool,
    /// One of the records jumps into the program.
    pub starts: bool,
    /// Why the terminal's next reset may be a cold start after this load.
    pub(super) cold_start_risk: Option<&'static str>,
}

impl Plan {
    pub fn new(program: &Program, may_write_eeprom: bool) -> Result<Self, Unloadable> {
        if let Some(found) = program
            .records
            .iter()
            .find_map(|record| objection(record, may_write_eeprom))
        {
            return Err(Unloadable::Unsafe(found));
        }
        let statements = program.statements();
        if let Some((_, span)) = statements
            .iter()
            .find(|(it, _)| it.address == Address::Immediate && takes_bookings(&it.op))
        {
            let message = "this statement may restart the terminal, or take bookings out of it";
            return Err(Unloadable::Unsafe(
                Diagnostic::error(Code::UnsafeRecord, *span, message).help(USE_SETUP),
            ));
        }
        let is_comment = |op: &Op| matches!(op, Op::Comment(_));
        let first = statements
            .iter()
            .map(|statement| &statement.0)
            .find(|compiled| !is_comment(&compiled.op));
        let first_record = program.records.first().filter(|_| {
            first.is_some()
                || program
                    .records
                    .iter()
                    .any(|record| !record.address.holds_statements())
        });
        let span = first_record.ok_or(Unloadable::Empty)?.span;
        let loaded = || {
            statements
                .iter()
                .map(|statement| &statement.0)
                .filter(|compiled| {
                    compiled.address == Address::Download && !is_comment(&compiled.op)
                })
        };
        let is_overlay = first.is_some_and(|first| {
            first.address == Address::Immediate
                && matches!(first.op, Op::Reset(Reset::Program(Some(_))))
        });
        let is_whole = !is_overlay && loaded().next().is_some();
        let labels: HashSet<u32> = loaded()
            .filter_map(|compiled| compiled.op.label())
            .collect();

        let mut units: Vec<Unit> = Vec::new();
        let mut pending = statements.iter().peekable();
        let mut goes_on_until = None;
        for (index, record) in program.records.iter().enumerate() {
            // The default program has to come in consecutive records (8.3.2).
            let joins = |last: &&mut Unit| {
                goes_on_until >= Some(index)
                    || (record.address == Address::Eeprom
                        && last.address() == Some(Address::Eeprom))
            };
            let unit = match units.last_mut().filter(joins) {
                Some(unit) => unit,
                None => units.push_mut(Unit::default()),
            };
            unit.records.push(record.clone());
            while let Some((compiled, span)) =
                pending.next_if(|(compiled, _)| compiled.range.start.record == index)
            {
                goes_on_until = Some(compiled.range.end.record);
                unit.is_secret |= compiled.op.writes_secret();
                unit.has_label_zero |=
                    record.address == Address::Download && compiled.op.label() == Some(0);
                if !is_comment(&compiled.op) {
                    unit.statements.push((compiled.position, *span));
                    if record.address == Address::Immediate {
                        unit.note(&compiled.op);
                    }
                }
            }
        }
        units.dedup_by(|later, earlier| later.is_reset && earlier.is_reset);
        let is_load = |unit: &Unit| {
            matches!(unit.address(), Some(Address::Download | Address::Eeprom))
                && !unit.statements.is_empty()
        };
        if is_whole
            && !units
                .iter()
                .take_while(|unit| unit.address() != Some(Address::Download) || !is_load(unit))
                .any(|unit| unit.resets)
        {
            units.insert(
                0,
                Unit {
                    is_reset: true,
                    clears_routing: true,
                    moves_load_pointer: true,
                    ..Unit::added(b"R,S:", span)
                },
            );
        }
        let loaded_by = units.iter().rposition(is_load).map_or(0, |last| last + 1);
        let own_start = units[loaded_by..]
            .iter()
            .position(|unit| unit.jump.is_some());
        let mut after = own_start.map_or(Vec::new(), |at| units.split_off(loaded_by + at));
        let started_early = units.iter().any(|unit| unit.jump.is_some());
        let start = match own_start {
            Some(_) => Some(after.remove(0)),
            None => (is_whole && !started_early && labels.contains(&0))
                .then(|| Unit::added(b"@0:", span)),
        };
        if let Some(Unit {
            jump: Some(Some(label)),
            records,
            ..
        }) = &start
            && is_whole
            && !labels.contains(label)
        {
            let found = Diagnostic::error(
                Code::NO_START,
                records[0].span,
                format!("this starts the program at label {label}, which it does not have"),
            );
            return Err(Unloadable::Faulty(found.help(format!(
                "put `#{label}:` before the first statement to run"
            ))));
        }
        let mut immediate = statements
            .iter()
            .filter(|(compiled, _)| compiled.address == Address::Immediate);
        let cold_start_risk = if immediate
            .any(|(compiled, _)| compiled.op.may_write(Field::Setup, cv::COLD_START))
        {
            Some(
                "the file writes the memory layout or the start mode, so the next reset may be a cold start",
            )
        } else {
            let loses_start =
                is_whole || (!is_overlay && units.iter().any(|unit| unit.moves_load_pointer));
            (loses_start && !labels.contains(&0))
                .then_some("this leaves no label 0, so the next reset is a cold start")
        };
        Ok(Self {
            starts: start.is_some() || started_early,
            load: units,
            start,
            after,
            is_whole,
            cold_start_risk,
        })
    }

    pub fn clears_table(&self) -> bool {
        self.load.iter().any(|unit| unit.clears_routing)
    }

    /// Each record, and whether it may hold a password or a key.
    pub fn records_and_secrecy(&self) -> impl Iterator<Item = (&Record, bool)> {
        let units = self.load.iter().chain(&self.start).chain(&self.after);
        units.flat_map(|unit| unit.records.iter().map(|record| (record, unit.is_secret)))
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.records_and_secrecy().map(|(record, _)| record)
    }

    pub fn bytes(&self) -> usize {
        self.load
            .iter()
            .chain(&self.start)
            .chain(&self.after)
            .map(Unit::bytes)
            .sum()
    }
}

/// A record written into `$1` is taken as one from the host, and `RD` deletes a booking.
fn takes_bookings(op: &Op) -> bool {
    let may_be = |ring: &RingRef, wanted: Ring| match ring {
        RingRef::Numbered { number, plus } => {
            *number == wanted.number() || (plus.is_some() && *number < wanted.number())
        }
        RingRef::Named(_) => true,
    };
    match op {
        Op::Write { ring, source, .. } => {
            let is_data = matches!(source, Source::Constant(text) if text.bytes.starts_with(b"J") && !text.hex);
            may_be(ring, Ring::FROM_HOST) && !is_data
        }
        Op::Read { ring, .. } => may_be(ring, Ring::BOOKINGS),
        _ => false,
    }
}

fn objection(record: &Record, may_write_eeprom: bool) -> Option<Diagnostic> {
    let (message, help) = match record.address {
        Address::Acknowledge | Address::Repeat => (
            "this record would acknowledge bookings, which the terminal then deletes",
            "take it out of the file",
        ),
        Address::Reset => (
            "this record restarts the terminal, and a cold start would lose its bookings",
            USE_SETUP,
        ),
        Address::Logout => (
            "this record would log the loader out",
            "take it out of the file",
        ),
        Address::Eeprom if !may_write_eeprom => (
            "this record writes the EEPROM, which lasts only for so many writes",
            "pass --eeprom if the default program is to be replaced",
        ),
        _ => return None,
    };
    Some(Diagnostic::error(Code::UnsafeRecord, record.span, message).help(help))
}
