//! What each statement asks of its operands (chapter 5).

use super::{
    Seer, Verdict,
    operands::{Given, Length, limit},
    require,
};
use crate::{
    analysis::flow::constant_bytes,
    syntax::*,
    terminal::{
        COMPARE_LIMIT, Conversion, DEFAULT_CHECKSUM, FILL_BYTES, LAST_RECORD_NUMBER, LONGEST_TIME,
        NUMBER_DIGITS, Ring, SEND_BYTES, TIMERS, checksum_bytes, digits, error,
    },
};

/// Returns early unless the value is known.
macro_rules! known {
    ($value:expr) => {
        match $value {
            Some(value) => value,
            None => return Ok(()),
        }
    };
}
pub(super) use known;

impl Seer<'_> {
    pub fn statement(&mut self, op: &Op) -> Verdict {
        match op {
            Op::Label(_) | Op::Comment(_) | Op::Return => Ok(()),
            Op::Jump(target) => self.goal(target),
            Op::Call(label) => self.number(label).map(drop),
            Op::Bare(bare) => self.bare(*bare),
            Op::Arithmetic {
                kind,
                left,
                right,
                into,
                length,
            } => self.calculate(*kind, left, right, into, length),
            Op::Binary {
                kind,
                left,
                right,
                into,
                length,
            } => {
                let (left, right, spot) = (self.text(left)?, self.text(right)?, self.place(into)?);
                let length = self.optional(length)?;
                let length = if matches!(kind, Binary::Add | Binary::Subtract) {
                    element(length).map(|()| None)?
                } else {
                    length
                };
                let count = left
                    .length
                    .min(right.length)
                    .min(spot.rest)
                    .min(limit(length));
                [left, right]
                    .iter()
                    .try_for_each(|text| self.take(text, count))?;
                self.store(&spot, count, None)
            }
            Op::CheckDigit { source, length, .. } => {
                let (text, length) = (self.text(source)?, self.optional(length)?);
                let (length, most) = (length.flatten(), text.length.most.min(255));
                require!(
                    (3..=most).contains(&length.unwrap_or(3)),
                    error::CHECK_OUTSIDE_FIELD,
                    "the length must be at least 3, and this text allows at most {most}",
                    "count the check digit as part of the length"
                );
                self.take(&text, Length::exactly(length.unwrap_or(3)))
            }
            Op::Checksum {
                place,
                length,
                method,
                escape,
            } => self.checksum(place, length, method, escape),
            Op::Compare { condition, .. } => self.compare(condition),
            Op::Convert {
                mode,
                from,
                into,
                count,
            } => self.convert(mode, from, into, count),
            Op::Copy { from, into, length } => self.copy(from, into, length),
            Op::Count {
                kind,
                place,
                length,
                low,
                high,
                ..
            } => self.count(*kind, place, length, low, high),
            Op::Fill { place, count, with } => {
                let (spot, count) = (self.place(place)?, known!(self.number(count)?) as usize);
                let holds = (1..=FILL_BYTES).contains(&count);
                require!(
                    holds,
                    error::BAD_NUMBER,
                    "F cannot fill {count} bytes",
                    "it takes 1 to 65535 at a time"
                );
                let length = spot.rest.min(Length::exactly(count));
                let bytes = match constant_bytes(with) {
                    Some(fill) if !spot.is_free() => Some(fill.repeat(length.least.min(128))),
                    _ => None,
                };
                self.store(&spot, length, bytes.as_deref())
            }
            Op::Graphics {
                command,
                numbers,
                bitmap,
            } => self.draw(command.value, numbers, bitmap),
            Op::Input { choices, .. } => self.enable(choices),
            Op::Read {
                ring,
                into,
                length,
                timeout,
            } => {
                let (ring, _, length) =
                    (self.ring(ring)?, self.place(into)?, self.optional(length)?);
                self.writable_ring(ring)?;
                if let (Some(ring), Some(Some(length)), None) = (ring, length, timeout) {
                    self.silently(long_read(length, ring.capacity()));
                }
                timeout
                    .iter()
                    .try_for_each(|timeout| self.time(&timeout.time))
            }
            Op::Reset(reset) => self.reset(reset),
            Op::Search(search) => {
                let (key, _) = (self.text(&search.key)?, self.place(&search.table)?);
                let (length, _) = (
                    self.number(&search.key_length)?,
                    self.number(&search.extra_length)?,
                );
                let (length, most) = (known!(length) as usize, key.length.most);
                require!(
                    length > 0,
                    error::BAD_NUMBER,
                    "the key has the length 0",
                    "give it its length"
                );
                require!(
                    length <= most,
                    error::OUTSIDE_FIELD,
                    "the key has only {most} bytes, not {length}",
                    "shorten it"
                );
                Ok(())
            }
            Op::Send {
                pieces, timeout, ..
            } => {
                self.join(pieces, SEND_BYTES)?;
                timeout
                    .iter()
                    .try_for_each(|timeout| self.time(&timeout.time))
            }
            Op::Shift {
                source,
                bits,
                into,
                width,
                ..
            } => {
                let (text, bits, spot) = (
                    self.text(source)?,
                    self.number(bits)?.unwrap_or(0),
                    self.place(into)?,
                );
                require!(
                    bits <= 32,
                    error::SHIFT_TOO_FAR,
                    "this shifts by {bits} bits",
                    "32 is the most"
                );
                let width = self.optional(width)?;
                element(width)?;
                let width = limit(width.or(Some(Some(4))))
                    .min(text.length)
                    .min(spot.rest);
                self.take(&text, width)?;
                self.store(&spot, width, None)
            }
            Op::Timer { id, timeout } => {
                timer(self.number_or(id, 0)?.unwrap_or(0))?;
                self.time(&timeout.time)?;
                self.goal(&timeout.target)
            }
            Op::Watch {
                ring,
                count,
                target,
            } => {
                self.open_ring(ring)?;
                self.number(count)?;
                self.goal(target)
            }
            Op::Write {
                ring,
                source,
                length,
                ..
            } => {
                let (ring, text) = (self.ring(ring)?, self.text(source)?);
                self.writable_ring(ring)?;
                let length = text.length.min(limit(self.optional(length)?));
                let least = length.least;
                require!(
                    least <= SEND_BYTES,
                    error::TEXT_TOO_LONG,
                    "this writes {least} bytes",
                    "give a length of at most 255"
                );
                self.take(&text, length)
            }
        }
    }

    pub fn goal(&self, target: &JumpTarget) -> Verdict {
        if let JumpTarget::Label(label) = target {
            self.number(label).map(drop)
        } else {
            Ok(())
        }
    }

    fn time(&self, time: &Number) -> Verdict {
        let time = known!(self.number(time)?);
        require!(
            time <= LONGEST_TIME,
            error::BAD_NUMBER,
            "the time {time} is too long",
            "21474836 is the most"
        );
        Ok(())
    }

    fn writable_ring(&self, ring: Option<Ring>) -> Verdict {
        require!(
            ring != Some(Ring::EVENTS),
            error::BAD_RING,
            "`$3` is the interpreter's own",
            "use another buffer"
        );
        Ok(())
    }

    fn open_ring(&self, ring: &RingRef) -> Verdict {
        let holds = !self.ring(ring)?.is_some_and(Ring::is_guarded);
        require!(
            holds,
            error::BAD_RING,
            "`$3` and `$4` cannot be watched or cleared",
            "P1 tells when `$4` is full"
        );
        Ok(())
    }

    fn reset(&self, reset: &Reset) -> Verdict {
        match reset {
            Reset::Clear(_) => Ok(()),
            Reset::Program(label) => self.optional(label).map(drop),
            Reset::Inputs(devices) => devices.iter().try_for_each(|device| self.locate(device)),
            Reset::Rings(rings) | Reset::Watches(rings) => {
                rings.iter().try_for_each(|ring| self.open_ring(ring))
            }
            Reset::RecordNumber(number) => {
                let number = known!(self.number_or(number, 1)?);
                let holds = (1..=LAST_RECORD_NUMBER).contains(&number);
                require!(
                    holds,
                    error::BAD_NUMBER,
                    "there is no record number {number}",
                    "they go from 1 to 9999"
                );
                Ok(())
            }
            Reset::Timers(timers) => {
                for (first, last) in timers
                    .iter()
                    .map(|timers| self.interval(timers))
                    .collect::<Verdict<Vec<_>>>()?
                {
                    timer(last.or(first).unwrap_or(0))?;
                    let holds = first.zip(last).is_none_or(|(first, last)| first <= last);
                    require!(
                        holds,
                        error::BAD_TIMER,
                        "the range of timers runs backwards",
                        "put the lower one first"
                    );
                }
                Ok(())
            }
        }
    }

    fn copy(&mut self, from: &TextOperand, into: &Place, length: &Option<Number>) -> Verdict {
        let (text, spot, wanted) = (self.text(from)?, self.place(into)?, self.optional(length)?);
        let possible = text.length.min(spot.rest);
        if let Some(Some(wanted)) = wanted
            && wanted > possible.most
        {
            let shortest = match text.spot {
                Some(source) if text.length.most < spot.rest.most => source,
                _ => spot,
            };
            let most = possible.most;
            let cause = format!("the length is {wanted}, but only {most} bytes can be copied");
            let remedy = "make the length that of the shorter operand";
            let fault = if shortest.rest.most == most {
                self.about(&shortest, error::COPY_TOO_LONG, cause, remedy)
            } else {
                super::foreseen(error::COPY_TOO_LONG, cause, remedy)
            };
            self.silently(Err(fault));
        }
        let length = possible.min(limit(wanted));
        self.take(&text, length)?;
        if spot.is_free() || spot.field == crate::terminal::Field::Display {
            return Ok(());
        }
        let bytes = self
            .bytes(&text, length.least)
            .map(|bytes| bytes.into_owned());
        self.store(&spot, length, bytes.as_deref())
    }

    fn calculate(
        &mut self,
        kind: Arithmetic,
        left: &Number,
        right: &Number,
        into: &Option<Place>,
        length: &Option<Number>,
    ) -> Verdict {
        let (left, right) = (self.number(left)?, self.number(right)?);
        require!(
            kind != Arithmetic::Divide || right != Some(0),
            error::DIVISION_BY_ZERO,
            "this divides by 0",
            "the divisor is the second operand"
        );
        let result = left
            .zip(right)
            .map(|(left, right)| (u64::from(left), u64::from(right)))
            .map(|(left, right)| match kind {
                Arithmetic::Add => left + right,
                Arithmetic::Subtract => left.abs_diff(right),
                Arithmetic::Multiply => left * right,
                Arithmetic::Divide => left / right,
            });
        let least = result.unwrap_or(0);
        require!(
            least <= u32::MAX.into(),
            error::RESULT_TOO_LARGE,
            "the result, {least}, exceeds 32 bits",
            "use smaller numbers"
        );
        let spot = self.place(known!(into))?;
        let room = self
            .exactly(&spot, self.optional(length)?)?
            .min(Length::exactly(NUMBER_DIGITS));
        let (needed, most) = (digits(least as u32), room.most);
        require!(
            needed <= most,
            error::RESULT_TOO_LARGE,
            "the result needs {needed} digits, but has room for {most}",
            "give it more room"
        );
        let text = match (result, room.exact()) {
            (Some(result), Some(width)) if !spot.is_free() => {
                Some(format!("{result:0width$}").into_bytes())
            }
            _ => None,
        };
        self.store(&spot, room, text.as_deref())
    }

    fn count(
        &mut self,
        kind: Count,
        place: &Place,
        length: &Option<Number>,
        low: &Number,
        high: &Number,
    ) -> Verdict {
        let (spot, length) = (self.place(place)?, self.optional(length)?);
        let (least, most) = (self.number(low)?, self.number(high)?);
        let number = if kind == Count::Up {
            error::BAD_INCREMENT
        } else {
            error::BAD_DECREMENT
        };
        self.fits(&spot, length.flatten().unwrap_or(0), number)?;
        let room = length
            .flatten()
            .filter(|&length| length <= NUMBER_DIGITS)
            .unwrap_or(spot.whole)
            .min(NUMBER_DIGITS);
        let width = high.counter_width(most.unwrap_or(0));
        require!(
            width <= room,
            number,
            "the upper bound has {width} digits, but the counter has room for {room}",
            "lower the bound, or give the counter more room"
        );
        let (least, most) = known!(least.zip(most));
        require!(
            least <= most,
            number,
            "the lower bound {least} is above the upper bound {most}",
            "the lower one comes first, for D too"
        );
        Ok(())
    }

    fn compare(
        &self,
        Condition {
            left,
            test,
            right,
            length,
        }: &Condition,
    ) -> Verdict {
        let (left, right, wanted) = (self.text(left)?, self.text(right)?, self.optional(length)?);
        if *test == Test::Pin {
            self.take(&left, left.length)?;
            self.take(&right, limit(wanted))?;
            let holds = left.length.most >= 4 && left.length.least <= 16;
            require!(
                holds,
                error::BAD_COMPARE_COUNT,
                "a PIN has 4 to 16 characters",
                "give its length in a join, as in `<T,4>`"
            );
            return Ok(());
        }
        let given = wanted.flatten().unwrap_or(1);
        require!(
            (1..COMPARE_LIMIT).contains(&given),
            error::BAD_COMPARE_LENGTH,
            "a comparison cannot have the length {given}",
            "it takes 1 to 32767 bytes"
        );
        let length = left.length.min(right.length).min(limit(wanted));
        require!(
            length.most > 0 && length.least < COMPARE_LIMIT,
            error::BAD_COMPARE_COUNT,
            "this compares no bytes, or too many",
            "give a length from 1 to 32767"
        );
        [left, right]
            .iter()
            .try_for_each(|text| self.take(text, length))
    }

    fn checksum(
        &self,
        place: &Place,
        length: &Number,
        method: &Option<Number>,
        escape: &Option<Number>,
    ) -> Verdict {
        let (spot, length) = (self.place(place)?, self.number(length)?);
        let method = known!(self.number_or(method, DEFAULT_CHECKSUM)?);
        let size = checksum_bytes(method);
        require!(
            size.is_some(),
            error::BAD_CHECKSUM_METHOD,
            "PS has no method {method}",
            "they go from 0 to 6"
        );
        require!(
            length != Some(0),
            error::BAD_CHECKSUM_LENGTH,
            "the text has the length 0",
            "give it its length"
        );
        self.fits(
            &spot,
            length.unwrap_or(1) as usize + size.unwrap_or(0),
            error::BAD_CHECKSUM_LENGTH,
        )?;
        let escape = known!(self.number_or(escape, 0)?);
        require!(
            escape <= 255,
            error::BAD_NUMBER,
            "{escape} is no byte",
            "the escape byte goes from 0 to 255"
        );
        self.readable(&spot, length.unwrap_or(1) as usize)
    }

    fn convert(
        &mut self,
        mode: &Number,
        from: &TextOperand,
        into: &Place,
        count: &Option<Number>,
    ) -> Verdict {
        let mode = self.number(mode)?;
        let (conversion, written) = (mode.map(Conversion::of_mode), mode.unwrap_or(0));
        require!(
            !matches!(conversion, Some(None)),
            error::BAD_CONVERSION,
            "KW has no mode {written}",
            "a mode is 0 to 7, plus 0, 256, 512 or 768"
        );
        let (text, spot) = (self.text(from)?, self.place(into)?);
        let Conversion {
            from,
            into,
            radix,
            to_text,
        } = known!(conversion.flatten());
        let most = text.length.most;
        require!(
            from <= most,
            error::CONVERSION_TOO_SHORT,
            "this mode takes {from} bytes at a time, but the source has {most}",
            "pad the source, or choose a smaller mode"
        );
        self.fits(&spot, into, error::CONVERSION_TOO_SHORT)?;
        let objects = (text.length.least / from)
            .min(spot.rest.least / into)
            .min(limit(self.optional(count)?).least);
        self.take(&text, Length::exactly(objects * from))?;
        let digits = if to_text {
            Default::default()
        } else {
            known!(self.bytes(&text, objects * from))
        };
        for object in digits.chunks(from) {
            let value = object.iter().try_fold(0u64, |value, &digit| {
                Some(value * u64::from(radix) + u64::from(char::from(digit).to_digit(radix)?))
            });
            require!(
                value.is_some(),
                error::BAD_NUMBER,
                "the source is no number to the base {radix}",
                "check the mode"
            );
            require!(
                value.unwrap_or(0) >> (8 * into) == 0,
                error::RESULT_TOO_LARGE,
                "the value does not fit into {into} bytes",
                "choose a larger mode"
            );
        }
        self.store(
            &spot,
            Length {
                least: objects * into,
                most: spot.rest.most,
            },
            None,
        )
    }
}

fn timer(id: u32) -> Verdict {
    require!(
        id < TIMERS,
        error::BAD_TIMER,
        "there is no timer {id}",
        "timers go from 0 to 99"
    );
    Ok(())
}

fn element(size: Given) -> Verdict {
    let size = known!(size.flatten());
    require!(
        matches!(size, 1 | 2 | 4),
        error::BAD_PARAMETER,
        "an element cannot have {size} bytes",
        "it has 1, 2 or 4"
    );
    Ok(())
}

fn long_read(length: usize, most: usize) -> Verdict {
    require!(
        length <= most,
        error::READ_TOO_LONG,
        "this waits for {length} bytes, but the buffer holds {most}",
        "read less at a time"
    );
    Ok(())
}
