//! `tclc explain`

use crate::{
    cli,
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use tclc::{
    analysis::explain::{Page, explain},
    base::{source::Span, text::printable},
    compile::build::Build,
    terminal::error::{ErrorLine, Process},
    tools::monitor::Places,
};

pub fn run(arguments: &cli::Explain) -> Result<(), Stop> {
    let pages = explain(&arguments.subject).map_err(Stop::Usage)?;
    console::print(&pages.iter().map(Page::plain).collect::<Vec<_>>().join("\n"))?;
    let Some(line) = ErrorLine::find(arguments.subject.to_uppercase().as_bytes()) else {
        return Ok(());
    };
    if !matches!(line.process, Process::MONIN | Process::INTERP) {
        return Ok(());
    }
    let workspace = Workspace::open(&arguments.building, &arguments.files)?;
    if arguments.files.is_empty() && workspace.project.sources.is_empty() {
        console::note("\nName the program too, to see that statement.");
        return Ok(());
    }
    let build = workspace.check(&arguments.files)?;
    let Some(span) = source_of(&line, &build) else {
        console::report(&build.diagnostics, &build.sources, workspace.format);
        console::note(
            "error: this program has no such statement; is it the one that the terminal holds?",
        );
        return Err(Stop::Errors);
    };
    let (file, start) = (build.sources.file(span.file), span.range().start);
    let whole = file.line_at(start);
    let (before, marked) = (
        &file.text[whole.start..start],
        &file.text[start..span.range().end.clamp(start, whole.end)],
    );
    let marks = " ".repeat(before.chars().count()) + &"^".repeat(marked.chars().count().max(1));
    let text = printable(&file.text[whole].replace('\t', " "));
    console::print(&format!(
        "\n{}\n    {text}\n    {marks}\n",
        build.sources.place(span)
    ))
}

/// A program that a terminal has refused in part does not build here either, but has the same error at the same position.
fn source_of(line: &ErrorLine, build: &Build) -> Option<Span> {
    let is_same = |shown: &str| {
        ErrorLine::find(shown.as_bytes()).is_some_and(|own| own.position == line.position)
    };
    let refused = build
        .diagnostics
        .iter()
        .find(|found| found.terminal_line.as_deref().is_some_and(is_same));
    if let Some(found) = refused {
        return Some(found.span);
    }
    // `flash` puts a label of its own before the code that follows label 0.
    let (program, mut position) = (build.program.as_ref()?, line.position);
    if program
        .guard_labels()
        .is_some_and(|guard| guard.start == position.label)
    {
        position.label = 0;
    }
    Places::of(program).statement_at(position)
}
