//! The grammar of both source forms. `grammar/` has it as EBNF.
//!
//! Every required element is wrapped in [`Rule::need`] with the terminal's number for its absence.

mod directive;
mod fault;
mod input;
mod operand;
mod parts;
mod shortcut;
mod statement;
mod token;

pub use directive::{DIRECTIVES, Directive};
pub use fault::{Element, Expected, OURS, ParseError, State};
pub use token::{Dialect, is_name_byte};

use super::{Expr, Name, Place, Statement, TypeSpec};
use bytes::Bytes;
use chumsky::{input::InputRef, prelude::*};
use fault::UNLISTED;
use std::{cell::RefCell, ops::Range};
use token::position;

type Extra = extra::Full<ParseError, State, ()>;
/// The input owns its bytes, so the grammar borrows nothing and is built only once.
type ParserInput<'parse> = InputRef<'static, 'parse, Bytes, Extra>;
type P<O> = Boxed<'static, 'static, Bytes, O, Extra>;

/// A complete statement is not followed by its colon.
const NO_COLON: u16 = 199;

pub trait Rule<O>: Parser<'static, Bytes, O, Extra> + Clone + 'static {
    /// Makes this a required element.
    fn need(self, number: u16, element: Element) -> chumsky::label::Labelled<Self, Expected> {
        self.labelled(Expected(number, element)).as_context()
    }

    /// Puts brackets around this. Once the first is there, the second is required.
    fn between(self, d: Dialect, [open, close]: [u8; 2]) -> P<O>
    where
        O: 'static,
    {
        self.delimited_by(d.byte(open), d.needed(close, UNLISTED))
            .boxed()
    }
}

impl<O, T: Parser<'static, Bytes, O, Extra> + Clone + 'static> Rule<O> for T {}

struct Grammar {
    dialect: Dialect,
    /// By first byte: the statements, with the second byte of their name. Longer names come first.
    by_name: Vec<Vec<(Option<u8>, P<Statement>)>>,
    block_or_call: P<Statement>,
    directive: P<Directive>,
    member: P<(Name, TypeSpec)>,
    translation: P<(Name, Expr)>,
    expression: P<Expr>,
    place: P<Place>,
}

thread_local! {
    static RECORDS: Grammar = Grammar::new(Dialect::Records);
    static SYMBOLIC: Grammar = Grammar::new(Dialect::Symbolic);
}

fn whole_line<O: 'static>(d: Dialect, parser: P<O>) -> P<O> {
    let line_end = end().need(OURS, Element::LineEnd);
    d.gap().ignore_then(parser).then_ignore(line_end).boxed()
}

impl Grammar {
    fn new(d: Dialect) -> Self {
        let parts = parts::Parts::new(d);
        // A statement's range ends at its colon, before any gap.
        let colon = || Dialect::Records.needed(b':', NO_COLON);
        let mut table = statement::all(&parts);
        table.sort_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        let mut by_name = vec![Vec::new(); 128];
        for (name, operands) in table {
            // The text of a comment starts straight after its `!`.
            let gap = if name == "!" { Dialect::Records } else { d }.gap();
            let whole = gap
                .ignore_then(operands)
                .then_ignore(colon())
                .map(Statement::Op)
                .boxed();
            by_name[usize::from(name.as_bytes()[0])].push((name.as_bytes().get(1).copied(), whole));
        }
        Self {
            dialect: d,
            by_name,
            block_or_call: directive::block_or_call(&parts)
                .then_ignore(colon())
                .boxed(),
            directive: whole_line(d, directive::directive(&parts)),
            member: whole_line(d, directive::member(&parts)),
            translation: whole_line(d, directive::translation(&parts)),
            expression: whole_line(d, directive::expression(&parts)),
            place: parts.operands.place.clone().lazy().boxed(),
        }
    }

    fn statement(&self, input: &mut ParserInput) -> Result<Statement, ParseError> {
        let start = position(input);
        let unknown = ParseError::new(start, start, Expected(UNLISTED, Element::Statement));
        let first = input.peek().ok_or(unknown)?;
        let parser = if self.dialect.is_symbolic() && is_name_byte(first, true) {
            &self.block_or_call
        } else {
            input.skip();
            let next = input.peek();
            let candidates = self.by_name.get(usize::from(first)).ok_or(unknown)?;
            let (second, parser) = candidates
                .iter()
                .find(|(second, _)| second.is_none() || *second == next)
                .ok_or(unknown)?;
            if second.is_some() {
                input.skip();
            }
            parser
        };
        input.parse(parser)
    }
}

