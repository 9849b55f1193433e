//! Numbers, field addresses and expressions, which nest in each other.
//!
//! There is one parser for each depth instead of a recursive one. So the depth is bounded by construction.

use super::{
    Dialect, Element, Expected, P, ParseError, Rule,
    fault::UNLISTED,
    shortcut::{self, has_index},
    token::position,
};
use crate::{
    base::source::Span,
    syntax::*,
    terminal::{Field, Shape},
};
use chumsky::prelude::*;

#[derive(Clone)]
pub struct Operands {
    pub number: P<Number>,
    /// One term of a sum.
    pub term: P<Number>,
    /// What follows a field's name: digits, or a number in brackets.
    pub index: P<Number>,
    pub place: P<Place>,
    pub display: P<Place>,
    pub ring: P<RingRef>,
    pub reference: P<Reference>,
    pub expression: P<Expr>,
    /// An operand of an expression.
    pub atom: P<Expr>,
    pub computed: P<Expr>,
}

impl Operands {
    pub fn new(dialect: Dialect) -> Self {
        (0..=NESTING).fold(Self::too_deep(), |inner, _| inner.enclose(dialect))
    }

    fn too_deep() -> Self {
        fn refuse<O: 'static>() -> P<O> {
            custom(|input| {
                Err(ParseError::new(
                    position(input),
                    position(input),
                    Expected(UNLISTED, Element::Shallower),
                ))
            })
            .boxed()
        }
        Self {
            number: refuse(),
            term: refuse(),
            index: refuse(),
            place: refuse(),
            display: refuse(),
            ring: refuse(),
            reference: refuse(),
            expression: refuse(),
            atom: refuse(),
            computed: refuse(),
        }
    }

    /// The parsers whose brackets hold what `self` parses.
    fn enclose(&self, d: Dialect) -> Self {
        let pointer = self.pointer(d);
        let reference = self.reference(d);
        let computed = d.only_symbolic(
            self.expression
                .clone()
                .need(UNLISTED, Element::Expression)
                .between(d, *b"{}"),
        );
        let symbol = d.only_symbolic(
            (reference.clone().map(Symbol::Name))
                .or(computed.clone().map(Symbol::Computed))
                .map(|symbol| Number::Symbol(Box::new(symbol))),
        );
        let measured = choice((
            d.byte(b'@').to(Number::FreeProgram),
            self.place
                .clone()
                .map(|place| Number::Size(Box::new(place))),
            self.ring
                .clone()
                .map(|ring| Number::FreeRing(Box::new(ring))),
        ));
        let size = measured.delimited_by(d.byte(b'/'), d.byte(b'/'));
        let term = choice((
            d.literal().map(Number::Literal),
            pointer.clone(),
            size,
            symbol.clone(),
        ))
        .boxed();
        let more = d
            .byte(b'+')
            .ignore_then(term.clone())
            .repeated()
            .collect::<Vec<_>>();
        let number = (term.clone().then(more))
            .map(|(first, more)| {
                if more.is_empty() {
                    first
                } else {
                    Number::sum([first].into_iter().chain(more).collect())
                }
            })
            .boxed();
        let number = d.shortcut(shortcut::number, number);
        let index = d
            .decimal()
            .map(Number::Literal)
            .or(d.gap().ignore_then(pointer.clone().or(symbol)))
            .boxed();

        let row = self.number.clone().delimited_by(d.byte(b'['), d.byte(b']'));
        let station = self
            .number
            .clone()
            .delimited_by(d.byte(b'[').then(d.byte(b'*')), d.byte(b']'));
        let line = (d.field(|shape| *shape == Shape::Display).then(d.gap()))
            .ignore_then(station.or_not().then(row.clone().or_not()))
            .map(|(station, row)| Base::Display(Box::new(DisplayLine { station, row })))
            .boxed();
        let indexed = |field: Field, station, index| {
            Base::Indexed(Box::new(Indexed {
                field,
                station,
                index,
            }))
        };
        let base = choice((
            (d.field(has_index).then(index.clone()))
                .map(move |(field, index)| indexed(field, None, index)),
            d.field(|shape| *shape == Shape::Plain)
                .then_ignore(d.gap())
                .map(Base::Plain),
            line.clone(),
            (d.field(|shape| matches!(shape, Shape::PerStation { .. }))
                .then_ignore(d.gap())
                .then(row.then(term.clone())))
            .map(move |(field, (station, index))| indexed(field, Some(station), index)),
            reference
                .clone()
                .map(|reference| Base::Named(Box::new(reference))),
        ));
        let offset = d.byte(b'+').ignore_then(number.clone()).or_not();
        let place = base
            .then(offset.clone())
            .map(|(base, offset)| Place { base, offset })
            .boxed();
        let place = d.shortcut(shortcut::place, place);
        let display = line
            .then(offset)
            .map(|(base, offset)| Place { base, offset })
            .boxed();

        let ring_number = one_of(b"123456789ABCD")
            .map(|digit: u8| char::from(digit).to_digit(16).unwrap_or_default() as u8);
        let ring = (just(b'$')
            .ignore_then(ring_number)
            .then_ignore(d.gap())
            .then(pointer.or_not()))
        .map(|(number, plus)| RingRef::Numbered { number, plus })
        .or(reference
            .clone()
            .map(|reference| RingRef::Named(Box::new(reference))))
        .boxed();

        let atom = self.atom(d, &reference, &computed);
        let operator = d.keyword(Operator::ALL, Operator::text);
        let chain = operator
            .then(atom.clone().need(UNLISTED, Element::Expression))
            .repeated()
            .collect::<Vec<_>>();
        let expression = (atom.clone().then(chain))
            .map(|(first, rest)| {
                if rest.is_empty() {
                    first
                } else {
                    Expr::Chain(Box::new(first), rest)
                }
            })
            .boxed();
        Self {
            number,
            term,
            index,
            place,
            display,
            ring,
            reference,
            expression,
            atom,
            computed,
        }
    }

    /// `(TF+8,3)` or `(5)`, with the error numbers 5 to 8.
    fn pointer(&self, d: Dialect) -> P<Number> {
        let length = d
            .byte(b',')
            .ignore_then(self.number.clone().need(7, Element::Number))
            .then_ignore(d.needed(b')', 8));
        let content = (self
            .place
            .clone()
            .then(length.map(Some).or(d.needed(b')', 6).to(None))))
        .map(|(place, length)| Number::Content(Box::new(Content { place, length })));
        let computed = d.only_symbolic(
            self.computed
                .clone()
                .map(|value| Number::Symbol(Box::new(Symbol::Computed(value)))),
        );
        let constant = d
            .literal()
            .map(Number::Bracketed)
            .or(computed)
            .then_ignore(d.needed(b')', 6));
        d.byte(b'(')
            .ignore_then(constant.or(content).need(5, Element::Field))
            .boxed()
    }

    fn reference(&self, d: Dialect) -> P<Reference> {
        let member = d
            .byte(b'.')
            .ignore_then(d.name().need(UNLISTED, Element::Name))
            .map(Selector::Member);
        let index = self
            .expression
            .clone()
            .need(UNLISTED, Element::Expression)
            .between(d, *b"[]")
            .map(Selector::Index);
        let path = member.or(index).repeated().collect::<Vec<_>>();
        d.only_symbolic(d.name().then(path).map(|(name, path)| {
            let last_name = path.iter().rev().find_map(|selector| match selector {
                Selector::Member(member) => Some(member.span.end),
                Selector::Index(_) => None,
            });
            Reference {
                span: Span {
                    end: last_name.unwrap_or(name.span.end),
                    ..name.span
                },
                name,
                path,
            }
        }))
    }

    fn atom(&self, d: Dialect, reference: &P<Reference>, computed: &P<Expr>) -> P<Expr> {
        let inner = || {
            self.atom
                .clone()
                .need(UNLISTED, Element::Expression)
                .map(Box::new)
        };
        let sized = self
            .place
            .clone()
            .need(UNLISTED, Element::Field)
            .between(d, *b"//");
        let more = d
            .byte(b'&')
            .to(Operator::Join)
            .then(inner().map(|atom| *atom));
        let join = inner().then(more.repeated().collect()).between(d, *b"<>");
        d.only_symbolic(choice((
            join.map(|(first, rest)| Expr::Chain(first, rest)),
            d.decimal().map(|literal| Expr::Number(literal.value)),
            d.this_word("defined")
                .ignore_then(d.name().need(UNLISTED, Element::Name).between(d, *b"()"))
                .map(Expr::Defined),
            reference
                .clone()
                .map(|reference| Expr::Name(Box::new(reference))),
            d.constant().map(Expr::Constant),
            sized.map(|place| Expr::Size(Box::new(place))),
            self.expression
                .clone()
                .need(UNLISTED, Element::Expression)
                .between(d, *b"()"),
            computed.clone(),
            d.byte(b'!').ignore_then(inner()).map(Expr::Not),
            d.byte(b'-').ignore_then(inner()).map(Expr::Negative),
        )))
    }
}
