//! The TCL version that brought each statement, cell and setting (chapters 4 and 5).
//!
//! The simulator, the linter and the check of a set-up all read this table. What a display needs is in
//! [`Feature`](super::Feature), and what a station needs in [`StationKind`](super::StationKind).

use super::{Field, Version};
use std::ops::Range;

/// The version that the manual describes.
pub const LATEST: Version = Version(670);
pub const LONG_COUNTERS: Version = Version(501);
pub const OLD_COUNTER_DIGITS: usize = 7;
/// TF and `$4` of more than 765 kB.
pub const LARGE_SHARES: Version = Version(501);
/// P20+39 on, with the time zone and summer time.
pub const TIME_CONTROL: Version = Version(501);
pub const LONG_REMOTE_DISPLAY: Version = Version(501);
pub const OLD_REMOTE_DISPLAY: usize = 64;
/// Tx, TAx and TOx have always been there, but did nothing before.
pub const CYCLE_MONITORING: Version = Version(502);
/// Three levels in the set-up menu, and so in P21.
pub const MENU_LEVELS: Version = Version(550);
pub const ALL_TIMERS: Version = Version(600);
pub const LAST_OLD_TIMER: u32 = 62;
/// CV+31 to CV+34 could only be read before.
pub const WRITABLE_PROTOCOLS: Version = Version(600);
pub const COM_START: Version = Version(600);
/// Summer time by a rule such as `M3.5.0/2`.
pub const SUMMER_RULE: Version = Version(610);
pub const HIDDEN_INPUT: Version = Version(650);

/// The PIN check came with 6.20, but the line from 6.50 on got it only with 6.70.
pub fn pin(line_of: Version) -> Version {
    if line_of < Version(650) {
        Version(620)
    } else {
        LATEST
    }
}

/// The cells by which a field has grown, from the front, each with its version.
fn additions(field: Field, index: u32, line_of: Version) -> Vec<(Range<usize>, Version)> {
    let added = |cells, version| (cells, Version(version));
    match (field, index) {
        (Field::Setup, _) => vec![
            added(116..228, 550),
            added(228..235, 590),
            added(235..239, 600),
            added(239..241, 610),
            added(241..261, 650),
            added(261..262, 662),
            (262..308, pin(line_of)),
        ],
        (Field::Parameter, 20) => vec![(38..87, TIME_CONTROL)],
        (Field::Parameter, 22) => vec![added(0..58, 650), added(58..94, 660)],
        (Field::Status, _) => vec![added(190..398, 550)],
        (Field::Link, _) => vec![added(5..6, 550)],
        (Field::Time12, _) => vec![added(0..10, 550)],
        (Field::EchoCharacters, _) => vec![added(1..2, 650)],
        _ => Vec::new(),
    }
}

/// The version from which the cell at `offset` exists and has its meaning, unless it always had.
pub fn cell(field: Field, index: u32, offset: usize, line_of: Version) -> Option<Version> {
    match (field, offset) {
        (Field::Cycle | Field::CycleLoss | Field::CycleDeviation, _) => Some(CYCLE_MONITORING),
        (Field::Setup, 9 | 42) => Some(Version(550)),
        (Field::Setup, 107..=109) => Some(LARGE_SHARES),
        _ => additions(field, index, line_of)
            .into_iter()
            .find(|(cells, _)| cells.contains(&offset))
            .map(|(_, since)| since),
    }
}

/// The length of a field under `version`, if that is less than under the latest.
pub fn shorter_length(field: Field, station: u32, index: u32, version: Version) -> Option<usize> {
    if field == Field::Display && station > 0 && version < LONG_REMOTE_DISPLAY {
        return Some(OLD_REMOTE_DISPLAY);
    }
    let mut length = None;
    for (cells, since) in additions(field, index, version).into_iter().rev() {
        if since <= version {
            break;
        }
        length = Some(cells.start);
    }
    length
}
