//! A built program in the simulator: loading it, and finding its source again.

mod probed;
mod source_map;
mod transcript;

pub use probed::{BadReport, follow_report};
pub use source_map::{Mapped, Placement, Role, SourceLine, SourceMap, SourceSite, with_calls};
pub use transcript::Transcript;

use crate::{
    base::source::{Disk, Sources},
    compile::program::Program,
    host::{
        self, Link, Plan, Session,
        data::table::{Filling, TableError},
        flash::load_with_tables,
        transport::Simulated,
    },
    sim::{Activity, Millis, Raised, Terminal},
    syntax::Place,
    terminal::{Quirks, Target, wire::Framer},
    tools::project::Project,
};
use jiff::civil::DateTime;
use std::{path::PathBuf, time::Duration};
use transcript::Transcribed;

/// How long the loader waits for the simulator, on the simulator's own clock.
const LOAD_TIMEOUT: Duration = Duration::from_secs(30);
/// Enough for MONIN to get its turns beside a busy program.
const STATEMENTS_AFTER_LOAD: u64 = 20_000;

/// The program that is tested, served or debugged.
pub struct Subject {
    pub program: Program,
    pub sources: Sources,
    pub map: SourceMap,
    /// Every file that it was built from.
    pub inputs: Vec<PathBuf>,
    plan: Option<Plan>,
    /// What the load puts into the tables before the start.
    fillings: Vec<Filling>,
}

/// What a host has seen of a load.
#[derive(Default)]
pub struct Loading {
    /// The records that the file's own statements sent before the loader was done.
    pub overheard: Vec<Vec<u8>>,
    /// The records that came after that, and the start of an unfinished one.
    pub unread: Vec<Vec<u8>>,
    pub framer: Framer,
    pub transcript: Transcript,
}

impl Subject {
    pub fn new(program: Program, plan: Plan, sources: Sources, inputs: Vec<PathBuf>) -> Self {
        Self {
            map: SourceMap::new(&program, &sources),
            program,
            sources,
            inputs,
            plan: Some(plan),
            fillings: Vec::new(),
        }
    }

    /// For a terminal that keeps whatever program it has.
    pub fn nothing(target: &Target) -> Self {
        Self {
            program: Program::of_records(target, Vec::new(), Vec::new()),
            sources: Sources::default(),
            map: SourceMap::default(),
            inputs: Vec::new(),
            plan: None,
            fillings: Vec::new(),
        }
    }

    /// Reads the files of the project's `[tables]`, which a load then puts into the terminal.
    pub fn read_tables(&mut self, project: &Project) -> Result<(), TableError> {
        self.fillings = project.fillings(&self.program, &Disk)?;
        self.inputs
            .extend(self.fillings.iter().map(|filling| filling.path.clone()));
        Ok(())
    }

    /// The files of `[tables]` from which the terminal's tables differ.
    pub fn fillings_missing_in(&self, terminal: &Terminal) -> Vec<&Filling> {
        let holds = |(place, bytes): &(Place, Vec<u8>)| {
            terminal.peek(place, Some(bytes.len())).as_ref() == Ok(bytes)
        };
        self.fillings
            .iter()
            .filter(|filling| !filling.writes().iter().all(holds))
            .collect()
    }

    pub fn clears_table(&self) -> bool {
        self.plan.as_ref().is_some_and(Plan::clears_table)
    }

    /// Loads the program with the loader that real terminals get.
    pub fn load_into(&self, terminal: &mut Terminal) -> Result<Loading, host::Failure> {
        let Some(plan) = &self.plan else {
            return Ok(Loading::default());
        };
        let quirks = terminal.quirks();
        let mut line = Transcribed::new(Simulated::connect(terminal));
        let link = Link {
            timeout: LOAD_TIMEOUT,
            quirks,
            // A test gives the same result at each run.
            token_seed: Some(0),
            ..Link::default()
        };
        let mut session = Session::new(&mut line, link);
        load_with_tables(&self.program, plan, &self.fillings, &mut session)?;
        let overheard = session.take_overheard();
        let (unread, framer) = session.into_unread();
        let transcript = line.transcript;
        // The loader does not wait for the terminal to read its last records, which mark the build.
        if terminal.has_unread_input() {
            terminal.run(STATEMENTS_AFTER_LOAD);
        }
        Ok(Loading {
            overheard,
            unread: unread.into(),
            framer,
            transcript,
        })
    }

    /// Whether a load would leave DL as it is.
    pub fn is_in(&self, terminal: &Terminal) -> bool {
        if self.map.statements.is_empty() {
            return false;
        }
        // A saved terminal of version 0.1 has the program without the loader's guard and mark.
        let own = self.map.statements.iter().map(|statement| &statement.op);
        if terminal.loaded_statements().eq(own) {
            return true;
        }
        let mut new =
            Terminal::with_quirks(terminal.target(), terminal.local_time(), terminal.quirks());
        self.load_into(&mut new).is_ok() && new.loaded_statements().eq(terminal.loaded_statements())
    }
}

/// How a simulated terminal is equipped, beyond its target.
#[derive(Clone, Default)]
pub struct Equipment {
    /// The LBus addresses of its stations.
    pub stations: Vec<u32>,
    pub initial_vector: [u8; 16],
    pub quirks: Quirks,
}

impl Equipment {
    pub fn new_terminal(&self, target: &Target, time: DateTime) -> Terminal {
        let mut terminal = Terminal::with_quirks(target, time, self.quirks);
        self.fit(&mut terminal);
        terminal
    }

    pub fn fit(&self, terminal: &mut Terminal) {
        terminal.set_initial_vector(self.initial_vector);
        for &station in &self.stations {
            terminal.attach_station(station);
        }
    }
}

/// What a program does just after its start.
pub struct FirstMoment {
    pub has_stopped: bool,
    /// The first few that differ.
    pub errors: Vec<Raised>,
}

/// Lets a program run for half a second, which is enough for it to draw its display.
pub fn first_moment(terminal: &mut Terminal) -> FirstMoment {
    const TIME: Millis = 500;
    const STATEMENTS: u64 = 1_000_000;
    const ERRORS: usize = 10;
    let activity = terminal.run_until(terminal.now() + TIME, STATEMENTS);
    let mut errors = terminal.take_errors();
    errors.dedup_by_key(|raised| raised.line);
    errors.truncate(ERRORS);
    FirstMoment {
        has_stopped: activity == Activity::Idle,
        errors,
    }
}
