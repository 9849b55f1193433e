//! What the fields are for, and the documented cells inside them (chapter 4).

use super::Field;
use std::ops::Range;

/// Runs of equal cells: first offset, length, count, and what each holds.
type Runs = &'static [(usize, usize, usize, &'static str)];

/// A documented part of a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub bytes: Range<usize>,
    pub meaning: &'static str,
}

/// What a field is for, and its section in the manual.
pub fn purpose(field: Field, index: u32) -> (&'static str, &'static str) {
    match (field, index) {
        (Field::JobStart, _) => ("the start of a job, for C1", "4.1"),
        (Field::JobEnd, _) => ("the end of a job, for C1", "4.2"),
        (Field::JobNumber, _) => ("free memory, meant for a job number", "4.3"),
        (Field::Barcode, _) => ("the last barcode that was read", "4.4"),
        (Field::EchoCharacters, _) => (
            "the characters that keypad input shows for a deleted or a hidden character",
            "4.5",
        ),
        (Field::Setup, _) => ("the set-up, which takes effect at the next reset", "4.6"),
        (Field::Display, _) => ("the display", "4.7"),
        (Field::Dncin, _) => ("the control of a serial channel's incoming data", "4.8"),
        (Field::Program, _) => ("the loaded program", "4.9"),
        (Field::Input, _) => ("a digital input", "4.10"),
        (Field::Remainder, _) => ("the remainder of the last DI", "4.11"),
        (Field::Result, _) => (
            "the result of arithmetic that names no field, left-aligned",
            "4.12",
        ),
        (Field::Sign, _) => ("the sign of the last result", "4.13"),
        (Field::ResultLength, _) => ("how many digits the last result has", "4.14"),
        (Field::Downtime, _) => (
            "the seconds of downtime for one reason, added up by C0",
            "4.15",
        ),
        (Field::Helper, 1) => ("the start of a downtime for C0, or free memory", "4.16"),
        (Field::Helper, 2) => ("the end of a downtime for C0, or free memory", "4.16"),
        (Field::Helper, _) => ("the reason of a downtime for C0, or free memory", "4.16"),
        (Field::Biometric, _) => (
            "the last finger, palm or inductive card that was read",
            "4.17",
        ),
        (Field::Date, _) => ("the date", "4.18"),
        (Field::Lamp, 0) => ("the horn: 'E' on, 'A' off, 'B' pulsing", "4.19"),
        (Field::Lamp, _) => ("a lamp: 'E' on, 'A' off, 'B' blinking", "4.19"),
        (Field::Status, _) => (
            "versions, and the status of the terminal and its readers",
            "4.20",
        ),
        (Field::JobDuration, _) => ("the seconds that a job took, from C1", "4.21"),
        (Field::Card, _) => ("the last card or badge that was read", "4.22"),
        (Field::Monin, _) => ("the control of records from the host", "4.23"),
        (Field::OtherDowntime, _) => (
            "the seconds of downtime for reasons above 11, added up by C0",
            "4.24",
        ),
        (Field::Output, _) => ("a digital output: 'E' on, 'A' off, 'B' blinking", "4.25"),
        (Field::Parameter, 0) => ("the key switch, which only the INTUS 2000 has", "4.27"),
        (Field::Parameter, 1) => ("the state of the booking buffer $4", "4.28"),
        (Field::Parameter, 2) => (
            "the switch for all input events, counters and cycle monitoring: '1' is on",
            "4.29",
        ),
        (Field::Parameter, 3) => ("how bookings are being sent", "4.30"),
        (Field::Parameter, 10) => ("the format in which bookings are sent", "4.31"),
        (Field::Parameter, 20) => (
            "options of statements, the origin of an event, and time control",
            "4.32",
        ),
        (Field::Parameter, 21) => ("the control of the set-up menu", "4.33"),
        (Field::Parameter, 22) => ("masks and sound", "4.34"),
        (Field::Parameter, _) => ("free memory", "4.26"),
        (Field::Link, _) => ("the state of the link to the host", "4.35"),
        (Field::StaffNumber, _) => ("free memory, meant for a staff number", "4.36"),
        (Field::S, _) => ("free memory", "4.37"),
        (Field::Interface, _) => (
            "the settings of an interface, which take effect at the next reset",
            "4.38",
        ),
        (Field::SearchOffset, _) => ("the offset that the last successful PT has found", "4.39"),
        (Field::TotalDowntime, _) => ("the seconds of all downtime, added up by C0", "4.40"),
        (Field::T, _) => ("free memory", "4.41"),
        (Field::Cycle, _) => ("the limits for the cycle time of an input", "4.42"),
        (Field::CycleLoss, _) => (
            "the time limit for an input whose pulses have stopped",
            "4.43",
        ),
        (Field::Table, _) => ("free memory for tables, whose size is a setting", "4.44"),
        (Field::Time12, _) => ("the time on a 12-hour clock", "4.45"),
        (Field::CycleDeviation, _) => (
            "how far the last cycle of an input was off its limit",
            "4.46",
        ),
        (Field::Trace, _) => ("tracing, and the last error", "4.47"),
        (Field::Time, _) => ("the time", "4.48"),
        (Field::Counter, _) => ("the counter of a digital input", "4.49"),
    }
}

