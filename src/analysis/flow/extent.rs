//! Ranges of bytes in the fields.

use crate::{
    syntax::{Base, Number, Place},
    terminal::{Field, Shape, Target},
};
use std::{fmt, ops::Range};

/// Bytes of one field. What only a run decides is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Extent {
    pub field: Field,
    pub station: Option<u16>,
    pub index: Option<u16>,
    /// The part of the offset that is written out, and whether more is added at run time.
    pub offset: u32,
    pub is_computed: bool,
    /// The most that are touched.
    pub length: Option<u32>,
}

fn small(number: Option<u32>) -> Option<u16> {
    number.map(|number| number.try_into().unwrap_or(u16::MAX))
}

impl Extent {
    /// All of a field of the terminal itself.
    pub fn whole(field: Field, index: u16) -> Self {
        let length = field.length(index.into()).map(|length| length as u32);
        Self {
            field,
            station: Some(0),
            index: Some(index),
            offset: 0,
            is_computed: false,
            length,
        }
    }

    /// From a place to the end of its field.
    pub fn of(place: &Place, target: &Target) -> Option<Self> {
        let or_zero = |number: &Option<Number>| number.as_ref().map_or(Some(0), Number::constant);
        let (field, station, row) = match &place.base {
            Base::Plain(field) => (*field, Some(0), Some(0)),
            Base::Indexed(indexed) => (indexed.field, or_zero(&indexed.station), Some(0)),
            Base::Display(line) => (Field::Display, or_zero(&line.station), or_zero(&line.row)),
            Base::Named(_) => return None,
        };
        let columns = if station == Some(0) {
            target.model.panel.grid(b'1').0
        } else {
            Field::REMOTE_COLUMNS
        };
        let (mut offset, mut is_computed) = (
            row.unwrap_or(0).saturating_mul(columns as u32),
            row.is_none(),
        );
        for term in place.offset.iter().flat_map(Number::terms) {
            match term.constant() {
                Some(value) => offset = offset.saturating_add(value),
                None => is_computed = true,
            }
        }
        let index = place.constant_index();
        let length = match field.lengths(station, index, target) {
            _ if matches!(field, Field::Table | Field::Program) => None,
            Some(lengths) if *lengths.start() > offset as usize => {
                Some(*lengths.start() as u32 - offset)
            }
            _ => None,
        };
        Some(Self {
            field,
            station: small(station),
            index: small(index),
            offset,
            is_computed,
            length,
        })
    }

    pub(super) fn at_most(self, length: Option<u32>) -> Self {
        Self {
            length: least([self.length, length]),
            ..self
        }
    }

    pub(super) fn after(self, skipped: Option<u32>) -> Self {
        let known = skipped.unwrap_or(0);
        let (offset, length) = (
            self.offset.saturating_add(known),
            self.length.map(|rest| rest.saturating_sub(known)),
        );
        Self {
            offset,
            length,
            is_computed: self.is_computed || skipped.is_none(),
            ..self
        }
    }

    /// The offsets that it may touch.
    pub fn bytes(&self) -> Range<usize> {
        let start = self.offset as usize;
        match self.length {
            Some(length) if !self.is_computed => start..start + length as usize,
            _ => start..usize::MAX,
        }
    }

    /// Just these bytes of the same field.
    pub fn part(&self, bytes: Range<usize>) -> Self {
        Self {
            offset: bytes.start.try_into().unwrap_or(u32::MAX),
            length: Some(bytes.len().try_into().unwrap_or(u32::MAX)),
            is_computed: false,
            ..*self
        }
    }

    /// What all the ranges of one field have in common.
    pub fn whole_field(&self) -> (Field, Option<u16>, Option<u16>) {
        (self.field, self.station, self.index)
    }

    /// Whether its bytes are the program's own: see [`Field::is_free`].
    pub fn is_free(&self) -> bool {
        self.field.is_free(self.index.map_or(u32::MAX, u32::from))
    }

    pub fn touches(&self, bytes: &Range<usize>) -> bool {
        self.bytes().start.max(bytes.start) < self.bytes().end.min(bytes.end)
    }

    pub fn is(&self, field: Field, index: u16) -> bool {
        self.field == field && self.index == Some(index)
    }

    /// Whether the two may share a byte.
    pub fn meets(&self, other: &Self) -> bool {
        let may_equal = |a: Option<u16>, b: Option<u16>| a.zip(b).is_none_or(|(a, b)| a == b);
        self.field == other.field
            && may_equal(self.station, other.station)
            && may_equal(self.index, other.index)
            && self.touches(&other.bytes())
    }

    /// The field alone, such as `E[2]0`.
    pub fn field_name(&self) -> String {
        let number = |number: Option<u16>| number.map_or("(?)".into(), |number| number.to_string());
        let star = if self.field == Field::Display {
            "*"
        } else {
            ""
        };
        let station = if self.station == Some(0) {
            String::new()
        } else {
            format!("[{star}{}]", number(self.station))
        };
        let index = if matches!(self.field.shape(), Shape::Plain | Shape::Display) {
            String::new()
        } else {
            number(self.index)
        };
        format!("{}{station}{index}", self.field.name())
    }
}

/// As in TCL, with `(?)` for what a run decides.
impl fmt::Display for Extent {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.field_name())?;
        if self.offset > 0 {
            write!(f, "+{}", self.offset)?;
        }
        if self.is_computed {
            f.write_str("+(?)")?;
        }
        self.length.map_or(Ok(()), |length| write!(f, ",{length}"))
    }
}

pub(super) fn least<const N: usize>(lengths: [Option<u32>; N]) -> Option<u32> {
    lengths.into_iter().flatten().min()
}

/// For each of some sorted ranges, the furthest that it or one before it in the same field reaches.
///
/// A search for those that meet a range can stop where that no longer gets to the range.
pub fn reach_of<'a>(sorted: impl Iterator<Item = &'a Extent>) -> Vec<usize> {
    let (mut all, mut field, mut furthest) = (Vec::new(), None, 0);
    for extent in sorted {
        if field.replace(extent.whole_field()) != Some(extent.whole_field()) {
            furthest = 0;
        }
        furthest = extent.bytes().end.max(furthest);
        all.push(furthest);
    }
    all
}
