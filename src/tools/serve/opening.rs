//! Switches simulated terminals on: new or from their saved state, with their program and their ports.

use super::{port::Port, server::Server, sleeper::Sleeper, state_dir::StateDir};
use crate::{
    host,
    sim::Terminal,
    syntax::{Base, Place},
    terminal::Field,
    tools::loaded::{Equipment, Subject},
};
use jiff::civil::DateTime;
use std::{
    fmt, io,
    net::{SocketAddr, ToSocketAddrs},
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
};

pub const MOST_TERMINALS: u32 = 10_000;

/// How a host and the terminals get together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach<'a> {
    /// There is only the built-in host.
    BuiltIn,
    /// Each terminal listens on the port after the last one's, or with port 0 on any free one.
    Listen(&'a str),
    Connect(&'a str),
    Pty,
}

pub struct Opening<'a> {
    pub subject: &'a Subject,
    pub equipment: &'a Equipment,
    pub reach: Reach<'a>,
    /// With a count, each terminal has a directory of its own in `state`, named by its number.
    pub count: Option<u32>,
    pub state: Option<&'a Path>,
    /// What a new terminal's clock shows.
    pub time: DateTime,
    /// Loading a large fleet takes a while, and ends early once this is set.
    pub is_ending: &'a AtomicBool,
}

pub struct Opened {
    pub server: Server,
    /// What the program has sent to its loader.
    pub greeting: Vec<Vec<u8>>,
}

#[derive(Debug, thiserror::Error)]
pub enum SwitchOnError {
    #[error("cannot listen on {0}: {1}; give a free ADDRESS:PORT")]
    Listen(String, io::Error),
    #[error("cannot dial {0}: {1}; give the host's ADDRESS:PORT")]
    Connect(String, io::Error),
    #[error("cannot open a pseudo-terminal: {0}")]
    Pty(io::Error),
    #[error("cannot use the state in {directory}: {1}", directory = .0.display())]
    State(PathBuf, io::Error),
    #[error("the simulator: {0}")]
    Load(Box<host::Failure>),
    #[error("interrupted before all terminals were switched on")]
    Interrupted,
}

/// What a user should know about a saved terminal.
#[derive(PartialEq, Eq)]
pub enum Notice {
    OwnTarget { model: &'static str },
    TableCleared { copy: PathBuf },
    OwnTable { name: String, file: PathBuf },
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::OwnTarget { model } => write!(
                f,
                "note: the saved terminal, a {model}, keeps its own model and memory; name a new \
                 directory for another"
            ),
            Self::OwnTable { name, file } => write!(
                f,
                "note: the saved terminal keeps its own table `{name}`; the step `table {name} '{}'` replaces that",
                file.display()
            ),
            Self::TableCleared { copy } => write!(
                f,
                "warning: the saved terminal has another program, and loading this one clears its TF; \
                 `--state {}` opens the terminal as it was",
                copy.display()
            ),
        }
    }
}

