//! Writes a file whole or not at all.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};
use tempfile::NamedTempFile;

/// What the names of unfinished files start with.
pub const UNFINISHED: &str = ".tclc-";

/// New content that is on the disk, but not yet under its name. Dropping it leaves no trace.
pub struct Staged {
    path: PathBuf,
    content: Content,
}

enum Content {
    File(NamedTempFile),
    /// For a device or a pipe, which must not be replaced.
    Stream(Vec<u8>),
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Fails if a file stands where a folder is to be made.
pub fn refuse_file(folder: &Path) -> io::Result<()> {
    match folder.ancestors().find(|above| above.is_file()) {
        Some(file) => Err(io::Error::other(format!(
            "{} is a file; name a folder",
            file.display()
        ))),
        None => Ok(()),
    }
}

pub fn stage(path: &Path, bytes: &[u8]) -> io::Result<Staged> {
    stage_with(path, |out| out.write_all(bytes))
}

/// The same for content that is made while it is written.
pub fn stage_with(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<Staged> {
    let existing = fs::metadata(path).ok();
    crate::base::source::refuse_folder(path)?;
    if existing
        .as_ref()
        .is_some_and(|existing| !existing.is_file())
    {
        let mut bytes = Vec::new();
        return write(&mut bytes).map(|()| Staged {
            path: path.into(),
            content: Content::Stream(bytes),
        });
    }
    // A link stays a link.
    let path = fs::canonicalize(path).unwrap_or(path.into());
    refuse_file(folder_of(&path))?;
    fs::create_dir_all(folder_of(&path))?;
    let create = |path: &Path| fs::File::options().write(true).create_new(true).open(path);
    let mut file = tempfile::Builder::new()
        .prefix(UNFINISHED)
        .make_in(folder_of(&path), create)?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    write(file.as_file_mut())?;
    Ok(Staged {
        path,
        content: Content::File(file),
    })
}

impl Staged {
    pub fn commit(self) -> io::Result<()> {
        match self.content {
            Content::File(file) => file
                .persist(&self.path)
                .map(drop)
                .map_err(|failed| failed.error),
            Content::Stream(bytes) => fs::write(&self.path, bytes),
        }
    }

    /// The same, and it is still there after a power cut.
    pub fn commit_durably(self) -> io::Result<()> {
        if let Content::File(file) = &self.content {
            file.as_file().sync_all()?;
        }
        let path = self.path.clone();
        self.commit()?;
        sync_folder_of(&path)
    }
}

/// Makes a new file's name outlast a power cut.
pub fn sync_folder_of(path: &Path) -> io::Result<()> {
    if cfg!(unix) {
        fs::File::open(folder_of(path))?.sync_all()
    } else {
        Ok(())
    }
}
