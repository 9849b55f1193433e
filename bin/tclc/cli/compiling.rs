//! The arguments of the subcommands that write or read a built program.

use super::Building;
use clap::{Args, ValueEnum};
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Emit {
    /// The records that a terminal loads, each ended by CR
    Records,
    /// A .tcb file, with bytecode, names and a source map
    Image,
    /// The records that apply the project's [setup] to a terminal, and then reset it
    Setup,
}

#[derive(Args)]
pub struct Build {
    /// Record files (.tcl), symbolic modules (.tcs) or one image (.tcb) [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// The file to write, or - for standard output [default: a file in the directory `build`]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// What to write [default: an image if the output ends in .tcb, otherwise records]
    #[arg(long)]
    pub emit: Option<Emit>,
    /// Also write a map: the memory used, each label's number and each variable's address
    #[arg(long, value_name = "FILE")]
    pub map: Option<PathBuf>,
    /// Also write a rule for make that lists every file that was read
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Fmt {
    /// Symbolic source files, directories with such files, or - for standard input [default: the project's sources, and what they include]
    pub files: Vec<PathBuf>,
    /// Change nothing; list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Inspect {
    /// The .tcb file, or - for standard input
    pub image: PathBuf,
}
