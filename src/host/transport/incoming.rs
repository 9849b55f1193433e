//! Terminals that dial in.

use super::{Medium, Tcp, Transport};
use std::{
    io,
    net::{IpAddr, SocketAddr, TcpListener, TcpStream},
    sync::{Mutex, MutexGuard, PoisonError},
    thread,
    time::{Duration, Instant},
};

const POLL: Duration = Duration::from_millis(10);

/// Hands each connection to the job that waits for that terminal, or else to one that has none yet.
pub struct Switchboard {
    listener: TcpListener,
    calls: Mutex<Calls>,
}

#[derive(Default)]
struct Calls {
    waiting: Vec<(TcpStream, IpAddr)>,
    /// Terminals that are expected back, as after a reset.
    expected: Vec<IpAddr>,
}

impl Switchboard {
    pub fn bind(address: &str) -> io::Result<Self> {
        let listener = TcpListener::bind(address)?;
        listener.set_nonblocking(true)?;
        Ok(Self {
            listener,
            calls: Mutex::default(),
        })
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    fn calls(&self) -> MutexGuard<'_, Calls> {
        self.calls.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take(
        &self,
        from: Option<IpAddr>,
        wait: Duration,
        gives_up: &dyn Fn() -> bool,
    ) -> io::Result<(Tcp, IpAddr)> {
        let deadline = Instant::now() + wait;
        loop {
            let mut calls = self.calls();
            calls.waiting.extend(
                self.listener
                    .accept()
                    .map(|(stream, peer)| (stream, peer.ip())),
            );
            let is_ours = |peer| from.map_or(!calls.expected.contains(&peer), |from| from == peer);
            if let Some(nth) = calls.waiting.iter().position(|call| is_ours(call.1)) {
                let (stream, peer) = calls.waiting.remove(nth);
                return Ok((Tcp::new(stream)?, peer));
            }
            drop(calls);
            if Instant::now() >= deadline || gives_up() {
                return Err(io::Error::new(
                    io::ErrorKind::TimedOut,
                    "no terminal has dialled in",
                ));
            }
            thread::sleep(POLL);
        }
    }

    /// Waits for a terminal that no other job has.
    pub fn answer(&self, wait: Duration, gives_up: &dyn Fn() -> bool) -> io::Result<Incoming<'_>> {
        let (line, peer) = self.take(None, wait, gives_up)?;
        Ok(Incoming {
            switchboard: self,
            line,
            peer,
            opened: Instant::now(),
        })
    }
}

/// Keep it until all jobs are done: a terminal that is hung up on dials again, and would count as another.
pub struct Incoming<'a> {
    switchboard: &'a Switchboard,
    line: Tcp,
    pub peer: IpAddr,
    opened: Instant,
}

impl Incoming<'_> {
    fn expect_back(&self, is_expected: bool) {
        let expected = &mut self.switchboard.calls().expected;
        expected.retain(|peer| *peer != self.peer);
        expected.extend(is_expected.then_some(self.peer));
    }
}

impl Transport for Incoming<'_> {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        self.line.send(bytes, wait)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.line.receive(wait)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn reconnect(&mut self, wait: Duration) -> io::Result<()> {
        self.expect_back(true);
        self.line.hang_up();
        let again = self.switchboard.take(Some(self.peer), wait, &|| false);
        self.expect_back(false);
        again.map(|(line, _)| self.line = line)
    }
}
