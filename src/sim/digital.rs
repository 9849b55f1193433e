//! MASCH: digital inputs, their counters, and cycle monitoring (4.10, 4.42, 4.43, 4.49, 6.5).

use super::{
    Millis, Terminal, Trap,
    events::{Cause, Goal},
    memory::Cells,
    require,
    store::FieldWrite,
};
use crate::terminal::{
    Field, StationKind,
    error::{self, Process},
    introduced,
};
use std::collections::BTreeMap;

/// The cells of Ex.
const LEVEL: usize = 0;
const EDGE: usize = 1;
const UNIT: usize = 4;
const MONITORING: usize = 5;
const DISABLED: u8 = b'2';
const COUNTER_LIMIT: u32 = 10_000_000;

/// By the index of the input.
#[derive(Clone, Default)]
pub struct Cycles {
    last_edge: BTreeMap<u32, Millis>,
    /// When the wait for the next edge began. Only inputs with a limit in TAx are here.
    waiting_since: BTreeMap<u32, Millis>,
}

impl Terminal {
    /// Whether the hardware has this input.
    pub fn has_input(&self, station: u32, index: u32) -> bool {
        match station {
            0 => index < 64 && self.target.model.inputs >> index & 1 == 1,
            _ => self
                .station_kind(station)
                .is_some_and(|kind| kind.has(Field::Input, index)),
        }
    }

    pub fn input_level(&self, station: u32, index: u32) -> bool {
        self.memory
            .find(Field::Input, station, index)
            .is_ok_and(|input| self.memory.byte(input, LEVEL) == b'1')
    }

    /// Drives an input high or low.
    pub fn set_input(&mut self, station: u32, index: u32, high: bool) {
        let Ok(input) = self.memory.find(Field::Input, station, index) else {
            return;
        };
        if self.has_input(station, index) && self.input_level(station, index) != high {
            self.memory.put(input, LEVEL, &[b'0' + u8::from(high)]);
            self.revision += 1;
            if station != 0 && index == StationKind::ONLINE {
                self.show_station_status(station);
                if !high {
                    self.station_went_offline(station);
                }
            }
            self.check_edge(input, station, index);
        }
    }

    fn machine_task_runs(&self) -> bool {
        self.memory.byte(self.memory.parameter(2), 0) == b'1'
    }

    fn check_edge(&mut self, input: Cells, station: u32, index: u32) {
        if !self.machine_task_runs()
            || self.memory.byte(input, LEVEL) != self.memory.byte(input, EDGE)
        {
            return;
        }
        let cause = Cause::Digital { station, index };
        self.post_from(input.part(2, 2), cause.clone());
        if let Ok(counter) = self.memory.find(Field::Counter, station, index) {
            self.count_edge(counter, cause);
        }
        if station == 0 && Field::Cycle.indices(0).contains(&index) {
            self.measure_cycle(index);
        }
    }

    fn count_edge(&mut self, counter: Cells, cause: Cause) {
        let Some((count, limit)) = self
            .memory
            .number(counter, 0, 7)
            .zip(self.memory.number(counter, 7, 7))
        else {
            return self.report_from(Process::MASCH, error::BAD_COUNTER);
        };
        let count = (count + 1) % COUNTER_LIMIT;
        self.memory.put_number(counter, 0, 7, count);
        if count == limit {
            self.post_from(counter.part(14, 2), cause);
            self.memory.put(counter, 14, b"00");
        }
    }

    fn cycle_unit(&self, index: u32) -> Millis {
        if self
            .memory
            .byte(self.memory.indexed(Field::Input, index), UNIT)
            == b'2'
        {
            1000
        } else {
            100
        }
    }

    /// A limit of Tx or TAx in milliseconds, with its label. Zero in either switches it off.
    fn cycle_limit(&self, field: Field, index: u32, offset: usize) -> Option<(Millis, u32)> {
        let cells = self.memory.indexed(field, index);
        let (limit, label) = (
            self.memory.number(cells, offset, 3)?,
            self.memory.number(cells, offset + 3, 2)?,
        );
        if limit == 0 || label == 0 || self.target.version < introduced::CYCLE_MONITORING {
            return None;
        }
        Some((u64::from(limit) * self.cycle_unit(index), label))
    }

