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

    pub fn byte(self, wanted: u8) -> impl Rule<()> + Copy {
        custom(move |input: &mut ParserInput| {
            if input.peek() != Some(wanted) {
                return Err(ParseError::unnamed(position(input)));
            }
            input.skip();
            self.skip_gap(input);
            Ok(())
        })
    }

    /// A byte that must be there, and the terminal's number if it is not.
    pub fn needed(self, wanted: u8, number: u16) -> impl Rule<()> {
        self.byte(wanted).need(number, Element::Byte(wanted))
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

    pub fn decimal(self) -> impl Rule<Literal> + Copy {
        custom(move |input: &mut ParserInput| {
            let start = position(input);
            let mut value = Some(0u32);
            while let Some(digit @ b'0'..=b'9') = input.peek() {
                value = value
                    .and_then(|value| value.checked_mul(10)?.checked_add(u32::from(digit - b'0')));
                input.skip();
            }
            let end = position(input);
            if end == start {
                return Err(ParseError::unnamed(start));
            }
            if value.is_none() {
                input.state().values.push(ParseError::new(
                    start,
                    end,
                    Expected(error::BAD_NUMBER, Element::SmallerNumber),
                ));
            }
            self.skip_gap(input);
            let width = u16::try_from(end - start).unwrap_or(u16::MAX);
            Ok(Literal {
                value: value.unwrap_or_default(),
                width,
                spelling: Spelling::Bare,
            })
        })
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

    /// A run of name characters that is `wanted`.
    ///
    /// It calls no other parser: a failed `InputRef::parse` would take with it the furthest fault so far.
    fn word_if(self, wanted: impl Fn(&str) -> bool + Copy + 'static) -> impl Rule<Name> + Copy {
        custom(move |input: &mut ParserInput| {
            let start = position(input);
            if !input.peek().is_some_and(|byte| is_name_byte(byte, true)) {
                return Err(ParseError::unnamed(start));
            }
            let before = input.cursor();
            skip_while(input, |byte| is_name_byte(byte, false));
            let bytes: bytes::Bytes = input.slice_since(&before..);
            let text = match str::from_utf8(&bytes) {
                Ok(text) if wanted(text) => text,
                _ => return Err(ParseError::unnamed(start)),
            };
            let (file, base) = (input.state().file, input.state().base);
            let span = Span::new(file, base + start..base + start + text.len());
            self.skip_gap(input);
            Ok(Name {
                text: text.into(),
                span,
            })
        })
    }

    pub fn name(self) -> impl Rule<Name> + Copy {
        self.word_if(|word| !RESERVED.contains(&word))
    }

    pub fn this_word(self, wanted: &'static str) -> impl Rule<()> + Copy {
        self.word_if(move |word| word == wanted).ignored()
    }

    /// The longest field name that is there, among the fields whose shape is `wanted`. It takes no blanks.
    pub fn field(self, wanted: impl Fn(&Shape) -> bool + Copy + 'static) -> impl Rule<Field> {
        custom(move |input: &mut ParserInput| {
            let missing = ParseError::unnamed(position(input));
            let letter = |byte: u8| usize::from(byte.wrapping_sub(b'A'));
            let all = input
                .next()
                .and_then(|first| FIELDS.get(letter(first)))
                .ok_or(missing)?;
            let fields = match input
                .peek()
                .and_then(|second| all.longer.get(letter(second)))
            {
                Some(longer) if !longer.is_empty() => {
                    input.skip();
                    longer
                }
                _ => &all.alone,
            };
            fields
                .iter()
                .find(|(_, shape)| wanted(shape))
                .map(|it| it.0)
                .ok_or(missing)
        })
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
