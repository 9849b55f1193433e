//! The data that a program shares with its host: `.table` and `.booking`.

use super::{Column, LayoutId, LayoutKind, Layouts, Variable};
use crate::{
    base::source::Span,
    syntax::Place,
    terminal::{Field, NUMBER_DIGITS, SEND_BYTES, digits},
};

/// Why a declaration is no table, or no booking's layout.
#[derive(Debug, thiserror::Error)]
pub enum BadData {
    #[error("a table needs a number of rows")]
    NoRows,
    #[error("a table and its count need a fixed place in TF")]
    NoFixedPlace,
    #[error("this has more than {} columns", Layouts::MOST_COLUMNS)]
    TooManyColumns,
    #[error("the count has {size} digits, but a table of {capacity} rows needs from {} to {NUMBER_DIGITS}", digits(*capacity))]
    CountSize { size: u32, capacity: u32 },
    #[error("the count lies inside its table")]
    CountInside,
    #[error("a sorted table needs a key")]
    NoKey,
    #[error("this booking has {0} bytes, but a terminal sends at most {SEND_BYTES} in one")]
    LongBooking(u32),
}

impl BadData {
    pub fn help(&self) -> &'static str {
        match self {
            Self::NoRows => "write it after the row's type, as in `person[500]`",
            Self::NoFixedPlace => "leave out its `at`, or write one such as `at TF+100`",
            Self::TooManyColumns => "replace an array in it by a single member",
            Self::CountSize { .. } => "change the size of the count's variable",
            Self::CountInside => "give the count a variable of its own",
            Self::NoKey => "add `key MEMBER`",
            Self::LongBooking(_) => "make its members shorter, or send two bookings",
        }
    }
}

/// Where a place is in TF, if it is there and never moves.
pub fn offset_in_tf(place: &Place) -> Option<u32> {
    match place.field() {
        Some(Field::Table) => place.constant_offset(),
        _ => None,
    }
}

/// A variable in TF whose rows belong to the host. It is also among the program's variables.
#[derive(Clone, Debug)]
pub struct Table {
    pub name: String,
    pub module: String,
    /// Of its first row in TF.
    pub offset: u32,
    /// How many rows it has room for.
    pub capacity: u32,
    pub row: LayoutId,
    pub row_size: u32,
    /// They cover a row, in order and without gaps.
    pub columns: Vec<Column>,
    pub count: Option<RowCount>,
    /// The index of the column in which no two rows are equal.
    pub key: Option<usize>,
    /// The rows are in the order of the key's bytes. Only a table with a key is sorted.
    pub is_sorted: bool,
    pub span: Span,
}

/// The variable in TF that holds how many rows are in use, as digits padded with zeros.
///
/// It lies outside its table, and has digits enough for a full one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowCount {
    pub name: String,
    pub offset: u32,
    pub size: u32,
}

impl Table {
    /// The table that a variable is, as yet without a count or a key.
    pub fn of(variable: &Variable, layouts: &Layouts) -> Result<Self, BadData> {
        let Some(&LayoutKind::Array { element, count }) = layouts.kind(variable.layout) else {
            return Err(BadData::NoRows);
        };
        let columns = layouts.columns(element, &variable.name);
        Ok(Self {
            name: variable.name.clone(),
            module: variable.module.clone(),
            offset: offset_in_tf(&variable.place).ok_or(BadData::NoFixedPlace)?,
            capacity: count,
            row: element,
            row_size: layouts.size(element),
            columns: columns.ok_or(BadData::TooManyColumns)?,
            count: None,
            key: None,
            is_sorted: false,
            span: variable.span,
        })
    }

    /// Whether the count and the key are what their descriptions promise.
    pub fn check(&self) -> Result<(), BadData> {
        if (self.is_sorted || self.key.is_some()) && self.key_column().is_none() {
            return Err(BadData::NoKey);
        }
        let Some(RowCount { offset, size, .. }) = self.count else {
            return Ok(());
        };
        let capacity = self.capacity;
        if !(digits(capacity)..=NUMBER_DIGITS).contains(&(size as usize)) {
            return Err(BadData::CountSize { size, capacity });
        }
        let is_before = offset.saturating_add(size) <= self.offset;
        let is_after = offset >= self.offset.saturating_add(self.size());
        if is_before || is_after {
            Ok(())
        } else {
            Err(BadData::CountInside)
        }
    }

    pub fn size(&self) -> u32 {
        self.capacity * self.row_size
    }

    pub fn key_column(&self) -> Option<&Column> {
        self.columns.get(self.key?)
    }
}

/// The layout of a booking's data, after the routing bytes and the status flag.
#[derive(Clone, Debug)]
pub struct BookingLayout {
    /// That of its record.
    pub name: String,
    pub layout: LayoutId,
    pub size: u32,
    /// They cover the data, in order and without gaps.
    pub columns: Vec<Column>,
    pub span: Span,
}

impl BookingLayout {
    pub fn new(
        name: &str,
        layout: LayoutId,
        layouts: &Layouts,
        span: Span,
    ) -> Result<Self, BadData> {
        let size = layouts.size(layout);
        if size as usize > SEND_BYTES {
            return Err(BadData::LongBooking(size));
        }
        Ok(Self {
            name: name.into(),
            layout,
            size,
            columns: layouts
                .columns(layout, name)
                .ok_or(BadData::TooManyColumns)?,
            span,
        })
    }

    /// Whether some data fits both.
    pub fn overlaps(&self, other: &Self) -> bool {
        let mut pairs = std::iter::zip(self.fixed_bytes(), other.fixed_bytes());
        self.size == other.size && pairs.all(|(a, b)| a.is_none() || b.is_none() || a == b)
    }

    /// Whether the data has this size, and each constant of this layout.
    pub fn fits(&self, data: &[u8]) -> bool {
        let has_constant = |column: &Column| match &column.constant {
            Some(constant) => data[column.range()] == *constant,
            None => true,
        };
        data.len() == self.size as usize && self.columns.iter().all(has_constant)
    }

    /// For each byte, the value that a constant gives it.
    fn fixed_bytes(&self) -> Vec<Option<u8>> {
        let mut bytes = Vec::new();
        for column in &self.columns {
            match &column.constant {
                Some(constant) => bytes.extend(constant.iter().copied().map(Some)),
                None => bytes.extend(std::iter::repeat_n(None, column.size as usize)),
            }
        }
        bytes
    }
}
