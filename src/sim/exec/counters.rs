//! Counting up and down: `I` and `D` (5.18).

use super::InDl;
use crate::{
    sim::{Terminal, Trap, interpreter::Flow, memory::Cells, require},
    syntax::{Count, JumpTarget, Number, Place},
    terminal::{NUMBER_DIGITS, Quirk, decimal, error, introduced, put_decimal},
};

/// The operands of `I` or `D`, worked out and checked.
#[derive(Clone)]
pub struct Counter {
    kind: Count,
    pub cells: Cells,
    least: u32,
    most: u32,
    /// Whether a value outside the bounds is left as it is.
    stays_outside: bool,
}

impl Counter {
    /// The value with which it starts, and the one after which it wraps round.
    #[inline]
    fn ends(&self) -> (u32, u32) {
        match self.kind {
            Count::Up => (self.least, self.most),
            Count::Down => (self.most, self.least),
        }
    }

    /// The value that follows, and whether that is a wrap.
    #[inline]
    pub fn after(&self, value: u32) -> (u32, bool) {
        let (first, last) = self.ends();
        if value < self.least || value > self.most {
            return (if self.stays_outside { value } else { first }, false);
        }
        match self.kind {
            _ if value == last => (first, true),
            Count::Up => (value + 1, false),
            Count::Down => (value - 1, false),
        }
    }
}

impl Terminal {
    pub(super) fn counter(
        &self,
        kind: Count,
        place: &Place,
        length: &Option<Number>,
        low: &Number,
        high: &Number,
    ) -> Result<Counter, Trap> {
        let (cells, length) = (self.place(place)?, self.optional(length)?);
        let (least, most) = (self.number(low)?, self.number(high)?);
        let width = high.counter_width(most);
        let widest = if self.target.version < introduced::LONG_COUNTERS {
            introduced::OLD_COUNTER_DIGITS
        } else {
            NUMBER_DIGITS
        };
        let room = match length {
            Some(length) if length <= widest => cells.first(length),
            _ => self.memory.visible(self.memory.enclosing(cells)),
        };
        let fits = length.is_none_or(|length| length <= cells.len())
            && width <= room.len().min(widest)
            && least <= most;
        require(
            fits,
            if kind == Count::Up {
                error::BAD_INCREMENT
            } else {
                error::BAD_DECREMENT
            },
        )?;
        let cells = room.after(room.len() - width);
        self.readable(cells)?;
        let is_computed = !matches!(high, Number::Literal(_));
        Ok(Counter {
            kind,
            cells,
            least,
            most,
            stays_outside: is_computed && self.has(Quirk::CounterStaysOutside),
        })
    }

    pub(super) fn count(
        &mut self,
        counter: &Counter,
        wrap: &Option<JumpTarget>,
        in_dl: InDl,
    ) -> Result<Flow, Trap> {
        let (next, has_wrapped) = match decimal(self.memory.get(counter.cells)) {
            Some(value) => counter.after(value),
            None => (counter.ends().0, false),
        };
        let text = &mut [0; NUMBER_DIGITS][..counter.cells.len()];
        put_decimal(text, next);
        self.store(counter.cells, text)?;
        match wrap {
            Some(target) if has_wrapped => self.jump(target, in_dl),
            _ => Ok(Flow::Next),
        }
    }
}
