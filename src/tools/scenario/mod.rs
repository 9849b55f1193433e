//! Scenario files: what happens at a terminal, and what it should do. `docs/testing.md` describes them.
//!
//! [`parse`] makes the steps of [`step`] from one file, and [`read`] adds the included files. A [`Bench`] carries out one
//! step on any terminal. A [`Run`] takes a terminal through many on a virtual clock, and a [`Suite`] runs the tests.

mod agenda;
mod bench;
mod coverage;
mod expect;
mod failure;
mod grammar;
mod include;
mod junit;
mod miss;
mod parse;
mod pattern;
mod picture;
mod run;
mod step;
mod suite;
mod usage;
mod words;

pub use bench::{Bench, Observed, Pictures};
pub use coverage::Coverage;
pub use failure::TestFailure;
pub use grammar::{parse_command, parse_condition, time_with_unit};
pub use include::{Read, read};
pub use junit::junit;
pub use miss::Miss;
pub use parse::parse;
pub use pattern::Pattern;
pub use run::{Incident, Pace, Progress, Run, START};
pub use step::{Action, Command, Expectation, Scenario, Step, Test, Value};
pub use suite::{Suite, SuiteError, TestResult, scenario_files};
pub use usage::{EXPECTATIONS, STEPS, Usage};
pub use words::LineError;

pub const EXTENSION: &str = "scenario";
