//! What a write by the program does beyond changing bytes.

use super::{Terminal, Trap, events::Cause, memory::Cells, require};
use crate::terminal::{Field, Quirk, cv, decimal, error, introduced, time_control};
use std::ops::Range;

/// The cells of LS that a program may set: the label for driver errors with their report, and its own version.
const WRITABLE_STATUS: Range<usize> = 92..104;
/// The cells of TR with the last error.
const LAST_ERROR: Range<usize> = 9..27;
const FONT: usize = 23;
const SEARCH_OFFSET_SIZE: usize = 38;

/// One write, with the field as it was before and as it would be after.
pub struct FieldWrite<'a> {
    pub field: Cells,
    pub written: Range<usize>,
    pub old: &'a [u8],
    pub new: &'a [u8],
}

impl FieldWrite<'_> {
    pub fn touches(&self, cells: Range<usize>) -> bool {
        cv::touches(&[cells], &self.written)
    }

    pub fn covers(&self, cells: Range<usize>) -> bool {
        self.written.start <= cells.start && cells.end <= self.written.end
    }
}

impl Terminal {
    /// Writes `bytes` into the front of `cells`, as a statement does.
    #[inline]
    pub(super) fn store(&mut self, cells: Cells, bytes: &[u8]) -> Result<(), Trap> {
        if self.memory.slot(cells).inert {
            self.memory.put(cells, 0, bytes);
            return Ok(());
        }
        let cells = cells.first(bytes.len());
        self.store_with_effects(cells, &bytes[..cells.len()])
    }

    fn store_with_effects(&mut self, cells: Cells, bytes: &[u8]) -> Result<(), Trap> {
        let slot = *self.memory.slot(cells);
        match slot.field {
            _ if bytes.is_empty() => return Ok(()),
            Field::Program => return Err(error::PROTECTED_WRITE.into()),
            Field::Display => {
                self.write_display(cells, bytes);
                return Ok(());
            }
            Field::Lamp | Field::Output => return self.switch(cells, bytes[0]),
            _ => {}
        }
        let (field, written) = (self.memory.enclosing(cells), self.memory.offsets(cells));
        let old = self.memory.get(field).to_vec();
        let mut new = old.clone();
        new[written.clone()].copy_from_slice(bytes);
        let write = FieldWrite {
            field,
            written,
            old: &old,
            new: &new,
        };
        match (slot.field, slot.index) {
            (Field::Time | Field::Time12 | Field::Date, _) => {
                return self.set_clock(slot.field, &write);
            }
            (Field::Input, _) => self.input_written(slot.station, slot.index, &write),
            (Field::Cycle | Field::CycleLoss, _) => {
                return self.cycle_limits_written(slot.index, &write);
            }
            (Field::Setup, _) => {
                require(!write.touches(cv::PIN_MODE), error::PROTECTED_WRITE)?;
                let writable: Vec<bool> = (0..old.len())
                    .map(|offset| {
                        write.written.contains(&offset) && self.is_writable_setting(offset)
                    })
                    .collect();
                self.accept(&write, |offset| writable[offset]);
            }
            (Field::Status, _) => self.accept(&write, |offset| WRITABLE_STATUS.contains(&offset)),
            (Field::Link, _) => self.accept(&write, |offset| (1..5).contains(&offset)),
            (Field::Trace, _) => {
                let is_guarded = self.has(Quirk::LastErrorReadOnly);
                self.accept(&write, |offset| {
                    !(is_guarded && LAST_ERROR.contains(&offset))
                });
                self.read_trace_switches();
            }
            (Field::Parameter, index) => return self.parameter_written(index, &write),
            _ => self.accept(&write, |_| true),
        }
        Ok(())
    }

    /// Carries out the write in the cells that are `writable`. The others keep their value.
    pub(super) fn accept(&mut self, write: &FieldWrite, writable: impl Fn(usize) -> bool) {
        for offset in write.written.clone() {
            if writable(offset) {
                self.memory.put(write.field, offset, &[write.new[offset]]);
            }
        }
    }

    fn parameter_written(&mut self, index: u32, write: &FieldWrite) -> Result<(), Trap> {
        let new = write.new;
        match index {
            2 | 3 if !(b'0'..=if index == 2 { b'1' } else { b'4' }).contains(&new[0]) => {
                return self.starred(error::BAD_VALUE);
            }
            0 if self.has(Quirk::P0ReadOnly) => {}
            0 => self.accept(write, |_| true),
            2 => self.machine_task_written(write),
            3 => {
                self.accept(write, |_| true);
                if write.old[0] != new[0] && self.has(Quirk::OwnStatusJumps) {
                    self.post_from(write.field.part(1, 4), Cause::Status);
                }
                if write.touches(0..1) {
                    self.operating_status_written();
                }
            }
            10 => {
                let block = decimal(&new[12..14]).unwrap_or_default();
                require(
                    matches!(new[8..10], [b'0'..=b'8', b'0'..=b'9']) && (1..=25).contains(&block),
                    error::BAD_MONOUT_CONTROL,
                )?;
                self.accept(write, |_| true);
            }
            20 => return self.configuration_written(write),
            // The names of masks and sounds are only kept: there is nothing to show or play them.
            _ => self.accept(write, |offset| {
                !(8..58).contains(&offset) && !(66..91).contains(&offset)
            }),
        }
        Ok(())
    }

    fn configuration_written(&mut self, write: &FieldWrite) -> Result<(), Trap> {
        if write.touches(FONT..FONT + 1) && !(b'1'..=b'5').contains(&write.new[FONT]) {
            return Err(Trap::from(error::BAD_FONT));
        }
        let control = &write.new[time_control::CELLS];
        let has_rule = [time_control::SUMMER_START, time_control::SUMMER_END]
            .iter()
            .any(|switch| control[switch.start] == b'M');
        if has_rule
            && write.touches(time_control::CELLS)
            && self.target.version < introduced::SUMMER_RULE
        {
            return self.starred(error::BAD_VALUE);
        }
        self.accept(write, |offset| offset != time_control::SUMMER_FLAG);
        if write.touches(FONT..FONT + 1) {
            self.font_written();
        }
        self.size_fields();
        self.time_control_written(write)
    }

    /// Gives SP and the reader fields the lengths that the settings ask for.
    pub(super) fn size_fields(&mut self) {
        let long = self
            .memory
            .byte(self.memory.parameter(20), SEARCH_OFFSET_SIZE)
            == b'1';
        self.memory.set_length(
            Field::SearchOffset,
            Field::SEARCH_OFFSET_LENGTHS[usize::from(long)],
        );
        for reader in [Field::Barcode, Field::Card, Field::Biometric] {
            self.memory.set_length(
                reader,
                Field::READER_LENGTHS[usize::from(self.setup[cv::SHORT_READER_FIELDS] == 0)],
            );
        }
    }
}
