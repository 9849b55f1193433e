//! A short way through the commonest statements, with operands that were worked out when they were loaded.
//!
//! It is only for statements whose operands are the same at each run, that raise no error, and whose writes have no
//! further effect. The memory layout cannot change under them: a new layout needs a cold start, which empties DL.

use super::{
    TextValue,
    control::{compared_length, passes},
    counters::Counter,
};
use crate::{
    sim::{
        Terminal,
        memory::{Cells, Memory},
    },
    syntax::{Base, Condition, JumpTarget, Number, Op, Place, Test, TextOperand},
    terminal::{FILL_BYTES, Field, decimal},
};

/// Labels are still looked up at the jump, since later records may define them.
///
/// A tag of its own is quicker to read than one that the compiler hides in a member.
#[derive(Clone)]
#[repr(u8)]
pub enum Prepared {
    Label(u32),
    Jump(u32),
    CopyCells {
        from: Cells,
        into: Cells,
    },
    CopyString {
        from: Box<[u8]>,
        into: Cells,
    },
    Fill {
        into: Cells,
        with: u8,
    },
    CompareCells {
        left: Cells,
        test: Test,
        right: Cells,
        label: u32,
    },
    CompareString {
        left: Cells,
        test: Test,
        right: Box<[u8]>,
        label: u32,
    },
    Count {
        counter: Counter,
        wrap: Option<u32>,
    },
}

fn fixed_label(target: &JumpTarget) -> Option<u32> {
    match target {
        JumpTarget::Label(label) => label.constant(),
        JumpTarget::RecordStart => None,
    }
}

fn is_constant(number: &Option<Number>) -> bool {
    match number {
        Some(number) => number.constant().is_some(),
        None => true,
    }
}

/// Whether a place always names the same cells.
fn is_fixed(place: &Place) -> bool {
    let has_fixed_start = match &place.base {
        Base::Plain(field) => !Memory::RESIZABLE.contains(field),
        Base::Indexed(indexed) => {
            is_constant(&indexed.station) && indexed.index.constant().is_some()
        }
        // Where a row starts depends on the font, and on the kind of station.
        Base::Display(line) => is_constant(&line.station) && line.row.is_none(),
        Base::Named(_) => false,
    };
    has_fixed_start && is_constant(&place.offset)
}

/// Turns the digits of `old` into those of `new`. It stops where the rest is the same, which is mostly after one.
#[inline]
fn change_decimal(digits: &mut [u8], mut old: u32, mut new: u32) {
    for digit in digits.iter_mut().rev() {
        *digit = b'0' + (new % 10) as u8;
        (old, new) = (old / 10, new / 10);
        if old == new {
            break;
        }
    }
}

impl Terminal {
    pub(in crate::sim) fn prepare(&self, op: &Op) -> Option<Prepared> {
        match op {
            Op::Label(_) => op.label().map(Prepared::Label),
            Op::Jump(target) => fixed_label(target).map(Prepared::Jump),
            Op::Copy { from, into, length } => self.prepare_copy(from, into, length),
            Op::Fill { place, count, with } => self.prepare_fill(place, count, with),
            Op::Compare { condition, target } => self.prepare_comparison(condition, target),
            Op::Count {
                kind,
                place,
                length,
                low,
                high,
                wrap,
            } => {
                self.fixed_destination(place)?;
                if !is_constant(length) || low.constant().is_none() || high.constant().is_none() {
                    return None;
                }
                let wrap = match wrap {
                    Some(target) => Some(fixed_label(target)?),
                    None => None,
                };
                let counter = self.counter(*kind, place, length, low, high).ok()?;
                Some(Prepared::Count { counter, wrap })
            }
            _ => None,
        }
    }

    fn prepare_copy(
        &self,
        from: &TextOperand,
        into: &Place,
        length: &Option<Number>,
    ) -> Option<Prepared> {
        if !is_constant(length) {
            return None;
        }
        let (from, into) = (self.fixed_text(from)?, self.fixed_destination(into)?);
        let possible = from.len().min(into.len());
        let wanted = self.optional(length).ok()?.unwrap_or(possible);
        // TR decides whether that is an error.
        if wanted > possible {
            return None;
        }
        let into = into.first(wanted);
        match from {
            TextValue::Bytes(bytes) => Some(Prepared::CopyString {
                from: bytes[..wanted].into(),
                into,
            }),
            TextValue::Cells(from) if self.memory.slot(from).inert => {
                Some(Prepared::CopyCells { from, into })
            }
            TextValue::Cells(_) => None,
        }
    }

