//! The statements that copy, compare, convert and search text.

use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::preprocess::{
        Checked,
        evaluator::Evaluator,
        lengths::{Operand, constant, shortest, written_width},
        value::Bound,
    },
    syntax::*,
    terminal::{Conversion, DEFAULT_CHECKSUM, checksum_bytes},
};

/// The first `length` bytes of an operand, for a statement that has no length of its own.
pub fn cut(eval: &Evaluator, operand: Operand, length: Option<Number>) -> Checked<TextOperand> {
    match (operand.source, length) {
        (source, None) => Ok(source),
        (TextOperand::Join(_), Some(_)) => {
            let found = eval.error(
                Code::OutsideName,
                "the join may be longer than the named operands",
            );
            Err(found.help("copy it into a variable first").into())
        }
        (source, length) => Ok(TextOperand::Join(vec![Piece { source, length }])),
    }
}

/// The same, cut to its own name.
pub fn whole(eval: &Evaluator, operand: Operand) -> Checked<TextOperand> {
    let length = shortest(None, &[operand.reach()])?;
    cut(eval, operand, length)
}

/// `K`
pub fn copy(
    eval: &mut Evaluator,
    from: &TextOperand,
    into: &Place,
    length: &Option<Number>,
) -> Checked<Op> {
    let from = eval.source_value(from)?;
    let (into, length) = (eval.spot(into)?, eval.optional(length)?);
    let from = eval.long_text(from, written_width(&length).or_else(|| into.width()))?;
    Ok(Op::Copy {
        length: shortest(length, &[from.reach(), into.reach()])?,
        from: from.source,
        into: into.place,
    })
}

/// `F`
pub fn fill(
    eval: &mut Evaluator,
    place: &Place,
    count: &Number,
    with: &TextOperand,
) -> Checked<Op> {
    let (spot, count) = (eval.spot(place)?, eval.number(count)?);
    spot.reach().check(constant(Some(&count)), "the count")?;
    let with = eval.source_value(with)?;
    let bytes = match eval.text(with, Some(1))?.source {
        TextOperand::Constant(Constant { bytes, .. }) if bytes.len() == 1 => bytes,
        _ => {
            let message = "F fills with one character that is known at build time";
            return Err(eval.error(Code::FillCharacter, message).into());
        }
    };
    if eval.is_fragile(bytes[0]) {
        let message = "the line could swallow this fill character, and F cannot take it in hex";
        let found = eval.error(Code::FillCharacter, message);
        return Err(found.help("copy a hex constant with K instead").into());
    }
    Ok(Op::Fill {
        place: spot.place,
        count,
        with: TextOperand::Constant(Constant { bytes, hex: false }),
    })
}

/// The operands of `P`, `if` or `while`.
pub fn condition(eval: &mut Evaluator, condition: &Condition) -> Checked<Condition> {
    let left = eval.source_value(&condition.left)?;
    let right = eval.source_value(&condition.right)?;
    let length = eval.optional(&condition.length)?;
    let written = written_width(&length);
    let (left_width, right_width) = (written.or(right.width()), written.or(left.width()));
    let left = eval.long_text(left, left_width)?;
    let right = eval.simple_text(right, right_width)?;
    // The PIN and its sealed form differ in length, so each needs its own.
    let (length, left) = match condition.test {
        Test::Pin => (shortest(length, &[right.reach()])?, whole(eval, left)?),
        _ => (
            shortest(length, &[left.reach(), right.reach()])?,
            left.source,
        ),
    };
    Ok(Condition {
        left,
        test: condition.test,
        right: right.source,
        length,
    })
}

/// `KW`
pub fn convert(
    eval: &mut Evaluator,
    mode: &Number,
    from: &TextOperand,
    into: &Place,
    count: &Option<Number>,
) -> Checked<Op> {
    let (mode, from) = (eval.number(mode)?, eval.source_value(from)?);
    let (into, mut count) = (eval.spot(into)?, eval.optional(count)?);
    let conversion = mode.constant().and_then(Conversion::of_mode);
    let width = match conversion {
        Some(conversion) if !conversion.to_text => Some(conversion.from),
        _ => None,
    };
    let from = eval.text(from, width)?;
    if let Some(bound) = from.bound.as_ref().or(into.bound.as_ref()) {
        let Some(conversion) = conversion else {
            return Err(bound.cannot_keep_inside(
                "the mode of KW is not a known constant",
                "use a mode from 0 to 7, plus 0, 256, 512 or 768",
            ));
        };
        let sides = [
            (from.reach(), conversion.from),
            (into.reach(), conversion.into),
        ];
        let objects = constant(count.as_ref()).unwrap_or(1);
        for (side, size) in sides {
            if let Some(bound) = side.bound
                && bound.room.is_none()
                && count.is_none()
            {
                return Err(bound.needs_a_length());
            }
            side.check(Some(objects * size as u64), "the length of the conversion")?;
        }
        let fitting = sides
            .iter()
            .filter_map(|(side, size)| Some(side.length()? / size));
        count = count.or(fitting.min().map(|most| (most as u32).into()));
    }
    Ok(Op::Convert {
        mode,
        from: from.source,
        into: into.place,
        count,
    })
}

