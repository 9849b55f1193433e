//! The arguments of the subcommands for the data in a terminal: bookings, tables, variables, the build.

use super::{Building, Connecting, Plain};
use clap::{Args, Subcommand};
use std::path::PathBuf;
use tclc::tools::project::Seconds;

#[derive(Args)]
pub struct Drain {
    /// The log to append to, as JSON Lines
    pub log: PathBuf,
    #[command(flatten)]
    pub plain: Plain,
}

#[derive(Args)]
pub struct Monitor {
    /// The program that the terminal runs, for names and source lines [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Have the terminal send its errors meanwhile
    #[arg(long)]
    pub errors: bool,
    /// Have the terminal send each label that it passes meanwhile
    #[arg(long)]
    pub trace_labels: bool,
    /// End after this time
    #[arg(long = "for", value_name = "SECONDS")]
    pub duration: Option<Seconds>,
    /// Also send records that are faulty, delete bookings, restart the terminal or write its EEPROM
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Bookings {}

#[derive(Args)]
pub struct Verify {}

#[derive(Args)]
pub struct Rollback {}

#[derive(Subcommand)]
pub enum Table {}
