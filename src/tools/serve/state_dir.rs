//! The folder that stands for the battery: one file, replaced whole.

use crate::{
    base::{atomic, time::utc},
    sim::Terminal,
};

use std::{
    fs::{self, File, TryLockError},
    io,
    path::{Path, PathBuf},
};

pub struct StateDir {
    file: PathBuf,
    /// Held until the process ends, however it does.
    _lock: File,
}

impl StateDir {
    pub fn open(folder: &Path) -> io::Result<Self> {
        crate::base::atomic::refuse_file(folder)?;
        let mut builder = fs::DirBuilder::new();
        // The state holds the terminal's passwords and keys.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(folder)?;
        let lock = File::create(folder.join("lock"))?;
        lock.try_lock().map_err(|error| match error {
            TryLockError::WouldBlock => io::Error::other(
                "another simulator is using it; stop that one, or name another folder",
            ),
            TryLockError::Error(error) => error,
        })?;
        for entry in fs::read_dir(folder)?.flatten().filter(|entry| {
            entry
                .file_name()
                .to_string_lossy()
                .starts_with(atomic::UNFINISHED)
        }) {
            fs::remove_file(entry.path())?;
        }
        Ok(Self {
            file: folder.join("terminal.state"),
            _lock: lock,
        })
    }

    /// The saved terminal, unless the folder is new.
    pub fn load(&self) -> io::Result<Option<Terminal>> {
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
        Terminal::restore(&bytes, utc()).map(Some).map_err(refuse)
    }

    pub fn save(&self, terminal: &Terminal) -> io::Result<()> {
        let explain = |error: io::Error| {
            io::Error::new(
                error.kind(),
                format!("cannot write {}: {error}", self.file.display()),
            )
        };
        atomic::stage(&self.file, &terminal.save(utc()))
            .and_then(atomic::Staged::commit_durably)
            .map_err(explain)
    }
}
