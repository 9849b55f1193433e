//! Sets a terminal's clock (6.6.1.1).

use super::{Disturbance, Fault, Refusal, Session, Step, read};
use crate::{
    base::{hex::hex, time::utc},
    terminal::{
        setup::Values,
        time_control::{self, Control, PLAIN_TIME, parse_date, parse_time},
    },
};
use jiff::{SignedDuration, Timestamp, civil::DateTime, tz::TimeZone};
use std::time::Duration;

/// How far the clock may be off when it is read back, beyond the time that this took.
const TOLERANCE: SignedDuration = SignedDuration::from_secs(3);
/// UR's separators are blank in every other second (4.48), so these looks span more than one.
const LOOKS: usize = 8;
const LOOK_INTERVAL: Duration = Duration::from_millis(350);

/// The time on the host.
#[derive(Clone, Copy)]
pub struct Now {
    pub utc: DateTime,
    /// There is none if the host does not know its time zone.
    pub local: Option<DateTime>,
}

impl Now {
    pub fn on_this_machine() -> Self {
        let local = TimeZone::try_system()
            .ok()
            .map(|zone| zone.to_datetime(Timestamp::now()));
        Self { utc: utc(), local }
    }
}

#[derive(Clone, Copy)]
pub struct Clock<'a> {
    pub now: &'a (dyn Fn() -> Now + Sync),
    /// The set-up gives `utc_offset`. Otherwise an offset of zero means that none was ever set.
    pub offset_is_stated: bool,
}

impl Clock<'_> {
    pub fn of_this_machine(setup: Option<&Values>) -> Self {
        let offset_is_stated = setup.is_some_and(|values| {
            values
                .iter()
                .any(|(setting, _)| setting.name == "utc_offset")
        });
        Self {
            now: &Now::on_this_machine,
            offset_is_stated,
        }
    }

    /// What P20+39 has to show: UTC if the terminal knows its offset, and otherwise its winter time.
    pub(super) fn plain_time(&self, control: &[u8]) -> Result<DateTime, Fault> {
        let (control, now) = (Control(control), (self.now)());
        if self.offset_is_stated || !control.to_utc().is_zero() {
            return Ok(now.utc);
        }
        Ok(control.winter(now.local.ok_or(Refusal::UnknownTimeZone)?))
    }

    /// Refuses now what [`set_clock`] would refuse later.
    pub(super) fn check(&self, session: &mut Session) -> Result<(), Fault> {
        if (self.now)().local.is_none() {
            self.plain_time(&read_control(session)?)?;
        }
        Ok(())
    }
}

pub(super) fn read_control(session: &mut Session) -> Result<Vec<u8>, Fault> {
    session.agreed(|session| session.read([("P20", time_control::CELLS)]))
}

/// The two separators of UR, which a new time overwrites.
fn separators(session: &mut Session) -> Result<[u8; 2], Fault> {
    let mut earlier = None;
    for _ in 0..LOOKS {
        let shown = session.read([("UR", 2..3), ("UR", 5..6)])?;
        let shown: [u8; 2] = shown.try_into().map_err(|_| read::unreadable())?;
        if shown == *b"  " {
            session.linger(LOOK_INTERVAL)?;
        } else if earlier.replace(shown) == Some(shown) {
            return Ok(shown);
        }
    }
    Ok(earlier.unwrap_or(*b"  "))
}

/// Writes date and time in one statement, so that midnight cannot come between them.
pub fn set_clock(session: &mut Session, clock: Clock) -> Result<(), Fault> {
    session.begin(Step::SettingClock);
    let control = read_control(session)?;
    let [first, second] = separators(session)?;
    let (plain, began) = (clock.plain_time(&control)?, session.now());
    let mut text = plain.strftime("%H:%M:%S%m%d%w%Y").to_string().into_bytes();
    (text[2], text[5]) = (first, second);
    let place = format!("P20+{}", PLAIN_TIME.start);
    let read_back = read::text(&format!("{place},{}", text.len()));
    let [shown] = session.query(&[format!("K,\"{}\",{place}:{read_back}", hex(&text))])?;
    let took = SignedDuration::try_from(session.now() - began).unwrap_or_default();
    let date = shown.get(PLAIN_TIME.len()..).and_then(parse_date);
    match (date, parse_time(&shown)) {
        (Some((date, _)), Some(time))
            if date.to_datetime(time).duration_since(plain).abs() <= took + TOLERANCE =>
        {
            Ok(())
        }
        _ => Err(Disturbance::ClockNotSet.into()),
    }
}
