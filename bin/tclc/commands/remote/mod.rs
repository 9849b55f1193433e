//! Reaches the terminals that a command names, and runs its job on each.

mod choice;
mod follow;
mod summary;

pub use summary::{Outcomes, Summary};

use crate::{
    cli::Connecting,
    commands::workspace::Workspace,
    ui::{
        console::{self, Stop},
        progress::Progress,
        signals,
    },
};
use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
};
use tclc::{
    base::{paths::is_same_file, source::refuse_directory},
    host::{
        Endpoint, Failure, LineSettings, Link, Password, Session, Trace, fleet,
        reach::{Destination, Member, Trouble},
        transport::Switchboard,
    },
    terminal::Target,
};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The first Ctrl-C, SIGTERM or SIGHUP lets each job leave its terminal in a known state. The second
/// ends the process.
fn catch_interruption() {
    // Without a handler, a signal ends the process at once, which loses no booking either.
    let _ = signals::on_request_to_end(|| {
        if INTERRUPTED.swap(true, Ordering::Relaxed) {
            console::note(
                "error: interrupted again, so a terminal may be left without a program: run this again",
            );
            std::process::exit(3);
        }
    });
}

pub struct Remote<'a> {
    flags: &'a Connecting,
    destinations: Vec<Destination>,
    /// The project's file, and those with passwords and keys.
    own_files: Vec<PathBuf>,
    trace: Option<Trace>,
}

/// Opens the port of a destination that terminals dial.
fn listen(destination: &Destination) -> Option<io::Result<Switchboard>> {
    let Endpoint::Listen(address) = &destination.endpoint else {
        return None;
    };
    let switchboard = Switchboard::bind(address);
    if let Ok(Ok(bound)) = switchboard.as_ref().map(Switchboard::address) {
        console::note(format!("listening on {bound}"));
    }
    Some(switchboard)
}

impl<'a> Remote<'a> {
    pub fn new(flags: &'a Connecting, workspace: &Workspace) -> Result<Self, Stop> {
        let mut own_files = Vec::from_iter(workspace.project.manifest.clone());
        let mut destinations = Vec::new();
        for chosen in choice::choose(flags, &workspace.project)? {
            let files = chosen.secret_files();
            own_files.extend(
                [files.password, files.key, files.passphrase]
                    .into_iter()
                    .flatten()
                    .map(PathBuf::from),
            );
            destinations.push(chosen.destination()?);
        }
        Ok(Self {
            flags,
            destinations,
            own_files,
            trace: None,
        })
    }

    /// Opens the trace, if one is wanted. It must be none of the `others` that the command reads or writes.
    pub fn traced<'f>(
        mut self,
        others: impl IntoIterator<Item = &'f PathBuf>,
    ) -> Result<Self, Stop> {
        if let Some(path) = &self.flags.trace {
            self.own_files.extend(others.into_iter().cloned());
            self.trace = Some(open_trace(path, &self.own_files)?);
        }
        Ok(self)
    }

    pub fn is_single(&self) -> bool {
        matches!(&self.destinations[..], [destination] if self.copies(destination) == 1)
    }

    pub fn require_single(self, command: &str) -> Result<Self, Stop> {
        if !self.is_single() {
            return Err(Stop::Usage(format!(
                "`{command}` takes one terminal; name just one with --to"
            )));
        }
        Ok(self)
    }

    pub fn is_simulator(&self) -> bool {
        self.destinations
            .iter()
            .all(|destination| destination.endpoint == Endpoint::Sim)
    }

    pub fn serial_lines(&self) -> impl Iterator<Item = LineSettings> {
        self.destinations
            .iter()
            .filter_map(Destination::serial_line)
    }

    fn copies(&self, destination: &Destination) -> usize {
        match destination.endpoint {
            Endpoint::Listen(_) => self.flags.count.into(),
            _ => 1,
        }
    }

    /// `job` gets the terminal's name. A simulator is made for `target`.
    pub fn each<T: Send>(
        &self,
        target: &Target,
        job: impl Fn(&mut Session, &str) -> Result<T, Failure> + Sync,
    ) -> Outcomes<T> {
        catch_interruption();
        let switchboards: Vec<_> = self.destinations.iter().map(listen).collect();
        let mut members = Vec::new();
        for (destination, switchboard) in self.destinations.iter().zip(&switchboards) {
            for _ in 0..self.copies(destination) {
                members.push(Member::new(destination, switchboard.as_ref()));
            }
        }
        let progress = Progress::new(members.len());
        let results = fleet::each(
            &mut members,
            self.flags.jobs.get(),
            self.flags.trial,
            |member| self.serve(member, target, &progress, &job),
        );
        let simulated = members
            .iter_mut()
            .find_map(|member| member.simulated.take());
        Outcomes {
            all: members
                .into_iter()
                .map(|member| member.name)
                .zip(results)
                .collect(),
            simulated,
        }
    }

    fn serve<T>(
        &self,
        member: &mut Member,
        target: &Target,
        progress: &Progress,
        job: &impl Fn(&mut Session, &str) -> Result<T, Failure>,
    ) -> Result<T, Trouble> {
        let destination = member.destination;
        let ask = || progress.ask_password(&INTERRUPTED);
        let link_for = |name: &str| {
            let mut link = Link {
                retries: self.flags.retries.into(),
                trace: self.trace.as_ref().map(|trace| (trace, name.into())),
                interrupted: Some(&INTERRUPTED),
                observer: Some(Box::new(progress.observer(name))),
                ..destination.link()
            };
            if destination.secrets.password.is_none() {
                link.password = Password::Ask(&ask);
            }
            link
        };
        let result = member.serve(target, &INTERRUPTED, &link_for, job);
        progress.count_finished();
        result
    }
}

fn open_trace(path: &Path, others: &[PathBuf]) -> Result<Trace, Stop> {
    if path == Path::new("-") {
        return Ok(Trace::new(Box::new(io::stderr())));
    }
    let file = if others.iter().any(|other| is_same_file(other, path)) {
        Err(io::Error::other(
            "the command uses it for something else; name another file",
        ))
    } else {
        // A trace that is named like a log by mistake must not cost its bookings.
        refuse_directory(path).and_then(|()| File::options().append(true).create(true).open(path))
    };
    file.map(|file| Trace::new(Box::new(file)))
        .map_err(|error| Stop::Usage(format!("cannot write {}: {error}", path.display())))
}
