//! Where a host and a simulated terminal meet. No call blocks.

#[cfg(unix)]
use super::pty::Pty;
use super::sleeper::Alarm;
use crate::sim::Line;
use mio::net::{TcpListener, TcpStream};
use socket2::SockRef;
use std::{
    fmt,
    io::{self, ErrorKind, Read, Write},
    net::SocketAddr,
    time::{Duration, Instant},
};

/// The pause before a terminal dials again, and before a listener that has failed is asked again.
const RETRY: Duration = Duration::from_millis(250);
/// How long a terminal waits for a host to answer its call.
const RINGING: Duration = Duration::from_secs(5);
const READ_BYTES: usize = 4096;

enum Kind {
    Listener(TcpListener),
    Dialler(Dialler),
    #[cfg(unix)]
    Pty(Pty),
}

struct Dialler {
    /// The addresses of the host's name, of which each call tries the next.
    addresses: Vec<SocketAddr>,
    calls: usize,
    ringing: Option<TcpStream>,
}

pub struct Port {
    kind: Kind,
    /// What a host gives to `--to`, without `tcp://` or `serial:`, or the host that is dialled.
    address: String,
    connection: Option<TcpStream>,
    alarm: Alarm,
    /// When there is something to do of which no socket will tell.
    due: Option<Instant>,
}

impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.kind {
            Kind::Dialler(_) => write!(f, "dialling {}", self.address),
            _ => write!(f, "listening on {}", self.address),
        }
    }
}

impl Port {
    fn new(kind: Kind, address: String, alarm: Alarm) -> Self {
        Self {
            kind,
            address,
            connection: None,
            alarm,
            due: None,
        }
    }

    pub(super) fn listen(addresses: &[SocketAddr], alarm: Alarm) -> io::Result<Self> {
        let listener = std::net::TcpListener::bind(addresses)?;
        listener.set_nonblocking(true)?;
        let address = listener.local_addr()?.to_string();
        let mut listener = TcpListener::from_std(listener);
        alarm.watch(&mut listener)?;
        Ok(Self::new(Kind::Listener(listener), address, alarm))
    }

    pub(super) fn dial(name: &str, addresses: &[SocketAddr], alarm: Alarm) -> Self {
        let dialler = Dialler {
            addresses: addresses.to_vec(),
            calls: 0,
            ringing: None,
        };
        Self::new(Kind::Dialler(dialler), name.into(), alarm)
    }

    #[cfg(unix)]
    pub(super) fn pseudo_terminal(alarm: Alarm) -> io::Result<Self> {
        let pty = Pty::open(&alarm)?;
        let address = pty.path.clone();
        Ok(Self::new(Kind::Pty(pty), address, alarm))
    }

    #[cfg(not(unix))]
    pub(super) fn pseudo_terminal(_: Alarm) -> io::Result<Self> {
        Err(io::Error::new(
            ErrorKind::Unsupported,
            "only Unix has pseudo-terminals; use --listen",
        ))
    }

    pub(super) fn line(&self) -> Line {
        match self.kind {
            Kind::Listener(_) | Kind::Dialler(_) => Line::Network,
            #[cfg(unix)]
            Kind::Pty(_) => Line::Serial,
        }
    }

    pub(super) fn due(&self) -> Option<Instant> {
        self.due
    }

    pub(super) fn has_host(&self) -> bool {
        self.connection.is_some() || self.line() == Line::Serial
    }

    /// Takes the next host, unless there is one. Others wait in the listener's queue for their turn.
    pub(super) fn look_for_host(&mut self) {
        if self.connection.is_some() {
            return;
        }
        let now = Instant::now();
        let is_due = self.due.take_if(|due| *due <= now).is_some() || self.due.is_none();
        let called = match &mut self.kind {
            Kind::Listener(listener) => accept(listener, &self.alarm),
            Kind::Dialler(dialler) if dialler.ringing.is_some() => dialler.answer(is_due),
            Kind::Dialler(dialler) if is_due => {
                self.due = Some(now + RINGING);
                dialler.call(&self.alarm)
            }
            Kind::Dialler(_) => Ok(None),
            #[cfg(unix)]
            Kind::Pty(pty) => {
                pty.lift_claim();
                self.due = Some(now + RETRY);
                Ok(None)
            }
        };
        match called {
            Ok(Some(stream)) => {
                let _only_slower = stream.set_nodelay(true);
                let _only_for_lost_hosts = SockRef::from(&stream).set_keepalive(true);
                (self.connection, self.due) = (Some(stream), None);
            }
            Ok(None) => {}
            // A host that is not there, or has gone again at once, is no fault of the port.
            Err(_) => self.due = Some(now + RETRY),
        }
    }

