//! Terminals that dial in.
//!
//! Several may come from one IP address, as behind a router. So a job knows its terminal by the
//! serial numbers, and passes a call on if it is another one's.

use super::{Medium, Tcp, Transport};
use std::{
    io,
    net::{IpAddr, SocketAddr, TcpListener, TcpStream},
    sync::{Mutex, MutexGuard, PoisonError},
    thread,
    time::{Duration, Instant},
};

const POLL: Duration = Duration::from_millis(10);
/// A call that nobody has taken is dropped when so many newer ones wait.
const MOST_WAITING: usize = 4096;

/// Hands each connection to a job that waits for a terminal from its address, or else to one that has none yet.
pub struct Switchboard {
    listener: TcpListener,
    calls: Mutex<Calls>,
}

struct Call {
    stream: TcpStream,
    peer: IpAddr,
    /// Its terminal, if a job has asked and passed it on.
    identity: Option<Vec<u8>>,
}

/// A job that has a terminal.
struct Claim {
    job: u64,
    peer: IpAddr,
    identity: Vec<u8>,
    /// Its terminal is away, as after a reset.
    is_waiting: bool,
}

#[derive(Default)]
struct Calls {
    waiting: Vec<Call>,
    claims: Vec<Claim>,
    jobs: u64,
}

impl Calls {
    fn claim_of(&mut self, job: u64) -> Option<&mut Claim> {
        self.claims.iter_mut().find(|claim| claim.job == job)
    }

    fn is_for(&self, call: &Call, job: u64) -> bool {
        let may_be_awaited_by = |claim: &Claim| {
            let has_identity = call
                .identity
                .as_ref()
                .is_none_or(|identity| *identity == claim.identity);
            claim.is_waiting && claim.peer == call.peer && has_identity
        };
        match self.claims.iter().find(|claim| claim.job == job) {
            Some(own) => may_be_awaited_by(own),
            None => !self.claims.iter().any(may_be_awaited_by),
        }
    }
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
        job: u64,
        wait: Duration,
        gives_up: &dyn Fn() -> bool,
    ) -> io::Result<(Tcp, IpAddr)> {
        let deadline = Instant::now() + wait;
        loop {
            let mut calls = self.calls();
            if let Ok((stream, peer)) = self.listener.accept() {
                calls.waiting.push(Call {
                    stream,
                    peer: peer.ip(),
                    identity: None,
                });
            }
            if calls.waiting.len() > MOST_WAITING {
                calls.waiting.remove(0);
            }
            if let Some(nth) = calls
                .waiting
                .iter()
                .position(|call| calls.is_for(call, job))
            {
                let call = calls.waiting.remove(nth);
                // A caller that has hung up already is passed over.
                if let Ok(line) = Tcp::new(call.stream) {
                    return Ok((line, call.peer));
                }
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

    /// Waits for a call that no other job waits for.
    pub fn answer(&self, wait: Duration, gives_up: &dyn Fn() -> bool) -> io::Result<Incoming<'_>> {
        let job = {
            let mut calls = self.calls();
            calls.jobs += 1;
            calls.jobs
        };
        let (line, peer) = self.take(job, wait, gives_up)?;
        Ok(Incoming {
            switchboard: self,
            job,
            line: Some(line),
            peer,
            opened: Instant::now(),
        })
    }
}

/// Keep it until all jobs are done: a terminal that is hung up on dials again, and would count as another.
pub struct Incoming<'a> {
    switchboard: &'a Switchboard,
    job: u64,
    /// There is none while the terminal is away.
    line: Option<Tcp>,
    pub peer: IpAddr,
    opened: Instant,
}

impl Incoming<'_> {
    fn line(&mut self) -> io::Result<&mut Tcp> {
        self.line.as_mut().ok_or(io::ErrorKind::NotConnected.into())
    }

    fn set_waiting(&self, is_waiting: bool) {
        if let Some(claim) = self.switchboard.calls().claim_of(self.job) {
            claim.is_waiting = is_waiting;
        }
    }
}

impl Drop for Incoming<'_> {
    fn drop(&mut self) {
        self.switchboard
            .calls()
            .claims
            .retain(|claim| claim.job != self.job);
    }
}

impl Transport for Incoming<'_> {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        self.line()?.send(bytes, wait)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.line()?.receive(wait)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn reconnect(&mut self, wait: Duration) -> io::Result<()> {
        self.set_waiting(true);
        self.line = None;
        let again = self.switchboard.take(self.job, wait, &|| false);
        self.set_waiting(false);
        self.line = Some(again?.0);
        Ok(())
    }

    fn claim(&mut self, identity: &[u8]) -> bool {
        let mut calls = self.switchboard.calls();
        if calls
            .claims
            .iter()
            .any(|claim| claim.is_waiting && claim.identity == identity)
        {
            return false;
        }
        calls.claims.push(Claim {
            job: self.job,
            peer: self.peer,
            identity: identity.into(),
            is_waiting: false,
        });
        true
    }

    fn pass_on(&mut self, identity: Option<&[u8]>) -> bool {
        self.set_waiting(true);
        if let (Some(line), Some(identity)) = (self.line.take(), identity) {
            let call = Call {
                stream: line.into_stream(),
                peer: self.peer,
                identity: Some(identity.into()),
            };
            self.switchboard.calls().waiting.push(call);
        }
        true
    }
}
