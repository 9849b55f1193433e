//! A terminal, the line to it and the clock, with faults at chosen bytes.

use std::{
    collections::VecDeque,
    io::{self, ErrorKind},
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};
use tclc::{
    base::text::printable_bytes,
    host::transport::{Medium, Transport},
    sim::{Happening, Line, Terminal},
};

const BUDGET: u64 = 20_000;
/// The longest that the terminal runs before its output is put on the line.
const TICK: u64 = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Network,
    Serial,
    /// TCP to a box with a serial line, which knows nothing of our connections.
    DeviceServer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    /// The connection breaks, or a serial line is dead for a second.
    Cut,
    Unplugged,
    /// Nothing moves towards the terminal for so many milliseconds.
    Stall(u64),
    Garbled,
    Dropped,
    /// The terminal is off for so many milliseconds.
    PowerCut(u64),
    Signal,
    HostDies,
}

impl Mishap {
    /// The terminal may get the start of a record, and then another. The host hangs up on a long stall.
    pub fn tears_record(self) -> bool {
        matches!(self, Self::Cut | Self::Stall(5000..))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    ToTerminal,
    ToHost,
}

/// A mishap, and the byte that it strikes at.
#[derive(Clone, Copy, Debug)]
pub struct Strike {
    pub mishap: Mishap,
    pub direction: Direction,
    pub byte: usize,
}

/// What unwinds the stack of a host that is killed, so that none of its code runs any more.
pub struct HostDied;

#[derive(Default)]
struct Lane {
    /// With the time at which each run of bytes arrives.
    bytes: VecDeque<(u64, Vec<u8>)>,
    free_at: u64,
    count: usize,
}

pub struct World<'a> {
    pub terminal: Terminal,
    pub wiring: Wiring,
    /// Each with its time.
    pub journal: Vec<(u64, Happening)>,
    pub wire_log: Vec<String>,
    pub strikes: Vec<Strike>,
    /// The terminal had no label 0 when its power was cut.
    pub was_cut_without_label_zero: bool,
    /// A record has lost its first byte, and the second was an `R`, which resets the terminal.
    pub has_made_reset: bool,
    /// The terminal has come back to life in the middle of a record.
    pub has_lost_head_of_record: bool,
    /// A record has begun to arrive while the terminal was dead.
    is_missing_record: bool,
    /// Changes each record that the host sends, to put an old fault back.
    pub sabotage: fn(String) -> String,
    pub baud: u32,
    pub delay: u64,
    signal: &'a AtomicBool,
    up: Lane,
    down: Lane,
    is_open: bool,
    is_unplugged: bool,
    /// Until then, bytes are lost in both directions.
    dead_until: u64,
    off_until: u64,
}

impl<'a> World<'a> {
    pub fn new(terminal: Terminal, wiring: Wiring, signal: &'a AtomicBool) -> Self {
        Self {
            terminal,
            wiring,
            journal: Vec::new(),
            wire_log: Vec::new(),
            strikes: Vec::new(),
            was_cut_without_label_zero: false,
            has_made_reset: false,
            has_lost_head_of_record: false,
            is_missing_record: false,
            sabotage: |record| record,
            baud: 9600,
            delay: 0,
            signal,
            up: Lane::default(),
            down: Lane::default(),
            is_open: false,
            is_unplugged: false,
            dead_until: 0,
            off_until: 0,
        }
    }

    /// How many bytes have gone to the terminal, and how many to the host.
    pub fn counts(&self) -> [usize; 2] {
        [self.up.count, self.down.count]
    }

    pub fn note(&mut self, text: impl std::fmt::Display) {
        self.wire_log
            .push(format!("{:>7} {text}", self.terminal.now()));
    }

    pub fn cut_power(&mut self, millis: u64) {
        self.was_cut_without_label_zero |= self.terminal.label_index(0).is_none();
        self.note("power cut");
        self.off_until = self.terminal.now() + millis;
        self.dead_until = self.dead_until.max(self.off_until);
        self.terminal.cut_power();
    }

