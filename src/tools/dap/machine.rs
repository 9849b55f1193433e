//! A run that goes on in ticks, and its history.
//!
//! The simulator is deterministic. So going back means to take an earlier copy, and to repeat the ticks since then.

use super::wire::Refusal;
use crate::{
    base::source::Span,
    sim::{Millis, Raised},
    syntax::Place,
    terminal::Ring,
    tools::{
        loaded::{Mapped, Role},
        scenario::{Command, Incident, Miss, Pace, Progress, Run},
    },
};
use std::collections::{BTreeMap, VecDeque};

const TICKS_BETWEEN_COPIES: u64 = 20_000;
/// A copy takes about as much as the terminal's memory.
const MOST_COPIES: usize = 64;

/// Something that the user does, which no copy could foresee.
#[derive(Clone)]
pub enum Intervention {
    Step(Command),
    Write(Place, Vec<u8>),
    FillRing(Ring, Vec<u8>),
    SetTimer(u32, Option<Millis>),
    DisableInput(usize),
    /// Drops the steps that were still to come.
    Abandon,
}

#[derive(Clone)]
pub struct Machine<'a> {
    pub run: Run<'a>,
    ticks: u64,
    /// What the last tick has done, and what has come of it.
    pub progress: Progress,
    pub incidents: Vec<Incident>,
    /// The statement that the last tick has run, unless that came from `$3` or has no source.
    pub ran: Option<&'a Mapped>,
    /// The last of all that have run.
    pub latest: Option<&'a Mapped>,
    /// How many entries of `$3` have been taken.
    pub events: u64,
    /// The step of the scenario that is being carried out.
    pub step: Option<Span>,
    /// Why the steps cannot go on.
    pub failure: Option<Miss>,
}

impl<'a> Machine<'a> {
    fn begin_tick(&mut self) {
        self.ticks += 1;
        (self.progress, self.ran) = (Progress::Other, None);
        self.run.incidents = Some(Vec::new());
    }

    fn tick(&mut self) {
        self.begin_tick();
        let was_stopped = self.run.terminal.next_statement().is_none();
        let next = self.next_statement();
        match self.run.advance(Pace::OneStatement) {
            Ok(progress) => self.progress = progress,
            Err(miss) => self.failure = Some(miss),
        }
        match self.progress {
            Progress::Statement if was_stopped => self.events += 1,
            Progress::Statement => (self.ran, self.latest) = (next, next.or(self.latest)),
            Progress::BeforeStep(step) => self.step = Some(step),
            Progress::Other | Progress::Finished => {}
        }
        if self.run.is_finished() && self.failure.is_none() {
            self.step = None;
        }
        self.incidents = self.run.incidents.take().unwrap_or_default();
    }

    fn apply(&mut self, intervention: &Intervention) -> Result<(), Refusal> {
        self.begin_tick();
        // Outside a scenario nothing fails on an error, so old ones would pile up. The last waits for `expect error`.
        if let (None, Intervention::Step(command)) = (self.step, intervention) {
            let errors = &mut self.run.observed.errors;
            match command {
                Command::Expect(_) => {}
                Command::Wait(_) => drop(errors.drain(..errors.len().saturating_sub(1))),
                _ => errors.clear(),
            }
        }
        let terminal = &mut self.run.terminal;
        let result = match intervention {
            Intervention::Step(command) => self.run.perform(command).map_err(Refusal::Miss),
            Intervention::Write(place, bytes) => {
                terminal.poke(place, bytes).map_err(Refusal::Terminal)
            }
            Intervention::FillRing(ring, bytes) if terminal.set_ring_bytes(*ring, bytes) => Ok(()),
            Intervention::FillRing(..) => Err(Refusal::ReadOnly),
            Intervention::SetTimer(id, due) => {
                terminal.set_timer(*id, *due);
                Ok(())
            }
            Intervention::Abandon => {
                self.run.abandon();
                (self.step, self.failure) = (None, None);
                Ok(())
            }
            Intervention::DisableInput(nth) => {
                terminal.disable_input(*nth);
                Ok(())
            }
        };
        // What was set may have raised an event.
        if !matches!(intervention, Intervention::Step(_)) {
            self.run.settle(0);
        }
        self.incidents = self.run.incidents.take().unwrap_or_default();
        result
    }

