//! The operands of statements (3.2). The tree keeps every spelling, so that printing gives back the text.

use super::{Reference, Symbol};
use crate::terminal::{self, Field};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Bare,
    Quoted,
    Hex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    pub value: u32,
    /// The digits written, leading zeros included.
    pub width: u16,
    pub spelling: Spelling,
}

impl Literal {
    pub fn new(value: u32) -> Self {
        Self {
            value,
            width: terminal::digits(value) as u16,
            spelling: Spelling::Bare,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Literal(Literal),
    /// `(5)`
    Bracketed(Literal),
    /// `(TF+8,3)`: the digits that a field holds.
    Content(Box<Content>),
    /// `/T/`
    Size(Box<Place>),
    /// `/@/`
    FreeProgram,
    /// `/$4/`
    FreeRing(Box<RingRef>),
    Sum(Box<Sum>),
    Symbol(Box<Symbol>),
}

/// It is boxed as a whole, so that a number takes two words and not three.
#[derive(Clone, Debug, PartialEq)]
pub struct Sum {
    /// Two or more, none of them a sum.
    pub terms: Vec<Number>,
}

impl From<u32> for Number {
    fn from(value: u32) -> Self {
        Self::Literal(Literal::new(value))
    }
}

impl Number {
    /// The sum of `terms`, which must not be sums themselves.
    pub fn sum(mut terms: Vec<Self>) -> Self {
        if terms.len() > 1 {
            Self::Sum(Box::new(Sum { terms }))
        } else {
            terms.pop().unwrap_or(0.into())
        }
    }

    /// The same, with the terms that are written out added up at the end.
    pub fn folded(mut terms: Vec<Self>) -> Self {
        let total = terms
            .iter()
            .filter_map(Self::constant)
            .try_fold(0u32, u32::checked_add);
        if let Some(total) = total {
            terms.retain(|term| term.constant().is_none());
            if total > 0 {
                terms.push(total.into());
            }
        }
        Self::sum(terms)
    }

    pub fn terms(&self) -> &[Self] {
        match self {
            Self::Sum(sum) => &sum.terms,
            term => std::slice::from_ref(term),
        }
    }

    /// The value, if it is written out.
    pub fn constant(&self) -> Option<u32> {
        if let Self::Literal(literal) = self {
            return Some(literal.value);
        }
        self.terms().iter().try_fold(0u32, |sum, term| match term {
            Self::Literal(literal) | Self::Bracketed(literal) => sum.checked_add(literal.value),
            _ => None,
        })
    }

    /// The name that this number is, if it is just one.
    pub fn reference(&self) -> Option<&Reference> {
        match self {
            Self::Symbol(symbol) if let Symbol::Name(reference) = &**symbol => Some(reference),
            _ => None,
        }
    }

    /// The width of a counter whose upper bound is this number and has this value (5.18).
    pub fn counter_width(&self, value: u32) -> usize {
        match self {
            Self::Literal(literal) if literal.spelling != Spelling::Hex => literal.width.into(),
            _ => terminal::digits(value),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Content {
    pub place: Place,
    pub length: Option<Number>,
}

/// A field address.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub base: Base,
    pub offset: Option<Number>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Base {
    Plain(Field),
    /// `P4`, `E[1]0`
    Indexed(Box<Indexed>),
    /// `D[*1][0]`
    Display(Box<DisplayLine>),
    Named(Box<Reference>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Indexed {
    pub field: Field,
    pub station: Option<Number>,
    pub index: Number,
}

#[derive(Clone, Debug, PartialEq)]
pub struct DisplayLine {
    pub station: Option<Number>,
    pub row: Option<Number>,
}

impl Place {
    pub fn field(&self) -> Option<Field> {
        match &self.base {
            Base::Plain(field) => Some(*field),
            Base::Indexed(indexed) => Some(indexed.field),
            Base::Display(_) => Some(Field::Display),
            Base::Named(_) => None,
        }
    }

    /// The name with which it starts.
    pub fn reference(&self) -> Option<&Reference> {
        match &self.base {
            Base::Named(reference) => Some(reference),
            _ => None,
        }
    }

    /// The index, if it is written out. A field without one has index 0.
    pub fn constant_index(&self) -> Option<u32> {
        match &self.base {
            Base::Indexed(indexed) => indexed.index.constant(),
            _ => Some(0),
        }
    }

    pub fn constant_offset(&self) -> Option<u32> {
        self.offset.as_ref().map_or(Some(0), Number::constant)
    }

    /// The bytes from here to the end of the field, if no setting and no run-time value can change them.
    pub fn fixed_rest(&self) -> Option<usize> {
        let field = self.field()?;
        if field == Field::Display {
            return None;
        }
        let length = field.length(self.constant_index().unwrap_or(u32::MAX))?;
        length.checked_sub(self.constant_offset()? as usize)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Constant {
    pub bytes: Box<[u8]>,
    pub hex: bool,
}

/// Where a statement takes text from.
#[derive(Clone, Debug, PartialEq)]
pub enum TextOperand {
    Place(Place),
    Constant(Constant),
    /// `<'a'&T,3>`. No piece is a join itself.
    Join(Vec<Piece>),
    Symbol(Box<Symbol>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub source: TextOperand,
    pub length: Option<Number>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum RingRef {
    /// `$7`, or `$1(P4)`, which adds the number in brackets.
    Numbered {
        number: u8,
        plus: Option<Number>,
    },
    Named(Box<Reference>),
}

impl RingRef {
    /// The buffer's number, if it is written out.
    pub fn constant(&self) -> Option<u32> {
        let Self::Numbered { number, plus } = self else {
            return None;
        };
        Some(
            plus.as_ref()
                .map_or(Some(0), Number::constant)?
                .saturating_add((*number).into()),
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum JumpTarget {
    Label(Number),
    /// `@@`
    RecordStart,
}

/// `T10,@5`
#[derive(Clone, Debug, PartialEq)]
pub struct Timeout {
    pub time: Number,
    pub target: JumpTarget,
}

/// `3`, or `3-5`.
#[derive(Clone, Debug, PartialEq)]
pub struct Interval {
    pub first: Number,
    pub last: Option<Number>,
}

/// Something that `E` enables and `R,E` disables.
#[derive(Clone, Debug, PartialEq)]
pub enum Device {
    Key {
        station: Option<Number>,
        key: Number,
    },
    /// The keypad, with the place in the display where typing shows. A name in symbolic source may turn out to be any device.
    Keypad(Place),
    Reader {
        place: Place,
        code_type: Option<Number>,
        stations: Vec<Interval>,
    },
}

/// `1-10N`
#[derive(Clone, Debug, PartialEq)]
pub struct InputFormat {
    pub lengths: Interval,
    pub characters: u8,
}

impl InputFormat {
    pub const CHARACTER_TYPES: &[u8] = b"ADNPQSZ";
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub device: Device,
    /// Function keys have none.
    pub format: Option<InputFormat>,
    pub target: JumpTarget,
}

impl Constant {
    /// The value where a number belongs: decimal digits, or hex with the most significant byte first (3.2.1).
    pub fn number(&self) -> Option<u32> {
        if !self.hex {
            return terminal::decimal(&self.bytes);
        }
        self.bytes.iter().try_fold(0u32, |value, &byte| {
            value.checked_mul(256)?.checked_add(byte.into())
        })
    }
}
