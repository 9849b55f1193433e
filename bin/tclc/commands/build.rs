//! `tclc build`

use crate::{
    cli::{self, Emit, Format},
    commands::{
        change,
        workspace::{Built, Workspace},
    },
    ui::console::{self, Output, Stop},
};
use std::path::{Path, PathBuf};
use tclc::{
    base::{atomic::Readers, paths::has_extension, text::plural},
    compile::emit::{depfile, image, listing, stream},
    terminal::{
        CR,
        setup::{self, Setup},
    },
};

pub fn run(arguments: &cli::Build) -> Result<(), Stop> {
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let built = workspace.build(&arguments.files)?;
    let (emit, path) = chosen_output(arguments, &workspace, &built.inputs);
    let is_piped = path == Path::new("-");
    let bytes = content(emit, &built, &workspace)?;

    let mut beside = Vec::new();
    if let Some(map) = &arguments.map {
        beside.push((map, listing::map(&built.program, &built.sources)));
    }
    if let Some(depfile) = &arguments.depfile {
        if is_piped {
            return Err(Stop::Usage(
                "--depfile needs the name of the output; give -o a file".into(),
            ));
        }
        let rule = depfile::rule(&path, &built.inputs).map_err(Stop::Usage)?;
        beside.push((depfile, rule));
    }
    let mut outputs = Vec::new();
    for (path, text) in &beside {
        outputs.push(Output::new(path, text.as_bytes()));
    }
    let has_secrets = match emit {
        Emit::Records => built.program.writes_secret(),
        Emit::Setup => holds_secret(&built.program.setup),
        Emit::Image => false,
    };
    // The output goes last, so that make never takes it for newer than a rule that was not written.
    outputs.push(Output {
        path: &path,
        bytes: &bytes,
        readers: if has_secrets {
            Readers::OwnerOnly
        } else {
            Readers::AsUsual
        },
    });
    console::write_all(&outputs, &built.inputs)?;

    if workspace.format == Format::Human && !is_piped {
        let records = match emit {
            Emit::Image => built.program.records.len(),
            _ => bytes.iter().filter(|&&byte| byte == CR).count(),
        };
        let (records, size) = (plural(records, "record"), plural(bytes.len(), "byte"));
        console::note(format!("wrote {}: {records}, {size}", path.display()));
    }
    // The process ends here, so a large program need not be freed piece by piece.
    std::mem::forget(built);
    Ok(())
}

fn holds_secret(settings: &Setup) -> bool {
    let is_secret = |name: &str| setup::named(name).is_some_and(|it| it.is_secret());
    settings.texts().iter().any(|(name, _)| is_secret(name))
}

/// What to write, and where.
fn chosen_output(
    arguments: &cli::Build,
    workspace: &Workspace,
    inputs: &[PathBuf],
) -> (Emit, PathBuf) {
    let named = match &arguments.output {
        None if arguments.files.is_empty() => &workspace.project.output,
        output => output,
    };
    let usual = match named {
        Some(path) if has_extension(path, "tcb") => Emit::Image,
        _ => Emit::Records,
    };
    let emit = arguments.emit.unwrap_or(usual);
    let extension = match emit {
        Emit::Records => "tcl",
        Emit::Image => "tcb",
        Emit::Setup => "setup.tcl",
    };
    let path = match named {
        Some(path) if arguments.output.is_some() || emit == usual => path.clone(),
        Some(path) => path.with_extension(extension),
        None => default_output(workspace, inputs, extension),
    };
    (emit, path)
}

fn content(emit: Emit, built: &Built, workspace: &Workspace) -> Result<Vec<u8>, Stop> {
    let Built {
        program, sources, ..
    } = built;
    match emit {
        Emit::Records => Ok(stream::bytes(program)),
        Emit::Setup if program.setup.is_empty() => Err(Stop::Usage(
            "there is no set-up to write; add a table [setup] to tclc.toml".into(),
        )),
        Emit::Setup => Ok(setup::records(&change::values(&program.setup)?)),
        Emit::Image => {
            let image = image::write(program, sources, |name| workspace.shown_name(name));
            image.map_err(|found| {
                console::report(&[found], sources, workspace.format);
                Stop::Errors
            })
        }
    }
}

/// `build/NAME.tcl`, after the first source. Standard input goes to standard output.
fn default_output(workspace: &Workspace, inputs: &[PathBuf], extension: &str) -> PathBuf {
    match inputs.first().and_then(|first| first.file_name()) {
        Some(name) if name != "-" => {
            let directory = workspace.project.root.join("build");
            directory.join(name).with_extension(extension)
        }
        _ => "-".into(),
    }
}
