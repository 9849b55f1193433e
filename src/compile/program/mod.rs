//! A built program: the records that go to a terminal, and where each statement came from.

mod data;
mod guard;
mod layout;
mod names;
mod notes;
mod origins;
mod pattern;

pub use data::{BadData, BookingLayout, RowCount, Table, offset_in_tf};
pub use guard::GuardLabels;
pub use layout::{
    BadSelector, Column, Layout, LayoutId, LayoutKind, Layouts, Member, Scalar, ValueKind,
};
pub use names::{NamedLabel, Part, Variable, displaced, module_name};
pub use notes::{Definition, NameKind, Names, Notes};
pub use origins::{Expansion, ExpansionId, Provenance};
pub use pattern::{BadPattern, Pattern, Unit};

use crate::{
    base::source::Span,
    syntax::{Compiled, Loader, Op, Reset, bytecode},
    terminal::{Address, CR, Target, error::Position, setup::Setup},
};

#[derive(Clone, Debug)]
pub struct Record {
    pub address: Address,
    /// What follows the address byte.
    pub text: Vec<u8>,
    pub span: Span,
}

impl Record {
    /// With its address byte and its CR.
    pub fn bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.text.len() + 2);
        self.write_to(&mut bytes);
        bytes
    }

    pub fn write_to(&self, stream: &mut Vec<u8>) {
        stream.push(self.address.byte());
        stream.extend_from_slice(&self.text);
        stream.push(CR);
    }
}

#[derive(Clone, Debug)]
pub struct Program {
    pub target: Target,
    pub setup: Setup,
    pub records: Vec<Record>,
    /// The source of each statement in the records, in order.
    pub origins: Vec<Span>,
    /// For the first of `origins`. Those beyond stand as they were written.
    pub provenance: Vec<Provenance>,
    pub expansions: Vec<Expansion>,
    pub labels: Vec<NamedLabel>,
    pub variables: Vec<Variable>,
    pub layouts: Layouts,
    pub tables: Vec<Table>,
    pub bookings: Vec<BookingLayout>,
}

/// Passes a record to a loader, and follows an `R,D` or `R,S` in it as the terminal will.
pub fn load(
    loader: &mut Loader,
    record: &[u8],
    each: &mut dyn FnMut(crate::syntax::Outcome),
) -> Option<Address> {
    let mut rewound = false;
    let address = loader.push(record, &mut |outcome| {
        rewound |= outcome.as_ref().is_ok_and(|compiled| {
            compiled.address == Address::Immediate && compiled.op.rewinds_program()
        });
        each(outcome);
    });
    if rewound {
        loader.rewind(Position::default());
    }
    address
}

impl Program {
    /// A program without names.
    pub fn of_records(target: &Target, records: Vec<Record>, origins: Vec<Span>) -> Self {
        Self {
            target: target.clone(),
            setup: Setup::default(),
            records,
            origins,
            provenance: Vec::new(),
            expansions: Vec::new(),
            labels: Vec::new(),
            variables: Vec::new(),
            layouts: Layouts::default(),
            tables: Vec::new(),
            bookings: Vec::new(),
        }
    }

    /// The CR-ended records, and nothing else. [`crate::compile::emit::stream`] is what a build writes.
    pub fn stream(&self) -> Vec<u8> {
        let mut stream = Vec::new();
        for record in &self.records {
            record.write_to(&mut stream);
        }
        stream
    }

    /// Whether a statement may put a password or a key into CV.
    pub fn writes_secret(&self) -> bool {
        // Most programs never name the field, and need not be read again.
        if !self.names_setup() {
            return false;
        }
        let mut found = false;
        self.each_statement(|compiled, _| found |= compiled.op.writes_secret());
        found
    }

    /// Whether the letters `CV` stand anywhere, even across two records.
    fn names_setup(&self) -> bool {
        let mut before = None;
        for Record { text, .. } in &self.records {
            let is_across = before == Some(b'C') && text.starts_with(b"V");
            if is_across || (text.contains(&b'V') && text.windows(2).any(|pair| pair == b"CV")) {
                return true;
            }
            before = text.last().copied().or(before);
        }
        false
    }

    /// The statements as a terminal will read them, each with its source.
    pub fn statements(&self) -> Vec<(Compiled, Span)> {
        let mut all = Vec::with_capacity(self.origins.len());
        self.each_statement(|compiled, span| all.push((compiled, span)));
        all
    }

    /// The same, one by one.
    pub fn each_statement(&self, mut each: impl FnMut(Compiled, Span)) {
        let (mut loader, mut origins) = (Loader::new(u32::MAX), self.origins.iter());
        for record in &self.records {
            load(
                &mut loader,
                &[&[record.address.byte()], &record.text[..]].concat(),
                &mut |outcome| {
                    if let Ok(compiled) = outcome
                        && let Some(&span) = origins.next()
                    {
                        each(compiled, span);
                    }
                },
            );
        }
    }

    /// The statements that a load leaves in DL, in the order in which the simulator counts them.
    pub fn loaded_statements(&self) -> Vec<(Compiled, Span)> {
        let loaded = self.loaded().into_iter();
        loaded
            .map(|(compiled, origin)| (compiled, self.origins[origin]))
            .collect()
    }

    /// The same, each with its index in [`Self::origins`].
    pub fn loaded(&self) -> Vec<(Compiled, usize)> {
        let mut loaded: Vec<(Compiled, usize)> = Vec::new();
        let mut origin = 0;
        self.each_statement(|compiled, _| {
            match (compiled.address, &compiled.op) {
                (Address::Download, Op::Comment(_)) => {}
                (Address::Download, _) => loaded.push((compiled, origin)),
                (Address::Immediate, Op::Reset(Reset::Program(Some(label)))) => {
                    if let Some(number) = label.constant()
                        && let Some(cut) = loaded
                            .iter()
                            .rposition(|it| it.0.op.label() == Some(number))
                    {
                        loaded.truncate(cut);
                    }
                }
                (Address::Immediate, op) if op.rewinds_program() => loaded.clear(),
                _ => {}
            }
            origin += 1;
        });
        loaded
    }

    /// Puts the records of a record file before these.
    pub fn prepend(&mut self, earlier: Self) {
        let written = std::iter::repeat_n(Provenance::default(), earlier.origins.len());
        self.provenance.splice(..0, written);
        self.records.splice(..0, earlier.records);
        self.origins.splice(..0, earlier.origins);
    }

    /// Puts them after these.
    pub fn append(&mut self, later: Self) {
        self.provenance.truncate(self.origins.len());
        self.records.extend(later.records);
        self.origins.extend(later.origins);
    }

    /// The bytes that the records with this address take as our bytecode. For a terminal this is an estimate.
    pub fn code_size(&self, address: Address) -> usize {
        let records = self
            .records
            .iter()
            .filter(|record| record.address == address)
            .count();
        if records == 0 {
            return 0;
        }
        let statements = self.statements().into_iter().map(|(compiled, _)| compiled);
        let loaded = statements.filter(|compiled| {
            compiled.address == address && !matches!(compiled.op, Op::Comment(_))
        });
        records
            + loaded
                .map(|compiled| bytecode::encode(&compiled.op).len())
                .sum::<usize>()
    }
}
