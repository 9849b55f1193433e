//! The arguments of the subcommands that study a program.

use super::{Building, Reading};
use clap::{Args, ValueEnum};
use std::path::PathBuf;

#[derive(Args)]
pub struct Lint {
    /// Record files, each with the overlays that follow it, or the modules of one program [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Mend the faults that can have only one meaning, in the files themselves
    #[arg(long)]
    pub fix: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Explain {
    /// Such as 212, dead-stop, unknown-name, RD, P20+24, $7, MONIN or a whole error line; for a list: errors, rules, codes, statements, directives, fields, buffers or processes
    pub subject: String,
    /// The program in which to find an error line's statement [default: the project's sources]
    pub files: Vec<PathBuf>,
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
    /// The .tcs file to write, or the folder for a new project
    #[arg(short, long, value_name = "PATH", default_value = "-")]
    pub output: PathBuf,
    /// Leave every label a number
    #[arg(long)]
    pub keep_numbers: bool,
    /// Let these labels keep their numbers, since a host jumps to them
    #[arg(long, value_name = "N", value_delimiter = ',')]
    pub keep: Vec<u32>,
    #[command(flatten)]
    pub building: Building,
}
