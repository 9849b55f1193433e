//! The TCL version that brought each feature (chapters 4 and 5).

use super::{Field, Version};

/// The version that the manual describes.
pub const LATEST: Version = Version(670);
pub const LONG_COUNTERS: Version = Version(501);
pub const OLD_COUNTER_DIGITS: usize = 7;
pub const ALL_TIMERS: Version = Version(600);
pub const LAST_OLD_TIMER: u32 = 62;
pub const HIDDEN_INPUT: Version = Version(650);

/// The PIN check came with 6.20, but the line from 6.50 on got it only with 6.70.
pub fn pin(line_of: Version) -> Version {
    if line_of < Version(650) {
        Version(620)
    } else {
        LATEST
    }
}

/// For the cell at `offset`, unless it has always been there.
pub fn cell(field: Field, index: u32, offset: usize, line_of: Version) -> Option<Version> {
    let steps: &[(usize, u16)] = match (field, index) {
        (Field::Setup, _) if offset >= 262 => return Some(pin(line_of)),
        (Field::Setup, _) => &[
            (116, 550),
            (228, 590),
            (235, 600),
            (239, 610),
            (241, 650),
            (261, 662),
        ],
        (Field::Parameter, 20) => &[(38, 501)],
        (Field::Parameter, 22) => &[(0, 650)],
        (Field::Status, _) => &[(190, 550)],
        (Field::Link, _) => &[(5, 550)],
        (Field::Time12, _) => &[(0, 550)],
        (Field::EchoCharacters, _) => &[(1, 650)],
        (Field::Cycle | Field::CycleLoss | Field::CycleDeviation, _) => &[(0, 502)],
        _ => &[],
    };
    steps
        .iter()
        .rfind(|step| step.0 <= offset)
        .map(|step| Version(step.1))
}
