//! The parts of an image, in the order in which they are stored.

use crate::{
    compile::program::{
        ExpansionId, Layout, LayoutId, LayoutKind, Member, Pattern, Provenance, RowCount, Scalar,
        ValueKind,
    },
    syntax::{
        Place,
        bytecode::{Encode, Invalid, Reader, fields_in_order},
    },
    terminal::Target,
};

/// A file by its index, a line and a column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

/// All that version 1 has.
pub struct Body {
    pub target: Target,
    pub setup: Vec<(String, String)>,
    pub files: Vec<String>,
    pub records: Vec<StoredRecord>,
    pub statements: Vec<StoredStatement>,
    /// What follows the last statement.
    pub tail: Vec<u8>,
    pub labels: Vec<StoredLabel>,
    pub layouts: Vec<Layout>,
    pub variables: Vec<StoredVariable>,
}

/// What follows the body from version 2 on.
#[derive(Default)]
pub struct Appendix {
    /// For each label, its module, and whether a macro defines it.
    pub label_modules: Vec<(String, bool)>,
    /// For each variable, its module, and whether it is pinned.
    pub variable_modules: Vec<(String, bool)>,
    pub tables: Vec<StoredTable>,
    pub bookings: Vec<StoredBooking>,
    pub expansions: Vec<StoredExpansion>,
    pub provenance: Vec<Provenance>,
}

pub struct StoredRecord {
    pub address: u8,
    pub length: u32,
    pub origin: Origin,
}

pub struct StoredStatement {
    /// The text between the statement before and this one: blanks, or records that hold no statements.
    pub before: Vec<u8>,
    pub code: Vec<u8>,
    pub origin: Origin,
}

pub struct StoredLabel {
    pub name: String,
    pub address: u8,
    pub number: u32,
    pub origin: Origin,
}

pub struct StoredVariable {
    pub name: String,
    pub place: Place,
    pub layout: LayoutId,
    pub origin: Origin,
}

pub struct StoredTable {
    /// Its index among the variables.
    pub variable: u32,
    pub count: Option<RowCount>,
    pub key: Option<u32>,
    pub is_sorted: bool,
}

pub struct StoredBooking {
    pub name: String,
    pub layout: LayoutId,
    pub origin: Origin,
}

pub struct StoredExpansion {
    pub macro_name: String,
    pub call: Origin,
    pub outer: Option<ExpansionId>,
}

fields_in_order! {
    Body { target, setup, files, records, statements, tail, labels, layouts, variables }
    Appendix { label_modules, variable_modules, tables, bookings, expansions, provenance }
    Origin { file, line, column }
    StoredRecord { address, length, origin }
    StoredStatement { before, code, origin }
    StoredLabel { name, address, number, origin }
    StoredVariable { name, place, layout, origin }
    StoredTable { variable, count, key, is_sorted }
    StoredBooking { name, layout, origin }
    StoredExpansion { macro_name, call, outer }
    Layout { size, kind }
    Member { name, offset, layout }
    Scalar { kind, constant }
    RowCount { name, offset, size }
    Provenance { expansion, is_generated }
}

impl Encode for LayoutId {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        reader.get().map(Self)
    }
}

impl Encode for ExpansionId {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        reader.get().map(Self)
    }
}

fn put_tagged(tag: u8, value: &impl Encode, out: &mut Vec<u8>) {
    out.push(tag);
    value.put(out);
}

impl Encode for LayoutKind {
    fn put(&self, out: &mut Vec<u8>) {
        match self {
            Self::Scalar(scalar) if *scalar == Scalar::default() => out.push(0),
            Self::Record(members) => put_tagged(1, members, out),
            Self::Array { element, count } => put_tagged(2, &(*element, *count), out),
            Self::Scalar(scalar) => put_tagged(3, scalar, out),
        }
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        match u8::get(reader)? {
            0 => Ok(Self::Scalar(Scalar::default())),
            1 => Ok(Self::Record(reader.get()?)),
            2 => Ok(Self::Array {
                element: reader.get()?,
                count: reader.get()?,
            }),
            3 => Ok(Self::Scalar(reader.get()?)),
            _ => Err(Invalid),
        }
    }
}

impl Encode for ValueKind {
    fn put(&self, out: &mut Vec<u8>) {
        match self {
            Self::Text => out.push(0),
            Self::Digits => out.push(1),
            Self::Hex => out.push(2),
            Self::Date(pattern) => put_tagged(3, &pattern.text().to_string(), out),
            Self::Time(pattern) => put_tagged(4, &pattern.text().to_string(), out),
        }
    }

    fn get(reader: &mut Reader) -> Result<Self, Invalid> {
        let kind = match u8::get(reader)? {
            0 => Ok(Self::Text),
            1 => Ok(Self::Digits),
            2 => Ok(Self::Hex),
            3 => Pattern::date(&String::get(reader)?).map(Self::Date),
            4 => Pattern::time(&String::get(reader)?).map(Self::Time),
            _ => return Err(Invalid),
        };
        kind.or(Err(Invalid))
    }
}
