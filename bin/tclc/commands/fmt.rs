//! `tclc fmt`

use crate::{
    cli,
    commands::workspace::Workspace,
    ui::console::{self, Output, Stop},
};
use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};
use tclc::{
    base::{
        paths::{Identity, files_below, has_extension},
        source::Disk,
        text::{plural, printable},
    },
    compile::reading::Library,
    syntax::format::format,
};

fn chosen(workspace: &Workspace, named: &[PathBuf]) -> Result<Vec<PathBuf>, Stop> {
    let mut paths = Vec::new();
    for path in named {
        match path {
            _ if path.is_dir() => paths.extend(files_below(path, "tcs")?),
            _ if has_extension(path, "tcl") || has_extension(path, "tcb") => {
                let cause =
                    "only symbolic source can be formatted, since every byte of a record counts";
                return Err(Stop::Usage(format!(
                    "cannot format {}: {cause}; `tclc lift` converts a record file",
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
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(Identity::of(path)));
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
        if let Some(found) = doubt {
            faults.push(found);
            continue;
        }
        // Standard input is passed on even if it stays as it is.
        let is_filter = path == Path::new("-") && !arguments.check;
        match format(id, file) {
            Ok(text) if text == file.text && !is_filter => {}
            Ok(text) => results.push((library.resaved(&path, &bytes, &text)?, path)),
            Err(found) => faults.extend(found),
        }
    }
    console::report(&faults, &library.sources, workspace.format);
    if arguments.check {
        for (_, path) in &results {
            console::print(&format!("{}\n", printable(&path.to_string_lossy())))?;
        }
        if !results.is_empty() {
            let files = plural(results.len(), "file");
            console::note(format!("`tclc fmt` would change {files}"));
            return Err(Stop::Errors);
        }
    } else {
        let outputs = results.iter().map(|(bytes, path)| Output::new(path, bytes));
        console::write_all(&outputs.collect::<Vec<_>>(), &[])?;
    }
    if faults.is_empty() {
        Ok(())
    } else {
        Err(Stop::Errors)
    }
}
