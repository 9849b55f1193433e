//! What follows each statement's name (chapter 5), with the error numbers of 9.1.

use super::{
    Element, P, ParseError, ParserInput, Rule,
    fault::UNLISTED,
    input,
    parts::{NO_JUMP, Parts},
    token::position,
};
use crate::syntax::*;
use chumsky::prelude::*;

/// Each statement's name, with the parser of its operands.
pub fn all(p: &Parts) -> Vec<(&'static str, P<Op>)> {
    let mut table = Vec::new();
    table.extend(
        Bare::ALL
            .iter()
            .map(|&kind| (kind.text(), empty().to(Op::Bare(kind)).boxed())),
    );
    table.extend(
        Arithmetic::ALL
            .iter()
            .map(|&kind| (kind.text(), arithmetic(p, kind))),
    );
    table.extend(
        Binary::ALL
            .iter()
            .map(|&kind| (kind.text(), binary(p, kind))),
    );
    table.extend(Count::ALL.iter().map(|&kind| (kind.text(), count(p, kind))));
    table.extend(Shift::ALL.iter().map(|&kind| (kind.text(), shift(p, kind))));
    table.extend(Send::ALL.iter().map(|&kind| (kind.text(), send(p, kind))));
    table.extend(Write::ALL.iter().map(|&kind| (kind.text(), write(p, kind))));
    table.extend([
        ("#", label(p)),
        ("!", p.d.comment().map(Op::Comment).boxed()),
        ("@", p.label.clone().map(Op::Jump).boxed()),
        (
            "%",
            p.operands
                .number
                .clone()
                .map(Op::Call)
                .or(empty().to(Op::Return))
                .boxed(),
        ),
        ("E", input::enable(p)),
        ("F", fill(p)),
        ("GR", graphics(p)),
        ("K", copy(p)),
        ("KW", convert(p)),
        ("M1", check_digit(p)),
        ("P", compare(p)),
        ("PS", checksum(p)),
        ("PT", search(p)),
        ("R", reset(p)),
        ("RD", read(p)),
        ("RS", watch(p)),
        ("T", timer(p)),
    ]);
    table
}

/// Digits, or in symbolic source a name or an expression.
fn plain_number(p: &Parts) -> P<Number> {
    let name = p.d.name().map(|name| {
        Symbol::Name(Reference {
            span: name.span,
            name,
            path: Vec::new(),
        })
    });
    let symbol = name
        .or(p.operands.computed.clone().map(Symbol::Computed))
        .map(|symbol| Number::Symbol(Box::new(symbol)));
    p.d.decimal()
        .map(Number::Literal)
        .or(p.d.only_symbolic(symbol))
        .boxed()
}

fn label(p: &Parts) -> P<Op> {
    plain_number(p)
        .need(
            10,
            if p.d.is_symbolic() {
                Element::Name
            } else {
                Element::Digits
            },
        )
        .map(Op::Label)
        .boxed()
}

fn arithmetic(p: &Parts, kind: Arithmetic) -> P<Op> {
    group((
        p.number(11, 12),
        p.number(13, 14),
        p.last(p.place(15, 15).then(p.length()).boxed()),
    ))
    .map(move |(left, right, result)| {
        let (into, length) = result.unzip();
        Op::Arithmetic {
            kind,
            left,
            right,
            into,
            length: length.flatten(),
        }
    })
    .boxed()
}

fn binary(p: &Parts, kind: Binary) -> P<Op> {
    group((
        p.source(82, 83),
        p.then(84, &p.simple, 85, Element::SimpleText),
        p.place(86, 86),
        p.length(),
    ))
    .map(move |(left, right, into, length)| Op::Binary {
        kind,
        left,
        right,
        into,
        length,
    })
    .boxed()
}

fn count(p: &Parts, kind: Count) -> P<Op> {
    // Only the byte after the first number tells whether that was the length or the lower bound.
    let high = p.operands.number.clone().need(23, Element::Number);
    let dash = p.d.needed(b'-', 22);
    let second =
        p.d.byte(b',')
            .ignore_then(p.operands.number.clone().need(21, Element::Number))
            .then_ignore(dash);
    let low = second
        .map(Some)
        .or(p.d.byte(b'-').to(None))
        .need(20, Element::Byte(b'-'));
    group((
        p.place(16, 17),
        p.number(18, 19),
        low,
        high,
        p.last(p.jump(NO_JUMP, NO_JUMP)),
    ))
    .map(move |(place, first, second, high, wrap)| match second {
        Some(low) => Op::Count {
            kind,
            place,
            length: Some(first),
            low,
            high,
            wrap,
        },
        None => Op::Count {
            kind,
            place,
            length: None,
            low: first,
            high,
            wrap,
        },
    })
    .boxed()
}

