//! Whether a program fits a terminal, judged before anything is loaded.

use crate::{
    base::diagnostic::{Code, Diagnostic},
    compile::program::Program,
    host::{Fault, Misfit, Refusal, facts::Facts},
    syntax::bytecode,
    terminal::{
        Field, Model, Target, Version,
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

impl Demands {
    /// An image does not record whether its target was chosen, but one that is not the default was.
    pub fn of(
        target: &Target,
        stated_model: Option<&'static Model>,
        stated_version: Option<Version>,
    ) -> Self {
        let usual = Target::default();
        let mut demands = Self::default();
        if target.model != usual.model || stated_model == Some(target.model) {
            demands.model = Some(target.model);
        }
        if target.version != usual.version || stated_version == Some(target.version) {
            demands.version = Some(target.version);
        }
        demands
    }
}

/// `facts` has the sizes as they will be when the program is loaded.
pub fn check(
    program: &Program,
    is_whole: bool,
    demands: Demands,
    facts: &Facts,
) -> Result<(), Fault> {
    let refuse = |misfit| Fault::from(Refusal::Misfit(misfit));
    if let (Some(wanted), Some(found)) = (demands.model, facts.model())
        && wanted != found
    {
        return Err(refuse(Misfit::Model {
            wanted: wanted.name,
            found: found.name,
        }));
    }
    if let (Some(wanted), Some(found)) = (demands.version, facts.tcl_version())
        && found < wanted
    {
        return Err(refuse(Misfit::Version { wanted, found }));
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
        Err(refuse(Misfit::Size).at(found))
    }
}
