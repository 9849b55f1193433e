//! The operands that several statements share, each as a required element with its comma.

use super::{Dialect, Element, P, Rule, fault::UNLISTED, operand::Operands, shortcut};
use crate::syntax::*;
use chumsky::prelude::*;

/// A jump is missing, where the statement has no number of its own for that.
pub const NO_JUMP: u16 = 96;
/// No label follows `@`.
const BAD_JUMP: u16 = 197;

#[derive(Clone)]
pub struct Parts {
    pub d: Dialect,
    pub operands: Operands,
    /// A field or a constant.
    pub simple: P<TextOperand>,
    /// The same, or a join.
    pub source: P<TextOperand>,
    /// Pieces joined by `&`, without the angle brackets.
    pub pieces: P<Vec<Piece>>,
    /// What follows `@`.
    pub label: P<JumpTarget>,
    pub jump: P<JumpTarget>,
    pub interval: P<Interval>,
}

impl Parts {
    pub fn new(d: Dialect) -> Self {
        let operands = Operands::new(d);
        let number = operands.number.clone();
        let address = d
            .byte(b'@')
            .ignore_then(operands.term.clone().need(BAD_JUMP, Element::Label));
        let symbol = operands
            .computed
            .clone()
            .map(Symbol::Computed)
            .or(address.map(Symbol::Address));
        let simple = choice((
            d.constant().map(TextOperand::Constant),
            operands.place.clone().map(TextOperand::Place),
            d.only_symbolic(symbol.map(|symbol| TextOperand::Symbol(Box::new(symbol)))),
        ))
        .boxed();
        let simple = d.shortcut(shortcut::text, simple);
        let length = d.byte(b',').ignore_then(number.clone()).or_not();
        let piece = simple
            .clone()
            .then(length)
            .map(|(source, length)| Piece { source, length });
        let pieces = piece
            .separated_by(d.byte(b'&'))
            .at_least(1)
            .collect::<Vec<_>>()
            .boxed();
        let join = pieces
            .clone()
            .delimited_by(d.byte(b'<'), d.byte(b'>'))
            .map(TextOperand::Join);
        let source = simple.clone().or(join).boxed();
        let label = number
            .clone()
            .map(JumpTarget::Label)
            .or(d.byte(b'@').to(JumpTarget::RecordStart));
        let label = label.need(BAD_JUMP, Element::Label).boxed();
        let jump = d.byte(b'@').ignore_then(label.clone()).boxed();
        let interval = number
            .clone()
            .then(d.byte(b'-').ignore_then(number).or_not());
        let interval = interval
            .map(|(first, last)| Interval { first, last })
            .boxed();
        Self {
            d,
            operands,
            simple,
            source,
            pieces,
            label,
            jump,
            interval,
        }
    }

    /// A comma and an element, with the number for each of them missing.
    pub fn then<O: 'static>(
        &self,
        comma: u16,
        element: &P<O>,
        missing: u16,
        what: Element,
    ) -> P<O> {
        self.d
            .needed(b',', comma)
            .ignore_then(element.clone().need(missing, what))
            .boxed()
    }

    pub fn number(&self, comma: u16, missing: u16) -> P<Number> {
        self.d.shortcut(
            |d, input| shortcut::after_comma(d, input, shortcut::outer_number),
            self.then(comma, &self.operands.number, missing, Element::Number),
        )
    }

    pub fn place(&self, comma: u16, missing: u16) -> P<Place> {
        self.d.shortcut(
            |d, input| shortcut::after_comma(d, input, shortcut::place),
            self.then(comma, &self.operands.place, missing, Element::Field),
        )
    }

    pub fn source(&self, comma: u16, missing: u16) -> P<TextOperand> {
        self.d.shortcut(
            |d, input| shortcut::after_comma(d, input, shortcut::text),
            self.then(comma, &self.source, missing, Element::Text),
        )
    }

    pub fn ring(&self, comma: u16, missing: u16) -> P<RingRef> {
        self.then(comma, &self.operands.ring, missing, Element::Ring)
    }

    pub fn jump(&self, comma: u16, missing: u16) -> P<JumpTarget> {
        self.d.shortcut(
            |d, input| shortcut::after_comma(d, input, shortcut::jump),
            self.then(comma, &self.jump, missing, Element::Jump),
        )
    }

    /// An optional operand at the end of a statement.
    pub fn last<O: 'static>(&self, operand: P<O>) -> P<Option<O>> {
        self.d.shortcut(shortcut::absent, operand.or_not().boxed())
    }

    pub fn length(&self) -> P<Option<Number>> {
        self.last(self.number(UNLISTED, UNLISTED))
    }

    /// What follows `T`: the time and the jump.
    pub fn timeout(&self) -> P<Timeout> {
        self.operands
            .number
            .clone()
            .then(self.jump(NO_JUMP, NO_JUMP))
            .map(|(time, target)| Timeout { time, target })
            .boxed()
    }

    /// The operands of `P` before its jump.
    pub fn condition(&self, first_comma: bool) -> P<Condition> {
        let d = self.d;
        let left = if first_comma {
            self.source(37, 38)
        } else {
            self.source.clone().need(38, Element::Text).boxed()
        };
        let test = d
            .needed(b',', 39)
            .ignore_then(d.keyword(Test::ALL, Test::text).need(40, Element::Test));
        let right = self.simple.clone().need(41, Element::SimpleText);
        let length = d
            .byte(b',')
            .ignore_then(self.operands.number.clone())
            .or_not();
        group((left, test, right, length))
            .map(|(left, test, right, length)| Condition {
                left,
                test,
                right,
                length,
            })
            .boxed()
    }
}
