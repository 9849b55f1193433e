//! Turns a record file into symbolic source, and proves that it is the same program.

mod areas;
mod compare;
mod labels;
mod variables;
mod write;

use crate::{
    analysis::flow::Graph,
    base::{
        diagnostic::{Code, Diagnostic},
        source::{Files, Overlay, Span},
    },
    compile::{Options, build::build, program::Program},
};
use compare::Difference;
use std::{
    io,
    path::{Path, PathBuf},
};

/// The labels that keep their numbers, beside those that must.
pub enum Kept {
    All,
    These(Vec<u32>),
}

pub struct Lifted {
    pub text: String,
    pub statements: usize,
    /// How many labels have got a name, and how many have kept their number.
    pub named: usize,
    pub numbered: usize,
    pub variables: usize,
    pub notes: Vec<&'static str>,
}

struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn identity(&self, _: &Path) -> Option<PathBuf> {
        None
    }
}

fn refusal(span: Span, message: impl Into<String>, help: &str) -> Diagnostic {
    Diagnostic::error(Code::Lift, span, message).help(help)
}

/// The laid-out text with its program. Dead statements stay in, so that they are compared too.
fn rebuilt(text: String, old: &Program) -> Result<(String, Program), (usize, String)> {
    let (path, mut files) = (PathBuf::from("lifted.tcs"), Overlay::over(&NoFiles));
    let text = crate::syntax::format::laid_out(&text);
    files.unsaved.insert(path.clone(), text.clone().into());
    let options = Options {
        target: old.target.clone(),
        keeps_dead_code: true,
        ..Options::default()
    };
    let built = build(&[path], &options, &files).map_err(|error| (0, error.to_string()))?;
    let fault = built.diagnostics.iter().find(|found| found.is_error());
    let fault = fault.map_or(Default::default(), |found| {
        (
            built.sources.location(found.span).line,
            found.message.clone(),
        )
    });
    built.program.map(|program| (text, program)).ok_or(fault)
}

pub fn lift(old: &Program, kept: &Kept) -> Result<Lifted, Diagnostic> {
    let graph = Graph::of(old);
    let (areas, notes) = areas::sort(old, &graph)?;
    let variables = variables::Variables::of(&graph, &old.target);
    let mut labels = labels::Labels::of(&graph, kept);
    loop {
        let (text, origins) = write::source(old, &graph, &areas, &labels, &variables);
        let (text, new) = rebuilt(text, old).map_err(|(line, cause)| {
            let span = origins
                .get(line.saturating_sub(1))
                .or(origins.last())
                .copied()
                .unwrap_or_default();
            refusal(
                span,
                format!("symbolic source cannot say this: {cause}"),
                "change it in the record file first",
            )
        })?;
        match compare::difference(&graph, &areas, &new) {
            None => {
                let (statements, (named, numbered)) =
                    (areas.iter().map(|area| area.1.len()).sum(), labels.counts());
                return Ok(Lifted {
                    text,
                    statements,
                    named,
                    numbered,
                    variables: variables.count(),
                    notes,
                });
            }
            Some(Difference::Number(_)) if !labels.are_pinned => labels.are_pinned = true,
            Some(Difference::Number(id) | Difference::Statement(id)) => {
                let message = "as symbolic source, this would not be built to the same statement";
                return Err(refusal(
                    graph.nodes[id].span,
                    message,
                    "nothing was written; split it, or try --keep-numbers",
                ));
            }
        }
    }
}
