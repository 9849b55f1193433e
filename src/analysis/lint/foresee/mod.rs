//! The errors of 9.2 that the text alone decides.
//!
//! It goes through each statement in the order in which the simulator does, so that both name the same error. Where a
//! setting or a value of the run could make a statement right, it says nothing.

mod calculations;
mod devices;
mod flow;
mod known;
mod lost;
mod operands;
mod statements;
mod stores;

use super::{
    Context,
    rules::{likely_error, silent_error},
};
use crate::{
    analysis::flow::NodeId,
    base::diagnostic::{Code, Diagnostic, Severity},
    terminal::{
        Target,
        error::{self, ErrorLine, Process},
    },
};

struct Foreseen {
    number: u16,
    cause: String,
    remedy: &'static str,
    /// Something outside the source could prevent it.
    is_guess: bool,
    /// Another statement that has a part in it, and which part.
    related: Option<(NodeId, &'static str)>,
}

type Verdict<T = ()> = Result<T, Box<Foreseen>>;

fn foreseen(number: u16, cause: String, remedy: &'static str) -> Box<Foreseen> {
    Box::new(Foreseen {
        number,
        cause,
        remedy,
        is_guess: false,
        related: None,
    })
}

/// Fails with a number, a cause that is formatted only then, and a remedy.
macro_rules! require {
    ($holds:expr, $number:expr, $cause:literal, $remedy:expr) => {
        if !$holds {
            return Err(super::foreseen($number, format!($cause), $remedy));
        }
    };
}
use require;

struct Seer<'a> {
    target: &'a Target,
    table_is_stated: bool,
    known: known::Known,
    /// A starred error. The statement goes on after it, and may come to a worse one.
    starred: Option<Box<Foreseen>>,
}

impl Seer<'_> {
    fn silently(&mut self, outcome: Verdict) {
        self.starred = self.starred.take().or(outcome.err());
    }
}

impl Context<'_> {
    fn run_time_error(&self, id: NodeId, fault: &Foreseen) -> Diagnostic {
        let (code, severity, remedy) = if fault.is_guess {
            (
                likely_error::RULE.code(),
                Severity::Warning,
                fault.remedy.to_owned(),
            )
        } else if error::is_starred(fault.number) {
            let remedy = format!(
                "{}; the terminal reports this only if TR+31 is '1'",
                fault.remedy
            );
            (silent_error::RULE.code(), Severity::Warning, remedy)
        } else {
            (Code::RunTimeError, Severity::Error, fault.remedy.to_owned())
        };
        let position = self.graph.nodes[id].position;
        let line = ErrorLine {
            process: Process::INTERP,
            number: fault.number,
            detail: 0,
            position,
        };
        let mut finding = self.finding(code, id, &fault.cause);
        if let Some((other, part)) = fault.related {
            finding = finding.related(self.graph.nodes[other].span, part);
        }
        finding
            .severity(severity)
            .help(remedy)
            .numbered(fault.number)
            .shown_as(line)
    }
}

pub fn errors(context: &Context) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    let (graph, table_is_stated) = (context.graph, context.table_is_stated);
    let mut seer = Seer {
        target: &context.program.target,
        table_is_stated,
        known: Default::default(),
        starred: None,
    };
    let mut has_failed = vec![false; graph.nodes.len()];
    for (id, has_failed) in has_failed.iter_mut().enumerate() {
        if context.joins[id] {
            seer.known.clear();
        }
        let op = graph.op(id);
        let outcome = seer.statement(&op);
        let fault = outcome.err().or(seer.starred.take());
        seer.starred = None;
        seer.known
            .follow(&op, graph.accesses_of(id), fault.is_none());
        if let Some(fault) = fault {
            *has_failed = !error::is_starred(fault.number);
            found.push(context.run_time_error(id, &fault));
        }
    }
    let faults = flow::faults(context)
        .into_iter()
        .filter(|(id, _)| !has_failed[*id]);
    found.extend(faults.map(|(id, fault)| context.run_time_error(id, &fault)));
    found
}
