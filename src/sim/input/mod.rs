//! EINGABE: which function keys, keypads and readers are enabled, on the terminal and on its stations (5.14).

mod keys;
mod reader;

pub use keys::Key;
pub use reader::{Reading, Wanted};

use super::{
    Millis, Terminal,
    events::{Cause, Goal},
    memory::Cells,
};
use crate::terminal::{Field, Keypad, STATIONS, StationKind, cv};
use std::ops::RangeInclusive;

/// The cells of LS with the number of enabled inputs, and with two bytes for each station (4.20 table 7).
const ENABLED_COUNT: usize = 105;
const STATION_STATUS: usize = 107;
/// The bits of the second of those bytes.
const WAITS: u8 = 1;
const WENT_OFFLINE: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Key(u32),
    Keypad,
    Reader(Field),
}

impl Medium {
    /// Whether the ENTER key completes it.
    fn ends_with_enter(self) -> bool {
        matches!(self, Self::Keypad | Self::Key(Keypad::ENTER))
    }

    /// Its bit in the first byte of a station's status.
    fn status_bit(self) -> u8 {
        match self {
            Self::Key(_) | Self::Keypad => 1,
            Self::Reader(Field::Barcode) => 2,
            Self::Reader(_) => 4,
        }
    }
}

/// Where the characters of a keypad or a reader go, and which it takes.
#[derive(Clone, Debug)]
pub struct Entry {
    /// As many as the greatest length.
    pub cells: Cells,
    pub lengths: RangeInclusive<usize>,
    pub characters: u8,
    pub wanted: Wanted,
}

