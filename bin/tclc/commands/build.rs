//! `tclc build`

use crate::{
    cli::{self, Emit, Format},
    commands::workspace::{Built, Workspace},
    ui::console::{self, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    base::{paths::has_extension, text::plural},
    compile::emit::{depfile, image, listing},
};

pub fn run(arguments: &cli::Build) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let Built {
        program,
        sources,
        inputs,
        ..
    } = workspace.build(&arguments.files)?;
    let named = arguments.output.as_ref().or(workspace
        .project
        .output
        .as_ref()
        .filter(|_| arguments.files.is_empty()));
    let emit = arguments
        .emit
        .unwrap_or(if named.is_some_and(|path| has_extension(path, "tcb")) {
            Emit::Image
        } else {
            Emit::Records
        });
    let extension = match emit {
        Emit::Records => "tcl",
        Emit::Image => "tcb",
        Emit::Setup => "setup.tcl",
    };
    let output = match (&arguments.output, named) {
        (Some(path), _) => path.clone(),
        (None, Some(path))
            if emit != Emit::Setup && has_extension(path, "tcb") == (emit == Emit::Image) =>
        {
            path.clone()
        }
        (None, Some(path)) => path.with_extension(extension),
        (None, None) => default_output(&workspace, &inputs, extension),
    };
    let bytes = match emit {
        Emit::Records => program.stream(),
        Emit::Setup if program.setup.is_empty() => {
            return Err(Stop::Usage(
                "there is no set-up to write; add a table [setup] to tclc.toml".into(),
            ));
        }
        Emit::Setup => {
            tclc::terminal::setup::records(&crate::commands::change::values(&program.setup)?)
        }
        Emit::Image => image::write(&program, &sources, |name| workspace.shown_name(name))
            .map_err(|found| {
                console::report(&[found], &sources, workspace.format);
                Stop::Errors
            })?,
    };
    let is_piped = output == Path::new("-");
    let map = arguments
        .map
        .as_deref()
        .map(|path| (path, listing::map(&program, &sources)));
    let rule = match arguments.depfile.as_deref() {
        Some(_) if is_piped => {
            return Err(Stop::Usage(
                "--depfile needs the name of the output; give -o a file".into(),
            ));
        }
        Some(path) => Some((path, depfile::rule(&output, &inputs).map_err(Stop::Usage)?)),
        None => None,
    };
    // The output goes last, so that make never takes it for newer than a rule that was not written.
    let beside = map
        .iter()
        .chain(&rule)
        .map(|(path, text)| (*path, text.as_bytes()));
    console::write_outputs(
        &beside
            .chain([(output.as_path(), &bytes[..])])
            .collect::<Vec<_>>(),
        &inputs,
    )?;
    let records = if emit == Emit::Setup {
        bytes.iter().filter(|&&byte| byte == b'\r').count()
    } else {
        program.records.len()
    };
    if workspace.format == Format::Human && !is_piped {
        console::note(format!(
            "wrote {}: {}, {}",
            output.display(),
            plural(records, "record"),
            plural(bytes.len(), "byte")
        ));
    }
    Ok(())
}

/// `build/NAME.tcl`, after the first source. Standard input goes to standard output.
fn default_output(workspace: &Workspace, inputs: &[PathBuf], extension: &str) -> PathBuf {
    match inputs
        .first()
        .filter(|first| *first != Path::new("-"))
        .and_then(|first| first.file_name())
    {
        Some(name) => workspace
            .project
            .root
            .join("build")
            .join(name)
            .with_extension(extension),
        None => "-".into(),
    }
}
