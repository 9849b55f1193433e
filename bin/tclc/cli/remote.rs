//! The arguments of the subcommands that talk to terminals.

use super::Building;
use clap::{Args, Subcommand, ValueEnum};
use std::{
    num::{NonZeroU32, NonZeroUsize},
    path::PathBuf,
};
use tclc::{
    host::{Flow, Frame},
    tools::project::{Key, Seconds},
};

/// Which terminals, and how to reach them.
#[derive(Args)]
#[command(next_help_heading = "Connecting")]
pub struct Connecting {
    /// The terminal: tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated
    #[arg(long, value_name = "TERMINAL")]
    pub to: Vec<String>,
    /// How long to wait for a connection or an answer [default: 10]
    #[arg(long, value_name = "SECONDS")]
    pub timeout: Option<Seconds>,
    /// How many times to try again after a connection or transmission error
    #[arg(long, value_name = "N", default_value = "2")]
    pub retries: u8,
    /// Pause after each record, for an adapter that ignores XOFF
    #[arg(long, value_name = "MILLISECONDS")]
    pub pace: Option<u16>,
    /// The speed of a serial line, also of one behind a device server [default: 9600]
    #[arg(long)]
    pub baud: Option<NonZeroU32>,
    /// The serial line's data bits, parity and stop bits [default: 8N1]
    #[arg(long)]
    pub frame: Option<Frame>,
    /// The serial line's flow control: xonxoff, rtscts or none [default: xonxoff]
    #[arg(long)]
    pub flow: Option<Flow>,
    /// Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]
    #[arg(long, value_name = "FILE")]
    pub password_file: Option<PathBuf>,
    /// Encrypt the link with the key in this file, 32 hex digits [default: TCLC_KEY]
    #[arg(long, value_name = "FILE")]
    pub key_file: Option<PathBuf>,
    /// Encrypt the link with the passphrase in this file [default: TCLC_PASSPHRASE]
    #[arg(long, value_name = "FILE", conflicts_with = "key_file")]
    pub passphrase_file: Option<PathBuf>,
    /// The initial vector of the encrypted link [default: all zeros]
    #[arg(long, value_name = "HEX")]
    pub iv: Option<Key>,
    /// Log each record that is sent or received to this file, or with - to standard error
    #[arg(long, value_name = "FILE")]
    pub trace: Option<PathBuf>,
    /// How many terminals to work on at the same time; fewer if the system allows too few open files
    #[arg(long, short, value_name = "N", default_value = "4096")]
    pub jobs: NonZeroUsize,
    /// Do the first terminal alone, and the others only if that succeeds
    #[arg(long)]
    pub trial: bool,
    /// How many terminals to wait for at each listen:// address
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u16).range(1..))]
    pub count: u16,
}

/// What may be done to a terminal whose set-up changes.
#[derive(Args)]
pub struct Changing {
    /// First collect the waiting bookings into this log
    #[arg(long, value_name = "FILE")]
    pub drain: Option<PathBuf>,
    /// Continue even if a cold start loses bookings, or if the new program has no room for some of the old data
    #[arg(long)]
    pub force: bool,
    /// Allow changes to the settings of the connection in use, such as its IP address, baud rate or login
    #[arg(long)]
    pub change_link: bool,
    /// Set the terminal's date and time from this computer's clock
    #[arg(long)]
    pub set_clock: bool,
    /// Show what would be done, and change nothing
    #[arg(long)]
    pub dry_run: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum VerifyMode {
    /// Check that the terminal reports no error
    Quick,
    /// Also take a checksum of the loaded program, its fingerprint, and compare it with that of a second load or with --fingerprint
    Full,
}

fn fingerprint(text: &str) -> Result<String, String> {
    text.parse::<Key>().map(|_| text.into())
}

#[derive(Args)]
pub struct Flash {
    /// What to build and load [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// How to check that the program has arrived
    #[arg(long, default_value = "quick")]
    pub verify: VerifyMode,
    /// The fingerprint that an earlier --verify full has printed; with it, one load is enough
    #[arg(long, value_name = "HEX", value_parser = fingerprint)]
    pub fingerprint: Option<String>,
    /// Do not load a terminal that already holds this build and set-up
    #[arg(long)]
    pub if_changed: bool,
    /// The image or source of the program that the terminal holds, if this project has not loaded it
    #[arg(long, value_name = "IMAGE")]
    pub from: Option<PathBuf>,
    /// Keep all variables, not only the tables, and save a copy of TF in this directory
    #[arg(long, value_name = "DIR")]
    pub keep_tf: Option<PathBuf>,
    /// Allow E records, which replace the default program in the EEPROM
    #[arg(long)]
    pub eeprom: bool,
    /// Do not check that the program fits the terminal's model, version and memory
    #[arg(long)]
    pub no_check: bool,
    /// Load without the guard; a power cut during the load may then start a part of the program
    #[arg(long)]
    pub no_guard: bool,
    /// Do not apply the project's [setup]
    #[arg(long)]
    pub no_setup: bool,
    #[command(flatten)]
    pub changing: Changing,
    #[command(flatten)]
    pub connecting: Connecting,
    #[command(flatten)]
    pub building: Building,
}

/// For a command that builds nothing.
#[derive(Args)]
pub struct Plain {
    /// The directory that has tclc.toml [default: the current one, or the nearest above it]
    #[arg(long, value_name = "DIR")]
    pub project: Option<PathBuf>,
    /// How to print the result
    #[arg(long, default_value = "human")]
    pub format: ResultFormat,
    #[command(flatten)]
    pub connecting: Connecting,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ResultFormat {
    #[value(alias = "table")]
    Human,
    Json,
}

#[derive(Subcommand)]
pub enum Config {
    /// Write a backup of a terminal's set-up, without its passwords and keys
    #[command(after_help = "Example:\n  tclc config get --to gate -o gate.toml")]
    Get {
        /// The file to write, or - for standard output
        #[arg(short, long, value_name = "FILE", default_value = "-")]
        output: PathBuf,
        #[command(flatten)]
        plain: Plain,
    },
    /// Write the settings that differ, restart the terminal, and check them
    #[command(
        after_help = "Example:\n  tclc config set gate.toml --to gate --drain bookings.jsonl"
    )]
    Set {
        /// A backup from `tclc config get` [default: [setup] in tclc.toml]
        backup: Option<PathBuf>,
        /// Restart even if nothing differs, for example after an interrupted run
        #[arg(long)]
        reset: bool,
        #[command(flatten)]
        changing: Changing,
        #[command(flatten)]
        plain: Plain,
    },
    /// Compare a terminal's set-up with [setup] or a backup, and exit with 1 if they differ
    #[command(after_help = "Example:\n  tclc config diff --to all")]
    Diff {
        /// A backup from `tclc config get` [default: [setup] in tclc.toml]
        backup: Option<PathBuf>,
        #[command(flatten)]
        plain: Plain,
    },
    /// List all settings, with their addresses and possible values
    #[command(after_help = "Example:\n  tclc config list")]
    List,
}
