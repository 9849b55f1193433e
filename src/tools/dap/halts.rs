//! Where the debugger halts: at breakpoints, at errors, and at the end of a step.

use super::machine::Machine;
use crate::{
    base::source::Span,
    syntax::Place,
    tools::{
        loaded::{Mapped, SourceLine},
        scenario::{Expectation, Miss, Progress},
    },
};

/// What the top frame shows.
#[derive(Clone, Copy)]
pub enum Spot<'a> {
    /// A statement, at one of its levels. The macros below that level have not been stepped into yet.
    Statement(&'a Mapped, usize),
    Step(Span),
    BetweenEvents,
}

impl<'a> Spot<'a> {
    fn innermost(statement: Option<&'a Mapped>) -> Self {
        match statement {
            Some(statement) => Self::Statement(statement, statement.innermost_level()),
            None => Self::BetweenEvents,
        }
    }

    /// Wherever the machine happens to be.
    pub fn of(machine: &Machine<'a>) -> Self {
        match (machine.next_statement(), machine.progress) {
            (Some(next), _) => {
                Self::Statement(next, next.begins_line.unwrap_or(next.innermost_level()))
            }
            (None, Progress::BeforeStep(step)) => Self::Step(step),
            (None, _) => Self::BetweenEvents,
        }
    }
}

#[derive(Clone)]
pub enum Reason {
    Entry,
    Step,
    Pause,
    /// With the breakpoint's id.
    Breakpoint(usize),
    Write(usize, String),
    /// A run-time error, by its number and in words.
    Error(u16, String),
    /// A step of the scenario has failed.
    Failure(String),
}

#[derive(Clone)]
pub struct Halt<'a> {
    pub reason: Reason,
    pub spot: Spot<'a>,
}

pub enum Trigger {
    Line(SourceLine),
    Label(u32),
    Write {
        name: String,
        place: Place,
        length: usize,
    },
}

pub struct Breakpoint {
    pub id: usize,
    pub trigger: Trigger,
    pub condition: Option<Expectation>,
    /// How many more hits pass before it halts.
    pub hits_to_pass: u64,
    /// It prints this, and does not halt.
    pub message: Option<String>,
}

impl Breakpoint {
    /// Whether the last tick has met it.
    pub fn hit<'a>(&self, machine: &mut Machine<'a>) -> Option<Halt<'a>> {
        let halt = self.trigger(machine)?;
        match self
            .condition
            .as_ref()
            .map(|condition| machine.run.bench().check(condition))
        {
            Some(Err(Miss::Unmet { .. })) => None,
            // A condition that cannot be worked out halts too, as it would otherwise never be noticed.
            _ => Some(halt),
        }
    }

    fn trigger<'a>(&self, machine: &Machine<'a>) -> Option<Halt<'a>> {
        let spot = match (&self.trigger, machine.progress) {
            (Trigger::Line(line), Progress::BeforeStep(step)) => {
                if SourceLine::of(step, &machine.run.subject.sources) != *line {
                    return None;
                }
                Spot::Step(step)
            }
            (Trigger::Line(line), _) => {
                let statement = machine.arrival()?;
                Spot::Statement(statement, statement.level_that_begins(*line)?)
            }
            (Trigger::Label(label), _) if machine.ran?.op.label() == Some(*label) => {
                Spot::of(machine)
            }
            (
                Trigger::Write {
                    name,
                    place,
                    length,
                },
                Progress::Statement,
            ) if machine.has_started() && machine.run.terminal.was_written(place, *length) => {
                let spot = Spot::innermost(machine.ran.or(machine.next_statement()));
                return Some(Halt {
                    reason: Reason::Write(self.id, name.clone()),
                    spot,
                });
            }
            _ => return None,
        };
        Some(Halt {
            reason: Reason::Breakpoint(self.id),
            spot,
        })
    }
}

/// A halt at the statement that has raised an error in the last tick.
pub fn at_error<'a>(machine: &Machine<'a>) -> Option<Halt<'a>> {
    let raised = machine.error()?;
    let spot = Spot::innermost(raised.statement.and_then(|in_dl| machine.statement(in_dl)));
    Some(Halt {
        reason: Reason::Error(raised.line.number, raised.to_string()),
        spot,
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stride {
    In,
    Over,
    Out,
    /// One statement, wherever that leads.
    Statement,
}

/// A step of the debugger, from where it began.
#[derive(Clone, Copy)]
pub struct Stepping<'a> {
    stride: Stride,
    from: Spot<'a>,
    depth: usize,
    events: u64,
}

impl<'a> Stepping<'a> {
    pub fn new(stride: Stride, from: Spot<'a>, machine: &Machine) -> Self {
        Self {
            stride,
            from,
            depth: machine.depth(),
            events: machine.events,
        }
    }

    /// Whether it ends with the last tick.
    pub fn end(&self, machine: &Machine<'a>) -> Option<Spot<'a>> {
        let (start, level) = match (self.from, machine.progress) {
            (Spot::Step(_), Progress::BeforeStep(step)) => return Some(Spot::Step(step)),
            (Spot::Step(_), _) if matches!(self.stride, Stride::Over | Stride::Out) => return None,
            (Spot::Step(_) | Spot::BetweenEvents, _) => {
                return machine.arrival().map(|_| Spot::of(machine));
            }
            (Spot::Statement(start, level), _) => (start, level),
        };
        let here = machine.arrival()?;
        if self.stride == Stride::Statement {
            return Some(Spot::innermost(Some(here)));
        }
        if machine.events != self.events || machine.depth() < self.depth {
            return Some(Spot::of(machine));
        }
        if machine.depth() > self.depth {
            return if self.stride == Stride::In {
                Some(Spot::of(machine))
            } else {
                None
            };
        }
        let shared = here.shared_calls(start);
        let has_left_macro = shared < level;
        match (self.stride, here.begins_line) {
            _ if has_left_macro => Some(Spot::Statement(
                here,
                shared.min(here.begins_line.unwrap_or(shared)),
            )),
            (Stride::In, Some(begun)) => Some(Spot::Statement(here, begun)),
            (Stride::Over, Some(begun)) if begun <= level => Some(Spot::Statement(here, begun)),
            _ => None,
        }
    }

    /// The same when going back, which ends only where a line begins.
    pub fn end_backwards(&self, machine: &Machine<'a>) -> Option<Spot<'a>> {
        if self.stride != Stride::Statement
            && machine
                .arrival()
                .is_some_and(|here| here.begins_line.is_none())
        {
            return None;
        }
        self.end(machine)
    }
}
