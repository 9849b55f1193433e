//! The directory that stands for the battery: one file, replaced whole.

use crate::{
    base::{
        atomic::{self, Readers},
        time::utc,
    },
    sim::Terminal,
    terminal::Quirks,
};
use std::{
    fs::{self, File, TryLockError},
    io,
    path::{Path, PathBuf},
};

const FILE_NAME: &str = "terminal.state";

pub struct StateDir {
    file: PathBuf,
    /// Held until the process ends, however it does.
    _lock: File,
}

impl StateDir {
    pub fn open(directory: &Path) -> io::Result<Self> {
        atomic::refuse_file(directory)?;
        let mut builder = fs::DirBuilder::new();
        // The state holds the terminal's passwords and keys.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(directory)?;
        let lock = File::create(directory.join("lock"))?;
        lock.try_lock().map_err(|error| match error {
            TryLockError::WouldBlock => io::Error::other(
                "another simulator is using it; stop that one, or name another directory",
            ),
            TryLockError::Error(error) => error,
        })?;
        for entry in fs::read_dir(directory)?.flatten() {
            if entry
                .file_name()
                .to_string_lossy()
                .starts_with(atomic::UNFINISHED)
            {
                fs::remove_file(entry.path())?;
            }
        }
        Ok(Self {
            file: directory.join(FILE_NAME),
            _lock: lock,
        })
    }

    /// The saved terminal, unless the directory is new.
    pub fn load(&self, quirks: Quirks) -> io::Result<Option<Terminal>> {
        let bytes = match fs::read(&self.file) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            read => read?,
        };
        let refuse = |error| {
            io::Error::other(format!(
                "{}: {error}; it was left as it is",
                self.file.display()
            ))
        };
        Terminal::restore_with_quirks(&bytes, utc(), quirks)
            .map(Some)
            .map_err(refuse)
    }

    /// Copies the saved terminal into a new directory within this one, which `--state` can open. Returns that.
    pub fn keep_copy(&self) -> io::Result<PathBuf> {
        let mut number = 1;
        let directory = loop {
            let directory = self.file.with_file_name(format!("replaced-{number}"));
            if !directory.exists() {
                break directory;
            }
            number += 1;
        };
        Self::open(&directory)?.write(&fs::read(&self.file)?)?;
        Ok(directory)
    }

    pub fn save(&self, terminal: &Terminal) -> io::Result<()> {
        self.write(&terminal.save(utc()))
    }

    fn write(&self, state: &[u8]) -> io::Result<()> {
        let staged = atomic::stage_for(Readers::OwnerOnly, &self.file, |out| out.write_all(state));
        staged
            .and_then(atomic::Staged::commit_durably)
            .map_err(|error| {
                io::Error::new(
                    error.kind(),
                    format!("cannot write {}: {error}", self.file.display()),
                )
            })
    }
}
