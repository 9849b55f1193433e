//! Turns a statement with names into plain TCL that behaves as if each name were a field of just its size.

use super::{
    Done, Preprocessor,
    lengths::{Operand, constant, shortest, width_of},
    symbols::{Bound, Spot, Value},
};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::displaced,
    syntax::*,
    terminal::{
        Conversion, DEFAULT_CHECKSUM, NUMBER_DIGITS, Ring, SEND_BYTES, checksum_bytes, error,
    },
};

fn width(written: &Option<Number>) -> Option<usize> {
    constant(written.as_ref()).map(|width| width as usize)
}

/// Refuses what `PS` or `PT` would read or append beyond the whole variable.
fn check_enclosing(bound: &Option<Bound>, bytes: Option<u64>, what: &str) -> Done {
    match (bound, bytes) {
        (
            Some(Bound {
                room: Some((_, outer)),
                name,
                span,
                ..
            }),
            Some(bytes),
        ) if bytes > u64::from(*outer) => {
            let message = format!(
                "{what} {bytes} bytes, but only {outer} are left from `{name}` to the end of its variable"
            );
            Err(Some(
                Diagnostic::error(Code::OutsideName, *span, message)
                    .help("make the variable larger"),
            ))
        }
        _ => Ok(()),
    }
}

impl Preprocessor<'_, '_> {
    pub fn lower(&mut self, op: &Op) -> Done<Op> {
        Ok(match op {
            Op::Label(_) | Op::Comment(_) | Op::Return | Op::Bare(_) => op.clone(),
            Op::Jump(target) => Op::Jump(self.target(target)?),
            Op::Call(label) => Op::Call(self.label(label)?),
            Op::Compare { condition, target } => Op::Compare {
                condition: self.condition(condition)?,
                target: self.target(target)?,
            },
            Op::Copy { from, into, length } => {
                let (from, into, length) = (
                    self.source_value(from)?,
                    self.spot(into)?,
                    self.optional(length)?,
                );
                let from = self.long_text(
                    from,
                    width(&length).or_else(|| width_of(&Value::Spot(into.clone()))),
                )?;
                Op::Copy {
                    length: shortest(length, &[&from, &into.clone().into()])?,
                    from: from.source,
                    into: into.place,
                }
            }
            Op::Arithmetic {
                kind,
                left,
                right,
                into,
                length,
            } => {
                let (left, right, length) = (
                    self.number(left)?,
                    self.number(right)?,
                    self.optional(length)?,
                );
                let into = into.as_ref().map(|into| self.spot(into)).transpose()?;
                let length = match &into {
                    Some(into) => {
                        let operand = Operand::from(into.clone());
                        let natural = Some(
                            operand
                                .natural
                                .map_or(NUMBER_DIGITS, |natural| natural.min(NUMBER_DIGITS)),
                        );
                        shortest(length, &[&Operand { natural, ..operand }])?
                    }
                    None => None,
                };
                Op::Arithmetic {
                    kind: *kind,
                    left,
                    right,
                    into: into.map(|into| into.place),
                    length,
                }
            }
            Op::Binary {
                kind,
                left,
                right,
                into,
                length,
            } => self.binary(*kind, left, right, into, length)?,
            Op::CheckDigit {
                source,
                length,
                target,
            } => {
                let (source, length) = (self.source_value(source)?, self.optional(length)?);
                let source = self.text(source, width(&length))?;
                source
                    .bound
                    .iter()
                    .try_for_each(|bound| bound.check(constant(length.as_ref()), "the length"))?;
                Op::CheckDigit {
                    source: source.source,
                    length,
                    target: self.target(target)?,
                }
            }
            Op::Checksum {
                place,
                length,
                method,
                escape,
            } => {
                let (spot, length) = (self.spot(place)?, self.number(length)?);
                let (method, escape) = (self.digits(method)?, self.digits(escape)?);
                let appended = checksum_bytes(
                    constant(method.as_ref()).map_or(DEFAULT_CHECKSUM, |method| method as u32),
                );
                let bytes =
                    constant(Some(&length)).map(|length| length + appended.unwrap_or(0) as u64);
                check_enclosing(&spot.bound, bytes, "the text and its checksum take")?;
                Op::Checksum {
                    place: spot.place,
                    length,
                    method,
                    escape,
                }
            }
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => self.convert(mode, from, into, count)?,
            Op::Count {
                kind,
                place,
                length,
                low,
                high,
                wrap,
            } => {
                let (low, high) = (self.number(low)?, self.upper_bound(high)?);
                let (place, length) = self.counter(*kind, place, length, &high)?;
                Op::Count {
                    kind: *kind,
                    place,
                    length,
                    low,
                    high,
                    wrap: self.maybe_target(wrap)?,
                }
            }
            Op::Fill { place, count, with } => {
                let (spot, count) = (self.spot(place)?, self.number(count)?);
                spot.bound
                    .iter()
                    .try_for_each(|bound| bound.check(constant(Some(&count)), "the count"))?;
                Op::Fill {
                    place: spot.place,
                    count,
                    with: self.fill_character(with)?,
                }
            }
            Op::Graphics {
                command,
                numbers,
                bitmap,
            } => {
                let numbers = numbers
                    .iter()
                    .map(|number| self.number(number))
                    .collect::<Done<_>>()?;
                let bitmap = bitmap
                    .as_ref()
                    .map(|bitmap| self.whole_text(bitmap))
                    .transpose()?;
                Op::Graphics {
                    command: Literal::new(command.value),
                    numbers,
                    bitmap,
                }
            }
            Op::Input { choices, bracketed } => Op::Input {
                choices: choices
                    .iter()
                    .map(|choice| self.choice(choice))
                    .collect::<Done<_>>()?,
                bracketed: *bracketed,
            },
            Op::Read {
                ring,
                into,
                length,
                timeout,
            } => {
                let (ring, into, length) =
                    (self.ring(ring)?, self.spot(into)?, self.optional(length)?);
                let from_bookings = ring
                    == RingRef::Numbered {
                        number: Ring::BOOKINGS.number(),
                        plus: None,
                    };
                if let Some(bound) = into.bound.as_ref().filter(|bound| {
                    from_bookings && bound.size().is_none_or(|size| size < SEND_BYTES)
                }) && into.place.fixed_rest() != bound.size()
                {
                    return Err(bound.cannot_keep_inside(
                        "a read from `$4` ignores its length",
                        "give the variable 255 bytes",
                    ));
                }
                let length = shortest(length, &[&into.clone().into()])?;
                Op::Read {
                    ring,
                    into: into.place,
                    length,
                    timeout: self.maybe_timeout(timeout)?,
                }
            }
            Op::Reset(reset) => Op::Reset(self.reset(reset)?),
            Op::Search(search) => Op::Search(Box::new(self.search(search)?)),
            Op::Send {
                kind,
                pieces,
                failed,
                timeout,
            } => Op::Send {
                kind: *kind,
                pieces: self.pieces(pieces)?,
                failed: self.maybe_target(failed)?,
                timeout: self.maybe_timeout(timeout)?,
            },
            Op::Shift {
                kind,
                source,
                bits,
                into,
                width: written,
            } => {
                let (source, into, written) = (
                    self.source_value(source)?,
                    self.spot(into)?,
                    self.optional(written)?,
                );
                let source = self.text(source, None)?;
                let widest = Operand {
                    source: Source::Join(Vec::new()),
                    natural: Some(4),
                    bound: None,
                };
                let (source, width) =
                    match shortest(written.clone(), &[&source, &into.clone().into(), &widest])? {
                        // Three bytes cannot be written as a width, but can be had from a source of that length.
                        Some(three) if written.is_none() && three.constant() == Some(3) => {
                            (self.cut(source, three)?, None)
                        }
                        width => (source.source, width),
                    };
                Op::Shift {
                    kind: *kind,
                    source,
                    bits: self.number(bits)?,
                    into: into.place,
                    width,
                }
            }
            Op::Timer { id, timeout } => Op::Timer {
                id: self.optional(id)?,
                timeout: self.timeout(timeout)?,
            },
            Op::Watch {
                ring,
                count,
                target,
            } => Op::Watch {
                ring: self.ring(ring)?,
                count: self.number(count)?,
                target: self.target(target)?,
            },
            Op::Write {
                kind,
                ring,
                source,
                length,
            } => {
                let (source, length) = (self.source_value(source)?, self.optional(length)?);
                let source = self.long_text(source, width(&length))?;
                Op::Write {
                    kind: *kind,
                    ring: self.ring(ring)?,
                    length: shortest(length, &[&source])?,
                    source: source.source,
                }
            }
        })
    }

