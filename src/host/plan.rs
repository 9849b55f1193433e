//! Decides what a load sends: the program's own records in their order, and a reset and a start where it lacks them.

use crate::{
    diagnostic::Diagnostic,
    program::{Program, Record},
    source::Span,
    syntax::{Op, Reset, Source, Target},
    terminal::{Address, Field, error::Position},
};
use std::collections::HashSet;

/// The cell of TR that routes errors.
const ROUTING: u32 = 6;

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
    resets: bool,
    jump: Option<Option<u32>>,
}

impl Unit {
    pub fn address(&self) -> Option<Address> {
        self.records.first().map(|record| record.address)
    }

    pub fn bytes(&self) -> usize {
        self.records.iter().map(|record| record.text.len() + 2).sum()
    }

    fn added(text: &[u8], span: Span) -> Self {
        Self { records: vec![Record { address: Address::Immediate, text: text.into(), span }], ..Self::default() }
    }

    fn note(&mut self, op: &Op) {
        self.is_reset = op.is_system_reset() && self.statements.len() == 1;
        self.resets |= op.is_system_reset();
        self.clears_routing |= op.clears_fields();
        self.sets_routing = (self.sets_routing && !op.clears_fields()) || writes_routing(op);
        if let Op::Jump(Target::Label(label)) = op {
            self.jump = self.jump.or(Some(label.constant()));
        }
    }
}

fn writes_routing(op: &Op) -> bool {
    let Some(place) = op.destination().filter(|place| place.field() == Some(Field::Trace)) else { return false };
    let length = match op {
        Op::Copy { length: Some(length), .. } | Op::Fill { count: length, .. } => length.constant(),
        Op::Copy { from: Source::Constant(text), .. } => Some(text.bytes.len() as u32),
        _ => None,
    };
    place
        .constant_offset()
        .is_none_or(|offset| offset <= ROUTING && length.is_none_or(|length| length > ROUTING - offset))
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
}

impl Plan {
    pub fn new(program: &Program, may_write_eeprom: bool) -> Result<Self, Unloadable> {
        if let Some(found) = program.records.iter().find_map(|record| objection(record, may_write_eeprom)) {
            return Err(Unloadable::Unsafe(found));
        }
        let statements = program.statements();
        let is_comment = |op: &Op| matches!(op, Op::Comment(_));
        let first = statements.iter().map(|statement| &statement.0).find(|compiled| !is_comment(&compiled.op));
        let first_record = program
            .records
            .first()
            .filter(|_| first.is_some() || program.records.iter().any(|record| !record.address.holds_statements()));
        let span = first_record.ok_or(Unloadable::Empty)?.span;
        let loaded = || {
            statements
                .iter()
                .map(|statement| &statement.0)
                .filter(|compiled| compiled.address == Address::Download && !is_comment(&compiled.op))
        };
        let is_overlay = first.is_some_and(|first| {
            first.address == Address::Immediate && matches!(first.op, Op::Reset(Reset::Program(Some(_))))
        });
        let is_whole = !is_overlay && loaded().next().is_some();
        let labels: HashSet<u32> = loaded().filter_map(|compiled| compiled.op.label()).collect();

        let mut units: Vec<Unit> = Vec::new();
        let mut pending = statements.iter().peekable();
        let mut goes_on_until = None;
        for (index, record) in program.records.iter().enumerate() {
            // The default program has to come in consecutive records (8.3.2).
            let joins = |last: &&mut Unit| {
                goes_on_until >= Some(index)
                    || (record.address == Address::Eeprom && last.address() == Some(Address::Eeprom))
            };
            let unit = match units.last_mut().filter(joins) {
                Some(unit) => unit,
                None => units.push_mut(Unit::default()),
            };
            unit.records.push(record.clone());
            while let Some((compiled, span)) = pending.next_if(|(compiled, _)| compiled.range.start.record == index) {
                goes_on_until = Some(compiled.range.end.record);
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
            matches!(unit.address(), Some(Address::Download | Address::Eeprom)) && !unit.statements.is_empty()
        };
        if is_whole
            && !units
                .iter()
                .take_while(|unit| unit.address() != Some(Address::Download) || !is_load(unit))
                .any(|unit| unit.resets)
        {
            units.insert(0, Unit { is_reset: true, clears_routing: true, ..Unit::added(b"R,S:", span) });
        }
        let loaded_by = units.iter().rposition(is_load).map_or(0, |last| last + 1);
        let own_start = units[loaded_by..].iter().position(|unit| unit.jump.is_some());
        let mut after = own_start.map_or(Vec::new(), |at| units.split_off(loaded_by + at));
        let started_early = units.iter().any(|unit| unit.jump.is_some());
        let start = match own_start {
            Some(_) => Some(after.remove(0)),
            None => (is_whole && !started_early && labels.contains(&0)).then(|| Unit::added(b"@0:", span)),
        };
        if let Some(Unit { jump: Some(Some(label)), records, .. }) = &start
            && is_whole
            && !labels.contains(label)
        {
            let found = Diagnostic::error(
                "no-start",
                records[0].span,
                format!("this starts the program at label {label}, which it does not have"),
            );
            return Err(Unloadable::Faulty(found.help(format!("put `#{label}:` before the first statement to run"))));
        }
        Ok(Self { starts: start.is_some() || started_early, load: units, start, after, is_whole })
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.load.iter().chain(&self.start).chain(&self.after).flat_map(|unit| &unit.records)
    }

    pub fn bytes(&self) -> usize {
        self.load.iter().chain(&self.start).chain(&self.after).map(Unit::bytes).sum()
    }
}

fn objection(record: &Record, may_write_eeprom: bool) -> Option<Diagnostic> {
    let (message, help) = match record.address {
        Address::Acknowledge | Address::Repeat => {
            ("this record would acknowledge bookings, which the terminal then deletes", "take it out of the file")
        }
        Address::Reset => (
            "this record restarts the terminal, and a cold start would lose its bookings",
            "take it out of the file, and restart the terminal once its bookings are collected",
        ),
        Address::Logout => ("this record would log the loader out", "take it out of the file"),
        Address::Eeprom if !may_write_eeprom => (
            "this record writes the EEPROM, which lasts only for so many writes",
            "pass --eeprom if the default program is to be replaced",
        ),
        _ => return None,
    };
    Some(Diagnostic::error("unsafe-record", record.span, message).help(help))
}
