//! The kinds of station on the LBus (4.6 table 2l, tables 4.3, 4.5, 4.7, 5.2 and 5.3).
//!
//! One value in CV stands for several products. A kind has whatever one of them can have.

use crate::terminal::{Field, Version, cv};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keypad {
    Absent,
    /// It has no least length and only the types A, D, N and Z, all of which it pads with zeros (table 5.6).
    Simple,
    /// It works as the terminal's own does, and ENTER can be F16.
    Full,
}

#[derive(Debug, PartialEq, Eq)]
pub struct StationKind {
    /// Its value in CV.
    pub code: u8,
    /// As `[setup]` names it.
    pub name: &'static str,
    /// The width of its display of two rows, if it has one.
    pub columns: Option<usize>,
    pub keypad: Keypad,
    /// Without the input that tells whether it is online.
    inputs: &'static [u32],
    outputs: &'static [u32],
    /// The TCL version that brought it, unless it has always been there.
    pub since: Option<Version>,
}

const fn reader(
    code: u8,
    name: &'static str,
    inputs: &'static [u32],
    outputs: &'static [u32],
    since: Option<Version>,
) -> StationKind {
    StationKind {
        code,
        name,
        columns: None,
        keypad: Keypad::Absent,
        inputs,
        outputs,
        since,
    }
}

const fn subterminal(
    code: u8,
    name: &'static str,
    columns: usize,
    keypad: Keypad,
    outputs: &'static [u32],
) -> StationKind {
    StationKind {
        columns: Some(columns),
        keypad,
        ..reader(code, name, &[0, 1, TAMPER], outputs, None)
    }
}

const TAMPER: u32 = 3;
const NEWER_MODES: Option<Version> = Some(Version(590));

impl StationKind {
    pub const ALL: &[Self] = &[
        subterminal(cv::STATION_MODE_A, "mode-a", 16, Keypad::Simple, &[0]),
        subterminal(0x08, "mode-b", 20, Keypad::Simple, &[0, 1]),
        subterminal(cv::STATION_MODE_C, "mode-c", 20, Keypad::Full, &[0]),
        reader(0x07, "300l", &[TAMPER], &[0, 1], None),
        reader(0x09, "300ro", &[], &[], None),
        reader(0x06, "300h-id-or-serial", &[0, 1], &[0], None),
        reader(0x0B, "300h-serial-and-id", &[0, 1], &[0], NEWER_MODES),
        reader(0x0C, "300h-serial", &[0, 1], &[0], NEWER_MODES),
        reader(0x0D, "300h-id", &[0, 1], &[0], NEWER_MODES),
    ];

    /// The index of the input that is high while the station is online (4.10.2).
    pub const ONLINE: u32 = 4;
    /// The horn, a green lamp and a red one.
    const LAST_LAMP: u32 = 2;
    const LAST_KEY: u32 = 5;

    pub fn of_code(code: u8) -> Option<&'static Self> {
        Self::ALL.iter().find(|kind| kind.code == code)
    }

    /// Whether it has this input, counter, output or lamp.
    pub fn has(&self, field: Field, index: u32) -> bool {
        match field {
            Field::Input | Field::Counter => index == Self::ONLINE || self.inputs.contains(&index),
            Field::Output => self.outputs.contains(&index),
            Field::Lamp => index <= Self::LAST_LAMP,
            _ => false,
        }
    }

    /// Whether it has this function key (5.14.3).
    pub fn has_key(&self, key: u32) -> bool {
        match self.keypad {
            Keypad::Absent => false,
            Keypad::Simple => key <= Self::LAST_KEY,
            Keypad::Full => key <= Self::LAST_KEY || key == Keypad::ENTER,
        }
    }
}

impl Keypad {
    /// The function keys that ENTER and C are while nothing is typed (5.14.3).
    pub const ENTER: u32 = 16;
    pub const CLEAR: u32 = 17;
}
