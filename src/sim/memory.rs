//! The fields, side by side in one block of bytes.

use super::Trap;
use crate::terminal::{
    Field, Quirk, Quirks, STATIONS, Shape, Target, cv, decimal, error, introduced, put_decimal,
};
use std::{ops::Range, sync::OnceLock};

/// One field: a name with its station and index.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub field: Field,
    pub station: u32,
    pub index: u32,
    pub start: usize,
    pub length: usize,
    /// What a program sees of it, which is less under an older TCL version.
    visible: usize,
    /// Writing it does nothing but change its bytes.
    pub inert: bool,
}

/// Bytes within one field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cells {
    slot: u32,
    start: u32,
    length: u32,
}

impl Cells {
    pub fn len(self) -> usize {
        self.length as usize
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }

    /// The first `length` of them, or all if there are fewer.
    pub fn first(self, length: usize) -> Self {
        Self {
            length: length.min(self.len()) as u32,
            ..self
        }
    }

    /// What follows the first `count`.
    pub fn after(self, count: usize) -> Self {
        let count = count.min(self.len()) as u32;
        Self {
            start: self.start + count,
            length: self.length - count,
            ..self
        }
    }

    pub fn part(self, offset: usize, length: usize) -> Self {
        self.after(offset).first(length)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.range().start < other.range().end && other.range().start < self.range().end
    }
}

/// Where the slots of one field name are.
#[derive(Clone, Copy)]
struct Family {
    first_slot: u32,
    first_index: u32,
    local: u32,
    remote: u32,
}

#[derive(Clone)]
pub struct Memory {
    /// DL comes last, and is here only as far as it has been loaded. Most of it never is.
    bytes: Vec<u8>,
    /// All of DL, made when something reads past what has been loaded.
    whole_program: OnceLock<Vec<u8>>,
    slots: Vec<Slot>,
    families: Vec<Family>,
    /// What was written while `logs_writes` was set.
    written: Vec<Cells>,
    logs_writes: bool,
}

fn is_inert(field: Field, index: u32) -> bool {
    use Field::*;
    match field {
        Parameter => !matches!(index, 0 | 2 | 3 | 10 | 20 | 22),
        Setup | Date | Time | Time12 | Status | Link | Trace | Cycle | CycleLoss | Input
        | Output | Lamp | Display | Program => false,
        _ => true,
    }
}

impl Memory {
    /// All zero bytes, laid out as `setup` says. The layout must fit the target's memory.
    pub fn new(target: &Target, setup: &[u8], quirks: Quirks) -> Self {
        let layout = layout(target, setup);
        let (mut slots, mut families, mut start) = (Vec::new(), Vec::new(), 0);
        for &field in Field::ALL {
            let on_stations = matches!(field.shape(), Shape::PerStation { .. } | Shape::Display);
            let (local, remote) = (
                field.indices(0),
                if on_stations {
                    field.indices(1).len()
                } else {
                    0
                },
            );
            families.push(Family {
                first_slot: slots.len() as u32,
                first_index: local.start,
                local: local.len() as u32,
                remote: remote as u32,
            });
            for station in 0..=if on_stations { STATIONS } else { 0 } {
                for index in field.indices(station) {
                    // A field whose length is a setting gets room for its longer form.
                    let length = match field {
                        Field::Table => layout.table_bytes(),
                        Field::Program => program_bytes(&layout, quirks),
                        Field::SearchOffset => Field::SEARCH_OFFSET_LENGTHS[1],
                        Field::Display if station > 0 => Field::REMOTE_DISPLAY,
                        _ => field.length(index).unwrap_or(Field::READER_LENGTHS[1]),
                    };
                    slots.push(Slot {
                        field,
                        station,
                        index,
                        start,
                        length,
                        visible: introduced::shorter_length(field, station, index, target.version)
                            .unwrap_or(length),
                        inert: is_inert(field, index),
                    });
                    start += length;
                }
            }
        }
        let program_start = slots[families[Field::Program as usize].first_slot as usize].start;
        Self {
            bytes: vec![0; program_start],
            whole_program: OnceLock::new(),
            slots,
            families,
            written: Vec::new(),
            logs_writes: false,
        }
    }

    #[inline]
    pub fn find(&self, field: Field, station: u32, index: u32) -> Result<Cells, Trap> {
        let family = self.families[field as usize];
        if station > STATIONS {
            return Err(Trap::with(error::BAD_STATION, station));
        }
        let (nth, count) = (
            index.wrapping_sub(family.first_index),
            if station == 0 {
                family.local
            } else {
                family.remote
            },
        );
        if nth >= count {
            return Err(Trap::with(error::BAD_INDEX, index));
        }
        let before = if station == 0 {
            0
        } else {
            family.local + (station - 1) * family.remote
        };
        Ok(self.whole(family.first_slot + before + nth))
    }

    #[inline]
    fn whole(&self, slot: u32) -> Cells {
        let Slot { start, length, .. } = self.slots[slot as usize];
        Cells {
            slot,
            start: start as u32,
            length: length as u32,
        }
    }

    /// A field of the terminal itself that has no index.
    #[inline]
    pub fn field(&self, field: Field) -> Cells {
        self.whole(self.families[field as usize].first_slot)
    }

    /// A field of the terminal itself. An index that does not exist gives no bytes.
    #[inline]
    pub fn indexed(&self, field: Field, index: u32) -> Cells {
        self.find(field, 0, index)
            .unwrap_or(self.field(field).first(0))
    }

