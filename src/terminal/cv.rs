//! The set-up field CV (4.6).

use super::{Charset, Feature, Field, Panel, Target, introduced};
use std::ops::Range;

pub const ACKNOWLEDGE_TIME: usize = 7;
pub const START_MODE: usize = 8;
/// The bits of CV+8 that hold the start mode, and its values (table 2b).
pub const START_MODE_BITS: u8 = 7;
pub const WARM: u8 = 0;
pub const COLD: u8 = 1;
pub const ICE_COLD: u8 = 3;
pub const COM: u8 = 4;
/// The kind of display (table 2e).
pub const PANEL: usize = 25;
pub const HOST_PROTOCOL: usize = 31;
/// The protocols (table 1d).
pub const TTY: u8 = 0;
pub const BSC: u8 = 1;
pub const TCP: u8 = 5;
pub const CHARSET: usize = 39;
pub const SHORT_READER_FIELDS: usize = 43;
pub const RECORD_NUMBERS: usize = 44;
/// The terminal's own reader, and the type bits that mean there is none (table 2j).
pub const READER: usize = 46;
pub const READER_PORT_FREE: u8 = 0x10;
/// These only repeat [`READER`].
pub const READER_COPIES: [usize; 8] = [48, 50, 52, 54, 56, 58, 60, 62];
pub const LABELS: usize = 63;
pub const DEFAULT_PROGRAM: usize = 67;
pub const ROWS: Range<usize> = 78..80;
pub const COLUMNS: Range<usize> = 80..83;
pub const MEMORY: Range<usize> = 110..115;
pub const LOGIN: usize = 132;
pub const DATA_PASSWORD: Range<usize> = 133..141;
pub const ADMIN_PASSWORD: Range<usize> = 141..149;
pub const LOGIN_ROUTING: Range<usize> = 149..157;
pub const LOGIN_NUMBER_FILL: usize = 157;
pub const ENCRYPTION: usize = 159;
pub const HOST_KEY: Range<usize> = 160..176;
pub const SERVICE_GROUP: Range<usize> = 226..228;
pub const MODEL: Range<usize> = 228..231;
/// The bit of this cell that silences the horn.
pub const HORN: usize = 238;
pub const HORN_OFF: u8 = 0x10;
pub const PIN_MODE: Range<usize> = 262..263;
pub const PIN_KEY: Range<usize> = 263..307;
/// The low and the high byte of a size, in steps of 3 kB.
pub const BOOKINGS_SIZE: [usize; 2] = [5, 107];
pub const TABLE_SIZE: [usize; 2] = [6, 108];

/// The cells that tell the module in the slot of channels B to D, and two of their values (table 1c).
pub const CHANNEL_MODULES: [Option<usize>; 3] = [Some(29), None, Some(42)];
pub const NO_MODULE: u8 = 7;
pub const INPUT_MODULE: u8 = 8;

/// The speeds of a serial line, the slowest first, with their values (table 1a).
#[rustfmt::skip]
pub const BAUD: &[(&str, u8)] = &[
    ("50", 0x0A), ("75", 0x0B), ("110", 0x08), ("134", 0x0C), ("150", 0x0D), ("200", 0x0E), ("300", 0), ("600", 1),
    ("1200", 2), ("1800", 0x0F), ("2400", 3), ("4800", 5), ("9600", 6), ("19200", 7), ("38400", 0x10),
];
/// Data bits, parity and stop bits, with their values (table 1b).
#[rustfmt::skip]
pub const FRAMES: &[(&str, u8)] = &[
    ("7E1", 0), ("7E2", 1), ("7O1", 2), ("7O2", 3), ("8N2", 4), ("8N1", 5), ("8E1", 6), ("8O1", 7), ("7N1", 8),
    ("7N2", 9), ("8E2", 0x0A), ("8O2", 0x0B),
];

/// The values of a station's reader type (table 2l).
pub const NO_STATION: u8 = 0x05;
pub const STATION_MODE_A: u8 = 0x00;
pub const STATION_MODE_C: u8 = 0x0A;

pub const READ_ONLY: &[Range<usize>] = &[
    0..1,
    22..31,
    64..66,
    76..83,
    109..115,
    228..233,
    236..237,
    261..263,
    307..308,
];
/// Passwords and keys.
pub const SECRET: &[Range<usize>] = &[
    70..76,
    116..132,
    133..149,
    HOST_KEY,
    184..200,
    208..224,
    PIN_KEY,
];
/// What makes the next reset a cold start, if it changes (8.1, 8.4.3.1).
pub const COLD_START: &[Range<usize>] = &[5..7, 8..9, 63..64, 107..109];
/// What a com start keeps: the host line and the service group (8.4.3.4).
pub const HOST_LINE: &[Range<usize>] = &[1..2, 3..4, 10..17, 31..32, SERVICE_GROUP, 235..236];

