//! The fields: their names, indices and lengths (3.2.3 and chapter 4).

use super::Target;
use std::ops::{Range, RangeInclusive};

/// How a field is selected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Plain,
    /// One field for each index.
    Indexed(Range<u32>),
    /// Indexed from 0, with this many on the terminal and on each LBus station.
    PerStation {
        local: u32,
        remote: u32,
    },
    /// A station and a row may follow.
    Display,
}

macro_rules! fields {
    ($($code:literal $field:ident $name:literal $shape:expr, $length:expr;)*) => {
        /// A field, or a family of indexed fields. The discriminants are part of the bytecode.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u8)]
        pub enum Field { $($field = $code),* }

        impl Field {
            pub const ALL: &[Self] = &[$(Self::$field),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$field => $name),* }
            }

            pub fn shape(self) -> Shape {
                use Shape::*;
                match self { $(Self::$field => $shape),* }
            }

            fn common_length(self) -> Option<usize> {
                match self { $(Self::$field => $length),* }
            }
        }
    };
}

fields! {
    0 JobStart "AB" Plain, Some(13);
    1 JobEnd "AE" Plain, Some(13);
    2 JobNumber "AN" Plain, Some(10);
    3 Barcode "B" Plain, None;
    4 EchoCharacters "CE" Plain, Some(2);
    5 Setup "CV" Plain, Some(308);
    6 Remainder "ED" Plain, Some(10);
    7 Result "ER" Plain, Some(10);
    8 Sign "EV" Plain, Some(1);
    9 ResultLength "EZ" Plain, Some(3);
    10 Biometric "I" Plain, None;
    11 Date "KT" Plain, Some(9);
    12 Status "LS" Plain, Some(398);
    13 JobDuration "LZ" Plain, Some(8);
    14 Card "M" Plain, None;
    15 Monin "MI" Plain, Some(8);
    16 OtherDowntime "ND" Plain, Some(8);
    17 Link "PO" Plain, Some(6);
    18 StaffNumber "PN" Plain, Some(10);
    19 S "S" Plain, Some(255);
    20 SearchOffset "SP" Plain, None;
    21 TotalDowntime "ST" Plain, Some(8);
    22 T "T" Plain, Some(255);
    23 Time12 "TM" Plain, Some(10);
    24 Trace "TR" Plain, Some(32);
    25 Time "UR" Plain, Some(8);
    26 Downtime "G" Indexed(0..12), Some(8);
    27 Helper "H" Indexed(1..4), None;
    28 Parameter "P" Indexed(0..23), None;
    29 Cycle "T" Indexed(0..14), Some(10);
    30 CycleLoss "TA" Indexed(0..14), Some(5);
    31 CycleDeviation "TO" Indexed(0..14), Some(3);
    32 Interface "S" Indexed(1..5), Some(86);
    33 Dncin "D" Indexed(2..5), Some(13);
    34 Input "E" PerStation { local: 37, remote: 5 }, Some(6);
    35 Counter "Z" PerStation { local: 37, remote: 5 }, Some(16);
    36 Output "O" PerStation { local: 37, remote: 2 }, Some(1);
    37 Lamp "L" PerStation { local: 37, remote: 5 }, Some(1);
    38 Display "D" Display, Some(2020);
    39 Table "TF" Plain, None;
    40 Program "DL" Plain, None;
}

impl Field {
    /// The two lengths that CV+43 chooses between for B, I and M.
    pub const READER_LENGTHS: [usize; 2] = [88, 115];
    /// The status bytes at the end of a reader field.
    pub const READER_STATUS: usize = 8;
    /// The two lengths that P20+38 chooses between for SP.
    pub const SEARCH_OFFSET_LENGTHS: [usize; 2] = [6, 8];
    /// The display field of an LBus station.
    pub const REMOTE_DISPLAY: usize = 80;
    /// The columns of all stations but the INTUS 1500, which has 16.
    pub const REMOTE_COLUMNS: usize = 20;

    /// The length of the field with this index, unless a setting decides it or the index does not exist.
    pub fn length(self, index: u32) -> Option<usize> {
        match (self, index) {
            (Self::Helper, 1 | 2) => Some(13),
            (Self::Helper, 3) | (Self::Parameter, 11..=19) => Some(2),
            (Self::Parameter, 0 | 2 | 4..=9) => Some(1),
            (Self::Parameter, 1 | 3) => Some(5),
            (Self::Parameter, 10) => Some(15),
            (Self::Parameter, 20) => Some(87),
            (Self::Parameter, 21) => Some(6),
            (Self::Parameter, 22) => Some(94),
            _ => self.common_length(),
        }
    }

    /// The shortest and the longest that a field can be, where a run decides what is `None`.
    pub fn lengths(
        self,
        station: Option<u32>,
        index: Option<u32>,
        target: &Target,
    ) -> Option<RangeInclusive<usize>> {
        let [least, most] = match (self, index) {
            (Self::Table, _) => [target.table_bytes(); 2],
            (Self::Program, _) => [1, Target::MOST_MEMORY as usize * 1024],
            (Self::SearchOffset, _) => Self::SEARCH_OFFSET_LENGTHS,
            (Self::Barcode | Self::Card | Self::Biometric, _) => Self::READER_LENGTHS,
            (Self::Display, _) if station.is_none() => [Self::REMOTE_DISPLAY, self.length(0)?],
            (Self::Display, _) if station != Some(0) => [Self::REMOTE_DISPLAY; 2],
            (Self::Helper | Self::Parameter, None) => return None,
            _ => [self.length(index.unwrap_or(0))?; 2],
        };
        Some(least..=most)
    }

    /// Whether its bytes are the program's own: only statements change them, and writing them has no effect.
    pub fn is_free(self, index: u32) -> bool {
        use Field::*;
        match self {
            Parameter => matches!(index, 4..=9 | 11..=19),
            JobStart | JobEnd | JobNumber | JobDuration | StaffNumber | Helper | S | T | Table => {
                true
            }
            Remainder | Result | Sign | Downtime | OtherDowntime | TotalDowntime => true,
            _ => false,
        }
    }

    /// The indices that exist at a station.
    pub fn indices(self, station: u32) -> Range<u32> {
        match self.shape() {
            Shape::Plain | Shape::Display => 0..1,
            Shape::Indexed(range) => range,
            Shape::PerStation { local, .. } if station == 0 => 0..local,
            Shape::PerStation { remote, .. } => 0..remote,
        }
    }

    pub fn is_reader(self) -> bool {
        matches!(self, Self::Barcode | Self::Card | Self::Biometric)
    }
}
