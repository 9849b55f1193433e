//! Turns a record file into symbolic source, and proves that both load the same.

mod companions;
mod compare;
mod labels;
mod project;
mod split;
mod variables;
mod write;

pub use companions::RecordFile;
pub use labels::Kept;
pub use project::manifest;

use crate::{
    analysis::flow::Graph,
    base::{
        diagnostic::{Code, Diagnostic},
        source::{Files, Span, Unsaved},
    },
    compile::{Options, build::build, program::Program},
};
use compare::Difference;
use std::{
    io,
    path::{Path, PathBuf},
};

pub struct Lifted {
    pub text: String,
    /// The record files that the source names.
    pub files: Vec<RecordFile>,
    pub statements: usize,
    /// How many labels have got a name, and how many have kept their number. A label can be both.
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

fn obstacle(span: Span, message: impl Into<String>, help: &str) -> Diagnostic {
    Diagnostic::error(Code::Lift, span, message).help(help)
}

/// Builds the result. Dead statements stay in, so that they are compared too.
///
/// `origins` has, for each line of the text, the statement that it comes from.
fn rebuilt(
    text: &str,
    origins: &[Span],
    files: &[RecordFile],
    old: &Program,
) -> Result<Program, Vec<Diagnostic>> {
    let (path, mut in_memory) = (PathBuf::from("lifted.tcs"), Unsaved::over(&NoFiles));
    in_memory.unsaved.insert(path.clone(), text.into());
    for file in files {
        in_memory
            .unsaved
            .insert(file.name.clone().into(), file.text.clone().into());
    }
    let options = Options {
        target: old.target.clone(),
        keeps_dead_code: true,
        ..Options::default()
    };
    let cannot_say = |line: usize, cause: &str| {
        let span = origins.get(line.saturating_sub(1)).or(origins.last());
        let message = format!("symbolic source cannot express this: {cause}");
        obstacle(
            span.copied().unwrap_or_default(),
            message,
            "change it in the record file first",
        )
    };
    let built = build(&[path], &options, &in_memory)
        .map_err(|error| vec![cannot_say(0, &error.to_string())])?;
    if let Some(program) = built.program {
        return Ok(program);
    }
    let errors = built.diagnostics.iter().filter(|found| found.is_error());
    Err(errors
        .map(|found| cannot_say(built.sources.location(found.span).line, &found.message))
        .collect())
}

fn explained(difference: Difference, old: &Program, graph: &Graph) -> Diagnostic {
    match difference {
        Difference::Number(id) | Difference::Statement(id) => obstacle(
            graph.nodes[id].span,
            "as symbolic source, this would not be built to the same statement",
            "nothing was written; split it, or try --keep-numbers",
        ),
        Difference::Data(index) => obstacle(
            old.records[index].span,
            "this record cannot be written to a text file as it is",
            "nothing was written; take it out, and send it from the host",
        ),
    }
}

/// The names of the record files begin with `stem`. An error has all the obstacles.
pub fn lift_as(old: &Program, kept: &Kept, stem: &str) -> Result<Lifted, Vec<Diagnostic>> {
    let graph = Graph::of(old);
    let split = split::split(old, &graph);
    let mut comments = companions::comments(old, &graph);
    let files = companions::record_files(old, &graph, &split, &mut comments, stem);
    let variables = variables::Variables::of(&graph, &old.target);
    let mut labels = labels::Labels::of(&graph, &split, kept);
    loop {
        let parts = write::Parts {
            split: &split,
            labels: &labels,
            variables: &variables,
            comments: &comments,
            files: &files,
        };
        let (text, origins) = write::source(old, &graph, &parts);
        let text = crate::syntax::format::laid_out(&text);
        let new = rebuilt(&text, &origins, &files, old)?;
        let differences = compare::differences(old, &graph, &split, &new);
        if differences.is_empty() {
            let (named, numbered) = labels.counts();
            return Ok(Lifted {
                text,
                files,
                statements: split.source_statements().count(),
                named,
                numbered,
                variables: variables.count(),
                notes: split.notes,
            });
        }
        let is_about_numbers = differences
            .iter()
            .any(|it| matches!(it, Difference::Number(_)));
        if !is_about_numbers || !labels.pin_all("a computed jump could reach a new one") {
            return Err(differences
                .into_iter()
                .map(|it| explained(it, old, &graph))
                .collect());
        }
    }
}
