//! The one place that writes a file: whole or not at all, and as the file that it was.
//!
//! New content goes into a temporary file, which then takes the name. Where that would change the owner or split a hard
//! link, the old file is overwritten in its place, and gets its content back if that fails.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

pub(super) use system::file_number;

use crate::base::source::refuse_directory;
use std::{
    fs::{self, File, Metadata},
    io::{self, Read, Seek, Write},
    path::{Path, PathBuf},
};
use tempfile::NamedTempFile;

/// What the names of unfinished files start with.
pub const UNFINISHED: &str = ".tclc-";
/// More symbolic links in a row are taken for a circle.
const MOST_LINKS: usize = 40;

/// Who may read a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Readers {
    /// Those of the old file, or for a new one those that the umask allows.
    #[default]
    AsUsual,
    /// For passwords and keys. On Windows the file has the rights of its directory.
    OwnerOnly,
}

/// New content that is ready, but not yet under its name. Dropping it leaves no trace.
pub struct Staged {
    path: PathBuf,
    readers: Readers,
    content: Pending,
}

enum Pending {
    /// It can take the place of the old file, if there is one.
    Replacement(NamedTempFile),
    /// The old file has further names, or an owner whom a new file cannot get.
    Copy(NamedTempFile),
    /// The old file may be written, but its directory not.
    InPlace(Vec<u8>),
    /// For a device, a pipe, or a file that this process has been handed open.
    Stream(Vec<u8>),
}

fn directory_of(path: &Path) -> &Path {
    match path.parent() {
        Some(directory) if !directory.as_os_str().is_empty() => directory,
        _ => Path::new("."),
    }
}

/// Fails if a file stands where a directory is to be made.
pub fn refuse_file(directory: &Path) -> io::Result<()> {
    match directory.ancestors().find(|above| above.is_file()) {
        Some(file) => Err(io::Error::other(format!(
            "{} is a file; name a directory",
            file.display()
        ))),
        None => Ok(()),
    }
}

/// Where writing to `path` ends up: behind its symbolic links, even if the last of them leads to no file yet.
pub fn destination(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() || system::names_stream(&path) {
            return Ok(path);
        }
        path = directory_of(&path).join(path.read_link()?);
    }
    Err(io::Error::other("its symbolic links form a circle"))
}

/// Whether this is a device or a pipe, which keeps nothing of what is written to it.
pub fn is_device(path: &Path) -> bool {
    match path.metadata() {
        Ok(found) if cfg!(unix) => !found.is_file(),
        _ => system::names_stream(path),
    }
}

pub fn stage(path: &Path, bytes: &[u8]) -> io::Result<Staged> {
    stage_for(Readers::AsUsual, path, |out| out.write_all(bytes))
}

/// The same for content that is made while it is written.
pub fn stage_for(
    readers: Readers,
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<Staged> {
    refuse_directory(path)?;
    let path = destination(path)?;
    let content = if system::names_stream(&path) || is_device(&path) {
        Pending::Stream(in_memory(write)?)
    } else if let Ok(old) = fs::metadata(&path) {
        stage_over(&path, &old, readers, write)?
    } else {
        refuse_file(directory_of(&path))?;
        fs::create_dir_all(directory_of(&path))?;
        let mut file = temporary_beside(&path, readers)?;
        write(file.as_file_mut())?;
        Pending::Replacement(file)
    };
    Ok(Staged {
        path,
        readers,
        content,
    })
}

fn in_memory(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    Ok(bytes)
}

fn temporary_beside(path: &Path, readers: Readers) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.write(true).create_new(true);
    if readers == Readers::OwnerOnly {
        system::for_owner_only(&mut options);
    }
    tempfile::Builder::new()
        .prefix(UNFINISHED)
        .make_in(directory_of(path), |path| options.open(path))
}

/// A new file could take the name of a read-only one anyway, and root could even write it.
fn refuse_unwritable(path: &Path, old: &Metadata) -> io::Result<()> {
    let message = "it is read-only for you; make it writable, or name another file";
    let read_only = io::Error::new(io::ErrorKind::PermissionDenied, message);
    match File::options().write(true).open(path) {
        _ if old.permissions().readonly() => Err(read_only),
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => Err(read_only),
        Err(error) if system::is_in_use(&error) => Err(explain_use(error)),
        _ => Ok(()),
    }
}

fn stage_over(
    path: &Path,
    old: &Metadata,
    readers: Readers,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<Pending> {
    refuse_unwritable(path, old)?;
    // Nobody must open it before it has the rights of the old file.
    let mut file = match temporary_beside(path, Readers::OwnerOnly) {
        Ok(file) => file,
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            return Ok(Pending::InPlace(in_memory(write)?));
        }
        Err(error) => return Err(error),
    };
    let has_owner = system::give_owner(file.as_file(), old).is_ok();
    file.as_file()
        .set_permissions(system::permissions(old, readers))?;
    write(file.as_file_mut())?;
    if has_owner && !system::has_other_names(path) {
        Ok(Pending::Replacement(file))
    } else {
        Ok(Pending::Copy(file))
    }
}

impl Staged {
    pub fn commit(self) -> io::Result<()> {
        match self.content {
            Pending::Replacement(file) => rename(file, &self.path),
            Pending::Copy(file) => overwrite(&self.path, &fs::read(file.path())?, self.readers),
            Pending::InPlace(bytes) => overwrite(&self.path, &bytes, self.readers),
            Pending::Stream(bytes) => system::open_stream(&self.path)?.write_all(&bytes),
        }
    }

    /// The same for stored data, which must be whole after a power cut. For that a hard link is split.
    pub fn commit_durably(self) -> io::Result<()> {
        match self.content {
            Pending::Replacement(file) | Pending::Copy(file) => {
                file.as_file().sync_all()?;
                rename(file, &self.path)?;
                sync_directory_of(&self.path)
            }
            Pending::InPlace(_) => Err(io::Error::new(
                io::ErrorKind::PermissionDenied,
                "its directory is read-only for you, so it cannot be replaced safely",
            )),
            Pending::Stream(_) => self.commit(),
        }
    }
}

fn rename(file: NamedTempFile, path: &Path) -> io::Result<()> {
    file.persist(path).map_err(|failed| failed.error)?;
    Ok(())
}

fn overwrite(path: &Path, bytes: &[u8], readers: Readers) -> io::Result<()> {
    let mut file = File::options().read(true).write(true).open(path)?;
    if readers == Readers::OwnerOnly {
        file.set_permissions(system::permissions(&file.metadata()?, readers))?;
    }
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    // It is cut only afterwards, so the old content keeps its room on a full disk.
    let mut put = |bytes: &[u8]| {
        file.rewind()?;
        file.write_all(bytes)?;
        file.set_len(bytes.len() as u64)
    };
    if let Err(error) = put(bytes) {
        put(&old)?;
        return Err(error);
    }
    Ok(())
}

/// Makes a new file's name outlast a power cut.
pub fn sync_directory_of(path: &Path) -> io::Result<()> {
    system::sync_name(path)
}

/// Gives an error its remedy, if the cause is another program that has the file open.
pub fn explain_use(error: io::Error) -> io::Error {
    if system::is_in_use(&error) {
        let message = "another program has it open; close it there, or name another file";
        return io::Error::new(io::ErrorKind::ResourceBusy, message);
    }
    error
}
