//! The terminal models, their displays and the LBus stations (4.6 table 2n, tables 4.2, 4.4 and 4.6).
//!
//! The manual does not say which display each model has: see `docs/assumptions.md`.

mod bitmap;
mod feature;
mod panel;
mod sequence;
mod station;

pub use bitmap::{BadPng, Bitmap};
pub use feature::Feature;
pub use panel::Panel;
pub use sequence::{ESC, Sequence, SequenceReader};
pub use station::{Keypad, StationKind};

use std::str::FromStr;

#[derive(Debug, PartialEq, Eq)]
pub struct Model {
    pub name: &'static str,
    /// CV+228,3 of each variant. The simulator is the first.
    pub codes: &'static [&'static str],
    /// CV+76.
    pub kind: u8,
    /// CV+27.
    pub io_module: u8,
    pub panel: Panel,
    /// The inputs, outputs and lamps that are fitted, each index a bit.
    pub inputs: u64,
    pub outputs: u64,
    pub lamps: u64,
}

const fn bits(first: u32, last: u32) -> u64 {
    (1 << (last + 1)) - (1 << first)
}

const TAMPER: u64 = 1 << 4;
const TWO: u64 = bits(0, 1);
const ACM4_DOORS: u64 = 1 << 5 | 1 << 7 | 1 << 21 | 1 << 23;

macro_rules! models {
    ($($name:literal $codes:tt $kind:literal $io:literal $panel:ident $inputs:expr, $outputs:expr, $lamps:expr;)*) => {
        &[$(Model {
            name: $name, codes: &$codes, kind: $kind, io_module: $io, panel: Panel::$panel,
            inputs: $inputs, outputs: $outputs, lamps: $lamps,
        }),*]
    };
}

/// The first is the default.
static MODELS: &[Model] = models! {
    "5500" ["034", "035", "036"] b'P' 0x01 Pixels240x64 TWO | TAMPER, TWO, bits(0, 5);
    "3100" ["005", "008"] b'p' 0x01 Text2x20 TWO | TAMPER, 1, bits(0, 2);
    "3200" ["004"] b'p' 0x01 Text2x40 TWO, 1, 1;
    "3300" ["000", "002"] b'P' 0x01 Text2x40 TWO | TAMPER, TWO, 1;
    "3400" ["009"] b'P' 0x07 Pixels240x64 TWO | TAMPER, 1, bits(0, 3);
    "3450" ["015"] b'P' 0x07 Pixels240x64 TWO | TAMPER, 1, bits(0, 3);
    "3450-time" ["016"] b'p' 0x03 Pixels240x64 TAMPER, 0, bits(0, 3);
    "3450-timeplus" ["017"] b'p' 0x07 Pixels240x64 TWO | TAMPER, 1, bits(0, 3);
    "3450-plus" ["018"] b'P' 0x01 Pixels240x64 TWO | TAMPER, TWO, bits(0, 3);
    "3460-time" ["030"] b'p' 0x03 Pixels240x64 TAMPER, 0, bits(0, 3);
    "3460-timeplus" ["031"] b'p' 0x07 Pixels240x64 TWO | TAMPER, 1, bits(0, 3);
    "3460-plus" ["032"] b'P' 0x01 Pixels240x64 TWO | TAMPER, TWO, bits(0, 3);
    "3500" ["001"] b'P' 0x01 Pixels240x64 TWO | bits(4, 12), TWO, 1;
    "3600" ["019"] b'B' 0x01 Pixels320x240 TWO | bits(4, 12), TWO, bits(0, 3);
    "3660" ["033"] b'B' 0x01 Pixels320x240 TWO | bits(4, 12), TWO, bits(0, 3);
    "5200" ["043", "042"] b'p' 0x0B Masks320x240 TWO | TAMPER, TWO, 1 | 1 << 3;
    "5205" ["040", "041"] b't' 0x03 Masks320x240 TAMPER, 0, 1 | 1 << 3;
    "5300" ["024", "025"] b'p' 0x0B Pixels240x64 TWO | TAMPER, 1, bits(0, 5);
    "5540" ["052", "053", "054"] b'P' 0x01 Masks480x272 TWO | TAMPER, TWO, bits(0, 5);
    "5600" ["037", "038", "039"] b'P' 0x01 Masks640x480 TWO | TAMPER, TWO, bits(0, 5);
    "3000-acm" ["003"] b'Z' 0x05 Absent TWO | bits(4, 20), TWO | bits(5, 20), 0;
    "acm4" ["006", "007", "010", "011", "013", "014"] b'a' 0x06 Text2x20 TWO | bits(4, 8) | bits(21, 24), bits(0, 3) | ACM4_DOORS, 0;
    "acm40" ["026", "027", "028", "029"] b'a' 0x06 Text2x20 bits(0, 8) | bits(21, 24), bits(0, 2) | ACM4_DOORS, 0;
    "acm8" ["012"] b'A' 0x08 Absent bits(0, 20), bits(0, 3) | bits(5, 20), bits(0, 2);
    "acm8e" ["020", "021"] b'A' 0x08 Absent bits(0, 20), bits(0, 3) | bits(5, 20), bits(0, 2);
    "acm80e" ["055", "056"] b'A' 0x08 Absent bits(0, 20), bits(0, 3) | bits(5, 20), bits(0, 2);
};

impl Model {
    pub fn usual() -> &'static Self {
        &MODELS[0]
    }

    pub fn of_code(code: &str) -> Option<&'static Self> {
        MODELS.iter().find(|model| model.codes.contains(&code))
    }
}

impl FromStr for &'static Model {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.to_ascii_lowercase();
        let name = lower
            .trim_start_matches("intus")
            .trim_start_matches([' ', '-'])
            .replace(' ', "-");
        MODELS
            .iter()
            .find(|model| model.name == name)
            .ok_or_else(|| {
                let names: Vec<_> = MODELS.iter().map(|model| model.name).collect();
                format!("unknown model `{text}`; choose one of {}", names.join(", "))
            })
    }
}
