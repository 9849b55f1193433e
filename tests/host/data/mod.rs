//! The data in a terminal.

mod bookings;
mod carrying;
mod draining;
mod following;
mod simulated;
mod status;
mod story;
mod table_files;
pub mod tables;
mod upgrades;
pub mod wire;

use crate::support::{Folder, build_one, short};
use std::{
    io::{BufRead, BufReader, Lines, Write},
    process::{Child, ChildStdout, Stdio},
};
use tclc::compile::program::Program;

/// The program of some declarations, with a label 0 that does nothing.
#[track_caller]
pub fn program(declarations: &str) -> Program {
    let build = build_one("main.tcs", &format!("{declarations}\n#0: S:\n"));
    let problems = short(&build);
    build.program.expect(&problems)
}

pub const STAFF: &str = "
.record person
    badge 8 digits
    name 12
.end
.var staff_count 4
.table staff person[5] count staff_count key badge
";

/// A process of tclc that a test ends. Dropping it is `kill -9`.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        self.0.wait().unwrap();
    }
}

/// Simulated terminals at which a test presents badges.
pub struct Played {
    process: Running,
    answers: Lines<BufReader<ChildStdout>>,
    pub addresses: Vec<String>,
}

impl Played {
    /// It prints a line for each of its `count` terminals.
    pub fn start(folder: &Folder, arguments: &str, count: usize) -> Self {
        let mut command = folder.command("");
        command.arg("sim").args(arguments.split(' '));
        let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = piped.stderr(Stdio::null()).spawn().unwrap();
        let mut answers = BufReader::new(process.stdout.take().unwrap()).lines();
        let address = |line: std::io::Result<String>| line.unwrap().replace("listening on ", "");
        Self {
            addresses: answers.by_ref().take(count).map(address).collect(),
            process: Running(process),
            answers,
        }
    }

    pub fn answer(&mut self, step: &str) -> String {
        writeln!(self.process.0.stdin.as_mut().unwrap(), "{step}").unwrap();
        self.answers.next().unwrap().unwrap()
    }

    #[track_caller]
    pub fn play(&mut self, step: &str) {
        assert_eq!(self.answer(step), "ok", "{step}");
    }
}