pub fn touches(ranges: &[Range<usize>], cells: &Range<usize>) -> bool {
    ranges
        .iter()
        .any(|range| range.start < cells.end && cells.start < range.end)
}

/// The cell with the reader type of an LBus station, 1 to 16.
pub fn station(address: u32) -> usize {
    let address = address as usize;
    if address <= 8 {
        45 + 2 * address
    } else {
        74 + address
    }
}

/// A size in kB.
pub fn size(cv: &[u8], [low, high]: [usize; 2]) -> u32 {
    u32::from(u16::from_be_bytes([cv[high], cv[low]])) * Target::MEMORY_STEP
}

pub fn labels(cv: &[u8]) -> u32 {
    Target::FEWEST_LABELS + u32::from(cv[LABELS]) * Target::LABEL_STEP
}

/// The cells that follow from a target's character set and memory layout, as offset and value.
fn cells_for(target: &Target) -> Vec<(usize, u8)> {
    let table = Target::label_table_for(target.labels).unwrap_or(Target::MOST_LABELS);
    let mut cells = vec![
        (CHARSET, target.charset.unwrap_or(Charset::German) as u8),
        (
            LABELS,
            ((table - Target::FEWEST_LABELS) / Target::LABEL_STEP) as u8,
        ),
    ];
    for (offsets, size) in [(BOOKINGS_SIZE, target.bookings), (TABLE_SIZE, target.table)] {
        cells.extend(
            offsets
                .into_iter()
                .zip((size / Target::MEMORY_STEP).to_le_bytes()),
        );
    }
    cells.sort_unstable();
    cells
}

/// CV as the terminal is delivered.
pub fn factory(target: &Target) -> Vec<u8> {
    let model = target.model;
    let count = |fitted: u64| [(u64::BITS - fitted.leading_zeros()) as u8];
    let memory = format!("{:05}", target.memory);
    let has_cycles = target.version >= introduced::CYCLE_MONITORING;
    let cycle_monitoring = [if has_cycles { 0x20 } else { 0 }];
    let digit = |holds: bool| [b'0' + u8::from(holds)];
    let has_latin1 = target.has(Feature::Latin1);
    let is_old_display = model.panel == Panel::Text2x40 && !has_latin1;
    let panel = if is_old_display { 1 } else { model.panel as u8 };
    let cells: &[(usize, &[u8])] = &[
        (0, &cycle_monitoring),
        (1, &[6, 6, 5, 5]), // Host line and channel B: 9600 baud, 8N1.
        (ACKNOWLEDGE_TIME, &[5]),
        (10, &[1]),
        (22, &cycle_monitoring),
        (24, &[0x88, panel, 0, model.io_module]),
        (30, &[2, TCP]),
        (35, &[6, 6, 5, 5]), // Channels C and D.
        (SHORT_READER_FIELDS, &[1]),
        (READER, &[1]),
        (64, &count(model.inputs)),
        (65, &count(model.outputs)),
        (DEFAULT_PROGRAM, &[1]),
        (68, b"00111111"),
        (76, &[model.kind, b'1']),
        (91, &[1, 2, 3, 4, 5, 6, 7, 8, 1, 2, 3, 4, 5, 6, 7, 8]),
        (109, &digit(has_latin1)),
        (MEMORY.start, memory.as_bytes()),
        (116, b"14789632145896320"),
        (DATA_PASSWORD.start, &[b' '; 24]),
        (LOGIN_NUMBER_FILL, b"*"),
        (ENCRYPTION, b"0"),
        (176, &[b'0'; 8]),
        (200, &[b'0'; 8]),
        (MODEL.start, model.codes[0].as_bytes()),
        (231, b"16\x09005"),
        (241, &[b'0'; 22]),
        (
            307,
            &digit(target.version >= introduced::pin(target.version)),
        ),
    ];
    let mut cv = vec![0; Field::Setup.length(0).unwrap_or_default()];
    for (offset, bytes) in cells {
        cv[*offset..offset + bytes.len()].copy_from_slice(bytes);
    }
    for address in 1..=super::STATIONS {
        cv[station(address)] = NO_STATION;
    }
    for offset in READER_COPIES {
        cv[offset] = cv[READER];
    }
    for (offset, value) in cells_for(target) {
        cv[offset] = value;
    }
    cv
}
