//! The log of drained bookings, as JSON Lines. `docs/loading.md` describes it.

use serde::Serialize;
use std::{
    fs::File,
    io::{self, Read, Seek, SeekFrom, Write},
    path::Path,
    sync::{Mutex, PoisonError},
};

const VERSION: u32 = 1;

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

#[derive(Serialize)]
pub struct Entry<'a> {
    pub terminal: &'a str,
    pub serial: &'a str,
    #[serde(flatten)]
    pub booking: &'a Booking,
    /// The acknowledgement of the entry before may have been lost.
    pub maybe_repeat: bool,
}

/// Where bookings are safe once `keep` has returned.
pub trait Keeper: Sync {
    fn keep(&self, entry: &Entry) -> io::Result<()>;
}

pub struct BookingLog(Mutex<File>);

impl BookingLog {
    pub fn open(path: &Path) -> io::Result<Self> {
        crate::base::source::refuse_folder(path)?;
        if path == Path::new("-") || path.metadata().is_ok_and(|found| !found.is_file()) {
            return Err(io::Error::other(
                "only a plain file keeps what it is given; name one",
            ));
        }
        let mut file = File::options()
            .read(true)
            .append(true)
            .create(true)
            .open(path)?;
        let mut first = [b'{'];
        if file.read(&mut first)? == 1 && first != *b"{" {
            return Err(io::Error::other("it is no booking log; name a new file"));
        }
        crate::base::atomic::sync_folder_of(path)?;
        Ok(Self(Mutex::new(file)))
    }
}

impl Keeper for BookingLog {
    fn keep(&self, entry: &Entry) -> io::Result<()> {
        #[derive(Serialize)]
        struct Line<'a> {
            version: u32,
            received: String,
            #[serde(flatten)]
            entry: &'a Entry<'a>,
        }
        let received = format!("{:.3}", jiff::Timestamp::now());
        let line = serde_json::to_string(&Line {
            version: VERSION,
            received,
            entry,
        })?;
        let mut file = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        // Another process may be writing to the same log.
        file.lock()?;
        let written = append_line(&mut file, &line);
        written.and(file.unlock())
    }
}

/// A line that a crash has torn is ended first. Its booking was never acknowledged, so it comes again.
fn append_line(file: &mut File, line: &str) -> io::Result<()> {
    let mut last = [b'\n'];
    if file.metadata()?.len() > 0 {
        file.seek(SeekFrom::End(-1))?;
        file.read_exact(&mut last)?;
    }
    file.write_all(format!("{}{line}\n", if last == *b"\n" { "" } else { "\n" }).as_bytes())?;
    file.sync_data()
}
