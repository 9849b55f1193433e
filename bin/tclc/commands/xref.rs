//! `tclc xref`

use crate::{
    cli::{self, ReportFormat},
    commands::workspace::Workspace,
    ui::console::{self, Stop},
};
use tclc::{
    analysis::{
        flow::build_with_graph,
        xref::{Format, Report},
    },
    base::{paths::has_extension, source::Disk},
};

fn format_of(arguments: &cli::Xref) -> Format {
    let by_extension = [
        ("html", Format::Html),
        ("htm", Format::Html),
        ("md", Format::Markdown),
        ("json", Format::Json),
        ("dot", Format::Dot),
    ];
    match arguments.format {
        Some(ReportFormat::Text) => Format::Text,
        Some(ReportFormat::Markdown) => Format::Markdown,
        Some(ReportFormat::Json) => Format::Json,
        Some(ReportFormat::Dot) => Format::Dot,
        Some(ReportFormat::Html) => Format::Html,
        None => by_extension
            .into_iter()
            .find(|it| has_extension(&arguments.output, it.0))
            .map_or(Format::Text, |it| it.1),
    }
}

pub fn run(arguments: &cli::Xref) -> Result<(), Stop> {
    let building = cli::Building {
        reading: arguments.reading.clone(),
        ..Default::default()
    };
    let mut workspace = Workspace::open(&building, &arguments.files)?;
    workspace.project.options.notes_names = true;
    let (build, graph) = build_with_graph(
        workspace.sources(&arguments.files)?,
        &workspace.project.options,
        &Disk,
    )?;
    let build = workspace.judged(build);
    console::report(&build.diagnostics, &build.sources, workspace.format);
    let mut report = graph
        .and_then(|graph| Report::new(&build, graph, |name| workspace.shown_name(name)))
        .ok_or(Stop::Errors)?;
    if let Some(symbol) = &arguments.symbol {
        report.select(symbol).map_err(Stop::Usage)?;
    }
    let inputs: Vec<_> = build
        .inputs
        .iter()
        .chain(&workspace.project.manifest)
        .cloned()
        .collect();
    let written = console::stream_output(&arguments.output, &inputs, |out| {
        report.write(format_of(arguments), out)
    });
    // The process ends here, so a large report need not be freed piece by piece.
    std::mem::forget(report);
    written
}