/// Where to go on after a statement.
pub enum Resume {
    At(usize),
    Stop,
}

/// Reads statements from `start` on. `each` gets the range and the outcome of every one.
///
/// A statement with a syntax error has its range only up to the fault.
pub fn statements(
    dialect: Dialect,
    text: Bytes,
    start: usize,
    mut state: State,
    each: impl FnMut(Range<usize>, Result<Statement, ParseError>) -> Resume,
) {
    let each = RefCell::new(each);
    let run = |grammar: &Grammar| {
        let driver = custom(|input: &mut ParserInput| {
            let mut next = start;
            loop {
                while position(input) < next && input.next().is_some() {}
                dialect.skip_gap(input);
                if input.peek().is_none() {
                    return Ok(());
                }
                let (before, start) = (input.save(), position(input));
                let (end, outcome) = match grammar.statement(input) {
                    Ok(statement) => match input.state().values.first().copied() {
                        Some(wrong_value) => (position(input), Err(wrong_value)),
                        None => (position(input), Ok(statement)),
                    },
                    Err(fault) => {
                        input.rewind(before);
                        (fault.at, Err(fault))
                    }
                };
                input.state().values.clear();
                match each.borrow_mut()(start..end, outcome) {
                    Resume::At(offset) => next = offset.max(start + 1),
                    Resume::Stop => return Ok(()),
                }
            }
        });
        // The driver has passed on every outcome, so the overall result says nothing more.
        driver.check_with_state(text, &mut state);
    };
    if dialect.is_symbolic() {
        SYMBOLIC.with(run)
    } else {
        RECORDS.with(run)
    }
}

fn line<O>(
    text: Bytes,
    mut state: State,
    parser: impl Fn(&Grammar) -> &P<O>,
) -> Result<O, ParseError> {
    let parsed = SYMBOLIC.with(|grammar| {
        parser(grammar)
            .parse_with_state(text, &mut state)
            .into_result()
    });
    let parsed =
        parsed.map_err(|faults| faults.first().copied().unwrap_or(ParseError::unnamed(0)))?;
    state.values.first().map_or(Ok(parsed), |fault| Err(*fault))
}

pub fn directive(text: Bytes, state: State) -> Result<Directive, ParseError> {
    line(text, state, |grammar| &grammar.directive)
}

pub fn member(text: Bytes, state: State) -> Result<(Name, TypeSpec), ParseError> {
    line(text, state, |grammar| &grammar.member)
}

pub fn translation(text: Bytes, state: State) -> Result<(Name, Expr), ParseError> {
    line(text, state, |grammar| &grammar.translation)
}

pub fn expression(text: Bytes, state: State) -> Result<Expr, ParseError> {
    line(text, state, |grammar| &grammar.expression)
}

pub fn place(text: Bytes, state: State) -> Result<Place, ParseError> {
    line(text, state, |grammar| &grammar.place)
}

/// The offset after the next colon outside quotes, from where a fault stopped the parser.
///
/// A quote that does not close in its own line or record is an ordinary byte.
pub fn recover(dialect: Dialect, text: &[u8], fault: &ParseError) -> Option<usize> {
    let ends_line = |byte: u8| dialect.is_symbolic() && byte == b'\n';
    // A fault inside a constant leaves the parser between its quotes, so go back to where its element began.
    let in_constant = matches!(text.get(fault.start), Some(b'\'' | b'"' | b'<'))
        || fault.want().1 == Element::ClosedQuotes;
    let mut at = if in_constant { fault.start } else { fault.at };
    while let Some(&byte) = text.get(at) {
        at += 1;
        let rest = || text[at..].iter().take_while(|&&next| !ends_line(next));
        match byte {
            b':' => return Some(at),
            b'\'' => {
                at += rest()
                    .position(|&next| next == byte)
                    .map_or(0, |length| length + 1)
            }
            b';' if dialect.is_symbolic() => at += rest().count(),
            _ => {}
        }
    }
    None
}
