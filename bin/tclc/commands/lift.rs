//! `tclc lift`

use crate::{
    cli,
    commands::workspace::Workspace,
    ui::console::{self, Output, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    analysis::lift::{Kept, Lifted, lift_as, manifest},
    base::{atomic::Readers, paths::has_extension, text::plural},
    tools::project,
};

/// The source of a new project.
const MAIN: &str = "main.tcs";

/// Where the source goes, and the project file if the output is a directory.
fn paths_for(output: &Path) -> Result<(PathBuf, Option<PathBuf>), Stop> {
    if output == Path::new("-") || has_extension(output, "tcs") {
        Ok((output.into(), None))
    } else if output.is_dir() || (output.extension().is_none() && !output.exists()) {
        Ok((output.join(MAIN), Some(output.join(project::FILE_NAME))))
    } else {
        Err(Stop::Usage(
            "give -o a name that ends in .tcs, or a directory for a new project".into(),
        ))
    }
}

/// A file that the command line does not name must not be lost.
fn refuse_to_replace(outputs: &[(PathBuf, &str)], named: &Path) -> Result<(), Stop> {
    for (path, text) in outputs {
        if path != named && std::fs::read(path).is_ok_and(|old| old != text.as_bytes()) {
            return Err(Stop::Usage(format!(
                "{} exists already, so nothing was written; remove it, or give -o another name",
                path.display()
            )));
        }
    }
    Ok(())
}

fn report(lifted: &Lifted, source: &Path, others: &[(PathBuf, &str)]) {
    console::note(format!(
        "wrote {}: {} compared and the same, {} named, {} kept, {}",
        source.display(),
        plural(lifted.statements, "statement"),
        plural(lifted.named, "label"),
        plural(lifted.numbered, "number"),
        plural(lifted.variables, "variable"),
    ));
    for (path, _) in others {
        console::note(format!("wrote {}", path.display()));
    }
    for note in &lifted.notes {
        console::note(format!("note: {note}"));
    }
}

pub fn run(arguments: &cli::Lift) -> Result<(), Stop> {
    let files = std::slice::from_ref(&arguments.file);
    if has_extension(&arguments.file, "tcs") {
        return Err(Stop::Usage(format!(
            "{} is symbolic source already; name a record file",
            arguments.file.display()
        )));
    }
    let (source, project_file) = paths_for(&arguments.output)?;
    let mut workspace = Workspace::open(&arguments.building, files)?;
    workspace.project.options.optimize = false;
    let built = workspace.build(files)?;
    let kept = if arguments.keep_numbers {
        Kept::All
    } else {
        Kept::These(arguments.keep.clone())
    };
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let lifted = lift_as(&built.program, &kept, &stem).map_err(|obstacles| {
        console::report(&obstacles, &built.sources, workspace.format);
        workspace.summarise(obstacles.iter());
        Stop::Errors
    })?;
    if source == Path::new("-") {
        if !lifted.files.is_empty() {
            return Err(Stop::Usage(
                "this file lifts to several; give -o a name that ends in .tcs, or a directory"
                    .into(),
            ));
        }
        return console::print(&lifted.text);
    }
    let project = manifest(MAIN, &built.program.target);
    let mut outputs = vec![(source.clone(), lifted.text.as_str())];
    for file in &lifted.files {
        outputs.push((source.with_file_name(&file.name), &file.text));
    }
    outputs.extend(project_file.map(|path| (path, project.as_str())));
    refuse_to_replace(&outputs, &arguments.output)?;
    let readers = if built.program.writes_secret() {
        Readers::OwnerOnly
    } else {
        Readers::AsUsual
    };
    let contents: Vec<Output> = outputs
        .iter()
        .map(|(path, text)| Output {
            path,
            bytes: text.as_bytes(),
            readers,
        })
        .collect();
    console::write_all(&contents, &built.inputs)?;
    report(&lifted, &source, &outputs[1..]);
    Ok(())
}