fn shift(p: &Parts, kind: Shift) -> P<Op> {
    group((
        p.source(87, 88),
        p.number(89, 90),
        p.place(91, 91),
        p.length(),
    ))
    .map(move |(source, bits, into, width)| Op::Shift {
        kind,
        source,
        bits,
        into,
        width,
    })
    .boxed()
}

fn send(p: &Parts, kind: Send) -> P<Op> {
    let d = p.d;
    let failed = d.byte(b',').ignore_then(p.jump.clone()).or_not();
    let timeout = d.byte(b',').ignore_then(
        d.byte(b'T')
            .ignore_then(p.timeout())
            .need(UNLISTED, Element::Timeout),
    );
    group((
        p.then(65, &p.pieces, 66, Element::SimpleText),
        failed,
        timeout.or_not(),
    ))
    .map(move |(pieces, failed, timeout)| Op::Send {
        kind,
        pieces,
        failed,
        timeout,
    })
    .boxed()
}

fn write(p: &Parts, kind: Write) -> P<Op> {
    group((p.ring(73, 74), p.source(76, 75), p.length()))
        .map(move |(ring, source, length)| Op::Write {
            kind,
            ring,
            source,
            length,
        })
        .boxed()
}

fn fill(p: &Parts) -> P<Op> {
    let d = p.d;
    // In symbolic source a character may take several bytes of UTF-8.
    let character = custom(move |input: &mut ParserInput| {
        let missing = ParseError::unnamed(position(input));
        let mut bytes = match input.next() {
            Some(b'\n') if d.is_symbolic() => return Err(missing),
            Some(byte) => vec![byte],
            None => return Err(missing),
        };
        while d.is_symbolic()
            && let Some(byte @ 0x80..=0xBF) = input.peek()
        {
            bytes.push(byte);
            input.skip();
        }
        Ok(TextOperand::Constant(Constant {
            bytes: bytes.into(),
            hex: false,
        }))
    });
    let with = if d.is_symbolic() {
        let closed = just(b':').rewind();
        let quoted = character
            .delimited_by(just(b'\''), just(b'\''))
            .then_ignore(closed);
        let spaced = d
            .gap()
            .ignore_then(p.simple.clone().or(character.then_ignore(d.gap())));
        choice((quoted, character.then_ignore(closed), spaced)).boxed()
    } else {
        character.boxed()
    };
    let with = just(b',')
        .need(27, Element::Byte(b','))
        .ignore_then(with.need(28, Element::Character));
    group((p.place(24, 25), p.number(26, 26), with))
        .map(|(place, count, with)| Op::Fill { place, count, with })
        .boxed()
}

fn graphics(p: &Parts) -> P<Op> {
    let d = p.d;
    let commands = GRAPHICS_COMMANDS.map(|(value, fewest, most)| {
        let command = d.decimal().filter(move |literal| literal.value == value);
        let number = p.number(UNLISTED, UNLISTED);
        let numbers = |count: usize| number.clone().repeated().exactly(count).collect::<Vec<_>>();
        let operands = if value == BITMAP {
            let bitmap = p.source(UNLISTED, UNLISTED).map(Some);
            numbers(most)
                .then(bitmap.clone())
                .or(numbers(fewest).then(bitmap))
                .boxed()
        } else {
            number
                .repeated()
                .at_least(fewest)
                .at_most(most)
                .collect()
                .map(|numbers| (numbers, None))
                .boxed()
        };
        command
            .then(operands)
            .map(|(command, (numbers, bitmap))| Op::Graphics {
                command,
                numbers,
                bitmap,
            })
    });
    p.then(
        UNLISTED,
        &choice(commands).boxed(),
        UNLISTED,
        Element::GraphicsCommand,
    )
}

fn copy(p: &Parts) -> P<Op> {
    group((p.source(29, 30), p.place(31, UNLISTED), p.length()))
        .map(|(from, into, length)| Op::Copy { from, into, length })
        .boxed()
}

fn convert(p: &Parts) -> P<Op> {
    group((
        p.number(UNLISTED, UNLISTED),
        p.source(UNLISTED, UNLISTED),
        p.place(UNLISTED, UNLISTED),
        p.length(),
    ))
    .map(|(mode, from, into, count)| Op::Convert {
        mode,
        from,
        into,
        count,
    })
    .boxed()
}

