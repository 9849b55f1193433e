//! The flags of every command that builds.

use clap::{Args, ValueEnum};
use std::path::PathBuf;
use tclc::{
    analysis::lint::{Level, rule_name},
    base::source::Encoding,
    terminal::{Charset, Kilobytes, Model, Version},
    tools::project::{Overrides, TargetSettings, constant_name},
};

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Format {
    /// The source line, with the place marked
    #[default]
    Human,
    /// One line each, for editors and CI
    Short,
    /// One JSON array
    Json,
    /// The error line that a terminal would send
    Terminal,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// Annotations for GitHub Actions
    Github,
}

fn definition(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').unwrap_or((text, "1"));
    Ok((constant_name(name)?, value.into()))
}

/// How to build, for every command that does.
#[derive(Args, Default)]
pub struct Building {
    /// How to print errors and warnings
    #[arg(long, default_value = "human", help_heading = "Building")]
    pub format: Format,
    #[command(flatten)]
    pub reading: Reading,
}

/// The same, for a command whose `--format` is about its result.
#[derive(Args, Clone, Default)]
pub struct Reading {
    /// The directory that has tclc.toml [default: the current one, or the nearest above it]
    #[arg(long, value_name = "DIR", help_heading = "Building")]
    pub project: Option<PathBuf>,
    /// Also look for included files in this directory
    #[arg(short = 'I', value_name = "DIR", help_heading = "Building")]
    pub include: Vec<PathBuf>,
    /// Set a constant to a number, a 'string' or "HEX" bytes
    #[arg(short = 'D', value_name = "NAME=VALUE", value_parser = definition, help_heading = "Building")]
    pub define: Vec<(String, String)>,
    /// Make a record file smaller (symbolic source is always optimized)
    #[arg(long, overrides_with = "no_optimize", help_heading = "Building")]
    pub optimize: bool,
    /// Leave a record file as it is, even if tclc.toml sets `optimize`
    #[arg(long, help_heading = "Building")]
    pub no_optimize: bool,
    /// How to read files that are not Unicode: windows-1252, cp437, cp850 or raw
    #[arg(long, help_heading = "Building")]
    pub encoding: Option<Encoding>,
    /// Do not report this lint rule
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rule_name, help_heading = "Building")]
    pub allow: Vec<&'static str>,
    /// Report this lint rule as a warning, even if tclc.toml allows or denies it
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rule_name, help_heading = "Building")]
    pub warn: Vec<&'static str>,
    /// Report this lint rule as an error; `warnings` stands for all rules
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rule_name, help_heading = "Building")]
    pub deny: Vec<&'static str>,
    #[command(flatten, next_help_heading = "Target terminal")]
    pub target: TargetFlags,
}

impl Reading {
    pub fn overrides(&self) -> Overrides {
        let mut levels = Vec::new();
        for (rules, level) in [
            (&self.allow, Level::Allow),
            (&self.warn, Level::Warn),
            (&self.deny, Level::Deny),
        ] {
            levels.extend(rules.iter().map(|&rule| (rule, level)));
        }
        let optimize = match (self.optimize, self.no_optimize) {
            (false, false) => None,
            (wanted, _) => Some(wanted),
        };
        Overrides {
            target: self.target.settings(),
            include: self.include.clone(),
            constants: self.define.clone(),
            optimize,
            encoding: self.encoding,
            levels,
        }
    }
}

#[derive(Args, Clone, Default)]
pub struct TargetFlags {
    /// The model, such as 3100, 5600 or acm40 [default: 5500]
    #[arg(long)]
    model: Option<&'static Model>,
    /// The terminal's TCL version [default: 6.70]
    #[arg(long, value_name = "VERSION")]
    tcl_version: Option<Version>,
    /// The character set, such as iso646-de or iso8859-15
    #[arg(long)]
    charset: Option<Charset>,
    /// The number of labels that the terminal is set up for [default: 1024]
    #[arg(long, value_name = "N")]
    labels: Option<u32>,
    /// The size of the battery-backed memory [default: 1024k]
    #[arg(long, value_name = "SIZE")]
    memory: Option<Kilobytes>,
    /// The size of the table field TF [default: 48k]
    #[arg(long, value_name = "SIZE")]
    tf: Option<Kilobytes>,
    /// The size of the booking buffer $4 [default: 48k]
    #[arg(long, value_name = "SIZE")]
    bookings: Option<Kilobytes>,
    /// The data bits of the host line: 7 or 8 [default: 8]
    #[arg(long, value_name = "BITS")]
    line_bits: Option<u8>,
}

impl TargetFlags {
    pub fn settings(&self) -> TargetSettings {
        let Self {
            model,
            tcl_version,
            charset,
            labels,
            memory,
            tf,
            bookings,
            line_bits,
        } = *self;
        TargetSettings {
            model,
            version: tcl_version,
            charset,
            memory,
            tf,
            bookings,
            labels,
            line_bits,
        }
    }
}
