//! The smallest pieces: punctuation, constants and names. In symbolic source each takes the blanks after it.

use super::{Element, Expected, Extra, P, ParseError, ParserInput, Rule, fault::UNLISTED};
use crate::{
    base::{hex::unhex, source::Span},
    syntax::{Constant, Literal, Name, RESERVED, Spelling},
    terminal::{self, Field, Shape, error},
};
use chumsky::prelude::*;
use std::sync::LazyLock;

/// Which of the two source forms is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Records,
    Symbolic,
}

pub fn position(input: &ParserInput) -> usize {
    *input.cursor().inner()
}

fn skip_while(input: &mut ParserInput, wanted: impl Fn(u8) -> bool) {
    while input.peek().is_some_and(&wanted) {
        input.skip();
    }
}

/// The next bytes, as far as they are `wanted`. Unlike a slice of the input, this counts no references.
pub fn take_while(input: &mut ParserInput, wanted: impl Fn(u8) -> bool) -> Box<[u8]> {
    let (before, start) = (input.save(), position(input));
    skip_while(input, wanted);
    let end = position(input);
    input.rewind(before);
    (start..end)
        .map(|_| input.next().unwrap_or_default())
        .collect()
}

/// The bytes of a hex constant. An odd digit at the end is dropped.
fn hex_constant(digits: &[u8]) -> Box<[u8]> {
    let pairs = &digits[..digits.len() - digits.len() % 2];
    unhex(pairs).unwrap_or_default().into()
}

impl Dialect {
    pub fn is_symbolic(self) -> bool {
        self == Self::Symbolic
    }

    /// Skips blanks, line ends and comments, where the dialect has them.
    #[inline]
    pub fn skip_gap(self, input: &mut ParserInput) {
        while self.is_symbolic() {
            skip_while(input, |byte| byte.is_ascii_whitespace());
            if input.peek() != Some(b';') {
                break;
            }
            skip_while(input, |byte| byte != b'\n');
        }
    }

    pub fn gap(self) -> impl Rule<()> + Copy {
        custom(move |input| {
            self.skip_gap(input);
            Ok(())
        })
    }

