//! Opens the way to one terminal, and runs a job in a session with it.

use super::{
    Cause, Endpoint, Failure, LineSettings, Link, LinkError, Password, Session,
    secrets::Secrets,
    transport::{Incoming, Serial, Simulated, Switchboard, Tcp, Telnet, Transport, ports},
};
use crate::{
    sim::Terminal,
    terminal::{Quirks, Target},
};
use std::{
    io::{self, ErrorKind},
    path::Path,
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

/// So many calls that are no terminal's are passed over.
const MOST_STRAYS: usize = 50;

/// A terminal as the user has described it.
#[derive(Clone)]
pub struct Destination {
    pub name: String,
    pub endpoint: Endpoint,
    pub line: LineSettings,
    /// The user has given some of `line`, so it also describes a line behind a device server.
    pub states_line: bool,
    pub timeout: Duration,
    pub pace: Option<Duration>,
    pub secrets: Secrets,
    pub initial_vector: [u8; 16],
    pub quirks: Quirks,
}

/// Why a terminal was not served.
#[derive(Debug, thiserror::Error)]
pub enum Trouble {
    // Windows ends its own messages with a full stop.
    #[error("cannot reach it: {}; {remedy}", cause.to_string().trim_end_matches('.'))]
    Unreachable {
        cause: io::Error,
        remedy: &'static str,
    },
    #[error("interrupted before its turn")]
    Interrupted,
    #[error(transparent)]
    Failed(Failure),
}

fn unreachable(remedy: &'static str) -> impl Fn(io::Error) -> Trouble {
    move |cause| Trouble::Unreachable { cause, remedy }
}

fn network_remedy(cause: &io::Error) -> &'static str {
    use ErrorKind::{
        ConnectionRefused, HostUnreachable, NetworkDown, NetworkUnreachable, TimedOut,
    };
    match cause.kind() {
        ConnectionRefused => {
            "nothing listens on this port; check the port number, and that no other host is connected"
        }
        TimedOut | HostUnreachable | NetworkUnreachable | NetworkDown => {
            "check the address, the cable and the firewall"
        }
        _ => "check the spelling of the address",
    }
}

fn port_remedy(port: &str, cause: &io::Error) -> &'static str {
    // A port that is in use is reported like one that is missing.
    let is_listed = || {
        let all = ports().unwrap_or_default();
        all.iter().any(|(name, _)| name.eq_ignore_ascii_case(port))
    };
    match cause.kind() {
        ErrorKind::NotFound if Path::new(port).exists() || is_listed() => {
            "another program has the port open; close it"
        }
        ErrorKind::NotFound => "there is no such port; `tclc ports` lists them",
        ErrorKind::PermissionDenied => {
            "you may not use this port; add your user to its group (usually dialout), and log in again"
        }
        _ => "check that this is a serial port; `tclc ports` lists them",
    }
}

impl Destination {
    fn stated_line(&self) -> Option<LineSettings> {
        if self.states_line {
            Some(self.line)
        } else {
            None
        }
    }

    /// The settings of the serial line on the way to it, as far as one is known to be there.
    pub fn serial_line(&self) -> Option<LineSettings> {
        match self.endpoint {
            Endpoint::Serial(_) => Some(self.line),
            Endpoint::Telnet(_) => self.stated_line(),
            _ => None,
        }
    }

    /// The part of a link that the description decides.
    pub fn link<'a>(&self) -> Link<'a> {
        Link {
            timeout: self.timeout,
            pace: self.pace,
            baud: self.stated_line().map(|line| line.baud),
            password: self
                .secrets
                .password
                .clone()
                .map_or(Password::None, Password::Given),
            key: self.secrets.key,
            initial_vector: self.initial_vector,
            quirks: self.quirks,
            ..Link::default()
        }
    }

    fn connect(&self, address: &str) -> Result<Tcp, Trouble> {
        Tcp::connect(address, self.timeout).map_err(|cause| Trouble::Unreachable {
            remedy: network_remedy(&cause),
            cause,
        })
    }

    fn open_port(&self, port: &str) -> Result<Serial, Trouble> {
        Serial::open(port, self.line).map_err(|cause| Trouble::Unreachable {
            remedy: port_remedy(port, &cause),
            cause,
        })
    }
}

