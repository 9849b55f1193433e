//! A device server in telnet mode (RFC 854), which can also be told its line settings (RFC 2217).
//!
//! To such a server byte 255 begins a command, so it has to be doubled.

use super::{Medium, Transport};
use crate::host::LineSettings;
use serialport::{DataBits, FlowControl, Parity, StopBits};
use std::{collections::BTreeSet, io, time::Duration};

const IAC: u8 = 255;
const DONT: u8 = 254;
const DO: u8 = 253;
const WONT: u8 = 252;
const WILL: u8 = 251;
const BEGIN_SUBOPTION: u8 = 250;
const END_SUBOPTION: u8 = 240;

/// The options.
const BINARY: u8 = 0;
const NO_GO_AHEAD: u8 = 3;
const COM_PORT: u8 = 44;

/// The commands of the option `COM_PORT`.
const SET_BAUD: u8 = 1;
const SET_DATA_BITS: u8 = 2;
const SET_PARITY: u8 = 3;
const SET_STOP_BITS: u8 = 4;
const SET_CONTROL: u8 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    /// The first bytes from the peer will tell.
    Undecided,
    Raw,
    Telnet,
}

/// Where in a command the last byte from the server has left us.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Data,
    Command,
    Option(u8),
    Suboption,
    CommandInSuboption,
}

pub struct Telnet<T> {
    line: T,
    /// Without these, the server's line stays as it is.
    settings: Option<LineSettings>,
    mode: Mode,
    reading: Reading,
    /// What we have said of each option. Saying it again could start an endless exchange.
    said: BTreeSet<[u8; 2]>,
    /// Bytes for the server that the line has not yet taken.
    unsent: Vec<u8>,
}

fn escaped(bytes: &[u8]) -> Vec<u8> {
    let mut doubled = Vec::with_capacity(bytes.len());
    for &byte in bytes {
        doubled.push(byte);
        if byte == IAC {
            doubled.push(IAC);
        }
    }
    doubled
}

impl<T: Transport> Telnet<T> {
    pub fn new(line: T, settings: Option<LineSettings>) -> Self {
        let mut telnet = Self::if_offered(line, settings);
        telnet.begin();
        telnet
    }

    /// Speaks telnet only if the peer begins with it.
    pub fn if_offered(line: T, settings: Option<LineSettings>) -> Self {
        Self {
            line,
            settings,
            mode: Mode::Undecided,
            reading: Reading::Data,
            said: BTreeSet::new(),
            unsent: Vec::new(),
        }
    }

    fn begin(&mut self) {
        self.mode = Mode::Telnet;
        self.say(WILL, BINARY);
        self.say(DO, BINARY);
        if self.settings.is_some() {
            self.say(WILL, COM_PORT);
        }
    }

    fn say(&mut self, verb: u8, option: u8) {
        if self.said.insert([verb, option]) {
            self.unsent.extend([IAC, verb, option]);
        }
    }

    fn negotiate(&mut self, verb: u8, option: u8) {
        match (verb, option, self.settings) {
            (DO, COM_PORT, Some(settings)) => self.set_line(settings),
            (DO, BINARY | NO_GO_AHEAD, _) => self.say(WILL, option),
            (WILL, BINARY | NO_GO_AHEAD, _) => self.say(DO, option),
            (DO, ..) => self.say(WONT, option),
            (WILL, ..) => self.say(DONT, option),
            _ => {}
        }
    }

    fn set_line(&mut self, LineSettings { baud, frame, flow }: LineSettings) {
        let data_bits = if frame.data == DataBits::Seven { 7 } else { 8 };
        let parity = match frame.parity {
            Parity::None => 1,
            Parity::Odd => 2,
            Parity::Even => 3,
        };
        let stop_bits = if frame.stop == StopBits::One { 1 } else { 2 };
        let control = match flow.0 {
            FlowControl::None => 1,
            FlowControl::Software => 2,
            FlowControl::Hardware => 3,
        };
        let commands: [(u8, &[u8]); 5] = [
            (SET_BAUD, &baud.to_be_bytes()),
            (SET_DATA_BITS, &[data_bits]),
            (SET_PARITY, &[parity]),
            (SET_STOP_BITS, &[stop_bits]),
            (SET_CONTROL, &[control]),
        ];
        for (command, value) in commands {
            self.unsent
                .extend([IAC, BEGIN_SUBOPTION, COM_PORT, command]);
            self.unsent.extend(escaped(value));
            self.unsent.extend([IAC, END_SUBOPTION]);
        }
    }

