//! The arguments of the subcommands for the data in a terminal: bookings, tables, variables, the build.

use super::{Building, Changing, Connecting, Plain, Reading, ResultFormat};
use clap::{Args, Subcommand, ValueEnum};
use std::path::PathBuf;
use tclc::tools::project::Seconds;

#[derive(Args)]
pub struct Drain {
    /// The log to append to, as JSON Lines
    pub log: PathBuf,
    /// Stay connected, and come back after any outage, until a signal comes
    #[arg(long)]
    pub follow: bool,
    /// Set each terminal's date and time from this machine's; under --follow, every hour
    #[arg(long)]
    pub set_clock: bool,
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
pub struct Verify {
    /// The sources or the image [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// How to print the result
    #[arg(long, default_value = "human")]
    pub format: ResultFormat,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Rollback {
    /// Sources that show where the project is [default: the nearest tclc.toml]
    pub files: Vec<PathBuf>,
    /// Carry every variable over, and save TF in this folder [default: as the load that is undone]
    #[arg(long, value_name = "DIR")]
    pub keep_tf: Option<PathBuf>,
    /// Allow E records, which replace the default program in the EEPROM
    #[arg(long)]
    pub eeprom: bool,
    /// How to print the result
    #[arg(long, default_value = "human")]
    pub format: ResultFormat,
    #[command(flatten)]
    pub changing: Changing,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Subcommand)]
pub enum Table {
    /// Make a table equal to a CSV, XLSX or JSON file
    #[command(after_help = "Example:\n  tclc table put staff staff.xlsx --to all")]
    Put {
        /// Allow a file without rows, which empties the table
        #[arg(long)]
        force: bool,
        /// Show the rows that differ, and change nothing
        #[arg(long)]
        dry_run: bool,
        #[command(flatten)]
        file: TableFile,
    },
    /// Write a table as CSV or JSON
    #[command(after_help = "Example:\n  tclc table get staff -o staff.csv --to gate")]
    Get {
        /// The name after `.table`
        name: String,
        /// The sources or the image [default: the project's sources]
        files: Vec<PathBuf>,
        /// Where to write
        #[arg(short, long, value_name = "FILE", default_value = "-")]
        output: PathBuf,
        /// How to write the rows [default: json for a file that is named so, else csv]
        #[arg(long)]
        format: Option<RowFormat>,
        #[command(flatten)]
        flags: TableFlags,
    },
    /// Show the rows that differ from a file, and then exit with 1
    #[command(after_help = "Example:\n  tclc table diff staff staff.xlsx --to gate")]
    Diff(TableFile),
}

#[derive(Args)]
pub struct TableFile {
    /// The name after `.table`
    pub name: String,
    /// The rows, under headings that name the members
    pub file: PathBuf,
    /// The sources or the image [default: the project's sources]
    #[arg(value_name = "PROGRAM")]
    pub files: Vec<PathBuf>,
    /// How to print the result
    #[arg(long, default_value = "human")]
    pub format: ResultFormat,
    #[command(flatten)]
    pub flags: TableFlags,
}

#[derive(Args)]
pub struct TableFlags {
    /// Take a terminal that cannot tell its build, as after another loader, to run this program
    #[arg(long)]
    pub trust_layout: bool,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub reading: Reading,
}
