//! A built program on its way into a terminal, and in the simulator.

use crate::{
    commands::workspace::{Built, Workspace},
    ui::console::{self, Stop},
};
use std::time::Duration;
use tclc::{
    base::{
        diagnostic::{Code, Diagnostic},
        source::Span,
    },
    host::{self, Link, Plan, Session, Unloadable, transport::Simulated},
    sim::{Raised, Terminal},
    syntax::Op,
};

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// A simulator's clock starts at the time on this machine.
pub fn local_time() -> jiff::civil::DateTime {
    jiff::ZonedDateTime::now().datetime()
}

pub struct Loadable {
    pub built: Built,
    pub plan: Plan,
    /// What a load leaves in DL.
    pub statements: Vec<(Op, Span)>,
}

impl Loadable {
    pub fn new(built: Built, workspace: &Workspace, may_write_eeprom: bool) -> Result<Self, Stop> {
        let report = |found| console::report(&[found], &built.sources, workspace.format);
        let plan =
            Plan::new(&built.program, may_write_eeprom).map_err(|refusal| match refusal {
                Unloadable::Empty => {
                    let name = built
                        .inputs
                        .first()
                        .map(|path| path.display().to_string())
                        .unwrap_or_default();
                    console::note(format!(
                        "error: {name} holds nothing to load, so the terminal was not touched"
                    ));
                    Stop::Errors
                }
                Unloadable::Faulty(found) => {
                    report(found);
                    Stop::Errors
                }
                Unloadable::Unsafe(found) => {
                    report(found);
                    Stop::Terminal("the terminal was not touched".into())
                }
            })?;
        let statements = built
            .program
            .loaded_statements()
            .into_iter()
            .map(|(compiled, span)| (compiled.op, span))
            .collect();
        Ok(Self {
            built,
            plan,
            statements,
        })
    }

    /// Loads the program into a simulator. Returns the records that followed its start.
    pub fn load(
        &self,
        terminal: &mut Terminal,
        workspace: &Workspace,
    ) -> Result<Vec<Vec<u8>>, Stop> {
        let mut line = Simulated::connect(terminal);
        let mut session = Session::new(
            &mut line,
            Link {
                timeout: DEFAULT_TIMEOUT,
                ..Link::default()
            },
        );
        host::load(&self.built.program, &self.plan, &mut session).map_err(|failure| {
            console::report(
                &failure.fault.diagnostics,
                &self.built.sources,
                workspace.format,
            );
            Stop::Terminal(format!("the simulator: {failure}"))
        })?;
        Ok(session.into_unread().0.into())
    }

    pub fn is_in(&self, terminal: &Terminal) -> bool {
        terminal
            .loaded_statements()
            .eq(self.statements.iter().map(|statement| &statement.0))
    }

    /// The source of a statement of DL, unless a host has loaded another in its place.
    pub fn origin(&self, terminal: &Terminal, index: usize) -> Option<Span> {
        self.statements
            .get(index)
            .filter(|(op, _)| terminal.loaded_statements().nth(index) == Some(op))
            .map(|statement| statement.1)
    }

    /// Prints a run-time error, at its source if that is known.
    pub fn report(
        program: Option<&Self>,
        terminal: &Terminal,
        raised: &Raised,
        workspace: &Workspace,
    ) {
        match program
            .and_then(|program| Some((program, program.origin(terminal, raised.statement?)?)))
        {
            Some((program, span)) => {
                let found = Diagnostic::warning(Code::RunTime, span, raised.to_string())
                    .numbered(raised.line.number)
                    .shown_as(raised.line);
                console::report(&[found], &program.built.sources, workspace.format);
            }
            None => console::note(raised),
        }
    }

    /// Lets the program run for a moment, and draws the display.
    pub fn show(
        program: Option<&Self>,
        terminal: &mut Terminal,
        workspace: &Workspace,
    ) -> Result<(), Stop> {
        if terminal.run_until(terminal.now() + 500, 1_000_000) == tclc::sim::Activity::Busy {
            console::note(
                "warning: the program has not reached a stop, so no event could reach it",
            );
        }
        let mut errors = terminal.take_errors();
        errors.dedup_by_key(|raised| raised.line);
        errors
            .iter()
            .take(10)
            .for_each(|raised| Self::report(program, terminal, raised, workspace));
        console::print(&terminal.screen(0).framed())
    }
}
