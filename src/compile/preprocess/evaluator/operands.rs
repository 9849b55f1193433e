//! Turns operands with names into plain ones, and folds constant offsets.

use super::{Aspect, Evaluator, wrong_kind};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::{
        preprocess::{
            Checked,
            labels::{jump_to, label_number},
            lengths::shortest,
            value::{Bound, Room, Spot, Value},
        },
        program::displaced,
    },
    syntax::*,
    terminal::error,
};

impl Evaluator<'_, '_> {
    pub fn in_range(&self, value: i64) -> Checked<u32> {
        u32::try_from(value).map_err(|_| {
            let message = format!(
                "the value is {value}, but TCL's numbers go from 0 to {}",
                u32::MAX
            );
            self.error(Code::BadNumber, message)
                .numbered(error::BAD_NUMBER)
                .into()
        })
    }

    /// The error for a value of the wrong kind, at the name that gave it if there is one.
    fn misplaced(&self, value: &Value, reference: Option<&Reference>, wanted: &str) -> Diagnostic {
        match reference {
            Some(reference) => wrong_kind(reference, value, wanted),
            None => self.error(Code::WrongKind, format!("{wanted} belongs here")),
        }
    }

    fn as_number(&self, value: Value, reference: Option<&Reference>) -> Checked<Number> {
        let found = match value {
            Value::Integer(value) => return Ok(self.in_range(value)?.into()),
            Value::Number(number) | Value::Target(JumpTarget::Label(number)) => return Ok(number),
            Value::Label(label) => return Ok(label_number(label)),
            Value::Layout(_, Some(offset)) => return Ok(offset.into()),
            Value::Text(text) if let Some(value) = text.number() => return Ok(value.into()),
            Value::Text(_) => {
                let span = reference.map_or(self.site.span, |reference| reference.span);
                Diagnostic::error(
                    Code::BadNumber,
                    span,
                    "this text stands where a number belongs",
                )
                .numbered(error::BAD_NUMBER)
            }
            Value::Spot(_) | Value::Layout(..) if let Some(reference) = reference => {
                let name = &reference.name.text;
                wrong_kind(reference, &value, "a number").help(format!(
                    "`({name})` is the number that a variable holds, and `/{name}/` a size"
                ))
            }
            other => self.misplaced(&other, reference, "a number"),
        };
        Err(found.into())
    }

    fn term(&mut self, term: &Number) -> Checked<Number> {
        Ok(match term {
            Number::Literal(_) | Number::Bracketed(_) | Number::FreeProgram => term.clone(),
            Number::Sum(_) => self.number(term)?,
            Number::FreeRing(ring) => Number::FreeRing(Box::new(self.ring(ring)?)),
            Number::Size(place) if matches!(place.base, Base::Named(_)) => self.size(place)?,
            Number::Size(place) => Number::Size(Box::new(self.spot(place)?.place)),
            Number::Content(content) => match self.place_value(&content.place)? {
                Value::Spot(spot) => {
                    let length = shortest(self.optional(&content.length)?, &[spot.reach()])?;
                    Number::Content(Box::new(Content {
                        place: spot.place,
                        length,
                    }))
                }
                constant if content.length.is_none() => {
                    self.as_number(constant, content.place.reference())?
                }
                _ => {
                    return Err(self
                        .error(
                            Code::WrongKind,
                            "only a field or a variable takes a length in brackets",
                        )
                        .into());
                }
            },
            Number::Symbol(symbol) => {
                let value = self.symbol(symbol)?;
                self.as_number(value, term.reference())?
            }
        })
    }

    fn terms(&mut self, number: &Number) -> Checked<Vec<Number>> {
        let mut terms = Vec::new();
        for term in number.terms() {
            match self.term(term)? {
                Number::Sum(inner) => terms.extend(inner.terms),
                term => terms.push(term),
            }
            if terms.len() > STATEMENT_BYTES {
                return Err(self.too_long().into());
            }
        }
        Ok(terms)
    }

    pub fn number(&mut self, number: &Number) -> Checked<Number> {
        match number {
            Number::Literal(literal) => Ok(literal.value.into()),
            Number::Sum(_) => self.terms(number).map(Number::folded),
            _ => Ok(match self.term(number)? {
                Number::Sum(sum) => Number::folded(sum.terms),
                term => term.constant().map_or(term, Number::from),
            }),
        }
    }

    /// The upper bound of a counter. Its digits set the counter's width, so it is folded only where a name is in it.
    pub fn upper_bound(&mut self, number: &Number) -> Checked<Number> {
        let terms = self.terms(number)?;
        let is_computed = terms.len() > 1
            && number
                .terms()
                .iter()
                .any(|term| matches!(term, Number::Symbol(_)));
        Ok(if is_computed {
            Number::folded(terms)
        } else {
            Number::sum(terms)
        })
    }

