//! The statements for inputs, graphics and ring buffers.

use super::{data::whole, maybe_timeout};
use crate::{
    base::diagnostic::Code,
    compile::preprocess::{
        Checked,
        evaluator::Evaluator,
        lengths::{constant, shortest, written_width},
    },
    syntax::*,
    terminal::{Ring, SEND_BYTES},
};

/// One of those that `E` enables.
pub fn choice(eval: &mut Evaluator, choice: &Choice) -> Checked<Choice> {
    let (device, bound) = eval.device(&choice.device)?;
    let format = match &choice.format {
        Some(format) => Some(InputFormat {
            lengths: eval.interval(&format.lengths)?,
            characters: format.characters,
        }),
        None => None,
    };
    if format.is_some() == matches!(device, Device::Key { .. }) {
        let message = "a function key takes no input format, and every other device needs one";
        return Err(eval.error(Code::WrongKind, message).into());
    }
    if let (Some(bound), Some(InputFormat { lengths, .. })) = (bound, &format) {
        let longest = lengths.last.as_ref().unwrap_or(&lengths.first);
        bound.check(constant(Some(longest)), "the longest input")?;
    }
    Ok(Choice {
        device,
        format,
        target: eval.target(&choice.target)?,
    })
}

/// `GR`
pub fn graphics(
    eval: &mut Evaluator,
    command: &Literal,
    numbers: &[Number],
    bitmap: &Option<TextOperand>,
) -> Checked<Op> {
    let numbers = eval.numbers(numbers)?;
    let bitmap = match bitmap {
        Some(bitmap) => {
            let value = eval.source_value(bitmap)?;
            let operand = eval.text(value, None)?;
            Some(whole(eval, operand)?)
        }
        None => None,
    };
    Ok(Op::Graphics {
        command: Literal::new(command.value),
        numbers,
        bitmap,
    })
}

/// `RD`
pub fn read(
    eval: &mut Evaluator,
    ring: &RingRef,
    into: &Place,
    length: &Option<Number>,
    timeout: &Option<Timeout>,
) -> Checked<Op> {
    let (ring, into, length) = (eval.ring(ring)?, eval.spot(into)?, eval.optional(length)?);
    let bookings = RingRef::Numbered {
        number: Ring::BOOKINGS.number(),
        plus: None,
    };
    if ring == bookings
        && let Some(bound) = &into.bound
    {
        let takes_any_booking = bound.size().is_some_and(|size| size >= SEND_BYTES);
        let ends_with_field = into.place.fixed_rest() == bound.size();
        if !takes_any_booking && !ends_with_field {
            return Err(bound.cannot_keep_inside(
                "a read from `$4` ignores its length",
                "give the variable 255 bytes",
            ));
        }
    }
    Ok(Op::Read {
        ring,
        length: shortest(length, &[into.reach()])?,
        into: into.place,
        timeout: maybe_timeout(eval, timeout)?,
    })
}

/// `WR` and `WO`
pub fn write(
    eval: &mut Evaluator,
    kind: Write,
    ring: &RingRef,
    source: &TextOperand,
    length: &Option<Number>,
) -> Checked<Op> {
    let (source, length) = (eval.source_value(source)?, eval.optional(length)?);
    let source = eval.long_text(source, written_width(&length))?;
    Ok(Op::Write {
        kind,
        ring: eval.ring(ring)?,
        length: shortest(length, &[source.reach()])?,
        source: source.source,
    })
}
