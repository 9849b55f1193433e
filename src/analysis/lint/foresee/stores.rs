//! The values that fields refuse, and those that `C0`, `C1` and `C3` cannot work with (chapter 4).

use super::{
    Seer, Verdict,
    operands::{Length, Located},
    require,
    statements::known,
};
use crate::{
    base::text::printable_bytes,
    syntax::Bare,
    terminal::{
        Field, NUMBER_DIGITS, cv, decimal, error,
        time_control::{
            A_LEAP_YEAR, PLAIN_DATE, PLAIN_TIME, parse_date, parse_day, parse_time, parse_time12,
        },
    },
};
use std::ops::Range;

impl Seer<'_> {
    /// Checks a write of `length` bytes, of which the first may be known.
    pub fn store(&mut self, spot: &Located, length: Length, bytes: Option<&[u8]>) -> Verdict {
        if length.least == 0 {
            return Ok(());
        }
        let offset = known!(spot.offset);
        let touches = |cells: Range<usize>| cv::touches(&[cells], &(offset..offset + length.least));
        require!(
            spot.field != Field::Setup || !touches(cv::PIN_MODE),
            error::PROTECTED_WRITE,
            "CV+262 cannot be written",
            "the PIN key starts at CV+263"
        );
        let bytes = known!(bytes);
        let cell =
            |cells: Range<usize>| bytes.get(cells.start.checked_sub(offset)?..cells.end - offset);
        match (spot.field, spot.index) {
            (Field::Lamp | Field::Output, _) => {
                let (place, value) = (spot.place, known!(cell(0..1)));
                let shown = printable_bytes(value);
                require!(
                    matches!(value, b"A" | b"B" | b"E"),
                    error::BAD_OUTPUT,
                    "{place} cannot be '{shown}'",
                    "'E' is on, 'A' off and 'B' blinking"
                );
            }
            (Field::Time, _) => self.silently(time(cell(0..8), |text| parse_time(text).is_some())),
            (Field::Time12, _) => {
                self.silently(time(cell(0..10), |text| parse_time12(text).is_some()))
            }
            (Field::Date, _) => self.silently(date(cell(0..9))),
            (Field::Parameter, Some(index @ (2 | 3))) => self.silently(flag(index, cell(0..1))),
            (Field::Parameter, Some(10)) => {
                let holds = cell(8..9).is_none_or(|count| matches!(count, [b'0'..=b'8']))
                    && cell(9..10).is_none_or(|position| position[0].is_ascii_digit())
                    && cell(12..14).is_none_or(|block| {
                        decimal(block).is_some_and(|block| (1..=25).contains(&block))
                    });
                require!(
                    holds,
                    error::BAD_MONOUT_CONTROL,
                    "P10 does not take this value",
                    "P10+8 is '0' to '8', P10+9 a digit, and P10+12 '01' to '25'"
                );
            }
            (Field::Parameter, Some(20)) => {
                let holds = cell(23..24).is_none_or(|font| matches!(font, [b'1'..=b'5']));
                require!(
                    holds,
                    error::BAD_FONT,
                    "this does not put a valid font into P20+23",
                    "fonts go from '1' to '5'"
                );
                // A part of either is refused first, and has a rule of its own.
                if [PLAIN_TIME, PLAIN_DATE]
                    .into_iter()
                    .all(|cells| cell(cells.clone()).is_some() || !touches(cells))
                {
                    self.silently(date(cell(PLAIN_DATE)));
                    self.silently(time(cell(PLAIN_TIME), |text| parse_time(text).is_some()));
                }
            }
            (Field::Cycle | Field::CycleLoss, Some(index)) => {
                // A limit counts if it and its label are above 0.
                let limit = |field: Field, start: usize| {
                    let is_written = field == spot.field
                        && (length.exact().is_none() || touches(start..start + 5));
                    let cells = if is_written {
                        cell(start..start + 5)
                    } else {
                        self.known.bytes(field, index, start, 5)
                    }?;
                    decimal(&cells[3..])
                        .filter(|&label| label > 0)
                        .and(decimal(&cells[..3]))
                        .filter(|&limit| limit > 0)
                };
                let (loss, upper) = known!(limit(Field::CycleLoss, 0).zip(limit(Field::Cycle, 5)));
                require!(
                    loss > upper,
                    error::CYCLE_LOSS_TOO_SHORT,
                    "TA{index} waits {loss}, but T{index} allows a cycle of {upper}",
                    "make the wait longer than the longest cycle"
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn stamps(&self, fields: [(Field, u32); 2]) -> Verdict {
        for (field, index) in fields {
            let stamp = self.known.bytes(field, index, 0, 12);
            let holds = stamp.is_none_or(|stamp| {
                parse_time(stamp)
                    .and(parse_day(&stamp[8..], A_LEAP_YEAR))
                    .is_some()
            });
            require!(
                holds,
                error::BAD_TIME_STAMP,
                "the start or the end holds no valid time here",
                "a time stamp is hh:mm:ss, the month, the day and the weekday"
            );
        }
        Ok(())
    }

    pub fn bare(&self, statement: Bare) -> Verdict {
        let number = |field, index, length| self.known.bytes(field, index, 0, length).map(decimal);
        match statement {
            Bare::Downtime => {
                let reason = number(Field::Helper, 3, 2);
                require!(
                    reason != Some(None),
                    error::BAD_DOWNTIME_INDEX,
                    "H3 holds no number here",
                    "put the reason there as two digits"
                );
                self.stamps([(Field::Helper, 1), (Field::Helper, 2)])?;
                let by_reason = reason.flatten().map(|it| {
                    if Field::Downtime.indices(0).contains(&it) {
                        (Field::Downtime, it)
                    } else {
                        (Field::OtherDowntime, 0)
                    }
                });
                let holds = by_reason
                    .into_iter()
                    .chain([(Field::TotalDowntime, 0)])
                    .all(|(field, index)| number(field, index, 8) != Some(None));
                require!(
                    holds,
                    error::BAD_DOWNTIME_SUM,
                    "a sum of downtimes holds no number here",
                    "fill it with zeros"
                );
            }
            Bare::Duration => self.stamps([(Field::JobStart, 0), (Field::JobEnd, 0)])?,
            Bare::Align => {
                let length = known!(number(Field::ResultLength, 0, 3))
                    .filter(|&length| (1..=NUMBER_DIGITS).contains(&(length as usize)));
                let holds = length
                    .is_some_and(|length| number(Field::Result, 0, length as usize) != Some(None));
                require!(
                    holds,
                    error::BAD_RESULT,
                    "ER and EZ hold no result here",
                    "use C3 directly after the arithmetic"
                );
            }
            _ => {}
        }
        Ok(())
    }
}

fn time(text: Option<&[u8]>, is_valid: impl Fn(&[u8]) -> bool) -> Verdict {
    let shown = printable_bytes(text.unwrap_or_default());
    require!(
        text.is_none_or(is_valid),
        error::BAD_TIME,
        "'{shown}' is not a valid time, so the clock stays as it is",
        "write hh:mm:ss, and for TM am or pm after it"
    );
    Ok(())
}

fn date(text: Option<&[u8]>) -> Verdict {
    let (holds, shown) = (
        text.is_none_or(|text| parse_date(text).is_some()),
        printable_bytes(text.unwrap_or_default()),
    );
    require!(
        holds,
        error::BAD_DATE,
        "'{shown}' is not a valid date, so the date stays as it is",
        "write the month, the day, the weekday and the year: mmddwyyyy"
    );
    Ok(())
}

fn flag(index: u32, value: Option<&[u8]>) -> Verdict {
    let highest = if index == 2 { '1' } else { '4' };
    let holds = value.is_none_or(|value| ('0'..=highest).contains(&char::from(value[0])));
    require!(
        holds,
        error::BAD_VALUE,
        "P{index} takes only '0' to '{highest}'",
        "write the digit as text"
    );
    Ok(())
}
