//! The facts of the manual, as tables. Section numbers refer to the programming manual for TCL 6.70.

mod address;
pub mod assumptions;
mod cells;
mod charset;
pub mod cv;
pub mod error;
mod field;
pub mod interface;
pub mod introduced;
mod model;
mod quirk;
mod ring;
pub mod setup;
pub mod status;
mod target;
pub mod time_control;
pub mod wire;

pub use address::Address;
pub use cells::{Cell, cell_length, cells, event_cells, purpose};
pub use charset::Charset;
pub use field::{Field, Shape};
pub use model::*;
pub use quirk::{Quirk, Quirks};
pub use ring::Ring;
pub use target::{Kilobytes, Target, Version};

/// The byte that ends a record.
pub const CR: u8 = b'\r';
/// Bytes of a record between its address byte and its CR (3.1).
pub const RECORD_BYTES: usize = 254;
/// Bytes of a record that a program may send (5.34, 5.39).
pub const SEND_BYTES: usize = 255;
/// Digits of the largest number, 2^32 - 1 (3.2.2).
pub const NUMBER_DIGITS: usize = 10;
/// Nested subroutine calls (5.4).
pub const CALL_DEPTH: usize = 16;
/// Comparisons are shorter than this (5.24.1).
pub const COMPARE_LIMIT: usize = 32768;
/// The most bytes of one `F` (5.16).
pub const FILL_BYTES: usize = 65535;
/// The highest record number (5.27).
pub const LAST_RECORD_NUMBER: u32 = 9999;
/// Timers (5.36).
pub const TIMERS: u32 = 100;
/// The longest time of `T`, `RD`, `SE` and `SR`, in their units (5.36).
pub const LONGEST_TIME: u32 = 21_474_836;
/// The highest LBus address. Address 0 is the terminal itself (3.2.3).
pub const STATIONS: u32 = 16;
/// The highest function key (5.14.3).
pub const LAST_KEY: u32 = 21;
/// Room for the default program (8.1).
pub const EEPROM_BYTES: usize = 10 * 1024;

/// The sizes of one source and one result object of a `KW` mode (5.20), with the radix of the text side.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub from: usize,
    pub into: usize,
    pub radix: u32,
    pub to_text: bool,
}

impl Conversion {
    pub fn of_mode(mode: u32) -> Option<Self> {
        const TEXT: [(u32, [usize; 4]); 4] = [
            (16, [2, 4, 6, 8]),
            (10, [3, 5, 8, 10]),
            (8, [3, 6, 8, 11]),
            (2, [8, 16, 24, 32]),
        ];
        let (size, kind) = ((mode >> 8) as usize, (mode & 0xFF) as usize);
        let (radix, lengths) = TEXT.get(kind / 2)?;
        let (binary, text) = (size + 1, *lengths.get(size)?);
        let to_text = kind % 2 == 0;
        let (from, into) = if to_text {
            (binary, text)
        } else {
            (text, binary)
        };
        Some(Self {
            from,
            into,
            radix: *radix,
            to_text,
        })
    }
}

/// How many bytes `PS` appends under a method (5.25).
pub fn checksum_bytes(method: u32) -> Option<usize> {
    [1, 2, 2, 1, 2, 2, 1].get(method as usize).copied()
}

/// The method of a `PS` that names none.
pub const DEFAULT_CHECKSUM: u32 = 2;

/// How many decimal digits a value has.
pub fn digits(value: u32) -> usize {
    value.checked_ilog10().map_or(1, |log| log as usize + 1)
}

/// Reads digits as the terminal does: all of them decimal, and the value within 32 bits.
#[inline]
pub fn decimal(text: &[u8]) -> Option<u32> {
    if text.is_empty() {
        return None;
    }
    let mut value = 0u64;
    for byte in text {
        let digit = byte.wrapping_sub(b'0');
        value = value * 10 + u64::from(digit);
        if digit > 9 || value > u64::from(u32::MAX) {
            return None;
        }
    }
    Some(value as u32)
}

/// Fills `cells` with the low digits of `value`, right-aligned behind zeros.
#[inline]
pub fn put_decimal(cells: &mut [u8], mut value: u32) {
    for cell in cells.iter_mut().rev() {
        *cell = b'0' + (value % 10) as u8;
        value /= 10;
    }
}
