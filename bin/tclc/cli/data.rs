//! The arguments of the subcommands for the data in a terminal: bookings, tables, variables, the build.

use super::{Building, Changing, Connecting, Plain, Reading, ResultFormat};
use clap::{Args, Subcommand, ValueEnum};
use std::path::PathBuf;
use tclc::tools::project::Seconds;

#[derive(Args)]
pub struct Drain {
    /// The booking log to append to; each line is one booking, in JSON
    pub log: PathBuf,
    /// Keep collecting until Ctrl-C or SIGTERM, and connect again after an outage
    #[arg(long)]
    pub follow: bool,
    /// Set each terminal's date and time from this computer's clock; with --follow, every hour
    #[arg(long)]
    pub set_clock: bool,
    #[command(flatten)]
    pub plain: Plain,
}

#[derive(Args)]
pub struct Monitor {
    /// The program that the terminal runs, for names and source lines [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Show the terminal's errors, with their source lines
    #[arg(long)]
    pub errors: bool,
    /// Show each label that the program passes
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
    /// CSV with commas, in UTF-8
    #[value(alias = "human")]
    Csv,
    /// CSV for Excel with German settings: semicolons, and a byte-order mark
    Excel,
    /// A list with an object for each row
    Json,
}

#[derive(Args)]
pub struct Bookings {
    /// The booking log, or several parts of it with the oldest first
    ///
    /// You can also name sources or an image (.tcs, .tcl, .tcb) that describe the bookings [default: the project's sources]
    #[arg(value_name = "LOG", required = true)]
    pub files: Vec<PathBuf>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// How to write the rows [default: json if the output ends in .json, otherwise csv]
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
    /// Source files, used only to find the project [default: the nearest tclc.toml]
    pub files: Vec<PathBuf>,
    /// Keep all variables, not only the tables, and save a copy of TF in this directory [default: as in the load that is undone]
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
    /// Replace the rows of a terminal's table with those of a CSV, XLSX or JSON file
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
    /// Read a table from a terminal, and write it as CSV or JSON
    #[command(after_help = "Example:\n  tclc table get staff -o staff.csv --to gate")]
    Get {
        /// The table's name, as declared with `.table`
        name: String,
        /// The sources or the image [default: the project's sources]
        files: Vec<PathBuf>,
        /// The file to write, or - for standard output
        #[arg(short, long, value_name = "FILE", default_value = "-")]
        output: PathBuf,
        /// How to write the rows [default: json if the output ends in .json, otherwise csv]
        #[arg(long)]
        format: Option<RowFormat>,
        #[command(flatten)]
        flags: TableFlags,
    },
    /// Compare a terminal's table with a file, and exit with 1 if they differ
    #[command(after_help = "Example:\n  tclc table diff staff staff.xlsx --to gate")]
    Diff(TableFile),
}

#[derive(Args)]
pub struct TableFile {
    /// The table's name, as declared with `.table`
    pub name: String,
    /// The CSV, XLSX or JSON file; its headings are the names of the table's columns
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
    /// Assume that the terminal runs this program if its build is unknown, as after a load by another tool
    #[arg(long)]
    pub trust_layout: bool,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub reading: Reading,
}
