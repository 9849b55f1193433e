//! Decides what a load sends: the program's own records in their order, and a reset and a start
//! where it lacks them.

use super::{
    guard::Guard,
    objections,
    unit::{self, Jump, Unit, is_comment},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::{
        program::{Program, Record},
        sequence,
    },
    host::{LineSettings, Threat},
    syntax::Compiled,
    terminal::{Address, Field, cv},
};
use std::collections::HashSet;

#[derive(Debug)]
pub enum Unloadable {
    /// The file has nothing to send.
    Empty,
    /// The program is at fault.
    Faulty(Diagnostic),
    /// Sending it could lose bookings, or wear out the terminal.
    Unsafe(Diagnostic),
}

pub struct Plan {
    pub(super) load: Vec<Unit>,
    pub(super) start: Option<Unit>,
    /// The file's own records after its start.
    pub(super) after: Vec<Unit>,
    pub(super) guard: Option<Guard>,
    /// The load replaces whatever program is there.
    pub is_whole: bool,
    /// One of the records jumps into the program.
    pub starts: bool,
    /// Why the terminal's next reset may be a cold start after this load.
    pub(in crate::host) threat: Option<Threat>,
}

type Statements = [(Compiled, Span)];

/// The statements with one address byte, without comments.
fn addressed(statements: &Statements, address: Address) -> impl Iterator<Item = &Compiled> {
    let all = statements.iter().map(|(compiled, _)| compiled);
    all.filter(move |compiled| compiled.address == address && !is_comment(&compiled.op))
}

/// The place of the first record, unless there is nothing but comments.
fn first_span(program: &Program, statements: &Statements) -> Option<Span> {
    let has_statement = statements
        .iter()
        .any(|(compiled, _)| !is_comment(&compiled.op));
    let has_data = program
        .records
        .iter()
        .any(|record| !record.address.holds_statements());
    if !has_statement && !has_data {
        return None;
    }
    program.records.first().map(|record| record.span)
}

/// Puts a reset before a whole program that has none.
///
/// The first reset also clears every event's label. So one goes before any that the file sets early.
fn add_reset(units: &mut Vec<Unit>, span: Span) {
    let is_program = |unit: &Unit| unit.address() == Some(Address::Download) && unit.loads_code();
    let preamble = &units[..units.iter().position(is_program).unwrap_or(units.len())];
    let place = match preamble.iter().position(|unit| unit.resets) {
        Some(own_reset) => preamble[..own_reset]
            .iter()
            .position(|unit| unit.arms_event),
        None => Some(0),
    };
    if let Some(place) = place {
        units.insert(place, Unit::added_reset(span));
    }
}

/// Takes off the first jump after the last code, and the records that follow it.
fn split_off_start(units: &mut Vec<Unit>) -> (Option<Unit>, Vec<Unit>) {
    let loaded_by = units
        .iter()
        .rposition(Unit::loads_code)
        .map_or(0, |last| last + 1);
    let Some(nth) = units[loaded_by..]
        .iter()
        .position(|unit| unit.jump.is_some())
    else {
        return (None, Vec::new());
    };
    let after = units.split_off(loaded_by + nth + 1);
    (units.pop(), after)
}

fn check_start(start: &Unit, labels: &HashSet<u32>) -> Result<(), Unloadable> {
    match start.jump {
        Some(Jump::To(label)) if !labels.contains(&label) => {
            let message =
                format!("this starts the program at label {label}, which it does not have");
            let found = Diagnostic::error(Code::NO_START, start.records[0].span, message);
            Err(Unloadable::Faulty(found.help(format!(
                "put `#{label}:` before the first statement to run"
            ))))
        }
        _ => Ok(()),
    }
}

impl Plan {
    pub fn new(program: &Program, may_write_eeprom: bool) -> Result<Self, Unloadable> {
        let statements = program.statements();
        let objection = (program.records.iter())
            .find_map(|record| objections::to_record(record, may_write_eeprom))
            .or_else(|| statements.iter().find_map(objections::to_statement));
        if let Some(found) = objection {
            return Err(Unloadable::Unsafe(found));
        }
        let span = first_span(program, &statements).ok_or(Unloadable::Empty)?;
        let is_overlay = sequence::is_overlay(program);
        let has_code = addressed(&statements, Address::Download).next().is_some();
        let is_whole = has_code && !is_overlay;
        let labels: HashSet<u32> = addressed(&statements, Address::Download)
            .filter_map(|compiled| compiled.op.label())
            .collect();
        let has_label_zero = labels.contains(&0);

        let mut load = unit::divide(program, &statements);
        let (mut start, after) = split_off_start(&mut load);
        let starts_early = load.iter().any(|unit| unit.jump.is_some());
        let mut guard = None;
        if is_whole {
            guard = Guard::insert(program, &statements, &mut load);
            add_reset(&mut load, span);
            match &start {
                Some(own) => check_start(own, &labels)?,
                None if has_label_zero && !starts_early => start = Some(Unit::added(b"@0:", span)),
                None => {}
            }
        }

        let writes_layout = addressed(&statements, Address::Immediate)
            .any(|compiled| compiled.op.may_write(Field::Setup, cv::COLD_START));
        let removes_program =
            is_whole || (!is_overlay && load.iter().any(|unit| unit.moves_load_pointer));
        let threat = if writes_layout {
            Some(Threat::FileWritesSetup)
        } else if removes_program && !has_label_zero {
            Some(Threat::NoLabelZero)
        } else {
            None
        };
        Ok(Self {
            starts: start.is_some() || starts_early,
            load,
            start,
            after,
            guard,
            is_whole,
            threat,
        })
    }

    pub(super) fn units(&self) -> impl Iterator<Item = &Unit> {
        self.load.iter().chain(&self.start).chain(&self.after)
    }

    pub fn clears_table(&self) -> bool {
        self.load.iter().any(|unit| unit.clears_fields)
    }

    /// No program runs between this load's reset and its start.
    pub(super) fn rests_until_start(&self) -> bool {
        self.is_whole && self.load.iter().all(|unit| unit.jump.is_none())
    }

    /// A reset could start part of this program, and there is no way to prevent that.
    pub fn lacks_guard(&self) -> bool {
        self.is_whole && self.guard.is_none() && self.load.iter().any(|unit| unit.has_label_zero)
    }

    /// Each record, and whether it may hold a password or a key.
    pub fn records_and_secrecy(&self) -> impl Iterator<Item = (&Record, bool)> {
        self.units()
            .flat_map(|unit| unit.records.iter().map(|record| (record, unit.is_secret)))
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.units().flat_map(|unit| &unit.records)
    }

    pub fn bytes(&self) -> usize {
        self.units().map(Unit::bytes).sum()
    }

    /// A byte that a serial line changes inside a text would give a wrong program, and no error.
    pub fn check_line(&self, line: LineSettings) -> Result<(), Diagnostic> {
        for record in self.records() {
            if let Some((cause, remedy)) =
                record.text.iter().find_map(|&byte| line.objection_to(byte))
            {
                return Err(Diagnostic::error(Code::Line, record.span, cause).help(remedy));
            }
        }
        Ok(())
    }
}