    fn maybe_target(&mut self, target: &Option<Target>) -> Done<Option<Target>> {
        target
            .as_ref()
            .map(|target| self.target(target))
            .transpose()
    }

    fn timeout(&mut self, timeout: &Timeout) -> Done<Timeout> {
        Ok(Timeout {
            time: self.number(&timeout.time)?,
            target: self.target(&timeout.target)?,
        })
    }

    fn maybe_timeout(&mut self, timeout: &Option<Timeout>) -> Done<Option<Timeout>> {
        timeout
            .as_ref()
            .map(|timeout| self.timeout(timeout))
            .transpose()
    }

    /// A number where TCL takes only digits.
    fn digits(&mut self, number: &Option<Number>) -> Done<Option<Number>> {
        let number = self.optional(number)?;
        if number
            .as_ref()
            .is_some_and(|number| number.constant().is_none())
        {
            return Err(Some(self.error(
                Code::NotConstant,
                "the method and the escape byte of PS must be known at build time",
            )));
        }
        Ok(number)
    }

    /// The first `length` bytes of an operand, for a statement that has no length of its own.
    fn cut(&self, operand: Operand, length: Number) -> Done<Source> {
        match operand.source {
            Source::Join(_) => Err(Some(
                self.error(
                    Code::OutsideName,
                    "the join may be longer than the named operands",
                )
                .help("copy it into a variable first"),
            )),
            source => Ok(Source::Join(vec![Piece {
                source,
                length: Some(length),
            }])),
        }
    }

