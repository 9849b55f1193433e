//! Makes the simulator behave as the terminal that `tclc probe` has looked at.

use crate::{
    base::{
        diagnostic::Diagnostic,
        paths::Unreadable,
        source::{Disk, Sources},
    },
    compile::reading::Library,
    terminal::{Quirks, assumptions::Report},
    tools::project::Project,
};
use std::path::Path;

pub enum BadReport {
    Unreadable(Unreadable),
    Faulty(Diagnostic, Sources),
}

/// Returns the report's quirks. Its model and version become the project's, unless those are stated already.
pub fn follow_report(path: &Path, project: &mut Project) -> Result<Quirks, BadReport> {
    let mut library = Library::new(&Disk, None, Default::default());
    let (id, doubt) = library.open(path).map_err(BadReport::Unreadable)?;
    let read = match doubt {
        Some(doubt) => Err(doubt),
        None => Report::read(id, library.sources.file(id)),
    };
    let report = read.map_err(|found| BadReport::Faulty(found, library.sources))?;
    let target = &mut project.options.target;
    target.model = project
        .stated
        .model
        .or(report.model)
        .unwrap_or(target.model);
    target.version = project
        .stated
        .version
        .or(report.version)
        .unwrap_or(target.version);
    Ok(report.quirks)
}