    /// The data among bytes from the server.
    fn decode(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut data = Vec::with_capacity(bytes.len());
        for &byte in bytes {
            self.reading = match (self.reading, byte) {
                (Reading::Data, IAC) => Reading::Command,
                (Reading::Data, _) | (Reading::Command, IAC) => {
                    data.push(byte);
                    Reading::Data
                }
                (Reading::Command, WILL..=DONT) => Reading::Option(byte),
                (Reading::Option(verb), _) => {
                    self.negotiate(verb, byte);
                    Reading::Data
                }
                (Reading::Suboption, IAC) => Reading::CommandInSuboption,
                (Reading::CommandInSuboption, END_SUBOPTION) => Reading::Data,
                (Reading::Command, BEGIN_SUBOPTION)
                | (Reading::Suboption | Reading::CommandInSuboption, _) => Reading::Suboption,
                (Reading::Command, _) => Reading::Data,
            };
        }
        data
    }

    /// Returns whether the line has taken all.
    fn flush(&mut self, wait: Duration) -> io::Result<bool> {
        while !self.unsent.is_empty() {
            let count = self.line.send(&self.unsent, wait)?;
            if count == 0 {
                return Ok(false);
            }
            self.unsent.drain(..count);
        }
        Ok(true)
    }
}

/// A server may put a banner before its first offer.
fn offers_option(bytes: &[u8]) -> bool {
    let is_offer = |part: &[u8]| matches!(part, [IAC, WILL | DO, ..=COM_PORT]);
    let first = bytes.iter().position(|&byte| !byte.is_ascii());
    first.is_some_and(|start| bytes.get(start..start + 3).is_some_and(is_offer))
}

impl<T: Transport> Transport for Telnet<T> {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        if self.mode != Mode::Telnet {
            // From now on, the terminal may answer with any bytes.
            self.mode = Mode::Raw;
            return self.line.send(bytes, wait);
        }
        if !self.flush(wait)? {
            return Ok(0);
        }
        self.unsent = escaped(bytes);
        self.flush(Duration::ZERO)?;
        Ok(bytes.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.flush(Duration::ZERO)?;
        let bytes = self.line.receive(wait)?;
        if self.mode == Mode::Undecided && offers_option(&bytes) {
            self.begin();
        }
        if self.mode != Mode::Telnet {
            return Ok(bytes);
        }
        let data = self.decode(&bytes);
        self.flush(Duration::ZERO)?;
        Ok(data)
    }

    fn now(&self) -> Duration {
        self.line.now()
    }

    fn medium(&self) -> Medium {
        self.line.medium()
    }

    fn reconnect(&mut self, wait: Duration) -> io::Result<()> {
        self.line.reconnect(wait)?;
        self.reading = Reading::Data;
        self.said.clear();
        self.unsent.clear();
        match self.mode {
            Mode::Telnet => self.begin(),
            Mode::Raw | Mode::Undecided => self.mode = Mode::Undecided,
        }
        Ok(())
    }

    fn change_line(&mut self, change: &dyn Fn(LineSettings) -> LineSettings) -> bool {
        let old = self.settings;
        self.settings = old.map(change);
        self.mode == Mode::Telnet && self.settings != old
    }

    fn hang_up(&mut self) -> bool {
        self.line.hang_up()
    }

    fn is_device_server(&self) -> bool {
        self.mode == Mode::Telnet
    }

    fn pause(&mut self, time: Duration) {
        self.line.pause(time);
    }
}
