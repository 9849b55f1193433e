//! The clock: UR, TM, KT, and the time control in P20 with its summer time (4.18, 4.45, 4.48, 6.6).

use super::{Millis, Terminal, Trap, store::FieldWrite};
use crate::terminal::{
    Field, Quirk, error, put_decimal,
    time_control::{
        CELLS as CONTROL, Control, PLAIN_DATE, PLAIN_TIME, SUMMER_FLAG, parse_date, parse_time,
        parse_time12,
    },
};
use jiff::{
    SignedDuration,
    civil::{Date, DateTime, Time},
};

#[derive(Clone)]
pub struct Clock {
    /// The local winter time at the moment `since`.
    pub winter: DateTime,
    pub since: Millis,
    /// The clock chip counts weekdays by itself, and takes a wrong one.
    pub weekday_error: i8,
    pub separators: [u8; 2],
    /// The second that the fields show.
    shown: u64,
}

impl Clock {
    pub fn new(winter: DateTime) -> Self {
        Self {
            winter,
            since: 0,
            weekday_error: 0,
            separators: *b"::",
            shown: 0,
        }
    }

    pub fn winter_at(&self, now: Millis) -> DateTime {
        self.winter
            .saturating_add(SignedDuration::from_millis((now - self.since) as i64))
    }

    /// How often the seconds have changed since the clock was set.
    fn second_at(&self, now: Millis) -> u64 {
        (now - self.since + self.winter.millisecond() as u64) / 1000
    }

    /// As in UR. The separators blink: they show in the first second after the clock was set, and then in every other.
    fn time_text(&self, time: Time) -> [u8; 8] {
        let mut text = [b' '; 8];
        put_decimal(&mut text[0..2], time.hour() as u32);
        put_decimal(&mut text[3..5], time.minute() as u32);
        put_decimal(&mut text[6..8], time.second() as u32);
        if self.shown.is_multiple_of(2) {
            [text[2], text[5]] = self.separators;
        }
        text
    }

    /// As in KT.
    fn date_text(&self, date: Date) -> [u8; 9] {
        let weekday = (date.weekday().to_sunday_zero_offset() + self.weekday_error).rem_euclid(7);
        let mut text = [0; 9];
        put_decimal(&mut text[0..2], date.month() as u32);
        put_decimal(&mut text[2..4], date.day() as u32);
        put_decimal(&mut text[4..5], weekday as u32);
        put_decimal(&mut text[5..9], date.year().max(0) as u32);
        text
    }
}