    pub fn statement(&self, in_dl: usize) -> Option<&'a Mapped> {
        self.run.placement.statement(&self.run.subject.map, in_dl)
    }

    pub fn next_statement(&self) -> Option<&'a Mapped> {
        self.statement(self.run.terminal.next_statement()?)
    }

    /// The statement that the last tick has come to. Labels and the jumps of blocks are passed over.
    pub fn arrival(&self) -> Option<&'a Mapped> {
        let next = self.next_statement()?;
        if self.progress == Progress::Statement && next.role == Role::Statement {
            Some(next)
        } else {
            None
        }
    }

    /// Until then only the loader has been at work, whose reset writes every field.
    pub fn has_started(&self) -> bool {
        self.latest.is_some()
    }

    /// How many subroutines have been called and have not returned.
    pub fn depth(&self) -> usize {
        self.run.terminal.call_stack().len()
    }

    /// The first error that the last tick has raised.
    pub fn error(&self) -> Option<&Raised> {
        self.incidents.iter().find_map(|incident| match incident {
            Incident::Error(raised) => Some(raised),
            _ => None,
        })
    }
}

pub struct History<'a> {
    pub now: Machine<'a>,
    /// The oldest first.
    copies: VecDeque<Machine<'a>>,
    /// By the count of ticks before each.
    interventions: BTreeMap<u64, Intervention>,
}

impl<'a> History<'a> {
    pub fn new(run: Run<'a>) -> Self {
        let now = Machine {
            run,
            ticks: 0,
            progress: Progress::Other,
            incidents: Vec::new(),
            failure: None,
            ran: None,
            latest: None,
            events: 0,
            step: None,
        };
        Self {
            copies: VecDeque::from([now.clone()]),
            now,
            interventions: BTreeMap::new(),
        }
    }

    pub fn tick(&mut self) {
        self.now.tick();
        self.copy_if_due();
    }

    /// One that is refused is kept too, as it may have changed something first.
    pub fn intervene(&mut self, intervention: Intervention) -> Result<(), Refusal> {
        let ticks = self.now.ticks;
        let result = self.now.apply(&intervention);
        self.interventions.insert(ticks, intervention);
        self.copy_if_due();
        result
    }

    fn copy_if_due(&mut self) {
        if !self.now.ticks.is_multiple_of(TICKS_BETWEEN_COPIES) {
            return;
        }
        self.copies.push_back(self.now.clone());
        if self.copies.len() > MOST_COPIES {
            self.copies.pop_front();
            self.interventions = self.interventions.split_off(&self.copies[0].ticks);
        }
    }

    fn repeat_tick(&self, machine: &mut Machine<'a>) {
        match self.interventions.get(&machine.ticks) {
            Some(intervention) => drop(machine.apply(intervention)),
            None => machine.tick(),
        }
    }

    /// Goes back to the last earlier tick at which `test` finds something, and forgets all that came after it.
    /// If there is none, nothing changes.
    pub fn back_to<T>(&mut self, mut test: impl FnMut(&mut Machine<'a>) -> Option<T>) -> Option<T> {
        let mut end = self.now.ticks.saturating_sub(1);
        for nth in (0..self.copies.len()).rev() {
            let mut machine = self.copies[nth].clone();
            let mut last = None;
            while machine.ticks < end {
                self.repeat_tick(&mut machine);
                if let Some(found) = test(&mut machine) {
                    last = Some((machine.ticks, found));
                }
            }
            if let Some((ticks, found)) = last {
                self.restore(nth, ticks);
                return Some(found);
            }
            end = end.min(self.copies[nth].ticks);
        }
        None
    }

    /// Goes back to the first statement of which there is a record.
    pub fn back_to_beginning(&mut self) {
        let mut machine = self.copies[0].clone();
        while machine.ticks < self.now.ticks && machine.arrival().is_none() {
            self.repeat_tick(&mut machine);
        }
        self.restore(0, machine.ticks);
    }

    fn restore(&mut self, copy: usize, ticks: u64) {
        let mut machine = self.copies[copy].clone();
        while machine.ticks < ticks {
            self.repeat_tick(&mut machine);
        }
        self.now = machine;
        self.copies.retain(|copy| copy.ticks <= ticks);
        self.interventions.split_off(&ticks);
    }
}
