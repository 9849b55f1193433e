//! A line to a simulated terminal that counts its bytes, and lets a test look at the terminal after each record.

use std::{io, time::Duration};
use tclc::{
    compile::program::Program,
    host::{
        Link, Plan, Session,
        flash::{Order, Report, flash},
        transport::{Medium, Transport},
    },
    sim::{Line, Terminal},
    terminal::{Field, Quirks, Target},
};

pub struct Wire<'a> {
    terminal: &'a mut Terminal,
    /// In both directions.
    bytes: usize,
    look: &'a mut dyn FnMut(&Terminal),
}

pub fn new_terminal(quirks: Quirks) -> Terminal {
    let time = jiff::civil::date(2026, 3, 2).at(8, 0, 0, 0);
    Terminal::with_quirks(&Target::default(), time, quirks)
}

pub fn tf(terminal: &Terminal) -> &[u8] {
    terminal.field_bytes(Field::Table, 0, 0).unwrap()
}

/// Returns the job's result, and the bytes on the line.
pub fn watched<T>(
    terminal: &mut Terminal,
    look: &mut dyn FnMut(&Terminal),
    job: impl FnOnce(&mut Session) -> T,
) -> (T, usize) {
    terminal.connect(Line::Network);
    let mut wire = Wire {
        terminal,
        bytes: 0,
        look,
    };
    let link = Link {
        timeout: Duration::from_secs(10),
        ..Link::default()
    };
    let result = job(&mut Session::new(&mut wire, link));
    wire.terminal.disconnect();
    (result, wire.bytes)
}

pub fn counted<T>(terminal: &mut Terminal, job: impl FnOnce(&mut Session) -> T) -> (T, usize) {
    watched(terminal, &mut |_| {}, job)
}

/// `order` lacks only the program.
#[track_caller]
pub fn load(terminal: &mut Terminal, program: &Program, order: Order) -> (Report, usize) {
    let plan = Plan::new(program, false).unwrap();
    let mut order = Order {
        program: Some((program, &plan)),
        ..order
    };
    order.keeping.build = Some(tclc::host::data::builds::BuildId::of(program));
    let (report, bytes) = counted(terminal, |session| flash(session, order, "gate", None));
    (report.unwrap(), bytes)
}

impl Transport for Wire<'_> {
    fn send(&mut self, bytes: &[u8], _: Duration) -> io::Result<usize> {
        self.bytes += bytes.len();
        self.terminal.receive(bytes);
        self.pause(Duration::from_millis(1));
        (self.look)(self.terminal);
        Ok(bytes.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.pause(Duration::ZERO);
        let bytes = self.terminal.take_output();
        if bytes.is_empty() {
            self.pause(wait);
        }
        self.bytes += bytes.len();
        Ok(bytes)
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.terminal.now())
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn reconnect(&mut self, _: Duration) -> io::Result<()> {
        Err(io::ErrorKind::NotConnected.into())
    }

    fn pause(&mut self, time: Duration) {
        let end = self.terminal.now() + time.as_millis() as u64;
        self.terminal.run_until(end, 100_000);
    }
}
