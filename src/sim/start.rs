//! Resets: the start modes of 8.4.3, and the statements `R,V`, `R,I` and `R,S`.

use super::{
    Happening, Millis, Terminal,
    events::{Cause, Goal},
    memory::{self, Memory},
    monin::Monin,
    program_area::ProgramArea,
};
use crate::{
    syntax::{
        Clear, Loader, Op,
        bytecode::{self, RECORD_START},
    },
    terminal::{Field, Quirk, Ring, STATIONS, cv},
};

/// The cells that a cold start does not leave as '0': field, index, offset and value.
const DEFAULTS: &[(Field, u32, usize, &[u8])] = &[
    (Field::EchoCharacters, 0, 0, b"_*"),
    (Field::Monin, 0, 7, b"1"),
    (Field::Parameter, 10, 8, b"201001\r"),
    (Field::Parameter, 20, 2, b"\x00\x30"),
    (Field::Parameter, 20, 23, b"1"),
    (Field::Parameter, 21, 0, b"7"),
    (Field::Parameter, 22, 0, b"default "),
    (Field::Parameter, 22, 91, b"070"),
    (Field::Trace, 0, 6, b"1"),
];

const SLOW_RESTART: Millis = 7000;

/// The part of P20 that is kept with the set-up.
const TIME_CONTROL: std::ops::Range<usize> = 57..86;

fn compile(records: &str) -> Vec<u8> {
    let (mut code, mut loader) = (Vec::new(), Loader::new(u32::MAX));
    for record in records.lines() {
        let mut marker = Some(RECORD_START);
        loader.push(record.as_bytes(), &mut |outcome| {
            for compiled in outcome
                .iter()
                .filter(|compiled| !matches!(compiled.op, Op::Comment(_)))
            {
                code.extend(
                    marker
                        .take()
                        .into_iter()
                        .chain(bytecode::encode(&compiled.op)),
                );
            }
        });
    }
    code
}

pub fn default_program() -> Vec<u8> {
    compile(include_str!("default_program.tcl"))
}

impl Terminal {
    /// Switches the power off and on. What has not yet left the terminal is lost.
    pub fn cut_power(&mut self) {
        self.take_output();
        self.reset();
    }

    /// Whether the terminal is still away after a reset.
    pub fn is_restarting(&self) -> bool {
        self.restart_ends.is_some()
    }

    pub(super) fn finish_restart(&mut self) {
        if self.restart_ends.is_some_and(|end| self.now >= end) {
            self.restart_ends = None;
            self.open_session();
        }
    }

    /// Sets what LS+70 shows, up to 16 characters. It is saved with the state.
    pub fn set_serial_number(&mut self, serial_number: &str) {
        self.serial_number = serial_number
            .chars()
            .filter(char::is_ascii)
            .take(16)
            .collect();
        self.show_status();
    }

    /// Sets up a station on the LBus, as a technician would, without a reset.
    pub fn attach_station(&mut self, address: u32) {
        if (1..=STATIONS).contains(&address) {
            self.setup[cv::station(address)] = cv::STATION_MODE_C;
            self.memory.put(
                self.memory.field(Field::Setup),
                cv::station(address),
                &[cv::STATION_MODE_C],
            );
            self.show_status();
        }
    }

