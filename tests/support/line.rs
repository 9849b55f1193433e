//! The line to a simulated terminal, on which a test sees and may change each record.

use super::{latin1, unlatin1};
use std::{collections::BTreeSet, io, time::Duration};
use tclc::{
    host::transport::{Medium, Transport},
    sim::{Line, Terminal},
    terminal::wire::Framer,
};

type Change<'a> = Box<dyn FnMut(usize, String) -> io::Result<String> + 'a>;

/// Each byte takes a millisecond of the terminal's time. A change gets the count and the record, with its CR.
pub struct Tapped<'a> {
    pub terminal: &'a mut Terminal,
    pub sent: Vec<String>,
    /// Each booking that has ever been in `$4`.
    pub booked: BTreeSet<String>,
    /// An error of the kind `WouldBlock` is an XOFF that never lifts, `NotFound` an unplugged line, and any other a
    /// cut in the middle of the record.
    change: Change<'a>,
    pub change_reply: Change<'a>,
    pub byte_by_byte: bool,
    /// What is on its way to the host.
    pub pending: Vec<u8>,
    broken: Option<io::ErrorKind>,
    replies: usize,
    framer: Framer,
}

impl<'a> Tapped<'a> {
    pub fn new(
        terminal: &'a mut Terminal,
        change: impl FnMut(usize, String) -> io::Result<String> + 'a,
    ) -> Self {
        terminal.connect(Line::Network);
        let (change, change_reply) = (Box::new(change), Box::new(|_, record| Ok(record)));
        let (sent, booked, pending, framer) = Default::default();
        Self {
            terminal,
            sent,
            booked,
            change,
            change_reply,
            byte_by_byte: false,
            pending,
            broken: None,
            replies: 0,
            framer,
        }
    }

    fn pass(&mut self, millis: u64) {
        self.terminal
            .run_until(self.terminal.now() + millis, 20_000);
        self.booked.extend(self.terminal.bookings().map(latin1));
        for record in self.framer.extend(&self.terminal.take_output()) {
            self.replies += 1;
            self.pending.extend(unlatin1(
                &(self.change_reply)(self.replies - 1, latin1(&record) + "\r").unwrap(),
            ));
        }
    }
}

impl Transport for Tapped<'_> {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        if self.broken.is_none() {
            self.sent
                .push(latin1(bytes.strip_suffix(b"\r").expect("a whole record")));
            match (self.change)(self.sent.len() - 1, latin1(bytes)) {
                Ok(record) => {
                    self.pass(bytes.len() as u64);
                    self.terminal.receive(&unlatin1(&record));
                    self.pass(0);
                    return Ok(bytes.len());
                }
                Err(error) => self.broken = Some(error.kind()),
            }
            self.terminal.receive(&bytes[..bytes.len() / 2]);
        }
        self.pause(wait);
        if self.broken == Some(io::ErrorKind::WouldBlock) {
            Ok(0)
        } else {
            Err(io::ErrorKind::BrokenPipe.into())
        }
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.pass(0);
        if self.pending.is_empty() {
            if !self.terminal.is_connected() {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            self.pause(wait);
        }
        Ok(self
            .pending
            .drain(
                ..self
                    .pending
                    .len()
                    .min(if self.byte_by_byte { 1 } else { 4096 }),
            )
            .collect())
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.terminal.now())
    }

    fn medium(&self) -> Medium {
        Medium::Network
    }

    fn reconnect(&mut self, _wait: Duration) -> io::Result<()> {
        self.terminal.disconnect();
        self.pass(10);
        self.pending.clear();
        if self.broken == Some(io::ErrorKind::NotFound) {
            return Err(io::ErrorKind::NotFound.into());
        }
        self.broken = self
            .broken
            .filter(|&kind| kind == io::ErrorKind::WouldBlock);
        self.terminal.connect(Line::Network);
        Ok(())
    }

    fn pause(&mut self, time: Duration) {
        self.pass(time.as_millis() as u64);
    }
}
