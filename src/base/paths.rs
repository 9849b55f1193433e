//! Finding files by their names.

use std::{
    fs::DirEntry,
    io,
    path::{Path, PathBuf},
};

#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {cause}", path.display())]
pub struct Unreadable {
    pub path: PathBuf,
    pub cause: io::Error,
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// The files with an extension in a directory and below it, in the order of their names.
///
/// Links to directories are not followed. Names that start with a dot are passed over, since
/// editors keep their locks and drafts under those.
pub fn files_below(directory: &Path, extension: &str) -> Result<Vec<PathBuf>, Unreadable> {
    let entries: io::Result<Vec<DirEntry>> = directory.read_dir().and_then(Iterator::collect);
    let mut entries = entries.map_err(|cause| Unreadable {
        path: directory.into(),
        cause,
    })?;
    entries.sort_by_key(DirEntry::path);
    let mut found = Vec::new();
    for entry in entries {
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            found.extend(files_below(&path, extension)?);
        } else if has_extension(&path, extension) {
            found.push(path);
        }
    }
    Ok(found)
}
