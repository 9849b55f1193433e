//! The arguments of `tclc probe`.

use super::Plain;
use clap::Args;
use std::path::PathBuf;
use tclc::{base::diagnostic::suggest, terminal::assumptions};

fn assumption(name: &str) -> Result<&'static str, String> {
    match assumptions::named(name) {
        Some(assumption) => Ok(assumption.name),
        None => Err(suggest(name, assumptions::all().map(|it| it.name))
            .unwrap_or("docs/assumptions.md lists the names".into())),
    }
}

#[derive(Args)]
pub struct Probe {
    /// Also run the trials that replace the terminal's program; its set-up, TF and clock are put back
    #[arg(long)]
    pub all: bool,
    /// Also run the trials that need a person at the terminal
    #[arg(long, requires = "all")]
    pub interactive: bool,
    /// Also run the trial that permanently replaces the default program in the EEPROM
    #[arg(long, requires = "all")]
    pub eeprom: bool,
    /// First collect the waiting bookings into this log
    #[arg(long, value_name = "FILE", requires = "all")]
    pub drain: Option<PathBuf>,
    /// The directory for the copies of the set-up and TF, until they are put back
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub save_in: PathBuf,
    /// Do not ask before replacing the program
    #[arg(long, short)]
    pub yes: bool,
    /// Try only this assumption; may be repeated
    #[arg(long, value_name = "NAME", value_parser = assumption)]
    pub only: Vec<&'static str>,
    /// Skip this assumption; may be repeated
    #[arg(long, value_name = "NAME", value_parser = assumption)]
    pub skip: Vec<&'static str>,
    /// Write a report in TOML, without any password, booking or table
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub plain: Plain,
}
