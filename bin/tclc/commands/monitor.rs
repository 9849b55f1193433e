//! `tclc monitor`

use crate::{
    cli,
    commands::{
        remote::Remote,
        workspace::{Built, Workspace},
    },
    ui::console::{self, Stop},
};
use std::{
    io,
    sync::mpsc::{self, Receiver},
};
use tclc::{
    base::{
        source::{Lines, Sources},
        text::{printable, printable_bytes},
    },
    compile::program::Program,
    tools::monitor::{Monitor, Output},
};

/// How many piped lines are read ahead of the line.
const LINES_AHEAD: usize = 1024;

pub fn run(arguments: &cli::Monitor) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?;
    workspace.project.fit_to_lines(remote.serial_lines());
    let built = workspace
        .build_if_any(&arguments.files)?
        .unwrap_or_else(|| Built {
            program: Program::of_records(&workspace.project.options.target, Vec::new(), Vec::new()),
            sources: Sources::default(),
            inputs: Vec::new(),
        });
    let remote = remote.require_single("monitor")?.traced(&built.inputs)?;
    let monitor = Monitor {
        program: &built.program,
        sources: &built.sources,
        shows_errors: arguments.errors,
        shows_labels: arguments.trace_labels,
        force: arguments.force,
        duration: arguments.duration.map(|seconds| seconds.0),
    };
    let outcomes = remote.each(&built.program.target, |session, _| {
        let mut stop = None;
        let mut show = |output: Output| {
            print(output).unwrap_or_else(|failed| {
                stop = Some(failed);
                false
            })
        };
        match monitor.run(session, typed_lines, &mut show) {
            Ok(true) => Ok(stop),
            Ok(false) => Ok(stop.or(Some(Stop::Errors))),
            Err(fault) => Err(session.failure(fault)),
        }
    });
    outcomes.status(false)?;
    let mut results = outcomes.all.into_iter();
    match results.find_map(|(_, result)| result?.ok()?) {
        Some(stop) => Err(stop),
        None => Ok(()),
    }
}

/// Returns whether anyone still reads.
fn print(output: Output) -> Result<bool, Stop> {
    match output {
        Output::Record(record, note) => {
            let mut text = printable_bytes(record) + "\n";
            if let Some(note) = note {
                text += &format!("    {}\n", printable(&note));
            }
            console::print_while_read(&text)
        }
        Output::NotSent(cause) => {
            console::note(format!("error: not sent: {cause}"));
            Ok(true)
        }
    }
}

fn typed_lines() -> Receiver<String> {
    let (lines, typed) = mpsc::sync_channel(LINES_AHEAD);
    let warn =
        |error: io::Error| console::note(format!("warning: cannot read what is typed: {error}"));
    let read = move || {
        for line in Lines::new(io::stdin().lock()) {
            match line {
                Ok(line) if lines.send(line.clone()).is_ok() => {}
                Ok(_) => return,
                Err(error) => return warn(error),
            }
        }
    };
    if let Err(error) = std::thread::Builder::new().spawn(read) {
        warn(error);
    }
    typed
}