/// One terminal, while it is served.
pub struct Member<'a> {
    /// That of a terminal that dials in is its IP address, once it has.
    pub name: String,
    pub destination: &'a Destination,
    switchboard: Option<&'a io::Result<Switchboard>>,
    incoming: Option<Incoming<'a>>,
    /// The built-in terminal, after its job.
    pub simulated: Option<Terminal>,
}

/// Makes the link for the terminal with a name.
pub type LinkFor<'a, 'l> = &'a dyn Fn(&str) -> Link<'l>;
/// Gets a session, and the terminal's name.
pub type Job<'a, T> = &'a dyn Fn(&mut Session, &str) -> Result<T, Failure>;

impl<'a> Member<'a> {
    /// A destination with `listen://` needs its switchboard.
    pub fn new(
        destination: &'a Destination,
        switchboard: Option<&'a io::Result<Switchboard>>,
    ) -> Self {
        Self {
            name: destination.name.clone(),
            destination,
            switchboard,
            incoming: None,
            simulated: None,
        }
    }

    /// A built-in terminal is made for `target`.
    pub fn serve<T>(
        &mut self,
        target: &Target,
        interrupted: &AtomicBool,
        link_for: LinkFor,
        job: Job<T>,
    ) -> Result<T, Trouble> {
        if interrupted.load(Ordering::Relaxed) {
            return Err(Trouble::Interrupted);
        }
        let destination = self.destination;
        let mut line: Box<dyn Transport> = match &destination.endpoint {
            Endpoint::Listen(_) => {
                return self.take_call(self.listening()?, interrupted, link_for, job);
            }
            Endpoint::Sim => {
                let now = jiff::ZonedDateTime::now().datetime();
                let terminal = Terminal::with_quirks(target, now, destination.quirks);
                Box::new(Simulated::connect(self.simulated.insert(terminal)))
            }
            // The bytes of a cipher may look like anything.
            Endpoint::Tcp(address) if destination.secrets.key.is_some() => {
                Box::new(destination.connect(address)?)
            }
            Endpoint::Tcp(address) => Box::new(Telnet::if_offered(
                destination.connect(address)?,
                destination.stated_line(),
            )),
            Endpoint::Telnet(address) => Box::new(Telnet::new(
                destination.connect(address)?,
                destination.stated_line(),
            )),
            Endpoint::Serial(port) => Box::new(destination.open_port(port)?),
        };
        let mut session = Session::new(&mut *line, link_for(&self.name));
        let result = job(&mut session, &self.name);
        session.close();
        result.map_err(Trouble::Failed)
    }

    fn listening(&self) -> Result<&'a Switchboard, Trouble> {
        let cause = match self.switchboard {
            Some(Ok(switchboard)) => return Ok(switchboard),
            Some(Err(error)) => io::Error::new(error.kind(), error.to_string()),
            None => ErrorKind::NotConnected.into(),
        };
        Err(unreachable("listen on a free address of this machine")(
            cause,
        ))
    }

    /// Passes over calls that are no terminal's, such as a port scan, and those that another job waits for.
    fn take_call<T>(
        &mut self,
        switchboard: &'a Switchboard,
        interrupted: &AtomicBool,
        link_for: LinkFor,
        job: Job<T>,
    ) -> Result<T, Trouble> {
        let is_interrupted = || interrupted.load(Ordering::Relaxed);
        let mut stray = None;
        for _ in 0..MOST_STRAYS {
            let line = match switchboard.answer(self.destination.timeout, &is_interrupted) {
                Ok(line) => self.incoming.insert(line),
                // The caller may have been a terminal that cannot answer.
                Err(error) => {
                    return Err(stray
                        .map_or_else(|| unreachable("raise --timeout")(error), Trouble::Failed));
                }
            };
            self.name = line.peer.to_string();
            let mut session = Session::new(line, link_for(&self.name));
            let failure = match job(&mut session, &self.name) {
                Err(failure) if !session.has_met_terminal() && !is_interrupted() => failure,
                result => {
                    session.close();
                    return result.map_err(Trouble::Failed);
                }
            };
            match failure.fault.cause {
                Cause::Link(LinkError::OtherTerminal) => drop(session.pass_on_connection()),
                _ => stray = Some(failure),
            }
        }
        let cause = io::Error::other("none of the callers is a terminal");
        Err(unreachable("let only terminals reach this port")(cause))
    }
}
