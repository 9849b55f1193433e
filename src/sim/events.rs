//! The interpreter's queue `$3`, and the timers that feed it (2.2, 5.36).

use super::{Millis, Terminal, input::Completed, memory::Cells};
use crate::{
    syntax::Op,
    terminal::{
        Quirk, Ring,
        error::{self, Position, Process},
    },
};
use std::collections::{BTreeMap, VecDeque};

/// What an event jump is taken to use of `$3`.
const EVENT_BYTES: usize = 4;

#[derive(Clone, Debug)]
pub enum Cause {
    /// A status cell changed, as P1 or PO.
    Status,
    /// The error handler, which is called and not jumped to.
    Error,
    Timer(u32),
    Watch(Ring),
    Digital {
        station: u32,
        index: u32,
    },
    Input(Completed),
}

/// Where an event jumps: to a label, or for `@@` to a statement of DL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Label(u32),
    Statement(usize),
}

#[derive(Clone)]
pub enum Queued {
    Event {
        goal: Goal,
        cause: Cause,
    },
    /// A statement of an `I` record, with the size of its code.
    Statement {
        op: Box<Op>,
        position: Position,
        bytes: usize,
        /// Equal for the statements of one record.
        record: u64,
    },
}

impl Queued {
    pub fn bytes(&self) -> usize {
        match self {
            Self::Event { .. } => EVENT_BYTES,
            Self::Statement { bytes, .. } => *bytes,
        }
    }
}

#[derive(Clone, Default)]
pub struct Events {
    pub queue: VecDeque<Queued>,
    /// The deadline and the goal of each running timer.
    pub timers: BTreeMap<u32, (Millis, Goal)>,
}

impl Events {
    pub fn free_bytes(&self) -> usize {
        Ring::EVENTS
            .capacity()
            .saturating_sub(self.queue.iter().map(Queued::bytes).sum())
    }

    /// Where the waiting event jumps go.
    pub fn goals(&self) -> impl Iterator<Item = Goal> {
        self.queue.iter().filter_map(|entry| match entry {
            Queued::Event { goal, .. } => Some(*goal),
            Queued::Statement { .. } => None,
        })
    }

    pub fn deadline(&self) -> Option<Millis> {
        self.timers.values().map(|timer| timer.0).min()
    }

    /// Takes back the waiting jumps with such a cause.
    pub fn withdraw(&mut self, unwanted: impl Fn(&Cause) -> bool) {
        self.queue
            .retain(|entry| !matches!(entry, Queued::Event { cause, .. } if unwanted(cause)));
    }

    /// Drops the statements of an `I` record that have not run yet.
    pub fn drop_record(&mut self, unwanted: u64) {
        self.queue.retain(
            |entry| !matches!(entry, Queued::Statement { record, .. } if *record == unwanted),
        );
    }

    pub fn cancel_timers(&mut self, unwanted: impl Fn(u32) -> bool) {
        self.timers.retain(|&id, _| !unwanted(id));
        self.withdraw(|cause| matches!(cause, Cause::Timer(id) if unwanted(*id)));
    }

    pub fn start_timer(&mut self, id: u32, deadline: Millis, goal: Goal) {
        self.cancel_timers(|other| other == id);
        self.timers.insert(id, (deadline, goal));
    }
}

impl Terminal {
    /// Queues an event jump. `I` records cannot crowd one out, but other events can.
    pub(super) fn post(&mut self, goal: Goal, cause: Cause) {
        let events = self.events.goals().count();
        if events < Ring::EVENTS.capacity() / EVENT_BYTES {
            let place = if self.has(Quirk::EventsInterleave) {
                events
            } else {
                self.events.queue.len()
            };
            self.events
                .queue
                .insert(place, Queued::Event { goal, cause });
        } else if !matches!(cause, Cause::Error) {
            self.report_from(
                Process::INTERP,
                super::Trap::with(error::RING_WRITE, Ring::EVENTS.number().into()),
            );
        }
    }

    /// Queues a jump to the label that a cell holds, unless that is zero.
    pub(super) fn post_from(&mut self, cell: Cells, cause: Cause) {
        if let Some(label @ 1..) = self.memory.number(cell, 0, cell.len()) {
            self.post(Goal::Label(label), cause);
        }
    }

    /// Sets the flag of P1, P3 or PO, and on a change queues the jump that follows it in the field.
    pub(super) fn set_status(&mut self, field: Cells, flag: u8) {
        if self.memory.byte(field, 0) != flag {
            self.memory.put(field, 0, &[flag]);
            self.post_from(field.part(1, 4), Cause::Status);
        }
    }

    pub(super) fn fire_timers(&mut self) {
        let now = self.now;
        if self.events.deadline().is_none_or(|first| now < first) {
            return;
        }
        let mut due: Vec<_> = self
            .events
            .timers
            .extract_if(.., |_, timer| timer.0 <= now)
            .collect();
        due.sort_by_key(|(_, timer)| timer.0);
        for (id, (_, goal)) in due {
            self.post(goal, Cause::Timer(id));
        }
    }
}
