//! The one way by which files reach the compiler.

use std::{
    collections::HashMap,
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

/// The largest file that is read.
pub const FILE_BYTES: u64 = 32 << 20;

pub trait Files {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// One name for all the paths that lead to a file, or `None` if there is no such file.
    fn identity(&self, path: &Path) -> Option<PathBuf>;

    /// The same for a directory.
    fn directory_identity(&self, _: &Path) -> Option<PathBuf> {
        None
    }
}

/// The file system, with `-` for standard input.
pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == Path::new("-") {
            return read_bounded(io::stdin().lock());
        }
        refuse_directory(path)?;
        let file = fs::File::open(path).map_err(|error| match error.kind() {
            kind @ io::ErrorKind::NotFound => {
                io::Error::new(kind, "there is no such file; check its name and directory")
            }
            _ => error,
        })?;
        let size = file.metadata().map_or(0, |it| it.len());
        read_expecting(size, file)
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        if !path.is_file() {
            return None;
        }
        fs::canonicalize(path).ok()
    }

    fn directory_identity(&self, path: &Path) -> Option<PathBuf> {
        fs::canonicalize(path).ok()
    }
}

/// Other files, but for some whose content has not been saved.
pub struct Unsaved<'a> {
    pub below: &'a dyn Files,
    /// By identity, or by path for a file that does not exist.
    pub unsaved: HashMap<PathBuf, Vec<u8>>,
}

impl<'a> Unsaved<'a> {
    pub fn over(below: &'a dyn Files) -> Self {
        Self {
            below,
            unsaved: HashMap::new(),
        }
    }

    pub fn key(&self, path: &Path) -> PathBuf {
        let beside = || {
            Some(
                self.below
                    .directory_identity(path.parent()?)?
                    .join(path.file_name()?),
            )
        };
        self.below
            .identity(path)
            .or_else(beside)
            .unwrap_or(path.into())
    }
}

impl Files for Unsaved<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.unsaved
            .get(&self.key(path))
            .map_or_else(|| self.below.read(path), |bytes| Ok(bytes.clone()))
    }

    fn identity(&self, path: &Path) -> Option<PathBuf> {
        let key = self.key(path);
        if self.unsaved.contains_key(&key) {
            return Some(key);
        }
        self.below.identity(path)
    }

    fn directory_identity(&self, path: &Path) -> Option<PathBuf> {
        self.below.directory_identity(path)
    }
}

/// What the system itself says of a directory in the place of a file differs, and can mislead.
pub fn refuse_directory(path: &Path) -> io::Result<()> {
    if path.is_dir() {
        Err(io::Error::other("it is a directory; name a file"))
    } else {
        Ok(())
    }
}

/// Reads to the end, or to just past [`FILE_BYTES`].
pub fn read_bounded(input: impl Read) -> io::Result<Vec<u8>> {
    read_expecting(0, input)
}

/// The same. If the size is right, the bytes need not be moved while they come in.
fn read_expecting(size: u64, input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(size.min(FILE_BYTES) as usize);
    if input.take(FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 > FILE_BYTES {
        let limit = FILE_BYTES >> 20;
        return Err(io::Error::other(format!(
            "it is larger than the limit of {limit} MiB; is it the right file?"
        )));
    }
    Ok(bytes)
}
