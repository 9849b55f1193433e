//! Labels, jumps, calls, comparisons, timers and `R`.

use super::{InDl, TextValue};
use crate::{
    sim::{Millis, Terminal, Trap, events::Goal, interpreter::Flow, require},
    syntax::{Condition, Interval, JumpTarget, Number, Reset, RingRef, Test, Timeout},
    terminal::{
        COMPARE_LIMIT, LAST_RECORD_NUMBER, LONGEST_TIME, Quirk, Ring, TIMERS, error, introduced,
    },
};
use std::{cmp::Ordering, ops::RangeInclusive};

/// How many bytes `P` compares.
pub fn compared_length(
    left: &TextValue,
    right: &TextValue,
    limit: Option<usize>,
) -> Result<usize, Trap> {
    require(
        limit.is_none_or(|limit| (1..COMPARE_LIMIT).contains(&limit)),
        error::BAD_COMPARE_LENGTH,
    )?;
    let length = left.len().min(right.len()).min(limit.unwrap_or(usize::MAX));
    require(
        (1..COMPARE_LIMIT).contains(&length),
        error::BAD_COMPARE_COUNT,
    )?;
    Ok(length)
}

/// Compares two texts of one length.
#[inline(always)]
pub fn passes(test: Test, left: &[u8], right: &[u8]) -> bool {
    // Operands are short, and often just written: a loop over bytes beats `memcmp`.
    let order = match left.iter().zip(right).find(|(left, right)| left != right) {
        Some((left, right)) => left.cmp(right),
        None => Ordering::Equal,
    };
    match test {
        Test::Equal | Test::Pin => order.is_eq(),
        Test::NotEqual => order.is_ne(),
        Test::Less => order.is_lt(),
        Test::AtMost => order.is_le(),
        Test::Greater => order.is_gt(),
        Test::AtLeast => order.is_ge(),
    }
}

impl Terminal {
    pub(super) fn pass_label(&mut self, label: u32) {
        self.interpreter.pass(Some(label));
        if self.interpreter.tracing {
            self.trace_label(label);
        }
    }

    /// Where an event will go. Its label is looked up only when it happens.
    #[inline]
    pub(super) fn goal(&self, target: &JumpTarget, in_dl: InDl) -> Result<Goal, Trap> {
        match (target, in_dl) {
            (JumpTarget::Label(label), _) => self.number(label).map(Goal::Label),
            (JumpTarget::RecordStart, Some((_, record_start))) => Ok(Goal::Statement(record_start)),
            (JumpTarget::RecordStart, None) => Err(error::UNDEFINED_LABEL.into()),
        }
    }

    #[inline]
    pub(super) fn destination(&self, target: &JumpTarget, in_dl: InDl) -> Result<usize, Trap> {
        self.program.find(self.goal(target, in_dl)?)
    }

    #[inline]
    pub(super) fn jump(&self, target: &JumpTarget, in_dl: InDl) -> Result<Flow, Trap> {
        self.destination(target, in_dl).map(Flow::Jump)
    }

    #[inline]
    pub(super) fn jump_if(
        &self,
        taken: bool,
        target: &JumpTarget,
        in_dl: InDl,
    ) -> Result<Flow, Trap> {
        if taken {
            self.jump(target, in_dl)
        } else {
            Ok(Flow::Next)
        }
    }

    pub(super) fn call(&mut self, label: &Number, in_dl: InDl) -> Result<Flow, Trap> {
        let entry = self.program.label(self.number(label)?)?;
        self.interpreter
            .call(entry, in_dl.map(|(index, _)| index + 1))
    }

    pub(super) fn come_back(&mut self) -> Result<Flow, Trap> {
        let back = self
            .interpreter
            .calls
            .pop()
            .ok_or(error::RETURN_WITHOUT_CALL)?;
        self.interpreter.pass(None);
        Ok(back.map_or(Flow::Stop, Flow::Jump))
    }

