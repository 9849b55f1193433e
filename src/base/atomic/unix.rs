//! Owners, rights, links and streams, as Unix has them.

use super::{Readers, directory_of};
use std::{
    fs::{self, File, Metadata, OpenOptions, Permissions},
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

/// The device and the inode.
pub fn file_number(path: &Path) -> Option<(u64, u64)> {
    let file = path.metadata().ok()?;
    Some((file.dev(), file.ino()))
}

pub fn has_other_names(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.nlink() > 1)
}

/// Whether this names an open file of a process, as `/dev/fd/1` does, to which `/dev/stdout` leads.
pub fn names_stream(path: &Path) -> bool {
    let Ok(directory) = fs::canonicalize(directory_of(path)) else {
        return false;
    };
    directory == Path::new("/dev/fd")
        || (directory.starts_with("/proc") && directory.ends_with("fd"))
}

/// A standard stream is not opened again, since its file would then have two positions to write at.
pub fn open_stream(path: &Path) -> io::Result<File> {
    let is_descriptor = |number: &str| names_stream(path) && path.ends_with(number);
    if is_descriptor("1") {
        Ok(io::stdout().as_fd().try_clone_to_owned()?.into())
    } else if is_descriptor("2") {
        Ok(io::stderr().as_fd().try_clone_to_owned()?.into())
    } else {
        File::options().append(true).open(path)
    }
}

/// No program can keep others from a file by having it open.
pub fn is_in_use(_: &io::Error) -> bool {
    false
}

pub fn sync_name(path: &Path) -> io::Result<()> {
    File::open(directory_of(path))?.sync_all()
}
