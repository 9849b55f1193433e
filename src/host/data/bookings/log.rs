//! Reads the logs that a drain writes, and finds the bookings that are in them twice.

use crate::{
    base::source::{decode, refuse_directory},
    host::{booking_log, data::builds::BuildId},
};
use jiff::Timestamp;
use serde::Deserialize;
use std::{
    collections::HashMap,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

/// A log is read whole. This is some four million bookings.
pub const MOST_LOG_BYTES: u64 = 1 << 30;
const NEWEST_VERSION: u32 = 1;
/// How many entries back a repeat may lie: the largest block that a terminal sends (4.31).
const LARGEST_BLOCK: usize = 25;

#[derive(Debug, thiserror::Error)]
pub enum LogError {
    #[error("cannot read {}: {cause}", path.display())]
    Unreadable { path: PathBuf, cause: io::Error },
    #[error("{} is larger than the limit of {} MiB; split it at a line end", .0.display(), MOST_LOG_BYTES >> 20)]
    TooLarge(PathBuf),
    #[error("{} is no booking log; name a file that `tclc drain` has written", .0.display())]
    Foreign(PathBuf),
    #[error("{}: line {line} was written by a newer tclc; update tclc", path.display())]
    Newer { path: PathBuf, line: usize },
}

/// A line that is no entry.
#[derive(Debug, thiserror::Error)]
#[error("{}: line {number} is {}: {text:.300}", path.display(), if *is_cut { "cut short, as by a crash; the drain has then taken its booking again" } else { "no entry of a log" })]
pub struct DamagedLine {
    path: PathBuf,
    number: usize,
    text: String,
    is_cut: bool,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Logged {
    pub received: String,
    pub terminal: String,
    #[serde(default)]
    pub serial: String,
    pub number: Option<u32>,
    #[serde(default)]
    pub routing: String,
    pub status: Option<char>,
    /// The terminal's bytes, read as Latin-1.
    pub data: String,
    /// What the terminal held when it was drained.
    pub build: Option<BuildId>,
    #[serde(default)]
    pub maybe_repeat: bool,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

impl Logged {
    pub fn time(&self) -> Option<Timestamp> {
        self.received.parse().ok()
    }

    /// `None` if someone has typed a letter into the log that is no byte.
    pub fn bytes(&self) -> Option<Vec<u8>> {
        self.data.chars().map(|it| u8::try_from(it).ok()).collect()
    }

    /// What it took in `$4`. A program that uses no routing bytes may still write the status flag.
    pub fn stored_bytes(&self, program_writes_flags: bool) -> usize {
        let has_bare_flag = self.status.is_some() && self.routing.is_empty();
        booking_log::stored_bytes(&self.routing, &self.data)
            + usize::from(has_bare_flag && program_writes_flags)
    }

    /// The status flag changes while a booking waits.
    fn has_content_of(&self, other: &Self) -> bool {
        (&self.routing, &self.data) == (&other.routing, &other.data)
    }
}

#[derive(Default)]
pub struct Log {
    /// Without the repeats that are proved. Those that are only suspected have `maybe_repeat`.
    pub entries: Vec<Logged>,
    pub proved_repeats: usize,
    pub damaged: Vec<DamagedLine>,
    /// For each terminal, the indices of its entries.
    by_terminal: HashMap<(String, String), Vec<usize>>,
}

impl Log {
    /// The parts of a rotated log are given from the oldest to the newest. `-` is standard input.
    pub fn read(paths: &[PathBuf]) -> Result<Self, LogError> {
        let mut log = Self::default();
        for path in paths {
            let bytes = read_whole(path)?;
            log.add_file(path, &decode(&bytes, None, char::from).text)?;
        }
        Ok(log)
    }

    fn add_file(&mut self, path: &Path, text: &str) -> Result<(), LogError> {
        let (mut has_entries, mut has_foreign_lines) = (false, false);
        for (index, line) in text.lines().enumerate() {
            // Logs that were joined may each start with a byte-order mark.
            let line = line.trim_start_matches('\u{FEFF}').trim();
            if line.is_empty() {
                continue;
            }
            if serde_json::from_str(line).is_ok_and(|it: Versioned| it.version > NEWEST_VERSION) {
                let (path, line) = (path.into(), index + 1);
                return Err(LogError::Newer { path, line });
            }
            match serde_json::from_str(line) {
                Ok(entry) => {
                    has_entries = true;
                    self.add(entry);
                }
                Err(error) => {
                    has_foreign_lines |= !error.is_eof();
                    self.damaged.push(DamagedLine {
                        path: path.into(),
                        number: index + 1,
                        text: line.into(),
                        is_cut: error.is_eof(),
                    });
                }
            }
        }
        if has_foreign_lines && !has_entries {
            return Err(LogError::Foreign(path.into()));
        }
        Ok(())
    }

    fn add(&mut self, mut entry: Logged) {
        let terminal = (entry.terminal.clone(), entry.serial.clone());
        let own = self.by_terminal.entry(terminal).or_default();
        let mut recent = own
            .iter()
            .rev()
            .take(LARGEST_BLOCK)
            .map(|&at| &self.entries[at]);
        if entry.number.is_some() {
            // The terminal gives each booking a number of its own.
            if recent.any(|it| it.number == entry.number && it.has_content_of(&entry)) {
                self.proved_repeats += 1;
                return;
            }
        } else {
            entry.maybe_repeat |= recent.next().is_some_and(|it| it.has_content_of(&entry));
        }
        own.push(self.entries.len());
        self.entries.push(entry);
    }

    /// The indices of each terminal's entries.
    pub(super) fn terminals(&self) -> impl Iterator<Item = &[usize]> {
        self.by_terminal.values().map(Vec::as_slice)
    }
}

fn read_whole(path: &Path) -> Result<Vec<u8>, LogError> {
    let unreadable = |cause| LogError::Unreadable {
        path: path.into(),
        cause,
    };
    let input: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin().lock())
    } else {
        refuse_directory(path).map_err(unreadable)?;
        if path.metadata().map_err(unreadable)?.len() > MOST_LOG_BYTES {
            return Err(LogError::TooLarge(path.into()));
        }
        Box::new(File::open(path).map_err(unreadable)?)
    };
    let mut bytes = Vec::new();
    let read = input.take(MOST_LOG_BYTES + 1).read_to_end(&mut bytes);
    if read.map_err(unreadable)? as u64 > MOST_LOG_BYTES {
        return Err(LogError::TooLarge(path.into()));
    }
    Ok(bytes)
}
