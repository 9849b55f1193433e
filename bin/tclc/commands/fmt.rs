//! `tclc fmt`

use crate::{
    cli,
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    base::{
        paths::{files_below, has_extension, is_same_file},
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
    let mut distinct: Vec<PathBuf> = Vec::new();
    for path in paths {
        if !distinct.iter().any(|earlier| is_same_file(earlier, &path)) {
            distinct.push(path);
        }
    }
    Ok(distinct)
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
