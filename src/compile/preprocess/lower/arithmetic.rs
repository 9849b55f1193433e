//! The statements that calculate, count, and work on bits.

use super::data::cut;
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::{
        preprocess::{
            Checked,
            evaluator::Evaluator,
            lengths::{Reach, constant, shortest, written_width},
            value::Spot,
        },
        program::displaced,
    },
    syntax::*,
    terminal::{NUMBER_DIGITS, error},
};

/// The most bytes that `RL` and `RR` take.
const WIDEST_SHIFT: usize = 4;

fn at_most(bytes: usize) -> Reach<'static> {
    Reach {
        natural: Some(bytes),
        bound: None,
    }
}

/// `AD`, `SB`, `MU` and `DI`
pub fn calculate(
    eval: &mut Evaluator,
    kind: Arithmetic,
    left: &Number,
    right: &Number,
    into: &Option<Place>,
    length: &Option<Number>,
) -> Checked<Op> {
    let (left, right) = (eval.number(left)?, eval.number(right)?);
    let written = eval.optional(length)?;
    let (into, length) = match into {
        Some(into) => {
            let into = eval.spot(into)?;
            let length = shortest(written, &[into.reach(), at_most(NUMBER_DIGITS)])?;
            (Some(into.place), length)
        }
        None => (None, None),
    };
    Ok(Op::Arithmetic {
        kind,
        left,
        right,
        into,
        length,
    })
}

/// `EO`, `OR`, `UN`, `XA` and `XS`
pub fn binary(
    eval: &mut Evaluator,
    kind: Binary,
    left: &TextOperand,
    right: &TextOperand,
    into: &Place,
    length: &Option<Number>,
) -> Checked<Op> {
    let (left, right) = (eval.source_value(left)?, eval.source_value(right)?);
    let (into, length) = (eval.spot(into)?, eval.optional(length)?);
    // The number of XA and XS is the size of an element. Their length can only come from the first operand.
    let is_vector = matches!(kind, Binary::Add | Binary::Subtract);
    let written = if is_vector {
        None
    } else {
        written_width(&length)
    };
    let (left_width, right_width) = (written.or(right.width()), written.or(left.width()));
    let left = eval.text(left, left_width)?;
    let right = eval.simple_text(right, right_width)?;
    let operands = [left.reach(), right.reach(), into.reach()];
    let (total, length) = match length {
        None if is_vector => (shortest(None, &operands)?, None),
        _ if is_vector => (shortest(None, &operands)?, shortest(length, &operands)?),
        _ => (None, shortest(length, &operands)?),
    };
    Ok(Op::Binary {
        kind,
        left: cut(eval, left, total)?,
        right: right.source,
        into: into.place,
        length,
    })
}

/// `RL` and `RR`
pub fn shift(
    eval: &mut Evaluator,
    kind: Shift,
    source: &TextOperand,
    bits: &Number,
    into: &Place,
    width: &Option<Number>,
) -> Checked<Op> {
    let source = eval.source_value(source)?;
    let (into, written) = (eval.spot(into)?, eval.optional(width)?);
    let source = eval.text(source, None)?;
    let is_written = written.is_some();
    let width = shortest(
        written,
        &[source.reach(), into.reach(), at_most(WIDEST_SHIFT)],
    )?;
    // Three bytes cannot be written as a width, but can be had from a source of that length.
    let (source, width) = if !is_written && written_width(&width) == Some(3) {
        (cut(eval, source, width)?, None)
    } else {
        (source.source, width)
    };
    Ok(Op::Shift {
        kind,
        source,
        bits: eval.number(bits)?,
        into: into.place,
        width,
    })
}

/// The place and the length for `I` or `D`. A counter stands at the end of its field, so here at the end of its name.
pub fn counter(
    eval: &mut Evaluator,
    kind: Count,
    place: &Place,
    length: &Option<Number>,
    high: &Number,
) -> Checked<(Place, Option<Number>)> {
    let (Spot { place, bound }, length) = (eval.spot(place)?, eval.optional(length)?);
    let Some(bound) = bound else {
        return Ok((place, length));
    };
    bound.check(constant(length.as_ref()), "the length")?;
    let is_too_wide = written_width(&length).is_some_and(|digits| digits > NUMBER_DIGITS);
    let (place, length) = match (length, bound.size()) {
        (Some(length), _) if !is_too_wide => (place, length),
        (_, Some(size)) => {
            let digits = size.min(NUMBER_DIGITS);
            let skipped = (size - digits) as u32;
            (displaced(&place, &skipped.into()), (digits as u32).into())
        }
        (_, None) => return Err(bound.needs_a_length()),
    };
    if let (Some(value), Some(room)) = (high.constant(), length.constant())
        && let digits = high.counter_width(value)
        && digits > room as usize
    {
        let name = &bound.name;
        let message =
            format!("the upper bound has {digits} digits, but the counter `{name}` only {room}");
        let number = match kind {
            Count::Up => error::BAD_INCREMENT,
            Count::Down => error::BAD_DECREMENT,
        };
        let found = Diagnostic::error(Code::OutsideName, bound.span, message)
            .numbered(number)
            .help("widen the variable, or lower the bound");
        return Err(found.into());
    }
    Ok((place, Some(length)))
}