    /// What has arrived. A closed line is an error.
    pub(super) fn receive(&mut self) -> io::Result<Vec<u8>> {
        let mut buffer = [0; READ_BYTES];
        let count = self.transfer(|line| line.read(&mut buffer))?;
        Ok(buffer[..count].to_vec())
    }

    /// Returns how many bytes the line has taken.
    pub(super) fn send(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.transfer(|line| line.write(bytes))
    }

    fn transfer(
        &mut self,
        mut attempt: impl FnMut(&mut dyn Duplex) -> io::Result<usize>,
    ) -> io::Result<usize> {
        let line: &mut dyn Duplex = match (&mut self.connection, &mut self.kind) {
            (Some(stream), _) => stream,
            #[cfg(unix)]
            (None, Kind::Pty(pty)) => &mut pty.near_end,
            (None, _) => return Ok(0),
        };
        loop {
            match attempt(line) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::WouldBlock => return Ok(0),
                result => return result,
            }
        }
    }

    pub(super) fn hang_up(&mut self) {
        const MOST_READS: usize = 64;
        if let Kind::Dialler(dialler) = &mut self.kind {
            dialler.ringing = None;
            self.due = Some(Instant::now() + RETRY);
        }
        if self.connection.is_none() {
            return;
        }
        // Closing a socket with unread bytes resets it, and the host may then lose what it was sent.
        for _ in 0..MOST_READS {
            if self.receive().unwrap_or_default().is_empty() {
                break;
            }
        }
        self.connection = None;
    }

    /// While the cable is pulled, a host that calls is turned away, and what a serial line brings is lost.
    pub(super) fn turn_away(&mut self) -> bool {
        if let Kind::Dialler(_) = self.kind {
            self.due = None;
            return false;
        }
        self.look_for_host();
        let was_called =
            self.connection.is_some() || !self.receive().unwrap_or_default().is_empty();
        self.hang_up();
        was_called
    }
}

trait Duplex: Read + Write {}

impl<T: Read + Write> Duplex for T {}

fn accept(listener: &TcpListener, alarm: &Alarm) -> io::Result<Option<TcpStream>> {
    match listener.accept() {
        Ok((mut stream, _)) => {
            alarm.watch(&mut stream)?;
            Ok(Some(stream))
        }
        Err(error) if error.kind() == ErrorKind::WouldBlock => Ok(None),
        Err(error) => Err(error),
    }
}

impl Dialler {
    fn call(&mut self, alarm: &Alarm) -> io::Result<Option<TcpStream>> {
        let address = self
            .addresses
            .iter()
            .cycle()
            .nth(self.calls)
            .ok_or(ErrorKind::AddrNotAvailable)?;
        self.calls = (self.calls + 1) % self.addresses.len();
        let mut stream = TcpStream::connect(*address)?;
        alarm.watch(&mut stream)?;
        self.ringing = Some(stream);
        Ok(None)
    }

    fn answer(&mut self, has_rung_out: bool) -> io::Result<Option<TcpStream>> {
        let Some(stream) = self.ringing.take() else {
            return Ok(None);
        };
        if let Some(error) = stream.take_error()? {
            return Err(error);
        }
        match stream.peer_addr() {
            // Calling a free port of this machine again and again can reach the caller itself.
            Ok(peer) if peer == stream.local_addr()? => Err(ErrorKind::ConnectionRefused.into()),
            Ok(_) => Ok(Some(stream)),
            Err(error) if has_rung_out => Err(error),
            Err(_) => {
                self.ringing = Some(stream);
                Ok(None)
            }
        }
    }
}
