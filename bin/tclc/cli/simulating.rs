//! The arguments of the subcommands that run the simulated terminal.

use super::Building;
use clap::Args;
use std::path::PathBuf;
use tclc::{
    terminal::Quirk,
    tools::{
        project::Key,
        serve::{MOST_TERMINALS, Reach},
    },
};

#[derive(Args)]
pub struct Sim {
    /// The program to load [default: the project's, but none with --listen, --connect or --pty]
    pub files: Vec<PathBuf>,
    /// Wait for a host on this TCP address, such as 127.0.0.1:3001
    #[arg(long, value_name = "ADDR", group = "port")]
    pub listen: Option<String>,
    /// Connect to a host at this address, and again whenever the connection ends
    #[arg(long, value_name = "ADDR", group = "port")]
    pub connect: Option<String>,
    /// Wait for a host on a pseudo-terminal, which acts as a serial port (Unix only)
    #[arg(long, group = "port")]
    pub pty: bool,
    /// Simulate this many terminals, each with its own port and serial number
    #[arg(long, value_name = "N", requires = "port", value_parser = clap::value_parser!(u32).range(1..=i64::from(MOST_TERMINALS)))]
    pub count: Option<u32>,
    /// Record what you do as a new scenario file
    #[arg(long, value_name = "FILE", conflicts_with = "count")]
    pub record: Option<PathBuf>,
    /// Keep the battery-backed memory in this directory, from one run to the next
    #[arg(long, value_name = "DIR")]
    pub state: Option<PathBuf>,
    /// Attach a station with this LBus address
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(tclc::terminal::STATIONS)))]
    pub station: Vec<u32>,
    /// The initial vector of the encrypted link [default: all zeros]
    #[arg(long, value_name = "HEX")]
    pub iv: Option<Key>,
    /// Do not draw the simulator's window, even on a console
    #[arg(long)]
    pub headless: bool,
    #[command(flatten)]
    pub variant: Variant,
    #[command(flatten)]
    pub building: Building,
}

impl Sim {
    pub fn reach(&self) -> Reach<'_> {
        match (&self.listen, &self.connect) {
            (Some(address), _) => Reach::Listen(address),
            (_, Some(address)) => Reach::Connect(address),
            _ if self.pty => Reach::Pty,
            _ => Reach::BuiltIn,
        }
    }
}

/// How the simulated terminal differs from what tclc assumes.
#[derive(Args)]
pub struct Variant {
    /// Simulate this quirk: a way in which a real terminal may differ; docs/assumptions.md lists them
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub quirk: Vec<Quirk>,
    /// Simulate the terminal that this report of `tclc probe` describes
    #[arg(long, value_name = "FILE")]
    pub probe_report: Option<PathBuf>,
}

#[derive(Args)]
pub struct Test {
    /// Scenario files, or directories with such files [default: the project's tests]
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
    /// Fail if the tests run less than this share of the statements
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    pub min_coverage: Option<u8>,
    /// Where the file of an `expect picture` differs or is missing, save the display as that file
    #[arg(long)]
    pub accept: bool,
    #[command(flatten)]
    pub variant: Variant,
    #[command(flatten)]
    pub building: Building,
}
