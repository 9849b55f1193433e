//! From files of any of the three kinds to a program.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        paths::{Unreadable, has_extension},
        source::{Files, Sources, Span},
    },
    compile::{
        Options,
        emit::image,
        preprocess::{self, Input},
        program::{Notes, Program},
        reading::Library,
        record_file,
    },
    syntax::Compiled,
};
use std::path::PathBuf;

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

pub fn build(paths: &[PathBuf], options: &Options, files: &dyn Files) -> Result<Build, Unreadable> {
    build_seen(paths, options, files, &mut |_, _| {})
}

/// `each` sees the statements of record files as they are read.
pub fn build_seen(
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
                Diagnostic::error(
                    Code::Image,
                    Span::new(library.add(path, b"").0, 0..0),
                    message,
                )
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
            Code::NO_START,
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
