//! The arguments of every subcommand.

mod analysing;
mod building;
mod compiling;
mod data;
mod probing;
mod remote;
mod simulating;

pub use analysing::*;
pub use building::*;
pub use compiling::*;
pub use data::*;
pub use probing::*;
pub use remote::*;
pub use simulating::*;

use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

/// Builds, checks, loads and simulates programs in TCL, the language of PCS INTUS terminals.
#[derive(Parser)]
#[command(
    name = "tclc",
    version,
    after_help = "Example:\n  tclc init clock\n  cd clock\n  tclc test\n  tclc flash --to sim"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Build a program into the records that a terminal loads, or into an image
    ///
    /// The sources can be record files (.tcl), as a terminal loads them, or symbolic source (.tcs),
    /// which has names and modules. An image (.tcb) is the built program together with its names
    /// and source lines.
    #[command(
        after_help = "Examples:\n  tclc build\n  tclc build main.tcs door.tcs -o door.tcl --map door.map"
    )]
    Build(Build),
    /// Check a program for syntax errors, run-time errors and likely mistakes
    ///
    /// No terminal is needed. Each finding has a code, which `tclc explain` describes. Errors give
    /// exit status 1, and warnings do so only with --deny.
    #[command(
        after_help = "Examples:\n  tclc lint\n  tclc lint clock.tcl --format short --deny warnings"
    )]
    Lint(Lint),
    /// Explain an error number, an error line, a lint rule, a statement or a field
    ///
    /// An error line is what a terminal sends when a statement fails. With the program's files, or
    /// in a project, tclc also shows the source line of that statement.
    #[command(
        after_help = "Examples:\n  tclc explain 212\n  tclc explain P20+24\n  tclc explain INTERP:212:0007:0010:002:000 clock.tcl"
    )]
    Explain(Explain),
    /// Format symbolic source
    ///
    /// The files are changed in place. Only blanks and empty lines change, so the built program
    /// stays the same.
    #[command(after_help = "Examples:\n  tclc fmt\n  tclc fmt --check")]
    Fmt(Fmt),
    /// Run the language server for an editor
    ///
    /// Your editor starts this command, and talks to it on standard input and output. It gives the
    /// editor findings, explanations and completions.
    #[command(after_help = "Example:\n  tclc lsp")]
    Lsp(Lsp),
    /// Run the debugger for an editor
    ///
    /// Your editor starts this command, and talks to it on standard input and output. The program
    /// runs on the simulator.
    #[command(after_help = "Example:\n  tclc dap")]
    Dap,
    /// Show where each label, field and name is used
    #[command(
        after_help = "Examples:\n  tclc xref -o clock.html\n  tclc xref old.tcl --symbol TF+120"
    )]
    Xref(Xref),
    /// Convert a record file into symbolic source
    ///
    /// Labels and ranges of TF get names. Before tclc writes the result, it builds it and compares
    /// it with the record file.
    #[command(
        after_help = "Examples:\n  tclc lift old.tcl -o new.tcs\n  tclc lift old.tcl -o new-project"
    )]
    Lift(Lift),
    /// Build a program, load it into a terminal, and start it
    ///
    /// The new program replaces the old one. Waiting bookings stay in the terminal. Loading clears
    /// the table field TF, so tclc saves the tables that are declared with `.table`, and writes
    /// them back. Use --dry-run to see the steps first.
    #[command(
        after_help = "Examples:\n  tclc flash --to tcp://192.0.2.10 --dry-run\n  tclc flash clock.tcl --to COM3 --baud 19200"
    )]
    Flash(Flash),
    /// Show a terminal's model, version, memory, battery and waiting bookings
    #[command(after_help = "Example:\n  tclc info --to tcp://192.0.2.10:3001")]
    Info(Plain),
    /// Collect a terminal's bookings into a log
    ///
    /// The terminal deletes a booking only after tclc has written it to the log. `tclc bookings`
    /// converts the log for a spreadsheet.
    #[command(
        after_help = "Examples:\n  tclc drain bookings.jsonl --to gate\n  tclc drain bookings.jsonl --to all --follow"
    )]
    Drain(Drain),
    /// Convert a booking log into CSV or JSON
    ///
    /// `tclc drain` writes the log. The program's `.booking` layouts give the columns.
    #[command(
        after_help = "Example:\n  tclc bookings bookings.jsonl --format excel -o bookings.csv"
    )]
    Bookings(Bookings),
    /// Fill a terminal's table from a spreadsheet, read it back, or compare the two
    #[command(
        subcommand,
        after_help = "Example:\n  tclc table put staff staff.xlsx --to gate"
    )]
    Table(Table),
    /// Check that a terminal holds the build of these sources
    ///
    /// The exit status is 0 if it does, and 1 if it holds another build or an unknown one.
    #[command(after_help = "Example:\n  tclc verify --to gate")]
    Verify(Verify),
    /// Load the previous build again, and keep the tables
    ///
    /// tclc keeps each build that it has loaded in the project's directory `.tclc`.
    #[command(after_help = "Example:\n  tclc rollback --to gate")]
    Rollback(Rollback),
    /// Check whether a real terminal behaves as tclc assumes
    ///
    /// Where the TCL manual is silent, tclc relies on assumptions. This command runs a trial for
    /// each one. Without --all it changes nothing in the terminal.
    #[command(after_help = "Example:\n  tclc probe --to gate -o gate-probe.toml")]
    Probe(Probe),
    /// Back up, compare or change a terminal's set-up
    #[command(subcommand, after_help = "Example:\n  tclc config diff --to gate")]
    Config(Config),
    /// Show what a terminal sends, and send it the records that you type
    ///
    /// Type a record, such as ISR,UR: or a question for a variable or field, such as ?TF+8,4.
    /// Ctrl-C ends the monitor.
    #[command(after_help = "Example:\n  tclc monitor --to gate --errors")]
    Monitor(Monitor),
    /// List this computer's serial ports
    #[command(after_help = "Example:\n  tclc ports")]
    Ports,
    /// Run a simulated terminal, on the screen or for a host to connect to
    #[command(
        after_help = "Examples:\n  tclc sim clock.tcl\n  tclc sim --listen 127.0.0.1:3001 --state battery"
    )]
    Sim(Sim),
    /// Test a program on the simulator
    ///
    /// The tests are in scenario files. A test presses keys, presents badges and lets time pass,
    /// and checks the display, the outputs and the bookings. Time is simulated, so waiting takes no
    /// real time.
    #[command(
        after_help = "Examples:\n  tclc test\n  tclc test --junit build/tests.xml --lcov build/lcov.info"
    )]
    Test(Test),
    /// List the contents of an image, with each statement and its bytecode
    #[command(after_help = "Example:\n  tclc inspect clock.tcb")]
    Inspect(Inspect),
    /// Create a small working project, with a test
    #[command(after_help = "Example:\n  tclc init clock")]
    Init(Init),
    /// Print the script that lets a shell complete tclc's commands and flags
    #[command(
        after_help = "Examples:\n  tclc completions powershell | Out-String | Invoke-Expression\n  tclc completions bash > ~/.local/share/bash-completion/completions/tclc"
    )]
    Completions(Completions),
    /// Write the man pages
    #[command(after_help = "Example:\n  tclc man ~/.local/share/man")]
    Man(Man),
}

#[derive(Args)]
pub struct Lsp {
    /// Ignored; accepted because some editors always pass it
    #[arg(long)]
    pub stdio: bool,
}

#[derive(Args)]
pub struct Init {
    /// The directory for the new project
    #[arg(default_value = ".", value_name = "DIR")]
    pub directory: PathBuf,
}

#[derive(Args)]
pub struct Completions {
    /// The shell to write the script for
    #[arg(ignore_case = true)]
    pub shell: clap_complete::Shell,
}

#[derive(Args)]
pub struct Man {
    /// The directory to write into; it gets the subdirectories man1, man5 and man7
    #[arg(value_name = "DIR")]
    pub directory: PathBuf,
}