    /// What is on its way to the terminal still arrives.
    pub fn hang_up_gently(&mut self) {
        self.pass(self.up.free_at.saturating_sub(self.terminal.now()) + self.delay + TICK);
        self.close();
    }

    fn close(&mut self) {
        self.is_open = false;
        self.up.bytes.clear();
        self.down.bytes.clear();
        (self.up.free_at, self.down.free_at) = (0, 0);
        if self.wiring == Wiring::Network {
            self.terminal.disconnect();
        }
    }

    fn lane(&mut self, direction: Direction) -> &mut Lane {
        match direction {
            Direction::ToTerminal => &mut self.up,
            Direction::ToHost => &mut self.down,
        }
    }

    fn enqueue(&mut self, direction: Direction, bytes: &[u8]) {
        let (now, baud, delay) = (self.terminal.now(), u64::from(self.baud), self.delay);
        // A terminal that has been deaf may come back in the middle of a record.
        let may_wake = now < self.dead_until || self.terminal.is_restarting();
        let piece_bytes = if may_wake { 8 } else { 4096 };
        let lane = self.lane(direction);
        for piece in bytes.chunks(piece_bytes) {
            lane.free_at = lane.free_at.max(now) + piece.len() as u64 * 10_000 / baud;
            lane.bytes.push_back((lane.free_at + delay, piece.to_vec()));
        }
    }

    /// Puts bytes on the line, and lets the mishaps happen that are due at them.
    fn carry(&mut self, direction: Direction, bytes: &[u8]) {
        let mut rest = bytes;
        while !rest.is_empty() {
            let count = self.lane(direction).count;
            let is_due =
                |strike: &Strike| strike.direction == direction && strike.byte < count + rest.len();
            let Some(nth) = self.strikes.iter().position(is_due) else {
                self.lane(direction).count += rest.len();
                return self.enqueue(direction, rest);
            };
            let strike = self.strikes.remove(nth);
            let before = rest.split_off(..strike.byte.saturating_sub(count)).unwrap();
            self.lane(direction).count += before.len();
            self.enqueue(direction, before);
            self.note(format!(
                "{:?}, {direction:?}, after {:?}",
                strike.mishap,
                printable_bytes(before)
            ));
            match strike.mishap {
                Mishap::Garbled => self.enqueue(direction, b"?"),
                Mishap::Dropped => {
                    let is_first = before.last().is_none_or(|&byte| byte == b'\r');
                    self.has_made_reset |=
                        direction == Direction::ToTerminal && is_first && rest.starts_with(b"IR");
                }
                other => {
                    self.happen(other, direction);
                    continue;
                }
            }
            rest = &rest[1..];
        }
    }

    fn happen(&mut self, mishap: Mishap, direction: Direction) {
        // The bytes before the mishap reach the terminal first.
        let strikes_on_arrival = matches!(
            mishap,
            Mishap::Cut | Mishap::Unplugged | Mishap::PowerCut(_)
        );
        if strikes_on_arrival && direction == Direction::ToTerminal {
            self.pass(self.up.free_at.saturating_sub(self.terminal.now()) + self.delay);
        }
        let now = self.terminal.now();
        match mishap {
            Mishap::Cut if self.wiring == Wiring::Serial => self.dead_until = now + 1000,
            Mishap::Cut => self.close(),
            Mishap::Unplugged => {
                self.is_unplugged = true;
                self.close();
            }
            Mishap::Stall(millis) => self.up.free_at = self.up.free_at.max(now) + millis,
            Mishap::PowerCut(millis) => self.cut_power(millis),
            Mishap::Signal => self.signal.store(true, Ordering::Relaxed),
            Mishap::HostDies => std::panic::resume_unwind(Box::new(HostDied)),
            Mishap::Garbled | Mishap::Dropped => {}
        }
    }

