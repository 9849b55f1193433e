//! The terminal's status in LS+37 (4.20, table 1): two hex digits that add up these bits, or `OK` for none.

use std::ops::Range;

pub const CELLS: Range<usize> = 37..39;

pub const BATTERY_EMPTY: u8 = 0x01;
/// The start mode is warm, but the last start found no program. A start with a program clears it.
pub const NO_PROGRAM: u8 = 0x02;
/// That of an access controller which can run without mains power.
pub const ACCUMULATOR_EMPTY: u8 = 0x04;
/// The battery of the memory card.
pub const CARD_BATTERY_WEAK: u8 = 0x10;
pub const CARD_BATTERY_EMPTY: u8 = 0x20;
/// A CompactFlash card has to be replaced.
pub const FIRMWARE_CARD_WORN: u8 = 0x40;
pub const DATA_CARD_WORN: u8 = 0x80;

/// Whether a reset finds the memory unsafe, and so is a cold start (8.4.3.1).
pub fn forces_cold_start(bits: u8) -> bool {
    bits & (BATTERY_EMPTY | CARD_BATTERY_EMPTY) != 0
}

/// What the cells show.
pub fn text(bits: u8) -> String {
    if bits == 0 {
        "OK".into()
    } else {
        format!("{bits:02X}")
    }
}
