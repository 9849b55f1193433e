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
    /// Serve the host interface over TCP, such as on 127.0.0.1:3001
    #[arg(long, value_name = "ADDR", group = "port")]
    pub listen: Option<String>,
    /// Dial a host at this address, and again whenever the connection ends
    #[arg(long, value_name = "ADDR", group = "port")]
    pub connect: Option<String>,
    /// Serve the host interface on a pseudo-terminal (Unix only)
    #[arg(long, group = "port")]
    pub pty: bool,
    /// Serve this many terminals, each with its own port and serial number
    #[arg(long, value_name = "N", requires = "port", value_parser = clap::value_parser!(u32).range(1..=i64::from(MOST_TERMINALS)))]
    pub count: Option<u32>,
    /// Write what is played to a new scenario file
    #[arg(long, value_name = "FILE", conflicts_with = "count")]
    pub record: Option<PathBuf>,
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
    /// Behave as a terminal with this quirk; docs/assumptions.md lists them
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub quirk: Vec<Quirk>,
    /// Behave as the terminal that this report of `tclc probe` describes
    #[arg(long, value_name = "FILE")]
    pub probe_report: Option<PathBuf>,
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
    /// Take the display as the new picture wherever `expect picture` finds another or none
    #[arg(long)]
    pub accept: bool,
    #[command(flatten)]
    pub variant: Variant,
    #[command(flatten)]
    pub building: Building,
}
