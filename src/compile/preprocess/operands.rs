//! Turns operands with names into plain ones, and folds constant offsets.

use super::{
    Done, Preprocessor,
    evaluate::wrong_kind,
    symbols::{Bound, Spot, Value, Want},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::displaced,
    syntax::*,
    terminal::error,
};

pub fn label_number(label: LabelId) -> Number {
    Number::Symbol(Box::new(Symbol::Label(LabelUse {
        label,
        digits: None,
    })))
}

impl Preprocessor<'_, '_> {
    pub fn in_range(&self, value: i64) -> Done<u32> {
        u32::try_from(value).map_err(|_| {
            Some(
                self.error(
                    Code::BadNumber,
                    format!(
                        "the value is {value}, but TCL's numbers go from 0 to {}",
                        u32::MAX
                    ),
                )
                .numbered(error::BAD_NUMBER),
            )
        })
    }

    fn as_number(&self, value: Value, reference: Option<&Reference>) -> Done<Number> {
        Ok(match value {
            Value::Integer(value) => self.in_range(value)?.into(),
            Value::Number(number) | Value::Target(Target::Label(number)) => number,
            Value::Label(label) => label_number(label),
            Value::Layout(_, Some(offset)) => offset.into(),
            Value::Text(text) => text.number().map(Number::from).ok_or_else(|| {
                let span = reference.map_or(self.span, |reference| reference.span);
                Diagnostic::error(
                    Code::BadNumber,
                    span,
                    "this text stands where a number belongs",
                )
                .numbered(error::BAD_NUMBER)
            })?,
            other => {
                let Some(reference) = reference else {
                    return Err(Some(self.error(Code::WrongKind, "a number belongs here")));
                };
                let name = &reference.name.text;
                let help = matches!(other, Value::Spot(_) | Value::Layout(..)).then(|| {
                    format!("`({name})` is the number that a variable holds, and `/{name}/` a size")
                });
                return Err(Some(
                    wrong_kind(reference, &other, "a number").maybe_help(help),
                ));
            }
        })
    }

    fn term(&mut self, term: &Number) -> Done<Number> {
        Ok(match term {
            Number::Literal(_) | Number::Bracketed(_) | Number::FreeProgram => term.clone(),
            Number::Sum(_) => self.number(term)?,
            Number::FreeRing(ring) => Number::FreeRing(Box::new(self.ring(ring)?)),
            Number::Size(place) if matches!(place.base, Base::Named(_)) => self.size(place)?,
            Number::Size(place) => Number::Size(Box::new(self.spot(place)?.place)),
            Number::Content(content) => match self.place_value(&content.place)? {
                Value::Spot(spot) => {
                    let length = self.piece_length(&spot, &content.length)?;
                    Number::Content(Box::new(Content {
                        place: spot.place,
                        length,
                    }))
                }
                constant if content.length.is_none() => {
                    self.as_number(constant, named(&content.place))?
                }
                _ => {
                    return Err(Some(self.error(
                        Code::WrongKind,
                        "only a field or a variable takes a length in brackets",
                    )));
                }
            },
            Number::Symbol(symbol) => {
                let value = self.symbol(symbol)?;
                self.as_number(
                    value,
                    if let Symbol::Name(reference) = &**symbol {
                        Some(reference)
                    } else {
                        None
                    },
                )?
            }
        })
    }

    fn terms(&mut self, number: &Number) -> Done<Vec<Number>> {
        let mut terms = Vec::new();
        for term in number.terms() {
            match self.term(term)? {
                Number::Sum(inner) => terms.extend(inner.terms),
                term => terms.push(term),
            }
            if terms.len() > STATEMENT_BYTES {
                return Err(Some(self.error(
                    Code::Limit,
                    format!(
                        "with its names filled in, this is longer than {STATEMENT_BYTES} bytes"
                    ),
                )));
            }
        }
        Ok(terms)
    }