#[rustfmt::skip]
fn runs(field: Field, index: u32) -> Option<Runs> {
    const BLINKS: &str = "a separator, which is a blank in every other second";
    const WEEKDAY: &str = "the weekday, with 0 for Sunday";
    const MISREADS: &str = "'1' lets a misread raise the event too";
    const WAS_MISREAD: &str = "'1' after a misread";
    const CODE: &str = "the kind of code, or the cause of a misread";
    const READER: &str = "the reader that has read";
    const COUNT: &str = "how many characters were read";
    const DIRECTION: &str = "the direction of the swipe, or the finger";
    Some(match (field, index) {
        (Field::JobStart | Field::JobEnd, _) | (Field::Helper, 1 | 2) => &[
            (0, 2, 1, "the hour"), (2, 1, 1, "a separator"), (3, 2, 1, "the minute"), (5, 1, 1, "a separator"),
            (6, 2, 1, "the second"), (8, 2, 1, "the month"), (10, 2, 1, "the day"), (12, 1, 1, WEEKDAY),
        ],
        (Field::Time, _) => &[
            (0, 2, 1, "the hour"), (2, 1, 1, BLINKS), (3, 2, 1, "the minute"), (5, 1, 1, BLINKS), (6, 2, 1, "the second"),
        ],
        (Field::Time12, _) => &[
            (0, 2, 1, "the hour"), (2, 1, 1, BLINKS), (3, 2, 1, "the minute"), (5, 1, 1, BLINKS), (6, 2, 1, "the second"),
            (8, 2, 1, "'am' or 'pm'"),
        ],
        (Field::Date, _) => &[(0, 2, 1, "the month"), (2, 2, 1, "the day"), (4, 1, 1, WEEKDAY), (5, 4, 1, "the year")],
        // The same cells in the field of 88 bytes, and in that of 115.
        (Field::Barcode | Field::Card | Field::Biometric, _) => &[
            (80, 1, 1, MISREADS), (81, 1, 1, WAS_MISREAD), (82, 1, 1, CODE), (83, 1, 1, READER), (84, 3, 1, COUNT),
            (87, 1, 1, DIRECTION),
            (107, 1, 1, MISREADS), (108, 1, 1, WAS_MISREAD), (109, 1, 1, CODE), (110, 1, 1, READER), (111, 3, 1, COUNT),
            (114, 1, 1, DIRECTION),
        ],
        (Field::EchoCharacters, _) => &[
            (0, 1, 1, "what shows in the place of a deleted character"), (1, 1, 1, "what shows for a hidden character"),
        ],
        (Field::Monin, _) => &[
            (0, 1, 1, "'1' if records for channel B carry a length"), (1, 1, 1, "a time-out on the way to channel B"),
            (2, 1, 1, "'1' if records for channel C carry a length"), (3, 1, 1, "a time-out on the way to channel C"),
            (4, 1, 1, "'1' if records for channel D carry a length"), (5, 1, 1, "a time-out on the way to channel D"),
            (6, 1, 1, "where all of the host's data goes instead; '0' for nowhere"),
            (7, 1, 1, "whether the host's data shows on the display"),
        ],
        (Field::Link, _) => &[
            (0, 1, 1, "'0' online, '1' offline, '3' waiting for a login"), (1, 4, 1, "the label for a change of the link"),
            (5, 1, 1, "the login: '0' none, '1' simple, '2' administrative"),
        ],
        (Field::Dncin, _) => &[
            (0, 1, 1, "where the channel's data goes"), (1, 2, 1, "the routing bytes of the channel's records"),
            (3, 4, 1, "the label for a full $4"), (7, 6, 1, "the offset in TF for the next byte"),
        ],
        (Field::Input, _) => &[
            (0, 1, 1, "the level at this moment"), (1, 1, 1, "the level that raises the event; '2' for none"),
            (2, 2, 1, "the label for the chosen edge"), (4, 1, 1, "the unit of cycle times: '1' for 0.1 s, '2' for 1 s"),
            (5, 1, 1, "the start and the state of cycle monitoring"),
        ],
        (Field::Counter, _) => &[
            (0, 7, 1, "the count"), (7, 7, 1, "the count that raises the event"), (14, 2, 1, "the label for reaching the limit"),
        ],
        (Field::Cycle, _) => &[
            (0, 3, 1, "the shortest cycle"), (3, 2, 1, "the label for too short a cycle"),
            (5, 3, 1, "the longest cycle"), (8, 2, 1, "the label for too long a cycle"),
        ],
        (Field::CycleLoss, _) => &[(0, 3, 1, "the longest wait for an edge"), (3, 2, 1, "the label for too long a wait")],
        (Field::Parameter, 1) => &[(0, 1, 1, "'1' while $4 is full"), (1, 4, 1, "the label for when $4 fills up, or has room again")],
        (Field::Parameter, 3) => &[
            (0, 1, 1, "'0' the host acknowledges, '1' it does not, '2' to '4' sending on request"),
            (1, 4, 1, "the label for when the host stops or starts acknowledging"),
        ],
        (Field::Parameter, 10) => &[
            (0, 8, 1, "the routing bytes of the empty record"), (8, 1, 1, "how many routing bytes a record has"),
            (9, 1, 1, "where the record number stands"), (10, 1, 1, "'1' sends an empty record after a backlog"),
            (11, 1, 1, "'1' drops records marked * while offline"), (12, 2, 1, "the records in a block"),
            (14, 1, 1, "the separator between the records of a block"),
        ],
        (Field::Parameter, 20) => &[
            (0, 1, 1, "'1' lets A refresh ten fields at once"), (1, 1, 1, "'1' makes RD put its count into EZ"),
            (2, 2, 1, "one bit for each ring buffer; if it is set, RD does not end at a CR"), (4, 1, 1, "M1's method: '0' modulo 10, '1' modulo 11"),
            (5, 1, 1, "M1's check character for 10"), (6, 1, 1, "T's unit: '0' for 0.1 s, '1' for 0.01 s"),
            (10, 8, 1, "Bitbus modes of the INTUS 2000"), (18, 1, 1, "a Bitbus mode of the INTUS 2000"),
            (19, 1, 1, "'1' drops waiting events of an input that is switched off"),
            (20, 2, 1, "the input that raised this event, until the next stop"), (22, 1, 1, "'1' sends bookings just as they are"),
            (23, 1, 1, "the display's font, '1' to '5'"),
            (24, 2, 1, "the station or the timer that raised this event, until the next stop"),
            (26, 3, 1, "how long a station's lamp stays on, in 0.4 s"), (29, 3, 1, "how long a door output stays on, in 0.4 s"),
            (32, 3, 1, "how long a station's horn sounds, in 0.4 s"), (35, 3, 1, "the display's contrast"),
            (38, 1, 1, "'1' gives SP 8 digits instead of 6"), (39, 8, 1, "the time before zone and summer time"),
            (47, 9, 1, "the date before zone and summer time"), (56, 1, 1, "'1' in summer time"),
            (57, 5, 1, "the minutes to UTC"), (62, 1, 1, "summer time: '0' never, '1' always, '2' from P20+63 to P20+74"),
            (63, 11, 1, "the start of summer time"), (74, 11, 1, "the end of summer time"),
            (85, 1, 1, "the control of network time"), (86, 1, 1, "'1' once the network has set the time"),
        ],
        (Field::Parameter, 21) => &[
            (0, 1, 1, "the levels of the menu that may be opened"), (1, 1, 1, "the level that is open"),
            (2, 4, 1, "the label for when the menu opens or closes"),
        ],
        (Field::Parameter, 22) => &[
            (0, 8, 1, "the mask to show"), (8, 20, 1, "the mask archive's name"), (28, 4, 1, "the mask archive's revision"),
            (32, 1, 1, "'1' if the mask archive is valid"), (33, 20, 1, "the keyboard file's name"),
            (53, 4, 1, "the keyboard file's revision"), (57, 1, 1, "'1' if the keyboard file is valid"),
            (58, 8, 1, "'STOP' ends a sound"), (66, 20, 1, "the sound archive's name"), (86, 4, 1, "the sound archive's revision"),
            (90, 1, 1, "'1' if the sound archive is valid"), (91, 3, 1, "the volume in percent"),
        ],
        (Field::Trace, _) => &[
            (0, 1, 1, "'1' shows each label that is passed"), (1, 1, 1, "'1' shows the last five labels"),
            (2, 1, 1, "'1' shows the last five labels after an error"), (3, 1, 1, "'1' sends each label to channel B"),
            (4, 1, 1, "'1' sends each label to the host"), (5, 1, 1, "a delay after each statement, in half seconds"),
            (6, 1, 1, "where errors go: the sum of 1 display, 2 host, 4 channel B"), (7, 2, 1, "the routing bytes of errors"),
            (9, 1, 1, "the process of the last error"), (10, 3, 1, "the number of the last error"),
            (13, 4, 1, "the detail of the last error"), (17, 4, 1, "the label before the last error"),
            (21, 3, 1, "the statement of the last error"), (24, 3, 1, "the system's number for the last error"),
            (27, 4, 1, "the subroutine to call after an error"), (31, 1, 1, "'1' also reports the errors that are silent otherwise"),
        ],
        (Field::Status, _) => &[
            (0, 11, 1, "the board's serial number"), (22, 4, 1, "the TCL version"), (37, 2, 1, "the battery: 'OK', or a code"),
            (39, 1, 1, "'1' on mains power"), (40, 2, 1, "the status of the terminal's reader"),
            (70, 16, 1, "the terminal's serial number"), (86, 5, 1, "the Ethernet controller's version"),
            (92, 4, 1, "the label for a driver's error"), (96, 1, 1, "the count of driver errors"),
            (97, 1, 1, "the driver of the last error"), (98, 1, 1, "the interface of the last driver error"),
            (99, 1, 1, "the cause of the last driver error"), (100, 4, 1, "the program's own version"),
            (105, 2, 1, "how many input events are enabled"), (107, 2, 17, "what is enabled at one station, from 0 to 16"),
        ],
        // Only the cells that hold text: the others are binary, and take a hex constant.
        (Field::Setup, _) => &[
            (68, 2, 1, "the address in INTUS-Net"), (70, 6, 1, "the password of the menu's first level"),
            (78, 2, 1, "the display's rows"), (80, 3, 1, "the display's columns"), (109, 1, 1, "'1' if the display has Latin-1"),
            (110, 5, 1, "the memory in kB"), (116, 8, 2, "the password of a higher level of the menu"),
            (132, 1, 1, "whether a host must log in"), (133, 8, 2, "a password for hosts"),
            (149, 8, 1, "the routing bytes of login messages"), (157, 1, 1, "the character that replaces the record number in login messages"),
            (159, 1, 1, "'1' encrypts the host link"), (176, 1, 8, "'1' encrypts a station on the first LBus"),
            (200, 1, 8, "'1' encrypts a station on the second LBus"), (228, 3, 1, "the model"),
            (231, 2, 1, "the reader licences"), (234, 1, 1, "'1' keeps the backlight on"), (235, 1, 1, "the Ethernet mode"),
            (236, 1, 1, "the state of the Ethernet link"), (241, 10, 1, "the offset of the part of TF that masks see"),
            (251, 10, 1, "the length of the part of TF that masks see"), (261, 1, 1, "'1' with a licence to write to cards"),
            (307, 1, 1, "'1' if PIN[0] is available"),
        ],
        // Free memory, with no inner structure that could give a length.
        (Field::S | Field::T | Field::Table | Field::Display | Field::Program | Field::Interface, _) => &[],
        _ => return None,
    })
}

