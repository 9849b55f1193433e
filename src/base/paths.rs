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

/// The same for all the paths that lead to one file, which need not exist yet.
#[derive(PartialEq, Eq, Hash)]
pub enum Identity {
    /// The numbers of the device and of the file, which hard links share.
    Number((u64, u64)),
    Path(PathBuf),
}

impl Identity {
    pub fn of(path: &Path) -> Self {
        match super::atomic::file_number(path) {
            Some(number) => Self::Number(number),
            None => Self::Path(resolved(path)),
        }
    }
}

/// Whether writing to one of the paths changes what the other leads to.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    Identity::of(a) == Identity::of(b)
}

/// A path with as many of its links followed as exist.
fn resolved(path: &Path) -> PathBuf {
    let path = super::atomic::destination(path).unwrap_or(path.into());
    let path = std::path::absolute(&path).unwrap_or(path);
    for above in path.ancestors() {
        if let (Ok(known), Ok(rest)) = (above.canonicalize(), path.strip_prefix(above)) {
            return known.join(rest);
        }
    }
    path
}
