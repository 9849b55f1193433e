//! One terminal on the wall clock, with its port and its saved state.

use super::{port::Port, state_dir::StateDir};
use crate::{
    sim::{Activity, Line, Millis, Raised, Terminal},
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
    terminal: Terminal,
    port: Option<Port>,
    state: Option<StateDir>,
    /// The terminal's time at a moment of the wall clock.
    epoch: (Instant, Millis),
    saved_at: Instant,
    /// The terminal's revision on the disk, unless it has been touched since.
    saved_revision: Option<u64>,
    has_moved: bool,
    outgoing: Vec<u8>,
    /// The host has sent XOFF.
    is_held: bool,
    /// When the connection began to end.
    ending: Option<Instant>,
    /// The cable is pulled.
    is_offline: bool,
    /// No statement runs, and the clock stands still.
    is_paused: bool,
    /// The statements of DL before which it pauses.
    pub breakpoints: Vec<usize>,
}

impl Server {
    /// Without a port, whoever runs the server is the host.
    pub fn new(mut terminal: Terminal, port: Option<Port>, state: Option<StateDir>) -> Self {
        if port.is_some() {
            terminal.disconnect();
            terminal.take_output();
        }
        Self {
            epoch: (Instant::now(), terminal.now()),
            terminal,
            port,
            state,
            saved_at: Instant::now(),
            saved_revision: None,
            has_moved: true,
            outgoing: Vec::new(),
            is_held: false,
            ending: None,
            is_offline: false,
            is_paused: false,
            breakpoints: Vec::new(),
        }
    }

    pub fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    /// For doing something to it. A turn is then due.
    pub fn touch(&mut self) -> &mut Terminal {
        (self.has_moved, self.saved_revision) = (true, None);
        &mut self.terminal
    }

    pub fn take_errors(&mut self) -> Vec<Raised> {
        self.terminal.take_errors()
    }

    pub fn port(&self) -> Option<&Port> {
        self.port.as_ref()
    }

    pub fn is_offline(&self) -> bool {
        self.is_offline
    }

    pub fn set_offline(&mut self, is_offline: bool) {
        (self.is_offline, self.has_moved) = (is_offline, true);
        if is_offline {
            self.hang_up();
        }
    }

    pub fn is_paused(&self) -> bool {
        self.is_paused
    }

    pub fn set_paused(&mut self, is_paused: bool) {
        if self.is_paused {
            self.epoch = (Instant::now(), self.terminal.now());
        }
        (self.is_paused, self.has_moved) = (is_paused, true);
    }

    /// Pauses, and runs one statement.
    pub fn step(&mut self) {
        self.set_paused(true);
        self.touch().step();
    }

    /// Whether the last turn has done something, so that the next may find more to do.
    pub fn has_moved(&self) -> bool {
        self.has_moved
    }

    /// When the next turn is needed, unless the port has news before.
    pub fn due(&self) -> Option<Instant> {
        if self.has_moved {
            return Some(self.epoch.0);
        }
        let mut moments = [self.port.as_ref().and_then(Port::due), None, None, None];
        if let (false, Some(deadline)) = (self.is_paused, self.terminal.next_deadline()) {
            let since_epoch = deadline.max(self.terminal.now() + 1) - self.epoch.1;
            moments[1] = self.epoch.0.checked_add(Duration::from_millis(since_epoch));
        }
        if self.is_unsaved() {
            moments[2] = Some(self.saved_at + SAVE_EVERY);
        }
        moments[3] = self.ending.map(|since| since + LINGER);
        moments.into_iter().flatten().min()
    }

    /// Lets the terminal catch up with the clock, gives it what the host has sent, and sends what it has to say.
    pub fn turn(&mut self) -> io::Result<Traffic> {
        let revision = self.terminal.revision();
        self.has_moved = false;
        // Time goes first, so that a timer which the host's record starts is not short by the sleep.
        self.catch_up();
        let received = self.listen()?;
        self.terminal.receive(&received);
        self.run();
        let sent = self.speak()?;
        self.has_moved |= self.terminal.revision() != revision;
        Ok(Traffic { received, sent })
    }

    fn catch_up(&mut self) {
        let now = self.epoch.1 + self.epoch.0.elapsed().as_millis() as Millis;
        while !self.is_paused && self.terminal.now() < now {
            let next = match self.run() {
                _ if self.is_paused => return,
                Activity::Idle => self.terminal.next_deadline().unwrap_or(now),
                _ => now,
            };
            self.terminal
                .set_now(next.clamp(self.terminal.now() + 1, now));
        }
    }

