//! The arguments of the subcommands that run the simulated terminal.

use super::Building;
use clap::Args;
use std::path::PathBuf;
use tclc::tools::project::Key;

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
