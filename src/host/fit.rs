//! Whether a program fits a terminal, judged before anything is loaded.

use super::{Fault, facts::Facts};
use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::Program,
    syntax::bytecode,
    terminal::{
        Field, Model, Version,
        error::{self, ErrorLine, Process},
    },
};

const SHOWN: usize = 10;

/// What the project says about its terminals, where it does not leave that to the defaults.
#[derive(Clone, Copy, Default)]
pub struct Demands {
    pub model: Option<&'static Model>,
    pub version: Option<Version>,
}

/// `facts` has the sizes as they will be when the program is loaded.
pub fn check(
    program: &Program,
    is_whole: bool,
    demands: Demands,
    facts: &Facts,
) -> Result<(), Fault> {
    let refuse =
        |cause: String| Fault::refusal(format!("{cause}; --no-check loads it all the same"));
    if let Some((wanted, found)) = demands
        .model
        .zip(facts.model())
        .filter(|(wanted, found)| wanted != found)
    {
        return Err(refuse(format!(
            "the program is for a {}, but this is a {}",
            wanted.name, found.name
        )));
    }
    if let Some((wanted, found)) = demands
        .version
        .zip(facts.tcl_version())
        .filter(|(wanted, found)| found < wanted)
    {
        return Err(refuse(format!(
            "the program is for TCL {wanted}, but the terminal has {found}"
        )));
    }
    let statements = program.loaded_statements();
    let beyond = statements.iter().filter(|(compiled, _)| {
        compiled
            .op
            .label()
            .is_some_and(|label| label >= facts.labels)
    });
    let mut found: Vec<_> = (beyond.take(SHOWN))
        .map(|(compiled, span)| {
            let (number, position) = (error::LABEL_TOO_LARGE, compiled.position);
            let line = ErrorLine {
                process: Process::MONIN,
                number,
                detail: 0,
                position,
            };
            let message = format!(
                "the terminal has {} labels, so it would report MONIN:{number}",
                facts.labels
            );
            let found = Diagnostic::error(Code::LabelTooLarge, *span, message)
                .numbered(number)
                .shown_as(line);
            found.help("renumber it, or raise `labels` under [setup]")
        })
        .collect();
    let outside = program.variables.iter().find(|variable| {
        let end = |start| start as usize + program.layouts.size(variable.layout) as usize;
        variable.place.field() == Some(Field::Table)
            && variable.place.constant_offset().map(end) > Some(facts.table)
    });
    found.extend(outside.map(|variable| {
        let message = format!(
            "`{}` reaches beyond the terminal's TF of {}k",
            variable.name,
            facts.table / 1024
        );
        Diagnostic::error(Code::TfOverflow, variable.span, message).help("raise `tf` under [setup]")
    }));
    let (mut used, mut record) = (0, None);
    let overflowing = statements
        .iter()
        .filter(|_| is_whole)
        .find(|(compiled, _)| {
            let starts_record =
                record.replace(compiled.range.start.record) != Some(compiled.range.start.record);
            used += usize::from(starts_record) + bytecode::encode(&compiled.op).len();
            used > facts.program
        });
    found.extend(overflowing.map(|(compiled, _)| {
        let message = format!(
            "the terminal's {} bytes of DL would be full about here, and it would report DE",
            facts.program
        );
        Diagnostic::error(
            Code::ProgramTooLarge,
            program.records[compiled.range.start.record].span,
            message,
        )
        .help("shorten the program with --optimize, or lower `tf` or `bookings` under [setup]")
        .shown_as("DE")
    }));
    if found.is_empty() {
        Ok(())
    } else {
        Err(refuse("the program does not fit, and was not started".into()).at(found))
    }
}
