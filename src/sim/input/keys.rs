//! Function keys and keypads (5.14.3, 5.14.4).

use super::{Entry, Medium};
use crate::{
    sim::{Millis, Terminal},
    terminal::{Field, Keypad, Quirk},
};

/// A second press of C within this time clears the whole entry.
const DOUBLE_CLEAR: Millis = 500;
/// The cells of CE: what stands for an erased character, and for a hidden one.
const ERASED: usize = 0;
const HIDDEN: usize = 1;
/// What a station shows for a character that is typed below its display.
const MIRRORED: u8 = b'*';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Function(u32),
    Character(u8),
    Enter,
    Clear,
}

impl Entry {
    /// Whether it ends with its last character, and not with ENTER.
    fn ends_when_full(&self) -> bool {
        matches!(self.characters, b'S' | b'Q')
    }

    fn is_hidden(&self) -> bool {
        matches!(self.characters, b'P' | b'Q')
    }
}

impl Terminal {
    pub(in crate::sim) fn keypad(&self, station: u32) -> Keypad {
        match self.station_kind(station) {
            Some(kind) => kind.keypad,
            None if station == 0 => Keypad::Full,
            None => Keypad::Absent,
        }
    }

    fn has_key(&self, station: u32, number: u32) -> bool {
        match self.station_kind(station) {
            Some(kind) => kind.has_key(number),
            None => station == 0,
        }
    }

    /// Presses a key. Returns whether the terminal took notice of it.
    pub fn press(&mut self, station: u32, key: Key) -> bool {
        if self.keypad(station) == Keypad::Absent || self.is_offline(station) {
            return false;
        }
        let key = match key {
            Key::Function(Keypad::ENTER) => Key::Enter,
            Key::Function(Keypad::CLEAR) => Key::Clear,
            _ => key,
        };
        let keypad = self.find_armed(station, Medium::Keypad);
        let nothing_is_typed = keypad.is_none_or(|index| self.inputs.armed[index].typed.is_empty());
        let function = match key {
            Key::Function(number) => Some(number),
            Key::Enter if nothing_is_typed => Some(Keypad::ENTER),
            Key::Clear if nothing_is_typed => Some(Keypad::CLEAR),
            _ => None,
        };
        if let Some(number) = function
            && self.has_key(station, number)
            && let Some(index) = self.find_armed(station, Medium::Key(number))
        {
            self.complete(index, None);
            return true;
        }
        let Some(index) = keypad else {
            return false;
        };
        let Some(entry) = self.inputs.armed[index].input.entry.clone() else {
            return false;
        };
        match key {
            Key::Character(byte) => self.type_character(index, &entry, byte),
            Key::Clear => self.erase_typed(index, &entry),
            Key::Enter => self.end_entry(index, &entry),
            Key::Function(_) => false,
        }
    }

    fn echo_character(&self, offset: usize) -> u8 {
        self.memory
            .byte(self.memory.field(Field::EchoCharacters), offset)
    }

    fn type_character(&mut self, index: usize, entry: &Entry, byte: u8) -> bool {
        let armed = &mut self.inputs.armed[index];
        armed.cleared_at = None;
        let (offset, most) = (armed.typed.len(), *entry.lengths.end());
        if offset == most || !entry.takes(&armed.typed, byte) {
            return false;
        }
        armed.typed.push(byte);
        let is_own_keypad = armed.input.station == 0;
        let is_masked = entry.is_hidden() && (is_own_keypad || self.has(Quirk::StationHidesInput));
        let shown = if is_masked {
            self.echo_character(HIDDEN)
        } else {
            byte
        };
        let cell = entry.cells.part(offset, 1);
        self.echo(cell, &[byte], &[shown]);
        self.mirror_hidden_input(cell, MIRRORED);
        if offset + 1 == most && entry.ends_when_full() {
            self.complete(index, None);
        }
        true
    }

    fn erase_typed(&mut self, index: usize, entry: &Entry) -> bool {
        let erased = self.echo_character(ERASED);
        let armed = &mut self.inputs.armed[index];
        let length = armed.typed.len();
        if length == 0 {
            return false;
        }
        let is_double_press = armed
            .cleared_at
            .is_some_and(|at| self.now - at < DOUBLE_CLEAR);
        let kept = if is_double_press { 0 } else { length - 1 };
        armed.typed.truncate(kept);
        armed.cleared_at = Some(self.now);
        let cells = entry.cells.part(kept, length - kept);
        let signs = vec![erased; cells.len()];
        self.echo(cells, &signs, &signs);
        self.mirror_hidden_input(cells, erased);
        true
    }

    /// ENTER
    fn end_entry(&mut self, index: usize, entry: &Entry) -> bool {
        let armed = &self.inputs.armed[index];
        let is_simple = self.keypad(armed.input.station) == Keypad::Simple;
        let is_long_enough = is_simple || armed.typed.len() >= *entry.lengths.start();
        let takes_preset = armed.typed.is_empty() && self.has(Quirk::EnterTakesPreset);
        if entry.ends_when_full() || !(is_long_enough || takes_preset) {
            return false;
        }
        let is_aligned = is_simple || matches!(entry.characters, b'N' | b'D' | b'A');
        if is_aligned && !takes_preset {
            let mut aligned = vec![b'0'; entry.cells.len() - armed.typed.len()];
            aligned.extend(&armed.typed);
            self.echo(entry.cells, &aligned, &aligned);
            self.mirror_hidden_input(entry.cells, MIRRORED);
        }
        self.complete(index, None);
        true
    }
}
