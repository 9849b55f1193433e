//! Times and dates as text, and the time control in P20 with its summer time (6.6).

use super::decimal;
use jiff::{
    SignedDuration,
    civil::{Date, DateTime, Time, Weekday},
};
use std::ops::Range;

const HOUR: SignedDuration = SignedDuration::from_hours(1);

/// The cells of P20.
pub const PLAIN_TIME: Range<usize> = 39..47;
pub const PLAIN_DATE: Range<usize> = 47..56;
pub const SUMMER_FLAG: usize = 56;
pub const CELLS: Range<usize> = 57..85;
/// The parts of the control, from its first cell.
pub const OFFSET: Range<usize> = 0..5;
/// For a day that has no year of its own.
pub const A_LEAP_YEAR: i16 = 2000;
pub const MODE: usize = 5;
pub const SUMMER_START: Range<usize> = 6..17;
pub const SUMMER_END: Range<usize> = 17..28;

fn small(text: &[u8]) -> Option<i8> {
    decimal(text)?.try_into().ok()
}

/// `hh:mm:ss`, with any separators.
pub fn parse_time(text: &[u8]) -> Option<Time> {
    Time::new(
        small(text.get(0..2)?)?,
        small(text.get(3..5)?)?,
        small(text.get(6..8)?)?,
        0,
    )
    .ok()
}

/// `hh:mm:ssam`, as in TM.
pub fn parse_time12(text: &[u8]) -> Option<Time> {
    let time = parse_time(text)?;
    if !(1..=12).contains(&time.hour()) {
        return None;
    }
    let afternoon = [b"am", b"pm"]
        .iter()
        .position(|half| text.get(8..) == Some(&half[..]))?;
    time.with()
        .hour(time.hour() % 12 + 12 * afternoon as i8)
        .build()
        .ok()
}

/// `mmdd` in a year.
pub fn parse_day(text: &[u8], year: i16) -> Option<Date> {
    Date::new(year, small(text.get(0..2)?)?, small(text.get(2..4)?)?).ok()
}

/// `mmddwyyyy`, as the date and its weekday.
pub fn parse_date(text: &[u8]) -> Option<(Date, i8)> {
    let date = parse_day(text, decimal(text.get(5..9)?)? as i16)?;
    match small(text.get(4..5)?)? {
        weekday @ 0..7 => Some((date, weekday)),
        _ => None,
    }
}

/// When summer time starts or ends: `Mm.w.d/h` in `year`, or `mmddwyyyyhh`.
pub fn parse_switch(text: &[u8], year: i16) -> Option<DateTime> {
    let Some(rule) = text.strip_prefix(b"M") else {
        let date = parse_day(text, decimal(text.get(5..9)?)? as i16)?;
        return Some(date.to_datetime(Time::new(small(text.get(9..)?)?, 0, 0, 0).ok()?));
    };
    let mut numbers = rule.split(|byte| !byte.is_ascii_digit()).map(small);
    let mut next = || numbers.next().flatten();
    let (month, week, day, hour) = (next()?, next()?, next()?, next()?);
    let weekday = Weekday::from_sunday_zero_offset(day).ok()?;
    let date = Date::new(year, month, 1)
        .ok()?
        .nth_weekday_of_month(if week == 5 { -1 } else { week }, weekday)
        .ok()?;
    Some(date.to_datetime(Time::new(hour, 0, 0, 0).ok()?))
}

/// All of [`CELLS`].
pub struct Control<'a>(pub &'a [u8]);

impl Control<'_> {
    /// UTC less the local winter time.
    pub fn to_utc(&self) -> SignedDuration {
        let minutes = i64::from(decimal(&self.0[OFFSET][1..]).unwrap_or_default());
        SignedDuration::from_mins(if self.0[0] == b'-' { -minutes } else { minutes })
    }

    fn is_summer(&self, winter: DateTime) -> bool {
        if self.0[MODE] != b'2' {
            return self.0[MODE] == b'1';
        }
        let switch = |cells| parse_switch(self.0.get(cells)?, winter.year());
        let (Some(start), Some(end)) = (switch(SUMMER_START), switch(SUMMER_END)) else {
            return false;
        };
        // The end is given in summer time.
        let end = end.saturating_sub(HOUR);
        if start < end {
            start <= winter && winter < end
        } else {
            winter < end || start <= winter
        }
    }

    pub fn local(&self, winter: DateTime) -> DateTime {
        if self.is_summer(winter) {
            winter.saturating_add(HOUR)
        } else {
            winter
        }
    }

    pub fn winter(&self, local: DateTime) -> DateTime {
        let hour_earlier = local.saturating_sub(HOUR);
        if self.is_summer(hour_earlier) {
            hour_earlier
        } else {
            local
        }
    }
}