impl Entry {
    fn takes(&self, before: &[u8], byte: u8) -> bool {
        let is_separator = |byte: &u8| matches!(byte, b'.' | b',');
        match self.characters {
            b'N' => byte.is_ascii_digit() || is_separator(&byte),
            b'D' => {
                byte.is_ascii_digit() || (is_separator(&byte) && !before.iter().any(is_separator))
            }
            b'A' => byte.is_ascii_alphanumeric() || is_separator(&byte),
            _ => (0x20..=0x7F).contains(&byte),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Enabled {
    pub station: u32,
    pub medium: Medium,
    pub entry: Option<Entry>,
    pub goal: Goal,
}

/// An input whose jump waits in `$3`. A reading stays with it, and reaches its field only when the jump is taken.
#[derive(Clone, Debug)]
pub struct Completed {
    pub station: u32,
    medium: Medium,
    reading: Option<(Cells, Reading)>,
}

#[derive(Clone)]
struct Armed {
    input: Enabled,
    /// The `E` statement that it came from. Completing one input disables that statement's others at the station.
    statement: u64,
    typed: Vec<u8>,
    cleared_at: Option<Millis>,
}

#[derive(Clone, Default)]
pub struct Inputs {
    armed: Vec<Armed>,
    statements: u64,
    /// By station: whether it has been offline since its last input.
    went_offline: [bool; STATIONS as usize + 1],
}

impl Terminal {
    pub fn has_station(&self, station: u32) -> bool {
        station == 0 || (station <= STATIONS && self.setup[cv::station(station)] != cv::NO_STATION)
    }

    /// What is set up at an LBus address. The terminal itself is of no kind.
    pub fn station_kind(&self, station: u32) -> Option<&'static StationKind> {
        if !(1..=STATIONS).contains(&station) {
            return None;
        }
        StationKind::of_code(self.setup[cv::station(station)])
    }

    fn is_offline(&self, station: u32) -> bool {
        station != 0 && !self.input_level(station, StationKind::ONLINE)
    }

    /// Call when a station's input for "online" has fallen.
    pub fn station_went_offline(&mut self, station: u32) {
        if let Some(went_offline) = self.inputs.went_offline.get_mut(station as usize) {
            *went_offline = true;
            self.show_input_status();
        }
    }

    /// Each enabled input: its station, its device and format as in `E` (`F0`, `M,8N`), and where it jumps.
    pub fn enabled_inputs(&self) -> Vec<(u32, String, Goal)> {
        let inputs = self.inputs.armed.iter().map(|armed| &armed.input);
        inputs
            .map(|input| (input.station, self.describe_input(input), input.goal))
            .collect()
    }

    fn describe_input(&self, input: &Enabled) -> String {
        let mut text = match input.medium {
            Medium::Key(number) => format!("F{number}"),
            Medium::Keypad => Field::Display.name().into(),
            Medium::Reader(field) => field.name().into(),
        };
        let Some(entry) = &input.entry else {
            return text;
        };
        let offset = self.memory.offsets(entry.cells).start;
        if offset > 0 {
            text += &format!("+{offset}");
        }
        match entry.wanted {
            Wanted::Any => {}
            Wanted::CodeType(code) => text += &format!("[*{code}]"),
            Wanted::Template(number) => text += &format!("[*{number:08}]"),
        }
        let (least, most) = (entry.lengths.start(), entry.lengths.end());
        let characters = char::from(entry.characters);
        if least == most {
            format!("{text},{most}{characters}")
        } else {
            format!("{text},{least}-{most}{characters}")
        }
    }

    /// Disables one of [`Terminal::enabled_inputs`], and no other.
    pub fn disable_input(&mut self, nth: usize) {
        if nth < self.inputs.armed.len() {
            self.inputs.armed.remove(nth);
            self.show_input_status();
        }
    }

    fn find_armed(&self, station: u32, medium: Medium) -> Option<usize> {
        self.inputs
            .armed
            .iter()
            .position(|armed| armed.input.station == station && armed.input.medium == medium)
    }

    pub(super) fn is_enabled(&self, station: u32, medium: Medium) -> bool {
        self.find_armed(station, medium).is_some()
    }

    /// Enables the alternatives of one `E` statement. One that is enabled already stays as it is.
    pub(super) fn enable(&mut self, alternatives: Vec<Enabled>) {
        self.inputs.statements += 1;
        for input in alternatives {
            if !self.is_enabled(input.station, input.medium) {
                self.inputs.armed.push(Armed {
                    input,
                    statement: self.inputs.statements,
                    typed: Vec::new(),
                    cleared_at: None,
                });
            }
        }
        self.show_input_status();
    }

    fn disable_where(&mut self, unwanted: impl Fn(u32, Medium) -> bool) {
        self.inputs
            .armed
            .retain(|armed| !unwanted(armed.input.station, armed.input.medium));
        self.events.withdraw(
            |cause| matches!(cause, Cause::Input(done) if unwanted(done.station, done.medium)),
        );
        self.show_input_status();
    }

    /// On a station, disabling one input disables all (5.14.7).
    pub(super) fn disable(&mut self, station: u32, medium: Medium) {
        self.disable_where(|at, other| at == station && (station != 0 || other == medium));
    }

    pub(super) fn disable_all_inputs(&mut self) {
        self.disable_where(|_, _| true);
    }

    /// LS+105 to LS+140.
    pub(super) fn show_input_status(&mut self) {
        let mut stations = [[b'0'; 2]; STATIONS as usize + 1];
        for Armed { input, .. } in &self.inputs.armed {
            let [media, state] = &mut stations[input.station as usize];
            *media |= input.medium.status_bit();
            *state |= WAITS;
        }
        for ([_, state], went_offline) in stations.iter_mut().zip(self.inputs.went_offline) {
            if went_offline {
                *state |= WENT_OFFLINE;
            }
        }
        let status = self.memory.field(Field::Status);
        let count = self.inputs.armed.len().min(99);
        self.memory
            .put_number(status, ENABLED_COUNT, 2, count as u32);
        self.memory
            .put(status, STATION_STATUS, stations.as_flattened());
    }

    fn complete(&mut self, index: usize, reading: Option<(Cells, Reading)>) {
        let statement = self.inputs.armed[index].statement;
        let Enabled {
            station,
            medium,
            goal,
            ..
        } = self.inputs.armed[index].input;
        // ENTER ends a keypad entry and its own function key together, wherever they were enabled.
        let ends = |armed: &Armed| {
            armed.statement == statement
                || (medium.ends_with_enter() && armed.input.medium.ends_with_enter())
        };
        self.inputs
            .armed
            .retain(|armed| armed.input.station != station || !ends(armed));
        self.inputs.went_offline[station as usize] = false;
        self.show_input_status();
        self.post(
            goal,
            Cause::Input(Completed {
                station,
                medium,
                reading,
            }),
        );
    }
}