    /// A rule from one of the `read_` functions. Where that finds nothing, the rule fails at its start.
    ///
    /// They call no other parser: a failed `InputRef::parse` would take with it the furthest fault so far.
    pub fn rule<O: 'static>(
        read: impl Fn(&mut ParserInput) -> Option<O> + Copy + 'static,
    ) -> impl Rule<O> + Copy {
        custom(move |input: &mut ParserInput| {
            let start = position(input);
            read(input).ok_or(ParseError::unnamed(start))
        })
    }

    #[inline]
    pub fn read_byte(self, wanted: u8, input: &mut ParserInput) -> Option<()> {
        if input.peek() != Some(wanted) {
            return None;
        }
        input.skip();
        self.skip_gap(input);
        Some(())
    }

    pub fn byte(self, wanted: u8) -> impl Rule<()> + Copy {
        Self::rule(move |input| self.read_byte(wanted, input))
    }

    /// A byte that must be there, and the terminal's number if it is not.
    pub fn needed(self, wanted: u8, number: u16) -> impl Rule<()> {
        custom(move |input: &mut ParserInput| {
            let (start, want) = (position(input), Expected(number, Element::Byte(wanted)));
            self.read_byte(wanted, input)
                .ok_or(ParseError::new(start, start, want))
        })
    }

    /// The first of some keywords that is there.
    pub fn keyword<T: Copy>(self, all: &'static [T], text: fn(T) -> &'static str) -> impl Rule<T> {
        custom(move |input: &mut ParserInput| {
            let start = input.save();
            for &keyword in all {
                if text(keyword).bytes().all(|byte| input.next() == Some(byte)) {
                    self.skip_gap(input);
                    return Ok(keyword);
                }
                input.rewind(start.clone());
            }
            Err(ParseError::unnamed(position(input)))
        })
    }

    /// `parser` in symbolic source, and nothing in a record.
    pub fn only_symbolic<O: 'static>(self, parser: impl Rule<O>) -> P<O> {
        if self.is_symbolic() {
            parser.boxed()
        } else {
            custom(|input| Err(ParseError::unnamed(position(input)))).boxed()
        }
    }

    #[inline]
    pub fn read_decimal(self, input: &mut ParserInput) -> Option<Literal> {
        const TOO_LARGE: u64 = u32::MAX as u64 + 1;
        let (start, mut value) = (position(input), 0);
        while let Some(digit @ b'0'..=b'9') = input.peek() {
            value = (value * 10 + u64::from(digit - b'0')).min(TOO_LARGE);
            input.skip();
        }
        let end = position(input);
        if end == start {
            return None;
        }
        if value == TOO_LARGE {
            let want = Expected(error::BAD_NUMBER, Element::SmallerNumber);
            input.state().values.push(ParseError::new(start, end, want));
        }
        self.skip_gap(input);
        Some(Literal {
            value: u32::try_from(value).unwrap_or_default(),
            width: u16::try_from(end - start).unwrap_or(u16::MAX),
            spelling: Spelling::Bare,
        })
    }

    pub fn decimal(self) -> impl Rule<Literal> + Copy {
        Self::rule(move |input| self.read_decimal(input))
    }

    /// What stands between single quotes, or between double quotes, and whether it was the latter.
    fn quoted(self) -> impl Rule<(bytes::Bytes, bool)> {
        let between = |quote: u8, allowed: fn(&u8) -> bool| {
            any::<_, Extra>()
                .filter(allowed)
                .repeated()
                .at_least(1)
                .to_slice()
                .delimited_by(just(quote), just(quote))
        };
        let text = between(
            b'\'',
            if self.is_symbolic() {
                |&b| b != b'\'' && b != b'\n'
            } else {
                |&b| b != b'\''
            },
        );
        let hex = between(b'"', |byte| matches!(byte, b'0'..=b'9' | b'A'..=b'F'));
        text.map(|text| (text, false))
            .or(hex.map(|digits| (digits, true)))
    }

    pub fn constant(self) -> impl Rule<Constant> {
        self.quoted()
            .map_with(|(inside, hex), extra| {
                if hex && inside.len() % 2 == 1 {
                    let span: SimpleSpan = extra.span();
                    extra.state().values.push(ParseError::new(
                        span.start,
                        span.end,
                        Expected(error::BAD_HEX, Element::DigitPairs),
                    ));
                }
                Constant {
                    bytes: if hex {
                        hex_constant(&inside)
                    } else {
                        inside[..].into()
                    },
                    hex,
                }
            })
            .then_ignore(self.gap())
    }

    /// A number that is written out, in any of the three spellings.
    pub fn literal(self) -> impl Rule<Literal> {
        let in_quotes = self.quoted().map_with(|(inside, hex), extra| {
            let value = if !hex {
                let cause = if inside.iter().all(u8::is_ascii_digit) {
                    Element::SmallerNumber
                } else {
                    Element::DigitsInQuotes
                };
                terminal::decimal(&inside).ok_or(Expected(error::BAD_NUMBER, cause))
            } else if inside.len() % 2 == 1 {
                Err(Expected(error::BAD_HEX, Element::DigitPairs))
            } else {
                Constant {
                    bytes: hex_constant(&inside),
                    hex,
                }
                .number()
                .ok_or(Expected(error::BAD_HEX, Element::SmallerNumber))
            };
            if let Err(want) = value {
                let span: SimpleSpan = extra.span();
                extra
                    .state()
                    .values
                    .push(ParseError::new(span.start, span.end, want));
            }
            let spelling = if hex { Spelling::Hex } else { Spelling::Quoted };
            Literal {
                value: value.unwrap_or_default(),
                width: u16::try_from(inside.len()).unwrap_or(u16::MAX),
                spelling,
            }
        });
        self.decimal().or(in_quotes.then_ignore(self.gap()))
    }

    /// What follows `!`, up to the next colon outside quotes.
    pub fn comment(self) -> impl Rule<Box<[u8]>> {
        let plain = none_of(b":'\"").ignored();
        let quoted = self.quoted().ignored().or(just(b"''").ignored());
        let text = plain
            .or(quoted)
            .repeated()
            .to_slice()
            .map(|text: bytes::Bytes| text[..].into());
        text.then_ignore(none_of(b"'\"").rewind().ignored().or(end()))
            .need(UNLISTED, Element::ClosedQuotes)
    }

    pub fn read_name(self, input: &mut ParserInput) -> Option<Name> {
        if !is_name_byte(input.peek()?, true) {
            return None;
        }
        let start = input.state().base + position(input);
        let bytes = take_while(input, |byte| is_name_byte(byte, false));
        let text = String::from_utf8(bytes.into()).ok()?.into_boxed_str();
        if RESERVED.contains(&&*text) {
            return None;
        }
        let span = Span::new(input.state().file, start..start + text.len());
        self.skip_gap(input);
        Some(Name { text, span })
    }

    pub fn name(self) -> impl Rule<Name> + Copy {
        Self::rule(move |input| self.read_name(input))
    }

    pub fn this_word(self, wanted: &'static str) -> impl Rule<()> + Copy {
        Self::rule(move |input| {
            let is_there = wanted.bytes().all(|byte| input.next() == Some(byte));
            if !is_there || input.peek().is_some_and(|byte| is_name_byte(byte, false)) {
                return None;
            }
            self.skip_gap(input);
            Some(())
        })
    }

    /// The longest field name that is there, among the fields whose shape is `wanted`. It takes no blanks.
    pub fn field(self, wanted: fn(&Shape) -> bool) -> impl Rule<Field> {
        Self::rule(move |input| {
            let &(field, _) = fields_at(input)?.iter().find(|(_, shape)| wanted(shape))?;
            Some(field)
        })
    }
}

/// Reads the longest field name that is there. Returns the fields that have it.
pub fn fields_at(input: &mut ParserInput) -> Option<&'static [(Field, Shape)]> {
    let letter = |byte: u8| usize::from(byte.wrapping_sub(b'A'));
    let all = FIELDS.get(letter(input.next()?))?;
    match input
        .peek()
        .and_then(|second| all.longer.get(letter(second)))
    {
        Some(longer) if !longer.is_empty() => {
            input.skip();
            Some(longer)
        }
        _ => Some(&all.alone),
    }
}

/// The fields whose name is one letter, and by their second letter those whose name starts with it.
#[derive(Default)]
struct Initial {
    alone: Vec<(Field, Shape)>,
    longer: [Vec<(Field, Shape)>; 26],
}

static FIELDS: LazyLock<[Initial; 26]> = LazyLock::new(|| {
    let mut all = <[Initial; 26]>::default();
    for &field in Field::ALL {
        let mut letters = field
            .name()
            .bytes()
            .map(|letter| usize::from(letter - b'A'));
        let Initial { alone, longer } = &mut all[letters.next().unwrap_or_default()];
        letters
            .next()
            .map_or(alone, |second| &mut longer[second])
            .push((field, field.shape()));
    }
    all
});

pub fn is_name_byte(byte: u8, first: bool) -> bool {
    byte.is_ascii_lowercase() || byte == b'_' || (!first && byte.is_ascii_digit())
}
