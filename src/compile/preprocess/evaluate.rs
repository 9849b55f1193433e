//! Build-time expressions.

use super::{
    Done, Preprocessor, Problem,
    symbols::{Bound, Spot, Value, Want},
};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::record_file::missing_letter,
    syntax::*,
};

impl Preprocessor<'_, '_> {
    /// A number or a text.
    pub fn evaluate(&mut self, expression: &Expr) -> Done<Value> {
        self.deeper(|this| {
            Ok(Value::Integer(match expression {
                Expr::Number(value) => (*value).into(),
                Expr::Constant(constant) => return this.encode(constant).map(Value::Text),
                Expr::Name(reference) => return this.evaluate_name(reference),
                Expr::Size(place) => match this.size(place)?.constant() {
                    Some(size) => size.into(),
                    None => {
                        return Err(Some(this.error(
                            Code::NotConstant,
                            format!("the size of {place} is known only at run time"),
                        )));
                    }
                },
                Expr::Defined(name) => (this.scope.locals.contains_key(&name.text)
                    || this.find(&name.text).is_some())
                .into(),
                Expr::Not(operand) => (this.integer(operand)? == 0).into(),
                Expr::Negative(operand) => this
                    .integer(operand)?
                    .checked_neg()
                    .ok_or_else(|| this.overflow())?,
                Expr::Chain(first, rest) => return this.chain(first, rest),
            }))
        })
    }

    pub fn integer(&mut self, expression: &Expr) -> Done<i64> {
        let value = self.evaluate(expression)?;
        self.as_integer(&value)
    }

    fn as_integer(&self, value: &Value) -> Done<i64> {
        match value {
            Value::Integer(value) => Ok(*value),
            Value::Text(text) => text.number().map(i64::from).ok_or_else(|| {
                Some(self.error(Code::WrongKind, "a text stands where a number belongs"))
            }),
            other => Err(Some(self.error(
                Code::WrongKind,
                format!("{} stands where a number belongs", other.describe()),
            ))),
        }
    }

    fn evaluate_name(&mut self, reference: &Reference) -> Done<Value> {
        let placed = self.numbers.is_some();
        let is_variable = !self.scope.locals.contains_key(&reference.name.text)
            && self.is_variable(&reference.name);
        let value = self.follow(reference, if placed { Want::Place } else { Want::Layout })?;
        let known = match &value {
            Value::Integer(_) | Value::Text(_) => return Ok(value),
            Value::Number(number) => number.constant(),
            Value::Layout(_, offset) if !is_variable => *offset,
            Value::Label(label) => self
                .numbers
                .as_ref()
                .and_then(|numbers| numbers[label.0 as usize]),
            Value::Spot(spot) if placed => spot.place.constant_offset(),
            _ => None,
        };
        known.map(|value| Value::Integer(value.into())).ok_or_else(|| {
            let name = &reference.name.text;
            let (what, help) = match &value {
                Value::Label(_) if placed => {
                    ("a label that nothing reaches", "it was dropped; use it, or export it".into())
                }
                Value::Label(_) => {
                    ("a label", format!("only `.assert` can see its number; in a statement write `@{name}`"))
                }
                Value::Layout(..) | Value::Spot(_) => (
                    if is_variable { "a variable" } else { value.describe() },
                    format!("`/{name}/` is its size; in a statement, `({name})` is a variable's value"),
                ),
                other => (other.describe(), "use it outside the braces".into()),
            };
            Some(
                Diagnostic::error(
                    Code::NotConstant,
                    reference.span,
                    format!("`{name}` is {what}, and has no value at build time"),
                )
                .help(help),
            )
        })
    }

    /// `/name/` is a constant. The size of one of the terminal's fields is one only if no setting changes it.
    pub fn size(&mut self, place: &Place) -> Done<Number> {
        let Base::Named(reference) = &place.base else {
            let place = self.spot(place)?.place;
            return Ok(place
                .fixed_rest()
                .map_or(Number::Size(Box::new(place)), |size| (size as u32).into()));
        };
        let whole = match self.follow(reference, Want::Layout)? {
            Value::Layout(layout, _) => self.layouts.size(layout),
            Value::Spot(Spot {
                bound:
                    Some(Bound {
                        room: Some((room, _)),
                        ..
                    }),
                ..
            }) => room,
            Value::Text(text) => text.bytes.len() as u32,
            Value::Ring(ring) if place.offset.is_none() => {
                return Ok(Number::FreeRing(Box::new(ring)));
            }
            Value::Spot(Spot { bound: None, .. }) => {
                let place = self.spot(place)?.place;
                return self.size(&place);
            }
            other => return Err(Some(wrong_kind(reference, &other, "something with a size"))),
        };
        let offset = place
            .offset
            .as_ref()
            .map(|offset| self.number(offset))
            .transpose()?;
        let rest = offset
            .map_or(Some(0), |offset| offset.constant())
            .and_then(|offset| whole.checked_sub(offset))
            .filter(|&rest| rest > 0);
        Ok(rest
            .ok_or_else(|| {
                Diagnostic::error(
                    Code::OutsideName,
                    reference.span,
                    "the offset must be a constant within the name",
                )
            })?
            .into())
    }