/// `M1`
pub fn check_digit(
    eval: &mut Evaluator,
    source: &TextOperand,
    length: &Option<Number>,
    target: &JumpTarget,
) -> Checked<Op> {
    let (source, length) = (eval.source_value(source)?, eval.optional(length)?);
    let source = eval.text(source, written_width(&length))?;
    source
        .reach()
        .check(constant(length.as_ref()), "the length")?;
    Ok(Op::CheckDigit {
        source: source.source,
        length,
        target: eval.target(target)?,
    })
}

/// Refuses what `PS` or `PT` would read or append beyond the whole variable.
fn check_enclosing(bound: &Option<Bound>, bytes: Option<u64>, what: &str) -> Checked {
    if let (Some(bound), Some(bytes)) = (bound, bytes)
        && let Some(room) = bound.room
        && bytes > room.in_variable.into()
    {
        let message = format!(
            "{what} {bytes} bytes, but only {} are left from `{}` to the end of its variable",
            room.in_variable, bound.name
        );
        let found = Diagnostic::error(Code::OutsideName, bound.span, message);
        return Err(found.help("make the variable larger").into());
    }
    Ok(())
}

/// `PS`
pub fn checksum(
    eval: &mut Evaluator,
    place: &Place,
    length: &Number,
    method: &Option<Number>,
    escape: &Option<Number>,
) -> Checked<Op> {
    let (spot, length) = (eval.spot(place)?, eval.number(length)?);
    let (method, escape) = (eval.optional(method)?, eval.optional(escape)?);
    if method
        .iter()
        .chain(&escape)
        .any(|it| it.constant().is_none())
    {
        let message = "the method and the escape byte of PS must be known at build time";
        return Err(eval.error(Code::NotConstant, message).into());
    }
    let chosen = method.as_ref().and_then(Number::constant);
    let appended = checksum_bytes(chosen.unwrap_or(DEFAULT_CHECKSUM)).unwrap_or(0);
    let bytes = constant(Some(&length)).map(|length| length + appended as u64);
    check_enclosing(&spot.bound, bytes, "the text and its checksum take")?;
    Ok(Op::Checksum {
        place: spot.place,
        length,
        method,
        escape,
    })
}

/// `PT`
pub fn search(eval: &mut Evaluator, search: &Search) -> Checked<Search> {
    let key_length = eval.number(&search.key_length)?;
    let extra_length = eval.number(&search.extra_length)?;
    let (compared, extra) = (constant(Some(&key_length)), constant(Some(&extra_length)));
    let key = eval.source_value(&search.key)?;
    let key = eval.text(key, compared.map(|length| length as usize))?;
    let table = eval.spot(&search.table)?;
    let entry = compared
        .zip(extra)
        .map(|(compared, extra)| compared + extra);
    check_enclosing(
        &key.bound,
        entry.or(compared),
        "the key and what PT appends to it take",
    )?;
    let mode = match &search.mode {
        SearchMode::Sorted(count) => SearchMode::Sorted(eval.number(count)?),
        SearchMode::Entries(count) => SearchMode::Entries(eval.optional(count)?),
        SearchMode::Bytes(count) => SearchMode::Bytes(eval.optional(count)?),
    };
    let searched = match &mode {
        SearchMode::Sorted(count) | SearchMode::Entries(Some(count)) => {
            let known = constant(Some(count)).zip(entry);
            known.map(|(count, entry)| count.saturating_mul(entry))
        }
        SearchMode::Bytes(Some(count)) => constant(Some(count)),
        SearchMode::Entries(None) | SearchMode::Bytes(None) => {
            if let Some(bound) = &table.bound {
                let rest = table.place.fixed_rest();
                let ends_with_field = bound
                    .room
                    .is_some_and(|room| rest == Some(room.in_variable as usize));
                if !ends_with_field {
                    return Err(bound.cannot_keep_inside(
                        "a search with `*` runs on to the end of the field",
                        "write how many entries or bytes to search",
                    ));
                }
            }
            None
        }
    };
    check_enclosing(&table.bound, searched, "the search covers")?;
    Ok(Search {
        key: key.source,
        key_length,
        extra_length,
        table: table.place,
        mode,
        target: eval.target(&search.target)?,
    })
}