impl Terminal {
    fn time_control(&self) -> Control<'_> {
        Control(&self.memory.get(self.memory.parameter(20))[CONTROL])
    }

    /// What UR and KT show.
    pub fn local_time(&self) -> DateTime {
        self.time_control().local(self.clock.winter_at(self.now))
    }

    /// Sets UR and KT, with the right weekday.
    pub fn set_local_time(&mut self, local: DateTime) {
        self.clock.weekday_error = 0;
        self.set_winter_time(self.time_control().winter(local));
    }

    fn set_winter_time(&mut self, winter: DateTime) {
        (self.clock.winter, self.clock.since) = (winter, self.now);
        self.show_time();
    }

    /// As at an ice-cold start. The local time stays.
    pub(super) fn forget_time_control(&mut self) {
        let local = self.local_time();
        self.memory.put(
            self.memory.parameter(20),
            CONTROL.start,
            &[b"+".as_slice(), &[b'0'; 29]].concat(),
        );
        self.set_winter_time(local);
    }

    /// Time has passed. Whatever else changes the clock's cells calls [`Terminal::show_time`] itself.
    pub(super) fn tick(&mut self) {
        if self.clock.second_at(self.now) != self.clock.shown {
            self.show_time();
        }
    }

    pub(super) fn show_time(&mut self) {
        self.clock.shown = self.clock.second_at(self.now);
        let winter = self.clock.winter_at(self.now);
        let control = self.time_control();
        let local = control.local(winter);
        let plain = winter.saturating_add(control.to_utc());
        let (clock, memory) = (&self.clock, &mut self.memory);

        let time = clock.time_text(local.time());
        memory.put(memory.field(Field::Time), 0, &time);
        memory.put(memory.field(Field::Date), 0, &clock.date_text(local.date()));

        let time12 = memory.field(Field::Time12);
        let half = if local.hour() < 12 { b"am" } else { b"pm" };
        memory.put(time12, 0, &time);
        memory.put_number(time12, 0, 2, (local.hour() as u32 + 11) % 12 + 1);
        memory.put(time12, time.len(), half);

        let p20 = memory.parameter(20);
        memory.put(p20, PLAIN_TIME.start, &clock.time_text(plain.time()));
        memory.put(p20, PLAIN_DATE.start, &clock.date_text(plain.date()));
        memory.put_number(p20, SUMMER_FLAG, 1, u32::from(local != winter));
    }

    /// Changes the time, the date or both of `at`. Each is its text, if it was written.
    fn adjust(
        &mut self,
        mut at: DateTime,
        time: Option<(&[u8], Option<Time>)>,
        date: Option<&[u8]>,
    ) -> Result<DateTime, Trap> {
        let date = date
            .map(|text| parse_date(text).ok_or(error::BAD_DATE))
            .transpose()?;
        if let Some((text, time)) = time {
            at = at.date().to_datetime(time.ok_or(error::BAD_TIME)?);
            self.clock.separators = [text[2], text[5]];
        }
        if let Some((date, weekday)) = date {
            at = date.to_datetime(at.time());
            self.clock.weekday_error = weekday - date.weekday().to_sunday_zero_offset();
        }
        Ok(at)
    }

    /// The program writes UR, TM or KT.
    pub(super) fn set_clock(&mut self, field: Field, write: &FieldWrite) -> Result<(), Trap> {
        let text = write.new;
        if !write.covers(0..text.len()) {
            return Err(if field == Field::Date {
                error::BAD_DATE
            } else {
                error::BAD_TIME
            }
            .into());
        }
        let local = match field {
            Field::Date => self.adjust(self.local_time(), None, Some(text)),
            Field::Time12 => self.adjust(self.local_time(), Some((text, parse_time12(text))), None),
            _ => self.adjust(self.local_time(), Some((text, parse_time(text))), None),
        }?;
        self.set_winter_time(self.time_control().winter(local));
        Ok(())
    }

    /// The program has written P20. A new control keeps the local time; a new uncorrected time is then read under it.
    pub(super) fn time_control_written(&mut self, write: &FieldWrite) -> Result<(), Trap> {
        if write.touches(CONTROL) {
            let sign = if write.new[CONTROL.start] == b'-' {
                b"-"
            } else {
                b"+"
            };
            self.memory.put(write.field, CONTROL.start, sign);
            let (old, new) = (Control(&write.old[CONTROL]), self.time_control());
            let before = self.clock.winter_at(self.now);
            let winter = if self.has(Quirk::TimeControlMovesClock) {
                before.saturating_add(old.to_utc() - new.to_utc())
            } else {
                new.winter(old.local(before))
            };
            self.set_winter_time(winter);
        }
        if !write.touches(PLAIN_TIME.start..PLAIN_DATE.end) {
            return Ok(());
        }
        self.show_time();
        for (cells, number) in [(PLAIN_TIME, error::BAD_TIME), (PLAIN_DATE, error::BAD_DATE)] {
            super::require(write.covers(cells.clone()) || !write.touches(cells), number)?;
        }
        let written = |cells: std::ops::Range<usize>| {
            if write.covers(cells.clone()) {
                Some(&write.new[cells])
            } else {
                None
            }
        };
        let to_utc = self.time_control().to_utc();
        let plain = self.clock.winter_at(self.now).saturating_add(to_utc);
        let plain = self.adjust(
            plain,
            written(PLAIN_TIME).map(|text| (text, parse_time(text))),
            written(PLAIN_DATE),
        )?;
        self.set_winter_time(plain.saturating_sub(to_utc));
        Ok(())
    }
}
