//! The arguments of the subcommands for the data in a terminal: bookings, tables, variables, the build.

use super::{Building, Connecting, Plain, Reading};
use clap::{Args, Subcommand, ValueEnum};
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

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum RowFormat {
    /// With commas, in UTF-8
    #[value(alias = "human")]
    Csv,
    /// CSV that a German Excel opens: semicolons, and a byte-order mark
    Excel,
    /// A list with an object for each row
    Json,
}

#[derive(Args)]
pub struct Bookings {
    /// The log, or the parts of a rotated one from the oldest on
    ///
    /// Sources or an image among them (.tcs, .tcl, .tcb) give the layouts [default: the project's sources]
    #[arg(value_name = "LOG", required = true)]
    pub files: Vec<PathBuf>,
    /// Where to write
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// How to write the rows [default: json for a file that is named so, else csv]
    #[arg(long)]
    pub format: Option<RowFormat>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Verify {}

#[derive(Args)]
pub struct Rollback {}

#[derive(Subcommand)]
pub enum Table {}
