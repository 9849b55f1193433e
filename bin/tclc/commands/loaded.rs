//! A built program on its way into a terminal, and in the simulator.

use crate::{
    cli,
    commands::{
        table,
        workspace::{Built, Workspace},
    },
    ui::console::{self, Stop},
};
use std::{path::PathBuf, time::Duration};
use tclc::{
    base::source::Sources,
    host::{Plan, Unloadable},
    sim::Terminal,
    terminal::Quirks,
    tools::loaded::{BadReport, Placement, SourceMap, Subject, first_moment, follow_report},
};

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// A simulator's clock starts at the time on this machine.
pub fn local_time() -> jiff::civil::DateTime {
    jiff::ZonedDateTime::now().datetime()
}

pub struct Loadable {
    pub built: Built,
    pub plan: Plan,
}

impl Loadable {
    pub fn new(built: Built, workspace: &Workspace, may_write_eeprom: bool) -> Result<Self, Stop> {
        let report = |found| console::report(&[found], &built.sources, workspace.format);
        match Plan::new(&built.program, may_write_eeprom) {
            Ok(plan) => Ok(Self { built, plan }),
            Err(Unloadable::Empty) => {
                let name = built.inputs.first().cloned().unwrap_or_default();
                console::note(format!(
                    "error: {} holds nothing to load, so the terminal was not touched",
                    name.display()
                ));
                Err(Stop::Errors)
            }
            Err(Unloadable::Faulty(found)) => {
                report(found);
                Err(Stop::Errors)
            }
            Err(Unloadable::Unsafe(found)) => {
                report(found);
                Err(Stop::Terminal("the terminal was not touched".into()))
            }
        }
    }

    /// Lets the program run for a moment in a simulator, and draws the display.
    pub fn show(&self, terminal: &mut Terminal, workspace: &Workspace) -> Result<(), Stop> {
        let Built {
            program, sources, ..
        } = &self.built;
        show(
            terminal,
            &SourceMap::new(program, sources),
            sources,
            workspace,
        )
    }
}

/// Builds the files that are named, or else the project, for the simulator.
pub fn subject(files: &[PathBuf], workspace: &Workspace) -> Result<Subject, Stop> {
    let Loadable { built, plan } = Loadable::new(workspace.build(files)?, workspace, true)?;
    let mut subject = Subject::new(built.program, plan, built.sources, built.inputs);
    subject
        .read_tables(&workspace.project)
        .map_err(table::refused)?;
    Ok(subject)
}

/// Call this before building, since a report may change the target.
pub fn quirks(variant: &cli::Variant, workspace: &mut Workspace) -> Result<Quirks, Stop> {
    let named: Quirks = variant.quirk.iter().copied().collect();
    let Some(report) = &variant.probe_report else {
        return Ok(named);
    };
    match follow_report(report, &mut workspace.project) {
        Ok(reported) => Ok(named.union(reported)),
        Err(BadReport::Unreadable(error)) => Err(error.into()),
        Err(BadReport::Faulty(found, sources)) => {
            console::report(&[found], &sources, workspace.format);
            Err(Stop::Errors)
        }
    }
}

pub fn show(
    terminal: &mut Terminal,
    map: &SourceMap,
    sources: &Sources,
    workspace: &Workspace,
) -> Result<(), Stop> {
    let moment = first_moment(terminal);
    if !moment.has_stopped {
        console::note("warning: the program has not reached a stop, so no event could reach it");
    }
    let placement = Placement::of(map, terminal);
    for raised in &moment.errors {
        match placement.warning(map, raised) {
            Some(warning) => console::report(&[warning], sources, workspace.format),
            None => console::note(raised),
        }
    }
    console::print(&terminal.screen(0).framed())
}
