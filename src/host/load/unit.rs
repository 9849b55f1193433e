//! Divides a program's records into units, and notes what each does to the terminal.

use crate::{
    base::source::Span,
    compile::program::{Program, Record},
    host::session::Parcel,
    syntax::{Base, Compiled, JumpTarget, Op, Reset},
    terminal::{Address, Field, error::Position},
};
use std::ops::Range;

/// The cell of TR that routes errors.
const ROUTING: Range<usize> = 6..7;

/// Where the first jump of an `I` record leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jump {
    To(u32),
    Computed,
}

/// Records between which nothing else may be sent.
#[derive(Default)]
pub struct Unit {
    pub records: Vec<Record>,
    /// The place of its first record among the program's.
    pub first_record: usize,
    /// The same records with the guard after their label 0, if they have that label.
    pub guarded_texts: Option<Vec<Vec<u8>>>,
    pub statements: Vec<(Position, Span)>,
    /// It is `R,S:` and nothing else.
    pub is_reset: bool,
    /// It has an `R,S:`.
    pub resets: bool,
    /// It clears TF, and puts TR+6 back to its default.
    pub clears_fields: bool,
    pub sets_routing: bool,
    pub moves_load_pointer: bool,
    /// It moves the load pointer to the very start.
    pub wipes_program: bool,
    /// It writes a cell that `R,S` spares, and that may hold an event's label.
    pub arms_event: bool,
    pub has_label_zero: bool,
    /// It may hold a password or a key.
    pub is_secret: bool,
    pub jump: Option<Jump>,
}

pub fn is_comment(op: &Op) -> bool {
    matches!(op, Op::Comment(_))
}

/// The index of the parameter field Px that a statement writes, where that is written out.
pub fn written_parameter(op: &Op) -> Option<u32> {
    let place = op.destination()?;
    match &place.base {
        Base::Indexed(indexed) if place.field() == Some(Field::Parameter) => {
            indexed.index.constant()
        }
        _ => None,
    }
}

impl Unit {
    /// A statement that the file lacks.
    pub fn added(text: &[u8], span: Span) -> Self {
        let record = Record {
            address: Address::Immediate,
            text: text.into(),
            span,
        };
        Self {
            records: vec![record],
            ..Self::default()
        }
    }

    pub fn added_reset(span: Span) -> Self {
        Self {
            is_reset: true,
            resets: true,
            clears_fields: true,
            moves_load_pointer: true,
            wipes_program: true,
            ..Self::added(b"R,S:", span)
        }
    }

    pub fn address(&self) -> Option<Address> {
        self.records.first().map(|record| record.address)
    }

    pub fn bytes(&self) -> usize {
        self.records
            .iter()
            .map(|record| record.text.len() + 2)
            .sum()
    }

    /// It puts statements into DL or the EEPROM.
    pub fn loads_code(&self) -> bool {
        let holds_code = matches!(self.address(), Some(Address::Download | Address::Eeprom));
        holds_code && !self.statements.is_empty()
    }

    /// The loader has something to do just before it or just after it.
    pub fn goes_alone(&self) -> bool {
        self.clears_fields || self.sets_routing || self.moves_load_pointer || self.jump.is_some()
    }

    pub fn parcel(&self, is_guarded: bool) -> Parcel {
        let records = match &self.guarded_texts {
            Some(texts) if is_guarded => texts
                .iter()
                .map(|text| [b"D", &text[..], b"\r"].concat())
                .collect(),
            _ => self.records.iter().map(Record::bytes).collect(),
        };
        Parcel {
            records,
            is_secret: self.is_secret,
            reply_bytes: 0,
        }
    }

    fn add_statement(&mut self, compiled: &Compiled, span: Span) {
        self.is_secret |= compiled.op.writes_secret();
        if is_comment(&compiled.op) {
            return;
        }
        self.statements.push((compiled.position, span));
        match compiled.address {
            Address::Download => self.has_label_zero |= compiled.op.label() == Some(0),
            Address::Immediate => self.note_effect(&compiled.op),
            _ => {}
        }
    }

    fn note_effect(&mut self, op: &Op) {
        self.is_reset = op.is_system_reset() && self.statements.len() == 1;
        self.resets |= op.is_system_reset();
        if op.clears_fields() {
            self.clears_fields = true;
            self.sets_routing = false;
        }
        self.sets_routing |= op.may_write(Field::Trace, &[ROUTING]);
        self.moves_load_pointer |= op.rewinds_program();
        self.wipes_program |= op.is_system_reset() || matches!(op, Op::Reset(Reset::Program(None)));
        let writes_input = op
            .destination()
            .is_some_and(|place| place.field() == Some(Field::Input));
        self.arms_event |= writes_input || matches!(written_parameter(op), Some(1 | 3));
        if let (None, Op::Jump(JumpTarget::Label(label))) = (self.jump, op) {
            self.jump = Some(label.constant().map_or(Jump::Computed, Jump::To));
        }
    }
}

/// `statements` are the program's, with their sources.
pub fn divide(program: &Program, statements: &[(Compiled, Span)]) -> Vec<Unit> {
    let mut units: Vec<Unit> = Vec::new();
    let mut pending = statements.iter().peekable();
    let mut statement_ends_in = None;
    for (index, record) in program.records.iter().enumerate() {
        let continues_statement = statement_ends_in >= Some(index);
        // The default program has to come in consecutive records (8.3.2).
        let continues_eeprom = record.address == Address::Eeprom
            && units.last().and_then(Unit::address) == Some(Address::Eeprom);
        let unit = match units.last_mut() {
            Some(last) if continues_statement || continues_eeprom => last,
            _ => units.push_mut(Unit {
                first_record: index,
                ..Unit::default()
            }),
        };
        unit.records.push(record.clone());
        while let Some((compiled, span)) =
            pending.next_if(|(next, _)| next.range.start.record == index)
        {
            statement_ends_in = Some(compiled.range.end.record);
            unit.add_statement(compiled, *span);
        }
    }
    units.dedup_by(|later, earlier| later.is_reset && earlier.is_reset);
    units
}
