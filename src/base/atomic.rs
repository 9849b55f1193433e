//! The one place that writes a file: whole or not at all, and as the file that it was.
//!
//! New content goes into a temporary file, which then takes the name. Where that would change the owner or split a hard
//! link, the old file is overwritten in its place, and gets its content back if that fails.

use crate::base::source::refuse_folder;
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
    /// For passwords and keys. On Windows the file has the rights of its folder.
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
    /// The old file may be written, but its folder not.
    InPlace(Vec<u8>),
    /// For a device, a pipe, or a file that this process has been handed open.
    Stream(Vec<u8>),
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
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

/// Where writing to `path` ends up: behind its symbolic links, even if the last of them leads to no file yet.
pub fn destination(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() || is_descriptor(&path) {
            return Ok(path);
        }
        path = folder_of(&path).join(path.read_link()?);
    }
    Err(io::Error::other("its symbolic links form a circle"))
}

/// Whether this names an open file of a process, as `/dev/fd/1` does, to which `/dev/stdout` leads.
fn is_descriptor(path: &Path) -> bool {
    let Ok(folder) = fs::canonicalize(folder_of(path)) else {
        return false;
    };
    folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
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
    refuse_folder(path)?;
    let path = destination(path)?;
    let old = fs::metadata(&path).ok();
    let is_stream = is_descriptor(&path) || old.as_ref().is_some_and(|old| !old.is_file());
    let content = if is_stream {
        Pending::Stream(in_memory(write)?)
    } else if let Some(old) = old {
        stage_over(&path, &old, readers, write)?
    } else {
        refuse_file(folder_of(&path))?;
        fs::create_dir_all(folder_of(&path))?;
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
        .make_in(folder_of(path), |path| options.open(path))
}

fn stage_over(
    path: &Path,
    old: &Metadata,
    readers: Readers,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<Pending> {
    // A new file could take its name all the same, and root could even write it.
    let is_denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    if old.permissions().readonly() || File::options().write(true).open(path).is_err_and(is_denied)
    {
        let message = "it is read-only for you; make it writable, or name another file";
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, message));
    }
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
    if has_owner && !system::has_other_names(old) {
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
                sync_folder_of(&self.path)
            }
            Pending::InPlace(_) => Err(io::Error::new(
                io::ErrorKind::PermissionDenied,
                "its folder may not be written, so it cannot be replaced safely",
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
pub fn sync_folder_of(path: &Path) -> io::Result<()> {
    if cfg!(unix) {
        File::open(folder_of(path))?.sync_all()
    } else {
        Ok(())
    }
}

#[cfg(unix)]
mod system {
    use super::Readers;
    use std::{
        fs::{File, Metadata, OpenOptions, Permissions},
        io,
        os::{
            fd::AsFd,
            unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, fchown},
        },
        path::Path,
    };

    pub fn for_owner_only(options: &mut OpenOptions) {
        options.mode(0o600);
    }

    pub fn permissions(old: &Metadata, readers: Readers) -> Permissions {
        match readers {
            Readers::AsUsual => old.permissions(),
            Readers::OwnerOnly => Permissions::from_mode(old.mode() & 0o700),
        }
    }

    pub fn give_owner(file: &File, old: &Metadata) -> io::Result<()> {
        let new = file.metadata()?;
        if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
            return Ok(());
        }
        fchown(file, Some(old.uid()), Some(old.gid()))
    }

    pub fn has_other_names(file: &Metadata) -> bool {
        file.nlink() > 1
    }

    /// A standard stream is not opened anew, since its file would then have two positions to write at.
    pub fn open_stream(path: &Path) -> io::Result<File> {
        let is_descriptor = |number: &str| super::is_descriptor(path) && path.ends_with(number);
        if is_descriptor("1") {
            Ok(io::stdout().as_fd().try_clone_to_owned()?.into())
        } else if is_descriptor("2") {
            Ok(io::stderr().as_fd().try_clone_to_owned()?.into())
        } else {
            File::options().append(true).open(path)
        }
    }
}

/// Stable Rust reaches neither owners nor hard links there.
#[cfg(not(unix))]
mod system {
    use super::Readers;
    use std::{
        fs::{File, Metadata, OpenOptions, Permissions},
        io,
        path::Path,
    };

    pub fn for_owner_only(_: &mut OpenOptions) {}

    pub fn permissions(old: &Metadata, _: Readers) -> Permissions {
        old.permissions()
    }

    pub fn give_owner(_: &File, _: &Metadata) -> io::Result<()> {
        Ok(())
    }

    pub fn has_other_names(_: &Metadata) -> bool {
        false
    }

    pub fn open_stream(path: &Path) -> io::Result<File> {
        File::options().write(true).open(path)
    }
}
