//! The built-in terminal, on its own clock.

use super::{Medium, Transport};
use crate::sim::{Activity, Line, Terminal};
use std::{io, time::Duration};

/// While a program is busy, this many statements count as `BUSY_TIME`.
const BUDGET: u64 = 20_000;
const BUSY_TIME: u64 = 100;

pub struct Simulated<'a>(&'a mut Terminal);

impl<'a> Simulated<'a> {
    pub fn connect(terminal: &'a mut Terminal) -> Self {
        terminal.connect(Line::Network);
        Self(terminal)
    }
}

impl Transport for Simulated<'_> {
    fn send(&mut self, bytes: &[u8], _wait: Duration) -> io::Result<usize> {
        self.0.receive(bytes);
        Ok(bytes.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let activity = self.0.run(BUDGET);
        let output = self.0.take_output();
        if output.is_empty() && !self.0.is_connected() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let now = self.0.now();
        let end = now + wait.as_millis() as u64;
        match activity {
            Activity::Idle if output.is_empty() => self
                .0
                .set_now(self.0.next_deadline().unwrap_or(end).max(now + 1).min(end)),
            Activity::Idle => {}
            _ => self.0.set_now(end.min(now + BUSY_TIME)),
        }
        Ok(output)
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.0.now())
    }

    fn medium(&self) -> Medium {
        Medium::Simulated
    }

    fn hang_up(&mut self) -> bool {
        self.0.disconnect();
        true
    }

    fn reconnect(&mut self, _wait: Duration) -> io::Result<()> {
        self.0.connect(Line::Network);
        Ok(())
    }

    fn pause(&mut self, time: Duration) {
        self.0
            .run_until(self.0.now() + time.as_millis() as u64, BUDGET);
    }
}