    fn whole_text(&mut self, source: &Source) -> Done<Source> {
        let operand = self
            .source_value(source)
            .and_then(|value| self.text(value, None))?;
        shortest(None, &[&operand])?.map_or(Ok(operand.source.clone()), |length| {
            self.cut(operand, length)
        })
    }

    pub fn condition(&mut self, condition: &Condition) -> Done<Condition> {
        let (left, right) = (
            self.source_value(&condition.left)?,
            self.source_value(&condition.right)?,
        );
        let length = self.optional(&condition.length)?;
        let widths = [&right, &left].map(|other| width(&length).or_else(|| width_of(other)));
        let (left, right) = (
            self.long_text(left, widths[0])?,
            self.simple_text(right, widths[1])?,
        );
        if condition.test != Test::Pin {
            return Ok(Condition {
                length: shortest(length, &[&left, &right])?,
                left: left.source,
                test: condition.test,
                right: right.source,
            });
        }
        // The PIN and its sealed form differ in length, so each needs its own.
        let length = shortest(length, &[&right])?;
        let left = shortest(None, &[&left])?
            .map_or(Ok(left.source.clone()), |length| self.cut(left, length))?;
        Ok(Condition {
            left,
            test: Test::Pin,
            right: right.source,
            length,
        })
    }

    fn binary(
        &mut self,
        kind: Binary,
        left: &Source,
        right: &Source,
        into: &Place,
        length: &Option<Number>,
    ) -> Done<Op> {
        let (left, right, into, length) = (
            self.source_value(left)?,
            self.source_value(right)?,
            self.spot(into)?,
            self.optional(length)?,
        );
        let is_vector = matches!(kind, Binary::Add | Binary::Subtract);
        let widths = [&right, &left].map(|other| {
            width(&length)
                .filter(|_| !is_vector)
                .or_else(|| width_of(other))
        });
        let (left, right, result) = (
            self.text(left, widths[0])?,
            self.simple_text(right, widths[1])?,
            Operand::from(into.clone()),
        );
        let operands = [&left, &right, &result];
        // The number of XA and XS is the size of an element. Their length can only come from the first operand.
        let total = if is_vector {
            shortest(None, &operands)?
        } else {
            None
        };
        let length = if is_vector && length.is_none() {
            None
        } else {
            shortest(length, &operands)?
        };
        let left = match total {
            Some(total) => self.cut(left, total)?,
            None => left.source,
        };
        Ok(Op::Binary {
            kind,
            left,
            right: right.source,
            into: into.place,
            length,
        })
    }