    #[inline]
    pub fn optional(&mut self, number: &Option<Number>) -> Checked<Option<Number>> {
        match number {
            Some(number) => Ok(Some(self.number(number)?)),
            None => Ok(None),
        }
    }

    pub fn numbers(&mut self, numbers: &[Number]) -> Checked<Vec<Number>> {
        numbers.iter().map(|number| self.number(number)).collect()
    }

    /// A number where TCL takes only digits or one pair of brackets.
    pub fn index(&mut self, number: &Number) -> Checked<Number> {
        match self.number(number)? {
            index @ (Number::Literal(_) | Number::Content(_)) => Ok(index),
            Number::Size(place) if let Some(size) = place.fixed_rest() => Ok((size as u32).into()),
            index if self.site.scope.is_record_file => Ok(index),
            _ => Err(self
                .error(
                    Code::WrongKind,
                    "only a constant or one `( )` can stand here",
                )
                .help("calculate the number into a field first")
                .into()),
        }
    }

    /// The same after a station's brackets, where any one term can stand.
    fn index_at(&mut self, station: &Option<Number>, number: &Number) -> Checked<Number> {
        match self.number(number)? {
            size @ (Number::Size(_) | Number::FreeProgram | Number::FreeRing(_))
                if station.is_some() =>
            {
                Ok(size)
            }
            _ => self.index(number),
        }
    }

    fn symbol(&mut self, symbol: &Symbol) -> Checked<Value> {
        match symbol {
            Symbol::Name(reference) => self.follow(reference, Aspect::Place),
            Symbol::Computed(expression) => self.evaluate(expression),
            Symbol::Address(label) => self.target_value(&JumpTarget::Label(label.clone())),
            Symbol::Label(usage) => Ok(Value::Label(usage.label)),
        }
    }

    /// What a place stands for. A name may turn out to be anything.
    pub fn place_value(&mut self, place: &Place) -> Checked<Value> {
        let base = match &place.base {
            Base::Named(reference) => {
                let value = self.follow(reference, Aspect::Place)?;
                let Some(offset) = &place.offset else {
                    return Ok(value);
                };
                return self.advanced(value, offset, reference);
            }
            Base::Plain(field) => Base::Plain(*field),
            Base::Indexed(indexed) => Base::Indexed(Box::new(Indexed {
                field: indexed.field,
                station: self.optional(&indexed.station)?,
                index: self.index_at(&indexed.station, &indexed.index)?,
            })),
            Base::Display(line) => Base::Display(Box::new(DisplayLine {
                station: self.optional(&line.station)?,
                row: self.optional(&line.row)?,
            })),
        };
        let offset = match self.optional(&place.offset)? {
            Some(zero) if zero.constant() == Some(0) => None,
            offset => offset,
        };
        Ok(Value::Spot(Spot {
            place: Place { base, offset },
            bound: None,
        }))
    }

    /// `name+offset`
    fn advanced(&mut self, value: Value, offset: &Number, reference: &Reference) -> Checked<Value> {
        let offset = self.number(offset)?;
        let Value::Spot(Spot { place, mut bound }) = value else {
            let number = self.as_number(value, Some(reference))?;
            return Ok(Value::Number(Number::folded(
                [number.terms(), offset.terms()].concat(),
            )));
        };
        if let Some(bound) = &mut bound {
            advance(bound, &offset)?;
        }
        Ok(Value::Spot(Spot {
            place: displaced(&place, &offset),
            bound,
        }))
    }

    pub fn spot(&mut self, place: &Place) -> Checked<Spot> {
        match self.place_value(place)? {
            Value::Spot(spot) => Ok(spot),
            other => Err(self
                .misplaced(&other, place.reference(), "a field or a variable")
                .into()),
        }
    }

    pub fn source_value(&mut self, source: &TextOperand) -> Checked<Value> {
        match source {
            TextOperand::Place(place) => self.place_value(place),
            TextOperand::Constant(constant) => self.encode(constant).map(Value::Text),
            TextOperand::Join(pieces) => self.pieces(pieces).map(Value::Join),
            TextOperand::Symbol(symbol) => self.symbol(symbol),
        }
    }

    pub fn ring(&mut self, ring: &RingRef) -> Checked<RingRef> {
        match ring {
            RingRef::Numbered { number, plus } => {
                let plus = match plus.as_ref().map(|plus| self.index(plus)).transpose()? {
                    Some(plus) if let Some(value) = plus.constant() => {
                        Some(Number::Bracketed(Literal::new(value)))
                    }
                    plus => plus,
                };
                Ok(RingRef::Numbered {
                    number: *number,
                    plus,
                })
            }
            RingRef::Named(reference) => match self.follow(reference, Aspect::Place)? {
                Value::Ring(ring) => Ok(ring),
                other => Err(wrong_kind(reference, &other, "a ring buffer").into()),
            },
        }
    }

