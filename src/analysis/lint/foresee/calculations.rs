//! What the statements that calculate, count, compare and convert ask of their operands (chapter 5).

use super::{
    Seer, Verdict,
    operands::{Length, limit},
    require,
    statements::known,
};
use crate::{
    syntax::{Arithmetic, Condition, Count, Number, Place, Test, TextOperand},
    terminal::{
        COMPARE_LIMIT, Conversion, DEFAULT_CHECKSUM, NUMBER_DIGITS, checksum_bytes, digits, error,
    },
};

impl Seer<'_> {
    pub fn calculate(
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

    pub fn count(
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

    pub fn compare(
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

    pub fn checksum(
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
            "{escape} does not fit into a byte",
            "the escape byte goes from 0 to 255"
        );
        self.readable(&spot, length.unwrap_or(1) as usize)
    }

    pub fn convert(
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
                "the source is not a number in base {radix}",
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
