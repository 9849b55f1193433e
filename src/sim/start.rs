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
    terminal::{Field, Quirk, Ring, cv, error::Process, interface, introduced, status},
};
use std::sync::LazyLock;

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

/// What a cold start runs where there is no default program (8.4.3.2).
const NOT_READY: &[u8] = b"IK,'NICHT BEREIT ; DL=',D:SR,'77':AD,/DL/,0,D+18,6:";

/// The part of P20 that is kept with the set-up.
const TIME_CONTROL: std::ops::Range<usize> = 57..86;

fn compile(records: &str) -> Vec<u8> {
    let (mut code, mut loader) = (Vec::new(), Loader::new(u32::MAX));
    for record in records.lines() {
        let mut starts_record = true;
        loader.push(record.as_bytes(), &mut |outcome| {
            let Ok(compiled) = outcome else { return };
            if matches!(compiled.op, Op::Comment(_)) {
                return;
            }
            if std::mem::take(&mut starts_record) {
                code.push(RECORD_START);
            }
            code.extend(bytecode::encode(&compiled.op));
        });
    }
    code
}

pub fn default_program() -> &'static [u8] {
    static CODE: LazyLock<Vec<u8>> = LazyLock::new(|| compile(include_str!("default_program.tcl")));
    &CODE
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

    /// An `R` record. It puts CV into effect, and starts as CV+8 says.
    pub(super) fn reset(&mut self) {
        self.reset_link();
        if self.has(Quirk::SlowRestart) {
            self.restart_ends = Some(self.now + SLOW_RESTART);
        }
        let mode = self.start_mode();
        let setup = self.next_setup(mode);
        let same_layout =
            memory::layout(&self.target, &setup) == memory::layout(&self.target, &self.setup);
        self.setup = setup;
        if !same_layout {
            self.monout = Default::default();
        }
        let memory_is_safe = !status::forces_cold_start(self.status);
        if mode == cv::WARM && same_layout && memory_is_safe && self.program.label(0).is_ok() {
            self.note(Happening::WarmStart);
            return self.warm_start();
        }
        self.note(Happening::ColdStart);
        if matches!(mode, cv::ICE_COLD | cv::COM) {
            self.forget_time_control();
        }
        self.cold_start(match mode {
            cv::ICE_COLD => 0,
            cv::COM => 1,
            _ => interface::PROTOCOL.len(),
        });
    }

    /// `kept_interfaces` of the fields from S1 on keep their settings.
    pub(super) fn cold_start(&mut self, kept_interfaces: usize) {
        let memory = Memory::new(&self.target, &self.setup, self.quirks);
        let old = std::mem::replace(&mut self.memory, memory);
        for (nth, index) in Field::Interface.indices(0).enumerate() {
            let field = self.memory.indexed(Field::Interface, index);
            let bytes = if nth < kept_interfaces {
                old.get(old.indexed(Field::Interface, index)).to_vec()
            } else {
                interface::factory(nth, field.len())
            };
            self.memory.put(field, 0, &bytes);
        }
        if let Some(index) = self.bistable_output() {
            let state = old.get(old.indexed(Field::Output, index));
            self.memory
                .put(self.memory.indexed(Field::Output, index), 0, state);
        }
        let time_control = &old.get(old.parameter(20))[TIME_CONTROL];
        self.memory
            .put(self.memory.parameter(20), TIME_CONTROL.start, time_control);
        if time_control[0] == 0 {
            self.forget_time_control();
        }
        if self.has(Quirk::ColdStartKeepsBookings) {
            self.monout.numbered = 0;
        } else {
            self.monout = Default::default();
        }
        self.clear_fields(false);
        let generation = self.program_generation();
        self.program = ProgramArea::new(cv::labels(&self.setup));
        self.program.generation = generation + 1;
        let has_default = self.load_default_program();
        self.warm_start();
        self.note_program(false);
        if !has_default {
            self.dispatch(NOT_READY);
        }
    }

    /// Returns false if the EEPROM holds none that starts with label 0, or CV+67 forbids it.
    fn load_default_program(&mut self) -> bool {
        let first = bytecode::decode(&mut self.eeprom.get(1..).unwrap_or_default());
        let starts_well = first.is_ok_and(|op| op.label() == Some(0));
        if !starts_well || self.setup[cv::DEFAULT_PROGRAM] & 1 == 0 {
            return false;
        }
        if let Err(trap) = self.load_code(&self.eeprom.clone()) {
            self.report_from(Process::MONIN, trap);
        }
        true
    }

    /// Sets the bit of LS+37 for a warm start mode without a program.
    fn note_program(&mut self, has_program: bool) {
        self.status &= !status::NO_PROGRAM;
        if !has_program && self.setup[cv::START_MODE] & cv::START_MODE_BITS == cv::WARM {
            self.status |= status::NO_PROGRAM;
        }
        self.show_status();
    }

    pub(super) fn warm_start(&mut self) {
        self.interpreter = Default::default();
        self.events = Default::default();
        self.rings.clear();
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
        self.refresh_interfaces();
        self.show_system_cells();
        let has_start = self.program.label(0).is_ok();
        self.note_program(has_start && self.loaded_code() != default_program());
        if has_start {
            self.post(Goal::Label(0), Cause::Status);
        }
        self.open_session();
        self.revision += 1;
    }

    /// Sets the fields to their defaults. `R,V` spares a few that a cold start does not.
    fn clear_fields(&mut self, by_statement: bool) {
        let quirks = self.quirks;
        let is_switched = self.bistable_output().is_some_and(|index| {
            self.memory
                .byte(self.memory.indexed(Field::Output, index), 0)
                != 0
        });
        let bistable = self.bistable_output();
        let spared = |field, index| match field {
            Field::Output => bistable == Some(index) && is_switched,
            Field::Table => by_statement && quirks.has(Quirk::SystemResetKeepsTf),
            Field::Trace => by_statement && quirks.has(Quirk::SystemResetKeepsTr),
            Field::Setup | Field::Interface | Field::Program => true,
            Field::Input => by_statement,
            Field::Parameter => by_statement && matches!(index, 0 | 1 | 3 | 10),
            _ => false,
        };
        let time_control = self.memory.get(self.memory.parameter(20))[TIME_CONTROL].to_vec();
        for field in Memory::RESIZABLE {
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
        if self.target.version < introduced::MENU_LEVELS {
            self.memory.put(self.memory.parameter(21), 0, b"1");
        }
        self.clock.separators = *b"::";
        self.restore_outputs();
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

    pub(super) fn clear(&mut self, what: Clear) {
        if matches!(what, Clear::Interpreter | Clear::System) {
            self.events.cancel_timers(|_| true);
            for ring in Ring::all() {
                self.reset_ring(ring, false);
            }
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
            if self.has(Quirk::SystemResetZeroesReaders) {
                for reader in [Field::Barcode, Field::Card, Field::Biometric] {
                    self.memory.get_mut(self.memory.field(reader)).fill(b'0');
                }
            }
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
