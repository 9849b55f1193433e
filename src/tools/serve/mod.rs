//! Puts a simulated terminal into the world: on a socket or a pseudo-terminal, on the wall clock, with its state on disk.

mod port;
mod state_dir;

pub use port::Port;
pub use state_dir::StateDir;

use crate::{
    sim::{Activity, Line, Terminal},
    terminal::wire::{XOFF, XON},
};
use std::{
    io,
    time::{Duration, Instant},
};

/// Statements between two looks at the port, so that a program that loops for ever cannot freeze it.
const BUDGET: u64 = 20_000;
/// How long a change that no host has seen may stay unsaved.
const SAVE_EVERY: Duration = Duration::from_millis(200);
/// How long output may take to leave a connection that is ending.
const LINGER: Duration = Duration::from_secs(2);

/// What has crossed the line in one turn.
#[derive(Default)]
pub struct Traffic {
    pub received: Vec<u8>,
    pub sent: Vec<u8>,
}

pub struct Server {
    pub terminal: Terminal,
    port: Option<Port>,
    state: Option<StateDir>,
    /// The terminal's time at a moment of the wall clock.
    epoch: (Instant, u64),
    saved: (Instant, Option<u64>),
    activity: Activity,
    outgoing: Vec<u8>,
    /// The host has sent XOFF.
    held: bool,
    /// When the connection began to end.
    ending: Option<Instant>,
    /// The cable is pulled.
    offline: bool,
}

impl Server {
    /// Without a port, whoever runs the server is the host.
    pub fn new(terminal: Terminal, port: Option<Port>, state: Option<StateDir>) -> Self {
        let epoch = (Instant::now(), terminal.now());
        let saved = (Instant::now(), None);
        let mut server = Self {
            terminal,
            port,
            state,
            epoch,
            saved,
            activity: Activity::Idle,
            outgoing: Vec::new(),
            held: false,
            ending: None,
            offline: false,
        };
        if server.port.is_some() {
            server.terminal.disconnect();
            server.terminal.take_output();
        }
        server
    }

    pub fn has_port(&self) -> bool {
        self.port.is_some()
    }

    pub fn activity(&self) -> Activity {
        self.activity
    }

    pub fn is_offline(&self) -> bool {
        self.offline
    }

    pub fn set_offline(&mut self, offline: bool) {
        self.offline = offline;
        if offline {
            self.hang_up();
        }
    }

    fn hang_up(&mut self) {
        self.port.iter_mut().for_each(Port::hang_up);
        self.terminal.disconnect();
        self.terminal.take_output();
        (self.outgoing, self.held, self.ending) = (Vec::new(), false, None);
    }

    /// Waits up to `wait` for the host, lets the terminal catch up with the clock, and sends what it has to say.
    pub fn turn(&mut self, wait: Duration) -> io::Result<Traffic> {
        let received = self.listen(if self.activity == Activity::Busy {
            Duration::ZERO
        } else {
            wait
        })?;
        let now = self.epoch.1 + self.epoch.0.elapsed().as_millis() as u64;
        // Time goes first, so that a timer which the host's record starts is not short by the wait.
        self.activity = self.terminal.run_until(now, BUDGET);
        if self.activity == Activity::Busy {
            self.terminal.set_now(now);
        }
        self.terminal.receive(&received);
        if self.activity != Activity::Breakpoint {
            self.activity = self.terminal.run(BUDGET);
        }
        Ok(Traffic {
            received,
            sent: self.speak()?,
        })
    }

    /// Runs this many statements while the clock stands still.
    pub fn step(&mut self, statements: u64) -> io::Result<Traffic> {
        self.activity = self.terminal.run(statements);
        self.epoch = (Instant::now(), self.terminal.now());
        Ok(Traffic {
            received: Vec::new(),
            sent: self.speak()?,
        })
    }

    fn listen(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let wants_input = !self.offline && self.ending.is_none() && self.terminal.input_room() > 0;
        let Some(port) = self.port.as_mut().filter(|_| wants_input) else {
            if self.port.is_none() && !self.offline && !self.terminal.is_connected() {
                self.terminal.connect(Line::Network);
            }
            std::thread::sleep(wait.min(Duration::from_millis(2)));
            return Ok(Vec::new());
        };
        let line = port.line();
        let Some(transport) = port.connection(wait) else {
            return Ok(Vec::new());
        };
        if !self.terminal.is_connected() {
            self.terminal.connect(line);
        }
        let mut bytes = match transport.receive(if self.outgoing.is_empty() {
            wait
        } else {
            Duration::ZERO
        }) {
            Err(error) if line == Line::Serial => return Err(error),
            received => received.unwrap_or_else(|_| {
                self.ending = Some(Instant::now());
                Vec::new()
            }),
        };
        if line == Line::Serial && !self.terminal.is_encrypting() {
            self.held = bytes
                .iter()
                .rfind(|&&byte| matches!(byte, XON | XOFF))
                .map_or(self.held, |&byte| byte == XOFF);
            bytes.retain(|&byte| !matches!(byte, XON | XOFF));
        }
        Ok(bytes)
    }

    fn speak(&mut self) -> io::Result<Vec<u8>> {
        let sent = if self.outgoing.is_empty() {
            self.terminal.take_output()
        } else {
            Vec::new()
        };
        // What a host sees must be on the disk first: it may be a booking, or the confirmation of a load.
        if !sent.is_empty() || self.saved.0.elapsed() >= SAVE_EVERY {
            self.save()?;
        }
        let Some(transport) = self.port.as_mut().and_then(Port::current) else {
            return Ok(sent);
        };
        self.outgoing.extend(&sent);
        let mut broken = false;
        while !self.outgoing.is_empty() && !self.held && !broken {
            match transport.send(&self.outgoing, Duration::from_millis(2)) {
                Ok(0) => break,
                Ok(count) => drop(self.outgoing.drain(..count)),
                Err(_) => broken = true,
            }
        }
        if broken || (!self.terminal.is_connected() && !self.offline) {
            self.ending.get_or_insert_with(Instant::now);
        }
        if broken {
            self.outgoing.clear();
        }
        // A host may close its side as soon as it has written, so what it sent is still worked through.
        let is_done =
            sent.is_empty() && self.outgoing.is_empty() && !self.terminal.has_unread_input();
        if self
            .ending
            .is_some_and(|since| is_done || since.elapsed() > LINGER)
        {
            self.hang_up();
        }
        Ok(sent)
    }

    /// Writes the state, if there is a folder for it and it has changed.
    pub fn save(&mut self) -> io::Result<()> {
        let revision = Some(self.terminal.revision());
        if let Some(state) = self.state.as_ref().filter(|_| self.saved.1 != revision) {
            state.save(&self.terminal)?;
            self.saved = (Instant::now(), revision);
        }
        Ok(())
    }
}
