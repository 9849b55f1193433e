//! The arguments of every subcommand.

mod building;
mod remote;

pub use building::*;
pub use remote::*;

use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;
use tclc::project::Key;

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

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Emit {
    /// The CR-ended stream that a terminal takes
    Records,
    /// A .tcb file, with bytecode, names and a source map
    Image,
    /// The records that give a terminal the project's [setup], and reset it
    Setup,
}

#[derive(Args)]
pub struct Build {
    /// Record files (.tcl), symbolic modules (.tcs) or one image (.tcb) [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Where to write, or - for standard output [default: in the folder build]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// What to write [default: an image if the output ends in .tcb, otherwise records]
    #[arg(long)]
    pub emit: Option<Emit>,
    /// Write the totals, and the place of each label and variable
    #[arg(long, value_name = "FILE")]
    pub map: Option<PathBuf>,
    /// Write a rule for make with every file that was read
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Lint {
    /// Record files, each on its own, or the modules of one program [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Mend the faults that can have only one meaning, in the files themselves
    #[arg(long)]
    pub fix: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Explain {
    /// Such as 212, dead-stop, RD, P20+24 or a whole error line; `errors`, `rules`, `statements` or `fields` for a list
    pub subject: String,
    /// The program in which to find an error line's statement [default: the project's sources]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Fmt {
    /// Symbolic source, folders of it, or - for standard input [default: the project's sources, and what they include]
    pub files: Vec<PathBuf>,
    /// Change nothing, but name the files that would change, and fail if there are any
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ReportFormat {
    Text,
    Markdown,
    Json,
    /// The flow between routines, for Graphviz
    Dot,
    /// One page, with the source and pictures
    Html,
}

#[derive(Args)]
pub struct Xref {
    /// Record files, symbolic modules or one image [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Where to write
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// What to write [default: by the output's extension, otherwise text]
    #[arg(long)]
    pub format: Option<ReportFormat>,
    /// Show only this name, label, field address, key, timer (T[5]) or ring buffer
    #[arg(long, value_name = "WHAT")]
    pub symbol: Option<String>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Lift {
    /// The record file
    pub file: PathBuf,
    /// The .tcs file to write
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// Let every label keep its number
    #[arg(long)]
    pub keep_numbers: bool,
    /// Let these labels keep their numbers, since a host jumps to them
    #[arg(long, value_name = "N", value_delimiter = ',')]
    pub keep: Vec<u32>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Lsp {
    /// Has no effect; some editors always pass it
    #[arg(long)]
    pub stdio: bool,
}

#[derive(Args)]
pub struct Sim {
    /// The program to load [default: the project's, but none with --listen or --pty]
    pub files: Vec<PathBuf>,
    /// Serve the host interface over TCP, such as on 127.0.0.1:3001
    #[arg(long, value_name = "ADDR")]
    pub listen: Option<String>,
    /// Serve the host interface on a pseudo-terminal (Unix only)
    #[arg(long, conflicts_with = "listen")]
    pub pty: bool,
    /// Keep the battery-backed memory in this folder
    #[arg(long, value_name = "DIR")]
    pub state: Option<PathBuf>,
    /// Attach a station with this LBus address
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(tclc::terminal::STATIONS)))]
    pub station: Vec<u32>,
    /// The initial vector of the encrypted link [default: all zeros]
    #[arg(long, value_name = "HEX")]
    pub iv: Option<Key>,
    /// Draw no screen, even in a terminal window
    #[arg(long)]
    pub headless: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Test {
    /// Scenario files, or folders of them [default: the project's folder tests]
    pub scenarios: Vec<PathBuf>,
    /// The program for scenarios that name none; repeat it for each module [default: the project's sources]
    #[arg(long, value_name = "FILE")]
    pub program: Vec<PathBuf>,
    /// Run only the tests whose name contains this
    #[arg(long, value_name = "TEXT")]
    pub filter: Option<String>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write line coverage in the lcov format
    #[arg(long, value_name = "FILE")]
    pub lcov: Option<PathBuf>,
    /// Fail if fewer of the statements have run
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    pub min_coverage: Option<u8>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Inspect {
    /// The .tcb file, or - for standard input
    pub image: PathBuf,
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