    fn convert(
        &mut self,
        mode: &Number,
        from: &Source,
        into: &Place,
        count: &Option<Number>,
    ) -> Done<Op> {
        let (mode, from, into, mut count) = (
            self.number(mode)?,
            self.source_value(from)?,
            self.spot(into)?,
            self.optional(count)?,
        );
        let conversion = mode.constant().and_then(Conversion::of_mode);
        let from = self.text(
            from,
            conversion
                .filter(|conversion| !conversion.to_text)
                .map(|conversion| conversion.from),
        )?;
        let result = Operand::from(into.clone());
        if let Some(bound) = from.bound.as_ref().or(result.bound.as_ref()) {
            let Some(conversion) = conversion else {
                return Err(bound.cannot_keep_inside(
                    "the mode of KW is no known constant",
                    "use a mode from 0 to 7, plus 0, 256, 512 or 768",
                ));
            };
            let sides = [(&from, conversion.from), (&result, conversion.into)];
            let objects = constant(count.as_ref()).unwrap_or(1);
            for (operand, size) in sides {
                match &operand.bound {
                    Some(bound) if bound.room.is_none() && count.is_none() => {
                        return Err(bound.needs_a_length());
                    }
                    Some(bound) => {
                        bound.check(Some(objects * size as u64), "the length of the conversion")?
                    }
                    None => {}
                }
            }
            let most = sides
                .iter()
                .filter_map(|(operand, size)| Some(operand.length()? / size))
                .min();
            count = count.or(most.map(|most| (most as u32).into()));
        }
        Ok(Op::Convert {
            mode,
            from: from.source,
            into: into.place,
            count,
        })
    }

    /// A counter stands at the end of its field, so here at the end of its name.
    fn counter(
        &mut self,
        kind: Count,
        place: &Place,
        length: &Option<Number>,
        high: &Number,
    ) -> Done<(Place, Option<Number>)> {
        let (Spot { place, bound }, length) = (self.spot(place)?, self.optional(length)?);
        let Some(bound) = bound else {
            return Ok((place, length));
        };
        bound.check(constant(length.as_ref()), "the length")?;
        let length = length.filter(|length| {
            length
                .constant()
                .is_none_or(|length| length as usize <= NUMBER_DIGITS)
        });
        let (place, length) = match (length, bound.size()) {
            (Some(length), _) => (place, length),
            (None, Some(size)) => (
                displaced(&place, &(size.saturating_sub(NUMBER_DIGITS) as u32).into()),
                (size.min(NUMBER_DIGITS) as u32).into(),
            ),
            (None, None) => return Err(bound.needs_a_length()),
        };
        if let Some((digits, room)) = high
            .constant()
            .map(|value| high.counter_width(value))
            .zip(length.constant())
            .filter(|&(digits, room)| digits > room as usize)
        {
            let found = Diagnostic::error(
                Code::OutsideName,
                bound.span,
                format!(
                    "the upper bound has {digits} digits, but the counter `{}` only {room}",
                    bound.name
                ),
            );
            let number = if kind == Count::Up {
                error::BAD_INCREMENT
            } else {
                error::BAD_DECREMENT
            };
            return Err(Some(
                found
                    .numbered(number)
                    .help("widen the variable, or lower the bound"),
            ));
        }
        Ok((place, Some(length)))
    }

    fn fill_character(&mut self, with: &Source) -> Done<Source> {
        let operand = self
            .source_value(with)
            .and_then(|value| self.text(value, Some(1)))?;
        match operand.source {
            Source::Constant(Constant { bytes, .. }) if matches!(*bytes, [byte] if !self.is_fragile(byte)) => {
                Ok(Source::Constant(Constant { bytes, hex: false }))
            }
            Source::Constant(Constant { bytes, .. }) if bytes.len() == 1 => {
                let found = self.error(
                    Code::FillCharacter,
                    "the line could swallow this fill character, and F cannot take it in hex",
                );
                Err(Some(found.help("copy a hex constant with K instead")))
            }
            _ => Err(Some(self.error(
                Code::FillCharacter,
                "F fills with one character that is known at build time",
            ))),
        }
    }