    fn run(&mut self) -> Activity {
        if self.is_paused {
            return self.terminal.run(0);
        }
        if self.breakpoints.is_empty() {
            return self.terminal.run(BUDGET);
        }
        for _ in 0..BUDGET {
            if self.terminal.step() == Activity::Idle {
                return Activity::Idle;
            }
            if self
                .terminal
                .next_statement()
                .is_some_and(|next| self.breakpoints.contains(&next))
            {
                self.is_paused = true;
                break;
            }
        }
        Activity::Busy
    }

    fn hang_up(&mut self) {
        if let Some(port) = &mut self.port {
            port.hang_up();
        }
        // A terminal cannot tell that a serial line has lost its host.
        if self
            .port
            .as_ref()
            .is_none_or(|port| port.line() == Line::Network)
        {
            self.terminal.disconnect();
        }
        self.terminal.take_output();
        self.outgoing.clear();
        (self.is_held, self.ending, self.has_moved) = (false, None, true);
    }

    fn listen(&mut self) -> io::Result<Vec<u8>> {
        let Some(port) = &mut self.port else {
            if !self.is_offline && !self.terminal.is_connected() {
                self.terminal.connect(Line::Network);
            }
            return Ok(Vec::new());
        };
        if self.is_offline {
            self.has_moved |= port.turn_away();
            return Ok(Vec::new());
        }
        let had_host = port.has_host();
        port.look_for_host();
        let line = port.line();
        let is_new_host = port.has_host() && (!had_host || line == Line::Serial);
        if is_new_host && !self.terminal.is_connected() {
            self.terminal.connect(line);
            self.has_moved |= self.terminal.is_connected();
        }
        let wants_input =
            self.terminal.is_connected() && self.ending.is_none() && self.terminal.input_room() > 0;
        if !wants_input {
            return Ok(Vec::new());
        }
        let mut bytes = match port.receive() {
            Ok(bytes) => bytes,
            Err(error) if line == Line::Serial => return Err(error),
            Err(_) => {
                self.ending = Some(Instant::now());
                Vec::new()
            }
        };
        self.has_moved |= !bytes.is_empty();
        if line == Line::Serial && !self.terminal.is_encrypting() {
            let is_flow_control = |byte: &u8| matches!(*byte, XON | XOFF);
            if let Some(&last) = bytes.iter().rfind(|byte| is_flow_control(byte)) {
                self.is_held = last == XOFF;
            }
            bytes.retain(|byte| !is_flow_control(byte));
        }
        Ok(bytes)
    }

    fn speak(&mut self) -> io::Result<Vec<u8>> {
        let sent = if self.outgoing.is_empty() {
            self.terminal.take_output()
        } else {
            Vec::new()
        };
        self.has_moved |= !sent.is_empty();
        // What a host sees must be on the disk first: it may be a booking, or the confirmation of a load.
        if !sent.is_empty() || self.saved_at.elapsed() >= SAVE_EVERY {
            self.save()?;
        }
        let Some(port) = &mut self.port else {
            return Ok(sent);
        };
        if !port.has_host() || self.is_offline {
            return Ok(sent);
        }
        self.outgoing.extend(&sent);
        let mut is_broken = false;
        while !self.outgoing.is_empty() && !self.is_held {
            match port.send(&self.outgoing) {
                Ok(0) => break,
                Ok(count) => drop(self.outgoing.drain(..count)),
                Err(_) => {
                    self.outgoing.clear();
                    is_broken = true;
                }
            }
            self.has_moved = true;
        }
        if is_broken || (port.line() == Line::Network && !self.terminal.is_connected()) {
            self.ending.get_or_insert_with(Instant::now);
        }
        // A host may close its side as soon as it has written, so what it sent is still worked through.
        let is_done =
            !self.has_moved && self.outgoing.is_empty() && !self.terminal.has_unread_input();
        if self
            .ending
            .is_some_and(|since| is_done || since.elapsed() >= LINGER)
        {
            self.hang_up();
        }
        Ok(sent)
    }

    fn is_unsaved(&self) -> bool {
        self.state.is_some() && self.saved_revision != Some(self.terminal.revision())
    }

    /// Writes the state, if there is a directory for it and it has changed.
    pub fn save(&mut self) -> io::Result<()> {
        if let (Some(state), true) = (&self.state, self.is_unsaved()) {
            state.save(&self.terminal)?;
            (self.saved_at, self.saved_revision) = (Instant::now(), Some(self.terminal.revision()));
        }
        Ok(())
    }
}
