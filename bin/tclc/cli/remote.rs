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
    /// tcp://HOST[:PORT], telnet://HOST:PORT, serial:PORT, COM3, listen://ADDR:PORT, sim, or a terminal or group from tclc.toml; may be repeated
    #[arg(long, value_name = "TERMINAL")]
    pub to: Vec<String>,
    /// The longest that any one wait may take [default: 10]
    #[arg(long, value_name = "SECONDS")]
    pub timeout: Option<Seconds>,
    /// How often to start again after a fault of the line
    #[arg(long, value_name = "N", default_value = "2")]
    pub retries: u8,
    /// Pause after each record, for an adapter that ignores XOFF
    #[arg(long, value_name = "MILLISECONDS")]
    pub pace: Option<u16>,
    /// The speed of a serial line, also of one behind a device server [default: 9600]
    #[arg(long)]
    pub baud: Option<NonZeroU32>,
    /// Its data bits, parity and stop bits [default: 8N1]
    #[arg(long)]
    pub frame: Option<Frame>,
    /// Its flow control: xonxoff, rtscts or none [default: xonxoff]
    #[arg(long)]
    pub flow: Option<Flow>,
    /// Read the admin password from this file [default: TCLC_PASSWORD, or a prompt]
    #[arg(long, value_name = "FILE")]
    pub password_file: Option<PathBuf>,
    /// Encrypt with the 32 hex digits in this file [default: TCLC_KEY]
    #[arg(long, value_name = "FILE")]
    pub key_file: Option<PathBuf>,
    /// Encrypt with the passphrase in this file [default: TCLC_PASSPHRASE]
    #[arg(long, value_name = "FILE", conflicts_with = "key_file")]
    pub passphrase_file: Option<PathBuf>,
    /// The initial vector of the encrypted link [default: all zeros]
    #[arg(long, value_name = "HEX")]
    pub iv: Option<Key>,
    /// Log the wire to this file, or with - to standard error
    #[arg(long, value_name = "FILE")]
    pub trace: Option<PathBuf>,
    /// How many terminals to serve at once
    #[arg(long, short, value_name = "N", default_value = "256")]
    pub jobs: NonZeroUsize,
    /// Serve the first terminal alone, and the others only if that succeeds
    #[arg(long)]
    pub trial: bool,
    /// How many terminals to wait for at each listen://
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u16).range(1..))]
    pub count: u16,
}

/// What may be done to a terminal whose set-up changes.
#[derive(Args)]
pub struct Changing {
    /// First collect the bookings into this log, as JSON Lines
    #[arg(long, value_name = "FILE")]
    pub drain: Option<PathBuf>,
    /// Allow a cold start that loses bookings, and a load that has no room for some data
    #[arg(long)]
    pub force: bool,
    /// Allow new settings for the link that this command uses
    #[arg(long)]
    pub change_link: bool,
    /// Set the terminal's date and time from this machine's
    #[arg(long)]
    pub set_clock: bool,
    /// Show the plan, and change nothing
    #[arg(long)]
    pub dry_run: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum VerifyMode {
    /// The terminal reports no error
    Quick,
    /// Also read the program back, and compare it with a second load or with --fingerprint
    Full,
}

fn fingerprint(text: &str) -> Result<String, String> {
    text.parse::<Key>().map(|_| text.into())
}

#[derive(Args)]
pub struct Flash {
    /// What to build and load [default: the project's sources]
    pub files: Vec<PathBuf>,
    /// How to make sure that the program has arrived
    #[arg(long, default_value = "quick")]
    pub verify: VerifyMode,
    /// What an earlier --verify full has printed; it saves the second load
    #[arg(long, value_name = "HEX", value_parser = fingerprint)]
    pub fingerprint: Option<String>,
    /// Leave a terminal alone that holds this build and set-up
    #[arg(long)]
    pub if_changed: bool,
    /// The image or source of the program that the terminal holds, if this project has not loaded it
    #[arg(long, value_name = "IMAGE")]
    pub from: Option<PathBuf>,
    /// Carry every variable over and not only the tables, and save TF in this folder meanwhile
    #[arg(long, value_name = "DIR")]
    pub keep_tf: Option<PathBuf>,
    /// Allow E records, which replace the default program in the EEPROM
    #[arg(long)]
    pub eeprom: bool,
    /// Do not ask the terminal whether the program fits
    #[arg(long)]
    pub no_check: bool,
    /// Put nothing but the program into DL, although a power cut during the load may then start part of it
    #[arg(long)]
    pub no_guard: bool,
    /// Leave the set-up alone, whatever [setup] says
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
    /// The folder of the project's tclc.toml [default: the nearest one]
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
        /// Where to write
        #[arg(short, long, value_name = "FILE", default_value = "-")]
        output: PathBuf,
        #[command(flatten)]
        plain: Plain,
    },
    /// Write what differs, restart the terminal, and read it back
    #[command(
        after_help = "Example:\n  tclc config set gate.toml --to gate --drain bookings.jsonl"
    )]
    Set {
        /// A backup [default: the project's table [setup]]
        backup: Option<PathBuf>,
        /// Restart even if nothing differs, as after a run that broke off
        #[arg(long)]
        reset: bool,
        #[command(flatten)]
        changing: Changing,
        #[command(flatten)]
        plain: Plain,
    },
    /// Show what differs, and then exit with 1
    #[command(after_help = "Example:\n  tclc config diff --to all")]
    Diff {
        /// A backup [default: the project's table [setup]]
        backup: Option<PathBuf>,
        #[command(flatten)]
        plain: Plain,
    },
    /// List the settings, with their cells and values
    #[command(after_help = "Example:\n  tclc config list")]
    List,
}
