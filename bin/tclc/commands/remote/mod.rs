//! Reaches the terminals that a command names, and runs its job on each.

mod choice;
mod secrets;
mod summary;

pub use summary::{Done, Outcomes};

use crate::{
    cli::Connecting,
    commands::{loaded::local_time, workspace::Workspace},
    ui::console::{self, Stop},
};
use choice::Chosen;
use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use secrets::{Prompt, Secrets};
use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};
use tclc::{
    base::{
        source::{Disk, Files, refuse_folder},
        text::printable,
    },
    host::{
        Endpoint, Event, Failure, LineSettings, Link, Password, Session, Trace, fleet,
        transport::{Incoming, Serial, Simulated, Switchboard, Tcp, Transport},
    },
    sim::Terminal,
    terminal::Target,
};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The first Ctrl-C lets each job leave its terminal in a known state. The second ends the process.
fn catch_interruption() {
    // Without a handler, Ctrl-C ends the process at once, which loses no booking either.
    let _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Ordering::Relaxed) {
            console::note(
                "error: interrupted again, so a terminal may hold half a program, which a reset would start",
            );
            std::process::exit(3);
        }
    });
}

pub struct Remote<'a> {
    flags: &'a Connecting,
    chosen: Vec<(Chosen, Secrets)>,
    manifest: Option<PathBuf>,
    trace: Option<Trace>,
}

/// One terminal, while it is served.
struct Member<'a> {
    name: String,
    chosen: &'a Chosen,
    secrets: &'a Secrets,
    switchboard: Option<&'a io::Result<Switchboard>>,
    incoming: Option<Incoming<'a>>,
    simulated: Option<Terminal>,
}

/// Why a terminal was not served.
pub enum Trouble {
    Unreachable(String),
    Failed(Failure),
}

impl<'a> Remote<'a> {
    pub fn new(flags: &'a Connecting, workspace: &Workspace) -> Result<Self, Stop> {
        let with_secrets = |chosen: Chosen| Secrets::of(&chosen).map(|secrets| (chosen, secrets));
        let chosen = choice::choose(flags, &workspace.project)?
            .into_iter()
            .map(with_secrets)
            .collect::<Result<_, _>>()?;
        Ok(Self {
            flags,
            chosen,
            manifest: workspace.project.manifest.clone(),
            trace: None,
        })
    }

