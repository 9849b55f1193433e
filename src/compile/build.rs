//! From files of any of the three kinds to a program.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        parallel::Threads,
        paths::{Unreadable, has_extension},
        source::{Files, Sources, Span},
    },
    compile::{
        Options,
        emit::image,
        layout_file::{self, is_layout_file},
        pieces,
        preprocess::{self, Input},
        program::{Notes, Program},
        reading::Library,
        record_file, sequence,
    },
    syntax::Compiled,
};
use std::path::{Path, PathBuf};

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
    build_for(None, paths, options, files)
}

/// `each` sees the statements of record files as they are read.
pub fn build_seen(
    paths: &[PathBuf],
    options: &Options,
    files: &dyn Files,
    each: &mut dyn FnMut(&Compiled, Span),
) -> Result<Build, Unreadable> {
    build_for(Some(each), paths, options, files)
}

type Observer<'a> = &'a mut dyn FnMut(&Compiled, Span);

fn build_for(
    mut observer: Option<Observer>,
    paths: &[PathBuf],
    options: &Options,
    files: &dyn Files,
) -> Result<Build, Unreadable> {
    let mut builder = Builder {
        library: Library::for_build(files, options),
        options,
        inputs: Vec::new(),
        overlays: Vec::new(),
        diagnostics: Vec::new(),
        notes: Notes::default(),
    };
    for path in paths {
        let bytes = builder.library.read(path)?;
        if has_extension(path, "tcb") || image::is_image(&bytes) {
            let program = builder.open_image(path, &bytes, paths.len() == 1);
            return Ok(builder.finish(program));
        }
        builder.add(path, bytes, &mut observer);
    }
    for path in paths {
        builder.add_layout_file_beside(path);
    }
    let mut program = builder.link();
    if let Some(program) = &mut program {
        program.setup = options.setup.clone();
        builder.warn_if_empty(program);
    }
    Ok(builder.finish(program))
}

struct Builder<'a> {
    library: Library<'a>,
    options: &'a Options,
    inputs: Vec<Input>,
    /// The record files that are sent after the program, from the first overlay on.
    overlays: Vec<Program>,
    diagnostics: Vec<Diagnostic>,
    notes: Notes,
}

impl Builder<'_> {
    fn open_image(&mut self, path: &Path, bytes: &[u8], is_alone: bool) -> Option<Program> {
        let message = if is_alone {
            match image::read(bytes, &mut self.library.sources) {
                Ok(image) => return Some(image.program),
                Err(error) => format!("cannot use this file: {error}"),
            }
        } else {
            "an image is linked already, so it cannot be built with other files; give its sources"
                .into()
        };
        let (file, _) = self.library.add(path, b"");
        self.diagnostics = vec![Diagnostic::error(
            Code::Image,
            Span::new(file, 0..0),
            message,
        )];
        None
    }

    fn add(&mut self, path: &Path, bytes: Vec<u8>, observer: &mut Option<Observer>) {
        let (file, doubt) = self.library.add(path, &bytes);
        drop(bytes);
        let is_symbolic = has_extension(path, "tcs");
        self.library.sources.file_mut(file).is_symbolic = is_symbolic;
        if let Some(doubt) = doubt {
            self.diagnostics.push(doubt);
        } else if is_symbolic {
            self.inputs.push(Input::Symbolic(file, path.into()));
        } else {
            let text = self.library.sources.file(file);
            let target = &self.options.target;
            let (program, found) = match observer {
                Some(each) => Threads::for_text(text.text.as_bytes()).pipe(
                    |pass| record_file::read(file, text, target, &mut |it, span| pass((it, span))),
                    |(compiled, span)| each(compiled, *span),
                ),
                None if let Some(program) = pieces::read(file, text, target) => {
                    (program, Vec::new())
                }
                None => record_file::read(file, text, target, &mut |_, _| {}),
            };
            let is_overlay = !self.inputs.is_empty() && sequence::is_overlay(&program);
            if is_overlay || !self.overlays.is_empty() {
                self.overlays.push(program);
            } else {
                self.inputs.push(Input::Records(Box::new(program)));
            }
            self.diagnostics.extend(found);
        }
    }

    /// `old.tcs` beside `old.tcl` need not be named. Any other source there is left alone.
    fn add_layout_file_beside(&mut self, record_file: &Path) {
        for extension in ["tcs", "TCS"] {
            let path = record_file.with_extension(extension);
            if self.library.has_read(&path) {
                return;
            }
            if let Some(text) = self.library.peek(&path)
                && is_layout_file(&text)
                && let Ok((file, doubt)) = self.library.open(&path)
            {
                self.diagnostics.extend(doubt);
                self.inputs.push(Input::Layouts(file, path));
                return;
            }
        }
    }

    /// Takes the symbolic inputs away if they are all layout files, and there are record files to describe.
    fn take_layout_files(&mut self) -> Vec<Input> {
        let is_records = |input: &Input| matches!(input, Input::Records(_));
        if !self.inputs.iter().any(is_records) {
            return Vec::new();
        }
        let mut layout_files = Vec::new();
        for input in &self.inputs {
            if let Input::Symbolic(file, path) | Input::Layouts(file, path) = input {
                if !is_layout_file(&self.library.sources.file(*file).text) {
                    return Vec::new();
                }
                layout_files.push(Input::Layouts(*file, path.clone()));
            }
        }
        self.inputs.retain(is_records);
        layout_files
    }

    fn link(&mut self) -> Option<Program> {
        if self.diagnostics.iter().any(Diagnostic::is_error) {
            return None;
        }
        let layout_files = self.take_layout_files();
        let mut program = match self.inputs.pop() {
            Some(Input::Records(program)) if self.inputs.is_empty() && !self.options.optimize => {
                *program
            }
            last => {
                let mut inputs = std::mem::take(&mut self.inputs);
                inputs.extend(last);
                let (program, notes) = self.preprocess(inputs);
                self.notes = notes;
                program?
            }
        };
        if !layout_files.is_empty() {
            let (declared, notes) = self.preprocess(layout_files);
            self.notes.names = notes.names;
            if let Err(found) = layout_file::apply(declared?, &mut program) {
                self.diagnostics.push(found);
                return None;
            }
        }
        sequence::add_overlays(&mut program, std::mem::take(&mut self.overlays));
        Some(program)
    }

    fn preprocess(&mut self, inputs: Vec<Input>) -> (Option<Program>, Notes) {
        let (program, notes, found) = preprocess::build(inputs, self.options, &mut self.library);
        self.diagnostics.extend(found);
        (program, notes)
    }

    fn warn_if_empty(&mut self, program: &Program) {
        let is_layout_file = !program.tables.is_empty() || !program.bookings.is_empty();
        if program.records.is_empty()
            && !is_layout_file
            && let Some((file, _)) = self.library.sources.files().next()
        {
            let message = "there is nothing to load, so the result is empty";
            let found = Diagnostic::warning(Code::NO_START, Span::new(file, 0..0), message)
                .help("check that this is the right file, and that it was saved whole");
            self.diagnostics.push(found);
        }
    }

    fn finish(mut self, program: Option<Program>) -> Build {
        self.diagnostics
            .sort_by_key(|found| (found.span.file, found.span.start));
        Build {
            sources: self.library.sources,
            diagnostics: self.diagnostics,
            program,
            notes: self.notes,
            inputs: self.library.paths,
        }
    }
}
