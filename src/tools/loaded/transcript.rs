//! What a load has sent to a simulated terminal, so that a debugger can send it again at its own pace.

use crate::{
    host::transport::{Medium, Simulated, Transport},
    sim::Millis,
};
use std::{io, time::Duration};

#[derive(Default)]
pub struct Transcript {
    /// What the loader sent without a pause, each with the terminal's time.
    pub sent: Vec<(Millis, Vec<u8>)>,
    /// How many bytes of the terminal's output the loader took.
    pub received: usize,
}

/// A line to the simulator that keeps a [`Transcript`].
pub(super) struct Transcribed<'a> {
    line: Simulated<'a>,
    pub transcript: Transcript,
    has_paused: bool,
}

impl<'a> Transcribed<'a> {
    pub fn new(line: Simulated<'a>) -> Self {
        Self {
            line,
            transcript: Transcript::default(),
            has_paused: true,
        }
    }
}

impl Transport for Transcribed<'_> {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        let count = self.line.send(bytes, wait)?;
        let now = self.line.now().as_millis() as Millis;
        match self.transcript.sent.last_mut() {
            Some((_, burst)) if !self.has_paused => burst.extend(&bytes[..count]),
            _ => self.transcript.sent.push((now, bytes[..count].to_vec())),
        }
        self.has_paused = false;
        Ok(count)
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        self.has_paused = true;
        let bytes = self.line.receive(wait)?;
        self.transcript.received += bytes.len();
        Ok(bytes)
    }

    fn now(&self) -> Duration {
        self.line.now()
    }

    fn medium(&self) -> Medium {
        self.line.medium()
    }

    fn hang_up(&mut self) -> bool {
        self.has_paused = true;
        self.line.hang_up()
    }

    fn reconnect(&mut self, wait: Duration) -> io::Result<()> {
        self.has_paused = true;
        self.line.reconnect(wait)
    }

    fn pause(&mut self, time: Duration) {
        self.has_paused = true;
        self.line.pause(time);
    }
}