    /// Runs the terminal up to the next thing that happens, and no further than `end`.
    fn tick(&mut self, end: u64) {
        let now = self.terminal.now();
        let arrivals = [&self.up, &self.down].map(|lane| lane.bytes.front().map(|(due, _)| *due));
        let wake = arrivals
            .into_iter()
            .chain([self.terminal.next_deadline()])
            .flatten()
            .filter(|&due| due > now);
        let next = wake.min().unwrap_or(end).min(end);
        self.terminal.run_until(next, BUDGET);
        self.terminal.set_now(next);
        while let Some((_, bytes)) = self.up.bytes.pop_front_if(|(due, _)| *due <= next) {
            if next >= self.dead_until {
                self.has_lost_head_of_record |= std::mem::take(&mut self.is_missing_record);
                self.terminal.receive(&bytes);
            } else {
                self.is_missing_record = !bytes.ends_with(b"\r");
            }
        }
        self.terminal.run(BUDGET);
        for happening in self.terminal.take_journal() {
            if !matches!(happening, Happening::Ran { .. }) {
                self.note(format!("{happening:?}"));
            }
            self.journal.push((next, happening));
        }
        let output = self.terminal.take_output();
        if self.is_open && next >= self.dead_until && !output.is_empty() {
            self.note(format!("< {}", printable_bytes(&output)));
            self.carry(Direction::ToHost, &output);
        }
    }

    pub fn pass(&mut self, millis: u64) {
        let end = self.terminal.now() + millis;
        loop {
            self.tick(end);
            if self.terminal.now() >= end {
                return;
            }
        }
    }

    fn arrived(&mut self) -> Vec<u8> {
        let (now, mut bytes) = (self.terminal.now(), Vec::new());
        while let Some((_, piece)) = self.down.bytes.pop_front_if(|(due, _)| *due <= now) {
            bytes.extend(piece);
        }
        bytes
    }

    fn has_ended(&self) -> bool {
        let is_reset = self.wiring == Wiring::Network && !self.terminal.is_connected();
        !self.is_open || (is_reset && self.down.bytes.is_empty())
    }
}

impl Transport for World<'_> {
    fn send(&mut self, bytes: &[u8], _wait: Duration) -> io::Result<usize> {
        if !self.is_open {
            return Err(ErrorKind::BrokenPipe.into());
        }
        let record = crate::support::unlatin1(&(self.sabotage)(crate::support::latin1(bytes)));
        self.note(format!("> {}", printable_bytes(&record)));
        self.carry(Direction::ToTerminal, &record);
        if !self.is_open {
            self.close();
        }
        Ok(bytes.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let end = self.terminal.now() + wait.as_millis() as u64;
        self.tick(self.terminal.now());
        loop {
            let bytes = self.arrived();
            if bytes.is_empty() && self.has_ended() {
                return Err(ErrorKind::UnexpectedEof.into());
            }
            if !bytes.is_empty() || self.terminal.now() >= end {
                return Ok(bytes);
            }
            self.tick(end);
        }
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.terminal.now())
    }

    fn medium(&self) -> Medium {
        match self.wiring {
            Wiring::Serial => Medium::Serial { baud: self.baud },
            _ => Medium::Network,
        }
    }

    fn reconnect(&mut self, _wait: Duration) -> io::Result<()> {
        self.close();
        self.pass(TICK);
        self.note("connecting");
        if self.is_unplugged {
            return Err(ErrorKind::NotFound.into());
        }
        if self.wiring == Wiring::Network {
            if self.terminal.now() >= self.off_until {
                self.terminal.connect(Line::Network);
            }
            if !self.terminal.is_connected() {
                return Err(ErrorKind::ConnectionRefused.into());
            }
        }
        self.is_open = true;
        if self.wiring == Wiring::DeviceServer {
            self.enqueue(Direction::ToHost, b"Port 1 ready\r\n");
        }
        Ok(())
    }

    fn pause(&mut self, time: Duration) {
        self.pass(time.as_millis() as u64);
    }
}