    fn choice(&mut self, choice: &Choice) -> Done<Choice> {
        let (device, bound) = self.device(&choice.device)?;
        let format = match &choice.format {
            Some(format) => Some(InputFormat {
                lengths: self.interval(&format.lengths)?,
                characters: format.characters,
            }),
            None => None,
        };
        if format.is_some() == matches!(device, Device::Key { .. }) {
            return Err(Some(self.error(
                Code::WrongKind,
                "a function key takes no input format, and every other device needs one",
            )));
        }
        let longest = format.as_ref().map(|format| {
            format
                .lengths
                .last
                .as_ref()
                .unwrap_or(&format.lengths.first)
        });
        bound
            .iter()
            .try_for_each(|bound| bound.check(constant(longest), "the longest input"))?;
        Ok(Choice {
            device,
            format,
            target: self.target(&choice.target)?,
        })
    }

    fn search(&mut self, search: &Search) -> Done<Search> {
        let (key_length, extra_length) = (
            self.number(&search.key_length)?,
            self.number(&search.extra_length)?,
        );
        let key = self
            .source_value(&search.key)
            .and_then(|key| self.text(key, key_length.constant().map(|length| length as usize)))?;
        let table = self.spot(&search.table)?;
        let (compared, extra) = (constant(Some(&key_length)), constant(Some(&extra_length)));
        let entry = compared
            .zip(extra)
            .map(|(compared, extra)| compared + extra);
        check_enclosing(
            &key.bound,
            entry.or(compared),
            "the key and what PT appends to it take",
        )?;
        let mode = match &search.mode {
            SearchMode::Sorted(count) => SearchMode::Sorted(self.number(count)?),
            SearchMode::Entries(count) => SearchMode::Entries(self.optional(count)?),
            SearchMode::Bytes(count) => SearchMode::Bytes(self.optional(count)?),
        };
        let searched = match (&mode, &table.bound) {
            (SearchMode::Sorted(count) | SearchMode::Entries(Some(count)), _) => {
                constant(Some(count))
                    .zip(entry)
                    .map(|(count, entry)| count.saturating_mul(entry))
            }
            (SearchMode::Bytes(Some(count)), _) => constant(Some(count)),
            (_, Some(bound))
                if table.place.fixed_rest() != bound.room.map(|room| room.1 as usize)
                    || bound.room.is_none() =>
            {
                return Err(bound.cannot_keep_inside(
                    "a search with `*` runs on to the end of the field",
                    "write how many entries or bytes to search",
                ));
            }
            _ => None,
        };
        check_enclosing(&table.bound, searched, "the search covers")?;
        Ok(Search {
            key: key.source,
            key_length,
            extra_length,
            table: table.place,
            mode,
            target: self.target(&search.target)?,
        })
    }

    fn reset(&mut self, reset: &Reset) -> Done<Reset> {
        Ok(match reset {
            Reset::Clear(what) => Reset::Clear(*what),
            Reset::Program(label) => {
                Reset::Program(label.as_ref().map(|label| self.label(label)).transpose()?)
            }
            Reset::Inputs(devices) => Reset::Inputs(
                devices
                    .iter()
                    .map(|device| Ok(self.device(device)?.0))
                    .collect::<Done<_>>()?,
            ),
            Reset::Rings(rings) => Reset::Rings(
                rings
                    .iter()
                    .map(|ring| self.ring(ring))
                    .collect::<Done<_>>()?,
            ),
            Reset::RecordNumber(number) => Reset::RecordNumber(self.optional(number)?),
            Reset::Watches(rings) => Reset::Watches(
                rings
                    .iter()
                    .map(|ring| self.ring(ring))
                    .collect::<Done<_>>()?,
            ),
            Reset::Timers(timers) => Reset::Timers(
                timers
                    .iter()
                    .map(|timer| self.interval(timer))
                    .collect::<Done<_>>()?,
            ),
        })
    }
}
