//! The battery-backed memory as bytes, and back. `docs/simulated.md` describes the format.

use super::{
    Terminal,
    memory::{self, Memory},
    monout::Booking,
    program_area::ProgramArea,
};
use crate::{
    base::container::{Container, ContainerError},
    syntax::bytecode::{Encode, Invalid, Reader, fields_in_order},
    terminal::{Field, Quirks, Target, cv},
};
use jiff::{SignedDuration, civil::DateTime};

const STATE: Container = Container {
    magic: b"TCLS",
    version: 1,
    name: "simulator state",
};

pub type StateError = ContainerError;

struct State {
    target: Target,
    setup: Vec<u8>,
    fields: Vec<StoredField>,
    program: Vec<u8>,
    eeprom: Vec<u8>,
    bookings: Vec<Booking>,
    unfinished: Vec<u8>,
    numbered: u32,
    was_offline: bool,
    last_had_routing: bool,
    /// The terminal's winter time, and the time outside at the same moment.
    winter: String,
    outside: String,
    weekday_error: u8,
    separators: (u8, u8),
}

struct StoredField {
    field: Field,
    station: u32,
    index: u32,
    bytes: Vec<u8>,
}

fields_in_order! {
    State {
        target, setup, fields, program, eeprom, bookings, unfinished, numbered, was_offline,
        last_had_routing, winter, outside, weekday_error, separators
    }
    StoredField { field, station, index, bytes }
    Booking { bytes, buffered, closing }
}

impl Terminal {
    /// All that survives a power cut. `outside` is the time in UTC, so that the clock can run on meanwhile.
    pub fn save(&self, outside: DateTime) -> Vec<u8> {
        let mut fields = Vec::new();
        for cells in self.memory.all() {
            let slot = self.memory.slot(cells);
            if slot.field != Field::Program {
                fields.push(StoredField {
                    field: slot.field,
                    station: slot.station,
                    index: slot.index,
                    bytes: self.memory.get(cells).to_vec(),
                });
            }
        }
        let state = State {
            target: self.target.clone(),
            setup: self.setup.clone(),
            fields,
            program: self.loaded_code(),
            eeprom: self.eeprom.clone(),
            bookings: self.monout.bookings.iter().cloned().collect(),
            unfinished: self.monout.unfinished.clone(),
            numbered: self.monout.numbered,
            was_offline: self.monout.was_offline,
            last_had_routing: self.monout.last_had_routing,
            winter: self.clock.winter_at(self.now).to_string(),
            outside: outside.to_string(),
            weekday_error: self.clock.weekday_error.rem_euclid(7) as u8,
            separators: self.clock.separators.into(),
        };
        let mut body = Vec::new();
        state.put(&mut body);
        STATE.seal(&body)
    }

    /// Switches a saved terminal on again.
    ///
    /// Unlike a power cut, this is always a warm start with the set-up that was in effect: the end of a process
    /// must never cost a booking.
    pub fn restore(bytes: &[u8], outside: DateTime) -> Result<Self, StateError> {
        Self::restore_with_quirks(bytes, outside, Quirks::NONE)
    }

    /// The same for a terminal with quirks. They belong to its firmware, and are not part of the state.
    pub fn restore_with_quirks(
        bytes: &[u8],
        outside: DateTime,
        quirks: Quirks,
    ) -> Result<Self, StateError> {
        let state: State = Reader::new(STATE.open(bytes)?)
            .get()
            .map_err(|Invalid| STATE.damaged())?;
        Self::from_state(state, outside, quirks).ok_or(STATE.damaged())
    }

    fn from_state(state: State, outside: DateTime, quirks: Quirks) -> Option<Self> {
        let stood_still = outside
            .duration_since(state.outside.parse().ok()?)
            .max(SignedDuration::ZERO);
        let winter = state
            .winter
            .parse::<DateTime>()
            .ok()?
            .saturating_add(stood_still);
        let mut terminal = Self::unstarted(&state.target, winter, quirks);
        if state.setup.len() != terminal.setup.len()
            || memory::layout(&state.target, &state.setup).check().is_err()
        {
            return None;
        }
        terminal.memory = Memory::new(&state.target, &state.setup, quirks);
        terminal.program = ProgramArea::new(cv::labels(&state.setup));
        terminal.setup = state.setup;
        for stored in &state.fields {
            let cells = terminal
                .memory
                .find(stored.field, stored.station, stored.index)
                .ok()?;
            terminal.memory.put(cells, 0, &stored.bytes);
        }
        let serial_number = terminal.memory.field(Field::Status).part(70, 16);
        terminal.serial_number =
            String::from_utf8(terminal.memory.get(serial_number).into()).ok()?;
        terminal.load_code(&state.program).ok()?;
        terminal.eeprom = state.eeprom;
        let monout = &mut terminal.monout;
        for booking in state.bookings {
            monout.push(booking);
        }
        monout.used += state.unfinished.len();
        (monout.unfinished, monout.numbered) = (
            state.unfinished,
            state.numbered % crate::terminal::LAST_RECORD_NUMBER,
        );
        (monout.was_offline, monout.last_had_routing) = (state.was_offline, state.last_had_routing);
        terminal.clock.weekday_error = (state.weekday_error % 7) as i8;
        terminal.clock.separators = state.separators.into();
        let written_setup = terminal
            .memory
            .get(terminal.memory.field(Field::Setup))
            .to_vec();
        terminal.warm_start();
        terminal
            .memory
            .put(terminal.memory.field(Field::Setup), 0, &written_setup);
        Some(terminal)
    }
}
