//! The log of drained bookings, as JSON Lines. `docs/bookings.md` describes it.

use crate::base::{atomic, source::refuse_directory};
use serde::Serialize;
use std::{
    fs::File,
    io::{self, Read, Seek, SeekFrom, Write},
    path::{Path, PathBuf},
};

const VERSION: u32 = 1;
/// How often an entry is written again because its file was taken away meanwhile.
const MOST_WRITES: usize = 5;

/// Texts are the terminal's bytes, read as Latin-1.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Booking {
    pub number: Option<u32>,
    pub routing: String,
    pub status: Option<char>,
    pub data: String,
    /// As it came, without its end.
    pub record: String,
}

/// The bytes that a booking takes in `$4`: what the program has written, and a CR.
///
/// A program writes the status flag after its routing bytes. Without those, MONOUT adds the flag.
pub fn stored_bytes(routing: &str, data: &str) -> usize {
    let flag = usize::from(!routing.is_empty());
    routing.chars().count() + flag + data.chars().count() + 1
}

#[derive(Clone, Copy, Serialize)]
pub struct Entry<'a> {
    pub terminal: &'a str,
    pub serial: &'a str,
    #[serde(flatten)]
    pub booking: &'a Booking,
    /// The acknowledgement of the entry before may have been lost.
    pub maybe_repeat: bool,
    /// The build that the terminal held, where that is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub build: Option<&'a str>,
}

/// Where bookings are safe once `keep` has returned.
pub trait Keeper: Sync {
    fn keep(&self, entry: &Entry) -> io::Result<()>;
}

/// It is opened by its name for each entry, so an importer may rename, empty or delete it at any time.
pub struct BookingLog(PathBuf);

#[derive(Serialize)]
struct Line<'a> {
    version: u32,
    received: String,
    #[serde(flatten)]
    entry: &'a Entry<'a>,
}

impl BookingLog {
    pub fn open(path: &Path) -> io::Result<Self> {
        let log = Self(path.into());
        log.file()?;
        Ok(log)
    }

    fn file(&self) -> io::Result<File> {
        let path = self.0.as_path();
        refuse_directory(path)?;
        if path == Path::new("-") || atomic::is_device(path) {
            return Err(io::Error::other(
                "the log must be a plain file, not a device or a pipe; name one",
            ));
        }
        let mut file = File::options()
            .read(true)
            .append(true)
            .create(true)
            .open(path)
            .map_err(atomic::explain_use)?;
        // Another process may be writing to the same log, or importing it.
        file.lock()?;
        let mut first = [0];
        if file.read(&mut first)? == 0 {
            atomic::sync_directory_of(path)?;
        } else if first != *b"{" {
            return Err(io::Error::other("it is no booking log; name a new file"));
        }
        Ok(file)
    }

    /// Returns where the line starts. One that a crash has torn is ended first: its booking was never
    /// acknowledged, so it comes again.
    fn append(&self, line: &str) -> io::Result<u64> {
        let mut file = self.file()?;
        let mut start = file.metadata()?.len();
        if start > 0 {
            let mut last = [0];
            file.seek(SeekFrom::End(-1))?;
            file.read_exact(&mut last)?;
            if last != *b"\n" {
                file.write_all(b"\n")?;
                start += 1;
            }
        }
        file.write_all(line.as_bytes())?;
        // Others need not wait for the disk. Wine reports an error here, and closing the file unlocks it anyway.
        let _unlocked_at_the_latest_when_closed = file.unlock();
        file.sync_data()?;
        Ok(start)
    }

    /// Whether the file that now has the log's name holds this line.
    fn holds(&self, line: &str, start: u64) -> io::Result<bool> {
        let mut file = self.file()?;
        file.seek(SeekFrom::Start(start))?;
        let mut found = Vec::new();
        file.take(line.len() as u64).read_to_end(&mut found)?;
        Ok(found == line.as_bytes())
    }
}

impl Keeper for BookingLog {
    fn keep(&self, entry: &Entry) -> io::Result<()> {
        let mut entry = *entry;
        for _ in 0..MOST_WRITES {
            let received = format!("{:.3}", jiff::Timestamp::now());
            let line = serde_json::to_string(&Line {
                version: VERSION,
                received,
                entry: &entry,
            })? + "\n";
            let start = self.append(&line)?;
            if self.holds(&line, start)? {
                return Ok(());
            }
            // The importer may have read its file before this line was in it, or after.
            entry.maybe_repeat = true;
        }
        Err(io::Error::other(
            "another program keeps renaming or deleting it",
        ))
    }
}
