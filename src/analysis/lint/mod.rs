//! Finds what a terminal would report only at run time, and the traps that it never reports.

mod comments;
mod entries;
mod fix;
mod foresee;
mod levels;
mod rearming;
mod rules;
mod texts;

pub use fix::{Fixed, fix};
pub use levels::{Level, Levels, rule_name};
pub use rules::RULES;

use crate::{
    analysis::flow::{Graph, NodeId, build_with_graph},
    base::{
        diagnostic::{Code, Diagnostic, with_chain},
        paths::Unreadable,
        source::{Files, Sources},
    },
    compile::{
        Options,
        build::Build,
        program::{Notes, Program},
    },
    terminal::Target,
};
use entries::{Entered, entries};
use rules::{charset_letter, cut_text, dead_stop, text_over_row};
use std::{collections::HashSet, path::PathBuf, sync::OnceLock};

/// The rules whose finding in a macro is about the text that a call has passed.
const ABOUT_TEXTS: [&str; 3] = [
    charset_letter::RULE.name,
    cut_text::RULE.name,
    text_over_row::RULE.name,
];

/// A trap. Its texts also serve `tclc explain` and `docs/rules.md`.
pub struct Rule {
    pub name: &'static str,
    pub finds: &'static str,
    pub why: &'static str,
    /// Symbolic source that it objects to, and the same mended.
    pub bad: &'static str,
    pub good: &'static str,
    check: Check,
}

/// Checks run side by side, so each starts with no findings. What one needs from another comes from the context.
type Check = fn(&Context, &mut Vec<Diagnostic>);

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
    sources: &'a Sources,
    notes: &'a Notes,
    graph: &'a Graph,
    /// See [`Graph::joins`].
    joins: Vec<bool>,
    found_by_build: &'a [Diagnostic],
    // The first check that asks for one of these works it out.
    entries: OnceLock<Vec<Entered>>,
    foreseen: OnceLock<Vec<Diagnostic>>,
    dead_stops: OnceLock<Vec<NodeId>>,
    model_is_stated: bool,
    table_is_stated: bool,
}

impl<'a> Context<'a> {
    fn new(build: &'a Build, program: &'a Program, graph: &'a Graph, settings: &Settings) -> Self {
        let usual = Target::default();
        Self {
            program,
            sources: &build.sources,
            notes: &build.notes,
            graph,
            joins: graph.joins(),
            found_by_build: &build.diagnostics,
            entries: OnceLock::new(),
            foreseen: OnceLock::new(),
            dead_stops: OnceLock::new(),
            model_is_stated: settings.model_is_stated || program.target.model != usual.model,
            table_is_stated: settings.table_is_stated || program.target.table != usual.table,
        }
    }

    fn entered(&self, id: NodeId) -> Entered {
        self.entries.get_or_init(|| entries(self.graph))[id]
    }

    /// The errors that the terminal would report at run time.
    fn foreseen(&self) -> &[Diagnostic] {
        self.foreseen.get_or_init(|| foresee::errors(self))
    }

    fn dead_stops(&self) -> &[NodeId] {
        self.dead_stops.get_or_init(|| dead_stop::find(self.graph))
    }

    /// The findings of all checks, in the order of the checks.
    fn run_checks(&self) -> Vec<Diagnostic> {
        let mut checks: Vec<Check> = vec![|cx, found| found.extend_from_slice(cx.foreseen())];
        checks.extend(RULES.iter().map(|rule| rule.check));
        let found = self.graph.threads().map(&checks, |check| {
            let mut found = Vec::new();
            check(self, &mut found);
            found
        });
        found.into_iter().flatten().collect()
    }

    fn is_symbolic(&self, id: NodeId) -> bool {
        self.sources
            .file(self.graph.nodes[id].span.file)
            .is_symbolic
    }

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

/// Adds the findings that every build reports: where the terminal will show something other than the source says.
pub fn add_build_warnings(build: &mut Build) {
    let Some(program) = &build.program else {
        return;
    };
    if !charset_letter::may_apply(program) {
        return;
    }
    let (graph, mut found) = (Graph::of(program), Vec::new());
    let context = Context::new(build, program, &graph, &Settings::default());
    charset_letter::check(&context, &mut found);
    build.diagnostics.extend(found);
}

/// Builds, and adds all that lint finds. The result keeps its program whatever lint makes of it.
pub fn lint(
    paths: &[PathBuf],
    options: &Options,
    settings: &Settings,
    files: &dyn Files,
) -> Result<Build, Unreadable> {
    let (mut built, graph) = build_with_graph(paths, options, files)?;
    if let (Some(program), Some(graph)) = (&built.program, graph) {
        let found = Context::new(&built, program, &graph, settings).run_checks();
        built.diagnostics.extend(found);
    }
    fix::add_typographic(&mut built);
    settings.levels.apply(&mut built);
    // A macro repeats its findings at each call.
    let mut seen = HashSet::new();
    built.diagnostics.retain(|found| {
        let call = found.related[found.led_by.clone()].last().map(|it| it.0);
        // Where the fault lies in an argument, each call has its own.
        let own_call = if ABOUT_TEXTS.contains(&found.code.name()) {
            call
        } else {
            None
        };
        found.related.is_empty() || seen.insert((found.span, found.message.clone(), own_call))
    });
    built
        .diagnostics
        .sort_by_key(|found| (found.span.file, found.span.start));
    built.diagnostics.dedup();
    Ok(built)
}
