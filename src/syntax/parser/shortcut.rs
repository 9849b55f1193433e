//! Reads the most common operands in one step: digits, a name, a field with an offset, a string.
//!
//! The full rule tries one alternative after the other and notes each failure, which takes most of a build's time.
//! A shortcut accepts only what its rule accepts, with the same result. For anything else it gives up, and the rule
//! starts at the same place. So each error still comes from the rule.

use super::{
    Dialect, P, ParserInput,
    token::{fields_at, take_while},
};
use crate::{syntax::*, terminal::Shape};
use chumsky::prelude::*;

/// Where it gives up, the input may stand anywhere.
pub type Shortcut<O> = fn(Dialect, &mut ParserInput) -> Option<O>;

impl Dialect {
    pub fn shortcut<O: 'static>(self, shortcut: Shortcut<O>, rule: P<O>) -> P<O> {
        let common = Self::rule(move |input| shortcut(self, input));
        common.or(rule).boxed()
    }
}

/// A name without members and indices.
fn reference(d: Dialect, input: &mut ParserInput) -> Option<Reference> {
    if !d.is_symbolic() {
        return None;
    }
    let name = d.read_name(input)?;
    if matches!(input.peek(), Some(b'.' | b'[')) {
        return None;
    }
    Some(Reference {
        span: name.span,
        name,
        path: Vec::new(),
    })
}

/// Digits or a name, but no sum.
pub fn number(d: Dialect, input: &mut ParserInput) -> Option<Number> {
    let number = match d.read_decimal(input) {
        Some(literal) => Number::Literal(literal),
        None => Number::Symbol(Box::new(Symbol::Name(reference(d, input)?))),
    };
    if input.peek() == Some(b'+') {
        return None;
    }
    Some(number)
}

/// The same, or `(T,4)`. Only for a statement's own operands: inside brackets, another pair may be too deep.
pub fn outer_number(d: Dialect, input: &mut ParserInput) -> Option<Number> {
    if d.read_byte(b'(', input).is_none() {
        return number(d, input);
    }
    let place = place(d, input)?;
    let length = match d.read_byte(b',', input) {
        Some(()) => Some(number(d, input)?),
        None => None,
    };
    d.read_byte(b')', input)?;
    if input.peek() == Some(b'+') {
        return None;
    }
    Some(Number::Content(Box::new(Content { place, length })))
}

/// A field without brackets.
fn field(d: Dialect, input: &mut ParserInput) -> Option<Base> {
    let fields = fields_at(input)?;
    if let Some(index) = d.read_decimal(input) {
        let &(field, _) = fields.iter().find(|(_, shape)| has_index(shape))?;
        return Some(Base::Indexed(Box::new(Indexed {
            field,
            station: None,
            index: Number::Literal(index),
        })));
    }
    let is_complete = matches!(input.peek(), Some(b',' | b':' | b'+' | b')' | b'&' | b'>'));
    if !is_complete {
        return None;
    }
    match fields.iter().find(|(_, shape)| !has_index(shape))? {
        (_, Shape::Display) => Some(Base::Display(Box::new(DisplayLine {
            station: None,
            row: None,
        }))),
        (field, _) => Some(Base::Plain(*field)),
    }
}

pub fn has_index(shape: &Shape) -> bool {
    matches!(shape, Shape::Indexed(_) | Shape::PerStation { .. })
}

pub fn place(d: Dialect, input: &mut ParserInput) -> Option<Place> {
    let base = if input.peek()?.is_ascii_uppercase() {
        field(d, input)?
    } else {
        Base::Named(Box::new(reference(d, input)?))
    };
    let offset = match d.read_byte(b'+', input) {
        Some(()) => Some(number(d, input)?),
        None => None,
    };
    Some(Place { base, offset })
}

/// A place, or a string in single quotes.
pub fn text(d: Dialect, input: &mut ParserInput) -> Option<TextOperand> {
    if input.peek() != Some(b'\'') {
        return place(d, input).map(TextOperand::Place);
    }
    input.skip();
    let bytes = take_while(input, |byte| byte != b'\'' && byte != b'\n');
    d.read_byte(b'\'', input)?;
    if bytes.is_empty() {
        return None;
    }
    Some(TextOperand::Constant(Constant { bytes, hex: false }))
}

pub fn jump(d: Dialect, input: &mut ParserInput) -> Option<JumpTarget> {
    d.read_byte(b'@', input)?;
    number(d, input).map(JumpTarget::Label)
}

#[inline]
pub fn after_comma<O>(d: Dialect, input: &mut ParserInput, operand: Shortcut<O>) -> Option<O> {
    d.read_byte(b',', input)?;
    operand(d, input)
}

/// Nothing, where the statement ends.
pub fn absent<O>(_: Dialect, input: &mut ParserInput) -> Option<Option<O>> {
    match input.peek() {
        Some(b':') => Some(None),
        _ => None,
    }
}