/// A number, or `*` for none.
fn number_or_star(p: &Parts) -> P<Option<Number>> {
    p.operands
        .number
        .clone()
        .map(Some)
        .or(p.d.byte(b'*').to(None))
        .boxed()
}

fn check_digit(p: &Parts) -> P<Op> {
    group((
        p.source(32, 33),
        p.then(34, &number_or_star(p), 35, Element::Number),
        p.jump(36, 36),
    ))
    .map(|(source, length, target)| Op::CheckDigit {
        source,
        length,
        target,
    })
    .boxed()
}

fn compare(p: &Parts) -> P<Op> {
    p.condition(true)
        .then(p.jump(42, NO_JUMP))
        .map(|(condition, target)| Op::Compare { condition, target })
        .boxed()
}

fn checksum(p: &Parts) -> P<Op> {
    let digits = p.then(UNLISTED, &plain_number(p), UNLISTED, Element::Digits);
    group((
        p.place(43, 44),
        p.number(45, 46),
        digits.clone().then(digits.or_not()).or_not(),
    ))
    .map(|(place, length, rest)| {
        let (method, escape) = rest.unzip();
        Op::Checksum {
            place,
            length,
            method,
            escape: escape.flatten(),
        }
    })
    .boxed()
}

fn search(p: &Parts) -> P<Op> {
    let mode = choice((
        p.d.byte(b'B')
            .ignore_then(p.operands.number.clone())
            .map(SearchMode::Sorted),
        p.d.byte(b'S')
            .ignore_then(number_or_star(p))
            .map(SearchMode::Bytes),
        number_or_star(p).map(SearchMode::Entries),
    ));
    let mode = p.then(55, &mode.boxed(), 56, Element::SearchMode);
    group((
        p.source(47, 48),
        p.number(49, 50),
        p.number(51, 52),
        p.place(53, 54),
        mode,
        p.jump(57, 57),
    ))
    .map(|(key, key_length, extra_length, table, mode, target)| {
        Op::Search(Box::new(Search {
            key,
            key_length,
            extra_length,
            table,
            mode,
            target,
        }))
    })
    .boxed()
}

fn reset(p: &Parts) -> P<Op> {
    let d = p.d;
    let rings = || p.ring(94, 94).repeated().collect();
    let devices = p
        .then(92, &input::device(p), 92, Element::Device)
        .repeated()
        .collect();
    let timers = p
        .then(UNLISTED, &p.interval, UNLISTED, Element::Number)
        .repeated()
        .collect();
    let module = choice((
        d.keyword(Clear::ALL, Clear::text).map(Reset::Clear),
        d.byte(b'D').ignore_then(p.length()).map(Reset::Program),
        d.byte(b'E').ignore_then(devices).map(Reset::Inputs),
        d.byte(b'F').ignore_then(rings()).map(Reset::Rings),
        d.byte(b'L')
            .ignore_then(p.length())
            .map(Reset::RecordNumber),
        d.byte(b'R').ignore_then(rings()).map(Reset::Watches),
        d.byte(b'T').ignore_then(timers).map(Reset::Timers),
    ));
    p.then(58, &module.map(Op::Reset).boxed(), 59, Element::ResetLetter)
}

fn read(p: &Parts) -> P<Op> {
    let d = p.d;
    let length = d.byte(b',').ignore_then(p.operands.number.clone()).or_not();
    let timeout = p.then(
        60,
        &d.byte(b'T').ignore_then(p.timeout()).boxed(),
        60,
        Element::Timeout,
    );
    group((p.ring(61, 62), p.place(63, 64), length, timeout.or_not()))
        .map(|(ring, into, length, timeout)| Op::Read {
            ring,
            into,
            length,
            timeout,
        })
        .boxed()
}

fn watch(p: &Parts) -> P<Op> {
    group((p.ring(77, 78), p.number(79, 80), p.jump(81, NO_JUMP)))
        .map(|(ring, count, target)| Op::Watch {
            ring,
            count,
            target,
        })
        .boxed()
}

fn timer(p: &Parts) -> P<Op> {
    let id = p
        .operands
        .number
        .clone()
        .need(UNLISTED, Element::Number)
        .between(p.d, *b"[]")
        .or_not();
    id.then(p.timeout().need(UNLISTED, Element::Number))
        .map(|(id, timeout)| Op::Timer { id, timeout })
        .boxed()
}
