//! `tclc xref`

use crate::{
    cli::{self, ReportFormat},
    console::{self, Stop},
    workspace::Workspace,
};
use std::path::Path;
use tclc::{
    build::has_extension,
    xref::{Format, Report},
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
        None => {
            by_extension.into_iter().find(|it| has_extension(&arguments.output, it.0)).map_or(Format::Text, |it| it.1)
        }
    }
}

pub fn run(arguments: &cli::Xref) -> Result<(), Stop> {
    let building = cli::Building { reading: arguments.reading.clone(), ..Default::default() };
    let mut workspace = Workspace::open(&building, &arguments.files)?;
    (workspace.project.options.notes_names, workspace.project.options.optimize) = (true, false);
    let build = workspace.check(&arguments.files)?;
    console::report(&build.diagnostics, &build.sources, workspace.format);
    let mut report = Report::new(&build, |name| workspace.shown_name(name)).ok_or(Stop::Errors)?;
    if let Some(symbol) = &arguments.symbol {
        report.select(symbol).map_err(Stop::Usage)?;
    }
    let text = report.render(format_of(arguments));
    if arguments.output == Path::new("-") {
        return console::print(&text);
    }
    let inputs: Vec<_> = build.inputs.iter().chain(&workspace.project.manifest).cloned().collect();
    console::write_outputs(&[(&arguments.output, text.as_bytes())], &inputs)
}
