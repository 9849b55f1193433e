//! EINGABE: function keys, keypads and readers, on the terminal and on its stations (5.14).

use super::{
    Millis, Terminal,
    events::{Cause, Goal},
    memory::Cells,
};
use crate::terminal::{Field, STATIONS, cv};
use std::ops::RangeInclusive;

const ENTER_AS_KEY: u32 = 16;
const CLEAR_AS_KEY: u32 = 17;
/// A second press of C within this time clears the whole entry.
const DOUBLE_CLEAR: Millis = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Function(u32),
    Character(u8),
    Enter,
    Clear,
}

/// What a reader has read.
#[derive(Clone, Debug)]
pub struct Reading {
    /// B, M or I.
    pub reader: Field,
    pub data: Vec<u8>,
    /// As in `E,(B[*2],...)`.
    pub code_type: Option<u32>,
    /// The code of 9.4, for a misread.
    pub fault: Option<u8>,
}

impl Reading {
    /// A good reading of the usual kind: Code 39, a proximity card, or a finger.
    pub fn new(reader: Field, data: Vec<u8>) -> Self {
        Self {
            reader,
            data,
            code_type: (reader != Field::Biometric).then_some(2),
            fault: None,
        }
    }

    fn code_letter(&self) -> u8 {
        match (self.reader, self.code_type) {
            (Field::Barcode, Some(code @ 0..=4)) => b'0' + code as u8,
            (Field::Card, Some(track @ 1..=3)) => b'W' + track as u8,
            (Field::Biometric, Some(0)) => b'I',
            (Field::Biometric, Some(1)) => b'H',
            (Field::Biometric, _) => b'B',
            _ => b'?',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Key(u32),
    Keypad,
    Reader(Field),
}

/// Where the characters of a keypad or a reader go, and which it takes.
#[derive(Clone, Debug)]
pub struct Entry {
    pub cells: Cells,
    pub lengths: RangeInclusive<usize>,
    pub characters: u8,
    pub code_type: Option<u32>,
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

    /// The code of 9.4 for a reading that does not have this format.
    fn objection(&self, reading: &Reading) -> Option<u8> {
        let data = &reading.data;
        let wrong_kind = self.code_type.is_some_and(|wanted| match reading.reader {
            // Above the two kinds of inductive reader, the code type is the template that a finger must match.
            Field::Biometric if wanted > 1 => crate::terminal::decimal(data) != Some(wanted),
            _ => reading.code_type != Some(wanted),
        });
        let exact = self.lengths.start() == self.lengths.end();
        Some(match self.characters {
            _ if wrong_kind => b'1',
            _ if exact && !self.lengths.contains(&data.len()) => b'4',
            _ if data.len() < *self.lengths.start() => b'2',
            _ if data.len() > *self.lengths.end() => b'3',
            _ if (0..data.len()).all(|at| self.takes(&data[..at], data[at])) => return None,
            b'N' | b'D' => b'8',
            b'A' => b'9',
            _ => b'0',
        })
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

struct Armed {
    input: Enabled,
    /// The `E` statement that it came from. Completing one input disables that statement's others at the station.
    statement: u64,
    typed: Vec<u8>,
    cleared_at: Option<Millis>,
}

#[derive(Default)]
pub struct Inputs {
    armed: Vec<Armed>,
    statements: u64,
}

impl Terminal {
    pub fn has_station(&self, station: u32) -> bool {
        station == 0 || (station <= STATIONS && self.setup[cv::station(station)] != cv::NO_STATION)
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
        let mut cells = [b'0'; 2 * (STATIONS as usize + 1)];
        for Armed { input, .. } in &self.inputs.armed {
            let at = 2 * input.station as usize;
            cells[at + 1] |= 1;
            cells[at] |= match input.medium {
                Medium::Key(_) | Medium::Keypad => 1,
                Medium::Reader(Field::Barcode) => 2,
                Medium::Reader(_) => 4,
            };
        }
        let status = self.memory.field(Field::Status);
        self.memory
            .put_number(status, 105, 2, self.inputs.armed.len().min(99) as u32);
        self.memory.put(status, 107, &cells);
    }

    fn complete(&mut self, index: usize, reading: Option<(Cells, Reading)>) {
        let Armed {
            input:
                Enabled {
                    station,
                    medium,
                    goal,
                    ..
                },
            statement,
            ..
        } = self.inputs.armed[index];
        // ENTER ends a keypad entry and its own function key together, wherever they were enabled.
        let enter = [Medium::Keypad, Medium::Key(ENTER_AS_KEY)];
        let ends = |armed: &Armed| {
            armed.statement == statement
                || (enter.contains(&medium) && enter.contains(&armed.input.medium))
        };
        self.inputs
            .armed
            .retain(|armed| armed.input.station != station || !ends(armed));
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

    /// Presses a key. Returns whether the terminal took notice of it.
    pub fn press(&mut self, station: u32, key: Key) -> bool {
        let keypad = self.find_armed(station, Medium::Keypad);
        let untouched = keypad.is_none_or(|index| self.inputs.armed[index].typed.is_empty());
        let function = match key {
            Key::Function(ENTER_AS_KEY) if !untouched => return self.press(station, Key::Enter),
            Key::Function(CLEAR_AS_KEY) if !untouched => return self.press(station, Key::Clear),
            Key::Function(number) => Some(number),
            Key::Enter if untouched => Some(ENTER_AS_KEY),
            Key::Clear if untouched => Some(CLEAR_AS_KEY),
            _ => None,
        };
        if let Some(index) =
            function.and_then(|number| self.find_armed(station, Medium::Key(number)))
        {
            self.complete(index, None);
            return true;
        }
        keypad.is_some_and(|index| self.type_key(station, index, key))
    }

    fn type_key(&mut self, station: u32, index: usize, key: Key) -> bool {
        let simple = self.has_simple_keypad(station);
        let [erased, hidden] = [0, 1].map(|offset| {
            self.memory
                .byte(self.memory.field(Field::EchoCharacters), offset)
        });
        let Armed {
            input: Enabled {
                entry: Some(entry), ..
            },
            typed,
            cleared_at,
            ..
        } = &mut self.inputs.armed[index]
        else {
            return false;
        };
        let (most, was_cleared) = (*entry.lengths.end(), cleared_at.take());
        let (offset, bytes, done) = match key {
            Key::Character(byte) if typed.len() < most && entry.takes(typed, byte) => {
                typed.push(byte);
                (
                    typed.len() - 1,
                    vec![byte],
                    typed.len() == most && matches!(entry.characters, b'S' | b'Q'),
                )
            }
            Key::Clear if !typed.is_empty() => {
                let kept = if was_cleared.is_some_and(|at| self.now - at < DOUBLE_CLEAR) {
                    0
                } else {
                    typed.len() - 1
                };
                *cleared_at = Some(self.now);
                (kept, vec![erased; typed.drain(kept..).count()], false)
            }
            Key::Enter
                if !matches!(entry.characters, b'S' | b'Q')
                    && (simple || typed.len() >= *entry.lengths.start()) =>
            {
                let aligned = simple || matches!(entry.characters, b'N' | b'D' | b'A');
                (
                    0,
                    if aligned {
                        [vec![b'0'; most - typed.len()], typed.clone()].concat()
                    } else {
                        Vec::new()
                    },
                    true,
                )
            }
            _ => return false,
        };
        let cells = entry.cells.part(offset, bytes.len());
        let masked = matches!((key, entry.characters), (Key::Character(_), b'P' | b'Q'));
        self.echo(cells, &bytes, masked.then_some(hidden));
        if done {
            self.complete(index, None);
        }
        true
    }

    /// Stations in LBus mode A or B have no minimum length and no type S (table 5.6).
    pub(super) fn has_simple_keypad(&self, station: u32) -> bool {
        station != 0 && self.setup[cv::station(station)] != cv::STATION_MODE_C
    }

    /// Presents a card, a barcode or a finger. Returns whether that raised an event.
    pub fn present(&mut self, station: u32, mut reading: Reading) -> bool {
        let Some(index) = self.find_armed(station, Medium::Reader(reading.reader)) else {
            return false;
        };
        let Some(entry) = &self.inputs.armed[index].input.entry else {
            return false;
        };
        reading.fault = reading.fault.or_else(|| entry.objection(&reading));
        let field = self.memory.field(reading.reader);
        if reading.fault.is_some()
            && self.memory.byte(field, field.len() - Field::READER_STATUS) != b'1'
        {
            return false;
        }
        self.complete(index, Some((entry.cells, reading)));
        true
    }

    pub(super) fn deliver(&mut self, completed: &Completed) {
        let Some((cells, reading)) = &completed.reading else {
            return;
        };
        let field = self.memory.field(reading.reader);
        let status = field.len() - Field::READER_STATUS;
        let room = field.first(status).after(self.memory.offsets(*cells).start);
        self.memory.get_mut(*cells).fill(b' ');
        self.memory.put(room, 0, &reading.data);
        let reader = b"0123456789ABCDEFG"[completed.station as usize];
        let code = reading.fault.unwrap_or(reading.code_letter());
        self.memory.put(
            field,
            status + 1,
            &[b'0' + u8::from(reading.fault.is_some()), code, reader],
        );
        self.memory.put_number(
            field,
            status + 4,
            3,
            reading.data.len().min(room.len()) as u32,
        );
        let forwards =
            reading.reader != Field::Biometric && !self.is_channel_reader(completed.station);
        self.memory
            .put(field, status + 7, &[b'0' + u8::from(forwards)]);
    }
}
