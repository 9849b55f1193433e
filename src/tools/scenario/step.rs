//! What a scenario consists of.

use super::pattern::Pattern;
use crate::{
    base::source::Span,
    sim::{Key, Millis, Reading, Switch},
    terminal::Field,
};
use jiff::civil::DateTime;
use std::{cmp::Ordering, path::PathBuf, rc::Rc};

#[derive(Default)]
pub struct Scenario {
    /// The files of the program under test, from the scenario's directory. Without any, it is the project's.
    pub program: Vec<String>,
    /// The steps before the first test, with which every test begins.
    pub prelude: Rc<[Step]>,
    pub tests: Vec<Test>,
}

pub struct Test {
    pub name: String,
    pub span: Span,
    pub steps: Rc<[Step]>,
}

#[derive(Clone)]
pub struct Step {
    pub span: Span,
    pub command: Command,
}

#[derive(Clone)]
pub enum Command {
    Act(Action),
    Expect(Expectation),
    Wait(Millis),
    Acknowledge,
    Collect,
    Online(bool),
    Repeat(u32, Rc<[Step]>),
    /// It has no steps until its file has been read.
    Include(String, Rc<[Step]>),
}

/// What can be done to a terminal in a moment.
#[derive(Clone)]
pub enum Action {
    SetTime(DateTime),
    AttachStation(u32),
    Press {
        station: u32,
        key: Key,
    },
    Type {
        station: u32,
        text: Pattern,
    },
    Present {
        station: u32,
        reading: Reading,
        data: Pattern,
    },
    SetInput {
        station: u32,
        index: u32,
        high: bool,
    },
    Send(Pattern),
    Channel(usize, Pattern),
    CutPower,
    FillTable {
        name: String,
        file: PathBuf,
    },
    Screenshot {
        station: u32,
        file: PathBuf,
    },
}

#[derive(Clone)]
pub enum Expectation {
    /// The text stands somewhere on the display, or nowhere.
    Display {
        station: u32,
        text: Pattern,
        is_shown: bool,
    },
    Row {
        station: u32,
        row: usize,
        text: Pattern,
    },
    Picture {
        station: u32,
        file: PathBuf,
    },
    /// The next record that the host has received.
    Record(Option<Pattern>),
    Channel(usize, Pattern),
    /// How many bookings wait in `$4`.
    Waiting(usize),
    /// How many bookings the host has acknowledged.
    Collected(usize),
    Output {
        field: Field,
        station: u32,
        index: u32,
        state: Switch,
    },
    Value {
        place: String,
        comparison: Comparison,
        value: Value,
    },
    Error(u16),
    /// The terminal took no notice of the last badge or keys.
    Ignored,
}

#[derive(Clone)]
pub enum Value {
    Text(Pattern),
    Number(u32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub fn of_sign(sign: &str) -> Option<Self> {
        Some(match sign {
            "=" | "==" => Self::Equal,
            "<>" | "!=" => Self::NotEqual,
            "<" => Self::Less,
            "<=" => Self::AtMost,
            ">" => Self::Greater,
            ">=" => Self::AtLeast,
            _ => return None,
        })
    }

    pub fn holds_for(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }

    pub fn in_words(self) -> &'static str {
        match self {
            Self::Equal => "to be",
            Self::NotEqual => "not to be",
            Self::Less => "to be below",
            Self::AtMost => "to be at most",
            Self::Greater => "to be above",
            Self::AtLeast => "to be at least",
        }
    }
}

impl Action {
    /// Whether it is a badge or keys, which the terminal may ignore.
    pub fn is_input(&self) -> bool {
        matches!(
            self,
            Self::Press { .. } | Self::Type { .. } | Self::Present { .. }
        )
    }

    /// The station that it is done at, where 0 is the terminal itself.
    pub fn station(&self) -> u32 {
        match *self {
            Self::Press { station, .. }
            | Self::Type { station, .. }
            | Self::Present { station, .. }
            | Self::SetInput { station, .. }
            | Self::Screenshot { station, .. } => station,
            _ => 0,
        }
    }
}

impl Expectation {
    /// The station that it looks at, where 0 is the terminal itself.
    pub fn station(&self) -> u32 {
        match *self {
            Self::Display { station, .. }
            | Self::Row { station, .. }
            | Self::Picture { station, .. }
            | Self::Output { station, .. } => station,
            _ => 0,
        }
    }
}

impl Command {
    /// The steps within a `repeat` or an `include`.
    pub fn inner(&self) -> &[Step] {
        match self {
            Self::Repeat(_, steps) | Self::Include(_, steps) => steps,
            _ => &[],
        }
    }
}

pub fn has_expectation(steps: &[Step]) -> bool {
    steps.iter().any(|step| {
        matches!(step.command, Command::Expect(_)) || has_expectation(step.command.inner())
    })
}

/// Adds the stations that are named before anything happens. Returns whether the steps do nothing else.
pub fn leading_stations(steps: &[Step], stations: &mut Vec<u32>) -> bool {
    for step in steps {
        match &step.command {
            Command::Act(Action::AttachStation(station)) => stations.push(*station),
            Command::Act(Action::SetTime(_)) => {}
            Command::Include(_, steps) if leading_stations(steps, stations) => {}
            _ => return false,
        }
    }
    true
}