    /// An `R` record. It puts CV into effect, and starts as CV+8 says.
    pub(super) fn reset(&mut self) {
        self.reset_link();
        if self.has(Quirk::SlowRestart) {
            self.restart_ends = Some(self.now + SLOW_RESTART);
        }
        let mut setup = self.memory.get(self.memory.field(Field::Setup)).to_vec();
        let mode = setup[cv::START_MODE] & cv::START_MODE_BITS;
        let factory = cv::factory(&self.target);
        if mode == cv::ICE_COLD || mode == cv::COM {
            let mut restored = factory.clone();
            for cells in cv::HOST_LINE.iter().filter(|_| mode == cv::COM) {
                restored[cells.clone()].copy_from_slice(&setup[cells.clone()]);
            }
            setup = restored;
            self.forget_time_control();
        }
        if memory::layout(&self.target, &setup).check().is_err() {
            for offset in [cv::TABLE_SIZE, cv::BOOKINGS_SIZE]
                .concat()
                .into_iter()
                .chain([cv::LABELS])
            {
                setup[offset] = factory[offset];
            }
        }
        let same_layout =
            memory::layout(&self.target, &setup) == memory::layout(&self.target, &self.setup);
        self.setup = setup;
        if !same_layout {
            self.monout = Default::default();
        }
        if mode == cv::WARM && same_layout && self.program.label(0).is_ok() {
            self.note(Happening::WarmStart);
            self.warm_start();
        } else {
            self.note(Happening::ColdStart);
            let kept = (mode != cv::ICE_COLD)
                .then(|| self.interface_settings(if mode == cv::COM { 1..2 } else { 1..5 }));
            self.cold_start();
            for (index, bytes) in kept.into_iter().flatten() {
                self.memory
                    .put(self.memory.indexed(Field::Interface, index), 0, &bytes);
            }
        }
    }

    fn interface_settings(&self, indices: std::ops::Range<u32>) -> Vec<(u32, Vec<u8>)> {
        indices
            .map(|index| {
                (
                    index,
                    self.memory
                        .get(self.memory.indexed(Field::Interface, index))
                        .to_vec(),
                )
            })
            .collect()
    }

    pub(super) fn cold_start(&mut self) {
        let time_control = self.memory.get(self.memory.parameter(20))[TIME_CONTROL].to_vec();
        self.memory = Memory::new(&self.target, &self.setup, self.quirks);
        self.memory
            .put(self.memory.parameter(20), TIME_CONTROL.start, &time_control);
        if time_control[0] == 0 {
            self.forget_time_control();
        }
        if self.has(Quirk::ColdStartKeepsBookings) {
            self.monout.numbered = 0;
        } else {
            self.monout = Default::default();
        }
        self.clear_fields(false);
        self.memory
            .get_mut(self.memory.indexed(Field::Interface, 1))
            .fill(0);
        for index in Field::Interface.indices(0).skip(1) {
            // 9600 baud, 8N1, with XON/XOFF in both directions.
            self.memory.put(
                self.memory.indexed(Field::Interface, index),
                33,
                &[0x14, 0, 0, 0xBD],
            );
        }
        let generation = self.program_generation();
        self.program = ProgramArea::new(cv::labels(&self.setup));
        self.program.generation = generation + 1;
        let has_default = bytecode::decode(&mut self.eeprom.get(1..).unwrap_or_default())
            .is_ok_and(|op| op.label() == Some(0));
        let code = if has_default && self.setup[cv::DEFAULT_PROGRAM] & 1 == 1 {
            self.eeprom.clone()
        } else {
            default_program()
        };
        if let Err(trap) = self.load_code(&code) {
            self.report_from(crate::terminal::error::Process::MONIN, trap);
        }
        self.warm_start();
    }

    pub(super) fn warm_start(&mut self) {
        self.interpreter.restart();
        self.events = Default::default();
        self.rings = Default::default();
        self.inputs = Default::default();
        self.cycles = Default::default();
        self.monin = Monin::new(cv::labels(&self.setup));
        self.monin.loader.rewind(self.program.end_position());
        self.monout.forget_sent();
        self.memory
            .put(self.memory.field(Field::Setup), 0, &self.setup);
        self.memory.put(self.memory.parameter(2), 0, b"0");
        self.memory
            .put(self.memory.parameter(20), TIME_CONTROL.end, b"0");
        self.restore_outputs();
        self.show_system_cells();
        if self.program.label(0).is_ok() {
            self.post(Goal::Label(0), Cause::Status);
        }
        self.open_session();
        self.revision += 1;
    }

