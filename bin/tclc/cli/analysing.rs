//! The arguments of the subcommands that study a program.

use super::{Building, Reading};
use clap::{Args, ValueEnum};
use std::path::PathBuf;

#[derive(Args)]
pub struct Lint {
    /// Record files, each followed by its overlays, or the modules of one program [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// Fix the mistakes that have only one possible correction, in the files themselves
    #[arg(long)]
    pub fix: bool,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Args)]
pub struct Explain {
    /// What to explain, such as 212, dead-stop, unknown-name, RD, P20+24, $7, MONIN or a whole error line. These words give a list: errors, rules, codes, statements, directives, fields, buffers or processes
    pub subject: String,
    /// The program in which to look up an error line [default: the project's sources]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub building: Building,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ReportFormat {
    Text,
    Markdown,
    Json,
    /// A graph of the jumps, calls and events between routines, for Graphviz
    Dot,
    /// One web page, with linked source and diagrams
    Html,
}

#[derive(Args)]
pub struct Xref {
    /// Record files, symbolic modules or one image [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// The output format [default: from the output's extension, otherwise text]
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
    /// The record file to convert
    pub file: PathBuf,
    /// The .tcs file to write, or the directory for a new project
    #[arg(short, long, value_name = "PATH", default_value = "-")]
    pub output: PathBuf,
    /// Keep the numbers of all labels, and give them no names
    #[arg(long)]
    pub keep_numbers: bool,
    /// Keep the numbers of these labels, because a host jumps to them
    #[arg(long, value_name = "N", value_delimiter = ',')]
    pub keep: Vec<u32>,
    #[command(flatten)]
    pub building: Building,
}
