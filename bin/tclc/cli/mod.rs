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
    after_help = "Example:\n  tclc init clock && cd clock && tclc test && tclc flash --to sim"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Turn sources into the records that a terminal takes, or into an image
    #[command(after_help = "Example:\n  tclc build main.tcs door.tcs -o door.tcl --map door.map")]
    Build(Build),
    /// Report faulty statements, foreseeable run-time errors, and traps
    #[command(after_help = "Example:\n  tclc lint --format short clock.tcl")]
    Lint(Lint),
    /// Explain an error number or line, a rule, a statement or a field
    #[command(
        after_help = "Examples:\n  tclc explain P20+24\n  tclc explain INTERP:212:0007:0010:002:000 clock.tcl"
    )]
    Explain(Explain),
    /// Lay out symbolic source
    #[command(after_help = "Example:\n  tclc fmt --check")]
    Fmt(Fmt),
    /// Serve an editor, on standard input and output
    #[command(after_help = "Example:\n  tclc lsp")]
    Lsp(Lsp),
    /// Let an editor debug a program on the simulator, on standard input and output
    #[command(after_help = "Example:\n  tclc dap")]
    Dap,
    /// Show who uses each label, field and name
    #[command(
        after_help = "Examples:\n  tclc xref -o clock.html\n  tclc xref old.tcl --symbol TF+120"
    )]
    Xref(Xref),
    /// Turn a record file into symbolic source
    #[command(after_help = "Example:\n  tclc lift old.tcl -o new.tcs")]
    Lift(Lift),
    /// Load a program into a terminal, and start it
    #[command(
        after_help = "Example:\n  tclc flash clock.tcl --to serial:/dev/ttyUSB0 --baud 19200"
    )]
    Flash(Flash),
    /// Show a terminal's model, version, memory, battery and waiting bookings
    #[command(after_help = "Example:\n  tclc info --to tcp://192.0.2.10:3001")]
    Info(Plain),
    /// Collect a terminal's bookings into a log
    #[command(after_help = "Example:\n  tclc drain bookings.jsonl --to gate")]
    Drain(Drain),
    /// Decode a booking log, with a column for each member
    #[command(after_help = "Example:\n  tclc bookings bookings.jsonl --format csv")]
    Bookings(Bookings),
    /// Fill a terminal's table from a spreadsheet, read it back, or compare the two
    #[command(
        subcommand,
        after_help = "Example:\n  tclc table put staff staff.xlsx --to gate"
    )]
    Table(Table),
    /// Check that a terminal holds this build
    #[command(after_help = "Example:\n  tclc verify --to gate")]
    Verify(Verify),
    /// Go back to the build before, with the tables
    #[command(after_help = "Example:\n  tclc rollback --to gate")]
    Rollback(Rollback),
    /// Try tclc's assumptions on a terminal
    #[command(after_help = "Example:\n  tclc probe --to gate -o gate-probe.toml")]
    Probe(Probe),
    /// Back up, compare or change a terminal's set-up
    #[command(subcommand, after_help = "Example:\n  tclc config diff --to gate")]
    Config(Config),
    /// Show what a terminal sends, and send what is typed
    #[command(after_help = "Example:\n  tclc monitor --to gate --errors")]
    Monitor(Monitor),
    /// List the serial ports
    #[command(after_help = "Example:\n  tclc ports")]
    Ports,
    /// Run the simulated terminal: on screen, or for a host to connect to
    #[command(
        after_help = "Examples:\n  tclc sim clock.tcl\n  tclc sim --listen 127.0.0.1:3001 --state battery"
    )]
    Sim(Sim),
    /// Run scenarios against the simulated terminal, on a virtual clock
    #[command(after_help = "Example:\n  tclc test --junit build/tests.xml --lcov build/lcov.info")]
    Test(Test),
    /// List the contents of an image, and disassemble it
    #[command(after_help = "Example:\n  tclc inspect clock.tcb")]
    Inspect(Inspect),
    /// Create a small working project
    #[command(after_help = "Example:\n  tclc init clock")]
    Init(Init),
    /// Print the script that lets a shell complete tclc's commands and flags
    #[command(
        after_help = "Example:\n  tclc completions bash > ~/.local/share/bash-completion/completions/tclc"
    )]
    Completions(Completions),
    /// Write the manual pages
    #[command(after_help = "Example:\n  tclc man ~/.local/share/man")]
    Man(Man),
}

#[derive(Args)]
pub struct Lsp {
    /// Has no effect; some editors always pass it
    #[arg(long)]
    pub stdio: bool,
}

#[derive(Args)]
pub struct Init {
    /// Where to create it
    #[arg(default_value = ".")]
    pub folder: PathBuf,
}

#[derive(Args)]
pub struct Completions {
    /// The shell
    #[arg(ignore_case = true)]
    pub shell: clap_complete::Shell,
}

#[derive(Args)]
pub struct Man {
    /// The folder that has man1, man5 and man7, or is to get them
    pub folder: PathBuf,
}
