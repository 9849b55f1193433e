//! What each statement asks of its operands (chapter 5).

use super::{
    Seer, Verdict,
    operands::{Given, Length, limit},
    require,
};
use crate::{
    analysis::flow::constant_bytes,
    syntax::*,
    terminal::{FILL_BYTES, LAST_RECORD_NUMBER, LONGEST_TIME, Ring, SEND_BYTES, TIMERS, error},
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
                    "the limit is 32"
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
            "the limit is 21474836"
        );
        Ok(())
    }

    fn writable_ring(&self, ring: Option<Ring>) -> Verdict {
        require!(
            ring != Some(Ring::EVENTS),
            error::BAD_RING,
            "`$3` is reserved for the interpreter",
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
