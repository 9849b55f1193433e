//! `tclc lint`

use crate::{
    cli::{self, Format},
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use std::path::PathBuf;
use tclc::{
    analysis::lint,
    base::{
        paths::has_extension,
        source::{Disk, Files},
        text::plural,
    },
    compile::{build::Build, sequence},
    tools::project::BadManifest,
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
            workspace
                .project
                .sources
                .iter()
                .any(|source| Disk.identity(source).as_ref() == Some(&file))
        })
    };
    let programs: Vec<&[PathBuf]> = match files {
        // A module needs the names that the project's other modules export.
        _ if files.iter().all(in_project) => vec![&[]],
        _ if files.iter().any(|file| has_extension(file, "tcs")) => vec![files],
        _ => sequence::loads(files, &workspace.project.options, &Disk),
    };
    let (options, settings) = (
        &workspace.project.options,
        workspace.project.lint_settings(),
    );
    let mut builds = Vec::new();
    for files in programs {
        let files = workspace.sources(files)?;
        builds.push(if arguments.fix {
            fixed(&workspace, files)?
        } else {
            lint::lint(files, options, &settings, &Disk)?
        });
    }
    let findings = || {
        builds.iter().flat_map(|build| {
            build
                .diagnostics
                .iter()
                .map(|found| (found, &build.sources))
        })
    };
    console::print_findings(findings(), format)?;
    workspace.summarise(findings().map(|finding| finding.0));
    let fixable = findings()
        .filter(|finding| finding.0.fix.as_ref().is_some_and(|fix| fix.is_safe))
        .count();
    if fixable > 0 && format == Format::Human {
        console::note(format!("`tclc lint --fix` fixes {fixable} of them"));
    }
    if findings().any(|finding| finding.0.is_error()) {
        Err(Stop::Errors)
    } else {
        Ok(())
    }
}

fn fixed(workspace: &Workspace, files: &[PathBuf]) -> Result<Build, Stop> {
    if files.iter().any(|file| file.as_os_str() == "-") {
        return Err(Stop::Usage(
            "--fix changes files, and standard input is not a file; name the file".into(),
        ));
    }
    let fixed = lint::fix(
        files,
        &workspace.project.options,
        &workspace.project.lint_settings(),
        &Disk,
    )?;
    console::write_outputs(
        &fixed
            .files
            .iter()
            .map(|(path, bytes)| (&**path, &bytes[..]))
            .collect::<Vec<_>>(),
        &[],
    )?;
    if fixed.count > 0 {
        console::note(format!(
            "fixed {} in {}",
            plural(fixed.count, "fault"),
            plural(fixed.files.len(), "file")
        ));
    }
    Ok(fixed.build)
}