    /// Opens the trace, if one is wanted. It must be none of the `others` that the command reads or writes.
    pub fn traced<'f>(self, others: impl IntoIterator<Item = &'f PathBuf>) -> Result<Self, Stop> {
        let own = self
            .chosen
            .iter()
            .flat_map(|(chosen, _)| chosen.secret_files())
            .chain(&self.manifest);
        let others: Vec<PathBuf> = others.into_iter().cloned().chain(own.cloned()).collect();
        Ok(Self {
            trace: self
                .flags
                .trace
                .as_deref()
                .map(|path| open_trace(path, &others))
                .transpose()?,
            ..self
        })
    }

    fn is_single(&self) -> bool {
        matches!(&self.chosen[..], [(chosen, _)] if self.copies(chosen) == 1)
    }

    pub fn require_single(self, command: &str) -> Result<Self, Stop> {
        let is_single = self.is_single();
        is_single.then_some(self).ok_or(Stop::Usage(format!(
            "`{command}` takes one terminal; name just one with --to"
        )))
    }

    pub fn is_simulator(&self) -> bool {
        self.chosen
            .iter()
            .all(|(chosen, _)| chosen.settings.to == Endpoint::Sim)
    }

    pub fn serial_lines(&self) -> impl Iterator<Item = LineSettings> {
        let is_serial = |chosen: &&Chosen| matches!(chosen.settings.to, Endpoint::Serial(_));
        self.chosen
            .iter()
            .map(|(chosen, _)| chosen)
            .filter(is_serial)
            .map(Chosen::line)
    }

    fn copies(&self, chosen: &Chosen) -> usize {
        if let Endpoint::Listen(_) = chosen.settings.to {
            self.flags.count.into()
        } else {
            1
        }
    }

    /// `job` gets the terminal's name. A simulator is made for `target`.
    pub fn each<T: Send>(
        &self,
        target: &Target,
        job: impl Fn(&mut Session, &str) -> Result<T, Failure> + Sync,
    ) -> Outcomes<T> {
        catch_interruption();
        let listen = |chosen: &Chosen| {
            let Endpoint::Listen(address) = &chosen.settings.to else {
                return None;
            };
            let board = Switchboard::bind(address);
            board
                .iter()
                .flat_map(Switchboard::address)
                .for_each(|at| console::note(format!("listening on {at}")));
            Some(board)
        };
        let switchboards: Vec<_> = self
            .chosen
            .iter()
            .map(|(chosen, _)| listen(chosen))
            .collect();
        let mut members = Vec::new();
        for ((chosen, secrets), switchboard) in self.chosen.iter().zip(&switchboards) {
            members.extend((0..self.copies(chosen)).map(|_| Member {
                name: chosen.name.clone(),
                chosen,
                secrets,
                switchboard: switchboard.as_ref(),
                incoming: None,
                simulated: None,
            }));
        }
        let (bars, prompt) = (MultiProgress::new(), Prompt::default());
        let results = fleet::each(
            &mut members,
            self.flags.jobs.get(),
            self.flags.trial,
            |member| self.serve(member, target, (&bars, &prompt), &job),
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
        (bars, prompt): (&MultiProgress, &Prompt),
        job: &impl Fn(&mut Session, &str) -> Result<T, Failure>,
    ) -> Result<T, Trouble> {
        if INTERRUPTED.load(Ordering::Relaxed) {
            return Err(Trouble::Unreachable("interrupted before its turn".into()));
        }
        let (settings, timeout) = (&member.chosen.settings, member.chosen.timeout());
        let unreachable = |error: &io::Error, remedy| {
            Trouble::Unreachable(format!("cannot reach it: {error}; {remedy}"))
        };
        let mut own: Box<dyn Transport>;
        let line: &mut dyn Transport = match (&settings.to, member.switchboard) {
            (_, Some(board)) => {
                let board = board.as_ref().map_err(|error| {
                    unreachable(error, "listen on a free address of this machine")
                })?;
                let is_interrupted = || INTERRUPTED.load(Ordering::Relaxed);
                let line = board
                    .answer(timeout, &is_interrupted)
                    .map_err(|error| unreachable(&error, "raise --timeout"))?;
                member.name = line.peer.to_string();
                member.incoming.insert(line)
            }
            (Endpoint::Tcp(address), _) => {
                let remedy = "check the address, and that no other host is connected";
                own = Box::new(
                    Tcp::connect(address, timeout).map_err(|error| unreachable(&error, remedy))?,
                );
                &mut *own
            }
            (Endpoint::Serial(port), _) => {
                let remedy = "see `tclc ports` for the names, and check that you may use it";
                own = Box::new(
                    Serial::open(port, member.chosen.line())
                        .map_err(|error| unreachable(&error, remedy))?,
                );
                &mut *own
            }
            _ => {
                own = Box::new(Simulated::connect(
                    member.simulated.insert(Terminal::new(target, local_time())),
                ));
                &mut *own
            }
        };
        let name = &member.name;
        let style = ProgressStyle::with_template("{prefix} {msg:36} {wide_bar} {percent:>3}%");
        let bar = ProgressBar::new(1).with_style(style.unwrap_or(ProgressStyle::default_bar()));
        let bar = bars.add(bar.with_prefix(printable(name)));
        let observer = |event| match event {
            Event::Step(step) => bar.set_message(step),
            Event::Progress { done, total } => bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(done as u64);
            }),
            Event::Warning(text) => {
                bars.suspend(|| console::note(format!("warning: {name}: {text}")))
            }
            Event::Quiet => bar.finish_and_clear(),
        };
        let ask = || bars.suspend(|| prompt.ask());
        let link = Link {
            timeout,
            pace: settings
                .pace
                .map(|millis| Duration::from_millis(millis.into())),
            retries: self.flags.retries.into(),
            password: member
                .secrets
                .password
                .clone()
                .map_or(Password::Ask(&ask), Password::Given),
            key: member.secrets.key,
            initial_vector: settings.iv.map(|vector| vector.0).unwrap_or_default(),
            trace: self.trace.as_ref().map(|trace| (trace, name.clone())),
            interrupted: Some(&INTERRUPTED),
            observer: Some(Box::new(observer)),
        };
        let result = job(&mut Session::new(line, link), name);
        bar.finish_and_clear();
        result.map_err(Trouble::Failed)
    }
}

fn open_trace(path: &Path, others: &[PathBuf]) -> Result<Trace, Stop> {
    if path == Path::new("-") {
        return Ok(Trace::new(Box::new(io::stderr())));
    }
    let identity = |path: &Path| Disk.identity(path).or(std::path::absolute(path).ok());
    let file = match others.iter().any(|other| identity(other) == identity(path)) {
        true => Err(io::Error::other(
            "the command uses it for something else; name another file",
        )),
        // A trace that is named like a log by mistake must not cost its bookings.
        false => {
            refuse_folder(path).and_then(|()| File::options().append(true).create(true).open(path))
        }
    };
    file.map(|file| Trace::new(Box::new(file)))
        .map_err(|error| Stop::Usage(format!("cannot write {}: {error}", path.display())))
}
