//! Build-time expressions.

use super::{Aspect, Evaluator, Phase};
use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    compile::{
        preprocess::{
            Checked,
            value::{Spot, Value},
        },
        record_file::missing_letter,
    },
    syntax::*,
};

impl Evaluator<'_, '_> {
    /// A number or a text.
    pub fn evaluate(&mut self, expression: &Expr) -> Checked<Value> {
        self.deeper(|eval| eval.evaluate_within_depth(expression))
    }

    fn evaluate_within_depth(&mut self, expression: &Expr) -> Checked<Value> {
        Ok(Value::Integer(match expression {
            Expr::Number(value) => (*value).into(),
            Expr::Constant(constant) => return self.encode(constant).map(Value::Text),
            Expr::Name(reference) => return self.evaluate_name(reference),
            Expr::Chain(first, rest) => return self.chain(first, rest),
            Expr::Size(place) => {
                let Some(size) = self.size(place)?.constant() else {
                    let message = format!("the size of {place} is known only at run time");
                    return Err(self.error(Code::NotConstant, message).into());
                };
                size.into()
            }
            Expr::Defined(name) => {
                let is_local = self.site.scope.locals.contains_key(&name.text);
                (is_local || self.find(&name.text).is_some()).into()
            }
            Expr::Not(operand) => (self.integer(operand)? == 0).into(),
            Expr::Negative(operand) => {
                let value = self.integer(operand)?;
                value.checked_neg().ok_or_else(|| self.overflow())?
            }
        }))
    }

