//! Cards, barcodes and fingers (5.14.5, 4.4, 4.17, 4.22).

use super::{Completed, Entry, Medium};
use crate::{
    sim::{Terminal, memory::Cells},
    terminal::{Field, Quirk, decimal},
};

/// The cells after a reader's data, counted from the first of them.
const REPORTS_MISREADS: usize = 0;
const IS_MISREAD: usize = 1;
const LENGTH: usize = 4;
const DIRECTION: usize = 7;

/// The codes of 9.4 for a reading that does not have the format asked for.
const WRONG_KIND: u8 = b'1';
const TOO_SHORT: u8 = b'2';
const TOO_LONG: u8 = b'3';
const WRONG_LENGTH: u8 = b'4';
const NOT_NUMERIC: u8 = b'8';
const NOT_ALPHANUMERIC: u8 = b'9';
const NOT_PRINTABLE: u8 = b'0';

/// What a reader has read.
#[derive(Clone, Debug)]
pub struct Reading {
    /// B, M or I.
    pub reader: Field,
    pub data: Vec<u8>,
    /// As in `E,(B[*2],...)`. A finger has none.
    pub code_type: Option<u32>,
    /// The code of 9.4, for a misread.
    pub fault: Option<u8>,
}

impl Reading {
    /// A good reading of the usual kind: Code 39, a proximity card, or a finger.
    pub fn new(reader: Field, data: Vec<u8>) -> Self {
        let code_type = match reader {
            Field::Biometric => None,
            _ => Some(2),
        };
        Self {
            reader,
            data,
            code_type,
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

    fn is_finger(&self) -> bool {
        self.code_letter() == b'B'
    }
}

/// The readings that `[*n]` lets through.
#[derive(Clone, Copy, Debug)]
pub enum Wanted {
    Any,
    CodeType(u32),
    /// The finger with this template number.
    Template(u32),
}

impl Wanted {
    fn takes(self, reading: &Reading) -> bool {
        match self {
            Self::Any => true,
            Self::CodeType(code) => reading.code_type == Some(code),
            Self::Template(number) => reading.is_finger() && decimal(&reading.data) == Some(number),
        }
    }
}

impl Entry {
    /// The code of 9.4 for a reading that does not have this format.
    fn objection(&self, reading: &Reading) -> Option<u8> {
        let (data, least, most) = (&reading.data, *self.lengths.start(), *self.lengths.end());
        if !self.wanted.takes(reading) {
            return Some(WRONG_KIND);
        }
        if least == most && data.len() != most {
            return Some(WRONG_LENGTH);
        }
        if data.len() < least {
            return Some(TOO_SHORT);
        }
        if data.len() > most {
            return Some(TOO_LONG);
        }
        if (0..data.len()).all(|at| self.takes(&data[..at], data[at])) {
            return None;
        }
        Some(match self.characters {
            b'N' | b'D' => NOT_NUMERIC,
            b'A' => NOT_ALPHANUMERIC,
            _ => NOT_PRINTABLE,
        })
    }
}

impl Terminal {
    /// A reader's field: its data, and the cells after that.
    fn reader_field(&self, reader: Field) -> (Cells, Cells) {
        let field = self.memory.field(reader);
        let data_length = field.len() - Field::READER_STATUS;
        (field.first(data_length), field.after(data_length))
    }

    /// Presents a card, a barcode or a finger. Returns whether that raised an event.
    pub fn present(&mut self, station: u32, mut reading: Reading) -> bool {
        if self.is_offline(station) && !self.is_channel_reader(station) {
            return false;
        }
        let Some(index) = self.find_armed(station, Medium::Reader(reading.reader)) else {
            return false;
        };
        let Some(entry) = &self.inputs.armed[index].input.entry else {
            return false;
        };
        if self.is_channel_reader(station) && self.has(Quirk::ChannelNeverMisreads) {
            reading.fault = None;
        } else if reading.fault.is_none() {
            reading.fault = entry.objection(&reading);
        }
        let (_, status) = self.reader_field(reading.reader);
        if reading.fault.is_some() && self.memory.byte(status, REPORTS_MISREADS) != b'1' {
            return false;
        }
        self.complete(index, Some((entry.cells, reading)));
        true
    }

    /// The jump of an input is taken, and so its reading reaches the field.
    pub(in crate::sim) fn deliver(&mut self, completed: &Completed) {
        let Some((cells, reading)) = &completed.reading else {
            return;
        };
        let (data, status) = self.reader_field(reading.reader);
        let room = data.after(self.memory.offsets(*cells).start);
        self.memory.get_mut(*cells).fill(b' ');
        self.memory.put(room, 0, &reading.data);

        let is_misread = b'0' + u8::from(reading.fault.is_some());
        let code = reading.fault.unwrap_or(reading.code_letter());
        let reader = b"0123456789ABCDEFG"[completed.station as usize];
        self.memory
            .put(status, IS_MISREAD, &[is_misread, code, reader]);
        let length = reading.data.len().min(room.len());
        self.memory.put_number(status, LENGTH, 3, length as u32);
        let is_forwards =
            reading.reader != Field::Biometric && !self.is_channel_reader(completed.station);
        self.memory
            .put(status, DIRECTION, &[b'0' + u8::from(is_forwards)]);
    }
}