    pub fn number(&mut self, number: &Number) -> Done<Number> {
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
    pub fn upper_bound(&mut self, number: &Number) -> Done<Number> {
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

    pub fn optional(&mut self, number: &Option<Number>) -> Done<Option<Number>> {
        number
            .as_ref()
            .map(|number| self.number(number))
            .transpose()
    }

    /// A number where TCL takes only digits or one pair of brackets.
    pub fn index(&mut self, number: &Number) -> Done<Number> {
        match self.number(number)? {
            index @ (Number::Literal(_) | Number::Content(_)) => Ok(index),
            Number::Size(place) if let Some(size) = place.fixed_rest() => Ok((size as u32).into()),
            index if self.encoded => Ok(index),
            _ => Err(Some(
                self.error(
                    Code::WrongKind,
                    "only a constant or one `( )` can stand here",
                )
                .help("work the number out into a field first"),
            )),
        }
    }

    /// The same after a station's brackets, where any one term can stand.
    fn index_at(&mut self, station: &Option<Number>, number: &Number) -> Done<Number> {
        match self.number(number)? {
            size @ (Number::Size(_) | Number::FreeProgram | Number::FreeRing(_))
                if station.is_some() =>
            {
                Ok(size)
            }
            _ => self.index(number),
        }
    }

    fn symbol(&mut self, symbol: &Symbol) -> Done<Value> {
        match symbol {
            Symbol::Name(reference) => self.follow(reference, Want::Place),
            Symbol::Computed(expression) => self.evaluate(expression),
            Symbol::Address(label) => self.target_value(&Target::Label(label.clone())),
            Symbol::Label(usage) => Ok(Value::Label(usage.label)),
        }
    }

    /// What a place stands for. A name may turn out to be anything.
    pub fn place_value(&mut self, place: &Place) -> Done<Value> {
        let base = match &place.base {
            Base::Named(reference) => {
                let value = self.follow(reference, Want::Place)?;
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
        let offset = self
            .optional(&place.offset)?
            .filter(|offset| offset.constant() != Some(0));
        Ok(Value::Spot(Spot {
            place: Place { base, offset },
            bound: None,
        }))
    }

    /// `name+offset`
    fn advanced(&mut self, value: Value, offset: &Number, reference: &Reference) -> Done<Value> {
        let offset = self.number(offset)?;
        let Value::Spot(Spot { place, mut bound }) = value else {
            let number = self.as_number(value, Some(reference))?;
            return Ok(Value::Number(Number::folded(
                [number.terms(), offset.terms()].concat(),
            )));
        };
        if let Some(Bound {
            name,
            span,
            layout,
            room,
        }) = &mut bound
        {
            let fixed = offset
                .terms()
                .iter()
                .filter_map(Number::constant)
                .fold(0, u32::saturating_add);
            if let Some((size, _)) = room.filter(|(size, _)| fixed >= *size) {
                let found = Diagnostic::error(
                    Code::OutsideName,
                    *span,
                    format!("the offset {fixed} leaves `{name}`, which has {size} bytes"),
                );
                return Err(Some(found.help("offsets count from 0")));
            }
            *layout = None;
            *room = room
                .filter(|_| offset.constant().is_some())
                .map(|(size, outer)| (size - fixed, outer - fixed));
        }
        Ok(Value::Spot(Spot {
            place: displaced(&place, &offset),
            bound,
        }))
    }

    pub fn spot(&mut self, place: &Place) -> Done<Spot> {
        match (self.place_value(place)?, named(place)) {
            (Value::Spot(spot), _) => Ok(spot),
            (other, reference) => {
                Err(reference
                    .map(|reference| wrong_kind(reference, &other, "a field or a variable")))
            }
        }
    }

    pub fn source_value(&mut self, source: &Source) -> Done<Value> {
        match source {
            Source::Place(place) => self.place_value(place),
            Source::Constant(constant) => self.encode(constant).map(Value::Text),
            Source::Join(pieces) => self.pieces(pieces).map(Value::Join),
            Source::Symbol(symbol) => self.symbol(symbol),
        }
    }

    pub fn ring(&mut self, ring: &RingRef) -> Done<RingRef> {
        match ring {
            RingRef::Numbered { number, plus } => {
                let plus = plus.as_ref().map(|plus| self.index(plus)).transpose()?;
                Ok(RingRef::Numbered {
                    number: *number,
                    plus: plus.map(|plus| {
                        plus.constant()
                            .map_or(plus, |value| Number::Bracketed(Literal::new(value)))
                    }),
                })
            }
            RingRef::Named(reference) => match self.follow(reference, Want::Place)? {
                Value::Ring(ring) => Ok(ring),
                other => Err(Some(wrong_kind(reference, &other, "a ring buffer"))),
            },
        }
    }

    fn target_value(&mut self, target: &Target) -> Done<Value> {
        let label = match target {
            Target::RecordStart if self.area == self.label_area() => {
                return Ok(Value::Target(Target::Label(label_number(self.anchor()))));
            }
            Target::RecordStart if self.encoded => return Ok(Value::Target(Target::RecordStart)),
            Target::RecordStart => {
                return Err(Some(self.error(
                    Code::Misplaced,
                    format!("`@@` has nowhere to go in the `{}` area", self.area.text()),
                )));
            }
            Target::Label(label) => self.label(label)?,
        };
        Ok(match &label {
            Number::Symbol(symbol) if let Symbol::Label(usage) = **symbol => {
                Value::Label(usage.label)
            }
            _ => Value::Target(Target::Label(label)),
        })
    }

    /// A number that names a label.
    pub fn label(&mut self, label: &Number) -> Done<Number> {
        let label = self.number(label)?;
        self.object
            .mentioned
            .extend(label.constant().map(|number| (self.label_area(), number)));
        Ok(label)
    }

    pub fn target(&mut self, target: &Target) -> Done<Target> {
        Ok(match self.target_value(target)? {
            Value::Target(target) => target,
            other => Target::Label(self.as_number(other, None)?),
        })
    }

    pub fn interval(&mut self, interval: &Interval) -> Done<Interval> {
        Ok(Interval {
            first: self.number(&interval.first)?,
            last: self.optional(&interval.last)?,
        })
    }

    /// A device, with the name that gave its place.
    pub fn device(&mut self, device: &Device) -> Done<(Device, Option<Bound>)> {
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
                    .collect::<Done<_>>()?,
            ),
            Device::Keypad(place) => match (self.place_value(place)?, named(place)) {
                (Value::Device(device), _) => return Ok((device, None)),
                (Value::Spot(spot), _)
                    if spot.place.field().is_some_and(|field| field.is_reader())
                        || matches!(spot.place.base, Base::Display(_)) =>
                {
                    (spot, None, Vec::new())
                }
                (other, reference) => {
                    return Err(reference.map(|reference| {
                        wrong_kind(reference, &other, "a key, or a place in D, B, I or M")
                    }));
                }
            },
        };
        let Spot { place, bound } = spot;
        Ok((
            if matches!(place.base, Base::Display(_)) {
                Device::Keypad(place)
            } else {
                Device::Reader {
                    place,
                    code_type,
                    stations,
                }
            },
            bound,
        ))
    }

    pub fn argument(&mut self, argument: &Argument) -> Done<Value> {
        let value = match argument {
            Argument::Target(target) => self.target_value(target)?,
            Argument::Source(source) => self.source_value(source)?,
            Argument::Number(number) => Value::Number(self.upper_bound(number)?),
            Argument::Ring(ring) => Value::Ring(self.ring(ring)?),
            Argument::Device(device) => Value::Device(self.device(device)?.0),
        };
        // An argument that each call doubles must not grow without end.
        match &value {
            Value::Number(number) | Value::Target(Target::Label(number)) => {
                self.check_length(number)?
            }
            Value::Spot(spot) => self.check_length(&spot.place)?,
            Value::Join(pieces) => self.check_length(&Source::Join(pieces.clone()))?,
            _ => {}
        }
        Ok(value)
    }
}

fn named(place: &Place) -> Option<&Reference> {
    match &place.base {
        Base::Named(reference) => Some(reference),
        _ => None,
    }
}