/// The documented cells of a field, in their order.
pub fn cells(field: Field, index: u32) -> impl Iterator<Item = Cell> {
    runs(field, index)
        .unwrap_or_default()
        .iter()
        .flat_map(|&(first, length, count, meaning)| {
            (0..count).map(move |nth| Cell {
                bytes: first + nth * length..first + (nth + 1) * length,
                meaning,
            })
        })
}

/// The length of the documented cell that starts at `offset`. A field with no subdivision is one cell.
pub fn cell_length(field: Field, index: u32, offset: usize) -> Option<usize> {
    if runs(field, index).is_none() {
        return match field {
            _ if offset > 0 => None,
            Field::SearchOffset => Some(Field::SEARCH_OFFSET_LENGTHS[0]),
            _ => field.length(index),
        };
    }
    cells(field, index)
        .find(|cell| cell.bytes.start == offset)
        .map(|cell| cell.bytes.len())
}

/// The cells of a field that hold the label of an event, each with that event in words (table 2.1, 8.5.4).
pub fn event_cells(field: Field, index: u32) -> &'static [(Range<usize>, &'static str)] {
    match (field, index) {
        (Field::Input, _) => &[(2..4, "edge")],
        (Field::Counter, _) => &[(14..16, "count")],
        (Field::Cycle, _) => &[(3..5, "short cycle"), (8..10, "long cycle")],
        (Field::CycleLoss, _) => &[(3..5, "lost cycle")],
        (Field::Parameter, 1) => &[(1..5, "buffer state")],
        (Field::Parameter, 3) => &[(1..5, "sending state")],
        (Field::Parameter, 21) => &[(2..6, "menu")],
        (Field::Link, _) => &[(1..5, "link state")],
        (Field::Dncin, _) => &[(3..7, "buffer full")],
        (Field::Status, _) => &[(92..96, "driver error")],
        (Field::Trace, _) => &[(27..31, "error")],
        _ => &[],
    }
}