    fn target_value(&mut self, target: &JumpTarget) -> Checked<Value> {
        let label = match target {
            JumpTarget::RecordStart if !self.site.is_immediate() => {
                return Ok(Value::Target(jump_to(self.labels.anchor(&self.site))));
            }
            JumpTarget::RecordStart if self.site.scope.is_record_file => {
                return Ok(Value::Target(JumpTarget::RecordStart));
            }
            JumpTarget::RecordStart => {
                return Err(self
                    .error(
                        Code::Misplaced,
                        format!("`@@` has no target in the `{}` area", self.site.area.text()),
                    )
                    .into());
            }
            JumpTarget::Label(label) => self.label(label)?,
        };
        Ok(match &label {
            Number::Symbol(symbol) if let Symbol::Label(usage) = **symbol => {
                Value::Label(usage.label)
            }
            _ => Value::Target(JumpTarget::Label(label)),
        })
    }

    /// A number that names a label.
    pub fn label(&mut self, label: &Number) -> Checked<Number> {
        let label = self.number(label)?;
        if let Some(number) = label.constant() {
            self.labels.mentioned.push((self.site.label_area(), number));
        }
        Ok(label)
    }

    pub fn target(&mut self, target: &JumpTarget) -> Checked<JumpTarget> {
        Ok(match self.target_value(target)? {
            Value::Target(target) => target,
            other => JumpTarget::Label(self.as_number(other, None)?),
        })
    }

    pub fn interval(&mut self, interval: &Interval) -> Checked<Interval> {
        Ok(Interval {
            first: self.number(&interval.first)?,
            last: self.optional(&interval.last)?,
        })
    }

    /// A device, with the name that gave its place.
    pub fn device(&mut self, device: &Device) -> Checked<(Device, Option<Bound>)> {
        let (spot, code_type, stations) = match device {
            Device::Key { station, key } => {
                return Ok((
                    Device::Key {
                        station: self.optional(station)?,
                        key: self.index_at(station, key)?,
                    },
                    None,
                ));
            }
            Device::Reader {
                place,
                code_type,
                stations,
            } => (
                self.spot(place)?,
                self.optional(code_type)?,
                stations
                    .iter()
                    .map(|station| self.interval(station))
                    .collect::<Checked<_>>()?,
            ),
            Device::Keypad(place) => match self.place_value(place)? {
                Value::Device(device) => return Ok((device, None)),
                Value::Spot(spot) if takes_input(&spot.place) => (spot, None, Vec::new()),
                other => {
                    let wanted = "a key, or a place in D, B, I or M";
                    return Err(self.misplaced(&other, place.reference(), wanted).into());
                }
            },
        };
        let Spot { place, bound } = spot;
        let device = match place.base {
            Base::Display(_) => Device::Keypad(place),
            _ => Device::Reader {
                place,
                code_type,
                stations,
            },
        };
        Ok((device, bound))
    }

    pub fn argument(&mut self, argument: &Argument) -> Checked<Value> {
        let value = match argument {
            Argument::Target(target) => self.target_value(target)?,
            Argument::Source(source) => self.source_value(source)?,
            Argument::Number(number) => Value::Number(self.upper_bound(number)?),
            Argument::Ring(ring) => Value::Ring(self.ring(ring)?),
            Argument::Device(device) => Value::Device(self.device(device)?.0),
        };
        // An argument that each call doubles must not grow without end.
        match &value {
            Value::Number(number) | Value::Target(JumpTarget::Label(number)) => {
                self.check_length(number)?
            }
            Value::Spot(spot) => self.check_length(&spot.place)?,
            Value::Join(pieces) => self.check_length(&TextOperand::Join(pieces.clone()))?,
            _ => {}
        }
        Ok(value)
    }
}

fn takes_input(place: &Place) -> bool {
    matches!(place.base, Base::Display(_)) || place.field().is_some_and(|field| field.is_reader())
}

/// Moves a bound on by an offset, which must stay inside it.
fn advance(bound: &mut Bound, offset: &Number) -> Checked {
    bound.layout = None;
    let Some(room) = bound.room.take() else {
        return Ok(());
    };
    let constants = offset.terms().iter().filter_map(Number::constant);
    let fixed = constants.fold(0, u32::saturating_add);
    if fixed >= room.in_name {
        let message = format!(
            "the offset {fixed} leaves `{}`, which has {} bytes",
            bound.name, room.in_name
        );
        let found = Diagnostic::error(Code::OutsideName, bound.span, message);
        return Err(found.help("offsets count from 0").into());
    }
    if offset.constant().is_some() {
        bound.room = Some(Room {
            in_name: room.in_name - fixed,
            in_variable: room.in_variable - fixed,
        });
    }
    Ok(())
}
