//! Decimal arithmetic, and the statements on binary values.

use crate::{
    sim::{Terminal, Trap, require},
    syntax::{Arithmetic, Binary, Number, Place, Shift, TextOperand},
    terminal::{Field, NUMBER_DIGITS, Quirk, digits, error, put_decimal},
};

/// A value with the most significant byte first.
pub fn big_endian(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// The low `length` bytes of a value, for a length of up to 8.
pub fn low_bytes(value: u64, length: usize) -> Vec<u8> {
    value.to_be_bytes()[8 - length..].to_vec()
}

impl Terminal {
    pub(super) fn calculate(
        &mut self,
        kind: Arithmetic,
        left: &Number,
        right: &Number,
        into: &Option<Place>,
        length: &Option<Number>,
    ) -> Result<(), Trap> {
        let (left, right) = (self.number(left)?, self.number(right)?);
        let result = match kind {
            Arithmetic::Add => left.checked_add(right).ok_or(error::RESULT_TOO_LARGE)?,
            Arithmetic::Subtract => left.abs_diff(right),
            Arithmetic::Multiply => left.checked_mul(right).ok_or(error::RESULT_TOO_LARGE)?,
            Arithmetic::Divide => left.checked_div(right).ok_or(error::DIVISION_BY_ZERO)?,
        };
        let cells = match into {
            Some(place) => {
                let cells = self.exactly(self.place(place)?, length)?;
                if length.is_some() && self.has(Quirk::LongResultAtEnd) {
                    cells.after(cells.len().saturating_sub(NUMBER_DIGITS))
                } else {
                    cells.first(NUMBER_DIGITS)
                }
            }
            None => self.memory.field(Field::Result).first(digits(result)),
        };
        require(digits(result) <= cells.len(), error::RESULT_TOO_LARGE)?;
        let text = &mut [0; NUMBER_DIGITS][..cells.len()];
        put_decimal(text, result);
        // The side results come first, so that a statement which names one of their fields gets its result there.
        let sign = if kind == Arithmetic::Subtract && left < right {
            b"-"
        } else {
            b"+"
        };
        self.memory.put(self.memory.field(Field::Sign), 0, sign);
        self.memory.put_number(
            self.memory.field(Field::ResultLength),
            0,
            3,
            digits(result) as u32,
        );
        if kind == Arithmetic::Divide {
            self.memory.put_number(
                self.memory.field(Field::Remainder),
                0,
                NUMBER_DIGITS,
                left % right,
            );
        }
        self.store(cells, text)
    }

    /// `C3`
    pub(super) fn align_result(&mut self) -> Result<(), Trap> {
        let result = self.memory.field(Field::Result);
        let value = match self
            .memory
            .number(self.memory.field(Field::ResultLength), 0, 3)
        {
            Some(length) if length as usize <= NUMBER_DIGITS => {
                self.memory.number(result, 0, length as usize)
            }
            _ => None,
        };
        let value = value.ok_or(error::BAD_RESULT)?;
        self.memory.put_number(result, 0, NUMBER_DIGITS, value);
        Ok(())
    }

    /// The optional size of an element of `XA`, `XS`, `RL` or `RR`.
    fn element_size(&self, size: &Option<Number>) -> Result<usize, Trap> {
        let size = self.optional(size)?.unwrap_or(4);
        require(matches!(size, 1 | 2 | 4), error::BAD_PARAMETER)?;
        Ok(size)
    }

    /// `EO`, `OR`, `UN`, `XA` and `XS`.
    pub(super) fn combine(
        &mut self,
        kind: Binary,
        left: &TextOperand,
        right: &TextOperand,
        into: &Place,
        length: &Option<Number>,
    ) -> Result<(), Trap> {
        let (left, right, cells) = (self.text(left)?, self.text(right)?, self.place(into)?);
        let (limit, element) = match kind {
            Binary::Add | Binary::Subtract => (usize::MAX, self.element_size(length)?),
            _ => (self.optional(length)?.unwrap_or(usize::MAX), 4),
        };
        let count = left.len().min(right.len()).min(cells.len()).min(limit);
        let mut result = Vec::with_capacity(count);
        for (left, right) in self
            .bytes(&left, count)?
            .chunks(element)
            .zip(self.bytes(&right, count)?.chunks(element))
        {
            let (a, b) = (big_endian(left), big_endian(right));
            let value = match kind {
                Binary::Xor => a ^ b,
                Binary::Or => a | b,
                Binary::And => a & b,
                Binary::Add => a + b,
                Binary::Subtract => a.wrapping_sub(b),
            };
            result.extend(low_bytes(value, left.len()));
        }
        self.store(cells, &result)
    }

    pub(super) fn shift(
        &mut self,
        kind: Shift,
        source: &TextOperand,
        bits: &Number,
        into: &Place,
        width: &Option<Number>,
    ) -> Result<(), Trap> {
        let (text, bits, cells) = (self.text(source)?, self.number(bits)?, self.place(into)?);
        require(bits <= 32, error::SHIFT_TOO_FAR)?;
        let width = self.element_size(width)?.min(text.len()).min(cells.len());
        let value = big_endian(&self.bytes(&text, width)?);
        self.store(
            cells,
            &low_bytes(
                if kind == Shift::Left {
                    value << bits
                } else {
                    value >> bits
                },
                width,
            ),
        )
    }
}