    fn measure_cycle(&mut self, index: u32) {
        let last = self.cycles.last_edge.insert(index, self.now);
        self.wait_for_edge(index);
        self.memory
            .put(self.memory.indexed(Field::Input, index), MONITORING, b"1");
        let Some(cycle) = last.map(|last| self.now - last) else {
            return;
        };
        let shortest = self.cycle_limit(Field::Cycle, index, 0);
        let longest = self.cycle_limit(Field::Cycle, index, 5);
        let broken = match (shortest, longest) {
            (Some((limit, _)), _) if cycle < limit => shortest,
            (_, Some((limit, _))) if cycle > limit => longest,
            _ => None,
        };
        if let Some((limit, label)) = broken {
            let deviation = (cycle.abs_diff(limit) / self.cycle_unit(index)).min(999);
            self.memory.put_number(
                self.memory.indexed(Field::CycleDeviation, index),
                0,
                3,
                deviation as u32,
            );
            self.post(Goal::Label(label), Cause::Digital { station: 0, index });
        }
    }

    /// Each write to TAx restarts the monitoring, so a limit cannot appear in the middle of a wait.
    fn wait_for_edge(&mut self, index: u32) {
        if self.cycle_limit(Field::CycleLoss, index, 0).is_some() {
            self.cycles.waiting_since.insert(index, self.now);
        }
    }

    /// For each input that waits for an edge: its index, when the cycle counts as lost, and the label for that.
    fn cycle_losses(&self) -> impl Iterator<Item = (u32, Millis, u32)> {
        let waiting = self.cycles.waiting_since.iter();
        waiting.filter_map(|(&index, since)| {
            let (limit, label) = self.cycle_limit(Field::CycleLoss, index, 0)?;
            Some((index, since + limit, label))
        })
    }

    pub(super) fn cycle_deadline(&self) -> Option<Millis> {
        if self.cycles.waiting_since.is_empty() {
            return None;
        }
        self.cycle_losses().map(|(_, deadline, _)| deadline).min()
    }

    pub(super) fn check_cycles(&mut self) {
        if self.cycles.waiting_since.is_empty() {
            return;
        }
        let losses: Vec<_> = self.cycle_losses().collect();
        for (index, deadline, label) in losses {
            if self.now >= deadline {
                self.restart_monitoring(index);
                self.post(Goal::Label(label), Cause::Digital { station: 0, index });
            }
        }
    }

    /// Monitoring waits for a first edge. Unless Ex+5 is '2', the wait itself is timed.
    fn restart_monitoring(&mut self, index: u32) {
        if !Field::Cycle.indices(0).contains(&index) {
            return;
        }
        self.cycles.last_edge.remove(&index);
        self.cycles.waiting_since.remove(&index);
        let input = self.memory.indexed(Field::Input, index);
        let running = self.machine_task_runs() && self.memory.byte(input, EDGE) != DISABLED;
        if running && self.memory.byte(input, MONITORING) != b'2' {
            self.wait_for_edge(index);
            self.memory.put(input, MONITORING, b"0");
        }
    }

    /// P20+19 asks that jumps of a disabled input leave `$3`.
    fn withdraw_digital(&mut self, which: Option<(u32, u32)>) {
        if self.memory.byte(self.memory.parameter(20), 19) == b'0' {
            return;
        }
        self.events.withdraw(|cause| match *cause {
            Cause::Digital { station, index } => which.is_none_or(|one| one == (station, index)),
            _ => false,
        });
    }

    pub(super) fn input_written(&mut self, station: u32, index: u32, write: &FieldWrite) {
        self.accept(write, |offset| offset != LEVEL);
        let (old, new) = (write.old[EDGE], write.new[EDGE]);
        if station == 0
            && (write.touches(MONITORING..MONITORING + 1) || (old == DISABLED) != (new == DISABLED))
        {
            self.restart_monitoring(index);
        }
        if new == DISABLED {
            self.withdraw_digital(Some((station, index)));
        } else if old != new {
            self.check_edge(write.field, station, index);
        }
    }

    pub(super) fn cycle_limits_written(
        &mut self,
        index: u32,
        write: &FieldWrite,
    ) -> Result<(), Trap> {
        self.accept(write, |_| true);
        let limits = self
            .cycle_limit(Field::CycleLoss, index, 0)
            .zip(self.cycle_limit(Field::Cycle, index, 5));
        let possible = limits.is_none_or(|(loss, upper)| loss.0 > upper.0);
        if possible {
            self.restart_monitoring(index);
        } else {
            self.memory.put(write.field, 0, write.old);
        }
        require(possible, error::CYCLE_LOSS_TOO_SHORT)
    }

    /// The program writes P2.
    pub(super) fn machine_task_written(&mut self, write: &FieldWrite) {
        self.accept(write, |_| true);
        if write.old != write.new {
            for index in Field::Cycle.indices(0) {
                self.restart_monitoring(index);
            }
        }
        if !self.machine_task_runs() {
            self.withdraw_digital(None);
            let mut counter = Some(self.memory.field(Field::Counter));
            while let Some(cells) = counter {
                self.memory.put(cells, 7, b"0000000");
                counter = self.memory.neighbour(cells);
            }
        }
    }
}
