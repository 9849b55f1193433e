//! Looks into a terminal and changes its parts, as a debugger does. An error comes back as the terminal's number.

use super::{Activity, Goal, Millis, Terminal, exec::TextValue};
use crate::{
    syntax::Place,
    terminal::{Field, Ring},
};
use std::borrow::Cow;

impl Terminal {
    /// Does what [`Terminal::run`] would, up to the end of one statement or event jump.
    ///
    /// Returns [`Activity::Idle`] if none could run.
    pub fn step(&mut self) -> Activity {
        self.memory.start_write_log();
        let activity = self.run(1);
        self.memory.stop_write_log();
        activity
    }

    /// Whether the last [`Terminal::step`] has stored into these bytes, even if it left their value as it was.
    pub fn was_written(&self, place: &Place, length: usize) -> bool {
        self.place(place)
            .is_ok_and(|cells| self.memory.was_written(cells.first(length)))
    }

    /// Reads a place, with no effect on the terminal.
    pub fn peek(&self, place: &Place, length: Option<usize>) -> Result<Vec<u8>, u16> {
        let cells = self.place(place).map_err(|trap| trap.number)?;
        self.bytes(&TextValue::Cells(cells), length.unwrap_or(usize::MAX))
            .map(Cow::into_owned)
            .map_err(|trap| trap.number)
    }

    /// All bytes of a field, also those that a program may not read.
    pub fn field_bytes(&self, field: Field, station: u32, index: u32) -> Option<&[u8]> {
        let cells = self.memory.find(field, station, index).ok()?;
        Some(self.memory.get(self.memory.visible(cells)))
    }

    /// Writes a place, with the effects that `K` would have.
    pub fn poke(&mut self, place: &Place, bytes: &[u8]) -> Result<(), u16> {
        self.revision += 1;
        self.place(place)
            .and_then(|cells| self.store(cells, bytes))
            .map_err(|trap| trap.number)
    }

    /// The statements that calls return to, the outermost first. `None` returns to `$3`.
    pub fn call_stack(&self) -> &[Option<usize>] {
        &self.interpreter.calls
    }

    /// What waits in a ring buffer. `$3` holds no bytes: see [`Terminal::queued_events`].
    pub fn ring_bytes(&self, ring: Ring) -> Vec<u8> {
        if ring == Ring::BOOKINGS {
            return self
                .bookings()
                .flat_map(|booking| [booking, b"\r"].concat())
                .collect();
        }
        self.rings.bytes(ring).iter().copied().collect()
    }

    /// Replaces what waits in a receive buffer. Returns false for any other, or if the bytes do not fit.
    pub fn set_ring_bytes(&mut self, ring: Ring, bytes: &[u8]) -> bool {
        if ring.sends() || ring.is_guarded() || bytes.len() > ring.capacity() {
            return false;
        }
        *self.rings.get(ring) = bytes.iter().copied().collect();
        true
    }

    /// The watches of `RS`: the ring buffer, the count to wait for, and where to go.
    pub fn ring_watches(&self) -> Vec<(Ring, usize, Goal)> {
        self.rings.watches.clone()
    }

    /// The running timers: the number, when it is due, and where to go.
    pub fn timers(&self) -> Vec<(u32, Millis, Goal)> {
        let timers = self.events.timers.iter();
        timers.map(|(&id, &(due, goal))| (id, due, goal)).collect()
    }

    /// Moves a running timer to another moment, or with `None` cancels it.
    pub fn set_timer(&mut self, id: u32, due: Option<Millis>) {
        match (due, self.events.timers.get_mut(&id)) {
            (Some(due), Some(timer)) => timer.0 = due,
            (Some(_), None) => {}
            (None, _) => self.events.cancel_timers(|other| other == id),
        }
    }

    /// The event jumps that wait in `$3`, the next first.
    pub fn queued_events(&self) -> Vec<Goal> {
        self.events.goals().collect()
    }
}