    fn overflow(&self) -> Problem {
        Some(self.error(Code::Overflow, "the result does not fit into 64 bits"))
    }

    /// Splits at the operators that bind loosest, and works from left to right.
    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Done<Value> {
        let Some(loosest) = rest.iter().map(|link| link.0.rank()).min() else {
            return self.evaluate(first);
        };
        let run = |links: &[(Operator, Expr)]| {
            links
                .iter()
                .take_while(|link| link.0.rank() > loosest)
                .count()
        };
        let (head, mut rest) = rest.split_at(run(rest));
        let mut left = self.chain(first, head)?;
        while let Some(((operator, operand), after)) = rest.split_first() {
            let tighter;
            (tighter, rest) = after.split_at(run(after));
            if matches!(operator, Operator::And | Operator::Or)
                && (self.as_integer(&left)? != 0) == (*operator == Operator::Or)
            {
                return Ok(Value::Integer((*operator == Operator::Or).into()));
            }
            let right = self.chain(operand, tighter)?;
            left = Value::Integer(self.apply(*operator, &left, &right)?);
        }
        Ok(left)
    }

    fn apply(&self, operator: Operator, left: &Value, right: &Value) -> Done<i64> {
        if let (Operator::Equal | Operator::NotEqual, Value::Text(left), Value::Text(right)) =
            (operator, left, right)
        {
            return Ok(((left.bytes == right.bytes) == (operator == Operator::Equal)).into());
        }
        let (a, b) = (self.as_integer(left)?, self.as_integer(right)?);
        match operator {
            Operator::Divide | Operator::Remainder if b == 0 => {
                return Err(Some(self.error(Code::Overflow, "division by zero")));
            }
            Operator::Or | Operator::And => Some((b != 0).into()),
            Operator::Equal => Some((a == b).into()),
            Operator::NotEqual => Some((a != b).into()),
            Operator::AtMost => Some((a <= b).into()),
            Operator::AtLeast => Some((a >= b).into()),
            Operator::Less => Some((a < b).into()),
            Operator::Greater => Some((a > b).into()),
            Operator::Add => a.checked_add(b),
            Operator::Subtract => a.checked_sub(b),
            Operator::Multiply => a.checked_mul(b),
            Operator::Divide => a.checked_div(b),
            Operator::Remainder => a.checked_rem(b),
        }
        .ok_or_else(|| self.overflow())
    }

    /// Turns the letters of a text constant into the terminal's bytes.
    pub fn encode(&self, constant: &Constant) -> Done<Constant> {
        if constant.hex || self.encoded || constant.bytes.is_ascii() {
            return Ok(constant.clone());
        }
        let charset = self.settings.target.charset.unwrap_or_default();
        let byte = |letter: char| {
            charset.byte(letter).ok_or_else(|| {
                let found = self
                    .library
                    .sources
                    .text(self.span)
                    .find(letter)
                    .map(|at| self.span.start as usize + at);
                Some(missing_letter(
                    letter,
                    charset,
                    found.map_or(self.span, |at| {
                        Span::new(self.span.file, at..at + letter.len_utf8())
                    }),
                ))
            })
        };
        Ok(Constant {
            bytes: String::from_utf8_lossy(&constant.bytes)
                .chars()
                .map(byte)
                .collect::<Done<_>>()?,
            hex: false,
        })
    }

    pub fn check_assertions(&mut self) {
        for assertion in std::mem::take(&mut self.assertions) {
            let (test, message) = &assertion.item;
            self.area = assertion.area;
            self.at(&assertion.scope, assertion.span, |this| {
                this.attempt(|this| match this.integer(test)? {
                    0 => Err(Some(this.error(
                        Code::Assertion,
                        message.as_deref().unwrap_or("the assertion does not hold"),
                    ))),
                    _ => Ok(()),
                })
            });
        }
    }
}

pub fn wrong_kind(reference: &Reference, value: &Value, wanted: &str) -> Diagnostic {
    Diagnostic::error(
        Code::WrongKind,
        reference.span,
        format!(
            "`{}` is {}, but {wanted} belongs here",
            reference.name.text,
            value.describe()
        ),
    )
}
