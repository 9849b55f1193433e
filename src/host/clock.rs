//! Sets a terminal's clock (6.6.1.1).

use super::{Fault, Session, read};
use crate::terminal::time_control::{self, Control, PLAIN_TIME, parse_date, parse_time};
use jiff::{SignedDuration, civil::DateTime};

/// How far the clock may be off when it is read back, beyond the time that this took.
const TOLERANCE: SignedDuration = SignedDuration::from_secs(3);

/// Writes date and time in one statement, so that midnight cannot come between them. `now` gives local time and UTC.
pub fn set_clock(session: &mut Session, now: &dyn Fn() -> [DateTime; 2]) -> Result<(), Fault> {
    session.begin("setting its clock");
    let control = session.agreed(|session| session.read([("P20", time_control::CELLS)]))?;
    let (control, [local, utc]) = (Control(&control), now());
    // The cells hold UTC if the terminal knows its offset, and otherwise its winter time.
    let plain = if control.to_utc().is_zero() {
        control.winter(local)
    } else {
        utc
    };
    let (place, began) = (format!("P20+{}", PLAIN_TIME.start), session.transport.now());
    let text = plain.strftime("%H:%M:%S%m%d%w%Y").to_string();
    let [shown] = session.query(&[format!(
        "K,'{text}',{place}:{}",
        read::text(&format!("{place},{}", text.len()))
    )])?;
    let took = SignedDuration::try_from(session.transport.now() - began).unwrap_or_default();
    let shown = parse_time(&shown).zip(shown.get(PLAIN_TIME.len()..).and_then(parse_date));
    match shown.map(|(time, (date, _))| date.to_datetime(time).duration_since(plain).abs()) {
        Some(off) if off <= took + TOLERANCE => Ok(()),
        _ => Err(Fault::garbled(
            "the clock does not show the time that was written",
        )),
    }
}
