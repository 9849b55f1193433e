//! Rights, links and devices, as Windows has them. A new file gets its owner and its rights from its directory.

use super::Readers;
use std::{
    fs::{File, Metadata, OpenOptions, Permissions},
    io,
    path::{Component, Path, Prefix},
};

const ERROR_SHARING_VIOLATION: i32 = 32;

pub fn for_owner_only(_: &mut OpenOptions) {}

pub fn permissions(old: &Metadata, _: Readers) -> Permissions {
    old.permissions()
}

pub fn give_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

/// The volume and the index of a file that has more than one name. Not every file system numbers the others.
pub fn file_number(path: &Path) -> Option<(u64, u64)> {
    if !path.is_file() {
        return None;
    }
    match File::open(path).and_then(winapi_util::file::information) {
        Ok(file) if file.number_of_links() > 1 => {
            Some((file.volume_serial_number(), file.file_index()))
        }
        _ => None,
    }
}

pub fn has_other_names(path: &Path) -> bool {
    file_number(path).is_some()
}

/// Whether this names a device or a pipe, such as `NUL`, which Windows expands to `\\.\NUL`.
pub fn names_stream(path: &Path) -> bool {
    let Ok(path) = std::path::absolute(path) else {
        return false;
    };
    match path.components().next() {
        Some(Component::Prefix(prefix)) => matches!(prefix.kind(), Prefix::DeviceNS(_)),
        _ => false,
    }
}

pub fn open_stream(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}

/// A spreadsheet program, for one, lets nobody else write the file that it shows.
pub fn is_in_use(error: &io::Error) -> bool {
    error.raw_os_error() == Some(ERROR_SHARING_VIOLATION)
}

/// Flushing a file also flushes the volume's record of its name.
pub fn sync_name(path: &Path) -> io::Result<()> {
    File::options().write(true).open(path)?.sync_all()
}
