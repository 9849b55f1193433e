//! Notices changes on disk. Not every editor can report them, and none does so outside its workspace.

use crate::base::source::{Disk, Files};
use std::{
    cell::RefCell,
    collections::HashMap,
    fs, io,
    path::{Path, PathBuf},
    time::SystemTime,
};

/// What tells one state of a file from another.
#[derive(PartialEq)]
struct Stamp {
    /// A link may come to lead elsewhere.
    target: PathBuf,
    length: u64,
    modified: Option<SystemTime>,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            target: fs::canonicalize(path).ok()?,
            length: metadata.len(),
            modified: metadata.modified().ok(),
        })
    }
}

/// The file system. It remembers each file that was read or looked for, whether it was there or not.
#[derive(Default)]
pub struct WatchedDisk {
    seen: RefCell<HashMap<PathBuf, Option<Stamp>>>,
}

impl WatchedDisk {
    fn note(&self, path: &Path) {
        let mut seen = self.seen.borrow_mut();
        if !seen.contains_key(path) {
            seen.insert(path.into(), Stamp::of(path));
        }
    }

    /// Whether one of those files has changed, come or gone.
    pub fn has_changed(&self) -> bool {
        self.seen
            .borrow()
            .iter()
            .any(|(path, stamp)| Stamp::of(path) != *stamp)
    }

    pub fn forget(&self) {
        self.seen.borrow_mut().clear();
    }
}

impl Files for WatchedDisk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.note(path);
        // A device or a pipe could keep the server waiting, and `-` is where its messages come from.
        let is_special = path.exists() && !path.is_file() && !path.is_dir();
        if is_special || path == Path::new("-") {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        Disk.read(path)
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        self.note(path);
        Disk.identity(path)
    }

    fn directory_identity(&self, path: &Path) -> Option<PathBuf> {
        Disk.directory_identity(path)
    }
}
