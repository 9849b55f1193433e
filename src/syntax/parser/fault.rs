//! The parser's error: the first required element that is missing, with the terminal's number for it.

use crate::{base::source::FileId, syntax::NESTING, terminal::error};
use bytes::Bytes;
use chumsky::{
    DefaultExpected,
    input::{Checkpoint, Cursor},
    inspector::Inspector,
    label::LabelError,
    span::SimpleSpan,
    util::MaybeRef,
};

/// The number of a missing element that 9.1 does not list.
pub const UNLISTED: u16 = 198;
/// Directives are ours, so the terminal has no number for their faults.
pub const OURS: u16 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    Byte(u8),
    Statement,
    Number,
    Digits,
    Field,
    Text,
    SimpleText,
    Ring,
    Jump,
    Label,
    Test,
    Timeout,
    SearchMode,
    Device,
    Format,
    Character,
    ResetLetter,
    GraphicsCommand,
    ClosedQuotes,
    Name,
    Expression,
    Argument,
    Directive,
    Area,
    FileName,
    LineEnd,
    Shallower,
    SmallerNumber,
    DigitsInQuotes,
    DigitPairs,
}

impl Element {
    pub fn description(self) -> String {
        match self {
            Self::Byte(byte) => return format!("`{}`", char::from(byte)),
            Self::Shallower => return format!("brackets nested at most {NESTING} deep"),
            Self::Statement => "a statement",
            Self::Number => "a number",
            Self::Digits => "a decimal number",
            Self::Field => "a field address",
            Self::Text => "a field, a constant in quotes or a `<...>` join",
            Self::SimpleText => "a field or a constant in quotes",
            Self::Ring => "a ring buffer, `$1` to `$D`",
            Self::Jump => "a jump such as `@10`",
            Self::Label => "a label after `@`",
            Self::Test => "one of `=`, `<>`, `<`, `<=`, `>`, `>=` or `PIN[0]`",
            Self::Timeout => "a time-out such as `T10,@5`",
            Self::SearchMode => {
                "a search mode: a count, `*`, `B` with a count, `S` with a count, or `S*`"
            }
            Self::Device => "a function key, the display or a reader",
            Self::Format => "an input format such as `1-8N`",
            Self::Character => "the fill character",
            Self::ResetLetter => "one of the letters D, E, F, I, L, M, P, R, S, T or V",
            Self::GraphicsCommand => "one of the commands 0, 1, 2, 10 or 11",
            Self::ClosedQuotes => "quotes that close, with only hex digits between double quotes",
            Self::Name => "a name in lower case",
            Self::Expression => "an expression",
            Self::Argument => "an operand",
            Self::Directive => "a directive",
            Self::Area => "`program`, `eeprom`, `before` or `after`",
            Self::FileName => "a file name in double quotes",
            Self::LineEnd => "the end of the line",
            Self::SmallerNumber => "a number of at most 4294967295",
            Self::DigitsInQuotes => "only digits in a constant that stands for a number",
            Self::DigitPairs => "an even number of hex digits",
        }
        .into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Expected(pub u16, pub Element);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    /// Where the missing element starts, and where reading it stopped.
    pub start: usize,
    pub at: usize,
    want: Option<Expected>,
}

impl ParseError {
    pub fn new(start: usize, at: usize, want: Expected) -> Self {
        Self {
            start,
            at,
            want: Some(want),
        }
    }

    /// A failure that the enclosing required element will name.
    pub fn unnamed(at: usize) -> Self {
        Self {
            start: at,
            at,
            want: None,
        }
    }

    pub fn want(&self) -> Expected {
        self.want.unwrap_or(Expected(UNLISTED, Element::Statement))
    }

    /// Whether the statement has the right form, and only a constant's value is wrong.
    pub fn is_about_a_value(&self) -> bool {
        self.want().0 >= error::BAD_NUMBER
    }
}

impl<'a> chumsky::error::Error<'a, Bytes> for ParseError {
    /// Optional elements are tried before the required one at the same place, so the later fault is the real one.
    fn merge(self, later: Self) -> Self {
        later
    }
}

impl<'a> LabelError<'a, Bytes, DefaultExpected<'a, u8>> for ParseError {
    fn expected_found<E>(_: E, _: Option<MaybeRef<'a, u8>>, span: SimpleSpan) -> Self {
        Self::unnamed(span.start)
    }
}

/// The innermost required element names the fault.
impl<'a> LabelError<'a, Bytes, Expected> for ParseError {
    fn expected_found<E>(_: E, _: Option<MaybeRef<'a, u8>>, span: SimpleSpan) -> Self {
        Self::unnamed(span.start)
    }

    fn label_with(&mut self, want: Expected) {
        self.want.get_or_insert(want);
    }

    fn in_context(&mut self, want: Expected, span: SimpleSpan) {
        if self.want.is_none() {
            *self = Self::new(span.start, self.at, want);
        }
    }
}

#[derive(Default)]
pub struct State {
    /// Where the text lies in a file, for the spans of names.
    pub file: FileId,
    pub base: usize,
    /// Wrong values. They do not stop the parser, since a syntax error in the same statement comes first.
    pub values: Vec<ParseError>,
}

impl<'a> Inspector<'a, Bytes> for State {
    type Checkpoint = usize;

    fn on_token(&mut self, _: &u8) {}

    fn on_save<'p>(&self, _: &Cursor<'a, 'p, Bytes>) -> usize {
        self.values.len()
    }

    fn on_rewind<'p>(&mut self, marker: &Checkpoint<'a, 'p, Bytes, usize>) {
        self.values.truncate(*marker.inspector());
    }
}