    /// Sets the fields to their defaults. `R,V` spares a few that a cold start does not.
    fn clear_fields(&mut self, by_statement: bool) {
        let quirks = self.quirks;
        let spared = |field, index| match field {
            Field::Table => by_statement && quirks.has(Quirk::SystemResetKeepsTf),
            Field::Trace => by_statement && quirks.has(Quirk::SystemResetKeepsTr),
            Field::Setup | Field::Interface | Field::Program => true,
            Field::Input => by_statement,
            Field::Parameter => by_statement && matches!(index, 0 | 1 | 3 | 10),
            _ => false,
        };
        let time_control = self.memory.get(self.memory.parameter(20))[TIME_CONTROL].to_vec();
        for field in [
            Field::SearchOffset,
            Field::Barcode,
            Field::Card,
            Field::Biometric,
        ] {
            let longest = if field.is_reader() {
                Field::READER_LENGTHS[1]
            } else {
                Field::SEARCH_OFFSET_LENGTHS[1]
            };
            self.memory.set_length(field, longest);
        }
        for cells in self.memory.all() {
            let slot = *self.memory.slot(cells);
            if !spared(slot.field, slot.index) {
                self.memory.get_mut(cells).fill(b'0');
                // Tamper contacts start as closed.
                if slot.field == Field::Input && slot.index == if slot.station == 0 { 4 } else { 3 }
                {
                    self.memory.put(cells, 0, b"1");
                }
            }
        }
        for &(field, index, offset, bytes) in DEFAULTS
            .iter()
            .filter(|default| !spared(default.0, default.1))
        {
            self.memory
                .put(self.memory.indexed(field, index), offset, bytes);
        }
        self.memory
            .put(self.memory.parameter(20), TIME_CONTROL.start, &time_control);
        self.clock.separators = *b"::";
        self.outputs = Default::default();
        self.cycles = Default::default();
    }

    /// Clears the reader fields and the display, and fills in the cells that the firmware keeps.
    fn show_system_cells(&mut self) {
        self.size_fields();
        for reader in [Field::Barcode, Field::Card, Field::Biometric] {
            let field = self.memory.get_mut(self.memory.field(reader));
            let (data, status) = field.split_at_mut(field.len() - Field::READER_STATUS);
            data.fill(b' ');
            status.fill(b'0');
        }
        self.reset_display();
        self.show_time();
        self.show_status();
        self.read_trace_switches();
        self.memory
            .put(self.memory.field(Field::Link), 0, &[self.link_status()]);
        self.show_link_status();
    }

    /// LS (4.20).
    fn show_status(&mut self) {
        let status = self.memory.field(Field::Status);
        let version = self.target.version.to_string();
        let head = format!("SIMULATED01 {version} {version} {version} {:10}OK1OK", "");
        self.memory.put(
            status,
            0,
            format!("{head:70}{:22}", self.serial_number).as_bytes(),
        );
        self.memory.put(status, 141, &[b' '; 185]);
        self.memory
            .put(status, 326, &[[0; 68].as_slice(), b"NVNV"].concat());
        for address in
            (1..=STATIONS).filter(|&address| self.setup[cv::station(address)] != cv::NO_STATION)
        {
            let nth = address as usize - 1;
            self.memory.put(status, 142 + 3 * nth, b"OK");
            self.memory.put(status.first(70), 46 + 3 * nth, b"OK");
            if let Ok(online) = self.memory.find(Field::Input, address, 4) {
                self.memory.put(online, 0, b"1");
            }
        }
        self.show_input_status();
    }

    pub(super) fn clear(&mut self, what: Clear) {
        if matches!(what, Clear::Interpreter | Clear::System) {
            self.events.cancel_timers(|_| true);
            Ring::all().for_each(|ring| self.reset_ring(ring, false));
            self.disable_all_inputs();
            self.events
                .withdraw(|cause| matches!(cause, Cause::Digital { .. }));
        }
        if what != Clear::Nothing {
            self.interpreter.calls.clear();
        }
        if !matches!(what, Clear::Nothing | Clear::Calls) {
            let machine_task = self.memory.byte(self.memory.parameter(2), 0);
            self.clear_fields(true);
            if what == Clear::Fields && self.has(Quirk::FieldResetKeepsP2) {
                self.memory
                    .put(self.memory.parameter(2), 0, &[machine_task]);
            }
            self.show_system_cells();
        }
        if what == Clear::System {
            self.rewind_program(0);
            if self.has(Quirk::SystemResetLosesBookings) {
                self.monout = Default::default();
            }
            if self.has(Quirk::SystemResetEmptiesQueue) {
                self.events.queue.clear();
            }
        }
    }
}