    #[inline]
    pub fn parameter(&self, index: u32) -> Cells {
        self.indexed(Field::Parameter, index)
    }

    pub fn all(&self) -> Vec<Cells> {
        (0..self.slots.len() as u32)
            .map(|slot| self.whole(slot))
            .collect()
    }

    /// The next field of the same family.
    pub fn neighbour(&self, cells: Cells) -> Option<Cells> {
        let next = self.slots.get(cells.slot as usize + 1)?;
        if next.field != self.slot(cells).field {
            return None;
        }
        Some(self.whole(cells.slot + 1))
    }

    #[inline]
    pub fn slot(&self, cells: Cells) -> &Slot {
        &self.slots[cells.slot as usize]
    }

    /// The whole field that `cells` lie in.
    pub fn enclosing(&self, cells: Cells) -> Cells {
        self.whole(cells.slot)
    }

    /// Where `cells` lie in their field.
    pub fn offsets(&self, cells: Cells) -> Range<usize> {
        let offset = cells.range().start - self.slot(cells).start;
        offset..offset + cells.len()
    }

    /// The fields whose length a setting changes while the memory stays.
    pub const RESIZABLE: [Field; 4] = [
        Field::SearchOffset,
        Field::Barcode,
        Field::Card,
        Field::Biometric,
    ];

    /// For one of [`Memory::RESIZABLE`].
    pub fn set_length(&mut self, field: Field, length: usize) {
        let slot = &mut self.slots[self.families[field as usize].first_slot as usize];
        slot.length = length;
        slot.visible = length;
    }

    /// The part of a whole field that a program sees.
    #[inline]
    pub fn visible(&self, field: Cells) -> Cells {
        field.first(self.slot(field).visible)
    }

    #[inline]
    pub fn get(&self, cells: Cells) -> &[u8] {
        match self.bytes.get(cells.range()) {
            Some(bytes) => bytes,
            None => self.get_past_loaded(cells),
        }
    }

    #[cold]
    fn get_past_loaded(&self, cells: Cells) -> &[u8] {
        let whole = self.whole_program.get_or_init(|| {
            let program = self.field(Field::Program);
            let mut whole = self.bytes[program.range().start..].to_vec();
            whole.resize(program.len(), 0);
            whole
        });
        &whole[self.offsets(cells)]
    }

    /// Writes DL.
    pub fn put_code(&mut self, offset: usize, code: &[u8]) {
        self.whole_program.take();
        self.put(self.field(Field::Program), offset, code);
    }

    #[inline]
    pub fn get_mut(&mut self, cells: Cells) -> &mut [u8] {
        self.log_write(cells);
        if cells.range().end > self.bytes.len() {
            self.grow_to_hold(cells);
        }
        &mut self.bytes[cells.range()]
    }

    #[cold]
    fn grow_to_hold(&mut self, cells: Cells) {
        self.bytes.resize(cells.range().end, 0);
    }

    #[inline]
    fn log_write(&mut self, cells: Cells) {
        if self.logs_writes {
            self.written.push(cells);
        }
    }

    pub fn start_write_log(&mut self) {
        self.written.clear();
        self.logs_writes = true;
    }

    pub fn stop_write_log(&mut self) {
        self.logs_writes = false;
    }

    pub fn was_written(&self, cells: Cells) -> bool {
        self.written
            .iter()
            .any(|written| written.len() > 0 && written.overlaps(cells))
    }

    #[inline]
    pub fn byte(&self, cells: Cells, offset: usize) -> u8 {
        self.get(cells).get(offset).copied().unwrap_or_default()
    }

    #[inline]
    pub fn number(&self, cells: Cells, offset: usize, length: usize) -> Option<u32> {
        decimal(self.get(cells.part(offset, length)))
    }

    /// Writes as the firmware does: with no checks and no effects, and no further than the field.
    #[inline]
    pub fn put(&mut self, cells: Cells, offset: usize, bytes: &[u8]) {
        let cells = cells.part(offset, bytes.len());
        self.get_mut(cells).copy_from_slice(&bytes[..cells.len()]);
    }

    #[inline]
    pub fn put_number(&mut self, cells: Cells, offset: usize, length: usize, value: u32) {
        put_decimal(self.get_mut(cells.part(offset, length)), value);
    }

    #[inline]
    pub fn copy(&mut self, from: Cells, into: Cells) {
        self.log_write(into.first(from.len()));
        self.bytes
            .copy_within(from.first(into.len()).range(), into.range().start);
    }
}

/// The target with the shares of memory that `setup` asks for.
pub fn layout(target: &Target, setup: &[u8]) -> Target {
    let (table, bookings) = (
        cv::size(setup, cv::TABLE_SIZE),
        cv::size(setup, cv::BOOKINGS_SIZE),
    );
    Target {
        table,
        bookings,
        labels: cv::labels(setup),
        ..target.clone()
    }
}

/// DL gets what the fields and the other shares leave (8.1).
fn program_bytes(layout: &Target, quirks: Quirks) -> usize {
    let usual_fields = Target::FIELD_BYTES as usize;
    let fields = if quirks.has(Quirk::LargerFields) {
        14 * 1024 + 512
    } else if quirks.has(Quirk::SmallerFields) {
        10 * 1024
    } else {
        usual_fields
    };
    (layout.program_bytes().unwrap_or_default() + usual_fields).saturating_sub(fields)
}