    fn prepare_fill(&self, place: &Place, count: &Number, with: &TextOperand) -> Option<Prepared> {
        let (cells, count) = (self.fixed_destination(place)?, count.constant()? as usize);
        let TextOperand::Constant(with) = with else {
            return None;
        };
        if !(1..=cells.len().min(FILL_BYTES)).contains(&count) {
            return None;
        }
        Some(Prepared::Fill {
            into: cells.first(count),
            with: *with.bytes.first()?,
        })
    }

    fn prepare_comparison(&self, condition: &Condition, target: &JumpTarget) -> Option<Prepared> {
        let (test, label) = (condition.test, fixed_label(target)?);
        if test == Test::Pin || !is_constant(&condition.length) {
            return None;
        }
        let left = self.fixed_text(&condition.left)?;
        let right = self.fixed_text(&condition.right)?;
        let limit = self.optional(&condition.length).ok()?;
        let length = compared_length(&left, &right, limit).ok()?;
        let TextValue::Cells(left) = left else {
            return None;
        };
        let left = left.first(length);
        Some(match right {
            TextValue::Cells(right) => Prepared::CompareCells {
                left,
                test,
                right: right.first(length),
                label,
            },
            TextValue::Bytes(right) => Prepared::CompareString {
                left,
                test,
                right: right[..length].into(),
                label,
            },
        })
    }

    /// A string, or fixed cells that a program may read just as they are.
    fn fixed_text<'a>(&self, source: &'a TextOperand) -> Option<TextValue<'a>> {
        let is_plain = match source {
            TextOperand::Constant(_) => true,
            TextOperand::Place(place) => {
                is_fixed(place) && !matches!(place.field(), Some(Field::Setup | Field::Program))
            }
            TextOperand::Join(_) | TextOperand::Symbol(_) => false,
        };
        if !is_plain {
            return None;
        }
        self.text(source).ok()
    }

    /// Fixed cells that can be written with no further effect.
    fn fixed_destination(&self, place: &Place) -> Option<Cells> {
        let cells = self.place(place).ok()?;
        if is_fixed(place) && self.memory.slot(cells).inert {
            Some(cells)
        } else {
            None
        }
    }

    /// Carries out the statement before `following`, and returns the one that runs next.
    ///
    /// If its label is missing, or its counter holds no number, nothing is done: that is left to [`Terminal::execute`].
    #[inline(always)]
    pub(in crate::sim) fn execute_prepared(
        &mut self,
        prepared: &Prepared,
        following: usize,
    ) -> Option<usize> {
        let (memory, program) = (&mut self.memory, &self.program);
        let mut next = following;
        match *prepared {
            Prepared::Label(label) => {
                self.interpreter.pass(Some(label));
                return Some(next);
            }
            Prepared::Jump(label) => next = program.label(label).ok()?,
            Prepared::CopyCells { from, into } => memory.copy(from, into),
            Prepared::CopyString { ref from, into } => memory.get_mut(into).copy_from_slice(from),
            Prepared::Fill { into, with } => memory.get_mut(into).fill(with),
            Prepared::CompareCells {
                left,
                test,
                right,
                label,
            } => {
                if passes(test, memory.get(left), memory.get(right)) {
                    next = program.label(label).ok()?;
                }
            }
            Prepared::CompareString {
                left,
                test,
                ref right,
                label,
            } => {
                if passes(test, memory.get(left), right) {
                    next = program.label(label).ok()?;
                }
            }
            Prepared::Count { ref counter, wrap } => {
                let old = decimal(memory.get(counter.cells))?;
                let (new, has_wrapped) = counter.after(old);
                if has_wrapped && let Some(label) = wrap {
                    next = program.label(label).ok()?;
                }
                change_decimal(memory.get_mut(counter.cells), old, new);
            }
        }
        self.interpreter.count_statement();
        Some(next)
    }
}
