//! A load as a sequence: a program, with the record files that are sent before and after it just as they are.

use crate::{
    base::{
        diagnostic::{Code, Diagnostic},
        paths::{Unreadable, has_extension},
        source::{Files, Span},
    },
    compile::{
        Options,
        program::{Notes, Program, Record},
        reading::Library,
        record_file,
    },
    syntax::{Compiled, Op, Reset},
    terminal::{Address, Target},
};
use std::path::{Path, PathBuf};

/// The text of the record with which a build starts its program.
const START: &[u8] = b"@0:";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    /// `.first`: before the program's reset.
    First,
    /// `.then`: after the program.
    Then,
}

/// A record file that the source names.
#[derive(Clone, Debug)]
pub struct Companion {
    pub when: When,
    pub path: PathBuf,
    /// The directive.
    pub span: Span,
}

/// Whether the records go on top of a loaded program: `R,D` with a label comes before any other reset or any `D`.
pub fn is_overlay(program: &Program) -> bool {
    let mut verdict = None;
    program.each_statement(|compiled, _| {
        let is_loaded = compiled.address == Address::Download && !is_comment(&compiled);
        let rewinds = compiled.address == Address::Immediate && compiled.op.rewinds_program();
        if verdict.is_none() && (is_loaded || rewinds) {
            verdict = Some(rewinds && matches!(compiled.op, Op::Reset(Reset::Program(Some(_)))));
        }
    });
    verdict.unwrap_or(false)
}

/// Divides record files into loads. An overlay belongs to the load before it, and any other file begins a new one.
pub fn loads<'a>(paths: &'a [PathBuf], options: &Options, files: &dyn Files) -> Vec<&'a [PathBuf]> {
    // Standard input can be read only once. A file that cannot be read gets its message from its own build.
    let holds_overlay = |path: &Path| {
        if path == Path::new("-") {
            return false;
        }
        let mut library = Library::for_build(files, options);
        let records = read(path, &options.target, &mut library, &mut Vec::new());
        records.is_ok_and(|records| is_overlay(&records))
    };
    paths.chunk_by(|_, next| holds_overlay(next)).collect()
}

/// Adds the record files that the source names. If those after the program jump into it, that is its only start.
pub fn add_companions(
    program: &mut Program,
    notes: &mut Notes,
    companions: &[Companion],
    library: &mut Library,
) -> Vec<Diagnostic> {
    let (mut first, mut then, mut found) = (Vec::new(), Vec::new(), Vec::new());
    for Companion { when, path, span } in companions {
        if has_extension(path, "tcs") || has_extension(path, "tcb") {
            let message = format!("{} is not a record file", path.display());
            found.push(
                Diagnostic::error(Code::Include, *span, message)
                    .help("build it with `-o NAME.tcl`, and name that file"),
            );
            continue;
        }
        match (read(path, &program.target, library, &mut found), when) {
            (Ok(records), When::First) => first.push(records),
            (Ok(records), When::Then) => then.push(records),
            (Err(error), _) => found.push(
                Diagnostic::error(Code::Include, *span, error.to_string())
                    .help("the path is relative to the directory of this file"),
            ),
        }
    }
    if then.iter().any(jumps_into_program) && ends_with_added_start(program) {
        program.records.pop();
        program.origins.pop();
        notes.chains.truncate(program.origins.len());
    }
    for records in first.into_iter().rev() {
        let chains = std::iter::repeat_n(None, records.origins.len());
        notes.chains.splice(..0, chains);
        program.prepend(records);
    }
    for records in then {
        program.append(records);
    }
    found
}

/// Adds overlays, as if each were flashed after the program. So the program is started first, if it can be.
pub fn add_overlays(program: &mut Program, overlays: Vec<Program>) {
    if overlays.is_empty() {
        return;
    }
    let statements = program.loaded_statements();
    let label_zero = statements.iter().find(|it| it.0.op.label() == Some(0));
    if let Some(&(_, span)) = label_zero
        && !jumps_into_program(program)
    {
        program.records.push(Record {
            address: Address::Immediate,
            text: START.into(),
            span,
        });
        program.origins.push(span);
    }
    for overlay in overlays {
        program.append(overlay);
    }
}

fn read(
    path: &Path,
    target: &Target,
    library: &mut Library,
    found: &mut Vec<Diagnostic>,
) -> Result<Program, Unreadable> {
    let (file, doubt) = library.open(path)?;
    if let Some(doubt) = doubt {
        found.push(doubt);
        return Ok(Program::of_records(target, Vec::new(), Vec::new()));
    }
    let (records, faults) =
        record_file::read(file, library.sources.file(file), target, &mut |_, _| {});
    found.extend(faults);
    Ok(records)
}

fn is_comment(compiled: &Compiled) -> bool {
    matches!(compiled.op, Op::Comment(_))
}

fn ends_with_added_start(program: &Program) -> bool {
    let is_start = |it: &Record| it.address == Address::Immediate && it.text == START;
    let last = program.provenance_of(program.origins.len().saturating_sub(1));
    last.is_generated && program.records.last().is_some_and(is_start)
}

fn jumps_into_program(program: &Program) -> bool {
    let mut jumps = false;
    program.each_statement(|compiled, _| {
        jumps |= compiled.address == Address::Immediate && matches!(compiled.op, Op::Jump(_));
    });
    jumps
}
