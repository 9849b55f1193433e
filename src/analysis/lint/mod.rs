//! Finds what a terminal would report only at run time, and the traps that it never reports.

mod comments;
mod fix;
mod foresee;
mod levels;
mod rules;

pub use fix::{Fixed, fix};
pub use levels::{Level, Levels, rule_name};
pub use rules::RULES;

use crate::{
    analysis::flow::{Graph, NodeId, build_with_graph},
    base::{
        diagnostic::{Code, Diagnostic, with_chain},
        paths::Unreadable,
        source::Files,
    },
    compile::{
        Options,
        build::Build,
        program::{Notes, Program},
    },
    terminal::Target,
};
use std::{collections::HashSet, path::PathBuf};

/// A trap. Its texts also serve `tclc explain` and `docs/rules.md`.
pub struct Rule {
    pub name: &'static str,
    pub finds: &'static str,
    pub why: &'static str,
    /// Symbolic source that it objects to, and the same mended.
    pub bad: &'static str,
    pub good: &'static str,
    check: fn(&Context, &mut Vec<Diagnostic>),
}

impl Rule {
    fn code(&self) -> Code {
        Code::Rule(self.name)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub levels: Levels,
    /// What is only a default says nothing about the terminal, and so makes nothing certain.
    pub model_is_stated: bool,
    pub table_is_stated: bool,
}

/// What the checks look at.
struct Context<'a> {
    program: &'a Program,
    notes: &'a Notes,
    graph: &'a Graph,
    /// See [`Graph::joins`].
    joins: Vec<bool>,
    model_is_stated: bool,
    table_is_stated: bool,
}

impl Context<'_> {
    /// A warning about a statement, with the macro calls that led to it.
    fn finding(&self, code: Code, id: NodeId, message: impl Into<String>) -> Diagnostic {
        let node = &self.graph.nodes[id];
        let found = Diagnostic::warning(code, node.span, message);
        let found = if self.graph.op(id).writes_secret() {
            found.without_source()
        } else {
            found
        };
        with_chain(found, self.notes.chain(node.origin))
    }
}

/// Builds, and adds all that lint finds. The result keeps its program whatever lint makes of it.
pub fn lint(
    paths: &[PathBuf],
    options: &Options,
    settings: &Settings,
    files: &dyn Files,
) -> Result<Build, Unreadable> {
    let (mut built, graph) = build_with_graph(paths, options, files)?;
    if let Some((program, graph)) = built.program.as_ref().zip(graph) {
        let usual = Target::default();
        let context = Context {
            program,
            notes: &built.notes,
            joins: graph.joins(),
            graph: &graph,
            model_is_stated: settings.model_is_stated || program.target.model != usual.model,
            table_is_stated: settings.table_is_stated || program.target.table != usual.table,
        };
        foresee::check(&context, &mut built.diagnostics);
        RULES
            .iter()
            .for_each(|rule| (rule.check)(&context, &mut built.diagnostics));
    }
    fix::add_typographic(&mut built);
    settings.levels.apply(&mut built);
    // A macro repeats its findings at each call.
    let mut seen = HashSet::new();
    built.diagnostics.retain(|found| {
        found.related.is_empty() || seen.insert((found.span, found.message.clone()))
    });
    built
        .diagnostics
        .sort_by_key(|found| (found.span.file, found.span.start));
    built.diagnostics.dedup();
    Ok(built)
}
