//! From files of any of the three kinds to a program.

use crate::{
    diagnostic::Diagnostic,
    emit::image,
    flow::{Builder, Graph},
    preprocess::{self, Input},
    program::{Notes, Program},
    reading::{Library, Unreadable},
    record_file,
    setup::Setup,
    source::{Encoding, Files, Sources, Span},
    syntax::Compiled,
    terminal::Target,
};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub target: Target,
    pub setup: Setup,
    pub include: Vec<PathBuf>,
    /// Names with the source text of their values. The last one of a name wins.
    pub constants: Vec<(String, String)>,
    pub optimize: bool,
    pub encoding: Option<Encoding>,
    /// Whether to fill [`Notes::names`].
    pub notes_names: bool,
    /// The linker drops nothing, so that a result can be compared with its source.
    pub keeps_dead_code: bool,
}

pub struct Build {
    pub sources: Sources,
    /// In the order of their places.
    pub diagnostics: Vec<Diagnostic>,
    /// There is one if no diagnostic is an error.
    pub program: Option<Program>,
    pub notes: Notes,
    /// Every file that was read.
    pub inputs: Vec<PathBuf>,
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub fn build(paths: &[PathBuf], options: &Options, files: &dyn Files) -> Result<Build, Unreadable> {
    build_seen(paths, options, files, &mut |_, _| {})
}

/// The same for those who study a program, with its graph. It is not optimised, which would take some of it away.
pub fn build_with_graph(
    paths: &[PathBuf],
    options: &Options,
    files: &dyn Files,
) -> Result<(Build, Option<Graph>), Unreadable> {
    // A record file on its own is the program already, so its statements need not be read a second time.
    let (mut builder, options) = (
        None,
        Options {
            optimize: false,
            ..options.clone()
        },
    );
    let mut add = |compiled: &Compiled, span| {
        if paths.len() == 1 {
            builder
                .get_or_insert_with(|| Builder::new(&options.target))
                .add(compiled, span);
        }
    };
    let build = build_seen(paths, &options, files, &mut add)?;
    let graph = build
        .program
        .as_ref()
        .map(|program| builder.map_or_else(|| Graph::of(program), Builder::finish));
    Ok((build, graph))
}

/// `each` sees the statements of record files as they are read.
fn build_seen(
    paths: &[PathBuf],
    options: &Options,
    files: &dyn Files,
    each: &mut dyn FnMut(&Compiled, Span),
) -> Result<Build, Unreadable> {
    let mut library = Library::for_build(files, options);
    let (mut inputs, mut diagnostics, mut notes) = (Vec::new(), Vec::new(), Notes::default());
    for path in paths {
        let bytes = library.read(path)?;
        if has_extension(path, "tcb") || image::is_image(&bytes) {
            let opened = match paths.len() {
                1 => {
                    image::read(&bytes, &mut library.sources).map_err(|error| format!("cannot use this file: {error}"))
                }
                _ => Err("an image is linked already, so it cannot be built with other files; give its sources".into()),
            };
            let refusal = |message| {
                Diagnostic::error("image", Span::new(library.add(path, b"").0, 0..0), message)
            };
            let (program, diagnostics) = match opened.map_err(refusal) {
                Ok(image) => (Some(image.program), Vec::new()),
                Err(found) => (None, vec![found]),
            };
            return Ok(Build {
                sources: library.sources,
                diagnostics,
                program,
                notes,
                inputs: library.paths,
            });
        }
        let added = library.add(path, &bytes);
        drop(bytes);
        library.sources.file_mut(added.0).is_symbolic = has_extension(path, "tcs");
        match added {
            (_, Some(doubt)) => diagnostics.push(doubt),
            (file, None) if has_extension(path, "tcs") => {
                inputs.push(Input::Symbolic(file, path.clone()))
            }
            (file, None) => {
                let (program, found) =
                    record_file::read(file, library.sources.file(file), &options.target, each);
                inputs.push(Input::Records(program));
                diagnostics.extend(found);
            }
        }
    }
    let program = match inputs.pop() {
        _ if !diagnostics.is_empty() => None,
        Some(Input::Records(program)) if inputs.is_empty() && !options.optimize => Some(program),
        last => {
            inputs.extend(last);
            let program;
            (program, notes, diagnostics) = preprocess::build(inputs, options, &mut library);
            program
        }
    };
    if let Some((file, _)) = library
        .sources
        .files()
        .next()
        .filter(|_| program.as_ref().is_some_and(|it| it.records.is_empty()))
    {
        let found = Diagnostic::warning(
            "no-start",
            Span::new(file, 0..0),
            "there is nothing to load, so the result is empty",
        );
        diagnostics
            .push(found.help("check that this is the right file, and that it was saved whole"));
    }
    let program = program.map(|program| Program {
        setup: options.setup.clone(),
        ..program
    });
    diagnostics.sort_by_key(|found| (found.span.file, found.span.start));
    Ok(Build {
        sources: library.sources,
        diagnostics,
        program,
        notes,
        inputs: library.paths,
    })
}