    /// The first branch of an `.if` whose condition holds.
    pub fn choose(&mut self, branches: &[Branch]) -> Checked<Option<usize>> {
        for (index, branch) in branches.iter().enumerate() {
            self.site.span = branch.span;
            let holds = match &branch.condition {
                Some(condition) => self.integer(condition)? != 0,
                None => true,
            };
            if holds {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    pub fn integer(&mut self, expression: &Expr) -> Checked<i64> {
        let value = self.evaluate(expression)?;
        self.as_integer(&value)
    }

    fn as_integer(&self, value: &Value) -> Checked<i64> {
        match value {
            Value::Integer(value) => Ok(*value),
            Value::Text(text) if let Some(value) = text.number() => Ok(value.into()),
            other => {
                let message = format!("{} stands where a number belongs", other.describe());
                Err(self.error(Code::WrongKind, message).into())
            }
        }
    }

    fn evaluate_name(&mut self, reference: &Reference) -> Checked<Value> {
        let name = &reference.name.text;
        let is_linked = matches!(self.phase, Phase::Linked(_));
        let is_variable =
            !self.site.scope.locals.contains_key(name) && self.is_variable(&reference.name);
        let value = self.follow(
            reference,
            if is_linked {
                Aspect::Place
            } else {
                Aspect::Layout
            },
        )?;
        let known = match (&value, &self.phase) {
            (Value::Integer(_) | Value::Text(_), _) => return Ok(value),
            (Value::Number(number), _) => number.constant(),
            (Value::Layout(_, offset), _) if !is_variable => *offset,
            (Value::Label(label), Phase::Linked(numbers)) => numbers[label.0 as usize],
            (Value::Spot(spot), Phase::Linked(_)) => spot.place.constant_offset(),
            _ => None,
        };
        if let Some(known) = known {
            return Ok(Value::Integer(known.into()));
        }
        let (what, help) = match &value {
            Value::Label(_) if is_linked => (
                "a label that nothing reaches",
                "the build has left it out; use it, or export it".into(),
            ),
            Value::Label(_) => (
                "a label",
                format!("only `.assert` can see its number; in a statement write `@{name}`"),
            ),
            Value::Layout(..) | Value::Spot(_) => (
                if is_variable {
                    "a variable"
                } else {
                    value.describe()
                },
                format!("`/{name}/` is its size; in a statement, `({name})` is a variable's value"),
            ),
            other => (other.describe(), "use it outside the braces".into()),
        };
        let message = format!("`{name}` is {what}, and has no value at build time");
        Err(
            Diagnostic::error(Code::NotConstant, reference.span, message)
                .help(help)
                .into(),
        )
    }

    /// `/name/` is a constant. The size of one of the terminal's fields is one only if no setting changes it.
    pub fn size(&mut self, place: &Place) -> Checked<Number> {
        let Base::Named(reference) = &place.base else {
            let place = self.spot(place)?.place;
            return Ok(match place.fixed_rest() {
                Some(size) => (size as u32).into(),
                None => Number::Size(Box::new(place)),
            });
        };
        let whole = match self.follow(reference, Aspect::Layout)? {
            Value::Layout(layout, _) => self.layouts.size(layout),
            Value::Spot(Spot {
                bound: Some(bound), ..
            }) if let Some(room) = bound.room => room.in_name,
            Value::Text(text) => text.bytes.len() as u32,
            Value::Translated(text) => text.size,
            Value::Ring(ring) if place.offset.is_none() => {
                return Ok(Number::FreeRing(Box::new(ring)));
            }
            Value::Spot(Spot { bound: None, .. }) => {
                let place = self.spot(place)?.place;
                return self.size(&place);
            }
            other => return Err(wrong_kind(reference, &other, "something with a size").into()),
        };
        let offset = self.optional(&place.offset)?.unwrap_or(0.into());
        match offset.constant() {
            Some(offset) if offset < whole => Ok((whole - offset).into()),
            _ => {
                let message = "the offset must be a constant within the name";
                Err(Diagnostic::error(Code::OutsideName, reference.span, message).into())
            }
        }
    }

    fn overflow(&self) -> Diagnostic {
        self.error(Code::Overflow, "the result does not fit into 64 bits")
    }

    /// Splits at the operators that bind loosest, and works from left to right.
    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Checked<Value> {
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
            left = self.apply(*operator, left, right)?;
        }
        Ok(left)
    }

    /// A number joins as its digits.
    fn join(&self, left: Value, right: Value) -> Checked<Constant> {
        let (mut bytes, mut hex) = (Vec::new(), true);
        for value in [left, right] {
            if let Value::Text(text) = value {
                bytes.extend(text.bytes);
                hex &= text.hex;
            } else {
                bytes.extend(self.as_integer(&value)?.to_string().bytes());
                hex = false;
            }
        }
        if bytes.len() > STATEMENT_BYTES {
            return Err(self.too_long().into());
        }
        Ok(Constant {
            bytes: bytes.into(),
            hex,
        })
    }

    fn apply(&self, operator: Operator, left: Value, right: Value) -> Checked<Value> {
        if let (Operator::Equal | Operator::NotEqual, Value::Text(left), Value::Text(right)) =
            (operator, &left, &right)
        {
            let holds = (left.bytes == right.bytes) == (operator == Operator::Equal);
            return Ok(Value::Integer(holds.into()));
        }
        let calculate: fn(i64, i64) -> Option<i64> = match operator {
            Operator::Join => return self.join(left, right).map(Value::Text),
            // The left operand has not decided it.
            Operator::Or | Operator::And => |_, b| Some((b != 0).into()),
            Operator::Equal => |a, b| Some((a == b).into()),
            Operator::NotEqual => |a, b| Some((a != b).into()),
            Operator::AtMost => |a, b| Some((a <= b).into()),
            Operator::AtLeast => |a, b| Some((a >= b).into()),
            Operator::Less => |a, b| Some((a < b).into()),
            Operator::Greater => |a, b| Some((a > b).into()),
            Operator::Add => i64::checked_add,
            Operator::Subtract => i64::checked_sub,
            Operator::Multiply => i64::checked_mul,
            Operator::Divide => i64::checked_div,
            Operator::Remainder => i64::checked_rem,
        };
        let (a, b) = (self.as_integer(&left)?, self.as_integer(&right)?);
        match calculate(a, b) {
            Some(result) => Ok(Value::Integer(result)),
            None if b == 0 => Err(self.error(Code::Overflow, "division by zero").into()),
            None => Err(self.overflow().into()),
        }
    }

    /// Turns the letters of a text constant into the terminal's bytes.
    pub fn encode(&self, constant: &Constant) -> Checked<Constant> {
        if constant.hex || self.site.scope.is_record_file || constant.bytes.is_ascii() {
            return Ok(constant.clone());
        }
        let charset = self.options.target.charset.unwrap_or_default();
        let mut bytes = Vec::new();
        for letter in String::from_utf8_lossy(&constant.bytes).chars() {
            match charset.byte(letter) {
                Some(byte) => bytes.push(byte),
                None => return Err(missing_letter(letter, charset, self.span_of(letter)).into()),
            }
        }
        Ok(Constant {
            bytes: bytes.into(),
            hex: false,
        })
    }

    /// Where a letter first stands in the current statement.
    fn span_of(&self, letter: char) -> Span {
        let whole = self.site.span;
        match self.library.sources.text(whole).find(letter) {
            Some(at) => {
                let start = whole.start as usize + at;
                Span::new(whole.file, start..start + letter.len_utf8())
            }
            None => whole,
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
