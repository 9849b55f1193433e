//! Scenario files: what happens at a terminal, and what it should do. `docs/testing.md` describes them.

mod act;
mod expect;
mod parse;
pub mod report;
mod run;
mod words;

pub use act::act;
pub use parse::{parse, parse_action};
pub use run::{Failure, Outcome, run};

use crate::{
    base::source::Span,
    sim::{Key, Millis, Reading, Switch},
    terminal::Field,
};
use jiff::civil::DateTime;
pub use words::Pattern;

pub const EXTENSION: &str = "scenario";
/// A program that runs this many statements at one moment is taken never to stop.
const STATEMENTS: u64 = 5_000_000;

pub struct Scenario {
    /// The files of the program under test, from the scenario's folder. Without any, it is the project's.
    pub program: Vec<String>,
    /// The steps before the first test, with which every test begins.
    pub prelude: Vec<Step>,
    pub tests: Vec<Test>,
}

pub struct Test {
    pub name: String,
    pub span: Span,
    pub steps: Vec<Step>,
}

pub struct Step {
    pub span: Span,
    pub command: Command,
}

pub enum Command {
    Act(Action),
    Expect(Expectation),
    Wait(Millis),
    Acknowledge { all: bool },
    Online(bool),
    Repeat(u32, Vec<Step>),
}

/// What can be done to a terminal in a moment.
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
}

pub enum Expectation {
    /// Somewhere on the display, or as the whole of one row.
    Display {
        station: u32,
        row: Option<usize>,
        text: Pattern,
        present: bool,
    },
    /// The next record that the host has received.
    Record(Option<Pattern>),
    Channel(usize, Pattern),
    /// How many bookings wait in `$4`, and how many the host has acknowledged.
    Waiting(usize),
    Collected(usize),
    Output {
        field: Field,
        station: u32,
        index: u32,
        state: Switch,
    },
    Text {
        place: String,
        text: Pattern,
    },
    Number {
        place: String,
        value: u32,
    },
    Error(u16),
}
