//! The wall clock.

use jiff::{Timestamp, civil::DateTime, tz::TimeZone};

pub fn utc() -> DateTime {
    TimeZone::UTC.to_datetime(Timestamp::now())
}
