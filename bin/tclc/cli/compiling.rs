//! The arguments of the subcommands that write or read a built program.

use super::Building;
use clap::{Args, ValueEnum};
use std::path::PathBuf;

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
pub struct Fmt {
    /// Symbolic source, folders of it, or - for standard input [default: the project's sources, and what they include]
    pub files: Vec<PathBuf>,
    /// Change nothing, but name the files that would change, and fail if there are any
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