impl Opening<'_> {
    pub fn open(
        &self,
        sleeper: &Sleeper,
        tell: &mut dyn FnMut(Notice),
    ) -> Result<Vec<Opened>, SwitchOnError> {
        if self.count.is_some() {
            // Each terminal takes up to three.
            host::fleet::allow_many_files();
        }
        // All ports come first, so that one which is taken costs no saved terminal its program.
        let ports = self.ports(sleeper)?;
        (1..)
            .zip(ports)
            .map(|(number, port)| self.switch_on(number, port, tell))
            .collect()
    }

    fn ports(&self, sleeper: &Sleeper) -> Result<Vec<Option<Port>>, SwitchOnError> {
        let addresses = match self.reach {
            Reach::Listen(name) => {
                resolve(name).map_err(|error| SwitchOnError::Listen(name.into(), error))?
            }
            Reach::Connect(name) => {
                resolve(name).map_err(|error| SwitchOnError::Connect(name.into(), error))?
            }
            Reach::BuiltIn | Reach::Pty => Vec::new(),
        };
        let mut ports = Vec::new();
        for nth in 0..self.count.unwrap_or(1) as usize {
            let alarm = sleeper.alarm(nth);
            ports.push(match self.reach {
                Reach::BuiltIn => None,
                Reach::Connect(name) => Some(Port::dial(name, &addresses, alarm)),
                Reach::Pty => Some(Port::pseudo_terminal(alarm).map_err(SwitchOnError::Pty)?),
                Reach::Listen(name) => {
                    let place = if nth == 0 {
                        name.into()
                    } else {
                        format!("{name} for terminal {}", nth + 1)
                    };
                    let port = further_on(&addresses, nth)
                        .and_then(|addresses| Port::listen(&addresses, alarm));
                    Some(port.map_err(|error| SwitchOnError::Listen(place, error))?)
                }
            });
        }
        Ok(ports)
    }

    fn switch_on(
        &self,
        number: u32,
        port: Option<Port>,
        tell: &mut dyn FnMut(Notice),
    ) -> Result<Opened, SwitchOnError> {
        if self.is_ending.load(Ordering::SeqCst) {
            return Err(SwitchOnError::Interrupted);
        }
        let directory = match self.count {
            Some(_) => self.state.map(|state| state.join(number.to_string())),
            None => self.state.map(Path::to_owned),
        };
        let unusable = |error| SwitchOnError::State(directory.clone().unwrap_or_default(), error);
        let state = directory
            .as_deref()
            .map(StateDir::open)
            .transpose()
            .map_err(unusable)?;
        let saved = match &state {
            Some(state) => state.load(self.equipment.quirks).map_err(unusable)?,
            None => None,
        };
        let target = &self.subject.program.target;
        // A saved terminal that has this program keeps its fields, as after a power cut.
        let needs_load = saved
            .as_ref()
            .is_none_or(|saved| !self.subject.is_in(saved));
        if let (Some(state), Some(saved)) = (&state, &saved) {
            if saved.target() != target {
                tell(Notice::OwnTarget {
                    model: saved.target().model.name,
                });
            }
            if !needs_load {
                for filling in self.subject.fillings_missing_in(saved) {
                    let name = self.subject.program.table_name(&filling.table);
                    tell(Notice::OwnTable {
                        name,
                        file: filling.path.clone(),
                    });
                }
            }
            if needs_load && self.subject.clears_table() && has_table_data(saved) {
                tell(Notice::TableCleared {
                    copy: state.keep_copy().map_err(unusable)?,
                });
            }
        }
        let mut terminal = saved
            .unwrap_or_else(|| Terminal::with_quirks(target, self.time, self.equipment.quirks));
        self.equipment.fit(&mut terminal);
        if self.count.is_some() {
            terminal.set_serial_number(&format!("TCLC-SIM-{number:05}"));
        }
        let mut greeting = Vec::new();
        if needs_load {
            let loading = self
                .subject
                .load_into(&mut terminal)
                .map_err(|failure| SwitchOnError::Load(failure.into()))?;
            greeting = [loading.overheard, loading.unread].concat();
        }
        let mut server = Server::new(terminal, port, state);
        server.save().map_err(unusable)?;
        Ok(Opened { server, greeting })
    }
}

fn resolve(name: &str) -> io::Result<Vec<SocketAddr>> {
    Ok(name.to_socket_addrs()?.collect())
}

/// The same addresses, `steps` ports higher. Port 0 stays.
fn further_on(addresses: &[SocketAddr], steps: usize) -> io::Result<Vec<SocketAddr>> {
    let mut addresses = addresses.to_vec();
    for address in addresses.iter_mut().filter(|address| address.port() != 0) {
        let port = u16::try_from(usize::from(address.port()) + steps);
        address.set_port(port.map_err(|_| io::Error::other("there is no port above 65535"))?);
    }
    Ok(addresses)
}

/// A reset fills TF with the digit 0.
fn has_table_data(terminal: &Terminal) -> bool {
    let table = Place {
        base: Base::Plain(Field::Table),
        offset: None,
    };
    terminal
        .peek(&table, None)
        .is_ok_and(|bytes| bytes.iter().any(|&byte| byte != b'0'))
}
