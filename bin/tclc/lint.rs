//! `tclc lint`

use crate::{
    cli,
    console::{self, Stop},
    workspace::{BadManifest, Workspace},
};
use std::path::PathBuf;
use tclc::{
    build::has_extension,
    source::{Disk, Files},
};

pub fn run(arguments: &cli::Lint) -> Result<(), Stop> {
    let (files, format) = (&arguments.files[..], arguments.building.format);
    let workspace = match Workspace::find(&arguments.building, files)? {
        Ok(workspace) => workspace,
        Err(BadManifest(found, sources)) => {
            return console::print_findings([(&found, &sources)], format).and(Err(Stop::Errors));
        }
    };
    let in_project = |file: &PathBuf| {
        Disk.identity(file).is_some_and(|file| {
            workspace.project.sources.iter().any(|source| Disk.identity(source).as_ref() == Some(&file))
        })
    };
    let programs: Vec<&[PathBuf]> = match files {
        // A module needs the names that the project's other modules export.
        _ if files.iter().all(in_project) => vec![&[]],
        _ if files.iter().any(|file| has_extension(file, "tcs")) => vec![files],
        _ => files.chunks(1).collect(),
    };
    let builds = programs.into_iter().map(|files| workspace.check(files)).collect::<Result<Vec<_>, _>>()?;
    let findings = || builds.iter().flat_map(|build| build.diagnostics.iter().map(|found| (found, &build.sources)));
    console::print_findings(findings(), format)?;
    workspace.summarise(findings().map(|finding| finding.0));
    if builds.iter().all(|build| build.program.is_some()) { Ok(()) } else { Err(Stop::Errors) }
}
