//! `tclc fmt`

use crate::{
    cli,
    console::{self, Stop, plural},
    workspace::Workspace,
};
use std::path::{Path, PathBuf};
use tclc::{
    build::has_extension,
    format::format,
    reading::{Library, Unreadable},
    source::{Disk, Files, printable},
};

/// The symbolic source in a folder and below it. Links to folders are not followed.
fn find(folder: &Path, found: &mut Vec<PathBuf>) -> Result<(), Unreadable> {
    let entries = folder
        .read_dir()
        .and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut entries = entries.map_err(|cause| Unreadable {
        path: folder.into(),
        cause,
    })?;
    entries.sort_by_key(std::fs::DirEntry::path);
    for entry in entries
        .iter()
        .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
    {
        match entry.path() {
            path if entry.file_type().is_ok_and(|kind| kind.is_dir()) => find(&path, found)?,
            path if has_extension(&path, "tcs") => found.push(path),
            _ => {}
        }
    }
    Ok(())
}

fn chosen(workspace: &Workspace, named: &[PathBuf]) -> Result<Vec<PathBuf>, Stop> {
    let mut paths = Vec::new();
    for path in named {
        match path {
            _ if path.is_dir() => find(path, &mut paths)?,
            _ if has_extension(path, "tcl") || has_extension(path, "tcb") => {
                let cause = "only symbolic source is laid out, since every byte of a record counts";
                return Err(Stop::Usage(format!(
                    "cannot format {}: {cause}; `tclc lift` makes that",
                    path.display()
                )));
            }
            _ => paths.push(path.clone()),
        }
    }
    if named.is_empty() {
        let build = workspace.check(&[])?;
        let symbolic = build.sources.files().filter(|(_, file)| file.is_symbolic);
        paths.extend(
            symbolic.map(|(_, file)| file.path.clone().unwrap_or(file.name.clone().into())),
        );
    }
    let mut seen = std::collections::HashSet::new();
    paths.retain(|path| seen.insert(Disk.identity(path).unwrap_or(path.clone())));
    Ok(paths)
}

pub fn run(arguments: &cli::Fmt) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let mut library = Library::for_build(&Disk, &workspace.project.options);
    let (mut results, mut faults) = (Vec::new(), Vec::new());
    for path in chosen(&workspace, &arguments.files)? {
        let bytes = library.read(&path)?;
        let (id, doubt) = library.add(&path, &bytes);
        let file = library.sources.file(id);
        match doubt.map_or_else(|| format(id, file), |found| Err(vec![found])) {
            Ok(text) if text == file.text && (arguments.check || path != Path::new("-")) => {}
            Ok(text) => results.push((library.resaved(&path, &bytes, &text)?, path)),
            Err(found) => faults.extend(found),
        }
    }
    console::report(&faults, &library.sources, workspace.format);
    if arguments.check {
        console::print(
            &results
                .iter()
                .map(|(_, path)| printable(&path.to_string_lossy()) + "\n")
                .collect::<String>(),
        )?;
        if !results.is_empty() {
            console::note(format!(
                "`tclc fmt` would change {}",
                plural(results.len(), "file")
            ));
        }
    } else {
        console::write_outputs(
            &results
                .iter()
                .map(|(bytes, path)| (&**path, &bytes[..]))
                .collect::<Vec<_>>(),
            &[],
        )?;
    }
    if faults.is_empty() && (results.is_empty() || !arguments.check) {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}