    pub(super) fn compare(&self, condition: &Condition) -> Result<bool, Trap> {
        let (left, right) = (self.text(&condition.left)?, self.text(&condition.right)?);
        let limit = self.optional(&condition.length)?;
        if condition.test == Test::Pin {
            return self.verify_pin(
                &self.bytes(&left, usize::MAX)?,
                &self.bytes(&right, limit.unwrap_or(usize::MAX))?,
            );
        }
        let length = compared_length(&left, &right, limit)?;
        let (left, right) = (self.bytes(&left, length)?, self.bytes(&right, length)?);
        Ok(passes(condition.test, &left, &right))
    }

    pub(super) fn duration(&self, time: &Number, unit: Millis) -> Result<Millis, Trap> {
        let time = self.number(time)?;
        require(time <= LONGEST_TIME, error::BAD_NUMBER)?;
        Ok(u64::from(time) * unit)
    }

    fn timer_count(&self) -> u32 {
        if self.target.version < introduced::ALL_TIMERS {
            introduced::LAST_OLD_TIMER + 1
        } else {
            TIMERS
        }
    }

    pub(super) fn start_timer(
        &mut self,
        id: &Option<Number>,
        timeout: &Timeout,
        in_dl: InDl,
    ) -> Result<(), Trap> {
        let id = self.number_or(id, 0)?;
        require(id < self.timer_count(), error::BAD_TIMER)?;
        let unit = if self.memory.byte(self.memory.parameter(20), 6) == b'1' {
            10
        } else {
            100
        };
        let time = self.duration(&timeout.time, unit)?;
        require(
            time > 0 || !self.has(Quirk::ZeroTimeIsError),
            error::BAD_NUMBER,
        )?;
        // Even a time of 0 lets the clock move on, so that a program cannot stop it.
        let deadline = self.now + time.max(1);
        self.events
            .start_timer(id, deadline, self.goal(&timeout.target, in_dl)?);
        Ok(())
    }

    pub(super) fn interval(&self, interval: &Interval) -> Result<RangeInclusive<u32>, Trap> {
        let first = self.number(&interval.first)?;
        Ok(first..=self.number_or(&interval.last, first)?)
    }

    /// A ring buffer that may be watched and cleared.
    pub(super) fn open_ring(&self, ring: &RingRef) -> Result<Ring, Trap> {
        let ring = self.ring(ring)?;
        if ring.is_guarded() {
            Err(Trap::with(error::BAD_RING, ring.number().into()))
        } else {
            Ok(ring)
        }
    }

    pub(super) fn reset_module(&mut self, reset: &Reset) -> Result<(), Trap> {
        match reset {
            Reset::Clear(what) => self.clear(*what),
            Reset::Program(None) => self.rewind_program(0),
            Reset::Program(Some(label)) => {
                self.rewind_program(self.program.label(self.number(label)?)?)
            }
            Reset::Inputs(devices) => self.disable_inputs(devices)?,
            Reset::Rings(named) | Reset::Watches(named) => {
                let mut rings = named
                    .iter()
                    .map(|ring| self.open_ring(ring))
                    .collect::<Result<Vec<_>, Trap>>()?;
                if named.is_empty() {
                    rings.extend(Ring::all().filter(|ring| !ring.is_guarded()));
                }
                for ring in rings {
                    self.reset_ring(ring, matches!(reset, Reset::Rings(_)));
                }
            }
            Reset::RecordNumber(number) => {
                let number = self.number_or(number, 1)?;
                require(
                    (1..=LAST_RECORD_NUMBER).contains(&number),
                    error::BAD_NUMBER,
                )?;
                self.monout.numbered = number - 1;
            }
            Reset::Timers(timers) => {
                let timers = timers
                    .iter()
                    .map(|interval| self.interval(interval))
                    .collect::<Result<Vec<_>, Trap>>()?;
                require(
                    timers
                        .iter()
                        .all(|ids| !ids.is_empty() && *ids.end() < self.timer_count()),
                    error::BAD_TIMER,
                )?;
                self.events.cancel_timers(|id| {
                    timers.is_empty() || timers.iter().any(|ids| ids.contains(&id))
                });
            }
        }
        Ok(())
    }
}
