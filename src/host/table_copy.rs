//! Carries TF over a load. The copy is on disk until it is back in the terminal.

use super::{Fault, Session, Step, facts::Facts, read};
use crate::{
    base::{atomic, container::Container, hex::hex},
    syntax::bytecode::{Encode, Reader},
};
use std::{
    io,
    ops::Range,
    path::{Path, PathBuf},
};

const COPY: Container = Container {
    magic: b"TCLT",
    version: 1,
    name: "copy of TF",
};
/// A running program changes TF, so two readings need agree only on a piece at a time.
const READ_BYTES: usize = 2160;
const WRITE_BYTES: usize = 110;

pub struct TableCopy {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// It was left by an earlier run that did not finish.
    pub is_old: bool,
}

impl TableCopy {
    pub fn path_for(folder: &Path, name: &str, facts: &Facts) -> PathBuf {
        let plain = |letter: char| {
            if letter.is_ascii_alphanumeric() {
                letter
            } else {
                '_'
            }
        };
        folder.join(
            format!("{name}-{}", facts.serial)
                .chars()
                .map(plain)
                .collect::<String>()
                + ".tf",
        )
    }

    /// The copy that an unfinished load has left for this terminal, or else a new one.
    pub fn take(
        session: &mut Session,
        facts: &Facts,
        folder: &Path,
        name: &str,
    ) -> Result<Self, Fault> {
        session.begin(Step::SavingTable);
        let path = Self::path_for(folder, name, facts);
        let unusable = |cause: &dyn ToString| {
            Fault::job(format!(
                "cannot use {}: {}",
                path.display(),
                cause.to_string()
            ))
        };
        match std::fs::read(&path) {
            Ok(file) => {
                let body = COPY.open(&file).map_err(|error| unusable(&error))?;
                let bytes = Reader::new(body)
                    .get()
                    .map_err(|_| unusable(&COPY.damaged()))?;
                return Ok(Self {
                    path,
                    bytes,
                    is_old: true,
                });
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => return Err(unusable(&error)),
        }
        let mut bytes = Vec::new();
        for start in (0..facts.table).step_by(READ_BYTES) {
            let cells = start..facts.table.min(start + READ_BYTES);
            bytes.extend(session.agreed(|session| session.read_bulk("TF", cells.clone()))?);
            session.tell(super::Event::Progress {
                done: cells.end,
                total: facts.table,
            });
        }
        // A reset leaves zeros.
        bytes.truncate(
            bytes
                .iter()
                .rposition(|&byte| byte != b'0')
                .map_or(0, |last| last + 1),
        );
        let mut body = Vec::new();
        bytes.put(&mut body);
        atomic::stage(&path, &COPY.seal(&body))
            .and_then(atomic::Staged::commit_durably)
            .map_err(|error| unusable(&error))?;
        Ok(Self {
            path,
            bytes,
            is_old: false,
        })
    }

    /// Writes the copy into a TF that has just been cleared, and reads it back.
    pub fn restore(&self, session: &mut Session) -> Result<(), Fault> {
        session.begin(Step::RestoringTable);
        let pieces = (0..)
            .step_by(WRITE_BYTES)
            .zip(self.bytes.chunks(WRITE_BYTES));
        let runs: Vec<Range<usize>> = pieces
            .filter(|piece| piece.1.iter().any(|&byte| byte != b'0'))
            .map(|(at, bytes)| at..at + bytes.len())
            .collect();
        let write = |run: &Range<usize>| {
            format!("K,\"{}\",TF+{}:", hex(&self.bytes[run.clone()]), run.start)
        };
        session.query::<0>(&runs.iter().map(write).collect::<Vec<_>>())?;
        let found = session.read(runs.iter().map(|run| ("TF", run.clone())))?;
        let is_same = found
            .iter()
            .eq(runs.into_iter().flat_map(|run| &self.bytes[run]));
        is_same.then_some(()).ok_or_else(read::unreadable)
    }
}
